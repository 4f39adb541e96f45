"""The network as lines of reaches, for longitudinal profiles."""

from sanidoc.calculation.sheet import Row

_MOST_REACHES = 16  # what one figure shows legibly


def profile_lines(reaches: list[Row]) -> list[Row]:
    """Every reach is in one line. At a junction the line goes on up the branch with most flow; larger ones first."""
    feeding: dict[str, list[Row]] = {}
    for reach in sorted(reaches, key=lambda row: -row["q_diseno_l_s"]):
        feeding.setdefault(reach["hasta"], []).append(reach)
    starts = {reach["desde"] for reach in reaches}
    lines = []
    for chamber, arriving in feeding.items():
        for last in arriving[chamber in starts :]:
            line = [last]
            while line[-1]["desde"] in feeding:
                line.append(feeding[line[-1]["desde"]][0])
            lines += [line[at : at + _MOST_REACHES][::-1] for at in range(0, len(line), _MOST_REACHES)]
    rows = [
        {
            "desde": line[0]["desde"],
            "hasta": line[-1]["hasta"],
            "largo_m": sum(reach["largo_m"] for reach in line),
            "q_diseno_l_s": line[-1]["q_diseno_l_s"],
            "tramos": [reach["tramo"] for reach in line],
        }
        for line in lines
    ]
    return sorted(rows, key=lambda row: -row["q_diseno_l_s"] * row["largo_m"])

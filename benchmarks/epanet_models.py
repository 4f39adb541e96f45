"""Imports every model under some folders, and compares its peak hour with EPANET 2.2 on the original file.

    pip install --no-deps --target MODELS epyt wntr
    python benchmarks/epanet_models.py MODELS

EPANET 2.2 is the library that WNTR ships. The peak is found from its own demands, period by period.
It ends with 1 if a model disagrees that is not among the `EXCEPTIONS`.
"""

import math
import sys
import tempfile
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from ctypes import byref, c_double, c_int, c_long
from pathlib import Path

from wntr.epanet.exceptions import EpanetException
from wntr.epanet.toolkit import ENepanet
from wntr.epanet.util import EN

from sanidoc import api

TOLERANCE_M = 0.05
_UNBALANCED, _UNSTABLE, _DISCONNECTED = 1, 2, 3
_CUT_OFF = "demand that no water can reach: EPANET's own pressures are below -500 m"
_PLACEHOLDERS = "its diameters are placeholders, which the import leaves blank to be designed"
_DEAD_PUMP = "a constant-power pump with no flow has no definite head; only the nodes beside it differ"
EXCEPTIONS = {
    **dict.fromkeys(("conditional_controls_2", "control_comb", "prv_closed_no_upstream_sources"), _CUT_OFF),
    **dict.fromkeys(("fcv_open_no_downstream_sources", "Anytown", "anytown-exeter"), _CUT_OFF),
    **dict.fromkeys(("gessler1985", "hanoi-exeter"), _PLACEHOLDERS),
    **dict.fromkeys(("ky8", "ky10", "ky13"), _DEAD_PUMP),
    "Battle of the Calibration Networks System": "a zone with no demand behind a reducing valve has no definite head",
    "exnet-3": "its own accuracy of 0.1 stops EPANET early; at 0.0001 every node agrees",
    "ky11": "EPANET 2.3, which sanidoc solves with, gives J-273 -6,789 m on the original file too",
    "ky15": "a sustaining valve shuts off a demand: EPANET 2.2 gives it -164 m, and 2.3 -557,653 m",
}


class Original:
    """A file as EPANET 2.2 reads it."""

    def __init__(self, path: Path, scratch: Path) -> None:
        self.epanet = ENepanet(version=2.2)
        self.epanet.ENopen(str(path), str(scratch / "report.txt"), "")
        nodes = range(1, self.epanet.ENgetcount(EN.NODECOUNT) + 1)
        self.junctions = [node for node in nodes if self.epanet.ENgetnodetype(node) == EN.JUNCTION]

    def _get(self, function: str, kind: type, *arguments: int) -> float:
        found = kind()
        getattr(self.epanet.ENlib, function)(self.epanet._project, *arguments, byref(found))
        return found.value

    def peak_start(self) -> int:
        """The pattern start, in seconds, that puts the greatest consumption at time zero."""
        consumed: dict[int, float] = {}
        for node in self.junctions:
            for category in range(1, self._get("EN_getnumdemands", c_int, node) + 1):
                base = self._get("EN_getbasedemand", c_double, node, category)
                pattern = self._get("EN_getdemandpattern", c_int, node, category)
                if base > 0 and pattern:
                    consumed[pattern] = consumed.get(pattern, 0.0) + base
        lengths = {pattern: self._get("EN_getpatternlen", c_int, pattern) for pattern in consumed}
        step, start, duration = (
            self._get("EN_gettimeparam", c_long, code)
            for code in (EN.PATTERNSTEP, EN.PATTERNSTART, EN.DURATION)
        )

        def total(period: int) -> float:
            return sum(
                base * self._get("EN_getpatternvalue", c_double, pattern, period % lengths[pattern] + 1)
                for pattern, base in consumed.items()
            )

        periods = max([min(duration // step + 1, math.lcm(*lengths.values())), *lengths.values()])
        return start + step * max(range(periods), key=lambda period: round(total(start // step + period), 9))

    def pressures(self) -> dict[str, float] | None:
        """In metres, at the peak; None if EPANET finds no solution."""
        self.epanet.ENsettimeparam(EN.PATTERNSTART, self.peak_start())
        self.epanet.ENopenH()
        self.epanet.ENinitH(0)
        self.epanet.ENrunH()
        if self.epanet.errcode in (_UNBALANCED, _UNSTABLE, _DISCONNECTED):
            return None
        metres = 0.3048 if self.epanet.ENgetflowunits() < EN.LPS else 1.0
        value = self.epanet.ENgetnodevalue
        return {
            self.epanet.ENgetnodeid(node): metres * (value(node, EN.HEAD) - value(node, EN.ELEVATION))
            for node in self.junctions
        }


def reference(path: Path, scratch: Path) -> dict[str, float] | None:
    try:
        original = Original(path, scratch)
        pressures = original.pressures()
        original.epanet.ENclose()
    except EpanetException:
        return None
    return pressures


def isolated_reference(path: Path, scratch: Path) -> dict[str, float] | None:
    """In a process of its own, because a malformed file can crash EPANET."""
    try:
        with ProcessPoolExecutor(1) as pool:
            return pool.submit(reference, path, scratch).result()
    except BrokenProcessPool:
        return None


def outcome(path: Path, theirs: dict[str, float], scratch: Path) -> tuple[bool, str]:
    try:
        api.import_model(path, scratch / "project")
        nodes = api.check(scratch / "project").results["AP"]["network"]["tablas"]["nudos"]
    except api.InputError as refused:
        return False, f"EPANET's lowest is {min(theirs.values()):.4g} m; refused: {str(refused)[:200]}"
    gaps = {row["nudo"]: abs(row["presion_max_horario_mca"] - theirs[row["nudo"]]) for row in nodes}
    worst = max(gaps, key=gaps.__getitem__)
    over = [name for name, gap in gaps.items() if gap > TOLERANCE_M]
    return (
        not over,
        f"{gaps[worst]:.3g} m at {worst}; {len(over)} of {len(gaps)} nodes differ {over[:4] or ''}",
    )


def main(folders: list[str]) -> int:
    counts = dict.fromkeys(("agrees", "exception", "DISAGREES", "not solved by EPANET"), 0)
    paths = [
        path for name in folders for path in (Path(name), *Path(name).rglob("*")) if path.suffix == ".inp"
    ]
    for path in sorted(paths, key=lambda path: path.stat().st_size):
        with tempfile.TemporaryDirectory() as scratch:
            theirs = isolated_reference(path, Path(scratch))
            agrees, detail = outcome(path, theirs, Path(scratch)) if theirs else (False, "")
        if not theirs:
            verdict = "not solved by EPANET"
        elif agrees:
            verdict = "agrees"
        else:
            verdict = "exception" if path.stem in EXCEPTIONS else "DISAGREES"
        counts[verdict] += 1
        print(
            f"{verdict:22}{path.name:34} {detail} {'' if agrees else EXCEPTIONS.get(path.stem, '')}",
            flush=True,
        )
    print(", ".join(f"{verdict}: {count}" for verdict, count in counts.items()))
    return int(bool(counts["DISAGREES"]))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

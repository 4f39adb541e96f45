"""Each activated-sludge formula against its arithmetic."""

import pytest

from sanidoc.systems.treatment import sludge_formulas as formulas

REMOVAL = {"Q": 12, "S_0": 250, "S": 25}


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("LOAD", {"Q": 12, "S_0": 250}, 3),  # 12 x 0.25
        # 15 x 0.7 x 12 x 225 / (2400 x 1.9) = 28350 / 4560
        ("REACTOR", {**REMOVAL, "theta": 15, "Y": 0.7, "f_v": 0.8, "X": 3000, "k_d": 0.06}, 6.2171),
        ("MASS_LOAD", {"L": 838, "X": 4000, "V": 2352}, 0.08907),  # 838 / 9408
        ("OVERFLOW", {"Q": 12, "A": 2.56}, 4.6875),
        ("SOLIDS", {"Q": 30, "Q_r": 22, "X": 2500, "A": 2.6}, 2.0833),  # 52 x 2.5 / 62.4
        ("OXYGEN", {**REMOVAL, "N_0": 50, "N": 30}, 5.0674),  # 3.9706 + 1.0968
        ("PRESSURE", {"z": 500}, 713.98),  # 760 x 0.93945
        ("SATURATION", {"T": 15, "p": 760}, 10.034),  # 14.652 - 6.1533 + 1.7980 - 0.2625
        # 0.65 x 7.519 x 0.88818 / 9.17
        ("FIELD_RATIO", {"alpha": 0.65, "beta": 0.95, "C_s": 10.02, "C": 2, "T": 15}, 0.47337),
        ("AIR_DENSITY", {"p": 760, "T": 15}, 1.2257),  # 1.293 x 0.94794
        # 0.3 kg/h / (0.232 x 1.2 x 0.5 x 0.13)
        ("AIR", {"O": 5.4, "t": 18, "rho": 1.2, "r": 0.5, "e": 6.5, "h": 2}, 16.578),
        ("SLUDGE", {**REMOVAL, "Y": 0.7, "f_v": 0.8}, 2.3625),  # 1.89 kg volatile / 0.8
        ("AGE", {"X": 4000, "V": 2352, "P": 502.8}, 18.711),  # 9408 / 502.8
        ("CONTACT", {"Q": 30, "t": 30}, 0.625),  # 30 / 48
    ],
)
def test_a_formula_gives_its_arithmetic(name, given, expected):
    assert getattr(formulas, name)(**given) == pytest.approx(expected, rel=1e-4)

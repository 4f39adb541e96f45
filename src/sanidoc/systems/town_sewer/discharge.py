"""A network's outlets against what receives them. Their inverts are checked where they are designed."""

from sanidoc.calculation.results import Nothing
from sanidoc.calculation.sheet import Sheet
from sanidoc.reading.model import Model
from sanidoc.systems.town_sewer.results import SewerDischargeResult
from sanidoc.systems.towns.joints import Joint, compare_ends, compare_stages


class SewerDischargeInputs(Model):
    enlaces: list[Joint]


def run(inputs: SewerDischargeInputs, sheet: Sheet) -> SewerDischargeResult:
    for joint in inputs.enlaces:
        compare_ends(sheet, joint)
    compare_stages(sheet, inputs.enlaces)
    return SewerDischargeResult(valores=Nothing(), tablas=Nothing())

"""What a comparison lists of results that appear."""

import pytest

from sanidoc.revisions.comparing import compare
from sanidoc.revisions.snapshot import Snapshot


def snapshot(length_m, reaches, version=None, **values):
    """The model AP holds the inputs, and its part P1 has only results."""
    result = {"valores": values, "tablas": {"tramos": [{"tramo": name} for name in reaches]}, "formulas": {}}
    result |= {"verificaciones": [], "avisos": []}
    model = {"subproyectos": [{"codigo": "AP", "largo_m": length_m}, {"codigo": "P1"}]}
    return Snapshot(
        "", "", model, results={"P1": {"network": result}}, versions={"P1": version} if version else {}
    )


def listed(before, after):
    return [(row["campo"], row["elemento"], row["despues"]) for row in compare(before, after)["resultados"]]


@pytest.mark.parametrize("version", [None, "0.1.0"])
def test_a_row_that_an_edit_upstream_adds_is_listed(version):
    before, after = snapshot(100, ["A-B"], version), snapshot(140, ["A-B", "B-C"])
    assert listed(before, after) == [("tramos", "B-C", "nuevo")]


def test_a_value_that_an_edit_upstream_adds_is_listed():
    assert listed(snapshot(100, ["A-B"]), snapshot(140, ["A-B"], grifos=1)) == [("grifos", "", "1")]


@pytest.mark.parametrize("length_m", [100, 140])
def test_a_key_that_only_a_later_version_gives_is_not(length_m):
    before, after = (
        snapshot(100, ["A-B"], "0.1.0", grifos=1),
        snapshot(length_m, ["A-B"], grifos=2, clave_nueva=3),
    )
    assert listed(before, after) == [("grifos", "", "2")]

"""What a comparison lists of results that appear."""

import pytest

from sanidoc.revisions.comparing import compare
from sanidoc.revisions.snapshot import Snapshot


def snapshot(length_m, reaches, **values):
    """The model AP holds the inputs, and its part P1 has only results."""
    result = {"valores": values, "tablas": {"tramos": [{"tramo": name} for name in reaches]}, "formulas": {}}
    result |= {"verificaciones": [], "avisos": []}
    model = {"subproyectos": [{"codigo": "AP", "largo_m": length_m}, {"codigo": "P1"}]}
    return Snapshot("", "", model, results={"P1": {"network": result}})


def listed(before, after):
    return [(row["campo"], row["elemento"], row["despues"]) for row in compare(before, after)["resultados"]]


def test_a_row_that_an_edit_upstream_adds_is_listed():
    assert listed(snapshot(100, ["A-B"]), snapshot(140, ["A-B", "B-C"])) == [("tramos", "B-C", "nuevo")]


@pytest.mark.parametrize("length_m", [100, 140])
def test_a_key_that_only_a_later_version_gives_is_not(length_m):
    assert listed(snapshot(100, ["A-B"]), snapshot(length_m, ["A-B"], clave_nueva=3)) == []

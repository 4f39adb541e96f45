"""What a comparison lists of results that appear."""

import pytest

from sanidoc.revisions.comparing import _is_later_key, compare
from sanidoc.revisions.snapshot import Snapshot

from support import ROOT, read_json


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


@pytest.mark.parametrize("version", [None, "0.1.0"])
def test_a_value_that_an_edit_upstream_adds_is_listed(version):
    before, after = snapshot(100, ["A-B"], version), snapshot(140, ["A-B"], critico_incendio="B")
    assert listed(before, after) == [("critico_incendio", "", "B")]


def test_no_key_of_release_1_is_taken_for_a_later_one():
    released = read_json(ROOT / "tests/released/release_1.json")["results"]
    paths = {tuple(name.split(".")[2:]) for name in released if ".valores." in name or ".tablas." in name}
    assert len(paths) > 1000
    assert not [path for path in paths if _is_later_key(path, "0.1.0")]


@pytest.mark.parametrize("length_m", [100, 140])
def test_a_key_that_only_a_later_version_gives_is_not(length_m):
    before, after = (
        snapshot(100, ["A-B"], "0.1.0", grifos=1),
        snapshot(length_m, ["A-B"], grifos=2, ultimo_recurso=False, rango=3),
    )
    assert listed(before, after) == [("grifos", "", "2")]
    assert listed(after, before) == [("grifos", "", "1")]

"""Every small project of the tests has documents and drawings that can be composed, whatever parts it lacks."""

import shutil
from itertools import pairwise

import pytest

from sanidoc.reading.folder import Folder
from sanidoc.render import helpers
from sanidoc.render.figures import make_plot
from sanidoc.revisions.working import Working

from support import ROOT, read_json

pytestmark = pytest.mark.slow

TESTS = ROOT / "tests"
SAMPLES = sorted(
    [
        *TESTS.glob("faults/cases/*/proyecto.yaml"),
        *TESTS.glob("keys/projects/*.yaml"),
        *TESTS.glob("small/*.yaml"),
    ]
)
RELEASED = read_json(TESTS / "released/release_1.json")
NESTINGS = {pair for name in RELEASED["results"] for pair in pairwise(name.split("."))}
PARENTS = {parent for parent, _ in NESTINGS}


def released_keys(value, parent=None):
    if isinstance(value, dict):
        kept = [key for key in value if parent not in PARENTS or (parent, key) in NESTINGS]
        return {key: released_keys(value[key], key) for key in kept}
    return [released_keys(item, parent) for item in value] if isinstance(value, list) else value


def also_with_released_keys(name, *data, **options):
    """A template written for release 1 may give a figure its own data, which have no later key."""
    if name in RELEASED["figures"]:
        make_plot(name, *map(released_keys, data), **options)
    return make_plot(name, *data, **options)


@pytest.mark.parametrize(
    "path", SAMPLES, ids=lambda path: path.parent.name if path.stem == "proyecto" else path.stem
)
def test_its_documents_are_composed(path, tmp_path, monkeypatch):
    monkeypatch.setattr(helpers, "make_plot", also_with_released_keys)
    folder = path.parent if path.stem == "proyecto" else shutil.copy(path, tmp_path / "proyecto.yaml").parent
    kinds = {
        entry["tipo"] for entry in Working(Folder(folder), tmp_path / "out").snapshot().documents.values()
    }
    assert {"memoria", "ete", "presupuesto"} <= kinds

"""Every small project of the tests has documents and drawings that can be composed, whatever parts it lacks."""

import shutil

import pytest

from sanidoc.reading.folder import Folder
from sanidoc.revisions.working import Working

from support import ROOT

pytestmark = pytest.mark.slow

TESTS = ROOT / "tests"
SAMPLES = sorted(
    [
        *TESTS.glob("faults/cases/*/proyecto.yaml"),
        *TESTS.glob("keys/projects/*.yaml"),
        *TESTS.glob("small/*.yaml"),
    ]
)


@pytest.mark.parametrize(
    "path", SAMPLES, ids=lambda path: path.parent.name if path.stem == "proyecto" else path.stem
)
def test_its_documents_are_composed(path, tmp_path):
    folder = path.parent if path.stem == "proyecto" else shutil.copy(path, tmp_path / "proyecto.yaml").parent
    kinds = {
        entry["tipo"] for entry in Working(Folder(folder), tmp_path / "out").snapshot().documents.values()
    }
    assert {"memoria", "ete", "presupuesto"} <= kinds

"""The small invented projects under `cases/`, each of which once ended without a finding and was wrong."""

import shutil
from pathlib import Path

from sanidoc import api

CASES = Path(__file__).parent / "cases"


def copied(name, tmp_path):
    return Path(shutil.copytree(CASES / name, tmp_path / name))


def checked(name):
    return api.check(CASES / name)


def rules(report, state):
    return {finding["regla"] for finding in report.findings if finding["estado"] == state}


def quantities(report, code):
    """A subproject's quantities, by the code of each partida."""
    return {
        row["codigo"]: row["cantidad"] for row in report.results[code]["cubicaciones"]["tablas"]["partidas"]
    }

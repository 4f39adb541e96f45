import os
import shutil

import pytest
from filelock import FileLock
from hypothesis import settings

from sanidoc import api
from sanidoc.core.memory import collect_seldom

from support import ROOT, example

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=30, database=None)
settings.load_profile("seeded")
collect_seldom()
CORES = os.cpu_count()


@pytest.fixture(autouse=True)
def one_worker_unless_asked(monkeypatch):
    """The tests already fill the cores, and each more worker takes 3 s to load. The command line keeps them all."""
    monkeypatch.setattr(os, "cpu_count", lambda: 1)


@pytest.fixture(scope="session")
def built(tmp_path_factory, worker_id):
    """`built(name)` is an example's dossier, built once for the whole run. Read it; never change it."""
    base = tmp_path_factory.getbasetemp()
    shared = base if worker_id == "master" else base.parent

    def dossier(name):
        with FileLock(shared / f"{name}.lock"):
            api.build(ROOT / "config" / name, shared / f"built-{name}", cores=CORES)
        return shared / f"built-{name}"

    return dossier


@pytest.fixture
def huechupin(tmp_path):
    return example("huechupin", tmp_path / "huechupin")


@pytest.fixture
def out(built, tmp_path):
    """A dossier with its cache, as a fresh checkout into another folder would leave it."""
    return shutil.copytree(built("huechupin"), tmp_path / "out", copy_function=shutil.copyfile)


@pytest.fixture
def sample(tmp_path):
    """A project that release 1 issued twice."""
    return shutil.copytree(ROOT / "tests" / "format_1", tmp_path / "muestra")

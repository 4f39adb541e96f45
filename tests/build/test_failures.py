"""Kills, locks, full disks and damaged caches end in a clear message or a rebuild."""

import errno
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from sanidoc import api
from sanidoc.build.publishing import last_manifest, publish, source
from sanidoc.build.workspace import workspace_of
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import system_problem

from support import edit, example, published, sanidoc

pytestmark = pytest.mark.slow

posix = pytest.mark.skipif(os.name == "nt", reason="uses POSIX signals and limits")


@pytest.fixture
def out(built, tmp_path):
    return shutil.copytree(built("huechupin"), tmp_path / "out")


def started(folder, out, until):
    """A build, once it has reported this job, and the processes under it."""
    command = [sys.executable, "-m", "sanidoc", "build", folder, "--out", out, "-c", "2"]
    # A runner started in the background ignores Ctrl-C, and its children would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    build = subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, encoding="utf-8", start_new_session=True
    )
    assert any(until in line for line in build.stderr)
    return build, psutil.Process(build.pid).children(recursive=True)


def all_end(processes):
    def alive(process):
        try:
            return process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    deadline = time.monotonic() + 30
    while any(map(alive, processes)) and time.monotonic() < deadline:
        time.sleep(0.05)
    return not any(map(alive, processes))


@posix
def test_interrupts_and_kills_leave_no_worker_and_the_next_build_recovers(huechupin, built, tmp_path):
    out = tmp_path / "out"
    build, workers = started(huechupin, out, "AP demand")
    os.killpg(build.pid, signal.SIGINT)
    assert "Traceback" not in build.communicate()[1]
    assert build.returncode == 130
    assert all_end(workers)
    for kill in (os.kill, os.killpg):  # the command alone, then with all that it started
        build, workers = started(huechupin, out, "doc_")
        kill(build.pid, signal.SIGKILL)
        build.communicate()
        assert all_end(workers)
    assert sanidoc("build", huechupin, "--out", out).returncode == 0
    assert published(out) == published(built("huechupin"))
    assert not list(out.rglob("*.sanidoc-tmp"))


def test_a_dead_worker_is_replaced(huechupin, built, tmp_path):
    build, family = started(huechupin, tmp_path / "out", "AP network")
    next(process for process in family if "spawn_main" in " ".join(process.cmdline())).kill()
    build.communicate()
    assert build.returncode == 0
    assert published(tmp_path / "out") == published(built("huechupin"))


def test_a_second_build_on_the_same_outputs_is_refused(huechupin, out):
    lock = workspace_of(out).lock()
    done = sanidoc("build", huechupin, "--out", out)
    lock.release()
    assert done.returncode == 2
    assert "otra construcción" in done.stderr


@pytest.mark.parametrize("pattern", ["**/*", "out/network/**/*", "kept/doc_ete/**/*"])
def test_a_damaged_cache_is_rebuilt(huechupin, built, out, pattern):
    for path in (path for path in (out / ".sanidoc").glob(pattern) if path.is_file()):
        path.write_bytes(path.read_bytes().replace(b"1", b"2"))
    for name in ("AP/calculo/network.json", "AP/HUE-AP-ETE.pdf"):
        (out / name).unlink()
    api.build(huechupin, out)
    assert published(out) == published(built("huechupin"))


def test_an_output_that_someone_edited_is_saved_aside(huechupin, built, out):
    (out / "AP/HUE-AP-MEM.docx").write_bytes(b"con mis cambios")
    (saved,) = api.build(huechupin, out).saved_aside
    assert published(out) == published(built("huechupin")) | {saved: b"con mis cambios"}


def republish(out, text=b"nuevo"):
    before = last_manifest(out)["sha256"]
    return publish(workspace_of(out), dict.fromkeys(before, source(text)), before)


@pytest.mark.parametrize(
    ("name", "how", "code", "cause"),
    [("HUE-AP-PRE.docx", "r+b", errno.EACCES, "abierto en Word"), (".7.", "wb", errno.ENOSPC, "espacio")],
)
def test_a_file_held_open_or_a_full_disk_changes_no_file(out, monkeypatch, name, how, code, cause):
    before, opening = published(out), Path.open

    def refusing(path, mode="r", *arguments, **options):
        if name in path.name and how == mode:
            raise OSError(code, os.strerror(code), str(path))
        return opening(path, mode, *arguments, **options)

    monkeypatch.setattr(Path, "open", refusing)
    with pytest.raises(OSError, match=os.strerror(code)) as refused:
        republish(out)
    assert cause in str(system_problem(refused.value))
    assert published(out) == before
    assert not (out / ".sanidoc/staging").exists()


def test_a_publication_cut_short_is_finished_with_nothing_saved_aside(out, monkeypatch):
    rename, count = Path.replace, iter(range(1000))

    def dying(path, target):
        if path.parent.name == "staging" and not path.name.startswith(".") and next(count) == 5:
            raise KeyboardInterrupt
        return rename(path, target)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Path, "replace", dying)
        republish(out)
    assert republish(out, b"otro") == []
    assert {data for name, data in published(out).items() if name != "manifiesto.json"} == {b"otro"}


@posix
def test_a_write_that_the_system_refuses_exits_2_and_keeps_the_dossier(huechupin, out):
    import resource

    before = published(out)
    edit(huechupin / "proyecto.yaml", "habitantes: 12", "habitantes: 13")
    command = [sys.executable, "-m", "sanidoc", "build", huechupin, "--out", out]
    done = subprocess.run(
        command,
        capture_output=True,
        encoding="utf-8",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (150_000,) * 2),
    )
    assert (done.returncode, published(out)) == (2, before), done.stderr
    assert "espacio" in done.stderr
    assert not list(out.rglob("*.sanidoc-tmp"))


def test_an_output_folder_that_cannot_be_made_is_refused(huechupin):
    done = sanidoc("build", huechupin, "--out", huechupin / "tramos.csv" / "salida")
    assert done.returncode == 2
    assert "Traceback" not in done.stderr


def test_the_locale_the_console_and_the_time_zone_change_no_byte(built, tmp_path):
    folder = example("huechupin", tmp_path / "Ñuñoa")
    (folder / "tramos.csv").rename(folder / "cañerías.csv")
    edit(folder / "proyecto.yaml", "tramos.csv", "cañerías.csv")
    legacy = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": "ascii"}
    done = sanidoc(
        "build",
        folder,
        "--out",
        folder / "año",
        env=legacy | {"TZ": "Pacific/Kiritimati", "PYTHONHASHSEED": "7"},
    )
    assert done.returncode == 0, done.stderr
    assert published(folder / "año") == published(built("huechupin"))


def test_a_division_by_zero_in_a_stage_is_a_clear_error(huechupin, monkeypatch):
    monkeypatch.setattr(Sheet, "solve", lambda *_, **__: 1 / 0)
    with pytest.raises(api.InputError, match="«demand» divide por cero"):
        api.check(huechupin)

"""The register that release 1 wrote, under damage, git and a second writer."""

import subprocess

import pytest

from sanidoc import api
from sanidoc.reading.folder import Folder
from sanidoc.register.register import read_register, writing

from support import sanidoc

pytestmark = pytest.mark.slow


def test_verify_finds_any_altered_or_missing_file(sample):
    files = [
        path for path in (sample / "emisiones").rglob("*") if path.is_file() and not path.name.startswith(".")
    ]
    assert len(files) > 30
    for path in files:
        data = path.read_bytes()
        middle = next(at for at in range(len(data) // 2, len(data)) if not data[at : at + 1].isspace())
        path.write_bytes(data[:middle] + bytes([data[middle] ^ 1]) + data[middle + 1 :])
        assert api.verify(sample), path.name
        path.unlink()
        assert api.verify(sample), path.name
        path.write_bytes(data)
    files[0].unlink()
    assert sanidoc("verify", sample).returncode == 1


def test_the_register_survives_git_with_windows_line_ends(sample):
    def git(*arguments):
        settings = ["-c", "core.autocrlf=true", "-c", "user.name=t", "-c", "user.email=t@example.org"]
        subprocess.run(["git", *settings, *arguments], cwd=sample, check=True, capture_output=True)

    git("init")
    git("add", ".")
    git("commit", "-m", "emitido")
    git("clone", ".", "../clon")
    clone = sample.with_name("clon")
    assert b"\r\n" in (clone / "proyecto.yaml").read_bytes()
    assert api.verify(clone) == []
    for path in (
        *clone.glob("emisiones/**/*.json"),
        *clone.glob("emisiones/**/*.yaml"),
    ):  # as if .gitattributes were lost
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert api.verify(clone) == []
    assert api.status(clone) == api.status(sample)


def test_a_writer_that_lost_the_race_is_refused(sample):
    seen = read_register(Folder(sample))
    api.answer(sample, "aprobado", ["P-N-ETE"])
    with pytest.raises(api.InputError, match="al mismo tiempo"), writing(Folder(sample), seen):
        pytest.fail("it wrote over the other's register")

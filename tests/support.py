"""What many tests need: example copies, the command line, and text read back out of documents."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from html import unescape
from pathlib import Path

import pypdfium2
import pytest

from sanidoc import api

ROOT = Path(__file__).resolve().parents[1]
SHARED_DATA = ROOT.parent / "shared" / "data"
SOFFICE = shutil.which("soffice")
needs_libreoffice = pytest.mark.skipif(not SOFFICE, reason="LibreOffice is not installed")
needs_shared_data = pytest.mark.skipif(not SHARED_DATA.is_dir(), reason="the public models are not here")


def example(name, folder):
    """A copy of an example, to edit."""
    return Path(shutil.copytree(ROOT / "config" / name, folder))


def copy_of_the_tool(folder):
    """A checkout to change; run it by putting its `src` on PYTHONPATH."""
    for name in ("src", "templates", "profiles"):
        shutil.copytree(ROOT / name, folder / name)
    shutil.copy(ROOT / "Snakefile", folder)
    return folder


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text, f"{old!r} is not in {path.name}"
    path.write_text(text.replace(old, new), encoding="utf-8", newline="\n")


def append(path, text):
    with path.open("a", encoding="utf-8", newline="\n") as stream:
        stream.write(text)


def sanidoc(*arguments, cwd=None, env=None):
    command = [sys.executable, "-m", "sanidoc", *map(str, arguments)]
    environment = os.environ | {"PYTHONIOENCODING": "utf-8"} | (env or {})
    return subprocess.run(
        command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8", errors="replace"
    )


def problems(folder):
    """The messages with which a project is refused."""
    with pytest.raises(api.InputError) as refused:
        api.check(folder)
    return [str(problem) for problem in refused.value.problems]


def read_json(path):
    return json.loads(path.read_text(encoding="utf-8"))


def published(out):
    """Every file of a dossier, by its path from the top."""
    paths = (path for path in sorted(out.rglob("*")) if path.is_file())
    named = {path.relative_to(out).as_posix(): path for path in paths}
    return {name: path.read_bytes() for name, path in named.items() if not name.startswith(".sanidoc/")}


def word_xml(path, part="word/document.xml"):
    with zipfile.ZipFile(path) as archive:
        return archive.read(part).decode("utf-8")


def pdf_pages(path):
    with pypdfium2.PdfDocument(path) as document:
        return [" ".join(page.get_textpage().get_text_bounded().split()) for page in document]


def text_of(path):
    """A Word or PDF file's text on one line."""
    if path.suffix == ".pdf":
        return " ".join(pdf_pages(path))
    xml = re.sub(r"<w:instrText.*?</w:instrText>", "", word_xml(path))
    return " ".join(unescape(re.sub(r"<[^>]+>", "", re.sub(r"</w:p>|<w:(tab|br)/>", " ", xml))).split())


def libreoffice(paths, to, folder):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [SOFFICE, profile, "--headless", "--convert-to", to, "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return [folder / f"{path.stem}.{to.split(':')[0]}" for path in paths]


def seeds(count, fast=4):
    """Those after the first few are left out of `--fast`."""
    return [pytest.param(seed, marks=[pytest.mark.slow] * (seed >= fast)) for seed in range(count)]

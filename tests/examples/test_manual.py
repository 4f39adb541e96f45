"""The manual is true: its generated pages are current, its links lead somewhere, and its commands run."""

import importlib
import json
import re
import shlex

import jsonschema
import pytest
import yaml

from support import ROOT, read_json, sanidoc

pytestmark = pytest.mark.slow

REFERENCE = ROOT / "docs" / "reference"
MODEL = """[JUNCTIONS]
A 40 3
B 35 2
[RESERVOIRS]
TK 80
[PIPES]
1 TK A 600 150 130
2 A B 200 100 130
[OPTIONS]
Units LPS
"""


def test_the_generated_pages_are_current(monkeypatch):
    monkeypatch.syspath_prepend(REFERENCE)
    pages = importlib.import_module("generate").pages()
    stale = [name for name, text in pages.items() if (REFERENCE / name).read_text(encoding="utf-8") != text]
    # The schema's wording of a default follows pydantic's version; the next test holds what it accepts.
    assert set(stale) <= {"proyecto.schema.json"}, "run: python run.py docs"
    ours, stored = json.loads(pages["proyecto.schema.json"]), read_json(REFERENCE / "proyecto.schema.json")
    keys = [
        {name: list(part["anyOf"][0].get("properties", ())) for name, part in s["$defs"].items()}
        for s in (ours, stored)
    ]
    assert keys[0] == keys[1], "run: python run.py docs"


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("config/*/proyecto.yaml")), ids=lambda path: path.parent.name
)
def test_the_schema_accepts_each_example_and_no_unknown_key(path):
    validator = jsonschema.Draft202012Validator(read_json(REFERENCE / "proyecto.schema.json"))
    project = json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str))
    validator.validate(project)
    project["subproyectos"][0]["desconocida"] = 1
    assert not validator.is_valid(project)


def test_every_link_of_the_manual_leads_to_a_file():
    for page in (ROOT / "README.md", *ROOT.glob("docs/**/*.md")):
        for target in re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page.name, target)


def test_the_commands_of_the_spanish_guide_lead_to_revision_a(tmp_path):
    (tmp_path / "red.inp").write_text(MODEL, encoding="utf-8")
    commands = re.findall(
        r"^sanidoc (.+)$", (ROOT / "docs/guia.md").read_text(encoding="utf-8"), re.MULTILINE
    )
    assert len(commands) > 8
    for command in commands:
        done = sanidoc(*shlex.split(command), cwd=tmp_path)
        assert done.returncode == 0, (command, done.stdout, done.stderr)
    assert {
        entry["revision"] for entry in read_json(tmp_path / "outputs/HUE/manifiesto.json")["documentos"]
    } == {"A"}
    assert (tmp_path / "outputs/HUE/envios/001/HUE-E001.zip").is_file()

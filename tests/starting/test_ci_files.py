import os
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

from sanidoc import api

from support import edit, example

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(os.name == "nt", reason="both services run these commands in bash on Linux"),
]


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """Two commits; the second shrinks a tank until its check fails."""
    top = tmp_path_factory.mktemp("repo")

    def git(*arguments):
        identity = ["-c", "user.name=t", "-c", "user.email=t@example.org"]
        return subprocess.run(
            ["git", *identity, *arguments], cwd=top, check=True, capture_output=True, text=True
        ).stdout

    git("init")
    folder = example("huechupin", top / "obras" / "O'Higgins Ñuñoa")
    written = api.init(folder, ci=["github", "gitlab"])
    assert written == [top / ".github/workflows/sanidoc.yml", top / ".gitlab-ci.yml"]
    git("add", ".")
    git("commit", "-m", "base")
    edit(folder / "proyecto.yaml", "volumen_l: 24", "volumen_l: 12")
    git("commit", "-am", "cambio")
    return top, git("rev-parse", "HEAD~1").strip()


def run_job(top, scripts, variables, cache, scratch):
    """In a fresh clone with the cache restored. pip, gh and curl are stand-ins that note their arguments."""
    subprocess.run(["git", "clone", "-q", top, scratch / "clone"], check=True)
    shutil.copytree(cache / ".sanidoc", scratch / "clone/expediente/.sanidoc", copy_function=shutil.copyfile)
    (scratch / "bin").mkdir()
    for name in ("pip", "gh", "curl"):
        (scratch / "bin" / name).write_text(
            f'#!/bin/sh\necho {name} "$@" >> "{scratch}/calls"\n', encoding="utf-8"
        )
        (scratch / "bin" / name).chmod(0o755)
    path = os.pathsep.join([str(scratch / "bin"), str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = (
        os.environ | variables | {"PATH": path, "SANIDOC_SOURCE": "sanidoc.whl", "TMPDIR": str(scratch)}
    )
    steps = [
        subprocess.run(
            ["bash", "-ec", script],
            cwd=scratch / "clone",
            env=environment,
            capture_output=True,
            encoding="utf-8",
        )
        for script in scripts
    ]
    assert [step.returncode for step in steps] == [0] * (len(steps) - 1) + [1], [
        step.stderr for step in steps
    ]
    assert "AP pumps" in steps[1].stderr
    assert "AP network" not in steps[1].stderr  # the cache served
    summary = (scratch / "clone/resumen.md").read_text(encoding="utf-8")
    for part in (
        "hidroneumatico.volumen_l: 24 -> 12",
        "Verificaciones que no se cumplen",
        "### Costo",
        "HUE-AP-MEM",
    ):
        assert part in summary
    failures = ElementTree.parse(scratch / "clone/hallazgos.xml").findall("testsuite/testcase[failure]")
    assert [case.get("name") for case in failures] == ["volumen_hidroneumatico"]
    assert (scratch / "clone/expediente/AP/HUE-AP-MEM.pdf").is_file()
    return (scratch / "calls").read_text(encoding="utf-8")


def validated(path, schema):
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", schema, path]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout
    return yaml.safe_load(path.read_bytes())


def test_the_github_workflow(repository, built, tmp_path):
    top, base = repository
    workflow = validated(top / ".github/workflows/sanidoc.yml", "vendor.github-workflows")
    scripts = [step["run"] for step in workflow["jobs"]["expediente"]["steps"] if "run" in step]
    given = {
        "BASE": base,
        "NUMERO": "7",
        "RUNNER_TEMP": str(tmp_path),
        "GITHUB_STEP_SUMMARY": str(tmp_path / "summary"),
    }
    assert "gh pr comment 7 --body-file resumen.md" in run_job(
        top, scripts, workflow["env"] | given, built("huechupin"), tmp_path
    )


def test_the_gitlab_pipeline(repository, built, tmp_path):
    top, base = repository
    pipeline = validated(top / ".gitlab-ci.yml", "vendor.gitlab-ci")
    given = {"CI_MERGE_REQUEST_DIFF_BASE_SHA": base, "CI_MERGE_REQUEST_IID": "7", "SANIDOC_TOKEN": "t"}
    calls = run_job(
        top, pipeline["expediente"]["script"], pipeline["variables"] | given, built("huechupin"), tmp_path
    )
    assert "merge_requests/7/notes" in calls

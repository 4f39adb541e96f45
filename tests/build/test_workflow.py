import os
import re
import shlex
import shutil
import subprocess
import sys
import tomllib

import pytest

from sanidoc import api
from sanidoc.build.fingerprints import LIBRARIES

from support import ROOT, append, copy_of_the_tool, edit, example, published, read_json, sanidoc, text_of

pytestmark = pytest.mark.slow


def times(out):
    return {name: (out / name).stat().st_mtime_ns for name in published(out)}


def jobs_run(folder, out):
    done = []
    api.build(folder, out, progress=lambda job, _total: done.append(job.split("/")[0]))
    return set(done)


def test_touching_or_copying_the_inputs_rewrites_nothing(huechupin, out):
    before = times(out)
    for path in huechupin.iterdir():
        os.utime(path)
    assert jobs_run(huechupin, out) == set()
    append(huechupin / "proyecto.yaml", "# un comentario\n")
    api.build(huechupin, out)
    assert times(out) == before


def test_a_changed_price_reruns_no_hydraulics_and_equals_a_clean_build(tmp_path):
    folder, out = tmp_path / "O'Higgins Ñuñoa {rev. 2}", tmp_path / "salida d'Año (1)"
    api.init(folder)
    api.build(folder, out)
    before = times(out)
    edit(folder / "precios.csv", "Jornalero;día;28000", "Jornalero;día;56000")
    assert not jobs_run(folder, out) & {"demand", "network", "pumps", "cubicaciones"}
    changed = {name for name, time in times(out).items() if time != before[name]}
    assert "AP/HUE-AP-PRE.pdf" in changed
    assert not changed & {"AP/HUE-AP-ETE.pdf", "AP/calculo/network.json"}
    assert published(api.build(folder, tmp_path / "clean", cores=2).out) == published(out)


def test_an_edit_to_a_drafts_cover_is_written(huechupin, out):
    cover = huechupin / "plantillas/comun/portada.md.j2"
    cover.parent.mkdir(parents=True)
    shutil.copy(ROOT / "templates/comun/portada.md.j2", cover)
    edit(cover, "Borrador para revisión interna", "No apto")
    api.build(huechupin, out)
    assert "No apto" in text_of(out / "AP/HUE-AP-MEM.pdf")


def test_changed_code_tables_and_templates_rerun_what_they_affect(huechupin, out, tmp_path):
    tool = copy_of_the_tool(tmp_path / "tool")

    def rebuild():
        done = sanidoc("build", huechupin, "--out", out, env={"PYTHONPATH": str(tool / "src")})
        assert done.returncode == 0, done.stderr
        return {line.split()[-1] for line in done.stderr.splitlines() if line}

    append(tool / "templates/ete/general.md.j2", "\nCláusula agregada.\n")
    assert rebuild() == {"doc_ete", "publicación"}
    assert "Cláusula agregada" in text_of(out / "AP/HUE-AP-ETE.pdf")
    edit(
        tool / "src/sanidoc/systems/building_water/pumps/chlorination.py",
        "C = C_r + C_d",
        "C = 2 * C_r + C_d",
    )
    assert "network" not in rebuild()
    assert "1,70 mg/L" in text_of(out / "AP/HUE-AP-MEM.docx")
    edit(tool / "src/sanidoc/norms/data/chile/calidad_agua.yaml", "limite_mg_l: 125", "limite_mg_l: 123")
    rebuild()
    assert "Magnesio 123" in text_of(out / "AP/HUE-AP-MEM.pdf")


def test_plain_snakemake_gives_the_same_dossier(built, tmp_path):
    folder = example("huechupin", tmp_path / "obra d'Ñuñoa")

    def snakemake(*arguments):
        command = [sys.executable, "-m", "snakemake", "-s", ROOT / "Snakefile", "-c2", *arguments]
        done = subprocess.run(
            [*command, "--config", f"project={folder.name}"],
            cwd=tmp_path,
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == 0, done.stderr
        return done.stdout + done.stderr

    assert "doc_memoria" in snakemake("-n")
    assert 'label = "cubicaciones"' in snakemake("--rulegraph", "dot")
    assert not (tmp_path / "outputs").exists()
    snakemake()
    assert published(tmp_path / "outputs/HUE") == published(built("huechupin"))
    assert "Nothing to be done" in snakemake("-n")


def everything(folder):
    return {
        path: (path.stat().st_mtime_ns, path.is_file() and path.read_bytes()) for path in folder.rglob("*")
    }


def test_a_dry_run_lists_what_an_edit_reaches_and_changes_nothing_on_disk(huechupin, out):
    edit(huechupin / "proyecto.yaml", "contacto_min: 30", "contacto_min: 40")
    before = everything(out)
    done = sanidoc("build", huechupin, "--out", out, "--", "-np")
    said = done.stdout + done.stderr
    assert done.returncode == 0 and "rule pumps:" in said and "rule demand:" not in said
    assert everything(out) == before


@pytest.mark.parametrize(
    ("arguments", "computed"),
    [
        (["--forcerun", "network"], {"network"}),
        (["--forcerun", "./out/network/AP/network.json"], {"network"}),
        (["--forceall"], {"demand", "network", "cubicaciones", "doc_memoria"}),
    ],
)
def test_a_forced_rule_is_really_computed_again(huechupin, out, arguments, computed):
    before = published(out)
    shutil.rmtree(out / ".sanidoc/logs")
    assert sanidoc("build", huechupin, "--out", out, "--", *arguments).returncode == 0
    logs = {
        rule: next((out / ".sanidoc/logs" / rule).rglob("*.log"), None)
        for rule in ("network", "cubicaciones", *computed)
    }
    assert {
        rule for rule, log in logs.items() if "computed in" in log.read_text(encoding="utf-8")
    } == computed
    assert published(out) == before


def test_every_stage_and_kind_of_document_has_a_named_rule(built):
    rules = set(re.findall(r'^rule (\w+):\n    """', (ROOT / "Snakefile").read_text(encoding="utf-8"), re.M))
    examples = (path.name for path in (ROOT / "config").iterdir() if path.is_dir())
    assert {path.name for name in examples for path in (built(name) / ".sanidoc/out").iterdir()} == rules


def test_the_cache_is_keyed_on_every_library_that_shapes_an_output():
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    names = {re.match(r"[\w-]+", entry)[0] for entry in declared}
    assert names - set(LIBRARIES) == {"filelock", "pandas", "rich", "snakemake", "typer"}


SUBMIT = """import pathlib, subprocess, sys
*declared, script = sys.argv[1:]
# Hide every file of the workspace that this job did not declare, apart from the list of jobs.
files = [p for d in ("jobs", "out", "kept") for p in pathlib.Path(d).rglob("*") if p.is_file()]
others = [p for p in files if p.as_posix() not in declared]
for path in others:
    path.rename(f"{path}.hidden")
subprocess.run(["sh", script], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
for path in others:
    pathlib.Path(f"{path}.hidden").rename(path)
print("job")
"""


@pytest.mark.skipif(os.name == "nt", reason="the executor writes shell scripts")
def test_a_cluster_job_needs_only_its_declared_files(built, huechupin, tmp_path):
    (tmp_path / "submit.py").write_text(SUBMIT, encoding="utf-8")
    submit = f"{shlex.join([sys.executable, str(tmp_path / 'submit.py')])} {{input}}"
    cluster = ["--executor", "cluster-generic", "--cluster-generic-submit-cmd", submit, "--jobs", "1"]
    out = tmp_path / "out"
    done = sanidoc("build", huechupin, "--out", out, "--", *cluster, "--seconds-between-status-checks", "1")
    assert done.returncode == 0, done.stderr
    assert done.stderr.count("Submitted job") >= 12
    assert published(out) == published(built("huechupin"))


def test_only_builds_one_subproject_and_a_removed_one_leaves(huechupin, tmp_path):
    original = (huechupin / "proyecto.yaml").read_text(encoding="utf-8")
    append(
        huechupin / "proyecto.yaml", original.split("subproyectos:\n")[1].replace("codigo: AP", "codigo: AP2")
    )
    out = api.build(huechupin, tmp_path / "out", only=["ap2"]).out
    assert not (out / "AP").exists()
    api.build(huechupin, out, only=["AP"])
    assert {entry["subproyecto"] for entry in read_json(out / "manifiesto.json")["documentos"]} == {
        "AP",
        "AP2",
    }
    (out / "AP2/mis notas.txt").write_text("mías", encoding="utf-8")
    (huechupin / "proyecto.yaml").write_text(original, encoding="utf-8")
    api.build(huechupin, out)
    assert [path.name for path in (out / "AP2").iterdir()] == ["mis notas.txt"]

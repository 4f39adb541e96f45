"""`python -m benchmarks.dossier` measures the whole build on `maitencillo`, each ratio against its own yardstick.

It takes about 15 minutes, needs LibreOffice, and wants a machine that is doing nothing else. `--quick` leaves out
the two larger towns.
"""

import compileall
import contextlib
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import psutil

from benchmarks.scaled import TOWN, more_reaches, more_subprojects
from sanidoc.core.files import PACKAGE

SANIDOC = str(Path(sys.executable).with_name("sanidoc"))


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float  # the peak, over all of its processes together


def measured(*command: object, cwd: Path | None = None) -> Run:
    with tempfile.TemporaryFile() as log:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen([str(part) for part in command], cwd=cwd, stdout=log, stderr=log)
        while True:
            try:
                status = process.wait(0.25)
                break
            except psutil.TimeoutExpired:
                with contextlib.suppress(psutil.Error):
                    peak = max(
                        peak, sum(part.memory_info().rss for part in (process, *process.children(True)))
                    )
        seconds = time.perf_counter() - start
        if status not in (0, 1):  # a town cut into short reaches may fail a check, and is still built whole
            log.seek(0)
            sys.exit(log.read().decode("utf-8", "replace")[-3000:])
    return Run(seconds, peak / 1e6)


def best(*command: object, cwd: Path | None = None, repeats: int = 7) -> float:
    """For short commands, where starting a process is most of the noise."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        subprocess.run([str(part) for part in command], cwd=cwd, capture_output=True, check=True)
        times.append(time.perf_counter() - start)
    return min(times)


def build(project: Path, out: Path, cores: int = 2) -> Run:
    return measured(SANIDOC, "build", project, "--out", out, "--cores", cores)


def row(work: str, ours: float, yardstick: str, theirs: float, target: str, memory: float = 0) -> None:
    peak = f", {memory:,.0f} MB" if memory else ""
    print(
        f"| {work} | {ours:.2f} s{peak} | {yardstick}: {theirs:.2f} s | {ours / theirs:.2f} | {target} |",
        flush=True,
    )


def main(scratch: Path) -> None:
    compileall.compile_dir(PACKAGE, quiet=1)  # as pip does on installing
    project, out = Path(shutil.copytree(TOWN, scratch / "town")), scratch / "out"
    print("| Work | Time | Against | Ratio | Target |\n|---|---|---|---|---|")
    cold = build(project, out)
    words = sorted(out.glob("*/*.docx"))
    profile = f"-env:UserInstallation={(scratch / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", scratch / "pdf"]
    measured(*convert, words[0])  # its first start, which makes a profile, does not count
    office = measured(*convert, *words)
    assert len(list((scratch / "pdf").iterdir())) == len(words)
    row(
        "Cold build",
        cold.seconds,
        f"LibreOffice on its {len(words)} Word files",
        office.seconds,
        "1, then 0.33",
        cold.megabytes,
    )

    (scratch / "Snakefile").write_text("rule all:\n    input: []\n", encoding="utf-8")
    empty = best(sys.executable, "-m", "snakemake", "-c2", cwd=scratch)
    row(
        "Nothing changed", best(SANIDOC, "build", project, "--out", out), "an empty Snakemake run", empty, "3"
    )

    text = (project / "proyecto.yaml").read_text(encoding="utf-8")
    before, station = text.split("- codigo: PEAS-7\n")
    edits = []
    for material in ("HDPE PN16", "HDPE PN10", "HDPE PN16"):
        edited = station.replace("material: HDPE PN10", f"material: {material}", 1)
        (project / "proyecto.yaml").write_text(f"{before}- codigo: PEAS-7\n{edited}", encoding="utf-8")
        edits.append(build(project, out).seconds)
    row("One station's force main edited", min(edits), "the cold build", cold.seconds, "0.15")

    row(
        "Cold build on 1 core",
        build(TOWN, scratch / "one", 1).seconds,
        "on 2 cores",
        cold.seconds,
        "at least 1.6",
    )
    bare = best(sys.executable, "-c", "import typer", repeats=21)
    row("`sanidoc --help`", best(SANIDOC, "--help", repeats=21), "`import typer`", bare, "2")

    scaled = {} if "--quick" in sys.argv else {"subprojects": more_subprojects, "reaches": more_reaches}
    for work, grow in scaled.items():
        grow(scratch / work, 10)
        large = build(scratch / work, scratch / f"{work}-out")
        row(
            f"Ten times the {work}",
            large.seconds,
            "the cold build",
            cold.seconds,
            "12, and 2 GB",
            large.megabytes,
        )
        shutil.rmtree(scratch / f"{work}-out")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))

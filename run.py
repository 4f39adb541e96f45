"""Sets up .venv on first use, then runs a task. It needs only Python, on any system.

python run.py example | test [--fast] [PYTEST ARGS] | lint | docs | wheel
"""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
PROJECT = ROOT / "pyproject.toml"


def call(*command: object, cwd: Path = ROOT) -> None:
    if status := subprocess.run([str(part) for part in command], cwd=cwd).returncode:
        sys.exit(status)


def scripts(environment: Path) -> Path:
    return environment / ("Scripts" if os.name == "nt" else "bin")


def environment(extra: str = "") -> Path:
    """The scripts folder of .venv, with sanidoc and this extra installed as pyproject.toml now asks."""
    folder = ROOT / ".venv"
    stamp = folder / f"installed-{extra or 'base'}.toml"
    if not (folder / "pyvenv.cfg").is_file():
        venv.create(folder, with_pip=True)
    if not stamp.is_file() or stamp.read_bytes() != PROJECT.read_bytes():
        print("Installing into .venv ...", flush=True)
        call(
            scripts(folder) / "python",
            "-m",
            "pip",
            "install",
            "--quiet",
            "-e",
            f".[{extra}]" if extra else ".",
        )
        stamp.write_bytes(PROJECT.read_bytes())
    return scripts(folder)


def example(*arguments: str) -> None:
    call(environment() / "sanidoc", "build", Path("config", "huechupin"), *arguments)


def test(*arguments: str) -> None:
    """`--fast` runs the calculation tests alone."""
    fast = ["-m", "not slow"] if "--fast" in arguments else []
    others = [argument for argument in arguments if argument != "--fast"]
    python = environment("test") / "python"
    call(
        python, "-m", "compileall", "-q", "src"
    )  # the tests start hundreds of processes, which may not write bytecode
    call(python, "-m", "pytest", "-q", "-n", "auto", *fast, *others)


def lint() -> None:
    tools = environment("lint")
    call(tools / "ruff", "format", "--check", ".")
    call(tools / "ruff", "check", ".")
    call(tools / "mypy")
    call(tools / "lint-imports")


def docs() -> None:
    call(environment("test") / "python", Path("docs", "reference", "generate.py"))


def wheel() -> None:
    """Installs a built wheel in a new environment, and builds an example far from the checkout."""
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        call(environment("lint") / "python", "-m", "build", "--wheel", "--outdir", scratch)
        venv.create(scratch / "env", with_pip=True)
        tools = scripts(scratch / "env")
        call(tools / "python", "-m", "pip", "install", "--quiet", "--no-compile", next(scratch.glob("*.whl")))
        call(tools / "sanidoc", "init", "obra", "--example", "huechupin", cwd=scratch)
        call(tools / "sanidoc", "build", "obra", cwd=scratch)


if __name__ == "__main__":
    tasks = {task.__name__: task for task in (example, test, lint, docs, wheel)}
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("sanidoc needs Python 3.11 or later.")
    if len(sys.argv) < 2 or sys.argv[1] not in tasks:
        sys.exit(__doc__)
    tasks[sys.argv[1]](*sys.argv[2:])

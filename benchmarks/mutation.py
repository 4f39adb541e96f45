"""Plants one-line errors in a copy of sanidoc, and counts those that the calculation tests notice.

python -m benchmarks.mutation [--mutants 200] [--seed 1] [--cores 2]

Three in five mutants change the code of a calculation, one in five a formula, and one in five a figure of a norm.
A value with no source is left alone, since the memoria prints it as whatever it is. Each mutant faces the tests of
`run.py test --fast` that run its line, or that read its data.
"""

import argparse
import ast
import compileall
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from queue import Queue

import coverage

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = Path("src", "sanidoc")
CALCULATIONS = ("hydraulics", "systems", "costing")
NOT_CALCULATIONS = re.compile(
    r"inputs|review|results|figures|sketches|maps|views|drawings|exports|steps|__init__"
)
SWAPS = {
    ast.Add: "-", ast.Sub: "+", ast.Mult: "/", ast.Div: "*",
    ast.Lt: ">", ast.LtE: ">", ast.Gt: "<", ast.GtE: "<",
}  # fmt: skip
OPERATOR = re.compile(r"[-+*/]|[<>]=?")
NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?![\w.]|:)")
CACHED_S = 0.05  # a test this quick may be reading what another calculated
LIMIT_S = 400  # a mutant that never ends is noticed too
PYTEST = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", "-m", "not slow"]


@dataclass(frozen=True)
class Mutant:
    kind: str
    path: Path
    line: int
    start: int  # in the line's bytes
    end: int
    text: str

    def applied(self) -> bytes:
        lines = (ROOT / self.path).read_bytes().splitlines(keepends=True)
        old = lines[self.line - 1]
        lines[self.line - 1] = old[: self.start] + self.text.encode() + old[self.end :]
        return b"".join(lines)

    def __str__(self) -> str:
        changed = self.applied().splitlines()[self.line - 1].decode()
        middle = len(changed.encode()[: self.start].decode())
        shown = f"{changed[:middle][-70:].lstrip()}«{self.text}»{changed[middle + len(self.text) :][:50]}"
        return f"{self.path.as_posix()}:{self.line}: {shown}"


def other_number(text: str) -> str:
    return f"{1.5 * float(text):g}" if "." in text else str(int(text) * 3 // 2 + (int(text) < 2))


def in_text(kind: str, path: Path, line: int, text: str, offset: int, patterns: list[re.Pattern]):
    for found in (found for pattern in patterns for found in pattern.finditer(text)):
        before, old = len(text[: found.start()].encode()), found[0]
        new = other_number(old) if old[0].isdigit() else {"+": "-", "-": "+", "*": "/", "/": "*"}[old]
        yield Mutant(kind, path, line, offset + before, offset + before + len(old), new)


def is_small_guard(node: ast.AST) -> bool:
    """1e-9 and its like absorb rounding noise, and their sign or size is no result."""
    return isinstance(node, ast.Constant) and isinstance(node.value, float) and 0 < node.value < 1e-5


def in_code(path: Path):
    source = (ROOT / path).read_bytes()
    lines, tree = source.splitlines(), ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Formula":
            equation = node.args[1]
            if isinstance(equation, ast.Constant) and equation.lineno == equation.end_lineno:
                patterns = [NUMBER, re.compile(r"(?<= )[-+*/](?= )")]
                yield from in_text(
                    "formula", path, equation.lineno, equation.value, equation.col_offset + 1, patterns
                )
    functions = (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef))
    # What only words a message is no calculation.
    worded = {inner for node in ast.walk(tree) if isinstance(node, ast.JoinedStr) for inner in ast.walk(node)}
    nodes = {node for function in functions for node in ast.walk(function)} - worded
    for node in (node for node in nodes if isinstance(node, ast.expr) and node.lineno == node.end_lineno):
        if isinstance(node, ast.BinOp | ast.Compare):
            binary = isinstance(node, ast.BinOp)
            operator, right = (node.op, node.right) if binary else (node.ops[0], node.comparators[0])
            gap = lines[node.lineno - 1][node.left.end_col_offset : right.col_offset].decode()
            found = OPERATOR.search(gap)
            if type(operator) in SWAPS and found and not is_small_guard(right):
                start = node.left.end_col_offset + found.start()
                yield Mutant("code", path, node.lineno, start, start + len(found[0]), SWAPS[type(operator)])
            for side in (node.left, right) if binary else ():
                if isinstance(side, ast.Constant) and type(side.value) in (int, float) and side.value > 1e-5:
                    text = other_number(str(side.value))
                    yield Mutant("code", path, node.lineno, side.col_offset, side.end_col_offset, text)
        elif isinstance(node, ast.Name) and node.id in ("min", "max"):
            other = "max" if node.id == "min" else "min"
            yield Mutant("code", path, node.lineno, node.col_offset, node.end_col_offset, other)


def in_data(path: Path):
    for number, line in enumerate((ROOT / path).read_text(encoding="utf-8").splitlines(), 1):
        line = line.partition("#")[0]
        if path.parent.name == "criterios":
            if "fuente:" in line and (value := re.search(r"(?<=valor: )[\d.]+", line)):
                offset = len(line[: value.start()].encode())
                yield from in_text("data", path, number, value[0], offset, [NUMBER])
        else:
            figures = re.compile(r"(?:(?<=[\[,:] )|(?<=\[))\d+(?:\.\d+)?(?=[,\]}]|\s*$)")
            if "fuente:" not in line:
                yield from in_text("data", path, number, line, 0, [figures])


def chosen_mutants(count: int, seed: int) -> list[Mutant]:
    sources = [
        path.relative_to(ROOT) for name in CALCULATIONS for path in (ROOT / PACKAGE / name).rglob("*.py")
    ]
    found = [m for path in sources if not NOT_CALCULATIONS.search(path.as_posix()) for m in in_code(path)]
    found += [
        m for path in (ROOT / PACKAGE / "norms").rglob("*.yaml") for m in in_data(path.relative_to(ROOT))
    ]
    found.sort(key=lambda mutant: (mutant.path.as_posix(), mutant.line, mutant.start, mutant.text))
    chance, shares = random.Random(seed), {"code": 3, "formula": 1, "data": 1}
    return [
        mutant
        for kind, share in shares.items()
        for mutant in chance.sample([m for m in found if m.kind == kind], count * share // 5)
    ]


def copy_of_the_checkout(folder: Path) -> Path:
    for name in ("src", "templates", "profiles", "tests", "config", "benchmarks"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "Snakefile"):
        shutil.copy(ROOT / name, folder)
    compileall.compile_dir(folder / "src", quiet=1)  # a mutant's newer time sets its own bytecode aside
    return folder


def run_in(folder: Path, *arguments: str, timeout: float | None = None) -> subprocess.CompletedProcess:
    environment = os.environ | {"PYTHONPATH": str(folder / "src"), "PYTHONDONTWRITEBYTECODE": "1"}
    command = [*PYTEST, *arguments]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, timeout=timeout)


class Survey:
    """One run of the tests as they are: which lines each runs, and how long it takes."""

    def __init__(self, folder: Path, cores: int) -> None:
        flags = [
            "-n",
            str(cores),
            "--cov=sanidoc",
            "--cov-context=test",
            "--cov-report=",
            "--durations=0",
            "-vv",
        ]
        done = run_in(folder, *flags, "--durations-min=0")
        report = done.stdout.decode("utf-8", "replace")
        if done.returncode:
            sys.exit(f"The tests fail with no mutant:\n{report[-3000:]}")
        self.seconds: dict[str, float] = defaultdict(float)
        for seconds, test in re.findall(r"^([\d.]+)s (?:call|setup) +(.+?)\s*$", report, re.MULTILINE):
            self.seconds[test] += float(seconds)
        self.folder, self.data = folder, coverage.CoverageData(folder / ".coverage")
        self.data.read()

    def tests_of(self, mutant: Mutant) -> list[list[str]]:
        """In batches, the likeliest first: those of the folder that mirrors the mutant's, and then the others.

        A fixture or a cache runs its lines for one test alone, so the other tests of that file come too. Data, a
        formula and a line that runs at import face every test in the end.
        """
        by_line = self.data.contexts_by_lineno(str(self.folder / mutant.path))
        lines = [mutant.line] if mutant.kind == "code" else by_line
        covering = {context.rpartition("|")[0] for line in lines for context in by_line.get(line, ())}
        files = {test.partition("::")[0] for test in covering}
        tests = list(self.seconds)
        near = [test for test in tests if mutant.kind == "data" or test.partition("::")[0] in files]
        folders = mutant.path.relative_to(PACKAGE).parts
        mirror = "/".join(("tests", *folders[: 2 if folders[0] == "systems" else 1], ""))
        batches = [
            [test for test in near if test.startswith(mirror)],
            [test for test in near if test in covering or self.seconds[test] < CACHED_S],
            tests if mutant.kind != "code" or "" in covering else [],
        ]
        fresh = (set(batch).difference(*batches[:index]) for index, batch in enumerate(batches))
        return [sorted(batch) for batch in fresh if batch]


def is_killed(mutant: Mutant, batches: list[list[str]], folders: Queue) -> bool:
    folder = folders.get()
    try:
        (folder / mutant.path).write_bytes(mutant.applied())
        for tests in batches:
            (folder / "tests.txt").write_text("\n".join(tests), encoding="utf-8")
            status = run_in(folder, "-x", "@tests.txt", timeout=LIMIT_S).returncode
            assert status in (0, 1, 2, 4), f"pytest ended with {status} on {mutant}"
            if status:
                return True
        return False
    except subprocess.TimeoutExpired:
        return True
    finally:
        shutil.copy2(ROOT / mutant.path, folder / mutant.path)
        folders.put(folder)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mutants", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cores", type=int, default=os.cpu_count())
    options = parser.parse_args()
    mutants, folders = chosen_mutants(options.mutants, options.seed), Queue()
    killed: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(options.cores) as pool:
        copies = [
            copy_of_the_checkout(Path(scratch).resolve() / str(index)) for index in range(options.cores)
        ]
        survey = Survey(copies[0], options.cores)
        for folder in copies:
            folders.put(folder)
        trials = [pool.submit(is_killed, mutant, survey.tests_of(mutant), folders) for mutant in mutants]
        for position, (mutant, trial) in enumerate(zip(mutants, trials, strict=True), 1):
            killed[mutant.kind] += trial.result()
            if not trial.result():
                print(f"{position} of {len(mutants)} survived: {mutant}", flush=True)
    for kind, count in Counter(mutant.kind for mutant in mutants).items():
        print(f"{kind}: {killed[kind]} of {count} killed")
    print(f"all: {killed.total()} of {len(mutants)}, {100 * killed.total() / len(mutants):.1f} %")


if __name__ == "__main__":
    main()

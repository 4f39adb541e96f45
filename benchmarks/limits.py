"""Time and peak memory with which an input past each limit is refused.

    python benchmarks/limits.py [WORD]    # only the cases whose name has WORD

Each case is read in a process of its own. Exits 1 if one is not refused, or misses a target.
"""

import io
import json
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

import openpyxl
import psutil

from sanidoc import api
from sanidoc.core.files import EXAMPLES
from sanidoc.reading import limits

TARGET_CPU_S, TARGET_MB = 10, 600
HEADER = b"desde;hasta;largo_m;cota_m\n"
NEARLY_FULL, NEARLY_UNPACKED = limits.FILE_BYTES - 100, limits.UNPACKED_BYTES - 100_000
SHEET = "xl/worksheets/sheet1.xml"
ODS = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("table", "text"))


def filled(unit: bytes, size: int = NEARLY_FULL) -> bytes:
    return unit * (size // len(unit))


def packed(members: dict[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def xlsx(rows: bytes) -> bytes:
    buffer = io.BytesIO()
    openpyxl.Workbook().save(buffer)
    with zipfile.ZipFile(buffer) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    head, tail = members[SHEET].replace(b"<sheetData/>", b"<sheetData></sheetData>").split(b"</sheetData>")
    return packed(members | {SHEET: head + rows + b"</sheetData>" + tail})


def ods(rows: bytes) -> bytes:
    return packed({"content.xml": f'<table:table {ODS} table:name="a">'.encode() + rows + b"</table:table>"})


def ods_row(repeats: int = 1, text: bytes = b"x") -> bytes:
    cell = b"<table:table-cell><text:p>%s</text:p></table:table-cell>" % text
    return b'<table:table-row table:number-rows-repeated="%d">%s</table:table-row>' % (repeats, cell)


def aliases() -> bytes:
    levels = (f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 30))
    return ("a0: &a0 [x, x]\n" + "".join(levels)).encode()


PROJECT, TABLE, MODEL = "proyecto.yaml", "tramos.csv", "modelo.inp"
XLSX_ROW = b"<row><c><v>1</v></c></row>"
CASES: dict[str, tuple[str, Callable[[], bytes]]] = {
    "YAML bytes": (PROJECT, lambda: b"#" * (limits.YAML_BYTES + 1)),
    "YAML depth": (PROJECT, lambda: b"a: " + b"[" * 500),
    "YAML aliases": (PROJECT, aliases),
    "YAML nodes on one line": (PROJECT, lambda: b"[" + filled(b"a, ", limits.YAML_BYTES - 1)),
    "CSV bytes": (TABLE, lambda: b"a" * (limits.FILE_BYTES + 1)),
    "CSV rows": (TABLE, lambda: filled(b"a;b\r\n")),
    "CSV carriage returns": (TABLE, lambda: filled(b"\r")),
    "CSV one line": (TABLE, lambda: filled(b"a;")),
    "CSV columns": (TABLE, lambda: HEADER + filled(b"a;" * 1000 + b"\n")),
    "CSV cells": (TABLE, lambda: HEADER + filled(b"\xf1;" * 199 + b"\n")),
    "CSV errors": (TABLE, lambda: HEADER + b"".join(b"A;N%d;x;0\n" % n for n in range(limits.TABLE_ROWS - 1))),
    "XLSX unpacked bytes": (TABLE, lambda: xlsx(b" " * limits.UNPACKED_BYTES)),
    "XLSX elements, just under the bytes": (TABLE, lambda: xlsx(filled(XLSX_ROW, NEARLY_UNPACKED))),
    "XLSX rows, just under the elements": (TABLE, lambda: xlsx(XLSX_ROW * (limits.WORKBOOK_ELEMENTS // 3 - 999))),
    "XLSX columns": (TABLE, lambda: xlsx(b'<row><c r="XFD1"><v>1</v></c></row>')),
    "XLSX blank cells": (TABLE, lambda: xlsx(b"".join(b'<row><c r="XFD%d"/></row>' % n for n in range(1, 99999)))),
    "ODS elements, just under the bytes": (TABLE, lambda: ods(filled(ods_row(), NEARLY_UNPACKED))),
    "ODS rows, just under the elements": (TABLE, lambda: ods(ods_row() * (limits.WORKBOOK_ELEMENTS // 3 - 999))),
    "ODS repeated rows": (TABLE, lambda: ods(ods_row(999_999_999))),
    ".inp bytes": (MODEL, lambda: b"a" * (limits.FILE_BYTES + 1)),
    ".inp lines": (MODEL, lambda: b"[PIPES]\n" + filled(b"a b\n")),
    ".inp one line": (MODEL, lambda: b"[PIPES]\n" + filled(b"a ")),
    ".inp words": (MODEL, lambda: b"[PIPES]\n" + filled(b"ab " * 100 + b"\n")),
    "attachment bytes": ("logo.png", lambda: bytes(limits.ATTACHMENT_BYTES + 1)),
}  # fmt: skip


def peak_mb() -> float:
    if sys.platform == "win32":
        return psutil.Process().memory_info().peak_wset / 1e6
    if sys.platform == "linux":  # ru_maxrss would count the parent's peak too
        return int(Path("/proc/self/status").read_text("ascii").split("VmHWM:")[1].split()[0]) / 1e3
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def read(folder: Path) -> None:
    message = None
    try:
        api.import_model(folder / MODEL, folder / "new") if (folder / MODEL).exists() else api.check(folder)
    except api.InputError as error:
        message = error.problems[-1].message
    print(json.dumps([time.process_time(), peak_mb(), message]))


def measure(name: str, content: bytes) -> tuple[float, float, str | None]:
    with tempfile.TemporaryDirectory() as scratch:
        files = {path.name: path.read_bytes() for path in (EXAMPLES / "huechupin").iterdir()}
        files[PROJECT] += b"oficina: {logo: logo.png}\n" if name == "logo.png" else b""
        for file, data in (files | {name: content}).items():
            Path(scratch, file).write_bytes(data)
        done = subprocess.run(
            [sys.executable, __file__, "--read", scratch], stdout=subprocess.PIPE, check=True
        )
    return tuple(json.loads(done.stdout))


def main(word: str = "") -> int:
    missed = False
    for case, (name, content) in CASES.items():
        if word in case:
            seconds, megabytes, message = measure(name, content())
            bad = message is None or seconds > TARGET_CPU_S or megabytes > TARGET_MB
            print(f"{case:38}{seconds:6.1f} s CPU{megabytes:6.0f} MB  {'MISSED ' * bad}{message}", flush=True)
            missed |= bad
    return int(missed)


if __name__ == "__main__":
    sys.exit(read(Path(sys.argv[2])) if sys.argv[1:2] == ["--read"] else main(*sys.argv[1:]))

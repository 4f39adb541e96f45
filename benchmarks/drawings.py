"""Processor time to compose maitencillo's sheets, and to write each as DXF and PDF.

Run `python benchmarks/drawings.py`. It exits 1 if the target is missed.
"""

import json
import sys
import time
from pathlib import Path

from sanidoc import api
from sanidoc.build.fingerprints import Fingerprints
from sanidoc.build.planning import draft_plan
from sanidoc.core.files import json_bytes
from sanidoc.reading.folder import Folder
from sanidoc.render.control import Stamp
from sanidoc.render.drawings.compose import compose

PROJECT = Path(__file__).resolve().parents[1] / "config" / "maitencillo"
TARGET_S = 0.15


def main():
    results = json.loads(json_bytes(api.check(PROJECT).results))
    jobs = draft_plan(Folder(PROJECT), Fingerprints()).documents
    specs = [spec for name, spec in jobs.items() if name.startswith("doc_plano/")]
    start = time.process_time()
    sheets = [
        sheet for spec in specs for sheet in compose(spec.data["request"], results[spec.subproject], None)
    ]
    for sheet in sheets:
        sheet.content()
    composed = time.process_time()
    size = sum(len(data) for sheet in sheets for data in sheet.files(Stamp()).values())
    each = (time.process_time() - composed) / len(sheets)
    print(
        f"{len(sheets)} sheets, {size / 1e6:.0f} MB: composed in {composed - start:.1f} s, written in {each:.3f} s each"
    )
    return each > TARGET_S


if __name__ == "__main__":
    sys.exit(main())

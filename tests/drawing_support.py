"""Sheets composed in this process, and their DXF read back."""

import io
import json
from itertools import combinations
from pathlib import Path

import ezdxf

from sanidoc import api
from sanidoc.build.fingerprints import Fingerprints
from sanidoc.build.planning import draft_plan
from sanidoc.core.files import checksum, json_bytes
from sanidoc.reading.folder import Folder
from sanidoc.render.control import Stamp
from sanidoc.render.drawings.compose import compose
from sanidoc.render.drawings.entities import Measure, Words, bounds
from sanidoc.render.drawings.paper import PAPERS


def drawings(folder):
    """By code."""
    results = json.loads(json_bytes(api.check(folder).results))
    return {
        drawing.about["codigo"]: drawing
        for name, spec in draft_plan(Folder(folder), Fingerprints()).documents.items()
        if name.startswith("doc_plano/")
        for drawing in compose(spec.data["request"], results[spec.subproject], None)
    }


def checksum_of_files(folder):
    files = (drawing.files(Stamp()) for drawing in drawings(Path(folder)).values())
    return checksum(b"".join(data for own in files for data in own.values()))


def dxf_of(drawing):
    return ezdxf.read(io.StringIO(drawing.files(Stamp())[".dxf"].decode("utf-8")))


def texts(document):
    return [entity.plain_text() for entity in document.modelspace().query("TEXT MTEXT")]


def lettering(entities):
    return [
        e.lettering() if isinstance(e, Measure) else e for e in entities if isinstance(e, Words | Measure)
    ]


def printed(drawing):
    return [words.text for words in lettering(drawing.entities(Stamp()))]


def _apart(one, other):
    """Two rectangles are apart when an edge of either separates them."""
    for box in (one, other):
        for edge in (box[1] - box[0], box[2] - box[1]):
            first, second = ([(corner / edge).real for corner in each] for each in (one, other))
            if max(first) <= min(second) or max(second) <= min(first):
                return True
    return False


def flaws(drawing, stamp=None):
    """Texts that overlap, labels left out, and whatever runs off the paper."""
    entities = drawing.entities(stamp or Stamp())
    boxes = [(words.text, words.corners()) for words in lettering(entities) if words.text]
    cells = {}
    for index, (_, corners) in enumerate(boxes):
        xs, ys = ([int(getattr(corner, axis) // 12) for corner in corners] for axis in ("real", "imag"))
        for cell in ((x, y) for x in range(min(xs), max(xs) + 1) for y in range(min(ys), max(ys) + 1)):
            cells.setdefault(cell, []).append(index)
    near = {pair for members in cells.values() for pair in combinations(members, 2)}
    found = [(boxes[a][0], boxes[b][0]) for a, b in near if not _apart(boxes[a][1], boxes[b][1])]
    found += [text for text, _ in boxes if "sin ubicar" in text]
    (left, bottom, right, top), (width, height) = bounds(entities), PAPERS[drawing.sheet.paper]
    return found + (["off the paper"] if min(left, bottom, width - right, height - top) < 4.9 else [])

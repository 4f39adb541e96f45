"""Lines, polylines and texts for an ezdxf document, with their tags already written.

They are nine in ten of a sheet's entities, and ezdxf validates and looks up each of their attributes twice, which
takes a tenth of a town's build. The tests hold these against what ezdxf itself writes.
"""

from collections.abc import Sequence

from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.lldxf.tagwriter import AbstractTagWriter

Point = tuple[float, float]


class Written(DXFGraphic):
    """ezdxf gives it its handle, its owner and its place in the file."""

    def __init__(self, kind: str, layer: str, tags: str) -> None:
        super().__init__()
        self._kind, self._layer, self._tags = kind, layer, tags

    def dxftype(self) -> str:
        return self._kind

    def export_dxf(self, tagwriter: AbstractTagWriter) -> None:
        head = f"  0\n{self._kind}\n  5\n{self.dxf.handle}\n330\n{self.dxf.owner}\n"
        tagwriter.write_str(f"{head}100\nAcDbEntity\n  8\n{self._layer}\n{self._tags}")


def _point(code: int, point: Point) -> str:
    x, y = point
    return f" {code}\n{float(x)}\n {code + 10}\n{float(y)}\n {code + 20}\n0.0\n"


def line(layer: str, start: Point, end: Point) -> Written:
    return Written("LINE", layer, f"100\nAcDbLine\n{_point(10, start)}{_point(11, end)}")


def polyline(layer: str, points: Sequence[Point], closed: bool) -> Written:
    vertices = "".join(f" 10\n{float(x)}\n 20\n{float(y)}\n" for x, y in points)
    return Written(
        "LWPOLYLINE", layer, f"100\nAcDbPolyline\n 90\n{len(points)}\n 70\n{int(closed)}\n{vertices}"
    )


def text(
    layer: str,
    words: str,
    *,
    style: str,
    start: Point,
    height: float,
    rotation: float,
    alignment: int,
    aligned_at: Point,
) -> Written:
    """An `alignment` of 0 is to the left, where `aligned_at` has no use."""
    one_line = words.replace("\n", "").replace("\r", "")
    tags = f"100\nAcDbText\n{_point(10, start)} 40\n{float(height)}\n  1\n{one_line}\n"
    if rotation:
        tags += f" 50\n{float(rotation)}\n"
    tags += f"  7\n{style}\n"
    if alignment:
        tags += f" 72\n{alignment}\n{_point(11, aligned_at)}"
    return Written("TEXT", layer, f"{tags}100\nAcDbText\n")

"""ISO sheets, their numbers, and panels laid out on as few of them as will do."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum

from sanidoc.render.drawings.canvas import NO_SCALE, Panel
from sanidoc.render.drawings.entities import Box

PAPERS = {"A3": (420, 297), "A2": (594, 420), "A1": (841, 594)}
LARGEST = "A1"
BINDING, MARGIN, COLUMN = 20, 10, 180  # the column on the right has the legend and the title block
_PADDING, _GAP = 6, 10

Page = list[tuple[Panel, Box]]


class Series(Enum):
    """Each kind of sheet has its own range of numbers, so that one more profile renumbers no detail."""

    GENERAL = range(1, 10)
    PLANS = range(10, 40)
    PROFILES = range(40, 70)
    TABLES = range(70, 80)
    STRUCTURES = range(80, 90)
    DETAILS = range(90, 100)

    def number(self, index: int) -> str:
        """
        >>> Series.GENERAL.number(0), Series.PLANS.number(29), Series.PLANS.number(30)
        ('01', '39', '110')
        """
        hundreds, place = divmod(index, len(self.value))
        return f"{100 * hundreds + self.value[place]:02}"


@dataclass
class DrawingSheet:
    """`places` move each panel onto the paper. A plan has a `world`: the coordinates of its panel's origin."""

    number: str
    title: str
    paper: str
    panels: list[Panel]
    places: list[tuple[float, float]]
    notes: Sequence[str] = ()
    world: tuple[float, float] | None = None
    key: dict[str, Box] = field(default_factory=dict)  # this plan and those around it, by number

    @property
    def scale(self) -> int:
        """That of its first view to scale; 1:1000 leaves a sheet with none in paper units."""
        return next((panel.scale for panel in self.panels if panel.scale), 1000)

    @property
    def scale_text(self) -> str:
        texts = {panel.scale_text for panel in self.panels if panel.scale_text}
        return "Indicadas" if len(texts) > 1 else texts.pop() if texts else NO_SCALE


def drawing_area(paper: str) -> Box:
    width, height = PAPERS[paper]
    return (
        BINDING + _PADDING,
        MARGIN + _PADDING,
        width - MARGIN - COLUMN - _PADDING,
        height - MARGIN - _PADDING,
    )


def room_on(paper: str) -> tuple[float, float]:
    left, bottom, right, top = drawing_area(paper)
    return right - left, top - bottom


def _spot(taken: Sequence[Box], size: tuple[float, float], area: Box, ceiling: float) -> Box | None:
    """The highest, then leftmost, free place against the border or another panel."""
    lefts = sorted({area[0], *(box[2] + _GAP for box in taken)})
    for top in sorted({area[3], *(box[1] - _GAP for box in taken)}, reverse=True):
        for left in lefts:
            right, bottom, gap = left + size[0], top - size[1], _GAP - 0.01
            clear = (
                left >= box[2] + gap or right <= box[0] - gap or bottom >= box[3] + gap or top <= box[1] - gap
                for box in taken
            )
            if top <= ceiling and right <= area[2] and bottom >= area[1] and all(clear):
                return left, bottom, right, top
    return None


def _pages(panels: Iterable[Panel], paper: str) -> list[Page]:
    """A panel too large for the paper has a page to itself."""
    pages: list[Page] = []
    area, last = drawing_area(paper), 0
    for panel in panels:
        first = last if panel.continues else max(0, len(pages) - 3)
        for index, page in enumerate([*pages[first:], []], first):
            ceiling = page[-1][1][3] if page and panel.continues and index == last else area[3]
            if box := _spot([box for _, box in page], panel.extent, area, ceiling):
                pages += [] if page else [page]
                page.append((panel, box))
                last = index
                break
        else:
            (width, height), last = panel.extent, len(pages)
            pages.append([(panel, (area[0], area[3] - height, area[0] + width, area[3]))])
    return pages


def _smallest(page: Page) -> tuple[str, Page]:
    """A page of the largest paper, moved to the smallest that takes it."""
    for paper in PAPERS:
        pages = _pages([panel for panel, _ in page], paper)
        if len(pages) == 1 and all(
            _spot([], panel.extent, drawing_area(paper), math.inf) for panel, _ in page
        ):
            return paper, pages[0]
    return LARGEST, page


def laid_out(
    series: Series, title: str, panels: Sequence[Panel], notes: Sequence[str] = ()
) -> Iterator[DrawingSheet]:
    for index, page in enumerate(_pages(panels, LARGEST)):
        paper, boxes = _smallest(page)
        _, bottom, right, _ = drawing_area(paper)
        spare_x = max(0, right - max(box[2] for _, box in boxes)) / 2
        spare_y = max(0, min(box[1] for _, box in boxes) - bottom) / 2
        places = [
            (box[0] - panel.ends[0] + spare_x, box[1] - panel.ends[1] - spare_y) for panel, box in boxes
        ]
        name = f"{title}, hoja {index + 1}" if index else title
        yield DrawingSheet(series.number(index), name, paper, [panel for panel, _ in boxes], places, notes)

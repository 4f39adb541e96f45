"""The entities that we write ourselves are, to the byte, those that ezdxf writes."""

import io

import ezdxf
import pytest

from sanidoc.render.drawings import dxf_tags

START, END, THIRD = (345678.12345, 6384300.5), (-2, 0.00001), (7.25, 3.0)
LAYER = {"layer": "TUBERÍA"}
WORDS = {"style": "NEGRITA", "height": 0.0018}


def entities_after(drawing):
    document, stream = ezdxf.new("R2010"), io.StringIO()
    drawing(document.modelspace())
    document.write(stream)
    return stream.getvalue().partition("ENTITIES\n")[2].partition("ENDSEC")[0]


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (dxf_tags.line("TUBERÍA", START, END), lambda space: space.add_line(START, END, LAYER)),
        (
            dxf_tags.polyline("TUBERÍA", [START, END, THIRD], False),
            lambda space: space.add_lwpolyline([START, END, THIRD], "xy", dxfattribs=LAYER),
        ),
        (
            dxf_tags.polyline("TUBERÍA", [START, END, THIRD], True),
            lambda space: space.add_lwpolyline([START, END, THIRD], "xy", close=True, dxfattribs=LAYER),
        ),
        (
            dxf_tags.text(
                "TUBERÍA", "Ø 1\r\n10", start=START, rotation=0, alignment=0, aligned_at=END, **WORDS
            ),
            lambda space: space.new_entity("TEXT", LAYER | WORDS | {"text": "Ø 1\r\n10", "insert": START}),
        ),
        (
            dxf_tags.text("TUBERÍA", "C-1", start=START, rotation=-35, alignment=2, aligned_at=END, **WORDS),
            lambda space: space.new_entity(
                "TEXT",
                LAYER
                | WORDS
                | {"text": "C-1", "insert": START, "rotation": -35, "halign": 2, "align_point": END},
            ),
        ),
    ],
)
def test_an_entity_is_written_as_ezdxf_writes_it(ours, theirs):
    written = entities_after(lambda space: space.add_entity(ours))
    assert "TUBERÍA" in written and written == entities_after(theirs)

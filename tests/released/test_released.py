"""Nothing that release 1 offered to programs and templates has been renamed or removed."""

from pathlib import Path

import pytest

from sanidoc import api
from sanidoc.render.figures import figure_named

from released.surface import surface
from support import ROOT, read_json

RELEASE_1 = read_json(Path(__file__).parent / "release_1.json")


@pytest.mark.slow
def test_every_released_name_is_still_there(tmp_path):
    lost = {part: sorted(set(RELEASE_1[part]) - set(names)) for part, names in surface(tmp_path).items()}
    assert {part: names for part, names in lost.items() if names} == {}


def test_every_released_figure_is_still_there():
    assert all(callable(figure_named(name)) for name in RELEASE_1["figures"])


def test_a_table_keeps_the_released_order_of_its_columns():
    table = api.check(ROOT / "config" / "huechupin").table("AP", "network", "tramos")
    assert list(table.columns[:5]) == ["tramo", "desde", "hasta", "zona", "agua"]

"""No input is accepted and ignored."""

from pathlib import Path

import pytest

from sanidoc import kinds
from sanidoc.reading.fields import shapes
from sanidoc.reading.project import Project, Subproject

from keys.exceptions import excused
from keys.walk import keys_without_effect, read, records

pytestmark = pytest.mark.slow

PROJECTS = sorted((Path(__file__).parent / "projects").glob("*.yaml"))


@pytest.mark.parametrize("source", PROJECTS, ids=lambda path: path.stem)
def test_changing_any_key_moves_a_result_or_raises_a_finding(source, tmp_path):
    assert keys_without_effect(source, tmp_path) == []


def models_of(model):
    yield model
    for shape in shapes(model).values():
        while shape.item:
            shape = shape.item
        if shape.is_model and shape.kind is not Subproject:
            yield from models_of(shape.kind)


def test_the_projects_of_the_walk_cover_the_whole_schema(tmp_path):
    tops = [Project, *(kinds.kind(name).model for name in kinds.names())]
    schema = {model for top in tops for model in models_of(top)}
    walked = {type(model) for source in PROJECTS for _, model in records(read(source, tmp_path))}
    assert sorted(model.__name__ for model in schema - walked if not excused("", model, "*")) == []

"""A project that looks valid but is odd is refused with a message, or else gives every document."""

import random

import pytest

from sanidoc import api

from oddities import BUILDINGS, TOWNS, Change, base, changed, changes, criteria_changes, write
from support import problems

pytestmark = pytest.mark.slow


def documents_or_refusal(folder):
    try:
        assert api.status(folder, folder / "out")["documentos"]
    except api.InputError as error:
        assert all(problem.message and ".j2" not in str(problem) for problem in error.problems)


@pytest.mark.parametrize("name", [*TOWNS, *BUILDINGS])
def test_a_seeded_sample_of_odd_changes(name, tmp_path):
    project, data = base(name, tmp_path)
    in_design = [change for change in changes(project, data) if change.path[0] == "subproyectos"]
    seeded = random.Random(name)
    sample = seeded.sample(in_design, 4 if name in TOWNS else 1)
    for change in [*sample, seeded.choice(criteria_changes(write(tmp_path, data)))]:
        print(change)  # shown only on failure
        documents_or_refusal(write(tmp_path, changed(data, change)))


@pytest.mark.parametrize(
    ("name", "path", "value", "cause"),
    [
        ("planta", ("proyecto", "pais"), "Perú", "País desconocido"),
        ("planta", ("subproyectos", 0, "impulsion", "perfil"), [{"distancia_m": 0, "terreno_m": 9}], "al menos 2"),
        ("colector", ("criterios", "deflexion_max_pct"), 0, "no puede valer 0"),
    ],
)  # fmt: skip
def test_an_odd_change_is_refused_with_its_cause(tmp_path, name, path, value, cause):
    write(tmp_path, changed(base(name, tmp_path)[1], Change(path, value)))
    assert cause in problems(tmp_path)[0]


def test_a_negligible_flow_still_gets_a_drain(tmp_path):
    trickle = Change(("subproyectos", 0, "demanda", "usos", 0, "dotacion_l_dia"), 1e-9)
    write(tmp_path, changed(base("casa_rural", tmp_path)[1], trickle))
    assert api.check(tmp_path).results["AS"]["drains"]["tablas"]

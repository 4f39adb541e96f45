"""A sewer whose only passing falls lie between whole centimetres. The data are invented."""

import pytest

from sanidoc import api

from sewage_support import calculated, failed, network, reach, write
from support import text_of
from town_paper import cells, slope_for

PEOPLE, STEADY, LENGTH = 3700, 3.36, 90.5
MEAN = PEOPLE * 189 * 0.8 / 86400
PEAK = (1 + 14 / (4 + (PEOPLE / 1000) ** 0.5)) * MEAN


def town(length):
    reaches = [
        reach("A", "B", 90, viviendas=4),
        reach("B", "C", length, habitantes=PEOPLE - 20, q_directo_l_s=STEADY),
    ]
    return network(
        {"A": 11, "B": 10, "C": 9}, reaches, demanda={"dotacion_l_hab_dia": 189}, diametros_mm=[200]
    )


def window(length):
    """From the fall that carries the peak at h/D 0.7, to the one at which the least flow still gives 0.3."""
    return length * slope_for(PEAK + STEADY, 184.6, 0.7), length * slope_for(
        0.6 * (MEAN + STEADY), 184.6, 0.3
    )


def test_it_is_laid_to_the_millimetre_and_passes(tmp_path):
    least, most = window(LENGTH)
    assert int(100 * least) == int(100 * most) and most - least > 0.001
    sewer = calculated(tmp_path, town(LENGTH))["AS"]["sewer"]
    first, second = sewer["tablas"]["tramos"]
    assert not failed(sewer)
    assert least <= second["radier_inicial_m"] - second["radier_final_m"] <= most
    assert cells(first, "radier_inicial_m radier_final_m") == [9.2, 8.2]
    assert cells(sewer["valores"], "al_milimetro ultimo_recurso") == [True, False]


@pytest.mark.slow
def test_the_documents_print_its_millimetres(tmp_path):
    folder = write(tmp_path / "in", town(LENGTH))
    row = api.check(folder).results["AS"]["sewer"]["tablas"]["tramos"][1]
    api.build(folder, tmp_path / "out", cores=1)
    out = tmp_path / "out" / "AS"
    annex = " ".join(text_of(path) for path in out.rglob("*.docx"))
    drawings = " ".join(path.read_text(encoding="utf-8", errors="replace") for path in out.rglob("*.dxf"))
    assert "se fijaron al milímetro" in annex
    for level in cells(row, "radier_inicial_m radier_final_m"):
        printed = f"{level:.3f}".replace(".", ",")
        assert printed in annex and printed in drawings

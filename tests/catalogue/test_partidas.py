from sanidoc.catalogue import partidas, phases, resources
from sanidoc.reading.sections.schedule import PhaseName


def test_the_catalogue_is_whole():
    assert tuple(phases()) == PhaseName.__args__
    for key, partida in partidas().items():
        assert {"alcance", "ejecucion", "ensayos", "medicion"} <= partida.clausula.keys(), key
        assert all(line.recurso in resources() for line in partida.analisis), key

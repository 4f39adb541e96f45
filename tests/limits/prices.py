from buildings import reach, water
from limits.edge import Edge

HOUSE = water([reach("A", "B", artefacto="WC")])


def with_uf(pesos):
    return [HOUSE], {"presupuesto": {"valor_uf": pesos}}


def with_wage(pesos):
    """The illustrative wage is 50,000 pesos a day."""
    return [HOUSE], {"presupuesto": {"precios": [{"codigo": "gasfiter", "precio": pesos}]}}


def with_own_item(pesos):
    """Every calculated partida is free but the toilet, at 100,000 pesos."""
    item = {"codigo": "caseta", "descripcion": "Caseta", "unidad": "gl", "cantidad": 1, "precio": pesos}
    prices = [{"codigo": "partida.artefacto.inodoro", "precio": 100_000}]
    return [HOUSE | {"partidas": [item]}], {"presupuesto": {"precios": prices, "precios_ilustrativos": False}}


EDGES = [
    Edge("valor_uf_min", with_uf, 15_000, 14_990, 15_000),
    Edge("valor_uf_max", with_uf, 100_000, 100_100, 100_000),
    Edge("precio_desvio_max", with_wage, 1_500_000, 1_510_000, 30),
    Edge("precio_desvio_max", with_wage, 1_670, 1_660, 30),
    Edge("partida_propia_desmesurada", with_own_item, 10_000_000, 10_010_000, 100),
]

"""The three cases as files that EPANET opens."""

from sanidoc.calculation.results import Export
from sanidoc.calculation.sheet import Sheet
from sanidoc.systems.town_water.network.cases import static_case
from sanidoc.systems.town_water.network.fire import with_fire
from sanidoc.systems.town_water.network.layout import Layout, NetworkInputs
from sanidoc.systems.town_water.network.model_text import Case, model_text
from sanidoc.systems.town_water.results.network import TownNetworkResult


def run(inputs: NetworkInputs, sheet: Sheet) -> Export:
    network = sheet.upstream.of("network", TownNetworkResult)
    values = network.valores
    reaches = network.tablas.tramos
    nodes = network.tablas.nudos
    layout = Layout(inputs.red, [row.d_interior_mm for row in reaches], [row.rugosidad for row in reaches])
    cases = [
        static_case(
            inputs.red,
            {row.tramo: row.altura_m for row in network.tablas.bombas},
            values.goteo_estatico_l_s,
        ),
        Case("max_horario", [row.q_max_horario_l_s for row in nodes]),
    ]
    if hydrants := [layout.index[name] for name in values.grifos_exportados or ()]:
        cases.append(with_fire([row.q_max_diario_l_s for row in nodes], hydrants, values.q_grifo_l_s))
    return Export(
        archivos={f"epanet/{case.name}.inp": model_text(layout, case, published=True) for case in cases}
    )

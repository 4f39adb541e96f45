"""The hose reels' reach and greatest pressure, and the dry riser. RIDAA, art. 53."""

from collections.abc import Mapping

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Pipe
from sanidoc.core.spanish import number
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.systems.building_water.inputs.fire import DRY_RISER_MATERIAL, DryRiser
from sanidoc.systems.building_water.inputs.pipes import Method, Run
from sanidoc.systems.building_water.network.inputs import SupplyInputs
from sanidoc.systems.building_water.network.losses import Losses, trace_losses
from sanidoc.systems.building_water.network.pressures import REQUIRED_HEAD
from sanidoc.systems.building_water.network.ratings import Loaded, class_checks, proof_pressure
from sanidoc.systems.building_water.results.block import DryRiserRow
from sanidoc.systems.building_water.results.demand import DemandResult
from sanidoc.systems.building_water.results.network import SupplyReachRow
from sanidoc.systems.buildings.storeys import LOWEST_STOREY_M, STOREY_M

_DRY = "Red seca"


def check_hose_reels(sheet: Sheet, inputs: SupplyInputs, rows: Mapping[str, SupplyReachRow]) -> None:
    hoses = [row for row in sheet.earlier("demand", DemandResult).tablas.nudos if row.incendio]
    if not hoses:
        return
    for node in dict.fromkeys(row.nudo for row in hoses if row.nudo):
        advice = "Agregue una válvula reductora, con «reductora_mca»."
        sheet.check("presion_max_red_humeda_mca", node, rows[node].presion_estatica_mca, advice)
    if inputs.alcance_red_humeda_m or sheet.applies("red_humeda_desde_pisos"):
        _check_reach(sheet, "alcance_red_humeda_m", "Red húmeda", inputs.alcance_red_humeda_m)


def _check_reach(sheet: Sheet, rule: str, network: str, distance_m: float | None) -> None:
    if distance_m:
        sheet.check(rule, network, distance_m, "Agregue bocas, o acérquelas al punto más alejado.")
    else:
        sheet.not_checked(
            rule,
            what=f"que todo punto quede a {number(sheet.criterion(rule))} m o menos de una boca de {network.lower()}",
            because="no se informó la distancia al más alejado",
        )


def design_dry_riser(sheet: Sheet, inputs: SupplyInputs, riser: DryRiser) -> DryRiserRow:
    """The whole flow goes to the highest outlet. A blank size is the least that the stated pressure allows."""
    part = sheet.part("red_seca", _DRY)
    flow_l_s = sheet.criterion("red_seca_caudal_l_s")
    at_outlet = sheet.criterion("red_seca_presion_mca")
    share = sheet.criterion("red_seca_singulares_pct") if riser.k is None else None
    run = Run(largo_m=riser.largo_m, k=riser.k, singulares_pct=share)
    losses = Losses(sheet, Method(friccion="darcy_colebrook"))
    listed = PipeCatalogue(pipe.size() for pipe in inputs.tuberias).sizes(DRY_RISER_MATERIAL)
    sizes = [size for size in listed if size.dn_mm == riser.dn_mm]
    sizes = (
        sizes or [size for size in listed if size.dn_mm >= sheet.criterion("red_seca_dn_mm")] or listed[-1:]
    )
    available = riser.presion_entrada_mca
    for size in sizes:
        lost = losses.of(run, size, 60 * flow_l_s)
        if not available or at_outlet + lost.h_tuberia_m + riser.altura_m <= available:
            break
    trace_losses(part, "", lost)
    needed = part.solve(
        "presion_necesaria_mca",
        REQUIRED_HEAD,
        p_min=at_outlet,
        Sigma_h=lost.h_tuberia_m,
        Delta_z=riser.altura_m,
    )
    floors = sheet.earlier("demand", DemandResult).valores.pisos
    storeys = floors + riser.subterraneos
    at_its_foot = Loaded(_DRY, size, max(needed, available or 0.0) + riser.subterraneos * STOREY_M)
    sheet.record(_DRY, *class_checks(sheet, at_its_foot))
    row = DryRiserRow(
        clave=part.key,
        dn_mm=size.dn_mm,
        d_interior_mm=size.d_interior_mm,
        cantidad=riser.cantidad,
        altura_m=riser.altura_m,
        pisos=floors,
        subterraneos=riser.subterraneos,
        prueba_mca=proof_pressure(sheet, at_its_foot),
        largo_total_m=riser.largo_m + riser.largo_ramales_m,
        caudal_l_s=flow_l_s,
        perdidas_m=lost.h_tuberia_m,
        presion_necesaria_mca=needed,
        entradas=riser.entradas or round(sheet.criterion("red_seca_entradas")),
        salidas=riser.salidas or storeys,
    )
    _check_dry_riser(sheet, riser, row, storeys)
    _doubt_height(sheet, inputs, row)
    sheet.works += [
        Pipe("tuberia_red_seca", _DRY, size, row.cantidad * row.largo_total_m),
        Item("entrada_red_seca", _DRY, row.cantidad * row.entradas),
        Item("salida_red_seca", _DRY, row.cantidad * row.salidas),
        Item("valvulas_red_seca", _DRY, row.cantidad),
    ]
    return row


def _doubt_height(sheet: Sheet, inputs: SupplyInputs, row: DryRiserRow) -> None:
    """By the count of storeys, and by the network's highest tap, which is within a storey of its floor."""
    tapped = {tap.nudo for tap in sheet.earlier("demand", DemandResult).tablas.nudos}
    heights = [
        reach.cota_m - inputs.laderas_m.get(reach.hasta, inputs.cota_terreno_m)
        for reach in inputs.tramos
        if reach.hasta in tapped or reach.qi_l_min
    ]
    lowest_m = max((row.pisos - 1) * LOWEST_STOREY_M, max(heights, default=0.0) - LOWEST_STOREY_M)
    if row.altura_m < lowest_m:
        sheet.warn(
            "red_seca_altura",
            f"La red seca sube {number(row.altura_m)} m, y el último piso está al menos a {number(lowest_m, 1)} m del "
            "primero. Debe confirmarse su altura, de la que depende la presión en la entrada.",
        )


def _check_dry_riser(sheet: Sheet, riser: DryRiser, row: DryRiserRow, storeys: int) -> None:
    sheet.check("red_seca_dn_mm", _DRY, row.dn_mm, "Aumente su diámetro.")
    sheet.check("red_seca_entradas", _DRY, row.entradas, "Agregue bocas de entrada.")
    _check_reach(sheet, "alcance_red_seca_m", _DRY, riser.distancia_max_m)
    sheet.record(
        _DRY,
        Check(
            rule="red_seca_salidas",
            description="Bocas de salida de la red seca, una por piso y subterráneo",
            value=row.salidas,
            at_least=storeys,
            source="RIDAA, art. 53 b",
            decimals=0,
            note="Agregue bocas de salida.",
        ),
    )
    if riser.presion_entrada_mca:
        sheet.record(
            _DRY,
            Check(
                rule="red_seca_presion",
                description="Presión disponible en la entrada de la red seca",
                value=riser.presion_entrada_mca,
                at_least=row.presion_necesaria_mca,
                unit="mca",
                source="RIDAA, art. 53 b",
                note="Aumente su diámetro, o acuerde con Bomberos una presión mayor.",
            ),
        )
    else:
        sheet.not_checked(
            "red_seca_presion",
            what=f"que Bomberos pueda dar {number(row.presion_necesaria_mca, 1)} mca en la entrada de la red seca",
            because="no se informó la presión de su carro",
        )

"""The water supply of a building or a site."""

import math

from sanidoc.calculation.step import Step
from sanidoc.catalogue.analysis import costs
from sanidoc.catalogue.pipes import cost_per_metre
from sanidoc.catalogue.prices import PriceList
from sanidoc.core.spanish import fold, natural_order, number
from sanidoc.costing.quantities.earthworks import sites
from sanidoc.kinds import Kind
from sanidoc.kinds.alternatives import with_alternatives
from sanidoc.norms.buildings import building_norm
from sanidoc.reading.project import Project
from sanidoc.systems.building_water import demand, tanks
from sanidoc.systems.building_water.demand_inputs import (
    BuildingDemandInputs,
    Lump,
    Metered,
    Outlet,
    Store,
    WellFlow,
)
from sanidoc.systems.building_water.duties import Building
from sanidoc.systems.building_water.inputs import BuildingWater
from sanidoc.systems.building_water.inputs.equipment import Pump, Tank
from sanidoc.systems.building_water.inputs.joined_tanks import joined, tank_groups
from sanidoc.systems.building_water.inputs.layout import (
    SupplyLayout,
    ground_level,
    layout,
    sloping_grounds,
    storeys,
    storeys_by_levels,
    tanks_of_the_well,
)
from sanidoc.systems.building_water.inputs.review import tank_feeders
from sanidoc.systems.building_water.inputs.supply import WaterSupply
from sanidoc.systems.building_water.network.design import design_network
from sanidoc.systems.building_water.network.inputs import Inlet, Pumping, SupplyInputs, Zone, cost_key
from sanidoc.systems.building_water.pumps.curves import whole_curve
from sanidoc.systems.building_water.pumps.design import design_pumps
from sanidoc.systems.building_water.pumps.inputs import PumpInputs, PumpSet
from sanidoc.systems.building_water.pumps.plant import Basin
from sanidoc.systems.building_water.storage import StorageInputs
from sanidoc.systems.building_water.tank_shares import tanks_without_occupants

_DWELLINGS = ("departamento", "vivienda", "condominio")


def design(typed: BuildingWater, project: Project) -> list[Step]:
    by_name = {
        group: sorted(getattr(typed, group), key=lambda row: natural_order(row.nombre))
        for group in ("estanques", "elevaciones", "artefactos_propios")
    }
    typed = typed.model_copy(update=by_name)
    sub = joined(typed)
    built = layout(sub)
    ground = ground_level(sub)
    needs = _demand(sub, project.country, built)
    if sub.is_demand_only:
        return [Step("demand", demand.run, needs)]
    steps = [
        Step("demand", demand.run, needs),
        Step("network", design_network, _network(sub, project, built, ground), ("demand",)),
    ]
    if sub.bomba or sub.cloracion or sub.elevaciones or sub.has_well_pump() or sub.fuente.is_described_well:
        steps.append(Step("pumps", design_pumps, _pumps(sub, project, built), ("demand", "network")))
    if sub.estanques:
        digging = sites(sub.terreno)
        storage = StorageInputs(
            estanques=sub.estanques,
            comunicados={group[0].nombre: group for group in tank_groups(typed) if len(group) > 1},
            cota_terreno_m=ground,
            napas_m={
                tank.nombre: depth
                for tank in typed.estanques
                if (depth := digging.get(tank.nombre, digging[None]).water_table_m) is not None
            },
            desde_red_publica=sub.fuente.tipo == "red_publica",
            hospital=sub.demanda.is_hospital(),
            de_reunion=sub.demanda.is_assembly(project.country) and not sub.demanda.is_hospital(),
            pisos=storeys(sub, built),
            nudo_fuente=sub.fuente.nudo,
            sin_ocupantes=tanks_without_occupants(needs, project.country),
        )
        steps.append(Step("tanks", tanks.run, storage, tuple(step.result for step in steps)))
    return steps


def _demand(sub: WaterSupply, country: str, built: SupplyLayout) -> BuildingDemandInputs:
    of_zone = {node: tank.nombre for node, tank in sub.tank_outlets().items()}
    tank_of = {node: of_zone.get(zone) for node, zone in built.zone.items()}
    feeders = tank_feeders(sub, built)
    stated = built.under_stated_flows()
    heated: set[str] = set()
    for node, reach in built.reaches.items():
        if reach.calefon or reach.desde in heated:
            heated.add(node)
    return BuildingDemandInputs(
        demanda=sub.demanda,
        artefactos=[
            Outlet(
                **vars(row),
                estanque=tank_of.get(row.nudo or row.nudo_caliente or ""),
                caudal_indicado=row.nudo in stated or row.nudo_caliente in stated,
                tras_calefon=row.nudo in heated,
            )
            for row in built.fixtures
        ],
        propios=sub.artefactos_propios,
        concentrados=[
            Lump(nudo=node, carga=load, estanque=tank_of[node]) for node, load in built.lumps().items()
        ],
        estanques=[
            Store(
                nombre=tank.nombre,
                alimentador=feeders[tank.nombre],
                por_flotador=bool(tank.entrada),
                por_pozo=sub.has_well_pump() and tank is sub.source_tank(),
                consumo_l_dia=tank.consumo_l_dia,
                llenado_h=tank.llenado_h,
            )
            for tank in sub.estanques
        ],
        remarcadores=_metered(sub, built),
        pozo=WellFlow(
            estanques=tanks_of_the_well(sub, built),
            adoptado_l_s=sub.fuente.bomba.caudal_l_s if sub.fuente.bomba else None,
            maximo_l_s=sub.fuente.allowed_l_s,
        ),
        edificio=Building(
            pisos=sub.demanda.pisos,
            pisos_por_cotas=storeys_by_levels(sub, built) or 1,
            cotas_m={row.nudo: built.reaches[row.nudo].cota_m for row in built.fixtures if row.nudo},
            de_reunion=sub.demanda.is_assembly(country),
            uso_de_reunion=sub.demanda.may_be_assembly(country),
            hospital=sub.demanda.is_hospital(),
            sin_red=sub.is_demand_only,
            con_red_seca=sub.red_seca is not None,
            con_estanques=bool(sub.estanques),
            estanque_ajeno=sub.fuente.tipo == "estanque",
        ),
        bocas_a_la_vez=sub.red_humeda.simultaneas if sub.red_humeda else 1,
        calefones=sum(reach.calefon for reach in built.reaches.values()),
    )


def _metered(sub: WaterSupply, built: SupplyLayout) -> list[Metered]:
    meters_above: dict[str, list[str]] = {}
    beyond: dict[str, list[str]] = {}
    for node, reach in built.reaches.items():
        meters_above[node] = meters_above.get(reach.desde, []) + [node] * reach.has_sub_meter
        for meter in meters_above[node]:
            beyond.setdefault(meter, []).append(node)
    return [
        Metered(
            nudo=meter,
            nudos=nodes,
            estanques=[tank.nombre for tank in sub.estanques if tank.entrada in nodes],
        )
        for meter, nodes in beyond.items()
    ]


def _network(sub: WaterSupply, project: Project, built: SupplyLayout, ground_m: float) -> SupplyInputs:
    return SupplyInputs(
        zonas=[_zone(sub, root) for root in sub.roots()],
        tramos=list(built.reaches.values()),
        cota_terreno_m=ground_m,
        terreno_en_la_matriz=sub.red.cota_terreno_m is None and sub.fuente.tipo == "red_publica",
        laderas_m=sloping_grounds(sub, built),
        metodo=sub.red.method(),
        tuberias=project.tuberias,
        medidor=sub.medidor,
        desde_red_publica=sub.fuente.tipo == "red_publica",
        pozo_sin_nivel=sub.needs_well_pump() and not sub.has_well_pump(),
        pozo_sin_cloro=sub.fuente.tipo == "pozo" and sub.cloracion is None,
        de_viviendas=any(word in fold(use.uso) for use in sub.demanda.usos for word in _DWELLINGS),
        alcance_red_humeda_m=sub.red_humeda.distancia_max_m if sub.red_humeda else None,
        red_seca=sub.red_seca,
        solo_formula=sub.red.caudal_solo_por_formula,
        flotadores=[
            Inlet(nudo=tank.entrada, estanque=tank.nombre, perdida_mca=tank.perdida_flotador_mca)
            for tank in sub.estanques
            if tank.entrada
        ],
        costos=_candidate_costs(sub, project, built),
    )


def _pumped_zone(sub: WaterSupply, root: str, pump: Pump) -> Zone:
    source = sub.fuente
    tank = sub.tank_of(pump)
    vessel = sub.vessel_of(pump)
    level = tank.cota_fondo_m if tank and root != source.nudo else source.cota_m
    if tank and pump.cota_m is not None:
        level = pump.cota_m
    curve = whole_curve(pump.curva, pump.en_servicio)
    deepest = source.level_at(curve[-1].caudal_l_s if curve else math.inf)
    return Zone(
        nudo=root,
        cota_m=level,
        bombeo=Pumping(
            aspiracion_m=level - tank.cota_fondo_m if tank else deepest,
            variacion_m=tank.altura_util_m if tank else max(0.0, deepest - source.rest_level_m),
            curva=curve,
            variable=pump.variador,
        ),
        presion_mca=pump.presion_mca or (source.presion_mca if root == source.nudo else None),
        con_agua_muerta=tank is not None and (level > tank.cota_fondo_m or _keeps_dead_water(sub, tank)),
        con_bomba=True,
        elevada=True,
        hidroneumatico=bool(vessel),
        presion_parada_mca=vessel.presion_parada_mca if vessel else None,
    )


def _keeps_dead_water(sub: WaterSupply, tank: Tank) -> bool:
    """Whether a lift, or a set over its floor, draws from it."""
    levels = [pump.cota_m for pump in sub.sets if sub.tank_of(pump) is tank and pump.cota_m is not None]
    lifted_from = any(lift.desde == tank.nombre for lift in sub.elevaciones)
    return lifted_from or any(level > tank.cota_fondo_m for level in levels)


def _zone(sub: WaterSupply, root: str) -> Zone:
    if pump := sub.set_at(root):
        return _pumped_zone(sub, root, pump)
    source = sub.fuente
    tank = sub.tank_outlets().get(root)
    if tank:
        lifted = sub.has_well_pump() or any(lift.hasta == tank.nombre for lift in sub.elevaciones)
        return Zone(
            nudo=root,
            cota_m=tank.cota_fondo_m,
            presion_mca=0,
            estanque=tank.nombre,
            altura_util_m=tank.altura_util_m,
            con_agua_muerta=_keeps_dead_water(sub, tank),
            elevada=lifted or bool(sub.sets and tank.entrada),
        )
    from_the_well = Pumping(
        aspiracion_m=source.pumping_level_m or 0,
        variacion_m=source.recovery_m,
        curva=whole_curve(source.bomba.curva) if source.bomba else [],
    )
    return Zone(
        nudo=root,
        cota_m=source.cota_m,
        presion_mca=source.presion_mca,
        tras_medidor=source.presion_en == "medidor",
        elevada=sub.has_well_pump(),
        bombeo=from_the_well if sub.has_well_pump() else None,
    )


def _candidate_costs(sub: WaterSupply, project: Project, built: SupplyLayout) -> dict[str, float | None]:
    """Prices reach the network only where it has something to size. A hot pipe ranks as a cold one does."""
    prices = PriceList(project.presupuesto, project.country)
    catalogue = project.pipes()
    materials = sorted({str(reach.material) for reach in built.reaches.values() if reach.dn_mm is None})
    found = {
        cost_key(size.material, size.dn_mm): cost_per_metre(prices, "tuberia_agua_domiciliaria", size)
        for material in materials
        for size in catalogue.sizes(material)
    }
    blank_sub_meter = any(reach.remarcador and not reach.remarcador_mm for reach in built.reaches.values())
    if blank_sub_meter or (sub.medidor and sub.medidor.dn_mm is None):
        for dn in (size.dn_mm for size in building_norm(project.country).medidores.filas):
            lines = costs(prices, "medidor_domiciliario", f"{number(dn)} mm", dn)
            found[cost_key("medidor", dn)] = float(sum(line.total or 0 for line in lines))
    return found


def _pumps(sub: WaterSupply, project: Project, built: SupplyLayout) -> PumpInputs:
    sets = [
        PumpSet(
            nombre=sub.name_of(pump),
            nudo=sub.root_of(pump),
            bomba=pump,
            hidroneumatico=sub.vessel_of(pump),
            aspira_de=tank.nombre if (tank := sub.tank_of(pump)) else None,
        )
        for pump in sub.sets
    ]
    from_main = bool(sets) and sub.fuente.tipo == "red_publica"
    known_level = sub.fuente.pumping_level_m is not None or from_main
    with_pipes = bool(sub.elevaciones or known_level or any(s.aspira_de or s.bomba.succion for s in sets))
    stores = tanks_of_the_well(sub, built)
    contact = stores[0] if len(stores) == 1 and sub.cloracion and sub.cloracion.contacto_en_estanque else None
    filled = sub.source_tank()
    levels = [lift.cota_m for lift in sub.elevaciones]
    levels += [zone.cota_m for root in sub.roots() if (zone := _zone(sub, root)).con_bomba]
    return PumpInputs(
        fuente=sub.fuente,
        equipos=sets,
        cloracion=sub.cloracion,
        contacto_en=contact,
        salidas_del_contacto=[node for node, tank in sub.tank_outlets().items() if tank.nombre == contact],
        bomba_de_pozo=sub.has_well_pump(),
        pozo_llena=filled.nombre if filled else None,
        elevaciones=sub.elevaciones,
        estanques={
            t.nombre: Basin(cota_fondo_m=t.cota_fondo_m, altura_util_m=t.altura_util_m, rebose_mm=t.rebose_mm)
            for t in sub.estanques
        },
        metodo=sub.red.method(),
        material=sub.red.material,
        tuberias=project.tuberias if with_pipes else [],
        altitud_m=project.proyecto.altitud_m if with_pipes else None,
        cota_bombas_m=max(levels) if levels and with_pipes else None,
        sin_reserva=sub.demanda.hunter_category(project.country) == "unifamiliar",
    )


KINDS = {"agua_domiciliaria": Kind(BuildingWater, with_alternatives(design))}

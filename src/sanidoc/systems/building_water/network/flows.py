"""Design flows from the fixtures up, so that no reach carries less than one that it feeds."""

from dataclasses import dataclass, field, replace

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.systems.building_water.network.batteries import ROUNDING, Running
from sanidoc.systems.building_water.results.demand import DemandResult
from sanidoc.systems.buildings.probable_flow import HUNTER_MOST_UNITS, FixtureLoad


@dataclass
class Served:
    """All that lies beyond a reach. A battery is a branch whose stated flow is more than its probable one."""

    load: FixtureLoad = field(default_factory=FixtureLoad)
    outside_batteries: FixtureLoad = field(default_factory=FixtureLoad)
    batteries_l_min: float = 0.0
    largest_branch_l_min: float = 0.0
    drawn_l_min: float = 0.0  # once settled; what fills tanks is apart

    def add(self, load: FixtureLoad) -> None:
        self.load += load
        self.outside_batteries += load

    def join(self, branch: "Served") -> None:
        self.load += branch.load
        self.outside_batteries += branch.outside_batteries
        self.batteries_l_min += branch.batteries_l_min
        self.largest_branch_l_min = max(self.largest_branch_l_min, branch.drawn_l_min)

    @property
    def flow_l_min(self) -> float:
        return self.drawn_l_min + self.load.filling_l_min


class ReachFlows:
    """Settles each reach after those that it feeds, and then reports what it found."""

    def __init__(self, sheet: Sheet, formula_only: bool) -> None:
        demand = sheet.earlier("demand", DemandResult)
        self.sheet = sheet
        self.formula_only = formula_only
        self.hunter = demand.valores.metodo == "hunter"
        fixtures = demand.tablas.nudos
        self.unplaced_valves = sum(row.carga for row in fixtures if row.valvula and not row.nudo)
        self.carrying: list[str] = []  # reaches that carry a flow stated further on
        self.simultaneous: list[str] = []  # reaches to the other taps of a battery
        self.raised: list[str] = []
        self.lowered: list[str] = []
        self.excessive: list[str] = []

    def probable(self, load: FixtureLoad) -> float:
        return load.with_lumped_valves(self.unplaced_valves).drawn_l_min(self.hunter)

    def settle(self, served: Served) -> None:
        """Batteries run in full, beside the probable flow of all the rest."""
        flows = [self.probable(served.load), served.largest_branch_l_min]
        if served.batteries_l_min:
            flows.append(served.batteries_l_min + self.probable(served.outside_batteries))
        served.drawn_l_min = max(flows)

    def settle_reach(
        self, name: str, served: Served, stated_l_min: float | None, running: Running | None
    ) -> None:
        self.settle(served)
        if stated_l_min:
            self._adopt(name, served, stated_l_min)
        elif served.batteries_l_min:
            self.carrying.append(name)
        elif self.formula_only:
            plain = self.probable(replace(served.load, largest_tap_l_min=0.0, hose_l_min=0.0))
            if plain < served.drawn_l_min - 1e-9:
                self.lowered.append(
                    f"{name} ({number(plain, 2)} en vez de {number(served.drawn_l_min, 2)} L/min)"
                )
            served.drawn_l_min = plain
        if running and not stated_l_min:
            self._run_at_once(name, served, running)
        if self.hunter and served.load.installed > 0.9 * HUNTER_MOST_UNITS and not stated_l_min:
            self.sheet.record(
                name,
                Check(
                    rule="unidades_hunter",
                    description="Unidades de gasto dentro de la curva de Hunter",
                    value=served.load.installed,
                    at_most=HUNTER_MOST_UNITS,
                    unit="UG",
                    source="RENISDA",
                    decimals=0,
                    note="Se prolongó la curva en línea recta. Indique el «caudal_l_min» del tramo.",
                ),
            )

    def _run_at_once(self, name: str, served: Served, running: Running) -> None:
        rest = replace(served.load, ordinary=round(served.load.ordinary - running.load, 9))
        flow = min(running.flow_l_min + self.probable(rest), running.most_l_min)
        if flow > self.probable(served.load) + 1e-9:
            served.drawn_l_min = max(served.drawn_l_min, flow)
            self.simultaneous.append(name)

    def _adopt(self, name: str, served: Served, stated_l_min: float) -> None:
        load = served.load
        probable = self.probable(load)
        served.drawn_l_min = max(stated_l_min - load.filling_l_min, served.largest_branch_l_min)
        if served.flow_l_min > stated_l_min + 0.005:
            self.raised.append(
                f"{name} ({number(served.flow_l_min, 2)} en vez de {number(stated_l_min)} L/min)"
            )
        if self.hunter and load.beyond_hunter:
            return
        if served.drawn_l_min > (1 + ROUNDING) * probable:
            served.batteries_l_min = served.drawn_l_min
            served.outside_batteries = FixtureLoad()
        if not self.hunter and 0 < (1 + ROUNDING) * load.installed < stated_l_min - load.filling_l_min:
            self.excessive.append(name)
        if probable:
            self.sheet.record(
                name,
                Check(
                    rule="caudal_adoptado",
                    description="Caudal adoptado en el tramo",
                    value=served.flow_l_min,
                    at_least=(1 - ROUNDING) * probable + load.filling_l_min,
                    unit="L/min",
                    source=f"{number(100 * (1 - ROUNDING))} % del caudal probable",
                    note="Auméntelo, déjelo en blanco o justifíquelo.",
                ),
            )

    def report(self) -> None:
        if self.formula_only and not self.lowered:
            self.sheet.warn(
                "caudal_solo_por_formula",
                "Se pidió aplicar solo la fórmula del caudal probable, lo que aquí no cambia ningún tramo.",
            )
        for rule, names, text in (
            (
                "caudal_adoptado_menor",
                self.raised,
                "Un tramo no puede llevar menos que lo que alimenta. Se aumentó el caudal indicado en",
            ),
            (
                "caudal_solo_por_formula",
                self.lowered,
                "A pedido del proyectista se aplicó solo la fórmula, que da menos que un artefacto abierto en",
            ),
            (
                "caudal_sobre_instalado",
                self.excessive,
                "El caudal indicado supera al instalado, que es el máximo del artículo 52 b del RIDAA, en",
            ),
        ):
            if names:
                self.sheet.warn(rule, f"{text} {listing(names[::-1], limit=6)}.")

"""An activated-sludge plant in each of its periods: reactor, clarifier, air, sludge and contact tank."""

from dataclasses import dataclass
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Part, Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import listing, number
from sanidoc.systems.treatment import sludge_formulas as formulas
from sanidoc.systems.treatment.plant_inputs import ActivatedSludge, PlantPeriod, PlantState, Quality
from sanidoc.systems.treatment.plant_results import PlantPeriodRow, ProcessRow, SludgeVolume
from sanidoc.systems.treatment.quality import BOD, NITROGEN, plant_target, raw_value

_DAY_M3_PER_L_S = 86.4
_USUAL_SOLIDS_PCT = (1.0, 2.5)
_PROCESSES = {"convencional": "Convencional", "aireacion_extendida": "Aireación extendida"}


class Sewage(NamedTuple):
    """What the subproject's demand sends to the plant."""

    people: float
    flow_m3_day: float
    raw: Quality
    treated: Quality


@dataclass(frozen=True)
class _Period:
    name: str
    stated: PlantState
    people: float
    flow: float  # m³/day, as is `peak`
    peak: float
    bod: float  # mg/L, as are the next two
    bod_out: float
    liquor: float

    @property
    def removal(self) -> dict[str, float]:
        return {"Q": self.flow, "S_0": self.bod, "S": self.bod_out}


class _Site(NamedTuple):
    pressure: float
    saturation: float
    ratio: float
    density: float


class Plant:
    """Sizes that are left blank serve the worst period."""

    def __init__(self, sheet: Sheet, given: ActivatedSludge, sewage: Sewage) -> None:
        self.sheet, self.given, self.sewage = sheet, given, sewage
        self.kind = "extendida" if given.proceso == "aireacion_extendida" else "convencional"
        self.age = sheet.criterion(f"lodos_edad_{self.kind}_dias", given.edad_lodo_dias)
        self.growth = {
            "Y": sheet.criterion("lodos_produccion", given.produccion),
            "f_v": sheet.criterion("lodos_fraccion_volatil", given.fraccion_volatil),
        }
        self.periods = [self._period(row) for row in given.periodos or [PlantPeriod(periodo="Diseño")]]
        self.reactor_m3 = round_up(max(map(self._least_reactor, self._blank("reactor_m3")), default=0), 0.1)
        self.clarifier_m2 = round_up(
            max(map(self._least_area, self._blank("sedimentador_m2")), default=0), 0.1
        )
        self.digester_m3 = self._digester()

    def design(self, altitude_m: float | None) -> tuple[ProcessRow, list[PlantPeriodRow]]:
        sheet = self.sheet
        part = sheet.part("proceso", "Planta")
        site = self._site(part, altitude_m)
        hours = sheet.criterion("lodos_soplado_h", self.given.soplado_h)
        digester_air = self.digester_m3 and self.digester_m3 * sheet.criterion("lodos_aire_digestor")
        rows = [self._row(period, site, hours, digester_air) for period in self.periods]
        flow = max(period.flow for period in self.periods)
        contact = part.solve(
            "contacto_requerido_m3", formulas.CONTACT, Q=flow, t=sheet.criterion("lodos_contacto_min")
        )
        adopted = self.given.contacto_m3 or round_up(contact, 0.05)
        sheet.record("Planta", _covers("lodos_contacto", "Volumen de contacto", adopted, contact, "m³"))
        self._remarks(rows)
        process = ProcessRow(
            clave=part.key,
            proceso=_PROCESSES[self.given.proceso],
            critico=max(rows, key=lambda row: row.carga_kg_dia).periodo,
            soplado_h=hours,
            presion_mmhg=site.pressure,
            saturacion_mg_l=site.saturation,
            factor_campo=site.ratio,
            densidad_aire_kg_m3=site.density,
            digestor_m3=self.digester_m3,
            aire_digestor_m3_h=digester_air,
            contacto_requerido_m3=contact,
            contacto_m3=adopted,
            cloro_kg_dia=flow * sheet.criterion("lodos_cloro_mg_l") / 1000,
            estanques=[],
        )
        return process, rows

    def _period(self, row: PlantPeriod) -> _Period:
        sheet, given, sewage = self.sheet, self.given, self.sewage
        values = {name: getattr(row, name) or getattr(given, name) for name in PlantState.model_fields}
        stated = PlantState(**values)
        people = stated.habitantes or sewage.people
        flow = sewage.flow_m3_day * (people / sewage.people if sewage.people else 1)
        if stated.caudal_medio_l_s:
            flow = _DAY_M3_PER_L_S * stated.caudal_medio_l_s
        if stated.caudal_maximo_l_s:
            peak = _DAY_M3_PER_L_S * stated.caudal_maximo_l_s
        else:
            peak = flow * sheet.criterion("lodos_factor_punta", given.factor_punta)
        if peak < flow:
            raise DesignError(f"En «{row.periodo}» el caudal máximo de la planta es menor que el medio.")
        bod = (
            people * given.dbo_g_hab_dia / flow if given.dbo_g_hab_dia else raw_value(sheet, sewage.raw, BOD)
        )
        bod_out = plant_target(sheet, bod, sewage.treated, BOD)
        if bod_out >= bod:
            raise DesignError(
                f"En «{row.periodo}» las aguas servidas traen {number(bod)} mg/L de DBO, y no hay qué tratar. Revise "
                "su carga, su caudal y la DBO del efluente."
            )
        liquor = sheet.criterion("lodos_sslm_mg_l", stated.sslm_mg_l)
        return _Period(row.periodo, stated, people, flow, peak, bod, bod_out, liquor)

    def _blank(self, size: str) -> list[_Period]:
        return [period for period in self.periods if getattr(period.stated, size) is None]

    def _reactor_terms(self, period: _Period) -> dict[str, float]:
        decay = self.sheet.criterion("lodos_decaimiento")
        return {"theta": self.age, "X": period.liquor, "k_d": decay, **self.growth, **period.removal}

    def _least_reactor(self, period: _Period) -> float:
        """For the design's age, by growth and by any stated sludge, and for the greatest mass load."""
        by_sludge = 1000 * self.age * (period.stated.lodo_kg_dia or 0) / period.liquor
        load = formulas.LOAD(Q=period.flow, S_0=period.bod)
        by_load = 1000 * load / period.liquor / self.sheet.criterion(f"lodos_f_m_{self.kind}")
        return max(formulas.REACTOR(**self._reactor_terms(period)), by_sludge, by_load)

    def _returned(self, period: _Period) -> float:
        return period.flow * self.sheet.criterion("lodos_recirculacion", self.given.recirculacion)

    def _least_area(self, period: _Period) -> float:
        criterion = self.sheet.criterion
        solids = {"Q_r": self._returned(period), "X": period.liquor, "A": 1.0}
        return max(
            period.flow / min(criterion("lodos_tasa_media_diseno"), criterion("lodos_tasa_media_max")),
            period.peak / min(criterion("lodos_tasa_punta_diseno"), criterion("lodos_tasa_punta_max")),
            formulas.SOLIDS(Q=period.flow, **solids) / criterion("lodos_solidos_medio_max"),
            formulas.SOLIDS(Q=period.peak, **solids) / criterion("lodos_solidos_punta_max"),
        )

    def _sludge(self, period: _Period) -> float:
        return period.stated.lodo_kg_dia or formulas.SLUDGE(**self.growth, **period.removal)

    def _volumes(self, kg_day: float) -> list[SludgeVolume]:
        if not self.given.solidos_pct:
            self.sheet.assume("solidos_pct", "Sólidos del lodo purgado y del espesado", "1 y 2,5 %")
        density = self.sheet.criterion("lodos_densidad")
        return [
            SludgeVolume(solidos_pct=share, volumen_m3_dia=100 * kg_day / density / share)
            for share in self.given.solidos_pct or _USUAL_SOLIDS_PCT
        ]

    def _age(self, period: _Period) -> float:
        """That of a stated sludge. Otherwise the design's, or the lesser one that a small reactor holds."""
        volume = period.stated.reactor_m3 or self.reactor_m3
        if period.stated.lodo_kg_dia:
            return formulas.AGE(X=period.liquor, V=volume, P=period.stated.lodo_kg_dia)
        terms = self._reactor_terms(period)
        if volume >= formulas.REACTOR(**terms):
            return self.age
        biomass = volume * terms["f_v"] * period.liquor
        return biomass / (terms["Y"] * period.flow * (period.bod - period.bod_out) - terms["k_d"] * biomass)

    def _digester(self) -> float:
        """It holds the wasted sludge for the days that its age lacks."""
        if self.given.digestor_m3 is not None or self.kind == "extendida":
            return self.given.digestor_m3 or 0.0
        stable = self.sheet.criterion("lodos_estabilizacion_dias")
        needs = (
            (stable - self._age(period)) * self._volumes(self._sludge(period))[0].volumen_m3_dia
            for period in self.periods
        )
        return round_up(max(0.0, *needs), 0.1)

    def _site(self, part: Part, altitude_m: float | None) -> _Site:
        sheet = self.sheet
        if altitude_m is None:
            sheet.not_checked(
                "lodos_sin_altitud",
                what="el aire de la planta a su altitud",
                because="el proyecto no la indica, y se calculó al nivel del mar",
            )
        warmth = sheet.criterion("lodos_temperatura_c", self.given.temperatura_c)
        pressure = part.solve("presion_mmhg", formulas.PRESSURE, z=altitude_m or 0.0)
        saturation = part.solve("saturacion_mg_l", formulas.SATURATION, T=warmth, p=pressure)
        ratio = part.solve(
            "factor_campo",
            formulas.FIELD_RATIO,
            alpha=sheet.criterion("lodos_alfa"),
            beta=sheet.criterion("lodos_beta"),
            C_s=saturation,
            C=sheet.criterion("lodos_oxigeno_disuelto_mg_l"),
            T=warmth,
        )
        if ratio <= 0:
            raise DesignError(
                "A esa altitud y temperatura el agua no admite el oxígeno disuelto que se pide."
            )
        density = part.solve("densidad_aire_kg_m3", formulas.AIR_DENSITY, p=pressure, T=warmth)
        return _Site(pressure, saturation, ratio, density)

    def _air(self, part: Part, period: _Period, site: _Site, hours: float) -> tuple[float, float]:
        """The oxygen in kg/day, and the air that brings it in m³/h."""
        sheet, sewage = self.sheet, self.sewage
        nitrogen = raw_value(sheet, sewage.raw, NITROGEN)
        left = min(nitrogen, plant_target(sheet, nitrogen, sewage.treated, NITROGEN))
        if sewage.treated.ntk_mg_l is None:  # an old sludge nitrifies, whether or not a limit asks it to
            left = min(left, sheet.criterion("lodos_ntk_sin_oxidar_mg_l"))
        oxygen = part.solve("oxigeno_kg_dia", formulas.OXYGEN, **period.removal, N_0=nitrogen, N=left)
        air = part.solve(
            "aire_proceso_m3_h",
            formulas.AIR,
            O=oxygen,
            t=hours,
            rho=site.density,
            r=site.ratio,
            e=sheet.criterion("lodos_difusor_pct_m"),
            h=sheet.criterion("lodos_sumergencia_m", self.given.sumergencia_m),
        )
        return oxygen, air

    def _row(self, period: _Period, site: _Site, hours: float, digester_air: float) -> PlantPeriodRow:
        part, stated = self.sheet.part("periodos", period.name), period.stated
        volume = stated.reactor_m3 or self.reactor_m3
        area = stated.sedimentador_m2 or self.clarifier_m2
        load = part.solve("carga_kg_dia", formulas.LOAD, Q=period.flow, S_0=period.bod)
        solids = {"Q_r": self._returned(period), "X": period.liquor, "A": area}
        oxygen, air = self._air(part, period, site, hours)
        if stated.lodo_kg_dia:
            part.solve("edad_dias", formulas.AGE, X=period.liquor, V=volume, P=stated.lodo_kg_dia)
        else:
            part.solve("lodo_kg_dia", formulas.SLUDGE, **self.growth, **period.removal)
        volumes = self._volumes(self._sludge(period))
        row = PlantPeriodRow(
            periodo=period.name,
            clave=part.key,
            habitantes=period.people,
            caudal_m3_dia=period.flow,
            punta_m3_dia=period.peak,
            dbo_mg_l=period.bod,
            carga_kg_dia=load,
            reactor_requerido_m3=part.solve(
                "reactor_requerido_m3", formulas.REACTOR, **self._reactor_terms(period)
            ),
            reactor_m3=volume,
            sslm_mg_l=period.liquor,
            f_m=part.solve("f_m", formulas.MASS_LOAD, L=load, X=period.liquor, V=volume),
            carga_kg_m3_dia=load / volume,
            retencion_h=24 * volume / period.flow,
            sedimentador_m2=area,
            tasa_media_m_dia=formulas.OVERFLOW(Q=period.flow, A=area),
            tasa_punta_m_dia=part.solve("tasa_punta_m_dia", formulas.OVERFLOW, Q=period.peak, A=area),
            solidos_medio_kg_m2_h=formulas.SOLIDS(Q=period.flow, **solids),
            solidos_punta_kg_m2_h=part.solve(
                "solidos_punta_kg_m2_h", formulas.SOLIDS, Q=period.peak, **solids
            ),
            oxigeno_kg_dia=oxygen,
            aire_proceso_m3_h=air,
            aire_m3_h=stated.aire_m3_h or round_up(air + digester_air, 1),
            lodo_kg_dia=self._sludge(period),
            lodos=volumes,
            edad_dias=self._age(period),
            digestion_dias=self.digester_m3 / volumes[0].volumen_m3_dia,
        )
        self._check(row, digester_air)
        return row

    def _check(self, row: PlantPeriodRow, digester_air: float) -> None:
        sheet = self.sheet
        name = f"Planta, {row.periodo}" if self.given.periodos else "Planta"
        needed_air = row.aire_proceso_m3_h + digester_air
        sheet.record(
            name,
            _covers("lodos_reactor", "Volumen del reactor", row.reactor_m3, row.reactor_requerido_m3, "m³"),
            _covers("lodos_aire", "Aire de los sopladores", row.aire_m3_h, needed_air, "m³/h"),
        )
        sheet.check(f"lodos_f_m_{self.kind}", name, row.f_m, "Agrande el reactor, o suba sus sólidos.")
        wider = "Agrande el sedimentador."
        sheet.check("lodos_tasa_media_max", name, row.tasa_media_m_dia, wider)
        sheet.check("lodos_tasa_punta_max", name, row.tasa_punta_m_dia, wider)
        sheet.check("lodos_solidos_medio_max", name, row.solidos_medio_kg_m2_h, wider)
        sheet.check("lodos_solidos_punta_max", name, row.solidos_punta_kg_m2_h, wider)
        note = "Agrande el reactor o el digestor, o justifique cómo se estabiliza el lodo."
        sheet.check("lodos_estabilizacion_dias", name, row.edad_dias + row.digestion_dias, note)

    def _remarks(self, rows: list[PlantPeriodRow]) -> None:
        sheet, sewage = self.sheet, self.sewage
        largest = max(row.caudal_m3_dia for row in rows)
        if sewage.flow_m3_day > 1.1 * largest:
            sheet.warn(
                "lodos_caudal",
                f"La planta se calculó para {number(largest)} m³/día, y la demanda le envía "
                f"{number(sewage.flow_m3_day)}. Revise sus caudales o sus habitantes.",
            )
        if self.given.dbo_g_hab_dia and (stated := sewage.raw.dbo5_mg_l):
            worst = max(row.dbo_mg_l for row in rows)
            sheet.compare(
                "lodos_dbo",
                what="DBO de las aguas servidas",
                stated=stated,
                computed=worst,
                origin="la carga por habitante, con que se calculó,",
                unit="mg/L",
                tolerance=0.1 * worst,
                decimals=0,
            )
        nitrogen = sewage.treated.ntk_mg_l
        if nitrogen and nitrogen > 2 * (usual := sheet.criterion("lodos_ntk_sin_oxidar_mg_l")):
            sheet.warn(
                "lodos_nitrificacion",
                f"El aire se calculó para dejar {number(nitrogen)} mg/L de nitrógeno sin oxidar, y un lodo de esta "
                f"edad puede dejar solo {number(usual)}, con más oxígeno. Confirme los sopladores con el fabricante.",
            )
        removed = {row.periodo: row.carga_kg_dia for row in rows}
        odd = [
            period.name
            for period in self.periods
            if period.stated.lodo_kg_dia
            and not 0.3 <= period.stated.lodo_kg_dia / removed[period.name] <= 1.5
        ]
        if odd:
            sheet.warn(
                "lodos_produccion",
                f"El lodo indicado en {listing(odd)} queda fuera de lo habitual, de 0,3 a 1,5 kg por kg de DBO. Se "
                "usó como se indicó.",
            )


def _covers(rule: str, description: str, adopted: float, needed: float, unit: str) -> Check:
    return Check(
        rule=rule,
        description=description,
        value=adopted,
        at_least=needed,
        unit=unit,
        source="Cálculo del proceso",
        note="Auméntelo, o déjelo en blanco para que se calcule.",
    )

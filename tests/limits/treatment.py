"""Limits of treatment and disposal. The plant takes 200 people's 30 m³/day, and 7.5 kg of BOD."""

from buildings import on_site
from limits.edge import Edge


def plant(quality=None, **process):
    works = {"recuperacion": 1, "construccion": "hormigon", "lodos_activados": process}
    return [on_site(200, planta=works, **({"calidad_efluente": quality} if quality else {}))], {}


def varying(key, **fixed):
    return lambda x: plant(**fixed, **{key: x})


def effluent(key, limit):
    return Edge(f"efluente_{key}", lambda x: plant({key: x}), 0.98 * limit, 1.02 * limit, limit)


def site(**more):
    """20 people's 3,000 L/day."""
    return [on_site(20, **more)], {}


def septic(tank=None, **more):
    return site(fosa=tank or {}, infiltracion={"tasa_l_m2_dia": 100}, drenes={"ancho_m": 1}, **more)


def held(litres):
    return site(acumulacion={"retiro_dias": 2, "recuperacion": 1, "volumen_l": litres})


def watered(area):
    return site(planta={"recuperacion": 1}, reuso={"uso": "riego", "area_m2": area, "tasa_l_m2_dia": 5})


def boxed(litres):
    return septic(
        {"construccion": "prefabricado", "volumen_l": litres, "largo_m": 3, "ancho_m": 1.5, "alto_m": 1.6}
    )


def greased(kg_day):
    trap = {"construccion": "prefabricado", "volumen_l": 300, "caudal_l_min": 24, "retencion_min": 10}
    return septic(desgrasador={**trap, "grasa_kg_dia": kg_day, "limpieza_dias": 15})


def streamed(drop_m=5, **process):
    subprojects, top = plant(**process)
    return [subprojects[0] | {"cauce": {"nombre": "Estero", "largo_m": 100, "desnivel_m": drop_m}}], top


EDGES = [
    Edge("cauce_desnivel", streamed, 1.68, 1.62),
    Edge("cauce_capacidad", lambda peak: streamed(caudal_maximo_l_s=peak), 98, 100),  # the widest pipe
    Edge("volumen_acumulacion", held, 7600, 7400, 2 * 3000 / 0.8),
    Edge("reuso_area", watered, 610, 590, 3000 / 5),
    Edge("equipo_medidas", boxed, 7100, 7300, 1000 * 3 * 1.5 * 1.6),
    # A quarter of 300 L in 15 days is 5 L/day, or 4.5 kg at 0.9 kg/L.
    Edge("desgrasador_grasa_pct", greased, 4.4, 4.6, 25),
    effluent("dbo5_mg_l", 35),
    effluent("sst_mg_l", 80),
    effluent("ntk_mg_l", 50),
    effluent("fosforo_mg_l", 10),
    effluent("grasas_mg_l", 20),
    effluent("coliformes_nmp", 1000),
    Edge("lodos_reactor", varying("reactor_m3"), 16.3, 16, 25 * 0.6 * 30 * 215 / (2400 * 2.5)),
    Edge("lodos_contacto", varying("contacto_m3"), 0.64, 0.61, 30 / 48),
    # 7.5 kg/day over 3 kg/m³ of solids: 25 m³ at 0.1, and 6.25 m³ at 0.4.
    Edge("lodos_f_m_extendida", varying("reactor_m3"), 25.5, 24.5, 0.1),
    Edge("lodos_f_m_convencional", varying("reactor_m3", proceso="convencional"), 6.4, 6.1, 0.4),
    # 30 / 28 = 1.071 m², and 90 / 48 = 1.875 m².
    Edge("lodos_tasa_media_max", varying("sedimentador_m2"), 1.09, 1.05, 28),
    Edge("lodos_tasa_punta_max", varying("sedimentador_m2"), 1.9, 1.85, 48),
    # 52.5 x 3 / 24 / 5 = 1.313 m², and 112.5 x 3 / 24 / 7 = 2.009 m².
    Edge("lodos_solidos_medio_max", varying("sedimentador_m2"), 1.34, 1.29, 5),
    Edge("lodos_solidos_punta_max", varying("sedimentador_m2"), 2.05, 1.97, 7),
    Edge("lodos_estabilizacion_dias", varying("edad_lodo_dias"), 25.5, 24.5, 25),
]

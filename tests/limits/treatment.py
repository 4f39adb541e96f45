"""Limits of a treatment plant. It takes 200 people's 30 m³/day, and 7.5 kg of BOD."""

from buildings import on_site
from limits.edge import Edge


def plant(quality=None, **process):
    works = {"recuperacion": 1, "construccion": "hormigon", "lodos_activados": process}
    return [on_site(200, planta=works, **({"calidad_efluente": quality} if quality else {}))], {}


def varying(key, **fixed):
    return lambda x: plant(**fixed, **{key: x})


def effluent(key, limit):
    return Edge(f"efluente_{key}", lambda x: plant({key: x}), 0.98 * limit, 1.02 * limit, limit)


EDGES = [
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

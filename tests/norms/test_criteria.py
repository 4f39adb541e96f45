"""Every criterion that cites a source, against a second transcription. A new one needs its line here."""

import pytest

from sanidoc.norms.criteria import criteria

# By the citation that the memoria prints.
EVERYWHERE = {
    "Spangler": {"deflexion_encamado": 0.09, "deflexion_factor_diferido": 1.5},  # Maitencillo thesis, Anexo N
    "Metcalf y Eddy, según memorias presentadas": {  # SEA 1300946
        "lodos_tasa_media_max": 28,
        "lodos_tasa_punta_max": 48,
        "lodos_solidos_medio_max": 5,
        "lodos_solidos_punta_max": 7,
    },
}
CHILE = {
    # RIDAA, in its own text of 2009.
    "RIDAA, art. 52 a": {"dn_min_cobre_mm": 13, "dn_min_plastico_mm": 16},
    "RIDAA, art. 52 c": {"remarcador_desde_viviendas": 2, "medidor_filtro_desde_mm": 50},  # 2: one for each dwelling
    "RIDAA, art. 52 d": {"presion_min_bombeo_mca": 7, "v_max_principal_m_s": 2.5, "v_max_interior_m_s": 2},
    "RIDAA, art. 53": {"red_humeda_desde_pisos": 3, "presion_red_humeda_mca": 8},
    "RIDAA, art. 53 a": {"presion_max_red_humeda_mca": 70, "alcance_red_humeda_m": 25},
    "RIDAA, art. 53 b": {
        "red_seca_desde_pisos": 5,
        "red_seca_dn_mm": 100,
        "red_seca_caudal_l_s": 24,
        "red_seca_presion_mca": 50,
        "red_seca_entradas": 2,
        "alcance_red_seca_m": 40,
    },
    "RIDAA, art. 55": {"almacenamiento_desde_pisos": 4, "almacenamiento_min_pct": 50, "estanque_superior_min_pct": 5},
    "RIDAA, art. 56": {"almacenamiento_hospital_min_pct": 100},
    "RIDAA, art. 60": {"estanque_dividido_desde_l": 20_000},
    "RIDAA, art. 64": {"estanque_separacion_m": 0.05, "rebose_razon_areas": 2},
    "RIDAA, art. 67": {"estanque_vaciado_max_h": 4},
    "RIDAA, art. 70": {"estanque_corte_aire_m": 0.10},
    "RIDAA, art. 73": {"v_max_succion_m_s": 2.5},
    "RIDAA, art. 81": {"bombeo_desde_matriz_max": 0},
    "RIDAA, art. 84 a": {"bombas_reserva_min": 1},
    "RIDAA, art. 84 k": {"hidroneumatico_diferencial_max_mca": 12},
    "RIDAA, art. 87": {"union_dn_min_mm": 100},
    "RIDAA, art. 88": {"desague_pendiente_min_pct": 3, "desague_pendiente_max_pct": 15, "union_pendiente_max_pct": 33},
    "RIDAA, art. 91": {"union_largo_max_m": 20},
    "RIDAA, art. 92": {"camara_domiciliaria_distancia_m": 30, "camara_domiciliaria_distancia_mayor_m": 50},
    "RIDAA, art. 93": {"registro_desde_pisos": 3, "registro_cada_pisos": 2},
    "RIDAA, art. 96 a": {"elevadora_camaras_descarga": 1},
    "RIDAA, art. 96 b": {"elevadora_reserva": 1},
    "RIDAA, art. 96 f": {"elevadora_retencion_h": 12, "elevadora_vaciado_min": 60},
    "RIDAA, art. 96 h": {"elevadora_solidos_mm": 50, "elevadora_d_interior_min_mm": 50},
    "RIDAA, art. 96 k": {"elevadora_escotilla_m": 0.8},
    "RIDAA, art. 96 l": {"elevadora_partida_max": 0.5},
    "RIDAA, art. 97 a": {"ventilacion_dn_min_mm": 75},
    "RIDAA, art. 97 b": {"sin_ventilar_inodoro_m": 3, "sin_ventilar_otros_m": 7},
    "RIDAA, art. 97 k": {"ventilacion_sobre_techo_m": 0.60},
    "RIDAA, art. 98": {"descompresion_pisos": 9},
    # Public environmental filings.
    "RIDAA; NCh 2485": {"presion_min_red_mca": 4},
    "NCh 409/1": {"cloro_residual_min_mg_l": 0.2, "cloro_residual_max_mg_l": 2.0},
    "DS 236, según memorias presentadas": {"fosa_retencion_min_dias": 1},
    "Tasa legal": {"iva_pct": 19},
    # The Maitencillo thesis: chapters 6 to 8, and Anexos G and H.
    "NCh 691": {
        "ap_presion_min_mca": 15, "ap_presion_estatica_max_mca": 70, "ap_presion_incendio_min_mca": 5,
        "ap_grifo_aislada_max_m": 150, "ap_grifo_continua_max_m": 100, "ap_grifo_densa_max_m": 50, "ap_dn_min_mm": 100,
        "ap_recubrimiento_min_m": 1.10, "colector_bajo_agua_min_m": 0.30, "ap_cuartel_max_m": 1000,
        "ap_regulacion_pct": 15, "ap_incendio_h": 2, "ap_estanque_min_m3": 60, "ap_reserva_h": 2,
    },
    "NCh 691; NCh 1646": {"ap_grifo_l_s": 16},
    "NCh 1105": {
        "colector_distancia_agua_min_m": 2.0, "colector_h_d_max": 0.7, "colector_h_d_min": 0.3, "colector_v_max_m_s": 3,
        "colector_v_llena_min_m_s": 0.6, "colector_largo_max_m": 120, "colector_largo_max_mayor_m": 150,
        "colector_dn_min_mm": 200, "colector_recubrimiento_min_m": 1.6,
        "colector_fraccion_minima": 0.6,  # SEA 599947
    },
    "NCh 2472": {
        "planta_retencion_max_min": 30, "planta_ciclo_min": 10, "planta_v_aspiracion_min_m_s": 1,
        "planta_v_aspiracion_max_m_s": 2, "planta_reserva_min": 1,
    },
    # As environmental filings cite them.
    "DS 90, tabla 1": {
        "efluente_dbo5_mg_l": 35, "efluente_sst_mg_l": 80, "efluente_ntk_mg_l": 50, "efluente_grasas_mg_l": 20,
        "efluente_fosforo_mg_l": 10, "efluente_coliformes_nmp": 1000,
    },
    "DS 4, art. 6": {"lodos_estabilizacion_dias": 25},
    "Coeficiente de Bunsen": {"impulsion_bunsen": 0.0201},
    "ASTM A53 grado B": {"impulsion_acero_fluencia_mpa": 241},
    "ASME B31.4": {"impulsion_acero_f_transiente": 0.72},
}  # fmt: skip
BOLIVIA = {
    # The Tarija thesis, sections 2.5 to 2.7.
    "RENISDA": {
        "personas_por_dormitorio": 2, "personas_por_dormitorio_servicio": 1, "almacenamiento_min_pct": 100,
        "almacenamiento_min_l": 500, "estanque_dias_max": 2, "estanque_llenado_max_h": 6, "presion_flotador_mca": 1.0,
        "v_max_alimentacion_m_s": 1, "cisterna_pct": 60, "estanque_separacion_m": 0.025, "estanque_corte_aire_m": 0.025,
        "estanque_vaciado_max_h": 2, "estanque_aire_m": 0.200, "v_min_domiciliaria_m_s": 0.60, "presion_min_red_mca": 2,
        "presion_min_bombeo_mca": 2, "presion_estatica_artefacto_mca": 40, "dn_min_plastico_mm": 15,
        "dn_min_cobre_mm": 13,  # its DN 15 is half an inch, which the copper catalogue names 13
        "dn_min_acero_mm": 20, "bombeo_horas_max": 6, "succion_sobre_fondo_m": 0.30, "bombas_reserva_min": 1,
        "ramal_largo_max_m": 10, "colector_domiciliario_dn_min_mm": 100, "camara_domiciliaria_distancia_m": 25,
        "camara_domiciliaria_distancia_mayor_m": 25, "camara_domiciliaria_caida_m": 0.05,
        "desague_recubrimiento_peatonal_m": 0.30, "desague_recubrimiento_vereda_m": 0.60,
        "desague_recubrimiento_liviano_m": 0.80, "desague_recubrimiento_pesado_m": 1.20, "pluvial_dn_min_mm": 75,
    },
    "NB 688": {"pluvial_v_min_m_s": 0.6, "desague_v_max_m_s": 5},
    "Deducida de las pendientes de NB 688": {"desague_tension_pa": 1.0},
    # A published price analysis.
    "Formulario B-2": {"iva_mano_obra_pct": 14.94, "herramientas_pct": 5, "it_pct": 3.09},
}  # fmt: skip


@pytest.mark.parametrize(("country", "printed"), [("chile", CHILE), ("bolivia", BOLIVIA)])
def test_each_cited_value_is_its_sources(country, printed):
    cited = {}
    for name, criterion in criteria(country).items():
        if criterion.fuente:
            cited.setdefault(criterion.fuente, {})[name] = criterion.valor
    assert cited == EVERYWHERE | printed

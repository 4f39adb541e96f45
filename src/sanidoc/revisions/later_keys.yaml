# By version of sanidoc, the result keys that it could not write. Against one of its issues, they are no change of design.
# `names` stand at any depth. `paths` start below `valores` or `tablas`. A key that is missing here is only listed as new.
0.1.0:
  names: [
    conocidos, efluente_l_dia,
    admisible_mca, advertencias, agua_comparada, ajustes_variador, caidas_a_planta, con_controlador, paredes_m,
    potencia_hidraulica_kw, q_marcha_l_s, q_propio_l_min, regulacion, nudos_sin_presion,
    al_milimetro, alimenta_a, alimentacion_etapas, alimentado_por, altura_cierre_m,
    aporte_l_s, ariete_mca, arranques_nuevos, bombas_sin_curva, calefones_sin_nudo, caliente_descrita,
    caudal_maximo_l_s, caudal_operacion_l_s, caudal_partida_l_min, cf, clases, columna, con_desague,
    consumo_verificado_l_dia, cota_prueba_m, dados, demanda_parcial, descarga_publica, desvios_grados, detenidas,
    eje_min_m, espera, esperan_estanque, estanques_con_control, grifos_nuevos, h_d_bsce, h_d_punta_menor,
    holgura_cierre_m, holgura_cierre_mca, holgura_columna_mca, insuficiente, llaves_de_paso, lluvia_corta_mm,
    lluvia_mm, machon_apoyo_m2, metodo_lluvia, origen_cd, otras_plantas, parte_union, partes_ausentes,
    pavimento_declarado, por_caracteristicas, potencia_maxima_hp, potencia_requerida_hp, presion_cierre_mca,
    presion_llegada_mca, presion_llenado_mca, presion_nominal_mca, presion_transiente_mca, presion_tubo_mca,
    prueba_desnivel_m, prueba_mca, prueba_usual_mca, punta_de_aguas_arriba, punto_potencia_maxima, q_admisible_l_s,
    q_alimentacion_l_s, q_alimentacion_requerido_l_s, q_bombeo_max_l_s, q_bombeo_min_l_s, q_bsce_l_s,
    q_directo_exceso_l_s, q_emisor_l_s, q_llegada_modelo_l_s, q_mayor_l_s, q_medio_declarado_l_s,
    q_medio_inicial_l_s, q_medio_llegada_l_s, q_planta_l_s, q_punta_menor_l_s, q_punta_previa_l_s, q_salida_l_s,
    q_salida_modelo_l_s, radier_receptor_m, receptor, reposicion_m2, retencion_de_tabla, rotura_m2,
    sin_alimentacion, sin_lavado, sin_verificar, solo_llena, sumergible, tapones, terreno_estanque_m, trabajo_mca,
    tramos_con_caudal_heredado, tramos_simultaneos, traspaso_m3, ultimo_recurso, union_existente, usos_sin_desague,
    valvulas_corta_nuevas, ventosas_nuevas, verifica_v_critica, vertices]
  paths: [
    en_servicio, equipos, calidad, fosa.lodos_l, planta, residuos,
    agua_muerta_m, aspira_de, control, estanques.alimentacion.presion_maxima_mca, fuentes.q_llegada_l_s,
    impulsion.q_max_l_s, nudos.d_exterior_mm, nudos.desvio_grados, nudos.pieza, nudos.presion_max_mca,
    nudos.supuesto, pisos, presion_prueba_mca, pruebas, rango,
    solo_mayor_por_bano, sumergencia_m, toma_m, tramos.largo_total_m, tramos.presion_maxima_mca,
    zonas.presion_maxima_mca]

# The released order of the columns of each table whose dataclass declares them in another. Scripts may count on it.
# A name has one list for each system, and each set of optional columns, that uses it.
alternativas:
  - [nombre, descripcion, prefijo, verificaciones, fallas, cumple, motivos, total, completo, diferencia]
anios:
  - [sector, anio, origen, poblacion, q_medio_l_s, q_max_diario_l_s, q_max_horario_l_s, poblacion_estimada]
  - [anio, temporada, periodo, q_llegada_l_s, q_declarado_l_s, q_max_l_s, q_medio_l_s, v_m_s, perdida_m, altura_m,
     bombas, giro_pct, retencion_min]
balance:
  - [anio, poblacion, q_medio_l_s, q_max_diario_l_s, q_max_horario_l_s, grifos, regulacion_m3, incendio_m3,
     reserva_m3, requerido_m3, capacidad_m3, balance_m3]
caudales:
  - [camara, anio, temporada, periodo, habitantes, q_domestico_l_s, q_infiltracion_l_s, q_industrial_l_s,
     q_bombeado_l_s, q_bombeado_medio_l_s, q_max_l_s, q_medio_l_s]
  - [anio, temporada, periodo, q_llegada_l_s, q_declarado_l_s, q_max_l_s, q_medio_l_s]
descargas:
  - [camara, anio, temporada, periodo, habitantes, q_domestico_l_s, q_infiltracion_l_s, q_industrial_l_s,
     q_bombeado_l_s, q_bombeado_medio_l_s, q_max_l_s, q_medio_l_s, destino, radier_m]
desgrasador:
  - [nombre, clave, volumen_m3, ancho_calculado_m, largo_calculado_m, largo_m, ancho_m, altura_util_m,
     volumen_adoptado_l, alto_m, profundidad_m]
elevaciones:
  - [nombre, clave, caudal_requerido_l_s, caudal_l_s, bresse_mm, impulsion_v_m_s, impulsion_reynolds, impulsion_f,
     impulsion_j_m_m, impulsion_h_friccion_m, impulsion_h_singular_m, sumergencia_m, desde, hasta, horas_dia, cota_m,
     altura_succion_m, toma_m, agua_muerta_m, succion, impulsion, altura_m, cota_descarga_m, altura_impulsion_m,
     rendimiento, potencia_kw, potencia_hp, potencia_cv, potencia_motor_hp, potencia_adoptada_hp, bombas_reserva,
     presion_atmosferica_mca, presion_vapor_mca, npsh_disponible_m, npsh_requerido_m, curvas]
entrega:
  - [anio, temporada, periodo, habitantes, q_domestico_l_s, q_infiltracion_l_s, q_industrial_l_s, q_bombeado_l_s,
     q_bombeado_medio_l_s, q_max_l_s, q_medio_l_s]
estanques:
  - [nombre, clave, consumo_l_dia, dias, incendio_l, volumen_requerido_l, capacidad_l, construccion, forma, largo_m,
     ancho_m, area_m2, altura_util_m, agua_muerta_m, altura_agua_m, volumen_l, compartimentos, cota_fondo_m,
     cota_minima_m, cota_maxima_m, cisterna, toma_m, entrada_l_s, entrada_mm, cota_entrada_m, alimentacion,
     cota_partida_m, rebose_mm, cota_rebose_m, alto_m, desague_mm, desague_l_s, vaciado_h, profundidad_m]
  - [nombre, clave, consumo_l_dia, dias, incendio_l, volumen_requerido_l, construccion, forma, largo_m, ancho_m,
     area_m2, altura_util_m, agua_muerta_m, altura_agua_m, volumen_l, compartimentos, cota_fondo_m, cota_minima_m,
     cota_maxima_m, cisterna, toma_m, entrada_l_s, entrada_mm, cota_entrada_m, alimentacion, cota_partida_m,
     rebose_mm, cota_rebose_m, alto_m, desague_mm, desague_l_s, vaciado_h, profundidad_m]
fosa:
  - [nombre, clave, volumen_l, caudal_l_dia, retencion_dias, minimo_l, ancho_calculado_m, largo_calculado_m, largo_m,
     ancho_m, altura_util_m, volumen_adoptado_l, alto_m, profundidad_m]
nudos:
  - [nudo, x_m, y_m, cota_m, sector, arranques, grifo, ventosa, sin_servicio, parte, existente, q_max_diario_l_s,
     q_max_horario_l_s, presion_estatica_mca, presion_max_horario_mca, presion_incendio_mca, grifos_criticos, sistema,
     presion_incendio_exportado_mca, ramales, dn_mm, recubrimiento_m]
  - [nudo, x_m, y_m, cota_m, sector, arranques, grifo, ventosa, sin_servicio, parte, existente, q_max_diario_l_s,
     q_max_horario_l_s, presion_estatica_mca, presion_max_horario_mca, presion_incendio_mca, grifos_criticos, sistema,
     presion_incendio_exportado_mca, ramales, dn_mm, recubrimiento_m, propio]
  - [nudo, nudo_caliente, recinto, artefacto, cantidad, unitario, fria, caliente, carga, qi_l_min, q_fria_l_min,
     estanque, valvula, incendio, dn_min_mm, presion_min_mca, propio]
operacion:
  - [bombas, q_l_s, q_bomba_l_s, altura_m, v_m_s, rendimiento, potencia_kw]
totales:
  - [anio, poblacion, q_medio_l_s, q_max_diario_l_s, q_max_horario_l_s]
tramos:
  - [tramo, desde, hasta, largo_m, material, dn_mm, d_interior_mm, d_exterior_mm, manning_n, pendiente,
     pendiente_por_mil, pendiente_recomendada, pendiente_critica, pendiente_tabulada, radier_inicial_m,
     radier_final_m, terreno_inicial_m, terreno_final_m, recubrimiento_inicial_m, recubrimiento_final_m, inicial,
     clase, viviendas, habitantes, q_domestico_l_s, q_infiltracion_l_s, q_industrial_l_s, q_bombeado_l_s,
     q_bombeado_medio_l_s, q_medio_l_s, q_diseno_l_s, q_minimo_l_s, altura_minima, en_carga, h_d, v_m_s, h_d_minimo,
     tension_minima_pa, q_lleno_l_s, v_llena_m_s, agua_distancia_m, bajo_agua_m, disenado]
  - [subproyecto, elemento, tipo, lugar, largo_m, pavimento, obra, uso, camisa_mm, pavimento_m2, tuberia,
     d_exterior_mm, ancho_m, cama_m, sobre_clave_m, recubrimiento_m, profundidad_m, area_m2]
  - [subproyecto, elemento, tipo, lugar, largo_m, pavimento, obra, uso, camisa_mm, pavimento_m2, ancho_m,
     recubrimiento_m, d_exterior_mm, tuberia, profundidad_m, area_m2]
  - [tramo, desde, hasta, zona, agua, qmp_l_min, q_l_s, v_m_s, reynolds, f, rugosidad_mm, viscosidad_mm2_s, j_m_m,
     material, dn_mm, espesor_mm, d_interior_mm, largo_m, largo_equivalente_m, h_friccion_m, k, h_singular_m,
     h_tuberia_m, calculado, caudal_adoptado, accesorios, qi_l_min, ug, equipo, h_equipo_m, h_acumulada_m,
     distancia_m, cota_m, artefacto, estanque, presion_exigida_mca, piezometrica_m, presion_mca, presion_estatica_mca]
  - [terreno_inicial_m, terreno_final_m, radier_inicial_m, radier_final_m, profundidad_inicial_m, profundidad_final_m,
     recubrimiento_inicial_m, recubrimiento_final_m, desde_camara_m, unidades, recibe, q_diseno_l_s, h_d, v_m_s,
     radio_hidraulico_m, tension_pa, q_lleno_l_s, v_lleno_m_s, v_critica_m_s, manning_n, capacidad, caudal_adoptado,
     tramo, desde, hasta, tipo, union, largo_m, material, dn_mm, d_interior_mm, pendiente, pendiente_pct]
  - [q_lluvia_l_s, q_estanques_l_s, q_diseno_l_s, terreno_inicial_m, terreno_final_m, radier_inicial_m,
     radier_final_m, profundidad_inicial_m, profundidad_final_m, recubrimiento_inicial_m, recubrimiento_final_m,
     desde_camara_m, h_d, v_m_s, radio_hidraulico_m, tension_pa, q_lleno_l_s, v_lleno_m_s, v_critica_m_s, manning_n,
     capacidad_l_s, tramo, desde, hasta, tipo, union, largo_m, material, dn_mm, d_interior_mm, pendiente, pendiente_pct]

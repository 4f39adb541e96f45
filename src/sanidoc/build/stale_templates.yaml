# The keys and templates that each block of release 1's templates and clauses named. «-» is outside any block.
anexos/agua_domiciliaria.md.j2:
  "-": anexos/general.md.j2
  cuadros: comun/edificios.md.j2 cuadro_de_agua filas_en_memoria
anexos/aguas_lluvias.md.j2:
  "-": anexos/general.md.j2
  cuadros: precipitacion_mm
anexos/estanque_agua_potable.md.j2:
  "-": anexos/general.md.j2
  cuadros: q_max_diario_l_s q_max_horario_l_s q_medio_l_s
anexos/general.md.j2:
  "-": anexos_propios comun/piezas.md.j2 datos_ficticios detalle_de_cubicaciones largo_m volumen_m3
anexos/modelo_agua_potable.md.j2:
  "-": anexos/red_agua_potable.md.j2
anexos/parte_agua_potable.md.j2:
  "-": anexos/red_agua_potable.md.j2
anexos/planta_elevadora.md.j2:
  "-": anexos/general.md.j2
  cuadros: alto_m altura_m altura_max_m altura_min_m ancho_m curva_sistema desde_m distancia_m eje_m hasta_m largo_m
    npsh_m piezometrica_m presion_max_mca presion_mca presion_min_mca presion_prueba_mca q_l_s recubrimiento_m
    terreno_m
anexos/red_agua_potable.md.j2:
  "-": anexos/general.md.j2 comun/agua_potable/piezas.md.j2
anexos/red_alcantarillado.md.j2:
  "-": anexos/general.md.j2
  cuadros: agua_distancia_m altura_m altura_minima bajo_agua_m caida_m cuerpo_m d_interior_mm dn_mm h_d h_d_minimo
    largo_m manning_n pendiente_por_mil q_bombeado_l_s q_diseno_l_s q_domestico_l_s q_industrial_l_s
    q_infiltracion_l_s q_max_l_s q_medio_l_s q_minimo_l_s radier_final_m radier_inicial_m radier_m
    recubrimiento_final_m recubrimiento_inicial_m red_agua tension_minima_pa terreno_m v_llena_m_s v_m_s x_m y_m
clausulas/acero_refuerzo.md.j2:
  "-": cuantia_acero_kg_m3
clausulas/analisis_agua.md.j2:
  "-": fuente_calidad
clausulas/ap_estanque_prueba.md.j2:
  "-": ap_estanqueidad_dias desinfeccion_cloro_mg_l
clausulas/ap_prueba.md.j2:
  "-": ap_prueba_factor ap_prueba_h ap_prueba_tramo_m desinfeccion_cloro_mg_l desinfeccion_horas
clausulas/ap_reductora.md.j2:
  "-": consigna_mca
clausulas/base_acceso.md.j2:
  "-": acceso_base_m
clausulas/bomba_centrifuga.md.j2:
  "-": altura_m altura_parada_m caudal_l_min
clausulas/bomba_elevadora.md.j2:
  "-": altura_m caudal_l_s npsh_requerido_m
clausulas/cama_arena.md.j2:
  "-": zanja_cama_m
clausulas/clorador.md.j2:
  "-": caudal_cloracion_l_min cloro_residual_mg_l dosis_cloro_mg_l
clausulas/colector_prueba.md.j2:
  "-": colector_prueba_mca colector_prueba_min
clausulas/dado_cauce.md.j2:
  "-": cauce_dado_m hormigon_resistencia_mpa
clausulas/emplantillado.md.j2:
  "-": emplantillado_m
clausulas/entibacion.md.j2:
  "-": entibacion_desde_m
clausulas/escarpe_acceso.md.j2:
  "-": acceso_escarpe_m compactacion_superior_pct
clausulas/estanque_contacto.md.j2:
  "-": contacto_min
clausulas/excavacion_zanja.md.j2:
  "-": excavacion_franja_m zanja_sobreancho_m
clausulas/hidroneumatico.md.j2:
  "-": ciclo_min presion_parada_mca presion_partida_mca
clausulas/hormigon.md.j2:
  "-": hormigon_resistencia_mpa
clausulas/impulsion_machon.md.j2:
  "-": hormigon_resistencia_mpa
clausulas/impulsion_prueba.md.j2:
  "-": impulsion_prueba_factor impulsion_prueba_min presion_trabajo_mca
clausulas/planta_bomba.md.j2:
  "-": altura_total_m bombas_servicio npsh_admisible_m q_diseno_l_s
clausulas/planta_generador.md.j2:
  "-": autonomia_h combustible_l
clausulas/planta_multiple.md.j2:
  "-": espesor_acero_mm
clausulas/planta_olores.md.j2:
  "-": planta_remocion_dms_pct planta_remocion_h2s_pct planta_remocion_nh3_pct
clausulas/planta_rejas.md.j2:
  "-": planta_rejas_mm
clausulas/prueba_agua_domiciliaria.md.j2:
  "-": desinfeccion_cloro_mg_l desinfeccion_horas prueba_duracion_min prueba_presion_mca
clausulas/relleno_comun.md.j2:
  "-": compactacion_superior_pct relleno_capa_m
clausulas/relleno_seleccionado.md.j2:
  "-": compactacion_lateral_pct zanja_relleno_sobre_clave_m
clausulas/retiro_excedentes.md.j2:
  "-": excedente_desplazado_pct excedente_excavacion_pct
clausulas/rotura_pavimento.md.j2:
  "-": pavimento_sobreancho_m
comun/agua_potable/demanda.md.j2:
  "-": anio_diseno anio_ejemplo ejemplo_q_max_diario ejemplo_q_max_horario ejemplo_q_medio poblacion_estimada
    poblacion_proyectada q_max_diario_l_s q_max_horario_l_s q_medio_l_s sector_ejemplo sector_proyectado
comun/agua_potable/piezas.md.j2:
  "-": anio_diseno ap_presion_estatica_max_mca ap_presion_incendio_min_mca ap_presion_min_mca ap_presion_nominal
    consigna_mca cota_m critico_estatica critico_incendio critico_max_horario critico_velocidad d_interior_mm
    darcy_weisbach distancia_grifo_m dn_mm grifos_criticos hazen_williams largo_m largo_nuevo_m largo_total_m
    no_cumple perdida_m presion_estatica_mca presion_incendio_mca presion_max_horario_mca q_max_horario_l_s
    v_incendio_m_s v_max_horario_m_s valvulas_corta x_m
comun/agua_potable/red.md.j2:
  "-": abajo_estatico_mca abajo_incendio_mca abajo_max_horario_mca altura_m anio_diseno ap_cuartel_max_m
    ap_presion_conduccion_min_mca ap_presion_estatica_max_mca ap_presion_incendio_min_mca ap_presion_min_mca
    arriba_estatico_mca arriba_incendio_mca arriba_max_horario_mca busqueda_desde busqueda_nudos
    comun/agua_potable/piezas.md.j2 comun/deflexion.md.j2 con_fuego consigna_incendio_mca consigna_max_horario_mca
    consigna_mca costo_dimensionado costo_m cota_dinamica_m cota_estatica_m cota_m critico_estatica
    critico_max_horario critico_velocidad d_interior_mm de_nudos distancia_grifo_m dn_mm ejemplo_perdida_m
    ejemplo_v_m_s goteo_estatico_l_s grifos_criticos grifos_exportados largo_m parte_agua_potable perdida_ejemplo_m
    presion_estatica_mca presion_incendio_mca presion_max_horario_mca q_grifo_l_s q_incendio_l_s q_max_diario_l_s
    q_max_horario_l_s sin_servicio tramo_ejemplo v_max_horario_m_s valvulas_corta
comun/deflexion.md.j2:
  "-": bajo_napa deflexion_cd deflexion_cm deflexion_cv deflexion_pct deflexion_relleno deflexion_transito dn_mm
    limite_pct recubrimiento_m relleno_kg_m transito_kg_m
comun/desagues.md.j2:
  "-": ancho_m caida_m dn_mm h_d largo_m pendiente_pct profundidad_m q_diseno_l_s q_lleno_l_s radier_descarga_m
    radier_final_m radier_inicial_m radier_m recubrimiento_final_m recubrimiento_inicial_m tension_pa terreno_final_m
    terreno_inicial_m terreno_m tramo_ejemplo v_critica v_critica_m_s v_lleno_m_s v_m_s verifica_escurrimiento
comun/edificios.md.j2:
  "-": alternativas_capitulos caudal_adoptado comun/piezas.md.j2 cota_m d_interior_mm distancia_m dn_mm dotacion_l_dia
    es_la_base h_acumulada_m h_equipo_m h_friccion_m h_singular_m j_m_m largo_equivalente_m largo_m mas_economica
    piezometrica_m presion_estatica_mca presion_exigida_mca presion_mca q_l_s qi_l_min qmp_l_min v_m_s
    volumen_diario_l volumen_l_dia
comun/hallazgos.md.j2:
  "-": no_cumple texto_estado texto_limite texto_valor
comun/piezas.md.j2:
  "-": costo_directo datos_ficticios mano_obra no_cumple precios_ilustrativos resumen_presupuesto tasa_pct total_uf
    valor_base valor_uf
comun/portada.md.j2:
  "-": codigo_mandante portada_consultor portada_estado portada_proyecto portada_subtitulo portada_titulo
control/cambios.md.j2:
  "-": no_cumple
control/respuestas.md.j2:
  "-": resuelto_en
control/transmision.md.j2:
  "-": codigo_mandante codigos_mandante
ete/general.md.j2:
  "-": comun/piezas.md.j2 datos_ficticios item_capitulo item_clausula nombre_capitulo tabla_criterios
ete/tercero.md.j2:
  "-": ete/general.md.j2
etg/general.md.j2:
  "-": agotamiento_estructura comun/piezas.md.j2 datos_ficticios entibacion_desde_m item_capitulo nombre_capitulo
    profundidad_m rotura_pavimento
memoria/_esqueleto.md.j2:
  "-": /_marco.md.j2
memoria/_marco.md.j2:
  "-": advertencias_de_precios altitud_m comun/hallazgos.md.j2 comun/piezas.md.j2 datos_ficticios imagenes_de napa_m
    resumen_del_presupuesto resumen_presupuesto tabla_criterios
  anexos: anexos_propios
memoria/agua/_bomba.md.j2:
  "-": bombas_reserva npsh_disponible_m npsh_requerido_m potencia_adoptada_hp potencia_motor_hp
    presion_atmosferica_mca presion_vapor_mca
memoria/agua/bombeo.md.j2:
  "-": altura_m altura_parada_m caudal_l_min caudal_parada_l_min ciclo_min dn_mm h_a memoria/agua/_bomba.md.j2
    potencia_hp potencia_kw potencia_parada_hp presion_parada_mca presion_partida_mca v_m_s
    volumen_hidroneumatico_adoptado_l volumen_hidroneumatico_l volumen_regulacion_l
memoria/agua/cloracion.md.j2:
  "-": caudal_m3_h cloro_residual_mg_l contacto_min dosis_cloro_mg_l fuente_calidad hipoclorito_g_dia limite_bq_l
    limite_mg_l requisitos_fisicos requisitos_quimicos requisitos_radiactivos volumen_contacto_adoptado_l
    volumen_contacto_l
memoria/agua/demanda.md.j2:
  "-": agua_caliente_l_dia alta_ocupacion comun/edificios.md.j2 con_caliente con_valvulas dotacion_l_hab_dia
    fuente_artefactos otros_consumos qi_l_min qmp_corrientes_l_min qmp_l_min qmp_l_s suma_agua_caliente
    volumen_diario_l
memoria/agua/elevaciones.md.j2:
  "-": altura_m bresse_mm caudal_l_s caudal_requerido_l_s cota_m cota_maxima_m cota_minima_m cota_partida_m
    d_interior_mm dn_mm h_tuberia_m horas_dia j_m_m largo_equivalente_m largo_m memoria/agua/_bomba.md.j2 potencia_cv
    potencia_hp potencia_kw sumergencia_m toma_m v_m_s
memoria/agua/estanques.md.j2:
  "-": agua_muerta_m altura_util_m ancho_m capacidad_l consumo_l_dia desague_l_s desague_mm dn_mm entrada_l_s
    h_equipo_m largo_m llenado_l_s presion_mca profundidad_m rebose_mm v_m_s vaciado_h volumen_l volumen_requerido_l
memoria/agua/red.md.j2:
  "-": accesorios_por altura_requerida_mca artefacto_critico coeficientes_k comun/edificios.md.j2 cota_m
    cuadro_de_agua d_interior_mm dn_mm ejemplo_h_singular_m espesor_mm filas_en_memoria fuente_coeficientes_k
    fuente_largos_equivalentes h_friccion_m j_m_m largo_equivalente largo_equivalente_m largo_m largo_total_m
    medidor_caudal_l_min medidor_dn_mm medidor_minimo_mm medidor_perdida_mca nudo_critico nudo_determinante
    optimo_exacto presion_en presion_estatica_max_mca presion_mca presion_minima_mca ruta_critica singulares_pct
    tramo_ejemplo tramos_dimensionados v_m_s volumen_diario_l
memoria/agua_domiciliaria.md.j2:
  "-": comun/edificios.md.j2 memoria/_esqueleto.md.j2 qmp_l_min red_publica zona_critica
  resumen: altura_m altura_requerida_mca caudal_l_s dosis_cloro_mg_l medidor_dn_mm medidor_perdida_mca nudo_critico
    potencia_adoptada_hp potencia_hp presion_exigida_mca presion_fuente_mca presion_minima_mca qi_l_min tramo_v_max
    v_max_m_s volumen_contacto_adoptado_l volumen_contacto_l volumen_diario_l volumen_hidroneumatico_adoptado_l
    volumen_hidroneumatico_l volumen_l volumen_requerido_l
  obras: bombas_reserva cota_fondo_m largo_total_m medidor_dn_mm potencia_adoptada_hp volumen_contacto_adoptado_l
    volumen_hidroneumatico_adoptado_l volumen_l
  normativa: red_publica
  calculo: largo_total_m memoria/agua/bombeo.md.j2 memoria/agua/cloracion.md.j2 memoria/agua/demanda.md.j2
    memoria/agua/elevaciones.md.j2 memoria/agua/estanques.md.j2 memoria/agua/red.md.j2 presion_minima_mca
    volumen_total_l
  conclusiones: altura_m altura_parada_m bombas_reserva caudal_l_min caudal_l_s dosis_cloro_mg_l potencia_adoptada_hp
    presion_exigida_mca presion_fuente_mca presion_minima_mca volumen_diario_l
memoria/aguas_lluvias.md.j2:
  "-": comun/desagues.md.j2 comun/edificios.md.j2 memoria/_esqueleto.md.j2
  resumen: area_m2 dn_mm duracion_min intensidad_mm_h q_descarga_l_s q_lluvia_l_s retorno_anos
  obras: largo_m largo_total_m
  calculo: area_m2 capacidad_l_s desviacion_mm diaria_mm dn_mm duracion_min duraciones_min ejemplo_bajante ejemplo_k
    ejemplo_moda ejemplo_pendiente intensidad_mm_h largo_m largo_total_m lluvia_diaria_mm media_mm moda_mm
    pendiente_pct por_caudal_cm2 por_tuberia_cm2 q_descarga_l_s q_diseno_l_s q_estanques_l_s q_l_s q_lluvia_l_s
    rejilla_cm2 retorno_anos
  conclusiones: dn_mm intensidad_mm_h q_descarga_l_s
memoria/alcantarillado_domiciliario.md.j2:
  "-": memoria/desagues/memoria.md.j2
memoria/alcantarillado_particular.md.j2:
  "-": memoria/desagues/memoria.md.j2
memoria/desagues/infiltracion.md.j2:
  "-": altura_requerida_m altura_util_m ancho_campo_m camara_distribucion caudal_l_dia conexion_m diametro_m
    ensayos_min largo_linea_m largo_m largo_requerido_m pendiente_pct profundidad_total_m separacion_m tasa_l_m2_dia
    tiempo_medio_min
memoria/desagues/memoria.md.j2:
  "-": alcantarillado_domiciliario comun/edificios.md.j2 memoria/_esqueleto.md.j2
  resumen: altura_util_m diametro_m dn_mm largo_linea_m pendiente_pct planta_l_dia profundidad_m volumen_adoptado_l
    volumen_diario_l volumen_l volumen_m3
  obras: ancho_m largo_m largo_total_m planta_l_dia profundidad_total_m
  calculo: altura_requerida_m ancho_m diametro_m largo_requerido_m largo_total_m memoria/desagues/infiltracion.md.j2
    memoria/desagues/red.md.j2 memoria/desagues/tratamiento.md.j2 planta_l_dia volumen_l
  conclusiones: caudal_l_dia descarga_por_gravedad dn_mm profundidad_total_m radier_descarga_m tasa_l_m2_dia
    volumen_adoptado_l
memoria/desagues/red.md.j2:
  "-": artefactos_propios caudal_adoptado caudal_l_s comun/desagues.md.j2 descarga_mm distancia_sifon_m dn_mm
    dn_ventilado_mm largo_m largo_max_m pendiente_pct q_diseno_l_s solo_mayor_por_bano unidades_concentradas
    ventilacion_m ventilacion_mm verifica_escurrimiento
memoria/desagues/tratamiento.md.j2:
  "-": alto_m altura_util_m ancho_calculado_m ancho_m caudal_l_dia comun/edificios.md.j2 gasto_l_min largo_calculado_m
    largo_m minimo_l planta_l_dia profundidad_m retencion_dias volumen_adoptado_l volumen_diario_l volumen_l
    volumen_m3
memoria/estanque_agua_potable.md.j2:
  "-": anio_diseno memoria/_esqueleto.md.j2
  resumen: altura_agua_m ancho_m anio_nuevo_estanque anio_servicio capacidad_m3 requerido_m3 volumen_m3
  obras: volumen_m3
  calculo: altura_interior_m ancho_calculado_m ancho_m anio_servicio balance_anual balance_m3 capacidad_m3 caudal_l_s
    comun/agua_potable/demanda.md.j2 d_interior_mm dn_mm horas_alimentacion incendio_m3 q_entrada_l_s q_max_diario_l_s
    rebalse_l_s regulacion_curva_pct regulacion_m3 requerido_m3 reserva_m3 v_m_s vaciado_h volumen_m3
  conclusiones: anio_nuevo_estanque dn_mm faltante_m3 suficiente_hasta volumen_m3
memoria/modelo_agua_potable.md.j2:
  "-": memoria/red_agua_potable.md.j2
memoria/parte_agua_potable.md.j2:
  "-": memoria/red_agua_potable.md.j2
memoria/planta/auxiliares.md.j2:
  "-": autonomia_h bombas_servicio combustible_l dn_mm generador_kva generador_requerido_kva olores_cfm olores_m3_h
    olores_requerido_m3_h v_max_m_s v_min_m_s
memoria/planta/bombeo.md.j2:
  "-": altura_calculada_m altura_m altura_total_m ancho_m ciclo_min control_cota_m control_distancia_m cota_m
    curva_bomba dn_mm friccion_m giro_pct largo_m nivel_medio_m nivel_parada_m npsh_admisible_m npsh_disponible_m
    npsh_requerido_m origen_caudales perdida_m potencia_eje_kw potencia_kw potencia_motor_kw potencia_requerida_kw
    q_bomba_l_s q_l_s q_max_l_s retencion_min singular_m v_m_s v_max_m_s v_min_m_s velocidad_pct volumen_m3
    volumen_primera_bomba_m3 volumen_requerido_m3
memoria/planta/caudales.md.j2:
  "-": d_interior_mm dn_economico_mm dn_mm hay_admisible perdida_m precio_kwh q_declarado_l_s q_diseno_l_s
    q_llegada_l_s q_max_l_s q_medio_l_s v_m_s
memoria/planta/impulsion.md.j2:
  "-": aire_l apoyo_m2 ariete_aire_l ariete_volumen_l carga_m celeridad_m_s comun/deflexion.md.j2 desague_mayor
    desague_q_l_s desague_tiempo_min desvio_grados distancia_m dn_mm empuje_kgf espesor_acero_mm joukowsky_mca
    llenado_m3_h machon_empuje_kgf machon_mayor machon_tamano orificio_mm periodo_s placa_mm pn_bar
    presion_max_sin_proteccion_mca presion_maxima_mca presion_mca presion_min_mca presion_min_sin_proteccion_mca
    presion_trabajo_mca purga_m3_h q_l_s tiempo_libre_min tiempo_min v_libre_m_s vaciado_m3_h ventosa_orificio_mm
    volumen_l volumen_m3 volumen_requerido_l
memoria/planta_elevadora.md.j2:
  "-": aguas_servidas bombas_reserva bombas_servicio memoria/_esqueleto.md.j2
  resumen: altura_geometrica_m altura_total_m ancho_m dn_mm generador_kva largo_m olores_m3_h potencia_motor_kw
    q_diseno_l_s q_medio_l_s v_m_s volumen_l volumen_util_m3
  obras: bombas_reserva bombas_servicio dn_mm largo_m profundidad_m volumen_l
  calculo: memoria/planta/auxiliares.md.j2 memoria/planta/bombeo.md.j2 memoria/planta/caudales.md.j2
    memoria/planta/impulsion.md.j2
  conclusiones: altura_total_m dn_mm napa_m origen_caudales potencia_motor_kw presion_trabajo_mca profundidad_m
    q_bombeo_l_s q_diseno_l_s retencion_min volumen_util_m3
memoria/red_agua_potable.md.j2:
  "-": comun/agua_potable/piezas.md.j2 memoria/_esqueleto.md.j2
  resumen: q_max_horario_l_s resultados_principales
  calculo: comun/agua_potable/demanda.md.j2 comun/agua_potable/red.md.j2
memoria/red_alcantarillado.md.j2:
  "-": memoria/_esqueleto.md.j2 x_m
  resumen: altura_m dn_mm h_d largo_total_m mas_lleno mas_profunda mas_rapido q_diseno_l_s v_m_s
  objeto: tramos_disenados
  obras: d_interior_mm dn_mm h_d largo_m largo_total_m pendiente_por_mil q_diseno_l_s
  calculo: agua_distancia_m ahorro_pct altura_max_m altura_min_m altura_minima angulo_rad area_m2 bajo_agua_m
    camaras_para_elevar caudal_bajo comun/deflexion.md.j2 con_caida cuerpo_m dn_mm dotacion_l_hab_dia factor_poblacion
    h_d largo_m pendiente_por_mil q_diseno_l_s q_domestico_l_s q_lleno_l_s q_manning_l_s q_max_horario_l_s q_max_l_s
    q_medio_l_s q_medio_propio_l_s radier_m radio_hidraulico_m tipos_camara tramos_disenados v_m_s
  conclusiones: altura_m h_d largo_total_m mas_lleno mas_profunda mas_rapido q_diseno_l_s v_m_s
memoria/tercero.md.j2:
  "-": memoria/_esqueleto.md.j2
  resumen: accesos_m2 area_m2 cruces_cauce largo_m pavimento_m2
  calculo: alcantarilla_m ancho_m area_m2 camisa_mm cruces_cauce largo_m pavimento_m2 pavimento_sobreancho_m
    profundidad_m recubrimiento_m
  conclusiones: largo_m plazo_dias
presupuesto/general.md.j2:
  "-": advertencias_de_precios avance_pct comun/piezas.md.j2 con_fechas costo_directo datos_ficticios
    decimales_analisis dia_inicio duracion_dias holgura_dias item_capitulo perdida_pct periodo_dias plazo_dias
    precio_unitario resumen_del_presupuesto resumen_presupuesto tabla_criterios
presupuesto/tercero.md.j2:
  "-": presupuesto/general.md.j2
  cubicaciones: comun/piezas.md.j2 detalle_de_cubicaciones
resumen/_marco.md.j2:
  "-": advertencias_de_precios comun/hallazgos.md.j2 comun/piezas.md.j2 datos_ficticios plazo_dias
    resumen_del_presupuesto
resumen/_proyecto.md.j2:
  "-": comun/piezas.md.j2 costo_directo datos_ficticios no_cumple plazo_dias precios_ilustrativos

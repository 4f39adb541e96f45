# The variables, keys and templates that each block of release 1's templates and clauses named. «-» is outside any block.
anexos/agua_domiciliaria.md.j2:
  "-": anexos/general.md.j2
  cuadros: comun/edificios.md.j2 cuadro_de_agua edificio filas_en_memoria network nudos presiones tablas tramos
anexos/aguas_lluvias.md.j2:
  "-": anexos/general.md.j2
  cuadros: filas lluvia namespace precipitacion_mm registros tabla vista
anexos/estanque_agua_potable.md.j2:
  "-": anexos/general.md.j2
  cuadros: balance q_max_diario_l_s q_max_horario_l_s q_medio_l_s sectores tabla tablas tanks valores
anexos/general.md.j2:
  "-": anexos_propios balance comun/piezas.md.j2 cubicaciones datos_ficticios detalle_de_cubicaciones elemento figura
    largo_m piezas tabla tablas volumen_m3 zanja zanjas
anexos/modelo_agua_potable.md.j2:
  "-": anexos/red_agua_potable.md.j2
anexos/parte_agua_potable.md.j2:
  "-": anexos/red_agua_potable.md.j2
anexos/planta_elevadora.md.j2:
  "-": anexos/general.md.j2
  cuadros: alto_m altura_m altura_max_m altura_min_m ancho_m bombas curva curva_sistema desde_m distancia_m eje_m
    estructuras hasta_m largo_m npsh_m perfil piezometrica_m presion_max_mca presion_mca presion_min_mca
    presion_prueba_mca pumps q_l_s recubrimiento_m tabla tablas terreno_m tramos
anexos/red_agua_potable.md.j2:
  "-": anexos/general.md.j2 comun/agua_potable/piezas.md.j2
  cuadros: cuadros
anexos/red_alcantarillado.md.j2:
  "-": anexos/general.md.j2
  cuadros: agua_distancia_m altura_m altura_minima bajo_agua_m caida_m camaras caudales cuerpo_m d_interior_mm desde
    dn_mm escenarios figura h_d h_d_minimo hasta largo_m linea manning_n pendiente_por_mil perfiles q_bombeado_l_s
    q_diseno_l_s q_domestico_l_s q_industrial_l_s q_infiltracion_l_s q_max_l_s q_medio_l_s q_minimo_l_s radier_final_m
    radier_inicial_m radier_m recubrimiento_final_m recubrimiento_inicial_m red_agua sewer tabla tablas
    tension_minima_pa terreno_m tramos v_llena_m_s v_m_s verificaciones x_m y_m
clausulas/acero_refuerzo.md.j2:
  "-": criterio cuantia_acero_kg_m3
clausulas/analisis_agua.md.j2:
  "-": fuente_calidad pumps valores
clausulas/ap_estanque_prueba.md.j2:
  "-": ap_estanqueidad_dias criterio desinfeccion_cloro_mg_l
clausulas/ap_prueba.md.j2:
  "-": ap_prueba_factor ap_prueba_h ap_prueba_tramo_m criterio desinfeccion_cloro_mg_l desinfeccion_horas
clausulas/ap_reductora.md.j2:
  "-": consigna_mca existente network tablas tramo valvulas
clausulas/base_acceso.md.j2:
  "-": acceso_base_m criterio
clausulas/bomba_centrifuga.md.j2:
  "-": altura_m altura_parada_m caudal_l_min pumps valores
clausulas/bomba_elevadora.md.j2:
  "-": altura_m caudal_l_s elevaciones nombre npsh_requerido_m pumps tablas
clausulas/cama_arena.md.j2:
  "-": criterio zanja_cama_m
clausulas/clorador.md.j2:
  "-": caudal_cloracion_l_min cloro_residual_mg_l dosis_cloro_mg_l pumps valores
clausulas/colector_prueba.md.j2:
  "-": colector_prueba_mca colector_prueba_min criterio
clausulas/dado_cauce.md.j2:
  "-": cauce_dado_m criterio hormigon_resistencia_mpa
clausulas/emplantillado.md.j2:
  "-": criterio emplantillado_m
clausulas/entibacion.md.j2:
  "-": criterio entibacion_desde_m
clausulas/escarpe_acceso.md.j2:
  "-": acceso_escarpe_m compactacion_superior_pct criterio
clausulas/estanque_contacto.md.j2:
  "-": contacto_min pumps valores
clausulas/excavacion_zanja.md.j2:
  "-": criterio excavacion_franja_m zanja_sobreancho_m
clausulas/hidroneumatico.md.j2:
  "-": ciclo_min presion_parada_mca presion_partida_mca pumps valores
clausulas/hormigon.md.j2:
  "-": criterio hormigon_resistencia_mpa
clausulas/impulsion_machon.md.j2:
  "-": criterio hormigon_resistencia_mpa
clausulas/impulsion_prueba.md.j2:
  "-": criterio impulsion_prueba_factor impulsion_prueba_min presion_trabajo_mca pumps valores
clausulas/planta_bomba.md.j2:
  "-": altura_total_m bombas_servicio npsh_admisible_m pumps q_diseno_l_s valores
clausulas/planta_generador.md.j2:
  "-": autonomia_h combustible_l pumps valores
clausulas/planta_multiple.md.j2:
  "-": espesor_acero_mm pumps valores
clausulas/planta_olores.md.j2:
  "-": criterio planta_remocion_dms_pct planta_remocion_h2s_pct planta_remocion_nh3_pct
clausulas/planta_rejas.md.j2:
  "-": criterio planta_rejas_mm
clausulas/prueba_agua_domiciliaria.md.j2:
  "-": criterio desinfeccion_cloro_mg_l desinfeccion_horas prueba_duracion_min prueba_presion_mca
clausulas/relleno_comun.md.j2:
  "-": compactacion_superior_pct criterio relleno_capa_m
clausulas/relleno_seleccionado.md.j2:
  "-": compactacion_lateral_pct criterio zanja_relleno_sobre_clave_m
clausulas/retiro_excedentes.md.j2:
  "-": criterio excedente_desplazado_pct excedente_excavacion_pct
clausulas/rotura_pavimento.md.j2:
  "-": criterio pavimento_sobreancho_m
comun/agua_potable/demanda.md.j2:
  "-": anio_diseno anio_ejemplo anios demand ejemplo_q_max_diario ejemplo_q_max_horario ejemplo_q_medio ejemplos filas
    formula formulas nombre origen poblacion poblacion_estimada poblacion_proyectada q_max_diario_l_s
    q_max_horario_l_s q_medio_l_s sector sector_ejemplo sector_proyectado tabla tablas valores
comun/agua_potable/piezas.md.j2:
  "-": anio_diseno ap_presion_estatica_max_mca ap_presion_incendio_min_mca ap_presion_min_mca ap_presion_nominal
    arranques bombas campo cerrado con_fuego con_mapa consigna_mca cota_m criterio critico_estatica critico_incendio
    critico_max_horario critico_velocidad cuarteles d_interior_mm darcy_weisbach de_nudos de_tramos distancia_grifo_m
    dn_mm ficha figura friccion grifos grifos_criticos hazen_williams largo_m largo_nuevo_m largo_total_m network
    no_cumple nombre nudos perdida_m presion_estatica_mca presion_incendio_mca presion_max_horario_mca
    q_max_horario_l_s reductoras reglas supuestos tabla tablas titulo tramo tramos tuberias unidad v_incendio_m_s
    v_max_horario_m_s valores valvula valvulas valvulas_corta ventosas verificaciones x_m
comun/agua_potable/red.md.j2:
  "-": abajo_estatico_mca abajo_incendio_mca abajo_max_horario_mca altura_m anio_diseno anios ap_cuartel_max_m
    ap_presion_conduccion_min_mca ap_presion_estatica_max_mca ap_presion_incendio_min_mca ap_presion_min_mca
    arriba_estatico_mca arriba_incendio_mca arriba_max_horario_mca bombas busqueda_desde busqueda_nudos candidatos
    comun/agua_potable/piezas.md.j2 comun/deflexion.md.j2 con_fuego con_grifo consigna_incendio_mca
    consigna_max_horario_mca consigna_mca costo_dimensionado costo_m cota_dinamica_m cota_estatica_m cota_m
    critico_estatica critico_max_horario critico_velocidad cuarteles d_interior_mm de_nudos deflexion
    distancia_grifo_m dn_mm ejemplo_perdida_m ejemplo_v_m_s elegidos es_parte first formula formulas fuentes
    goteo_estatico_l_s grifos grifos_criticos grifos_exportados largo_m lejano limite mayor modelo network nombre
    nudos parte_agua_potable perdida_ejemplo_m presion_estatica_mca presion_incendio_mca presion_max_horario_mca
    q_grifo_l_s q_incendio_l_s q_max_diario_l_s q_max_horario_l_s reductoras reparto seccion sin_servicio sistemas
    tabla tablas tramo tramo_ejemplo tramos v_max_horario_m_s valores valvulas valvulas_corta
comun/deflexion.md.j2:
  "-": bajo_napa deflexion deflexion_cd deflexion_cm deflexion_cv deflexion_pct deflexion_relleno deflexion_transito
    dn_mm elemento formula formulas limite_pct material recubrimiento_m relleno_kg_m resultado tabla tablas
    transito_kg_m valores
comun/desagues.md.j2:
  "-": ancho_m caida_m camaras carga colectores critica dn_mm figura filas formula formulas h_d largo_m nombre
    pendiente_pct profundidad_m q_diseno_l_s q_lleno_l_s radier_descarga_m radier_final_m radier_inicial_m radier_m
    recubrimiento_final_m recubrimiento_inicial_m tabla tablas tension_pa terreno_final_m terreno_inicial_m terreno_m
    tramo_ejemplo tramos v_critica v_critica_m_s v_lleno_m_s v_m_s valores verifica_escurrimiento verificaciones
comun/edificios.md.j2:
  "-": alternativas alternativas_capitulos caller capitulos caudal_adoptado columnas completo comun/piezas.md.j2 con_k
    cota_m cumple d_interior_mm darcy decimales demand descripcion dinero disenos distancia_m dn_mm dotacion_l_dia
    equipos equivalentes es_la_base filas filas_en_memoria h_acumulada_m h_equipo_m h_friccion_m h_singular_m hunter
    index0 j_m_m largo_equivalente_m largo_m mas_economica material mejor metodo moneda motivos namespace network
    nombre piezas piezometrica_m prefijo presion_estatica_mca presion_exigida_mca presion_mca presupuesto proyecto
    q_l_s qi_l_min qmp_l_min resultado tabla tablas titulo total v_m_s valores varios veredicto verificaciones vista
    volumen_diario_l volumen_l_dia
comun/hallazgos.md.j2:
  "-": avisos caller casos cuantas de_la_regla descripcion fallas fuente items justificadas lineas namespace no_cumple
    nombre primeras razon recuadro regla resultado resultados reunido startswith supuestos tabla texto texto_estado
    texto_limite texto_valor verificaciones
comun/piezas.md.j2:
  "-": adjunto anexo anexos archivo cantidad capitulos cierre completo costo_directo cubicaciones datos_ficticios
    decimales del_tipo demand descripcion desde detalle documento entrega figura filas first fuente grupos habitantes
    imagen imagenes index mano_obra moneda monto namespace no_cumple nombre origen partida partidas
    precios_ilustrativos presupuesto proyecto recargo recargos recuadro resumen_presupuesto seccion tabla tablas
    tasa_pct texto titulo total total_uf unidad valor valor_base valor_uf valores vistas
comun/portada.md.j2:
  "-": asunto borrador codigo codigo_mandante comuna con_control consultor direccion documento estado fecha ficha
    filas firmas historial imagen mandante namespace nombre oficina parrafo portada_consultor portada_estado
    portada_proyecto portada_subtitulo portada_titulo proyecto region revision sello tabla titulo
control/cambios.md.j2:
  "-": cambios cantidades costos desde documentos entradas fallan hasta no_cumple recuadro resultados tabla titulo
    verificaciones
control/respuestas.md.j2:
  "-": abiertos comentarios resuelto_en tabla titulo
control/transmision.md.j2:
  "-": aprobo codigo_mandante codigos_mandante destinatario documentos emision fecha ficha filas firmas imagen
    isdecimal motivo namespace nombre numero oficina plazo proyecto remitente revision tabla titulo todas
ete/general.md.j2:
  "-": comun/piezas.md.j2 criterios_citados cubicaciones datos_ficticios descripcion especificacion first
    item_capitulo item_clausula items nombre nombre_capitulo partida partidas piezas previtem propia proyecto tabla
    tabla_criterios tablas texto titulo usuarios
ete/tercero.md.j2:
  "-": ete/general.md.j2
  introduccion: lugares organismo subproyectos tablas terceros
etg/general.md.j2:
  "-": agotamiento_estructura capitulo capitulos claves comun/piezas.md.j2 criterio cubicaciones datos_ficticios
    elemento entibacion_desde_m excavaciones fosos honda item_capitulo mandante nombre nombre_capitulo partidas piezas
    profundidad_m proyecto rotura_pavimento tabla tablas zanjas
memoria/_esqueleto.md.j2:
  "-": /_marco.md.j2 documento
memoria/_marco.md.j2:
  "-": advertencias_de_precios altitud_m anexos comun/hallazgos.md.j2 comun/piezas.md.j2 comuna contenido cuadro
    datos_ficticios descripcion dinero direccion fallas hallazgos imagenes imagenes_de items mandante moneda napa_m
    nombre piezas presupuesto proyecto recuadros region resumen_del_presupuesto resumen_presupuesto seccion suelo
    supuestos tabla tabla_criterios terreno texto textos titulo titulos total valores
  anexos: anexos_propios piezas
memoria/agua/_bomba.md.j2:
  "-": bomba bombas_reserva clave curvas figura formula formulas nombre npsh_disponible_m npsh_requerido_m operacion
    potencia_adoptada_hp potencia_motor_hp presion_atmosferica_mca presion_vapor_mca pumps
memoria/agua/bombeo.md.j2:
  "-": adopcion altura_m altura_parada_m bomba caudal_l_min caudal_parada_l_min cavitacion ciclo_min datos dn_mm
    formula formulas hidroneumatico material memoria/agua/_bomba.md.j2 potencia_hp potencia_kw potencia_parada_hp
    presion_parada_mca presion_partida_mca pumps rendimiento succion v_m_s valores volumen_hidroneumatico_adoptado_l
    volumen_hidroneumatico_l volumen_regulacion_l
memoria/agua/cloracion.md.j2:
  "-": caudal_m3_h cloro_residual_mg_l contacto_min dosis_cloro_mg_l formula formulas fuente_calidad hidroneumatico
    hipoclorito_g_dia limite_bq_l limite_mg_l origen pumps requisitos_fisicos requisitos_quimicos
    requisitos_radiactivos tabla tablas valores volumen_contacto_adoptado_l volumen_contacto_l
memoria/agua/demanda.md.j2:
  "-": agua_caliente_l_dia alta_ocupacion artefactos caliente carga categoria comun/edificios.md.j2 con_caliente
    con_valvulas demand demanda dotacion_l_hab_dia edificio filas formula formulas fuente_artefactos habitantes hunter
    metodo nudos otros_consumos qi_l_min qmp_corrientes_l_min qmp_l_min qmp_l_s suma_agua_caliente tabla tablas traza
    valores volumen_diario_l
memoria/agua/elevaciones.md.j2:
  "-": adopcion altura_m bomba bresse_mm caudal_l_s caudal_requerido_l_s cavitacion clave cota_m cota_maxima_m
    cota_minima_m cota_partida_m d_interior_mm desde dn_mm elevaciones estanques formula formulas h_tuberia_m hasta
    horas_dia impulsion j_m_m largo_equivalente_m largo_m memoria/agua/_bomba.md.j2 nombre potencia_cv potencia_hp
    potencia_kw pumps succion sumergencia_m tabla tablas tanks titulo toma_m v_m_s
memoria/agua/estanques.md.j2:
  "-": agua_muerta_m alimentacion altura_util_m ancho_m capacidad_l clave compartimentos construccion consumo_l_dia
    datos demand desague_l_s desague_mm dn_mm entrada_l_s equipo estanques figura forma formula formulas fuente
    h_equipo_m largo_m llenado llenado_l_s material metodo nombre presion_mca profundidad_m rebose_mm tablas tanks
    tanque titulo tramo v_m_s vaciado_h valores volumen_l volumen_requerido_l
memoria/agua/red.md.j2:
  "-": accesorios_por altura_requerida_mca artefacto_critico calefones caliente clave coeficientes_k
    comun/edificios.md.j2 con_artefacto cota_m cuadro_de_agua d_interior_mm demand demanda dn_mm edificio
    ejemplo_h_singular_m en_altura espesor_mm estanque estanques figura filas_en_memoria formula formulas fuente
    fuente_coeficientes_k fuente_largos_equivalentes h_friccion_m j_m_m larga largo_equivalente largo_equivalente_m
    largo_m largo_total_m medidor medidor_caudal_l_min medidor_dn_mm medidor_minimo_mm medidor_perdida_mca modulos
    network nombre nudo_critico nudo_determinante nudos optimo_exacto pisos presion_en presion_estatica_max_mca
    presion_mca presion_minima_mca presiones ruta_critica singulares_pct tabla tablas tanks tramo_ejemplo tramos
    tramos_dimensionados tuberias v_m_s valores verificaciones volumen_diario_l zonas
memoria/agua_domiciliaria.md.j2:
  "-": comun/edificios.md.j2 demand elevaciones estanques fuente hunter memoria/_esqueleto.md.j2 metodo network origen
    pumps qmp_l_min red_publica tablas tanks valores zona_critica zonas
  resumen: altura_m altura_requerida_mca bomba caudal_l_s cloracion demanda dosis_cloro_mg_l elevaciones equipos
    estanque estanques ficha habitantes hidroneumatico hunter medidor medidor_dn_mm medidor_perdida_mca namespace
    nombre nudo_critico origen pares potencia_adoptada_hp potencia_hp presion_exigida_mca presion_fuente_mca
    presion_minima_mca qi_l_min tramo_v_max v_max_m_s volumen_contacto_adoptado_l volumen_contacto_l volumen_diario_l
    volumen_hidroneumatico_adoptado_l volumen_hidroneumatico_l volumen_l volumen_requerido_l
  objeto: bomba cloracion elevaciones estanques
  obras: artefactos bomba bombas_reserva calefones cloracion cota_fondo_m desde elevaciones estanques fuente hasta
    hidroneumatico largo_total_m medidor medidor_dn_mm network nombre origen potencia_adoptada_hp tablas tramos
    tuberias volumen_contacto_adoptado_l volumen_hidroneumatico_adoptado_l volumen_l
  normativa: cloracion edificio fuente hunter norma red_publica
  calculo: bomba cloracion comparacion edificio elevaciones estanques largo_total_m memoria/agua/bombeo.md.j2
    memoria/agua/cloracion.md.j2 memoria/agua/demanda.md.j2 memoria/agua/elevaciones.md.j2
    memoria/agua/estanques.md.j2 memoria/agua/red.md.j2 prefijo presion_minima_mca resultados valores volumen_total_l
  conclusiones: alternativas altura_m altura_parada_m bomba bombas_reserva caudal_l_min caudal_l_s cloracion demanda
    dosis_cloro_mg_l edificio elevaciones estanque habitantes hasta hidroneumatico potencia_adoptada_hp
    presion_exigida_mca presion_fuente_mca presion_minima_mca veredicto volumen_diario_l
memoria/aguas_lluvias.md.j2:
  "-": bajantes comun/desagues.md.j2 comun/edificios.md.j2 formulas memoria/_esqueleto.md.j2 storm tablas tramos
    valores
  resumen: area_m2 desagues dn_mm duracion_min ficha intensidad_mm_h q_descarga_l_s q_lluvia_l_s retorno_anos tramos
  objeto: bajantes canaletas sumideros tramos
  obras: camaras canaletas descarga figura largo_m largo_total_m storm sumideros tramos
  normativa: edificio norma proyecto
  calculo: area_m2 areas bajantes canaletas capacidad_l_s clave columnas comparacion cotas desagues desviacion_mm
    diaria_mm dn_mm duracion_min duraciones_min edificio ejemplo_bajante ejemplo_k ejemplo_moda ejemplo_pendiente
    escurrimiento estacion estaciones figura formula gravedad intensidad_mm_h largo_m largo_total_m lluvia_diaria_mm
    media_mm minutos moda_mm namespace nombre pendiente_pct por_caudal_cm2 por_tuberia_cm2 prefijo q_descarga_l_s
    q_diseno_l_s q_estanques_l_s q_l_s q_lluvia_l_s rejilla_cm2 resultados retorno_anos storm sumideros tabla todas
    valores verificaciones
  conclusiones: alternativas dn_mm edificio intensidad_mm_h q_descarga_l_s tramos veredicto
memoria/alcantarillado_domiciliario.md.j2:
  "-": memoria/desagues/memoria.md.j2
memoria/alcantarillado_particular.md.j2:
  "-": memoria/desagues/memoria.md.j2
memoria/desagues/infiltracion.md.j2:
  "-": altura_requerida_m altura_util_m ancho_campo_m camara_distribucion cantidad caudal_l_dia clave conexion_m
    diametro_m drains drenes ensayos_min figura formula formulas infiltracion largo_linea_m largo_m largo_requerido_m
    lineas pendiente_pct profundidad_total_m separacion_m tablas tasa_l_m2_dia tiempo_medio_min valores
memoria/desagues/memoria.md.j2:
  "-": alcantarillado_domiciliario comun/edificios.md.j2 desgrasador drains drenes grasas memoria/_esqueleto.md.j2
    publico salida septic sewer tablas tramos valores
  resumen: altura_util_m camaras cantidad diametro_m dn_mm drenes ficha grasas infiltracion largo_linea_m lineas
    pendiente pendiente_pct planta planta_l_dia profundidad_m publico salida septic sewer tablas unidad unidades
    valores volumen_adoptado_l volumen_diario_l volumen_l volumen_m3
  objeto: grasas infiltracion planta
  obras: ancho_m camaras cantidad descarga drenes figura grasas largo_m largo_total_m planta_l_dia profundidad_total_m
    publico septic sewer tablas tramos valores ventilaciones
  normativa: edificio norma proyecto publico
  calculo: altura_requerida_m ancho_m cantidad comparacion diametro_m drenes edificio infiltracion largo_requerido_m
    largo_total_m memoria/desagues/infiltracion.md.j2 memoria/desagues/red.md.j2 memoria/desagues/tratamiento.md.j2
    planta_l_dia prefijo resultados septic suelo tablas tratamiento valores volumen_l
  conclusiones: alternativas caudal_l_dia descarga_por_gravedad dn_mm drains drenes edificio grasas infiltracion
    planta profundidad_total_m publico radier_descarga_m salida septic sewer tasa_l_m2_dia unidad unidades valores
    veredicto verificaciones volumen_adoptado_l
memoria/desagues/red.md.j2:
  "-": artefactos artefactos_propios caudal_adoptado caudal_l_s clase comun/desagues.md.j2 cotas descarga_mm descargas
    distancia_sifon_m dn_mm dn_ventilado_mm escurrimiento filas formula formulas fuente gravedad largo_m largo_max_m
    namespace pendiente_pct q_diseno_l_s ramales sewer solo_mayor_por_bano tabla tablas tramos unidad unidades
    unidades_concentradas union valores ventilacion_m ventilacion_mm ventilaciones ventilados verifica_escurrimiento
    verificaciones vista
memoria/desagues/tratamiento.md.j2:
  "-": adopcion alto_m altura_util_m ancho_calculado_m ancho_m caudal_l_dia clave comun/edificios.md.j2 demanda
    desgrasador edificio figura formula formulas gasto_l_min largo_calculado_m largo_m llaves minimo_l planta
    planta_l_dia profundidad_m retencion_dias septic tabla tablas valores volumen_adoptado_l volumen_diario_l
    volumen_l volumen_m3
memoria/estanque_agua_potable.md.j2:
  "-": ancho anio_diseno forma formulas horizonte memoria/_esqueleto.md.j2 tablas tanks valores
  resumen: altura_agua_m ancho ancho_m anio_nuevo_estanque anio_servicio balance capacidad_m3 existente ficha
    horizonte requerido_m3 volumen_m3
  objeto: existente
  obras: existente figura forma tanks volumen_m3
  calculo: altura_interior_m ancho ancho_calculado_m ancho_m anio_servicio balance balance_anual balance_m3
    capacidad_m3 caudal_l_s codigo comun/agua_potable/demanda.md.j2 d_interior_mm demand dn_mm estanque estanques
    existente figura formula horas_alimentacion horizonte incendio_m3 interconexiones modelo poblacion q_entrada_l_s
    q_max_diario_l_s rebalse_l_s regulacion_curva_pct regulacion_m3 requerido_m3 reserva_m3 revindex sectores tabla
    tanks v_m_s vaciado_h volumen_m3
  conclusiones: anio_nuevo_estanque dn_mm faltante_m3 horizonte interconexiones revindex suficiente suficiente_hasta
    tuberia volumen_m3
memoria/modelo_agua_potable.md.j2:
  "-": memoria/red_agua_potable.md.j2
  objeto: network tablas tramos
  obras: super
memoria/parte_agua_potable.md.j2:
  "-": memoria/red_agua_potable.md.j2
  objeto: nombre
memoria/planta/auxiliares.md.j2:
  "-": autonomia_h bombas_servicio combustible_l dn_mm formula generador_kva generador_requerido_kva medidor
    olores_cfm olores_m3_h olores_requerido_m3_h servidas v_max_m_s v_min_m_s
memoria/planta/bombeo.md.j2:
  "-": altura_calculada_m altura_m altura_total_m ancho_m anios aspiracion bombas ciclo_min con_giro control_cota_m
    control_distancia_m cota_m curva_bomba dn_mm figura formula friccion_m giro_pct largo_m modelo nivel_medio_m
    nivel_parada_m niveles npsh_admisible_m npsh_disponible_m npsh_requerido_m operacion origen_caudales perdida_m
    potencia_eje_kw potencia_kw potencia_motor_kw potencia_requerida_kw pumps q_bomba_l_s q_l_s q_max_l_s
    retencion_min servidas singular_m tabla v_m_s v_max_m_s v_min_m_s velocidad_pct verificaciones volumen_m3
    volumen_primera_bomba_m3 volumen_requerido_m3
memoria/planta/caudales.md.j2:
  "-": anios aportes camara caudales d_interior_mm demand descarga diametros dn_economico_mm dn_mm formula
    hay_admisible impulsion material moneda perdida_m precio_kwh q_declarado_l_s q_diseno_l_s q_llegada_l_s q_max_l_s
    q_medio_l_s servidas subproyecto tabla tablas v_m_s valores
memoria/planta/impulsion.md.j2:
  "-": aire_l apoyo_m2 ariete ariete_aire_l ariete_volumen_l carga_m cavita celeridad_m_s comun/deflexion.md.j2
    deflexion desague desague_mayor desague_q_l_s desague_tiempo_min desagues desvio_grados distancia_m dn_mm
    empuje_kgf espesor_acero_mm familia figura formula joukowsky_mca llenado_m3_h machon machon_empuje_kgf
    machon_mayor machon_tamano machones orificio_mm periodo_s placa_mm pn_bar presion_max_sin_proteccion_mca
    presion_maxima_mca presion_mca presion_min_mca presion_min_sin_proteccion_mca presion_trabajo_mca protegida pumps
    purga_m3_h q_l_s recuadro seccion tabla tiempo_libre_min tiempo_min v_libre_m_s vaciado_m3_h ventosa_orificio_mm
    ventosas volumen_l volumen_m3 volumen_requerido_l
memoria/planta_elevadora.md.j2:
  "-": aguas_servidas bombas_reserva bombas_servicio demand equipos fluido formulas impulsion memoria/_esqueleto.md.j2
    pumps servidas tablas valores
  resumen: altura_geometrica_m altura_total_m ancho_m ariete descarga dn_mm equipos ficha generador_kva largo_m
    material olores_m3_h potencia_motor_kw q_diseno_l_s q_medio_l_s servidas subproyecto v_m_s volumen_l
    volumen_util_m3
  obras: ariete bombas bombas_reserva bombas_servicio desagues dn_mm figura largo_m machones medidor profundidad_m
    pumps servidas variador ventosas volumen_l
  normativa: servidas
  calculo: memoria/planta/auxiliares.md.j2 memoria/planta/bombeo.md.j2 memoria/planta/caudales.md.j2
    memoria/planta/impulsion.md.j2
  conclusiones: altura_total_m dn_mm equipos material napa_m origen_caudales potencia_motor_kw presion_trabajo_mca
    profundidad_m q_bombeo_l_s q_diseno_l_s retencion_min servidas terreno volumen_util_m3
memoria/red_agua_potable.md.j2:
  "-": comun/agua_potable/piezas.md.j2 memoria/_esqueleto.md.j2
  resumen: demand fuentes modelo network q_max_horario_l_s resultados_principales tablas valores
  obras: obras
  normativa: normativa
  calculo: comun/agua_potable/demanda.md.j2 comun/agua_potable/red.md.j2 demand
  conclusiones: conclusiones
memoria/red_alcantarillado.md.j2:
  "-": camaras con_plano descargas destinos formulas memoria/_esqueleto.md.j2 sewer tablas valores x_m
  resumen: altura_m aportes camara camaras destinos dn_mm ejemplo ficha habitantes largo_total_m mas_lleno
    mas_profunda mas_rapido q_diseno_l_s tramo tuberias uniones v_m_s
  objeto: tramos_disenados
  obras: camaras con_plano d_interior_mm dn_mm figura h_d largo_m largo_total_m pendiente_por_mil q_diseno_l_s sewer
    tabla tramos tuberias uniones
  normativa: uniones
  calculo: agua_distancia_m ahorro_pct altura_max_m altura_min_m altura_minima angulo_rad aportes area_m2 bajo_agua_m
    camaras_para_elevar caudal_bajo comun/deflexion.md.j2 con_caida con_plano cuerpo_m deflexion descargas desde
    diseno dn_mm dotacion_l_hab_dia ejemplo escenarios factor_poblacion figura first formula h_d habitantes harmon
    hasta largo_m linea norma paralelos pendiente_por_mil perfiles q_diseno_l_s q_domestico_l_s q_lleno_l_s
    q_manning_l_s q_max_horario_l_s q_max_l_s q_medio_l_s q_medio_propio_l_s radier_m radio_hidraulico_m seccion sewer
    tabla tipos_camara tramo tramos tramos_disenados v_m_s verificaciones
  conclusiones: altura_m camara camaras destinos ejemplo largo_total_m mas_lleno mas_profunda mas_rapido q_diseno_l_s
    v_m_s
memoria/tercero.md.j2:
  "-": memoria/_esqueleto.md.j2 organismo tablas terceros valores
  resumen: accesos accesos_m2 area_m2 atraviesos cruces_cauce ficha largo_m lugares organismo pavimento_m2
  objeto: organismo
  obras: accesos codigo nombre subproyectos
  normativa: moneda organismo
  calculo: accesos alcantarilla_m ancho_m area_m2 atraviesos camisa_mm criterio cruces_cauce figura formula formulas
    items largo_m lugar nombre partition pavimento_m2 pavimento_sobreancho_m profundidad_m recubrimiento_m tabla
    terceros tramos traza verificaciones zanja zanjas
  conclusiones: accesos largo_m organismo plazo_dias programa subproyectos tramos valores
presupuesto/general.md.j2:
  "-": actividades advertencias_de_precios analisis avance_pct capitulo capitulos columnas comun/piezas.md.j2
    con_fechas costo_directo cubicaciones datos_ficticios decimales decimales_analisis descripcion detalle dia_inicio
    dinero duracion_dias figura filas formato gasto holgura_dias inicio item_capitulo lineas moneda namespace nombre
    parrafo partidas perdida_pct periodo_dias piezas plazo_dias precio_unitario presupuesto programa recargos recursos
    resumen_del_presupuesto resumen_presupuesto supuestos tabla tabla_criterios tablas termino total unidad usuarios
    valores
presupuesto/tercero.md.j2:
  "-": presupuesto/general.md.j2
  alcance: subproyectos tablas terceros
  cubicaciones: comun/piezas.md.j2 detalle_de_cubicaciones piezas
resumen/_marco.md.j2:
  "-": advertencias_de_precios comun/hallazgos.md.j2 comun/piezas.md.j2 datos_ficticios descripcion dinero
    financiamiento hallazgos piezas plazo_dias presupuesto programa recuadros resumen_del_presupuesto texto total
    valores
resumen/_proyecto.md.j2:
  "-": capitulos completo comun/piezas.md.j2 costo_directo datos_ficticios decimales dinero etapas fallan figura
    fila_total financiamientos hallazgos moneda monto no_cumple nombre piezas plazo_dias precios_ilustrativos proyecto
    recargos recuadro recursos subproyectos tabla tablas total totales valores

etapas: [pumps]
criterios:
  planta_reserva_min: {descripcion: Bombas de reserva, valor: 1, limite: min, decimales: 0, fuente: NCh 2472}
  planta_ciclo_min: {descripcion: Tiempo mínimo entre partidas de una bomba, valor: 10, unidad: min, limite: min, decimales: 1, fuente: NCh 2472, rango: [0.5, 120], habitual: [4, 30]}
  planta_retencion_max_min: {descripcion: Retención máxima con el caudal medio de diseño, valor: 30, unidad: min, limite: max, decimales: 1, fuente: NCh 2472}
  planta_v_aspiracion_min_m_s: {descripcion: Velocidad mínima en la aspiración, valor: 1, unidad: m/s, limite: min, fuente: NCh 2472}
  planta_v_aspiracion_max_m_s: {descripcion: Velocidad máxima en la aspiración, valor: 2, unidad: m/s, limite: max, fuente: NCh 2472, rango: [0.1, 10]}
  planta_peras_min_m: {descripcion: Separación mínima entre sensores de nivel, valor: 0.25, unidad: m, limite: min, rango: [0.05, 2], habitual: [0.1, 0.6]}
  planta_resguardo_m: {descripcion: Distancia entre el radier de llegada y el último nivel de partida, valor: 0.3, unidad: m, rango: [0, 5], habitual: [0.1, 1.5]}
  planta_profundidad_aviso_m: {descripcion: Profundidad del pozo desde la que se advierte, valor: 10, unidad: m, habitual: [4, 20]}
  planta_llegada_aviso_m: {descripcion: Profundidad del radier de llegada bajo la que se advierte, valor: 0.6, unidad: m, habitual: [0.3, 2]}
  planta_sumergencia_m: {descripcion: Agua sobre la boca de la bomba al detenerse, valor: 0.5, unidad: m, rango: [0, 10], habitual: [0.2, 3]}
  planta_boca_m: {descripcion: Altura de la boca de la bomba sobre el fondo, valor: 0.2, unidad: m, rango: [0, 2], habitual: [0.05, 1]}
  planta_ancho_bomba_m: {descripcion: Ancho del pozo por cada bomba, valor: 0.8, unidad: m, rango: [0.2, 5], habitual: [0.4, 2.5]}
  planta_espacio_bomba_m: {descripcion: "Espacio por bomba, en fila a lo ancho del pozo", valor: 0.5, unidad: m, limite: min, habitual: [0.3, 2.5]}
  planta_largo_pozo_m: {descripcion: Largo mínimo del pozo, valor: 2, unidad: m, rango: [0.5, 20], habitual: [1, 8]}
  planta_altura_util_m: {descripcion: Altura útil con que se dimensiona el pozo, valor: 1.5, unidad: m, rango: [0.25, 10], habitual: [0.4, 4]}
  planta_rendimiento: {descripcion: Rendimiento de la bomba, valor: 0.6, rango: [0.05, 1], habitual: [0.2, 0.9]}
  planta_margen_motor: {descripcion: Potencia del motor sobre la mayor potencia al eje, valor: 1.15, rango: [1, 3], habitual: [1.05, 1.5]}
  planta_temperatura_c: {descripcion: Temperatura del agua, valor: 20, unidad: °C, rango: [0, 60], habitual: [4, 35]}
  planta_k_entrada: {descripcion: Coeficiente de pérdida en la boca de la bomba, valor: 1, habitual: [0.2, 5]}
  planta_npsh_margen_m: {descripcion: Margen del NPSH disponible sobre el requerido, valor: 0.5, unidad: m, limite: min, habitual: [0.3, 3]}
  planta_exceso_bombeo_pct: {descripcion: Exceso del bombeo sobre el caudal entregado que se informa, valor: 10, unidad: "%", habitual: [2, 30]}
  planta_v_medidor_diseno_m_s: {descripcion: Velocidad con que se elige el medidor, valor: 3, unidad: m/s, rango: [0.5, 10], habitual: [1, 5]}
  planta_v_medidor_min_m_s: {descripcion: Velocidad mínima en el medidor, valor: 0.5, unidad: m/s, limite: min, habitual: [0.2, 1.5]}
  planta_v_medidor_max_m_s: {descripcion: Velocidad máxima en el medidor, valor: 5, unidad: m/s, limite: max, habitual: [2, 10]}
  planta_rendimiento_motor: {descripcion: Rendimiento del motor, valor: 0.88, rango: [0.1, 1], habitual: [0.6, 0.97]}
  planta_auxiliares_kw: {descripcion: "Consumo de alumbrado, control, compresor y ventilación", valor: 5, unidad: kW, habitual: [0.5, 30]}
  planta_partida_directa: {descripcion: Factor de partida de un motor sin variador, valor: 3, rango: [1, 10], habitual: [2, 8]}
  planta_partida_variador: {descripcion: Factor de partida de un motor con variador, valor: 1.5, rango: [1, 10], habitual: [1, 3]}
  planta_factor_potencia: {descripcion: Factor de potencia del generador, valor: 0.8, rango: [0.1, 1], habitual: [0.7, 0.95]}
  planta_consumo_l_kwh: {descripcion: Consumo de combustible, valor: 0.3, unidad: L/kWh, habitual: [0.2, 0.5]}
  planta_autonomia_h: {descripcion: Autonomía del generador, valor: 12, unidad: h, habitual: [4, 72]}
  planta_renovaciones_h: {descripcion: Renovaciones de aire de los recintos húmedos, valor: 12, unidad: por hora, habitual: [4, 30]}
  planta_entre_lineas_m: {descripcion: Espacio junto a cada línea en la cámara de válvulas, valor: 0.3, unidad: m, habitual: [0.2, 1.5]}
  impulsion_camara_holgura_m: {descripcion: Ancho que una cámara de la impulsión tiene además de su tubo, valor: 0.8, unidad: m, habitual: [0.5, 2]}
  planta_camara_lado_m: {descripcion: Lado de las cámaras auxiliares para cubicar, valor: 2, unidad: m, rango: [0.5, 20], habitual: [1, 6]}
  planta_camara_alto_m: {descripcion: Altura de las cámaras secas para cubicar, valor: 2.2, unidad: m, rango: [0.5, 20], habitual: [1.2, 5]}
  impulsion_v_max_m_s: {descripcion: Velocidad máxima recomendada en la impulsión, valor: 1.5, unidad: m/s, limite: max, rango: [0.1, 10], habitual: [1, 3]}
  impulsion_v_min_m_s: {descripcion: Velocidad de arrastre en la impulsión, valor: 0.6, unidad: m/s, limite: min, habitual: [0.5, 1.2]}
  impulsion_k: {descripcion: Suma de los coeficientes de pérdida singular, valor: 12, habitual: [1, 60]}
  impulsion_recubrimiento_min_m: {descripcion: Recubrimiento mínimo de la impulsión, valor: 1.1, unidad: m, limite: min, rango: [0, 10], habitual: [0.6, 3]}
  impulsion_tasa_pct: {descripcion: Tasa de descuento, valor: 7, unidad: "%", rango: [0.01, 100], habitual: [2, 15]}
  impulsion_horizonte_anios: {descripcion: Período de evaluación, valor: 20, unidad: años, rango: [1, 100], habitual: [10, 50]}
  impulsion_depresion_max_mca: {descripcion: Mayor depresión admitida en un transiente, valor: 3, unidad: mca, limite: max, rango: [0.1, 8], habitual: [0.5, 7]}
  impulsion_sobrepresion_factor: {descripcion: "Presión admitida en un transiente, sobre la nominal", valor: 1.2, rango: [0.1, 3], habitual: [1, 1.5]}
  impulsion_estanque_factor: {descripcion: Volumen del estanque sobre el mayor volumen de aire, valor: 1.2, rango: [1, 3], habitual: [1.1, 2]}
  impulsion_ventosas_cada_m: {descripcion: Distancia máxima entre ventosas, valor: 600, unidad: m, rango: [20, 100000], habitual: [200, 1000]}
  impulsion_ventosa_diferencial_mca: {descripcion: Presión diferencial de diseño de una ventosa, valor: 3, unidad: mca, rango: [0.1, 5], habitual: [1, 4]}
  impulsion_ventosa_cd: {descripcion: Coeficiente de descarga de una ventosa, valor: 0.6, rango: [0.1, 1], habitual: [0.4, 0.8]}
  impulsion_bunsen: {descripcion: Aire disuelto en el agua a 15 °C y 1 atm, valor: 0.0201, unidad: m³/m³, fuente: Coeficiente de Bunsen, habitual: [0.015, 0.03]}
  impulsion_desague_k: {descripcion: Coeficiente de pérdida de un desagüe de 10 m, valor: 6, rango: [1, 1000], habitual: [2, 30]}
  impulsion_desague_v_max_m_s: {descripcion: Velocidad máxima en un desagüe, valor: 5, unidad: m/s, rango: [0.5, 50], habitual: [2, 8]}
  impulsion_placa_cd: {descripcion: Coeficiente de descarga de una placa orificio, valor: 0.61, rango: [0.1, 1], habitual: [0.55, 0.8]}
  impulsion_machon_desde_grados: {descripcion: Desvío desde el que se ancla una curva, valor: 5, unidad: grados, habitual: [1, 22.5]}
  impulsion_machon_seguridad: {descripcion: Factor de seguridad de un machón, valor: 1.5, rango: [1, 10], habitual: [1.2, 3]}
  impulsion_machon_espesor_m: {descripcion: Espesor de un machón de apoyo, valor: 0.5, unidad: m, rango: [0.1, 5], habitual: [0.2, 1.5]}
  impulsion_machon_lado_min_m: {descripcion: Lado mínimo de un machón, valor: 0.4, unidad: m, rango: [0.1, 5], habitual: [0.2, 1]}
  impulsion_suelo_kgf_cm2: {descripcion: Tensión admisible del suelo tras un machón, valor: 1, unidad: kgf/cm², rango: [0.05, 50], habitual: [0.2, 5]}
  impulsion_hormigon_kgf_m3: {descripcion: Peso específico del hormigón de un machón, valor: 2300, unidad: kgf/m³, rango: [500, 5000], habitual: [2000, 2600]}
  impulsion_pendiente_fuerte_pct: {descripcion: Pendiente desde la que la tubería necesita sostenimiento, valor: 25, unidad: "%", habitual: [10, 50]}
  impulsion_acero_fluencia_mpa: {descripcion: Tensión de fluencia del acero, valor: 241, unidad: MPa, fuente: ASTM A53 grado B, rango: [50, 2000], habitual: [170, 490]}
  impulsion_acero_soldadura: {descripcion: Factor de soldadura, valor: 1, rango: [0.1, 1], habitual: [0.6, 1]}
  impulsion_acero_f_normal: {descripcion: Factor de diseño del acero en operación normal, valor: 0.5, rango: [0.1, 0.72], habitual: [0.3, 0.72]}
  impulsion_acero_f_transiente: {descripcion: Factor de diseño del acero en un transiente, valor: 0.72, fuente: ASME B31.4, rango: [0.1, 0.72], habitual: [0.4, 0.72]}
  impulsion_acero_corrosion_mm: {descripcion: Sobreespesor por corrosión, valor: 1, unidad: mm, habitual: [0.5, 4]}
  impulsion_prueba_factor: {etapas: [pumps, documentos], descripcion: Presión de prueba de una impulsión sobre la de trabajo, valor: 1.5, rango: [1, 10], habitual: [1.2, 2]}
  impulsion_prueba_clase_factor: {descripcion: "Presión admitida en la prueba, sobre la nominal", valor: 1.3, rango: [1, 2], habitual: [1, 1.5]}
  impulsion_prueba_menor_mca: {descripcion: Menor presión de prueba de una impulsión, valor: 10, unidad: mca, rango: [0, 100], habitual: [5, 100]}
  impulsion_prueba_tramo_m: {descripcion: Mayor largo de un tramo de prueba, valor: 1000, unidad: m, rango: [50, 200000], habitual: [200, 3000]}
  impulsion_tension_hdpe_mpa: {descripcion: Tensión de diseño con que se comprueba la clase del HDPE, valor: 8, unidad: MPa, habitual: [5, 8]}
  impulsion_tension_pvc_mpa: {descripcion: Tensión de diseño con que se comprueba la clase del PVC, valor: 12.5, unidad: MPa, habitual: [10, 12.5]}
  impulsion_estanque_desnivel_m: {descripcion: Diferencia de cota entre el final de la impulsión y su estanque desde la que se advierte, valor: 2, unidad: m, rango: [0, 100], habitual: [0.5, 5]}
  impulsion_profundidad_aviso_m: {descripcion: Recubrimiento de la impulsión desde el que se advierte, valor: 6, unidad: m, habitual: [2, 10]}
  impulsion_prueba_min: {etapas: [documentos], descripcion: Duración de la prueba de una impulsión, valor: 60, unidad: min, habitual: [15, 720]}
  planta_rejas_mm: {etapas: [pumps, documentos], descripcion: Separación entre las barras de la reja, valor: 40, unidad: mm, habitual: [10, 100]}
  planta_remocion_h2s_pct: {etapas: [documentos], descripcion: Remoción de ácido sulfhídrico, valor: 99, unidad: "%", habitual: [80, 100]}
  planta_remocion_nh3_pct: {etapas: [documentos], descripcion: Remoción de amoníaco, valor: 95, unidad: "%", habitual: [50, 100]}
  planta_remocion_dms_pct: {etapas: [documentos], descripcion: Remoción de sulfuro de dimetilo, valor: 90, unidad: "%", habitual: [50, 100]}

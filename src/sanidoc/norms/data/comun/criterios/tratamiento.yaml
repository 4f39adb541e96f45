# The process's figures are those that Chilean filings take from Metcalf and Eddy; the book itself was not read.
etapas: [septic, drains]
criterios:
  afluente_dbo5_mg_l: {descripcion: DBO5 de las aguas servidas, valor: 250, unidad: mg/L, rango: [50, 5000]}
  afluente_sst_mg_l: {descripcion: Sólidos suspendidos de las aguas servidas, valor: 220, unidad: mg/L}
  afluente_ntk_mg_l: {descripcion: Nitrógeno Kjeldahl de las aguas servidas, valor: 50, unidad: mg/L}
  afluente_fosforo_mg_l: {descripcion: Fósforo de las aguas servidas, valor: 10, unidad: mg/L}
  afluente_grasas_mg_l: {descripcion: Aceites y grasas de las aguas servidas, valor: 60, unidad: mg/L}
  afluente_coliformes_nmp: {descripcion: Coliformes fecales de las aguas servidas, valor: 10000000, unidad: NMP/100 mL}
  efluente_dbo5_mg_l: {descripcion: DBO5 del efluente, valor: 35, unidad: mg/L, limite: max, decimales: 0, solo_avisa: true}
  efluente_sst_mg_l: {descripcion: Sólidos suspendidos del efluente, valor: 80, unidad: mg/L, limite: max, decimales: 0, solo_avisa: true}
  efluente_ntk_mg_l: {descripcion: Nitrógeno Kjeldahl del efluente, valor: 50, unidad: mg/L, limite: max, decimales: 0, solo_avisa: true}
  efluente_fosforo_mg_l: {descripcion: Fósforo del efluente, valor: 10, unidad: mg/L, limite: max, decimales: 1, solo_avisa: true}
  efluente_grasas_mg_l: {descripcion: Aceites y grasas del efluente, valor: 20, unidad: mg/L, limite: max, decimales: 0, solo_avisa: true}
  efluente_coliformes_nmp: {descripcion: Coliformes fecales del efluente, valor: 1000, unidad: NMP/100 mL, limite: max, decimales: 0}
  fosa_remocion_pct: {descripcion: "DBO, sólidos y grasas que retiene una fosa séptica", valor: 35, unidad: "%", rango: [0, 90]}
  fosa_limpieza_dias: {descripcion: Tiempo entre retiros de los lodos de la fosa, valor: 730, unidad: días, rango: [1, 3650]}
  fosa_reserva_dias: {descripcion: Tiempo en que los lodos llenan su parte de la fosa, valor: 730, unidad: días, rango: [1, 3650]}
  desgrasador_limpieza_dias: {descripcion: Tiempo entre limpiezas de la cámara de grasas, valor: 15, unidad: días, rango: [1, 365]}
  desgrasador_grasa_pct: {descripcion: Parte de la cámara que ocupa la grasa al limpiarla, valor: 25, unidad: "%", limite: max, decimales: 0, rango: [1, 100], solo_avisa: true, imposible: 100}
  equipo_tapada_m: {descripcion: Relleno sobre un equipo comprado desde el que se advierte, valor: 1, unidad: m}
  acumulacion_retiro_dias: {descripcion: Tiempo entre retiros del camión, valor: 3, unidad: días, rango: [0.1, 365]}
  acumulacion_llenado: {descripcion: Parte del estanque que se llena entre retiros, valor: 0.8, rango: [0.1, 1]}
  acumulacion_camion_l: {descripcion: Capacidad del camión limpiafosas, valor: 10000, unidad: L, rango: [500, 50000]}
  reuso_riego_l_m2_dia: {descripcion: Tasa de riego, valor: 5, unidad: L/m²/día, rango: [0.1, 50]}
  reuso_humectacion_l_m2_dia: {descripcion: Tasa de humectación de caminos, valor: 1, unidad: L/m²/día, rango: [0.1, 50]}
  reuso_reserva_dias: {descripcion: Efluente que guarda el estanque, valor: 2, unidad: días, rango: [0.1, 365]}
  cauce_manning: {descripcion: Rugosidad de la descarga al cauce, valor: 0.013, rango: [0.008, 0.03]}
  lodos_factor_punta: {descripcion: Caudal máximo del tratamiento sobre el medio, valor: 3, rango: [1, 10]}
  lodos_edad_extendida_dias: {descripcion: Edad del lodo en aireación extendida, valor: 25, unidad: días, rango: [1, 100]}
  lodos_edad_convencional_dias: {descripcion: Edad del lodo en el proceso convencional, valor: 10, unidad: días, rango: [1, 100]}
  lodos_produccion: {descripcion: Biomasa por unidad de DBO removida, valor: 0.6, rango: [0.1, 2]}
  lodos_decaimiento: {descripcion: Decaimiento de la biomasa, valor: 0.06, unidad: 1/día, rango: [0, 0.5]}
  lodos_fraccion_volatil: {descripcion: Parte volátil de los sólidos del licor, valor: 0.8, rango: [0.3, 1]}
  lodos_sslm_mg_l: {descripcion: Sólidos del licor, valor: 3000, unidad: mg/L, rango: [500, 15000]}
  lodos_f_m_extendida: {descripcion: Carga másica en aireación extendida, valor: 0.1, unidad: 1/día, limite: max, decimales: 3, rango: [0.01, 2], solo_avisa: true, imposible: 1}
  lodos_f_m_convencional: {descripcion: Carga másica en el proceso convencional, valor: 0.4, unidad: 1/día, limite: max, decimales: 3, rango: [0.01, 2], solo_avisa: true, imposible: 1}
  lodos_recirculacion: {descripcion: Lodo recirculado sobre el caudal medio, valor: 0.75, rango: [0, 3]}
  lodos_tasa_media_diseno: {descripcion: Carga hidráulica media con que se elige el sedimentador, valor: 12, unidad: m/día, rango: [1, 100]}
  lodos_tasa_punta_diseno: {descripcion: Carga hidráulica máxima con que se elige el sedimentador, valor: 32, unidad: m/día, rango: [1, 200]}
  lodos_tasa_media_max: {descripcion: Carga hidráulica media del sedimentador, valor: 28, unidad: m/día, limite: max, decimales: 1, rango: [1, 100], fuente: &me "Metcalf y Eddy, según memorias presentadas"}
  lodos_tasa_punta_max: {descripcion: Carga hidráulica máxima del sedimentador, valor: 48, unidad: m/día, limite: max, decimales: 1, rango: [1, 200], fuente: *me}
  lodos_solidos_medio_max: {descripcion: Carga media de sólidos del sedimentador, valor: 5, unidad: kg/m²/h, limite: max, rango: [0.5, 50], fuente: *me}
  lodos_solidos_punta_max: {descripcion: Carga máxima de sólidos del sedimentador, valor: 7, unidad: kg/m²/h, limite: max, rango: [0.5, 50], fuente: *me}
  lodos_ntk_sin_oxidar_mg_l: {descripcion: "Nitrógeno que la planta no oxida, si no se indica el del efluente", valor: 15, unidad: mg/L}
  lodos_temperatura_c: {descripcion: Temperatura del agua en la planta, valor: 20, unidad: °C, rango: [4, 35]}
  lodos_alfa: {descripcion: Corrección de la transferencia de oxígeno por el licor, valor: 0.65, rango: [0.1, 1.2]}
  lodos_beta: {descripcion: Corrección de la saturación por salinidad, valor: 0.95, rango: [0.5, 1]}
  lodos_oxigeno_disuelto_mg_l: {descripcion: Oxígeno disuelto en el reactor, valor: 2, unidad: mg/L, rango: [0, 5]}
  lodos_difusor_pct_m: {descripcion: Eficiencia de los difusores por metro de sumergencia, valor: 6.5, unidad: "%/m", rango: [0.5, 12]}
  lodos_sumergencia_m: {descripcion: Agua sobre los difusores, valor: 2, unidad: m, rango: [0.5, 8]}
  lodos_soplado_h: {descripcion: Aireación diaria, valor: 18, unidad: h, rango: [1, 24]}
  lodos_densidad: {descripcion: Densidad del lodo, valor: 1030, unidad: kg/m³, rango: [1000, 1300]}
  lodos_estabilizacion_dias: {descripcion: "Edad del lodo, con su digestión, para darlo por estabilizado", valor: 25, unidad: días, limite: min, decimales: 1, solo_avisa: true}
  lodos_aire_digestor: {descripcion: Aire por volumen de digestor, valor: 1.8, unidad: m³/h/m³}
  lodos_contacto_min: {descripcion: Contacto del efluente con el cloro, valor: 30, unidad: min, rango: [1, 240]}
  lodos_cloro_mg_l: {descripcion: Mayor dosis de cloro del efluente, valor: 10, unidad: mg/L, rango: [0.1, 50]}
  lodos_sedimentador_altura_m: {descripcion: Altura de agua del sedimentador, valor: 3, unidad: m, rango: [1, 8]}
  lodos_revancha_m: {descripcion: Revancha de los estanques de la planta, valor: 0.5, unidad: m}

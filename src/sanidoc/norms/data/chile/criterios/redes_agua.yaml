# NCh 691:2015 as secondary sources quote it. The third distance to a hydrant is misprinted there as 100 m in one
# place, and given as 50 m in another.
etapas: [network]
criterios:
  ap_presion_estatica_max_mca: {descripcion: Presión estática máxima, valor: 70, unidad: mca, limite: max, fuente: NCh 691, rango: [1, 500]}
  ap_presion_min_mca: {descripcion: Presión mínima con el consumo máximo horario, valor: 15, unidad: mca, limite: min, fuente: NCh 691, rango: [0, 200]}
  ap_presion_incendio_min_mca: {descripcion: Presión mínima con el consumo máximo diario e incendio, valor: 5, unidad: mca, limite: min, fuente: NCh 691, rango: [0, 200]}
  ap_presion_conduccion_min_mca: {descripcion: Presión mínima en nudos sin servicio, valor: 0, unidad: mca, limite: min, rango: [-10, 200], habitual: [0, 20]}
  ap_v_max_m_s: {descripcion: Velocidad máxima con el consumo máximo horario, valor: 2, unidad: m/s, limite: max, rango: [0.1, 100], habitual: [1, 3.5]}
  ap_v_incendio_max_m_s: {descripcion: Velocidad máxima durante un incendio, valor: 3, unidad: m/s, limite: max, rango: [0.1, 100], habitual: [1.5, 5]}
  ap_dn_min_mm: {descripcion: Diámetro nominal mínimo, valor: 100, unidad: mm, limite: min, decimales: 0, fuente: NCh 691}
  ap_recubrimiento_min_m: {descripcion: Profundidad mínima sobre la clave, valor: 1.1, unidad: m, limite: min, fuente: NCh 691, rango: [0, 10]}
  ap_cuartel_max_m: {descripcion: Largo de las tuberías de un cuartel, valor: 1000, unidad: m, limite: max, decimales: 0, fuente: NCh 691}
  ap_grifo_aislada_max_m: {descripcion: "Distancia a un grifo, edificación aislada o pareada", valor: 150, unidad: m, limite: max, decimales: 0, fuente: NCh 691}
  ap_grifo_continua_max_m: {descripcion: "Distancia a un grifo, conjuntos de 3 a 50 unidades", valor: 100, unidad: m, limite: max, decimales: 0, fuente: NCh 691}
  ap_grifo_densa_max_m: {descripcion: "Distancia a un grifo, conjuntos de más de 50 unidades", valor: 50, unidad: m, limite: max, decimales: 0, fuente: NCh 691}
  ap_grifo_l_s: {etapas: [network, tanks], descripcion: Caudal de un grifo, valor: 16, unidad: L/s, fuente: NCh 691; NCh 1646, rango: [1, 200], habitual: [16, 64]}
  ap_c_plastico: {descripcion: Coeficiente de Hazen-Williams de los plásticos, valor: 140, rango: [40, 170], habitual: [120, 155]}
  ap_c_acero: {descripcion: Coeficiente de Hazen-Williams de los metales, valor: 100, rango: [40, 170], habitual: [60, 140]}
  ap_rugosidad_plastico_mm: {descripcion: Rugosidad absoluta de los plásticos, valor: 0.01, unidad: mm, rango: [0.0001, 20], habitual: [0.001, 0.1]}
  ap_rugosidad_acero_mm: {descripcion: Rugosidad absoluta de los metales, valor: 0.15, unidad: mm, rango: [0.0001, 20], habitual: [0.03, 3]}
  ap_v_valvula_max_m_s: {descripcion: Velocidad máxima en una válvula de control, valor: 6, unidad: m/s, limite: max, rango: [0.1, 100], habitual: [2, 8]}
  ap_valvula_sigma: {descripcion: Índice de cavitación de una válvula de control bajo el que se advierte, valor: 0.5, rango: [0, 10], habitual: [0.3, 2]}
  ap_sobrepresion_factor: {descripcion: "Presión admitida en un transiente de la red, en veces la nominal", valor: 1.3, rango: [1, 3], habitual: [1, 1.5]}
  ap_prueba_trabajo_factor: {etapas: [network, documentos], descripcion: "Menor presión de prueba de la red, en veces la de trabajo", valor: 1.25, rango: [1, 3], habitual: [1.1, 2]}
  ap_codo_desde_grados: {descripcion: Desvío en planta desde el que la red lleva un codo anclado, valor: 11.25, unidad: grados, rango: [1, 180], habitual: [3, 22.5]}
  ap_machon_seguridad: {descripcion: Factor de seguridad de un machón de la red, valor: 1.5, rango: [1, 10], habitual: [1.2, 3]}
  ap_machon_suelo_kgf_cm2: {descripcion: Tensión admisible del suelo tras un machón de la red, valor: 1, unidad: kgf/cm², rango: [0.05, 50], habitual: [0.2, 5]}
  ap_camara_holgura_m: {etapas: [network, tanks], descripcion: Espacio libre a cada lado de la tubería en una cámara, valor: 0.5, unidad: m, rango: [0.3, 5], habitual: [0.3, 1.5]}

  ap_dotacion_l_hab_dia: {etapas: [demand], descripcion: Dotación de consumo, valor: 250, unidad: L/hab/día, rango: [1, 5000], habitual: [40, 800]}
  ap_perdidas_pct: {etapas: [demand], descripcion: "Pérdidas, como parte de la producción", valor: 20, unidad: "%", rango: [0, 90], habitual: [0, 60]}
  ap_factor_diario: {etapas: [demand], descripcion: Factor del día de máximo consumo, valor: 1.5, rango: [1, 10], habitual: [1.1, 3]}
  ap_factor_horario: {etapas: [demand], descripcion: Factor de la hora de máximo consumo, valor: 1.5, rango: [1, 10], habitual: [1.1, 3]}

  ap_regulacion_pct: {etapas: [tanks], descripcion: "Regulación mínima, como parte del consumo máximo diario", valor: 15, unidad: "%", fuente: NCh 691, limite: min, rango: [0, 300]}
  ap_incendio_h: {etapas: [tanks], descripcion: Duración del incendio, valor: 2, unidad: h, fuente: NCh 691, limite: min, rango: [1, 24]}
  ap_reserva_h: {etapas: [tanks], descripcion: "Reserva, en horas del consumo máximo diario", valor: 2, unidad: h, fuente: NCh 691, limite: min, rango: [0, 240]}
  ap_estanque_min_m3: {etapas: [tanks], descripcion: Volumen mínimo de almacenamiento, valor: 60, unidad: m³, fuente: NCh 691, limite: min, decimales: 0}
  ap_estanque_autonomia_h: {etapas: [tanks], descripcion: Horas que un estanque sostiene el mayor caudal que le pide el modelo, valor: 2, unidad: h, limite: min, rango: [0, 48], habitual: [1, 24]}
  ap_estanque_altura_m: {etapas: [tanks], descripcion: Altura útil de agua, valor: 4, unidad: m, rango: [0.5, 30], habitual: [1.5, 12]}
  ap_estanque_revancha_m: {etapas: [tanks], descripcion: Revancha sobre el nivel máximo, valor: 0.5, unidad: m, rango: [0.1, 3], habitual: [0.2, 1.5]}
  ap_estanque_muro_m: {etapas: [tanks], descripcion: Espesor de muros y fondo del estanque para cubicar, valor: 0.3, unidad: m, rango: [0.1, 2], habitual: [0.15, 0.8]}
  ap_estanque_enterrado_m: {etapas: [tanks], descripcion: Profundidad del radier bajo el terreno, valor: 1.5, unidad: m, rango: [0, 30], habitual: [0, 10]}
  ap_estanque_v_m_s: {etapas: [tanks], descripcion: Velocidad máxima en la entrada y la salida, valor: 1.5, unidad: m/s, limite: max, rango: [0.1, 10], habitual: [0.5, 3]}
  ap_estanque_vaciado_h: {etapas: [tanks], descripcion: Tiempo máximo de vaciado, valor: 6, unidad: h, limite: max, rango: [0.1, 100], habitual: [1, 24]}
  ap_estanque_descarga: {etapas: [tanks], descripcion: Coeficiente de descarga del rebalse y del desagüe, valor: 0.6, rango: [0.1, 1], habitual: [0.5, 0.85]}
  ap_estanque_tuberia_m: {etapas: [tanks], descripcion: Largo de cada interconexión para cubicar, valor: 15, unidad: m, rango: [0.1, 1000], habitual: [3, 100]}

  ap_prueba_factor: {etapas: [network, documentos], descripcion: "Presión de prueba de la red, en veces la presión nominal", valor: 1.3, habitual: [1, 1.5]}
  ap_prueba_h: {etapas: [documentos], descripcion: Duración de la prueba de presión de la red, valor: 2, unidad: h, habitual: [0.5, 24]}
  ap_prueba_tramo_m: {etapas: [documentos], descripcion: Largo máximo de un tramo de prueba, valor: 500, unidad: m, habitual: [100, 1500]}
  ap_estanqueidad_dias: {etapas: [documentos], descripcion: Duración de la prueba de estanqueidad del estanque, valor: 6, unidad: días, habitual: [1, 15]}

etapas: [sewer]
criterios:
  colector_recuperacion: {etapas: [demand, sewer], descripcion: Coeficiente de recuperación, valor: 0.8, rango: [0.01, 1], habitual: [0.7, 1]}
  colector_factor_capacidad: {etapas: [demand, sewer], descripcion: Factor de capacidad, valor: 1, rango: [0.01, 10], habitual: [1, 2]}
  colector_habitantes_vivienda: {etapas: [demand, sewer], descripcion: Habitantes por vivienda, valor: 5, rango: [0.1, 100], habitual: [2, 8]}
  colector_infiltracion_l_s_km: {etapas: [demand, sewer], descripcion: Infiltración, valor: 0, unidad: L/s/km, habitual: [0, 2]}
  colector_fraccion_minima: {descripcion: "Caudal mínimo de un colector, como parte del medio", valor: 0.6, fuente: NCh 1105, habitual: [0.3, 0.8]}
  colector_manning_plastico: {descripcion: Coeficiente de Manning de las tuberías plásticas, valor: 0.011, rango: [0.005, 0.05], habitual: [0.009, 0.015]}
  colector_manning_otros: {descripcion: Coeficiente de Manning de otras tuberías, valor: 0.013, rango: [0.005, 0.05], habitual: [0.011, 0.02]}
  colector_h_d_max: {descripcion: Altura relativa máxima (h/D), valor: 0.7, limite: max, fuente: NCh 1105, rango: [0.1, 0.93]}
  colector_h_d_min: {descripcion: Altura relativa mínima (h/D), valor: 0.3, limite: min, fuente: NCh 1105, rango: [0.01, 0.9]}
  colector_v_max_m_s: {descripcion: Velocidad máxima, valor: 3, unidad: m/s, limite: max, fuente: NCh 1105, rango: [0.5, 20]}
  colector_v_llena_min_m_s: {descripcion: Velocidad mínima a boca llena, valor: 0.6, unidad: m/s, limite: min, fuente: NCh 1105, rango: [0, 3]}
  colector_recubrimiento_min_m: {descripcion: Profundidad mínima a la clave, valor: 1.6, unidad: m, limite: min, fuente: NCh 1105, rango: [0, 10]}
  colector_dn_min_mm: {descripcion: Diámetro nominal mínimo, valor: 200, unidad: mm, limite: min, decimales: 0, fuente: NCh 1105}
  colector_largo_max_m: {descripcion: "Distancia máxima entre cámaras, hasta DN 500", valor: 120, unidad: m, limite: max, decimales: 1, fuente: NCh 1105}
  colector_largo_max_mayor_m: {descripcion: "Distancia máxima entre cámaras, sobre DN 500", valor: 150, unidad: m, limite: max, decimales: 1, fuente: NCh 1105}
  colector_distancia_agua_min_m: {etapas: [sewer, pumps], descripcion: Distancia libre a la red de agua potable paralela, valor: 2, unidad: m, limite: min, fuente: NCh 1105}
  cruce_libre_min_m: {etapas: [sewer, pumps], descripcion: Altura libre entre dos tuberías que se cruzan, valor: 0.1, unidad: m, limite: min, rango: [0, 5], habitual: [0.05, 1]}
  colector_bajo_agua_min_m: {etapas: [sewer, pumps], descripcion: Distancia libre bajo la red de agua potable, valor: 0.3, unidad: m, limite: min, fuente: NCh 691, rango: [0, 5]}
  colector_profundidad_max_m: {descripcion: Profundidad desde la que conviene elevar, valor: 6, unidad: m, limite: max, habitual: [3, 10]}
  colector_caida_desde_m: {descripcion: Desnivel desde el que una cámara lleva caída exterior, valor: 0.5, unidad: m, habitual: [0.2, 1]}
  colector_giro_max_grados: {descripcion: Giro del flujo en una cámara sin caída desde el que se advierte, valor: 90, unidad: grados, rango: [0, 180], habitual: [45, 135]}
  colector_camara_especial_m: {descripcion: Altura desde la que una cámara es especial, valor: 5.5, unidad: m, habitual: [3, 8]}
  colector_paso_m: {descripcion: Paso de las cotas que explora el diseño, valor: 0.01, unidad: m, rango: [0.005, 0.5], habitual: [0.005, 0.1]}
  colector_holgura_m: {descripcion: Profundidad que explora el diseño bajo el trazado más somero, valor: 3, unidad: m, rango: [0, 10]}
  colector_prueba_mca: {etapas: [documentos], descripcion: Carga de la prueba de estanqueidad de un colector, valor: 4, unidad: mca, habitual: [1, 10]}
  colector_prueba_min: {etapas: [documentos], descripcion: Duración de la prueba de estanqueidad de un colector, valor: 30, unidad: min, habitual: [10, 240]}

etapas: [network, sewer, pumps, tanks, drains, storm]
criterios:
  deflexion_max_pvc_pct: {descripcion: Deformación máxima de una tubería enterrada de PVC, valor: 7.5, unidad: "%", limite: max, rango: [0.1, 100]}
  deflexion_max_pct: {descripcion: Deformación máxima de una tubería enterrada de HDPE o acero, valor: 5, unidad: "%", limite: max, rango: [0.1, 100]}
  deflexion_relleno_kgf_m3: {descripcion: Peso específico del relleno, valor: 1900, unidad: kgf/m³}
  deflexion_relleno_saturado_kgf_m3: {descripcion: Peso específico del relleno bajo la napa, valor: 2100, unidad: kgf/m³}
  deflexion_ku: {descripcion: "Coeficiente Ku de Marston, arena y grava", valor: 0.165, rango: [0.01, 1]}
  deflexion_modulo_suelo_kgf_cm2: {descripcion: "Módulo de reacción del suelo, compactación mediana", valor: 35, unidad: kgf/cm², rango: [1, 1000]}
  deflexion_factor_napa: {descripcion: Parte del módulo del suelo que queda bajo la napa, valor: 0.5, rango: [0.05, 1]}
  deflexion_encamado: {descripcion: "Constante de encamado, apoyo de 120°", valor: 0.09, fuente: Spangler, rango: [0.05, 0.15]}
  deflexion_factor_diferido: {descripcion: Factor de deformación diferida, valor: 1.5, fuente: Spangler, rango: [1, 5]}
  deflexion_rueda_kgf: {descripcion: Carga por rueda, valor: 5000, unidad: kgf}

etapas: [network]
criterios:
  presion_valvula_descarga_mca: {etapas: [network], descripcion: Presión mínima en una válvula de descarga sin dato del fabricante, valor: 10, unidad: mca, limite: min}
  presion_min_bombeo_mca: {descripcion: "Presión mínima en el artefacto, con elevación mecánica", valor: 7, unidad: mca, limite: min, fuente: "RIDAA, art. 52 d"}
  presion_min_red_mca: {descripcion: "Presión mínima en el artefacto, sin elevación mecánica", valor: 4, unidad: mca, limite: min, fuente: "RIDAA; NCh 2485"}
  v_max_principal_m_s: {descripcion: Velocidad máxima en tuberías exteriores y principales, valor: 2.5, unidad: m/s, limite: max, fuente: "RIDAA, art. 52 d", rango: [0.01, 10]}
  v_max_interior_m_s: {descripcion: Velocidad máxima en la red interior, valor: 2.0, unidad: m/s, limite: max, fuente: "RIDAA, art. 52 d", rango: [0.01, 10]}
  dn_min_cobre_mm: {etapas: [network, pumps], descripcion: Diámetro mínimo en cobre, valor: 13, unidad: mm, limite: min, decimales: 0, fuente: "RIDAA, art. 52 a"}
  dn_min_plastico_mm: {etapas: [network, pumps], descripcion: Diámetro mínimo en plástico, valor: 16, unidad: mm, limite: min, decimales: 0, fuente: "RIDAA, art. 52 a"}
  bombas_reserva_min: {etapas: [pumps], descripcion: Bombas de reserva, valor: 1, limite: min, decimales: 0, fuente: "RIDAA, art. 84 a"}
  hidroneumatico_diferencial_max_mca: {etapas: [network, pumps], descripcion: Diferencia entre las presiones de parada y de partida, valor: 12, unidad: mca, limite: max, fuente: "RIDAA, art. 84 k"}
  cloro_residual_min_mg_l: {etapas: [pumps], descripcion: Cloro libre residual mínimo, valor: 0.2, unidad: mg/L, limite: min, fuente: NCh 409/1}
  cloro_residual_max_mg_l: {etapas: [pumps], descripcion: Cloro libre residual máximo, valor: 2.0, unidad: mg/L, limite: max, fuente: NCh 409/1}
  presion_red_humeda_mca: {descripcion: Presión mínima en la red húmeda, valor: 8, unidad: mca, limite: min, fuente: "RIDAA, art. 53"}
  red_humeda_desde_pisos: {etapas: [demand], descripcion: Pisos desde los que se exige red húmeda, valor: 3, fuente: "RIDAA, art. 53"}
  red_seca_desde_pisos: {etapas: [demand], descripcion: Pisos desde los que se exige red seca, valor: 5, fuente: "RIDAA, art. 53 b"}
  v_max_succion_m_s: {etapas: [pumps], descripcion: Velocidad máxima en la succión, valor: 2.5, unidad: m/s, limite: max, fuente: "RIDAA, art. 73", rango: [0.01, 10]}
  bombeo_desde_matriz_max: {etapas: [pumps], descripcion: Bombas que aspiran de la red pública, valor: 0, limite: max, decimales: 0, fuente: "RIDAA, art. 81"}
  almacenamiento_desde_pisos: {etapas: [demand, tanks], descripcion: Pisos desde los que se exige almacenamiento, valor: 4, fuente: "RIDAA, art. 55"}
  almacenamiento_min_pct: {etapas: [demand, tanks], descripcion: "Almacenamiento, como parte del consumo diario", valor: 50, unidad: "%", limite: min, decimales: 0, fuente: "RIDAA, art. 55"}
  almacenamiento_hospital_min_pct: {etapas: [demand, tanks], descripcion: "Almacenamiento de un hospital, como parte del consumo diario", valor: 100, unidad: "%", limite: min, decimales: 0, fuente: "RIDAA, art. 56"}
  estanque_superior_min_pct: {etapas: [tanks], descripcion: "Estanque superior, como parte del consumo diario", valor: 5, unidad: "%", limite: min, decimales: 0, fuente: "RIDAA, art. 55"}
  estanque_dividido_desde_l: {etapas: [tanks], descripcion: Volumen desde el que el estanque lleva dos compartimentos, valor: 20000, unidad: L, fuente: "RIDAA, art. 60"}
  rebose_razon_areas: {etapas: [pumps, tanks], descripcion: Razón entre las áreas del rebose y de la entrada, valor: 2, limite: min, fuente: "RIDAA, art. 64"}
  estanque_separacion_m: {etapas: [pumps, tanks], descripcion: Altura del rebose sobre el nivel máximo, valor: 0.05, unidad: m, fuente: "RIDAA, art. 64"}
  estanque_corte_aire_m: {etapas: [pumps, tanks], descripcion: Altura de la entrada sobre el rebose, valor: 0.1, unidad: m, fuente: "RIDAA, art. 70"}
  estanque_vaciado_max_h: {etapas: [tanks], descripcion: Tiempo de vaciado del estanque, valor: 4, unidad: h, limite: max, fuente: "RIDAA, art. 67", rango: [0.01, 100]}

etapas: [network]
criterios:
  presion_min_bombeo_mca: {descripcion: "Presión mínima en el artefacto, con elevación mecánica", valor: 7, unidad: mca, limite: min, fuente: "RIDAA, art. 52 d"}
  presion_min_red_mca: {descripcion: "Presión mínima en el artefacto, sin elevación mecánica", valor: 4, unidad: mca, limite: min, fuente: "RIDAA; NCh 2485"}
  v_max_principal_m_s: {descripcion: Velocidad máxima en tuberías exteriores y principales, valor: 2.5, unidad: m/s, limite: max, fuente: "RIDAA, art. 52 d", rango: [0.01, 10]}
  v_max_interior_m_s: {descripcion: Velocidad máxima en la red interior, valor: 2.0, unidad: m/s, limite: max, fuente: "RIDAA, art. 52 d", rango: [0.01, 10]}
  dn_min_cobre_mm: {descripcion: Diámetro mínimo en cobre, valor: 13, unidad: mm, limite: min, decimales: 0, fuente: "RIDAA, art. 52 a"}
  dn_min_plastico_mm: {descripcion: Diámetro mínimo en plástico, valor: 16, unidad: mm, limite: min, decimales: 0, fuente: "RIDAA, art. 52 a"}
  bombas_reserva_min: {etapas: [pumps], descripcion: Bombas de reserva, valor: 1, limite: min, decimales: 0, fuente: "RIDAA, art. 81"}
  hidroneumatico_diferencial_max_mca: {etapas: [pumps], descripcion: Diferencia entre las presiones de parada y de partida, valor: 12, unidad: mca, limite: max, fuente: "RIDAA, art. 84"}
  cloro_residual_min_mg_l: {etapas: [pumps], descripcion: Cloro libre residual mínimo, valor: 0.2, unidad: mg/L, limite: min, fuente: NCh 409/1}
  cloro_residual_max_mg_l: {etapas: [pumps], descripcion: Cloro libre residual máximo, valor: 2.0, unidad: mg/L, limite: max, fuente: NCh 409/1}

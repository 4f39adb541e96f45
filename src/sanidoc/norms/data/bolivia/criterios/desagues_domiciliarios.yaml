etapas: [sewer, storm]
criterios:
  desague_recubrimiento_peatonal_m: {descripcion: Recubrimiento en patios y jardines, valor: 0.3, unidad: m, limite: min, fuente: RENISDA}
  desague_recubrimiento_vereda_m: {descripcion: Recubrimiento en aceras, valor: 0.6, unidad: m, limite: min, fuente: RENISDA}
  desague_recubrimiento_liviano_m: {descripcion: Recubrimiento bajo vehículos livianos, valor: 0.8, unidad: m, limite: min, fuente: RENISDA}
  desague_recubrimiento_pesado_m: {descripcion: Recubrimiento bajo vehículos pesados, valor: 1.2, unidad: m, limite: min, fuente: RENISDA}
  desague_v_max_m_s: {descripcion: Velocidad máxima en los colectores, valor: 5, unidad: m/s, limite: max, fuente: NB 688}
  desague_tension_pa: {etapas: [sewer], descripcion: Tensión tractiva mínima, valor: 1.0, unidad: Pa, limite: min, fuente: Deducida de las pendientes de NB 688}
  desague_h_d_max: {etapas: [sewer], descripcion: "Altura de escurrimiento, como parte del diámetro", valor: 0.75, limite: max, rango: [0.05, 0.93]}
  colector_domiciliario_dn_min_mm: {etapas: [sewer], descripcion: Diámetro mínimo de los colectores, valor: 100, unidad: mm, limite: min, decimales: 0, fuente: RENISDA}
  ramal_largo_max_m: {etapas: [sewer], descripcion: Largo de un ramal hasta un punto de inspección, valor: 10, unidad: m, limite: max, fuente: RENISDA}
  camara_domiciliaria_distancia_m: {descripcion: Distancia entre cámaras, valor: 25, unidad: m, limite: max, fuente: RENISDA}
  camara_domiciliaria_distancia_mayor_m: {descripcion: "Distancia entre cámaras, desde 150 mm", valor: 25, unidad: m, limite: max, fuente: RENISDA}
  camara_domiciliaria_caida_m: {descripcion: Caída en las cámaras en que se juntan colectores, valor: 0.05, unidad: m, fuente: RENISDA}
  pluvial_v_min_m_s: {etapas: [storm], descripcion: Velocidad mínima a sección llena, valor: 0.6, unidad: m/s, limite: min, fuente: NB 688}
  pluvial_dn_min_mm: {etapas: [storm], descripcion: Diámetro mínimo de bajantes y colectores pluviales, valor: 75, unidad: mm, limite: min, decimales: 0, fuente: RENISDA}

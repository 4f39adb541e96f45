# Figures that the specifications ask of the contractor. None was read in a norm, so the ETE lists them.
etapas: [documentos]
criterios:
  compactacion_lateral_pct: {descripcion: Compactación del relleno seleccionado, valor: 90, unidad: "%"}
  compactacion_superior_pct: {descripcion: Compactación del relleno superior, valor: 95, unidad: "%"}
  relleno_capa_m: {descripcion: Espesor máximo de cada capa de relleno, valor: 0.3, unidad: m}
  hormigon_resistencia_mpa: {descripcion: Resistencia especificada del hormigón, valor: 25, unidad: MPa}
  prueba_presion_mca: {etapas: [documentos, network, pumps], descripcion: Presión de prueba de una red domiciliaria, valor: 100, unidad: mca}
  prueba_duracion_min: {descripcion: Duración de la prueba de una red domiciliaria, valor: 10, unidad: min}
  desinfeccion_cloro_mg_l: {descripcion: Cloro para desinfectar las tuberías, valor: 50, unidad: mg/L}
  desinfeccion_horas: {descripcion: Duración de la desinfección, valor: 24, unidad: h}

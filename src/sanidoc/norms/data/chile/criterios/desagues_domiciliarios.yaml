etapas: [sewer, storm]
criterios:
  desague_pendiente_min_pct: {etapas: [sewer], descripcion: Pendiente mínima, valor: 3, unidad: "%", limite: min, fuente: "RIDAA, art. 88", rango: [0.1, 15]}
  desague_pendiente_max_pct: {descripcion: Pendiente máxima, valor: 15, unidad: "%", limite: max, fuente: "RIDAA, art. 88", rango: [1, 100]}
  union_pendiente_max_pct: {descripcion: Pendiente máxima de la unión domiciliaria, valor: 33, unidad: "%", limite: max, fuente: "RIDAA, art. 88", rango: [1, 100]}
  union_largo_max_m: {etapas: [sewer], descripcion: Distancia del colector público a la primera cámara, valor: 20, unidad: m, limite: max, fuente: "RIDAA, art. 91"}
  union_dn_min_mm: {etapas: [sewer], descripcion: Diámetro mínimo de la unión domiciliaria, valor: 100, unidad: mm, limite: min, decimales: 0, fuente: "RIDAA, art. 87"}
  camara_domiciliaria_distancia_m: {descripcion: Distancia entre cámaras, valor: 30, unidad: m, limite: max, fuente: "RIDAA, art. 92"}
  camara_domiciliaria_distancia_mayor_m: {descripcion: "Distancia entre cámaras, desde 150 mm", valor: 50, unidad: m, limite: max, fuente: "RIDAA, art. 92"}
  ventilacion_dn_min_mm: {etapas: [sewer], descripcion: Diámetro mínimo de la ventilación, valor: 75, unidad: mm, limite: min, decimales: 0, fuente: "RIDAA, art. 97 a"}
  sin_ventilar_inodoro_m: {etapas: [sewer], descripcion: Ramal de inodoro sin ventilación, valor: 3, unidad: m, limite: max, fuente: "RIDAA, art. 97 b"}
  sin_ventilar_otros_m: {etapas: [sewer], descripcion: Ramal sin inodoro y sin ventilación, valor: 7, unidad: m, limite: max, fuente: "RIDAA, art. 97 b"}
  registro_desde_pisos: {etapas: [sewer], descripcion: Pisos desde los que las bajantes llevan registros intermedios, valor: 3, fuente: "RIDAA, art. 93", rango: [1, 200]}
  registro_cada_pisos: {etapas: [sewer], descripcion: Pisos entre dos registros de una bajante, valor: 2, fuente: "RIDAA, art. 93", rango: [1, 200]}
  descompresion_pisos: {etapas: [sewer], descripcion: Pisos desde los que se pide una tubería de descompresión, valor: 9, fuente: "RIDAA, art. 98"}
  ventilacion_sobre_techo_m: {etapas: [sewer], descripcion: Altura de la ventilación sobre el techo, valor: 0.6, unidad: m, fuente: "RIDAA, art. 97 k"}
  # Filings hold a day, and attribute it to DS 236, which was not read.
  fosa_retencion_min_dias: {etapas: [septic], descripcion: Retención mínima en la fosa séptica, valor: 1, unidad: días, limite: min, fuente: "DS 236, según memorias presentadas"}

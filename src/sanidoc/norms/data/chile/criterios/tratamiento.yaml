# DS 90 and DS 4 as environmental filings cite them; neither decree was read.
etapas: [septic, drains]
criterios:
  efluente_dbo5_mg_l: {descripcion: DBO5 del efluente, valor: 35, unidad: mg/L, limite: max, decimales: 0, fuente: "DS 90, tabla 1"}
  efluente_sst_mg_l: {descripcion: Sólidos suspendidos del efluente, valor: 80, unidad: mg/L, limite: max, decimales: 0, fuente: "DS 90, tabla 1"}
  efluente_ntk_mg_l: {descripcion: Nitrógeno Kjeldahl del efluente, valor: 50, unidad: mg/L, limite: max, decimales: 0, fuente: "DS 90, tabla 1"}
  efluente_fosforo_mg_l: {descripcion: Fósforo del efluente, valor: 10, unidad: mg/L, limite: max, decimales: 1, fuente: "DS 90, tabla 1"}
  efluente_grasas_mg_l: {descripcion: Aceites y grasas del efluente, valor: 20, unidad: mg/L, limite: max, decimales: 0, fuente: "DS 90, tabla 1"}
  efluente_coliformes_nmp: {descripcion: Coliformes fecales del efluente, valor: 1000, unidad: NMP/100 mL, limite: max, decimales: 0, fuente: "DS 90, tabla 1"}
  lodos_estabilizacion_dias: {descripcion: "Edad del lodo, con su digestión, para darlo por estabilizado", valor: 25, unidad: días, limite: min, decimales: 1, fuente: "DS 4, art. 6"}

etapas: [presupuesto]
criterios:
  leyes_sociales_pct: {descripcion: Leyes sociales sobre la mano de obra, valor: 39, unidad: "%"}
  gastos_generales_pct: {descripcion: Gastos generales, valor: 15, unidad: "%", habitual: [3, 45]}
  utilidades_pct: {descripcion: Utilidades, valor: 10, unidad: "%", habitual: [3, 30]}
  iva_pct: {descripcion: Impuesto al valor agregado, valor: 19, unidad: "%", fuente: Tasa legal, habitual: [10, 25]}

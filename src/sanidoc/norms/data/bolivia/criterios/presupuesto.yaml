etapas: [presupuesto]
criterios:
  cargas_sociales_pct: {descripcion: "Cargas sociales (el formulario admite de 55 a 71,18 %)", valor: 55, unidad: "%"}
  iva_mano_obra_pct: {descripcion: IVA sobre la mano de obra y sus cargas, valor: 14.94, unidad: "%", fuente: Formulario B-2}
  herramientas_pct: {descripcion: Herramientas, valor: 5, unidad: "%", fuente: Formulario B-2}
  gastos_generales_pct: {descripcion: Gastos generales y administrativos, valor: 8, unidad: "%", habitual: [3, 45]}
  utilidades_pct: {descripcion: Utilidad, valor: 10, unidad: "%", habitual: [3, 30]}
  it_pct: {descripcion: Impuesto a las transacciones, valor: 3.09, unidad: "%", fuente: Formulario B-2}

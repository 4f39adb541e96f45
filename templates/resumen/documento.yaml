sigla: RES
titulo: Resumen ejecutivo
orden: 10
comparte: memoria
exporta: {.xlsx: "sanidoc.costing.exports.budget_book:project_totals"}

sigla: RES
titulo: Resumen ejecutivo
orden: 10
comparte: memoria
exporta: {.xlsx: budget_book.project_totals}

sigla: PRE
titulo: Presupuesto
orden: 50
requiere: [presupuesto]
exporta:
  .xlsx: budget_book.priced
  -oferta.xlsx: budget_book.tender
  .bc3: bc3.budget_file
  -programa.xml: ms_project.schedule_file

sigla: PRE
titulo: Presupuesto
orden: 50
requiere: [presupuesto]
exporta:
  .xlsx: "sanidoc.costing.exports.budget_book:priced"
  -oferta.xlsx: "sanidoc.costing.exports.budget_book:tender"
  .bc3: "sanidoc.costing.exports.bc3:budget_file"
  -programa.xml: "sanidoc.costing.exports.ms_project:schedule_file"

sigla: PLA
titulo: Planos
orden: 70
omite: [presupuesto, programa, demand]
compone: sanidoc.documents.drawings.compose:compose
modulos: sanidoc.documents.drawings.kinds

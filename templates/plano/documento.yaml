sigla: PLA
titulo: Planos
orden: 70
omite: [presupuesto, programa, demand]
compone: sanidoc.render.drawings.compose:compose
dibujado: true

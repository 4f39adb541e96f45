sigla: PRE
titulo: Presupuesto
orden: 50

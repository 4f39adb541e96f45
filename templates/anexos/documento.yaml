sigla: ANX
titulo: Anexos
orden: 60
omite: [presupuesto, programa]

sigla: ETE
titulo: Especificaciones técnicas especiales
orden: 30
omite: [presupuesto, programa]
requiere: [cubicaciones]

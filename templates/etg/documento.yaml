sigla: ETG
titulo: Especificaciones técnicas generales
orden: 40
omite: [presupuesto, programa]
requiere: [cubicaciones]

sigla: MEM
titulo: Memoria de cálculo
orden: 20

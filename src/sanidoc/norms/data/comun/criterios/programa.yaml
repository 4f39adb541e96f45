etapas: [programa]
criterios:
  programa_actividad_max_dias: {descripcion: Duración de una actividad desde la que se agrega otra cuadrilla, valor: 60, unidad: días, rango: [1, 5000]}
  programa_desfase_dias: {descripcion: Desfase entre actividades que avanzan una tras otra, valor: 3, unidad: días, rango: [1, 500]}
  programa_partida_propia_dias: {descripcion: Duración de una partida propia, valor: 2, unidad: días, rango: [0.1, 5000]}
  programa_cuadrillas_aviso: {descripcion: Mayor número de cuadrillas que un plazo exige sin advertencia, valor: 10, rango: [1, 1000]}

# Bounds of what is plausible, wide enough for any real market and narrow enough to catch a wrong currency.
etapas: [presupuesto]
criterios:
  valor_uf_min: {descripcion: Menor valor verosímil de la UF, valor: 15000, unidad: CLP, limite: min, decimales: 0}
  valor_uf_max: {descripcion: Mayor valor verosímil de la UF, valor: 100000, unidad: CLP, limite: max, decimales: 0}
  precio_desvio_max: {descripcion: Diferencia entre un precio y el corriente, valor: 30, unidad: veces, limite: max, decimales: 1}
  precio_desvio_aviso: {descripcion: Diferencia con el precio corriente desde la que se advierte, valor: 6, unidad: veces}
  partida_propia_veces: {descripcion: "Mayor costo de una partida propia, frente al de las obras calculadas", valor: 100, unidad: veces}

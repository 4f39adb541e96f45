nombre: Bolivia
moneda: Bs
analisis_precios: b2

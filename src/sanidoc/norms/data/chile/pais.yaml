nombre: Chile
moneda: CLP
analisis_precios: chile

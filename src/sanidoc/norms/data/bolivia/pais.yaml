nombre: Bolivia
moneda: Bs
analisis_precios: b2
# Chilean words and their Bolivian equivalents, of the same gender and number.
vocabulario:
  aguas lluvias: aguas pluviales
  aguas servidas: aguas residuales
  arranque: ramal de conexión
  camión aljibe: camión cisterna
  cubicación: medición
  cubicaciones: mediciones
  cubicado: medido
  cubicar: medir
  para cubicar: para el presupuesto
  cubicó: midió
  emplantillado: hormigón de nivelación
  hormigón de emplantillado: hormigón de nivelación
  escalines: peldaños
  estanque: tanque
  estanques: tanques
  estuco: revoque
  mandante: contratante
  moldaje: encofrado
  moldajes: encofrados
  rebalse: rebose
  trizaduras: fisuras
  vereda: acera
  veredas: aceras

# The rules of a building's water supply that are tables or choices of method.
norma: RIDAA
caudal: qmp
friccion: fair_whipple_hsiao
estanque: estanque
medidores:
  fuente: RIDAA, art. 52 c
  por_consumo: true
  filas: [[13, 3, 50], [19, 5, 80], [25, 7, 117], [38, 20, 333]]  # DN, C in m³/day, greatest flow in L/min
# A use with a word that starts so is a place of assembly: article 53 a names hospitals, shops, schools, industries,
# and public and sports buildings.
usos_de_reunion: [hospital, clinica, consultorio, comerci, supermercado, mercado, escuela, colegio, liceo, internado,
  universidad, industria, fabrica, gimnasio, estadio, deportiv, cine, teatro]
# Any use that is in neither list draws a warning.
usos_sin_reunion: [vivienda, casa, departamento, habitante, residen, oficina, hotel, alojamiento, cabana, campamento, faena,
  trabajador, empleado, personal, usuario, visita, bodega, estacionamiento]
# dotacion is in litres per unit and day.
fuente_usos: Manual de alcantarillado particular de A. Pacheco
usos:
  vivienda: {unidad: hab, dotacion: 150}
  vivienda_rural: {unidad: hab, dotacion: 120}
  hospital: {unidad: camas, dotacion: 250}
  internado: {unidad: hab, dotacion: 150}
  hotel: {unidad: hab, dotacion: 120}
  alojamiento_provisorio: {unidad: hab, dotacion: 80}
  industria: {unidad: trabajadores, dotacion: 150, fuente: "RIDAA, Anexo 4"}
  escuela: {unidad: alumnos, dotacion: 50}
  oficina: {unidad: hab, dotacion: 50}
  comercio: {unidad: hab, dotacion: 50}
  restaurante: {unidad: colaciones, dotacion: 25}
  cine: {unidad: butacas, dotacion: 2}

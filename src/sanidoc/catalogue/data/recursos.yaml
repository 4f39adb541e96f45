# Resources that many partidas share. Every price is illustrative, in CLP without tax.
recursos:
  jornal: {descripcion: Jornalero, unidad: día, tipo: mano_obra, precio: 28000}
  ayudante: {descripcion: Ayudante, unidad: día, tipo: mano_obra, precio: 32000}
  maestro: {descripcion: Maestro de obra, unidad: día, tipo: mano_obra, precio: 45000}
  gasfiter: {descripcion: Instalador sanitario, unidad: día, tipo: mano_obra, precio: 50000}
  electricista: {descripcion: Electricista, unidad: día, tipo: mano_obra, precio: 52000}
  topografo: {descripcion: Topógrafo, unidad: día, tipo: mano_obra, precio: 70000}
  retroexcavadora: {descripcion: Retroexcavadora con operador, unidad: h, tipo: equipo, precio: 32000}
  camion: {descripcion: Camión tolva con conductor, unidad: h, tipo: equipo, precio: 30000}
  camion_pluma: {descripcion: Camión pluma con operador, unidad: h, tipo: equipo, precio: 45000}
  compactador: {descripcion: Placa compactadora, unidad: día, tipo: equipo, precio: 18000}
  motobomba: {descripcion: Motobomba de agotamiento, unidad: día, tipo: equipo, precio: 35000}
  bomba_prueba: {descripcion: Bomba de prueba con manómetro, unidad: día, tipo: equipo, precio: 15000}
  vibrador: {descripcion: Vibrador de inmersión, unidad: día, tipo: equipo, precio: 15000}
  cortadora: {descripcion: Cortadora de pavimento, unidad: día, tipo: equipo, precio: 40000}
  arena: {descripcion: Arena limpia, unidad: m³, precio: 18000}
  grava: {descripcion: Grava, unidad: m³, precio: 20000}
  agua: {descripcion: Agua, unidad: m³, precio: 1800}
  hormigon_pobre: {descripcion: Hormigón de emplantillado, unidad: m³, precio: 78000}
  hormigon_estructural: {descripcion: Hormigón estructural, unidad: m³, precio: 105000}
  hipoclorito: {descripcion: Hipoclorito de calcio, unidad: kg, precio: 7500}
  # A pipe's size is its wall area in mm², and its class is the material's family.
  tubo:
    descripcion: Tubería
    unidad: m
    por_variante: true
    por_clase: {pvc: 4500, pp: 5200, hdpe: 4200, cobre: 150000, acero: 17000}
    tamano_base: 1000
    exponente: 1
  accesorios:
    descripcion: Accesorios, uniones y fijaciones por metro de tubería
    unidad: m
    por_variante: true
    por_clase: {pvc: 2400, pp: 2900, hdpe: 2500, cobre: 30000, acero: 6000}
    tamano_base: 1000
    exponente: 0.8

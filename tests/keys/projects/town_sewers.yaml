# Datos ficticios.
formato: 1
proyecto: {codigo: T, nombre: Red y planta, pais: chile}
subproyectos:
- codigo: AS
  nombre: Red
  tipo: red_alcantarillado
  demanda:
    dotacion_l_hab_dia: 150
    escenarios: [{anio: 2025, factor_poblacion: 0.5}, {anio: 2045, dotacion_l_hab_dia: 170}]
  camaras:
  - {camara: A, terreno_m: 11, x_m: 0, y_m: 0}
  - {camara: B, terreno_m: 10, x_m: 80, y_m: 0}
  tramos: [{desde: A, hasta: B, largo_m: 80, viviendas: 400}]
  vertices: [{tramo: A-B, x_m: 70, y_m: 3}]
  descargas: [{camara: B}]
- codigo: PE
  nombre: Planta con curva
  tipo: planta_elevadora
  caudales: [{anio: 2045, q_max_l_s: 20, q_medio_l_s: 7}]
  descarga: {subproyecto: AS, camara: A}
  pozo: {terreno_m: 2, radier_llegada_m: -1}
  bombas:
    variador: true
    curva:
    - {q_l_s: 0, altura_m: 20, rendimiento: 0.1, npsh_m: 2}
    - {q_l_s: 40, altura_m: 10, rendimiento: 0.8, npsh_m: 4}
  impulsion:
    dn_mm: 180
    perfil:
    - {distancia_m: 0, terreno_m: 2, x_m: -100, y_m: -100}
    - {distancia_m: 100, terreno_m: 6, x_m: -100, y_m: 0}
    - {distancia_m: 200, terreno_m: 11, x_m: 0, y_m: 0}

# Datos ficticios: un colector con un tramo dado y dos por diseñar.
formato: 1
proyecto: {codigo: T, nombre: Villa Ñandú, pais: chile}
subproyectos:
  - codigo: AS
    nombre: Colector
    tipo: red_alcantarillado
    demanda:
      dotacion_l_hab_dia: 150
      escenarios:
        - {anio: 2025, factor_poblacion: 0.5}
        - {anio: 2045}
    diametros_mm: [200, 250]
    camaras:
      - {camara: C1, terreno_m: 12.5, x_m: 0, y_m: 0}
      - {camara: C2, terreno_m: 12, x_m: 80, y_m: 60}
      - {camara: C3, terreno_m: 11.5, x_m: 80, y_m: 0}
      - {camara: C4, terreno_m: 10, x_m: 160, y_m: 0}
    tramos:
      - {desde: C1, hasta: C3, largo_m: 80, viviendas: 30}
      - {desde: C2, hasta: C3, largo_m: 60, viviendas: 10, dn_mm: 200, pendiente: 0.015}
      - {desde: C3, hasta: C4, largo_m: 80, viviendas: 5}
    descargas:
      - {camara: C4}

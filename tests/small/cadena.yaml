# Datos ficticios: una red que descarga en una planta, y esta en otra red, con la carpeta de un tercero.
formato: 1
proyecto: {codigo: T, nombre: Villa Ñandú, pais: chile}
subproyectos:
  - codigo: AS
    nombre: Red baja
    tipo: red_alcantarillado
    demanda: {dotacion_l_hab_dia: 150}
    camaras: [{camara: C1, terreno_m: 11}, {camara: C2, terreno_m: 10}]
    tramos: [{tramo: T1, desde: C1, hasta: C2, largo_m: 80, viviendas: 300}]
    descargas: [{camara: C2, subproyecto: PE}]
  - codigo: PE
    nombre: Planta
    tipo: planta_elevadora
    descarga: {subproyecto: AS2, camara: C3}
    pozo: {terreno_m: 10, radier_llegada_m: 6}
    bombas: {}
    impulsion:
      perfil: [{distancia_m: 0, terreno_m: 10}, {distancia_m: 300, terreno_m: 20}]
  - codigo: AS2
    nombre: Red alta
    tipo: red_alcantarillado
    demanda: {dotacion_l_hab_dia: 150}
    camaras: [{camara: C3, terreno_m: 20}, {camara: C4, terreno_m: 19}]
    tramos: [{desde: C3, hasta: C4, largo_m: 80}]
    descargas: [{camara: C4}]

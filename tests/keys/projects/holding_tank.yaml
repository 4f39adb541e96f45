formato: 1
decimal: punto
proyecto: {codigo: P, nombre: Prueba, pais: chile}
equipos:
  - {tipo: estanque, marca: Ejemplo, modelo: E-10, volumen_l: 10000, largo_m: 3.6, ancho_m: 2, alto_m: 2.1}
subproyectos:
  - codigo: AS
    nombre: Estanque de acumulación
    tipo: alcantarillado_particular
    demanda: {habitantes: 20, dotacion_l_hab_dia: 150}
    acumulacion: {}

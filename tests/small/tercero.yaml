# Datos ficticios: la carpeta de un tercero, con lo que admite todo proyecto.
formato: 1
proyecto: {codigo: T, nombre: Villa Ñandú, pais: chile}
oficina:
  firmas: {preparo: Iniciales}
tuberias:
  - {material: Propio, familia: pvc, dn_mm: 200, d_interior_mm: 190.2}
presupuesto:
  valor_uf: 39500.5
  precios:
    - {codigo: partida.letrero, precio: 125000}
revisiones_previas:
  - {documento: T-AS-MEM, revision: A, fecha: 2026-01-20}
subproyectos:
  - codigo: AS
    nombre: Red
    tipo: red_alcantarillado
    material: Propio
    demanda: {dotacion_l_hab_dia: 150}
    camaras: [{camara: C1, terreno_m: 11}, {camara: C2, terreno_m: 10}]
    tramos: [{tramo: T1, desde: C1, hasta: C2, largo_m: 80, viviendas: 30}]
    descargas: [{camara: C2}]
    terreno:
      napa_m: 1.5
      pavimento: asfalto
      elementos: [{elemento: T1, clase_suelo: roca}]
    partidas: [{codigo: letrero, descripcion: Letrero, unidad: u, cantidad: 2}]
    programa:
      inicio: 2027-03-15
      actividades: [{actividad: excavacion, cuadrillas: 2}]
    justificaciones: [{regla: colector_h_d_max, elementos: [T1], texto: Es un ejemplo.}]
    anexos: [{titulo: Suelos, texto: Sin informe.}]
  - codigo: VIA
    nombre: Vialidad
    tipo: tercero
    organismo: vialidad
    tramos: [{subproyecto: AS, elemento: T1, lugar: Ruta 1, largo_m: 20}]
    accesos: [{nombre: Acceso, lugar: Ruta 1, largo_m: 30, ancho_m: 4}]

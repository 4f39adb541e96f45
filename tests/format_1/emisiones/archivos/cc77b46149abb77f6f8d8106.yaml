# Muestra del formato 1, con datos ficticios. Toda versión posterior debe abrirla: no se edita ni se regenera.
formato: 1
proyecto: {codigo: P, nombre: Accesos de ejemplo, pais: chile, mandante: Mandante, consultor: Consultora}
subproyectos:
  - codigo: N
    nombre: Acceso norte
    tipo: tercero
    organismo: acceso
    accesos: [{nombre: Portón norte, lugar: Camino vecinal, largo_m: 30, ancho_m: 4}]

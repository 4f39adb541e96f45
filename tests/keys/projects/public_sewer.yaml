formato: 1
proyecto: {codigo: P, nombre: Prueba, pais: bolivia}
presupuesto:
  precios: [{codigo: gasfiter, precio: 300, unidad: día, fuente: cotización}]
subproyectos:
  - codigo: AS
    nombre: Alcantarillado
    tipo: alcantarillado_domiciliario
    terreno: {elementos: [{elemento: C1-Colector, pavimento: asfalto}]}
    partidas: [{codigo: caseta, descripcion: Caseta, unidad: gl, cantidad: 1, precio: 900}]
    justificaciones: [{regla: desague_pendiente_max_pct, elementos: [C2-C1], texto: Sigue la ladera.}]
    artefactos:
      - {artefacto: Inodoro, recinto: Baño}
      - {artefacto: Ducha, recinto: Baño}
      - {artefacto: Marmita, recinto: Cocina, caliente: true}
      - {artefacto: Lavaplatos, recinto: Baño}
    artefactos_propios: [{nombre: Marmita, q_fria_l_min: 10, unidades_descarga: 4, descarga_mm: 50, grasa: true}]
    desgrasador: {recintos: [Cocina]}
    red:
      descarga: {nudo: Colector, profundidad_m: 3}
      recintos: [{recinto: Baño, ramal_m: 2}]
      tramos:
        - {desde: B, hasta: C2, tipo: bajante, largo_m: 6, recibe: Baño}
        - {desde: C2, hasta: C1, largo_m: 5, pendiente: 0.16, recibe: Cocina}
        - {desde: C1, hasta: Colector, largo_m: 8}

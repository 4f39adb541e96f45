formato: 1
proyecto: {codigo: P, nombre: Prueba, pais: chile}
subproyectos:
  - codigo: AS
    nombre: Fosa y drenes
    tipo: alcantarillado_particular
    demanda: {habitantes: 10, dotacion_l_hab_dia: 150, usos: [{uso: oficina, cantidad: 4}]}
    artefactos: [{artefacto: Lavaplatos, recinto: Cocina}, {artefacto: Inodoro, recinto: Baño}]
    red:
      descarga: {nudo: Fosa}
      recintos: [{recinto: Baño, ramal_m: 1}]
      ventilaciones: [{nudo: CI1}]
      tramos:
        - {desde: B, hasta: CI1, tipo: ramal, largo_m: 1, recibe: Baño}
        - {desde: CI1, hasta: Fosa, largo_m: 5, recibe: Cocina}
    desgrasador: {}
    fosa: {}
    infiltracion: {ensayos_min: [5, 6, 7]}
    drenes: {}

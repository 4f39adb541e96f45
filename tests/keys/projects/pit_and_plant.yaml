formato: 1
proyecto: {codigo: P, nombre: Prueba, pais: chile}
subproyectos:
  - codigo: AS
    nombre: Planta y pozo
    tipo: alcantarillado_particular
    demanda: {usos: [{uso: vivienda, cantidad: 20}]}
    planta: {}
    infiltracion: {tasa_l_m2_dia: 100}
    pozo: {}
    alternativas:
      - {nombre: Fosa, quitar: [planta], fosa: {lodos_l_hab: 90}}

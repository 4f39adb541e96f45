formato: 1
proyecto: {codigo: P, nombre: Prueba, pais: chile, altitud_m: 100}
subproyectos:
  - codigo: AP
    nombre: Pozo, estanque e hidroneumático
    tipo: agua_domiciliaria
    demanda: {habitantes: 5, dotacion_l_hab_dia: 200}
    fuente: {tipo: pozo, nudo: P, nivel_dinamico_m: 20, presion_mca: 6}
    estanques: [{nombre: Estanque, entrada: E, salida: S, cota_fondo_m: 0}]
    bomba: {estanque: Estanque, succion: {largo_m: 2, dn_mm: 32}}
    hidroneumatico: {}
    cloracion: {}
    red:
      material: PVC
      tramos:
        - {desde: P, hasta: E, largo_m: 6, cota_m: 2, dn_mm: 20}
        - {desde: S, hasta: B, largo_m: 12, cota_m: 1, dn_mm: 25, artefacto: Ducha, cantidad: 2}

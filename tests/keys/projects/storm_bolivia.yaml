formato: 1
proyecto: {codigo: P, nombre: Prueba, pais: bolivia}
subproyectos:
  - codigo: ALL
    nombre: Aguas pluviales
    tipo: aguas_lluvias
    lluvia:
      registros:
        - {estacion: X, ano: 2001, precipitacion_mm: 40}
        - {estacion: X, ano: 2002, precipitacion_mm: 55}
        - {estacion: X, ano: 2003, precipitacion_mm: 47}
    areas: [{nombre: Techo, nudo: C, area_m2: 40}]
    agua: AP
    desagues: [{estanque: Tanque, nudo: C}]
    red:
      descarga: {nudo: Calle, radier_m: -2}
      tramos: [{desde: C, hasta: Calle, largo_m: 10}]
  - codigo: AP
    nombre: Agua
    tipo: agua_domiciliaria
    demanda: {habitantes: 5, dotacion_l_hab_dia: 150, categoria: unifamiliar}
    fuente: {tipo: camion, nudo: T}
    estanques: [{nombre: Tanque, salida: T, cota_fondo_m: 8}]
    red:
      material: PVC
      tramos: [{desde: T, hasta: B, largo_m: 9, cota_m: 1, artefacto: Inodoro}]

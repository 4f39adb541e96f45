formato: 1
proyecto: {codigo: P, nombre: Prueba, pais: bolivia, altitud_m: 1800}
subproyectos:
  - codigo: AP
    nombre: Cisterna y tanque elevado
    tipo: agua_domiciliaria
    demanda: {categoria: multifamiliar, usos: [{uso: vivienda, dormitorios: 8, dotacion_l_dia: 100}]}
    fuente: {tipo: red_publica, nudo: A, presion_mca: 12}
    estanques:
      - {nombre: Cisterna, entrada: E, cota_fondo_m: -2}
      - {nombre: Alto, salida: S, cota_fondo_m: 12, construccion: prefabricado}
    elevaciones:
      - nombre: Bombeo
        desde: Cisterna
        hasta: Alto
        cota_m: 0
        succion: {largo_m: 3, dn_mm: 25}
        impulsion: {largo_m: 16, dn_mm: 20}
        curva: [{caudal_l_s: 0, altura_m: 22}, {caudal_l_s: 0.8, altura_m: 8}]
    red:
      material: PVC esquema 40
      tramos:
        - {desde: A, hasta: E, largo_m: 6, cota_m: 0.2, dn_mm: 20}
        - {desde: S, hasta: B, largo_m: 12, cota_m: 1, dn_mm: 25, artefacto: Ducha, cantidad: 4, ug: 5}

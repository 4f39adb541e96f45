formato: 1
proyecto: {codigo: P, nombre: Prueba, pais: chile, altitud_m: 100}
subproyectos:
  - codigo: AP
    nombre: Directo, con agua caliente
    tipo: agua_domiciliaria
    demanda: {habitantes: 5, dotacion_l_hab_dia: 200}
    fuente: {tipo: red_publica, nudo: A, presion_mca: 20}
    medidor: {nudo: M, dn_mm: 19}
    artefactos_propios: [{nombre: Pileta de aseo, q_fria_l_min: 9}]
    artefactos: [{artefacto: Pileta de aseo, nudo: B}, {artefacto: Lavatorio, recinto: Patio}]
    red:
      material: Cobre L
      tramos:
        - {desde: A, hasta: M, largo_m: 5, cota_m: 0, dn_mm: 19}
        - {desde: M, hasta: B, largo_m: 5, cota_m: 0, dn_mm: 19, modulo: Baño, qi_l_min: 12, accesorios: codo 90}
      modulos:
        Baño:
          - {desde: "0", hasta: D, largo_m: 3, cota_m: 1.9, dn_mm: 13, artefacto: Ducha, nudo_caliente: H}
          - {desde: "0", hasta: K, largo_m: 2, cota_m: 1.2, dn_mm: 13, calefon: sí}
          - {desde: K, hasta: H, largo_m: 3, cota_m: 1.9, dn_mm: 13}
    alternativas: [{nombre: De plástico, tramos: [{desde: A, hasta: M, largo_m: 5, cota_m: 0, material: PVC, dn_mm: 25}]}]

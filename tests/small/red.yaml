# Datos ficticios: una red con todos sus elementos.
formato: 1
proyecto: {codigo: T, nombre: Villa Ñandú, pais: chile, fecha: 2026-03-15}
subproyectos:
  - codigo: AP
    nombre: Red
    tipo: red_agua_potable
    demanda:
      dotacion_l_hab_dia: 180
      anio_diseno: 2045
      anios:
        - {anio: 2025, poblacion: 800}
        - {anio: 2035, poblacion: 1000}
      sectores:
        - {crecimiento_pct: 1.5}
    red:
      fuentes:
        - {nudo: TK, cota_m: 50, nivel_max_m: 3.5, x_m: 0, y_m: 0}
        - {nudo: Pozo, tipo: embalse, cota_m: 10, x_m: 100, y_m: 100}
      nudos:
        - {nudo: A, cota_m: 20.5, demanda_l_s: 1, grifo: sí, arranques: 10, x_m: 100, y_m: 0}
        - {nudo: B, cota_m: 15, demanda_l_s: 2, x_m: 200, y_m: 0}
        - {nudo: C, cota_m: 5, demanda_l_s: 1, x_m: 210, y_m: 0}
        - {nudo: D, cota_m: 2, demanda_l_s: 1, grifo: sí, x_m: 300, y_m: 0}
      tramos:
        - {desde: TK, hasta: A, largo_m: 100.5, dn_mm: 200, valvula: hasta}
        - {desde: A, hasta: B, largo_m: 100}
        - {desde: C, hasta: D, largo_m: 90, dn_mm: 160}
      bombas:
        - {desde: Pozo, hasta: A, curva: B1}
      curvas:
        - {curva: B1, caudal_l_s: 5, altura_m: 40}
      valvulas:
        - {desde: B, hasta: C, dn_mm: 100, consigna_mca: 30}
      diametros:
        - {dn_mm: 110}
        - {dn_mm: 160}

# Datos ficticios: un modelo con una parte y un estanque.
formato: 1
proyecto: {codigo: T, nombre: Villa Ñandú, pais: chile}
subproyectos:
  - codigo: AP
    nombre: Modelo
    tipo: modelo_agua_potable
    demanda:
      anios:
        - {anio: 2025, q_medio_l_s: 2}
        - {anio: 2035, q_medio_l_s: 3}
    red:
      reparto: longitud
      fuentes:
        - {nudo: TK, cota_m: 50, nivel_max_m: 3.5}
      nudos:
        - {nudo: A, cota_m: 20, grifo: sí}
        - {nudo: B, cota_m: 15, arranques: 4}
      tramos:
        - {desde: TK, hasta: A, largo_m: 100, dn_mm: 200, existente: sí}
        - {desde: A, hasta: B, largo_m: 100, dn_mm: 110, parte: P1}
  - {codigo: P1, nombre: Parte, tipo: parte_agua_potable, modelo: AP}
  - {codigo: TK, nombre: Estanque, tipo: estanque_agua_potable, modelo: AP, nudo: TK}

# Datos ficticios: una planta elevadora con la curva de sus bombas.
formato: 1
proyecto: {codigo: T, nombre: Villa Ñandú, pais: chile}
subproyectos:
  - codigo: PE
    nombre: Planta
    tipo: planta_elevadora
    caudales:
      - {anio: 2025, q_max_l_s: 8, q_medio_l_s: 3}
      - {anio: 2045, q_max_l_s: 12, q_medio_l_s: 4.5}
    pozo: {terreno_m: 10, radier_llegada_m: 6}
    bombas:
      curva:
        - {q_l_s: 0, altura_m: 30, rendimiento: 0, npsh_m: 1}
        - {q_l_s: 12, altura_m: 24, rendimiento: 0.6, npsh_m: 2}
        - {q_l_s: 25, altura_m: 10, rendimiento: 0.5, npsh_m: 4}
    impulsion:
      perfil:
        - {distancia_m: 0, terreno_m: 10}
        - {distancia_m: 150, terreno_m: 18, desvio_grados: 45}
        - {distancia_m: 300, terreno_m: 20}
    auxiliares: {}

# Datos ficticios: un estanque con demanda propia.
formato: 1
proyecto: {codigo: T, nombre: Villa Ñandú, pais: chile}
subproyectos:
  - codigo: TK
    nombre: Estanque
    tipo: estanque_agua_potable
    demanda:
      dotacion_l_hab_dia: 180
      anios:
        - {anio: 2025, poblacion: 800}
        - {anio: 2035, poblacion: 1000}
    estanque:
      cota_radier_m: 50
      horas_alimentacion: 18
      curva_consumo: [1, 1, 1, 1, 1, 2, 4, 6, 6, 5, 5, 6, 7, 7, 5, 4, 4, 5, 6, 7, 6, 4, 2, 1]

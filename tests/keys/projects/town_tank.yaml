# Datos ficticios.
formato: 1
proyecto: {codigo: T, nombre: Caleta Inventada, pais: chile}
subproyectos:
- codigo: TK
  nombre: Estanque
  tipo: estanque_agua_potable
  demanda:
    anios:
    - {anio: 2028, poblacion: 5000, q_medio_l_s: 3, q_max_diario_l_s: 4, q_max_horario_l_s: 7}
    - {anio: 2032, poblacion: 5900, q_medio_l_s: 4, q_max_diario_l_s: 5, q_max_horario_l_s: 8}
  estanque: {volumen_m3: 200, horas_alimentacion: 16}

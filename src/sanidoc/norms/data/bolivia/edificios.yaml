# The rules of a building's water supply that are tables or choices of method.
norma: RENISDA
caudal: hunter
friccion: darcy_colebrook
estanque: tanque
# RENISDA leaves the meter's loss to its supplier. The chart that circulates with it gives 0.1 «mca» at the
# greatest flow, where a meter loses about 10 mca (0.1 MPa), so the usual quadratic law is assumed instead.
medidores:
  fuente: Supuesto
  por_consumo: false
  filas: [[15, 3, 50], [20, 5, 80], [25, 7, 117], [40, 20, 333]]  # DN, C, greatest flow in L/min
# DN: [greatest velocity in m/s, greatest flow in L/s]
velocidades: {15: [1.6, 0.2], 20: [2.0, 0.6], 25: [2.3, 1.2], 40: [2.5, 4.0], 50: [2.5, 5.7], 60: [2.5, 8.9],
  75: [2.5, 12.0], 100: [2.5, 18.0]}
rebose: [[0.8, 40], [3.5, 50], [6, 60], [10, 75], [22, 100], [65, 150], [.inf, 200]]  # inflow in L/s, DN
mayoracion: [[7.5, 1.20], [22, 1.15], [.inf, 1.10]]  # theoretical kW, factor
agua_caliente_pct: {altiplano: 30, valles: 25, llanos: 20}
# dotacion is in litres per unit and day. Where RENISDA gives a range there is none: the engineer states it.
fuente_usos: RENISDA
usos:
  vivienda: {unidad: hab, rango: [70, 150]}
  escuela: {unidad: alumnos, dotacion: 50}
  internado: {unidad: alumnos, dotacion: 120}
  oficina: {unidad: hab, dotacion: 50, m2_por_persona: 6}
  banco: {unidad: hab, dotacion: 50, m2_por_persona: 5}
  museo: {unidad: hab, m2_por_persona: 5.5}
  comercio_planta_baja: {unidad: hab, m2_por_persona: 2.5}
  comercio_pisos_superiores: {unidad: hab, m2_por_persona: 5}
  comercio: {unidad: m², dotacion: 5}
  empleados: {unidad: hab, dotacion: 50}
  mercado: {unidad: m², dotacion: 10}
  restaurante: {unidad: m², dotacion: 20}
  parqueo: {unidad: m², dotacion: 2}
  jardin: {unidad: m², dotacion: 2}
  hospital: {unidad: camas, rango: [400, 600]}
  personal_medico: {unidad: hab, dotacion: 50}
  visitas: {unidad: hab, dotacion: 20}
  industria: {unidad: trabajadores, dotacion: 50}
  cine: {unidad: butacas, dotacion: 25, m2_por_persona: 0.7}
  coliseo: {unidad: espectadores, dotacion: 1}
  cuartel: {unidad: hab, dotacion: 120}
  hotel: {unidad: camas, rango: [100, 200]}

# Datos ficticios.
formato: 1
proyecto: {codigo: T, nombre: Planta sin curva, pais: chile}
subproyectos:
- codigo: PE
  nombre: Planta de agua potable
  tipo: planta_elevadora
  fluido: agua_potable
  caudal_diseno_l_s: 20
  caudal_medio_l_s: 8
  pozo: {terreno_m: 10, radier_llegada_m: 7}
  programa: {actividades: [{actividad: tuberias, cuadrillas: 2}]}
  impulsion:
    perfil: [{distancia_m: 0, terreno_m: 10}, {distancia_m: 300, terreno_m: 25}]

# Datos ficticios.
formato: 1
proyecto: {codigo: T, nombre: Caleta Inventada, pais: chile}
subproyectos:
- codigo: AP
  nombre: Modelo
  tipo: modelo_agua_potable
  terreno: {pavimento: asfalto, elementos: [{elemento: A-B, clase_suelo: roca}]}
  demanda:
    anio_diseno: 2032
    anios: [{anio: 2028, poblacion: 900}]
    sectores: [{crecimiento_pct: 3}]
  red:
    reparto: arranques
    fuentes: [{nudo: TK, cota_m: 50, nivel_max_m: 4, x_m: 0, y_m: 0}]
    nudos:
    - {nudo: A, cota_m: 20, grifo: true, arranques: 9, x_m: 100, y_m: 40}
    - {nudo: B, cota_m: 22, arranques: 5, x_m: 200, y_m: 40}
    tramos:
    - {desde: TK, hasta: A, largo_m: 140, dn_mm: 160, conduccion: true, parte: E1}
    - {desde: A, hasta: B, largo_m: 100, dn_mm: 110, valvula: desde, parte: E2}
    vertices: [{tramo: TK-A, x_m: 100, y_m: 0}]
- {codigo: E1, nombre: Etapa 1, tipo: parte_agua_potable, modelo: AP, etapa: '1'}
- {codigo: E2, nombre: Etapa 2, tipo: parte_agua_potable, modelo: AP, etapa: '2'}
- {codigo: TK, nombre: Estanque, tipo: estanque_agua_potable, modelo: AP, estanque: {anio_servicio: 2028, volumen_m3: 300}}

# Datos ficticios.
formato: 1
proyecto: {codigo: T, nombre: Caleta Inventada, pais: chile}
tuberias: [{material: Propio PN10, dn_mm: 160, d_interior_mm: 141, familia: hdpe}]
subproyectos:
- codigo: AP
  nombre: Red
  tipo: red_agua_potable
  red:
    friccion: darcy_weisbach
    material: Propio PN10
    fuentes: [{nudo: R, tipo: embalse, cota_m: 20}]
    nudos:
    - {nudo: A, cota_m: 15, sin_servicio: true}
    - {nudo: B, cota_m: 20, demanda_l_s: 2, emisor_l_s: 0.1}
    - {nudo: C, cota_m: 5, demanda_l_s: 3, grifo: true}
    tramos: [{desde: A, hasta: B, largo_m: 300}]
    diametros: [{dn_mm: 160, costo_m: 30000}]
    bombas: [{desde: R, hasta: A, curva: B1}]
    curvas: [{curva: B1, caudal_l_s: 20, altura_m: 35}]
    valvulas: [{desde: B, hasta: C, dn_mm: 100, consigna_mca: 30}]
- codigo: VIA
  nombre: Faja vial
  tipo: tercero
  organismo: vialidad
  tramos: [{subproyecto: AP, elemento: A-B, lugar: Ruta, tipo: atravieso, largo_m: 12, pavimento: asfalto}]
  accesos: [{nombre: Acceso, lugar: Ruta, largo_m: 30, ancho_m: 4}]

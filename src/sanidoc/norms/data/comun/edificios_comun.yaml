rugosidad_mm: {cobre: 0.002, acero: 0.15, general: 0.007}  # RENISDA; steel is galvanised
# Flow in m³/h and loss in mca of a 20 to 25 mm float valve, read from a maker's chart (Dorot).
flotador: [[0, 0], [1, 0.08], [2, 0.29], [3, 0.6], [4, 1.2], [5, 1.8], [6, 2.4], [7, 3], [8, 3.9], [10, 5]]
# Other names of the fittings, as compared without «de», accents or signs.
sinonimos_accesorios:
  Codo de 90°: [codo, codo 90 radio corto]
  Curva de 90°: [curva, codo 90 radio largo]
  Tee de paso directo: [tee directa, te directa]
  Tee de salida lateral: [tee, tee lateral, te lateral]
  Tee de salida bilateral: [tee bilateral, te bilateral]
  Entrada de borda: [entrada de borde]
  Válvula de compuerta: [compuerta, llave de compuerta]
  Válvula de globo: [globo, llave de paso, llave de globo]
  Válvula de retención: [retención, válvula check]
  Válvula de ángulo: [llave de ángulo]
fosa:
  fuente: A. Pacheco, Manual de diseño de sistemas tradicionales de alcantarillado particular
  # [greatest flow in L/day, value]
  retencion_dias: [[6000, 1.0], [7000, 0.88], [8000, 0.80], [9000, 0.75], [10000, 0.70], [11000, 0.66],
    [12000, 0.62], [13000, 0.58], [14000, 0.54], [.inf, 0.50]]
  altura_m: [[750, 1.0], [2250, 1.2], [3000, 1.4], [4500, 1.75], [6000, 2.1], [7000, 2.5], [.inf, 2.54]]
# [minutes to fall 2.5 cm, L/m²/day]; the last row of each is printed as «60 o más».
absorcion:
  pozo: [[0, 220], [2.5, 180], [5, 135], [7.5, 105], [10, 95], [12.5, 85], [15, 77], [17.5, 70], [20, 65], [25, 55],
    [30, 46], [35, 40], [40, 36], [45, 35], [50, 34], [55, 33], [60, 33]]
  drenes: [[0, 170], [2.5, 135], [5, 100], [7.5, 80], [10, 70], [12.5, 60], [15, 55], [17.5, 48], [20, 44], [25, 36],
    [30, 33], [35, 29], [40, 26], [45, 25], [50, 25], [55, 25], [60, 25]]
# The top of each range of Villela and Mattos (1975); roofs after Chow.
escorrentia: {techo: 1.0, asfalto: 0.9, pavimento: 0.85, adoquin: 0.7, grava: 0.3, tierra: 0.3, jardin: 0.2}
canaletas:
  rectangular: [[80, 100], [80, 120], [100, 120], [100, 140], [120, 140], [120, 160], [120, 180], [140, 160], [140, 180]]
  semicircular: [100, 125, 150, 175, 200, 250]
plantas_compactas_l_dia: [1000, 2000, 3000, 5000, 7500, 10000, 15000, 20000, 30000, 50000, 75000, 100000]  # usual steps
# Height of a fixture's tap over the drain in its floor, in m, by a word of its name. Assumed.
altura_llave_m: {ducha: 1.8, lluvia: 1.8, urinario: 1.0, lavaplatos: 0.8, lavadero: 0.8, lavanderia: 0.8, lavacopas: 0.8,
  lavatorio: 0.6, lavamanos: 0.6, tina: 0.6}
# A use gives no sewage if its name starts with a word of watering, or has only words for what is watered.
usos_sin_desague:
  riegos: [riego, regadio, humectacion]
  neutras: [de, del, la, el, los, las, y, para, agua, area, areas, zona, zonas, exterior, exteriores]
  regado: [jardin, jardines, prado, prados, cesped, pasto, verde, verdes, huerto, huerta, cultivo,
    cultivos, invernadero, humectacion, animales, ganado, bebederos]

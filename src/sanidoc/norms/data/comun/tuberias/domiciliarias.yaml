# diametros: {DN: [outside, inside]} in mm.
- material: PVC
  sinonimos: [PVC hidráulico, PVC C-10, PVC clase 10, PVC PN10]
  familia: pvc
  fuente: Catálogo Vinilit, PVC hidráulico clase 10
  diametros: {20: [20, 17.0], 25: [25, 22.0], 32: [32, 28.4], 40: [40, 36.0], 50: [50, 45.2], 63: [63, 57.0],
    75: [75, 67.8], 90: [90, 81.4], 110: [110, 99.4], 125: [125, 113.0], 140: [140, 126.6],
    160: [160, 144.6], 180: [180, 162.8], 200: [200, 180.8]}
- material: PP
  sinonimos: [Polipropileno, PPR, PP-R]
  familia: pp
  fuente: Catálogo Vinilit, polipropileno
  # DN 32 is printed as 23.0 although its neighbours suggest about 26; it is kept, as it errs on the safe side.
  diametros: {20: [20, 15.0], 25: [25, 19.6], 32: [32, 23.0], 40: [40, 32.6], 50: [50, 40.8], 63: [63, 51.4],
    75: [75, 61.2], 90: [90, 73.6], 110: [110, 90.0], 125: [125, 102.2], 140: [140, 114.4],
    160: [160, 130.8], 180: [180, 147.2], 200: [200, 163.6]}
- material: Cobre L
  sinonimos: [Cobre, Cu, Cobre tipo L]
  familia: cobre
  fuente: Catálogo Madeco, cobre tipo L
  diametros: {10: [12.70, 10.92], 13: [15.88, 13.84], 19: [22.22, 19.94], 25: [28.58, 26.04],
    32: [34.92, 32.12], 38: [41.28, 38.24], 50: [53.98, 50.42], 63: [66.68, 62.62], 75: [79.38, 74.80],
    100: [104.78, 99.20], 125: [130.18, 123.06], 150: [155.58, 148.46], 200: [206.38, 196.22]}
- material: Cobre K
  sinonimos: [Cobre tipo K]
  familia: cobre
  fuente: Catálogo Madeco, cobre tipo K
  diametros: {10: [12.70, 10.22], 13: [15.88, 13.40], 19: [22.22, 18.92], 25: [28.58, 25.28],
    32: [34.92, 31.62], 38: [41.28, 37.62], 50: [53.98, 49.76], 63: [66.68, 61.86], 75: [79.38, 73.84],
    100: [104.78, 97.98], 125: [130.18, 122.06], 150: [155.58, 145.82], 200: [206.38, 192.62]}

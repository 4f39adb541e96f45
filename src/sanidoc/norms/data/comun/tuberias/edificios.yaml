# diametros: {DN: [outside, inside]} in mm. DN 60 is the 2½" pipe, as RENISDA names it.
- material: Acero galvanizado
  sinonimos: [Fierro galvanizado, Galvanizado, FG]
  familia: acero
  fuente: ASME B36.10, cédula 40
  diametros: &cedula40 {15: [21.3, 15.76], 20: [26.7, 20.96], 25: [33.4, 26.64], 32: [42.2, 35.08], 40: [48.3, 40.94],
    50: [60.3, 52.48], 60: [73.0, 62.68], 75: [88.9, 77.92], 100: [114.3, 102.26], 150: [168.3, 154.08]}
- material: PVC esquema 40
  sinonimos: [PVC E-40, PVC roscable]
  familia: pvc
  fuente: Dimensiones de cédula 40
  diametros: *cedula40
- material: PVC sanitario
  familia: pvc
  fuente: Espesores supuestos, sin verificar
  espesores: {40: 1.8, 50: 1.8, 75: 1.8, 110: 2.2, 160: 3.2, 200: 4.0, 250: 5.0, 315: 6.2}
- material: PVC desagüe
  familia: pvc
  fuente: Diámetro interior igual al nominal, como en las planillas de RENISDA; espesores supuestos
  diametros: {40: [44, 40], 50: [54, 50], 60: [64, 60], 75: [79, 75], 100: [105, 100], 150: [157, 150],
    200: [209, 200], 250: [261, 250], 300: [313, 300], 400: [418, 400]}

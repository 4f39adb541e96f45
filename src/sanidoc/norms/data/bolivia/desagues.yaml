fuente: RENISDA
unidad: UD
material: PVC desagüe
nominales: [40, 50, 60, 75, 100, 150, 200, 250, 300, 400]
# The class of a use, by any word of its name: residential or public.
clases:
  1: [vivienda, viviendas, casa, casas, departamento, departamentos, unifamiliar, multifamiliar]
  2: [publico, alta, escuela, colegio, internado, oficina, banco, museo, comercio, empleados, mercado, restaurante,
      hospital, medico, visitas, industria, cine, coliseo, cuartel, hotel]
# Most units, by nominal diameter and slope.
horizontales:
  colector: &colectores
    100: {0.01: 180, 0.02: 216, 0.04: 250}
    150: {0.01: 700, 0.02: 840, 0.04: 1000}
    200: {0.005: 1400, 0.01: 1600, 0.02: 1920, 0.04: 2300}
    250: {0.005: 2500, 0.01: 2900, 0.02: 3500, 0.04: 4200}
    300: {0.005: 3900, 0.01: 4600, 0.02: 5600, 0.04: 6700}
    400: {0.005: 7000, 0.01: 8300, 0.02: 10000, 0.04: 12000}
  principal: *colectores
  ramal: {40: {0.02: 3}, 50: {0.02: 6}, 75: {0.02: 20}, 100: {0.01: 160}}
bajantes:
  - {hasta_pisos: 3, unidades: {40: 4, 50: 10, 75: 30, 100: 240, 150: 960, 200: 2200, 250: 3800, 300: 6000}}
  - {hasta_pisos: .inf, unidades: {40: 8, 50: 24, 75: 70, 100: 500, 150: 1900, 200: 3600, 250: 5600, 300: 8400}}
# [stack, units, {vent: longest run in m}]
ventilaciones:
  - [40, 8, {40: 46}]
  - [40, 10, {40: 30}]
  - [50, 12, {40: 23, 50: 61}]
  - [50, 20, {40: 15, 50: 46}]
  - [75, 10, {40: 13, 50: 46, 60: 110, 75: 317}]
  - [75, 21, {40: 10, 50: 33, 60: 82, 75: 247}]
  - [75, 53, {40: 8, 50: 29, 60: 70, 75: 207}]
  - [75, 102, {40: 8, 50: 26, 60: 64, 75: 189}]
  - [100, 43, {50: 11, 60: 26, 75: 76, 100: 299}]
  - [100, 140, {50: 8, 60: 20, 75: 61, 100: 229}]
  - [100, 320, {50: 7, 60: 17, 75: 52, 100: 195}]
  - [100, 530, {50: 6, 60: 15, 75: 46, 100: 177}]
  - [150, 500, {75: 10, 100: 40, 150: 305}]
  - [150, 1100, {75: 8, 100: 31, 150: 238}]
  - [150, 2000, {75: 7, 100: 26, 150: 201}]
  - [150, 2900, {75: 6, 100: 23, 150: 183}]
  - [200, 1800, {100: 10, 150: 73, 200: 286}]
  - [200, 3400, {100: 7, 150: 57, 200: 219}]
  - [200, 5600, {100: 6, 150: 49, 200: 186}]
  - [200, 7600, {100: 5, 150: 43, 200: 171}]
  - [250, 4000, {150: 24, 200: 94, 250: 293}]
  - [250, 7200, {150: 18, 200: 73, 250: 225}]
  - [250, 11000, {150: 16, 200: 60, 250: 192}]
  - [250, 15000, {150: 14, 200: 55, 250: 174}]
  - [300, 7300, {150: 9, 200: 37, 250: 116, 300: 287}]
  - [300, 13000, {150: 7, 200: 29, 250: 90, 300: 219}]
  - [300, 20000, {150: 6, 200: 24, 250: 76, 300: 186}]
  - [300, 26000, {150: 5, 200: 22, 250: 70, 300: 152}]
velocidad_critica: true
solo_mayor_por_bano: true
ventilacion_paralela: true
# [most units, vent branch]
ramales_ventilacion: {con_inodoro: [[17, 50], [60, 75]], sin_inodoro: [[12, 40], [18, 50], [36, 75]]}
distancia_sifon_m: {40: 1.0, 50: 1.2, 75: 1.8, 100: 2.4}
# [greatest depth in m, shape, length, width]
camaras: [[1.199, rectangular, 0.6, 0.6], [2, rectangular, 1.0, 1.0], [.inf, circular, 1.2, 1.2]]
cajas_interceptoras: true

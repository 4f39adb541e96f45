# espesores: {outside diameter: minimum wall} in mm. Each class is one ratio of diameter to wall, its SDR.
# Up to DN 125 the walls are those of ISO 4427's table, as Petroflex's catalogue prints it; beyond, they keep the ratio.
# That table has no wall under 2 mm in polyethylene, so the smallest sizes of a class are stronger than its name.
- material: HDPE PN8
  sinonimos: [PEAD PN8, HDPE PE100 PN8]
  familia: hdpe
  fuente: ISO 4427, PE100 de SDR 21
  espesores: {40: 2.0, 50: 2.4, 63: 3.0, 75: 3.6, 90: 4.3, 110: 5.3, 125: 6.0, 140: 6.7, 160: 7.7, 180: 8.6, 200: 9.6,
    225: 10.8, 250: 11.9, 280: 13.4, 315: 15.0, 355: 16.9, 400: 19.1}
- material: HDPE PN12,5
  sinonimos: ["PEAD PN12,5", "HDPE PE100 PN12,5"]
  familia: hdpe
  fuente: ISO 4427, PE100 de SDR 13,6
  espesores: {20: 2.0, 25: 2.0, 32: 2.4, 40: 3.0, 50: 3.7, 63: 4.7, 75: 5.6, 90: 6.7, 110: 8.1, 125: 9.2, 140: 10.3,
    160: 11.8, 180: 13.3, 200: 14.7, 225: 16.6, 250: 18.4, 280: 20.6, 315: 23.2, 355: 26.1, 400: 29.4}
- material: HDPE PN20
  sinonimos: [PEAD PN20, HDPE PE100 PN20]
  familia: hdpe
  fuente: ISO 4427, PE100 de SDR 9
  espesores: {20: 2.3, 25: 3.0, 32: 3.6, 40: 4.5, 50: 5.6, 63: 7.1, 75: 8.4, 90: 10.1, 110: 12.3, 125: 14.0, 140: 15.7,
    160: 17.9, 180: 20.1, 200: 22.4, 225: 25.2, 250: 27.9, 280: 31.3, 315: 35.2, 355: 39.7, 400: 44.7}
# DIN 8077 gives PP-R the same series. Its walls were read in ISO 4427's table, and DN 20 of SDR 11 in DIN 8074's.
- material: PP-R PN10
  sinonimos: [PP PN10, Polipropileno PN10]
  familia: pp
  fuente: DIN 8077, SDR 11
  espesores: {20: 1.9, 25: 2.3, 32: 2.9, 40: 3.7, 50: 4.6, 63: 5.8, 75: 6.8, 90: 8.2, 110: 10.0, 125: 11.4, 160: 14.6}
- material: PP-R PN12,5
  sinonimos: ["PP PN12,5", "Polipropileno PN12,5"]
  familia: pp
  fuente: DIN 8077, SDR 9
  espesores: {20: 2.3, 25: 2.8, 32: 3.6, 40: 4.5, 50: 5.6, 63: 7.1, 75: 8.4, 90: 10.1, 110: 12.3, 125: 14.0, 160: 17.9}
- material: PP-R PN16
  sinonimos: [PP PN16, Polipropileno PN16]
  familia: pp
  fuente: DIN 8077, SDR 7,4
  espesores: {20: 2.8, 25: 3.5, 32: 4.4, 40: 5.5, 50: 6.9, 63: 8.6, 75: 10.3, 90: 12.3, 110: 15.1, 125: 17.1, 160: 21.9}
- material: PP-R PN20
  sinonimos: [PP PN20, Polipropileno PN20]
  familia: pp
  fuente: DIN 8077, SDR 6
  espesores: {20: 3.4, 25: 4.2, 32: 5.4, 40: 6.7, 50: 8.3, 63: 10.5, 75: 12.5, 90: 15.0, 110: 18.3, 125: 20.8, 160: 26.6}
# ISO 4065 gives every thermoplastic pipe of one SDR the same wall. These are the SDRs that bear their class at the
# 10 MPa of the class 10 catalogue, with the walls that makers print for them in EN 1401's PVC and ISO 4427's polyethylene.
# Neither NCh 399 nor ISO 1452-2 was read.
- material: PVC PN6
  sinonimos: [PVC clase 6, PVC C-6]
  familia: pvc
  fuente: ISO 4065, SDR 34,4; clase calculada con 10 MPa
  espesores: {40: 1.5, 50: 1.5, 63: 1.9, 75: 2.2, 90: 2.7, 110: 3.2, 125: 3.7, 140: 4.1, 160: 4.7, 180: 5.3, 200: 5.9,
    250: 7.3, 315: 9.2, 355: 10.4, 400: 11.7}
- material: PVC PN16
  sinonimos: [PVC clase 16, PVC C-16]
  familia: pvc
  fuente: ISO 4065, SDR 13,6; clase calculada con 10 MPa
  espesores: {20: 1.5, 25: 1.9, 32: 2.4, 40: 3.0, 50: 3.7, 63: 4.7, 75: 5.6, 90: 6.7, 110: 8.1, 125: 9.2, 140: 10.3,
    160: 11.8, 180: 13.3, 200: 14.7, 250: 18.4, 315: 23.2, 355: 26.1, 400: 29.4}

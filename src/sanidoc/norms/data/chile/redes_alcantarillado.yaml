# NCh 1105, read second-hand in the Maitencillo thesis and in public environmental filings.

# Peak flow in L/s of 1 to 20 houses of five people. Rows 1-3, 5, 6, 15, 17 and 19 are unverified.
bsce_l_s: [0.44, 0.76, 1.07, 1.33, 1.58, 1.70, 1.90, 2.05, 2.23, 2.40,
  2.55, 2.70, 2.84, 2.98, 3.08, 3.20, 3.30, 3.40, 3.50, 3.60]

# Self-cleansing slopes per mil, as DN: [recommended, critical]. Initial reaches have no row past DN 200.
pendientes: {175: [5, 3], 200: [5, 3], 250: [4, 3], 300: [3, 2], 350: [3, 2], 400: [3, 2], 500: [3, 2]}
pendientes_iniciales: {175: [10, 7], 200: [10, 6]}

# A utility's standard, not the norm. DN: [body diameter, least height of type b, least height of type a] in m.
camaras: {175: [1.3, 1.0, 2.54], 200: [1.3, 1.0, 2.56], 250: [1.3, 1.0, 2.61], 300: [1.3, 1.0, 2.65],
  350: [1.3, 1.0, 2.70], 400: [1.3, 1.0, 2.74], 450: [1.3, 1.0, 2.79], 500: [1.3, 1.0, 2.83],
  550: [1.8, 1.0, 2.93], 600: [1.8, 1.0, 2.97], 650: [1.8, 1.02, 3.02], 700: [1.8, 1.06, 3.06],
  800: [1.8, 1.15, 3.15], 900: [1.8, 1.24, 3.24], 1000: [1.8, 1.33, 3.33]}

# The sizes that a design may choose from a pressure-pipe catalogue, which has many more.
serie_dn_mm: [200, 250, 315, 355, 400, 450, 500, 560, 630]

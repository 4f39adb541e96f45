# Coefficients of duration: the part of the 24-hour rain of 10 years that falls in so many hours.
# No table was read in its own text. A station is confirmed where two documents give its first hours alike.
metodo: minvu
horas: [1, 2, 4, 6, 8, 10, 12, 14, 18, 24]
tablas:
  # As the library hydrocivil 1.2.0 (MIT licence) lists them. San Joaquín's 0.70 at 12 h may be a typing error.
  - fuente: Manual de Carreteras, tabla 3.702.403.A
    confirmadas: [Putre, Lequena, Rivadavia, La Paloma, Illapel, Quillota, Melipilla, Rapel, Chillán, Concepción, Temuco]
    estaciones:
      Putre: [0.44, 0.62, 0.73, 0.78, 0.81, 0.82, 0.83, 0.84, 0.88, 1]
      Lequena: [0.34, 0.52, 0.75, 0.87, 0.93, 0.94, 0.95, 0.96, 0.97, 1]
      Toconce: [0.39, 0.57, 0.79, 0.90, 0.94, 0.94, 0.95, 0.96, 0.97, 1]
      Rivadavia: [0.12, 0.21, 0.35, 0.48, 0.59, 0.68, 0.75, 0.78, 0.87, 1]
      La Paloma: [0.15, 0.25, 0.41, 0.55, 0.65, 0.74, 0.80, 0.84, 0.92, 1]
      Illapel: [0.14, 0.25, 0.41, 0.54, 0.66, 0.73, 0.79, 0.84, 0.92, 1]
      La Tranquilla: [0.11, 0.19, 0.31, 0.40, 0.49, 0.57, 0.64, 0.72, 0.87, 1]
      Quillota: [0.13, 0.23, 0.38, 0.50, 0.58, 0.67, 0.75, 0.80, 0.88, 1]
      Rungue: [0.09, 0.18, 0.31, 0.44, 0.53, 0.62, 0.69, 0.73, 0.84, 1]
      Lago Peñuelas: [0.12, 0.21, 0.37, 0.49, 0.60, 0.68, 0.76, 0.82, 0.92, 1]
      Los Panguiles: [0.16, 0.27, 0.41, 0.55, 0.66, 0.78, 0.83, 0.86, 0.90, 1]
      Quinta Normal: [0.14, 0.23, 0.38, 0.51, 0.63, 0.70, 0.77, 0.82, 0.90, 1]
      San Joaquín: [0.15, 0.24, 0.38, 0.51, 0.60, 0.69, 0.70, 0.80, 0.91, 1]
      Pirque: [0.11, 0.17, 0.30, 0.40, 0.49, 0.57, 0.63, 0.69, 0.82, 1]
      Melipilla: [0.12, 0.21, 0.35, 0.47, 0.55, 0.63, 0.68, 0.75, 0.88, 1]
      Rapel: [0.15, 0.23, 0.33, 0.47, 0.56, 0.64, 0.72, 0.78, 0.92, 1]
      Llaullauquén: [0.16, 0.25, 0.40, 0.50, 0.57, 0.64, 0.70, 0.76, 0.86, 1]
      San Fernando: [0.12, 0.20, 0.33, 0.43, 0.52, 0.61, 0.68, 0.73, 0.85, 1]
      Curicó: [0.15, 0.22, 0.35, 0.45, 0.54, 0.63, 0.71, 0.79, 0.89, 1]
      Armerillo: [0.08, 0.15, 0.26, 0.37, 0.47, 0.56, 0.64, 0.71, 0.83, 1]
      Colbún: [0.12, 0.19, 0.29, 0.41, 0.52, 0.59, 0.68, 0.73, 0.83, 1]
      Chillán: [0.13, 0.21, 0.34, 0.42, 0.49, 0.55, 0.61, 0.69, 0.84, 1]
      Concepción: [0.19, 0.30, 0.39, 0.48, 0.56, 0.64, 0.70, 0.76, 0.90, 1]
      Polcura: [0.11, 0.18, 0.31, 0.42, 0.51, 0.59, 0.66, 0.73, 0.84, 1]
      Quilaco: [0.17, 0.26, 0.37, 0.45, 0.54, 0.61, 0.67, 0.74, 0.88, 1]
      Temuco: [0.21, 0.32, 0.50, 0.59, 0.67, 0.73, 0.79, 0.84, 0.91, 1]
      Pullinque: [0.12, 0.20, 0.33, 0.43, 0.50, 0.58, 0.65, 0.72, 0.84, 1]
      Osorno: [0.20, 0.33, 0.50, 0.60, 0.65, 0.69, 0.75, 0.82, 0.92, 1]
      Ensenada: [0.17, 0.23, 0.35, 0.46, 0.53, 0.60, 0.68, 0.74, 0.86, 1]
      Puerto Montt: [0.16, 0.27, 0.36, 0.47, 0.55, 0.62, 0.70, 0.77, 0.88, 1]
      Lago Chapo: [0.09, 0.16, 0.28, 0.37, 0.46, 0.55, 0.64, 0.71, 0.85, 1]
      Canutillar: [0.11, 0.20, 0.33, 0.44, 0.54, 0.63, 0.68, 0.75, 0.82, 1]
      Chaitén: [0.18, 0.29, 0.42, 0.51, 0.61, 0.69, 0.75, 0.81, 0.91, 1]
      Puerto Aysén: [0.14, 0.23, 0.38, 0.51, 0.60, 0.71, 0.81, 0.88, 0.98, 1]
      Punta Arenas: [0.20, 0.33, 0.48, 0.61, 0.73, 0.81, 0.86, 0.91, 0.97, 1]
  - fuente: MINVU, Técnicas Alternativas, 1996
    confirmadas: [Santiago, Los Andes]
    estaciones:
      Santiago: &santiago [0.16, 0.26, 0.42, 0.55, 0.64, 0.71, 0.77, 0.84, 0.94, 1]
      Los Andes: *santiago
  # The Manual de Carreteras has a lower row for Valdivia, 0.13 at one hour.
  - fuente: DOH, Manual de Drenaje Urbano, 2013
    confirmadas: [Antofagasta]
    estaciones:
      Antofagasta: [0.206, 0.291, 0.412, 0.503, 0.582, 0.643, 0.718, 0.763, 0.882, 1]
      Valdivia: [0.176, 0.247, 0.386, 0.498, 0.601, 0.681, 0.734, 0.801, 0.910, 1]
  - fuente: Plan Maestro de aguas lluvias
    confirmadas: [Talca]
    estaciones:
      Talca: [0.143, 0.222, 0.359, 0.473, 0.564, 0.652, 0.730, 0.775, 0.877, 1]
      Coronel: [0.19, 0.30, 0.38, 0.47, 0.56, 0.64, 0.70, 0.77, 0.89, 1]

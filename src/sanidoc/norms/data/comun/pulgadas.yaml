# Trade equivalents, from inches to the outside diameter of metric plastic pipe. No norm fixes them,
# so every conversion is reported.
presion: {0.5: 20, 0.75: 25, 1: 32, 1.25: 40, 1.5: 50, 2: 63, 2.5: 75, 3: 90, 4: 110, 5: 140, 6: 160, 8: 200,
  10: 250, 12: 315, 14: 355, 16: 400, 18: 450, 20: 500, 24: 630}
PVC sanitario: {1.5: 40, 2: 50, 3: 75, 4: 110, 6: 160, 8: 200, 10: 250, 12: 315}

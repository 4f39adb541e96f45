# Hoop stress in MPa that a wall may carry, for a pipe whose class is not named. The plastics' are those that give
# the bundled class 10 catalogues their 10 bar. Copper's is that of annealed tube, and steel's allows for its threads.
# All are assumptions.
tension_mpa: {pvc: 10, pp: 5, hdpe: 8, cobre: 41, acero: 60}
sin_presion: [PVC sanitario, PVC desagüe, PVC SN4]  # drain pipes

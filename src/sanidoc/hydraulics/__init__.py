"""Pure physics: no norm limits, files or documents."""

GRAVITY = 9.81  # m/s², the value that Chilean and Bolivian memorias use
WATER_DENSITY = 1000.0  # kg/m³

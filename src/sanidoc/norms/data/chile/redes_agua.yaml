# NCh 691:2015, second-hand: hydrants in simultaneous use, up to each population; the last row has no limit.
# The norm's volumes (115, 230, 346, 576 and 690 m³) are these hydrants at 16 L/s for 2 h, rounded.
grifos_simultaneos: [[6000, 1], [25000, 2], [60000, 3], [150000, 5], [null, 6]]
# Usual sizes, not a norm.
estanques_m3: [60, 75, 100, 150, 200, 250, 300, 400, 500, 600, 700, 800, 1000, 1500, 2000, 2500, 3000, 4000, 5000,
  6000, 8000, 10000]

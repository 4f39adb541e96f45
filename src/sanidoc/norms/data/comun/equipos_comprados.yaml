# Useful volumes in litres, for equipment that a project neither states nor lists. They are no maker's.
fuente: Series ficticias
desgrasador: [50, 100, 170, 250, 400, 600, 1000, 1500, 2000, 3000, 5000]
fosa: [650, 1200, 2000, 2500, 3250, 5000, 7500, 10000, 15000, 20000, 30000]
estanque: [1000, 2000, 3500, 5000, 7500, 10000, 15000, 20000, 30000, 40000, 50000]

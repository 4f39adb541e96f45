fuente: NCh 2485 Of. 2000
filas:
  - {accesorio: Ampliación gradual, k: 0.30}
  - {accesorio: Codo de 90°, k: 0.90}
  - {accesorio: Codo de 45°, k: 0.40}
  - {accesorio: Curva de 90°, k: 0.40}
  - {accesorio: Curva de 45°, k: 0.20}
  - {accesorio: "Curva de 22,5°", k: 0.10}
  - {accesorio: Entrada normal, k: 0.50}
  - {accesorio: Entrada de borda, k: 1.00}
  - {accesorio: Tee de paso directo, k: 0.60}
  - {accesorio: Tee de salida lateral, k: 1.30}
  - {accesorio: Tee de salida bilateral, k: 1.80}
  - {accesorio: Válvula de ángulo, k: 5.00}
  - {accesorio: Válvula de compuerta, k: 0.20}
  - {accesorio: Válvula de globo, k: 10.00}
  - {accesorio: Válvula de bola, k: 0.20}
  - {accesorio: Válvula de pie, k: 1.75}
  - {accesorio: Válvula de retención, k: 2.50}

fuente: NCh 409/1
fisicos:
  - {parametro: Turbiedad, requisito: "Media mensual de hasta 2 unidades nefelométricas"}
  - {parametro: Color verdadero, requisito: "Hasta 20 unidades de platino-cobalto"}
  - {parametro: Olor, requisito: Inodora}
  - {parametro: Sabor, requisito: Insípida}
quimicos:
  - {parametro: Amoníaco, limite_mg_l: 1.5}
  - {parametro: Arsénico, limite_mg_l: 0.01}
  - {parametro: Cadmio, limite_mg_l: 0.01}
  - {parametro: Cianuro, limite_mg_l: 0.05}
  - {parametro: Cinc, limite_mg_l: 3.0}
  # 250 mg/L for both chlorides and sulphates is what the secondary source prints: check the edition in force.
  - {parametro: Cloruros, limite_mg_l: 250}
  - {parametro: Cobre, limite_mg_l: 2.0}
  - {parametro: Compuestos fenólicos, limite_mg_l: 0.002}
  - {parametro: Cromo total, limite_mg_l: 0.05}
  - {parametro: Fluoruro, limite_mg_l: 1.5}
  - {parametro: Hierro, limite_mg_l: 0.3}
  - {parametro: Magnesio, limite_mg_l: 125}
  - {parametro: Manganeso, limite_mg_l: 0.1}
  - {parametro: Mercurio, limite_mg_l: 0.001}
  - {parametro: Nitratos, limite_mg_l: 50}
  - {parametro: Nitritos, limite_mg_l: 3.0}
  - {parametro: Plomo, limite_mg_l: 0.05}
  - {parametro: Selenio, limite_mg_l: 0.01}
  - {parametro: Sólidos disueltos totales, limite_mg_l: 1500}
  - {parametro: Sulfatos, limite_mg_l: 250}
radiactivos:
  - {parametro: Estroncio 90, limite_bq_l: 0.37}
  - {parametro: Radio 226, limite_bq_l: 0.11}
  # Printed as «actividad base total» in the secondary source; the exclusions show that it is beta activity.
  - {parametro: "Actividad beta total, sin Sr-90, Ra-226 ni otros emisores alfa", limite_bq_l: 37}
  - {parametro: "Actividad beta total, con Sr-90, corregida por K-40 y otros emisores naturales", limite_bq_l: 1.9}
  - {parametro: "Actividad alfa total, con Ra-226 y otros emisores alfa", limite_bq_l: 0.55}

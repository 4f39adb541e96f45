recursos:
  carpeta:
    descripcion: Material de pavimento
    unidad: m²
    por_variante: true
    por_clase: {granular: 3500, asfalto: 17000, hormigon: 21000, vereda: 9500}
  base_granular: {descripcion: Base granular, unidad: m³, precio: 19000}
partidas:
  rotura_pavimento:
    orden: 7000
    capitulo: especiales
    nombre: Rotura de pavimento
    unidad: m²
    decimales: 1
    rendimiento_dia: 90
    analisis: [[cortadora, 0.015], [retroexcavadora, 0.05], [camion, 0.03], [jornal, 0.04]]
    clausula:
      alcance: Comprende cortar, demoler y retirar el pavimento sobre las zanjas, los fosos y las conexiones domiciliarias.
      ejecucion: >-
        No se comenzará sin el permiso de quien administra la vía. Los bordes se cortarán con disco, rectos y en todo
        el espesor, {{ criterio("pavimento_sobreancho_m") | n(2) }} m más allá de cada lado de la zanja. Se mantendrán
        el paso peatonal y el acceso a las propiedades.
      ensayos: La inspección registrará el tipo, el espesor y el estado del pavimento antes de romperlo.
      medicion: Se mide en metros cuadrados de la franja teórica. Lo dañado fuera de ella es de cargo del contratista.
  reposicion_pavimento:
    orden: 7002
    capitulo: especiales
    nombre: Reposición de pavimento
    unidad: m²
    decimales: 1
    rendimiento_dia: 70
    analisis: [[carpeta, 1, 4], [base_granular, 0.15, 20], [maestro, 0.04], [jornal, 0.1], [compactador, 0.02]]
    clausula:
      alcance: Comprende reconstruir la base y el pavimento, con sus juntas y su demarcación.
      materiales: Del mismo tipo que el existente, con espesor y calidad no menores, o los que fije el permiso.
      ejecucion: >-
        Se repondrá sobre el relleno ya recibido y con las tuberías ya probadas, a nivel con el pavimento vecino y conservando su escurrimiento. No
        se abrirá al tránsito antes de que el material tenga resistencia.
      ensayos: Se controlarán la densidad de la base y el espesor y la calidad de la carpeta, con un laboratorio acreditado.
      medicion: Se mide en metros cuadrados de la franja teórica, recibidos por quien administra la vía.

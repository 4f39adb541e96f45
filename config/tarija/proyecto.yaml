# Vivienda multifamiliar de cinco y tres plantas en Tarija, según una tesis sobre RENISDA.
# Publicados: el consumo diario, el bombeo, la presión y las cotas de las redes públicas. El resto es inventado.
formato: 1

proyecto:
  codigo: TJA
  nombre: Vivienda multifamiliar de cinco y tres plantas
  mandante: Contratante de ejemplo
  consultor: Consultora de ejemplo
  pais: bolivia
  comuna: Tarija
  altitud_m: 1851
  datos_ficticios: >
    El consumo diario, los datos del bombeo y los de las redes públicas son los de un ejemplo publicado. Son
    inventados la geometría de los edificios, sus artefactos, la curva de la bomba, las lluvias y los precios.

tuberias:  # el ejemplo publicado calcula el bombeo con el diámetro nominal como interior
  - {material: PVC de bombeo, familia: pvc, dn_mm: 20, d_interior_mm: 20, d_exterior_mm: 26.7}

subproyectos:
  - codigo: AP
    nombre: Agua fría y caliente
    tipo: agua_domiciliaria
    descripcion: >
      Un solo sistema indirecto con bombeo abastece los dos edificios, con un departamento y un calefón por planta.
    demanda:
      categoria: multifamiliar
      region: valles
      pisos: 5
      usos:
        - {uso: vivienda, dormitorios: 24, dormitorios_servicio: 8, dotacion_l_dia: 100}
        - {uso: jardín, area_m2: 250}
    fuente: {tipo: red_publica, nudo: Matriz, cota_m: 1850.4, presion_mca: 10.5}
    medidor: {nudo: M}
    red:
      material: PVC esquema 40
      material_caliente: PP
      cota_terreno_m: 1851
      tramos: montantes.csv  # sin diámetros: se calculan
      modulos:
        Departamento: departamento.csv
        Baño: bano.csv
    estanques:
      - {nombre: Tanque cisterna, entrada: TC, cota_fondo_m: 1848.8, altura_util_m: 0.9}
      - {nombre: Tanque elevado, salida: TE, cota_fondo_m: 1872.6, altura_util_m: 1.2}
    elevaciones:
      - nombre: Bombeo al tanque elevado
        desde: Tanque cisterna
        hasta: Tanque elevado
        cota_m: 1850.3
        horas_dia: 2.499
        caudal_l_s: 0.679
        rendimiento: 0.8
        succion: {material: PVC de bombeo, dn_mm: 20, largo_m: 1.55, largo_accesorios_m: 10.7}
        # El ejemplo publicado sube 23,75 m con 22,75 m de tubería; la memoria lo advierte.
        impulsion: {material: PVC de bombeo, dn_mm: 20, largo_m: 22.75, largo_accesorios_m: 6.642}
        curva:
          - {caudal_l_s: 0, altura_m: 44}
          - {caudal_l_s: 0.4, altura_m: 41.5}
          - {caudal_l_s: 0.7, altura_m: 37}
          - {caudal_l_s: 1, altura_m: 29}
    alternativas:
      - nombre: Sistemas independientes
        descripcion: Cada edificio tiene su cisterna, su bombeo y su tanque elevado.
        tramos: independientes.csv
        estanques: &tanques_b
          - {nombre: Cisterna B, entrada: TCB, cota_fondo_m: 1848.8, altura_util_m: 0.9}
          - {nombre: Tanque elevado B, salida: TEB, cota_fondo_m: 1865}
        elevaciones: &bombeo_b
          - nombre: Bombeo B
            desde: Cisterna B
            hasta: Tanque elevado B
            cota_m: 1850.3
            horas_dia: 2.499
            succion: {largo_m: 1.6, accesorios: válvula de pie + codo 90}
            impulsion: {largo_m: 18, accesorios: válvula de retención + compuerta + 3 codos 90}
      - nombre: Sistemas mixtos
        descripcion: Como la anterior, pero las dos plantas inferiores se alimentan directamente de la red.
        tramos: mixtos.csv
        estanques: *tanques_b
        elevaciones: *bombeo_b

  - codigo: AS
    nombre: Evacuación de aguas residuales
    tipo: alcantarillado_domiciliario
    descripcion: >
      Una bajante ventilada por edificio y un solo sistema de cámaras. Se reservan 41 UD para una ampliación.
    agua: AP
    red:
      cota_terreno_m: 1851
      descarga: {nudo: Colector, radier_m: 1848, terreno_m: 1850.6}
      tramos: alcantarillado.csv
      ventilaciones:
        - {nudo: B3, largo_m: 3.6}  # el edificio B es más bajo
      recintos:
        - {recinto: Baño 1, descarga_m: 0.8, ramal_m: 1.1, ventilacion_m: 1.1}
        - {recinto: Baño 2, descarga_m: 0.8, ramal_m: 2.4, ventilacion_m: 1.3}
        - {recinto: Cocina, descarga_m: 1, ramal_m: 3.5, ventilacion_m: 2.1}
        - {recinto: Lavandería, descarga_m: 1, ramal_m: 2.8, ventilacion_m: 1.2}

  - codigo: ALL
    nombre: Drenaje pluvial
    tipo: aguas_lluvias
    descripcion: Canaletas, sumideros, bajantes y colectores, que reciben también el vaciado del tanque elevado.
    lluvia: {registros: lluvias.csv, retorno_anos: 10, duracion_min: 10}  # estaciones y registros inventados
    agua: AP
    desagues:
      - {estanque: Tanque elevado, nudo: TA}
    areas:
      - {nombre: Terraza del edificio A, nudo: TA, area_m2: 110, sumideros: 2}
      - {nombre: "Techo B, norte", nudo: TB1, area_m2: 52, canaleta_m: 12}
      - {nombre: "Techo B, sur", nudo: TB2, area_m2: 52, canaleta_m: 12}
      - {nombre: Patio, nudo: CP2, area_m2: 70, superficie: pavimento, sumideros: 2}
      - {nombre: Jardín, nudo: CP3, area_m2: 250, superficie: jardín, sumideros: 1}
    red:
      cota_terreno_m: 1851
      descarga: {nudo: Colector, radier_m: 1848.5, terreno_m: 1850.6}
      tramos: pluvial.csv

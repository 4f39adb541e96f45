# Agua potable y alcantarillado de un balneario, en cuatro etapas.
# DATOS FICTICIOS: el terreno, las calles y todo el trazado son inventados. Las demandas y las obras
# principales siguen una memoria de título pública sobre Maitencillo (Universidad de Chile, 2021).
formato: 1
proyecto:
  codigo: MAI
  nombre: Agua potable y alcantarillado de Maitencillo
  mandante: Empresa sanitaria de ejemplo
  consultor: Consultora de ejemplo
  pais: chile
  comuna: Puchuncaví
  region: Región de Valparaíso
  datos_ficticios: El terreno, las calles y el trazado de las redes son inventados y no corresponden a la localidad
    real. Solo las demandas y el tamaño de las obras principales provienen de un estudio publicado.
subproyectos:
  - codigo: AP
    nombre: Modelo de la red de agua potable
    tipo: modelo_agua_potable
    descripcion: Los estanques de 1.000 y 2.000 m³ abastecen las etapas 1 a 3, cuya parte baja recibe el agua a
      través de dos estaciones reductoras. La etapa 4 es un sector independiente, con su propio estanque. El mandante
      exige HDPE de al menos 160 mm.
    criterios:
      ap_dn_min_mm: 160
    demanda:
      anios: agua/demanda.csv
    red:
      nudos: agua/nudos.csv
      fuentes: agua/fuentes.csv
      tramos: agua/tramos.csv
      valvulas: agua/valvulas.csv
      material: HDPE PN10
      reparto: arranques
      anios_control:
        - 2018
        - 2020
        - 2021
        - 2022
        - 2035
  - codigo: AP1-P
    nombre: Red primaria de agua potable, etapa 1
    tipo: parte_agua_potable
    modelo: AP
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    descripcion: Matrices que llevan el agua a las calles de la etapa 1, con sus válvulas, grifos y arranques.
  - codigo: AP1-S
    nombre: Red secundaria de agua potable, etapa 1
    tipo: parte_agua_potable
    modelo: AP
    etapa: Etapa 1
    financiamiento: Municipalidad, con fondos regionales
    descripcion: Tuberías de menor diámetro que sirven las calles de la etapa 1, con sus válvulas, grifos y arranques.
  - codigo: AP2-P
    nombre: Red primaria de agua potable, etapa 2
    tipo: parte_agua_potable
    modelo: AP
    etapa: Etapa 2
    financiamiento: Empresa sanitaria
    descripcion: Matrices que llevan el agua a las calles de la etapa 2, con sus válvulas, grifos y arranques.
  - codigo: AP2-S
    nombre: Red secundaria de agua potable, etapa 2
    tipo: parte_agua_potable
    modelo: AP
    etapa: Etapa 2
    financiamiento: Municipalidad, con fondos regionales
    descripcion: Tuberías de menor diámetro que sirven las calles de la etapa 2, con sus válvulas, grifos y arranques.
  - codigo: AP3-P
    nombre: Red primaria de agua potable, etapa 3
    tipo: parte_agua_potable
    modelo: AP
    etapa: Etapa 3
    financiamiento: Empresa sanitaria
    descripcion: Matrices que llevan el agua a las calles de la etapa 3, con sus válvulas, grifos y arranques.
  - codigo: AP3-S
    nombre: Red secundaria de agua potable, etapa 3
    tipo: parte_agua_potable
    modelo: AP
    etapa: Etapa 3
    financiamiento: Municipalidad, con fondos regionales
    descripcion: Tuberías de menor diámetro que sirven las calles de la etapa 3, con sus válvulas, grifos y arranques.
  - codigo: AP4-P
    nombre: Red primaria de agua potable, etapa 4
    tipo: parte_agua_potable
    modelo: AP
    etapa: Etapa 4
    financiamiento: Empresa sanitaria
    descripcion: Matrices que llevan el agua a las calles de la etapa 4, con sus válvulas, grifos y arranques.
  - codigo: AP4-S
    nombre: Red secundaria de agua potable, etapa 4
    tipo: parte_agua_potable
    modelo: AP
    etapa: Etapa 4
    financiamiento: Municipalidad, con fondos regionales
    descripcion: Tuberías de menor diámetro que sirven las calles de la etapa 4, con sus válvulas, grifos y arranques.
  - codigo: TK-1000
    nombre: Estanque de 1.000 m³
    tipo: estanque_agua_potable
    modelo: AP
    sectores:
      - Etapas 1 a 3
    nudo: TK-1000
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    estanque:
      volumen_m3: 1000
      existente: true
      anio_servicio: 2019
    justificaciones:
      - regla: ap_capacidad
        elementos:
          - '2018'
        texto: El estudio de demanda anota consumo en 2018, un año antes de habilitar el estanque. Ningún arranque
          se pondrá en servicio antes de esa habilitación.
  - codigo: TK-2000
    nombre: Estanque de 2.000 m³
    tipo: estanque_agua_potable
    modelo: AP
    sectores:
      - Etapas 1 a 3
    nudo: TK-2000
    etapa: Etapa 2
    financiamiento: Empresa sanitaria
    estanque:
      volumen_m3: 2000
  - codigo: TK-700
    nombre: Estanque de 700 m³
    tipo: estanque_agua_potable
    modelo: AP
    sectores:
      - Etapa 4
    nudo: TK-700
    etapa: Etapa 4
    financiamiento: Empresa sanitaria
    estanque:
      volumen_m3: 700
  - codigo: AS1-P
    nombre: Red primaria de alcantarillado, etapa 1
    tipo: red_alcantarillado
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: blando
      pavimento: asfalto
      elementos: alcantarillado/AS1-P-terreno.csv
    demanda:
      dotacion_l_hab_dia: 220
      recuperacion: 0.8
      infiltracion_l_s_km: 0.05
      escenarios: alcantarillado/escenarios.csv
    material: HDPE PN6
    red_agua: AP
    camaras: alcantarillado/AS1-P-camaras.csv
    tramos: alcantarillado/AS1-P-tramos.csv
    descargas: alcantarillado/AS1-P-descargas.csv
  - codigo: AS1-S
    nombre: Red secundaria de alcantarillado, etapa 1
    tipo: red_alcantarillado
    etapa: Etapa 1
    financiamiento: Municipalidad, con fondos regionales
    terreno:
      clase_suelo: blando
      elementos: alcantarillado/AS1-S-terreno.csv
    demanda:
      dotacion_l_hab_dia: 220
      recuperacion: 0.8
      infiltracion_l_s_km: 0.05
      escenarios: alcantarillado/escenarios.csv
    material: HDPE PN6
    red_agua: AP
    camaras: alcantarillado/AS1-S-camaras.csv
    tramos: alcantarillado/AS1-S-tramos.csv
    descargas: alcantarillado/AS1-S-descargas.csv
  - codigo: AS2-P
    nombre: Red primaria de alcantarillado, etapa 2
    tipo: red_alcantarillado
    etapa: Etapa 2
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: blando
      pavimento: asfalto
      elementos: alcantarillado/AS2-P-terreno.csv
    demanda:
      dotacion_l_hab_dia: 220
      recuperacion: 0.8
      infiltracion_l_s_km: 0.05
      escenarios: alcantarillado/escenarios.csv
    material: HDPE PN6
    red_agua: AP
    camaras: alcantarillado/AS2-P-camaras.csv
    tramos: alcantarillado/AS2-P-tramos.csv
    descargas: alcantarillado/AS2-P-descargas.csv
  - codigo: AS2-S
    nombre: Red secundaria de alcantarillado, etapa 2
    tipo: red_alcantarillado
    etapa: Etapa 2
    financiamiento: Municipalidad, con fondos regionales
    terreno:
      clase_suelo: blando
      elementos: alcantarillado/AS2-S-terreno.csv
    demanda:
      dotacion_l_hab_dia: 220
      recuperacion: 0.8
      infiltracion_l_s_km: 0.05
      escenarios: alcantarillado/escenarios.csv
    material: HDPE PN6
    red_agua: AP
    camaras: alcantarillado/AS2-S-camaras.csv
    tramos: alcantarillado/AS2-S-tramos.csv
    descargas: alcantarillado/AS2-S-descargas.csv
    justificaciones:
      - regla: colector_profundidad_max_m
        elementos:
          - D20
        texto: Cruza una loma corta; unas cámaras especiales cuestan menos que otra planta elevadora y su operación.
  - codigo: AS3-S
    nombre: Red secundaria de alcantarillado, etapa 3
    tipo: red_alcantarillado
    etapa: Etapa 3
    financiamiento: Municipalidad, con fondos regionales
    terreno:
      clase_suelo: blando
      elementos: alcantarillado/AS3-S-terreno.csv
    demanda:
      dotacion_l_hab_dia: 220
      recuperacion: 0.8
      infiltracion_l_s_km: 0.05
      escenarios: alcantarillado/escenarios.csv
    material: HDPE PN6
    red_agua: AP
    camaras: alcantarillado/AS3-S-camaras.csv
    tramos: alcantarillado/AS3-S-tramos.csv
    descargas: alcantarillado/AS3-S-descargas.csv
  - codigo: AS4-P
    nombre: Red primaria de alcantarillado, etapa 4
    tipo: red_alcantarillado
    etapa: Etapa 4
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: semiduro
    demanda:
      dotacion_l_hab_dia: 220
      recuperacion: 0.8
      infiltracion_l_s_km: 0.05
      escenarios: alcantarillado/escenarios.csv
    material: HDPE PN6
    red_agua: AP
    camaras: alcantarillado/AS4-P-camaras.csv
    tramos: alcantarillado/AS4-P-tramos.csv
    descargas: alcantarillado/AS4-P-descargas.csv
  - codigo: AS4-S
    nombre: Red secundaria de alcantarillado, etapa 4
    tipo: red_alcantarillado
    etapa: Etapa 4
    financiamiento: Municipalidad, con fondos regionales
    terreno:
      clase_suelo: semiduro
    demanda:
      dotacion_l_hab_dia: 220
      recuperacion: 0.8
      infiltracion_l_s_km: 0.05
      escenarios: alcantarillado/escenarios.csv
    material: HDPE PN6
    red_agua: AP
    camaras: alcantarillado/AS4-S-camaras.csv
    tramos: alcantarillado/AS4-S-tramos.csv
    descargas: alcantarillado/AS4-S-descargas.csv
  - codigo: PEAS-1
    nombre: Planta elevadora de aguas servidas 1 y su impulsión
    tipo: planta_elevadora
    etapa: Etapa 2
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: blando
      napa_m: 3.5
    caudales: alcantarillado/PEAS-1-caudales.csv
    descarga:
      subproyecto: AS2-P
      camara: A19
    pozo:
      terreno_m: 5.5
      radier_llegada_m: 2.99
      largo_m: 2.5
      ancho_m: 2.1
      alturas_m:
        - 1.1
        - 0.3
    bombas:
      en_servicio: 2
      reserva: 1
      modelo: curva ficticia
      variador: true
      dn_aspiracion_mm: 150
      curva: alcantarillado/PEAS-1-curva.csv
    impulsion:
      material: HDPE PN10
      dn_mm: 200
      k: 17.44
      perfil: alcantarillado/PEAS-1-perfil.csv
    auxiliares:
      dn_medidor_mm: 125
    justificaciones:
      - regla: impulsion_v_max_m_s
        texto: El proyecto de origen acepta esta velocidad por razones de operación de la impulsión.
      - regla: planta_v_aspiracion_max_m_s
        texto: Ocurre solo con una bomba en marcha; el proyecto de origen lo acepta por la operación de la impulsión.
  - codigo: PEAS-2
    nombre: Planta elevadora de aguas servidas 2 y su impulsión
    tipo: planta_elevadora
    etapa: Etapa 2
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: blando
      napa_m: 3.5
    caudales: alcantarillado/PEAS-2-caudales.csv
    descarga:
      subproyecto: AS1-P
      camara: A14
    pozo:
      terreno_m: 5.72
      radier_llegada_m: 1.32
      largo_m: 2.5
      ancho_m: 2
      alturas_m:
        - 1.3
        - 0.35
    bombas:
      en_servicio: 2
      reserva: 1
      modelo: curva ficticia
      variador: true
      dn_aspiracion_mm: 150
      curva: alcantarillado/PEAS-2-curva.csv
    impulsion:
      material: HDPE PN10
      dn_mm: 200
      k: 12.54
      perfil: alcantarillado/PEAS-2-perfil.csv
    auxiliares:
      dn_medidor_mm: 125
    justificaciones:
      - regla: impulsion_v_max_m_s
        texto: El proyecto de origen acepta esta velocidad por razones de operación de la impulsión.
      - regla: planta_v_aspiracion_max_m_s
        texto: Ocurre solo con una bomba en marcha; el proyecto de origen lo acepta por la operación de la impulsión.
  - codigo: PEAS-3
    nombre: Planta elevadora de aguas servidas 3 y su impulsión
    tipo: planta_elevadora
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: blando
      napa_m: 3.5
    caudales: alcantarillado/PEAS-3-caudales.csv
    descarga:
      subproyecto: AS1-P
      camara: A9c
    pozo:
      terreno_m: 5.78
      radier_llegada_m: 1.84
      largo_m: 2.5
      ancho_m: 2.6
      alturas_m:
        - 0.65
        - 0.5
        - 0.35
    bombas:
      en_servicio: 3
      reserva: 1
      modelo: curva ficticia
      variador: true
      dn_aspiracion_mm: 150
      curva: alcantarillado/PEAS-3-curva.csv
    impulsion:
      material: HDPE PN10
      dn_mm: 250
      k: 14.99
      perfil: alcantarillado/PEAS-3-perfil.csv
    auxiliares:
      dn_medidor_mm: 125
    justificaciones:
      - regla: impulsion_v_max_m_s
        texto: La velocidad supera en poco la recomendada, y solo al final del período de previsión.
  - codigo: PEAS-5.1
    nombre: Planta elevadora de aguas servidas 5.1 y su impulsión
    tipo: planta_elevadora
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: blando
      napa_m: 3.5
    caudales: alcantarillado/PEAS-5.1-caudales.csv
    descarga:
      subproyecto: PEAS-5.2
    pozo:
      terreno_m: 5.51
      radier_llegada_m: 1.01
      largo_m: 2.9
      ancho_m: 5.2
      alturas_m:
        - 0.5
        - 0.45
        - 0.35
        - 0.25
    bombas:
      en_servicio: 4
      reserva: 1
      modelo: curva ficticia
      variador: true
      dn_aspiracion_mm: 200
      curva: alcantarillado/PEAS-5.1-curva.csv
    impulsion:
      material: HDPE PN10
      dn_mm: 400
      k: 7.85
      perfil: alcantarillado/PEAS-5.1-perfil.csv
    auxiliares:
      dn_medidor_mm: 250
    justificaciones:
      - regla: impulsion_v_max_m_s
        texto: La velocidad supera en poco la recomendada, y solo al final del período de previsión.
  - codigo: PEAS-5.2
    nombre: Planta elevadora de aguas servidas 5.2 y su impulsión
    tipo: planta_elevadora
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: semiduro
    caudales: alcantarillado/PEAS-5.2-caudales.csv
    pozo:
      terreno_m: 70.43
      radier_llegada_m: 68.53
      largo_m: 3.5
      ancho_m: 5.2
      alturas_m:
        - 0.45
        - 0.35
        - 0.3
        - 0.3
    bombas:
      en_servicio: 4
      reserva: 1
      modelo: curva ficticia
      variador: true
      dn_aspiracion_mm: 200
      curva: alcantarillado/PEAS-5.2-curva.csv
    impulsion:
      material: HDPE PN10
      dn_mm: 400
      k: 7.97
      perfil: alcantarillado/PEAS-5.2-perfil.csv
    auxiliares:
      dn_medidor_mm: 250
    justificaciones:
      - regla: impulsion_v_max_m_s
        texto: La velocidad supera en poco la recomendada, y solo al final del período de previsión.
  - codigo: PEAS-6
    nombre: Planta elevadora de aguas servidas 6 y su impulsión
    tipo: planta_elevadora
    etapa: Etapa 4
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: semiduro
    caudales: alcantarillado/PEAS-6-caudales.csv
    descarga:
      subproyecto: AS4-P
      camara: K20
    pozo:
      terreno_m: 66.47
      radier_llegada_m: 62.58
      largo_m: 1.8
      ancho_m: 1.3
      alturas_m:
        - 0.25
    bombas:
      en_servicio: 1
      reserva: 1
      modelo: curva ficticia
      variador: true
      dn_aspiracion_mm: 50
      curva: alcantarillado/PEAS-6-curva.csv
    impulsion:
      material: HDPE PN10
      dn_mm: 75
      k: 12.99
      perfil: alcantarillado/PEAS-6-perfil.csv
    auxiliares:
      dn_medidor_mm: 50
  - codigo: PEAS-7
    nombre: Planta elevadora de aguas servidas 7 y su impulsión
    tipo: planta_elevadora
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: semiduro
    caudales: alcantarillado/PEAS-7-caudales.csv
    descarga:
      subproyecto: AS1-P
      camara: E4
    pozo:
      terreno_m: 37.82
      radier_llegada_m: 33.62
      largo_m: 2
      ancho_m: 1.5
      alturas_m:
        - 0.25
    bombas:
      en_servicio: 1
      reserva: 1
      modelo: curva ficticia
      variador: true
      dn_aspiracion_mm: 75
      curva: alcantarillado/PEAS-7-curva.csv
    impulsion:
      material: HDPE PN10
      dn_mm: 75
      k: 14.68
      perfil: alcantarillado/PEAS-7-perfil.csv
    auxiliares:
      dn_medidor_mm: 50
  - codigo: PEAS-8
    nombre: Planta elevadora de aguas servidas 8 y su impulsión
    tipo: planta_elevadora
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: blando
      napa_m: 3.5
    caudales: alcantarillado/PEAS-8-caudales.csv
    descarga:
      subproyecto: AS1-P
      camara: A4c
    pozo:
      terreno_m: 5.71
      radier_llegada_m: 2.55
      largo_m: 2
      ancho_m: 1.8
      alturas_m:
        - 0.5
        - 0.3
    bombas:
      en_servicio: 2
      reserva: 1
      modelo: curva ficticia
      variador: true
      dn_aspiracion_mm: 100
      curva: alcantarillado/PEAS-8-curva.csv
    impulsion:
      material: HDPE PN10
      dn_mm: 160
      k: 12.28
      perfil: alcantarillado/PEAS-8-perfil.csv
    auxiliares:
      dn_medidor_mm: 75
  - codigo: PEAS-9
    nombre: Planta elevadora de aguas servidas 9 y su impulsión
    tipo: planta_elevadora
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: blando
      napa_m: 3.5
    caudales: alcantarillado/PEAS-9-caudales.csv
    descarga:
      subproyecto: AS1-P
      camara: B0
    pozo:
      terreno_m: 8.42
      radier_llegada_m: 4.5
      largo_m: 2
      ancho_m: 1.5
      alturas_m:
        - 0.25
    bombas:
      en_servicio: 1
      reserva: 1
      modelo: curva ficticia
      variador: true
      dn_aspiracion_mm: 50
      curva: alcantarillado/PEAS-9-curva.csv
    impulsion:
      material: HDPE PN10
      dn_mm: 75
      k: 8.97
      perfil: alcantarillado/PEAS-9-perfil.csv
    auxiliares:
      dn_medidor_mm: 50
  - codigo: PEAS-10
    nombre: Planta elevadora de aguas servidas 10 y su impulsión
    tipo: planta_elevadora
    etapa: Etapa 4
    financiamiento: Empresa sanitaria
    terreno:
      clase_suelo: semiduro
    caudales: alcantarillado/PEAS-10-caudales.csv
    descarga:
      subproyecto: AS4-P
      camara: S1
    pozo:
      terreno_m: 60.09
      radier_llegada_m: 56.94
      largo_m: 1.9
      ancho_m: 1.7
      alturas_m:
        - 0.35
        - 0.25
    bombas:
      en_servicio: 2
      reserva: 1
      modelo: curva ficticia
      variador: true
      dn_aspiracion_mm: 75
      curva: alcantarillado/PEAS-10-curva.csv
    impulsion:
      material: HDPE PN10
      dn_mm: 110
      k: 12.23
      perfil: alcantarillado/PEAS-10-perfil.csv
    auxiliares:
      dn_medidor_mm: 75
  - codigo: SERVIU-1
    nombre: Pavimentos urbanos de la red primaria de agua potable, etapa 1
    tipo: tercero
    organismo: serviu
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    tramos: terceros/SERVIU-1.csv
  - codigo: SERVIU-2
    nombre: Pavimentos urbanos de la red secundaria de agua potable, etapa 1
    tipo: tercero
    organismo: serviu
    etapa: Etapa 1
    financiamiento: Municipalidad, con fondos regionales
    tramos: terceros/SERVIU-2.csv
  - codigo: SERVIU-3
    nombre: Pavimentos urbanos de la red primaria de agua potable, etapa 2
    tipo: tercero
    organismo: serviu
    etapa: Etapa 2
    financiamiento: Empresa sanitaria
    tramos: terceros/SERVIU-3.csv
  - codigo: SERVIU-4
    nombre: Pavimentos urbanos de la red secundaria de agua potable, etapa 2
    tipo: tercero
    organismo: serviu
    etapa: Etapa 2
    financiamiento: Municipalidad, con fondos regionales
    tramos: terceros/SERVIU-4.csv
  - codigo: SERVIU-5
    nombre: Pavimentos urbanos de la red primaria de alcantarillado, etapa 1
    tipo: tercero
    organismo: serviu
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    tramos: terceros/SERVIU-5.csv
  - codigo: SERVIU-6
    nombre: Pavimentos urbanos de la red secundaria de alcantarillado, etapa 1
    tipo: tercero
    organismo: serviu
    etapa: Etapa 1
    financiamiento: Municipalidad, con fondos regionales
    tramos: terceros/SERVIU-6.csv
  - codigo: SERVIU-7
    nombre: Pavimentos urbanos de la red primaria de alcantarillado, etapa 2
    tipo: tercero
    organismo: serviu
    etapa: Etapa 2
    financiamiento: Empresa sanitaria
    tramos: terceros/SERVIU-7.csv
  - codigo: SERVIU-8
    nombre: Pavimentos urbanos de la red secundaria de alcantarillado, etapa 2
    tipo: tercero
    organismo: serviu
    etapa: Etapa 2
    financiamiento: Municipalidad, con fondos regionales
    tramos: terceros/SERVIU-8.csv
  - codigo: SERVIU-9
    nombre: Pavimentos urbanos de la red secundaria de alcantarillado, etapa 4
    tipo: tercero
    organismo: serviu
    etapa: Etapa 4
    financiamiento: Municipalidad, con fondos regionales
    tramos: terceros/SERVIU-9.csv
  - codigo: VIA-1
    nombre: Uso de la faja vial por la red primaria de agua potable, etapa 1
    tipo: tercero
    organismo: vialidad
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    tramos: terceros/VIA-1.csv
  - codigo: VIA-2
    nombre: Uso de la faja vial por la red primaria de agua potable, etapa 2
    tipo: tercero
    organismo: vialidad
    etapa: Etapa 2
    financiamiento: Empresa sanitaria
    tramos: terceros/VIA-2.csv
  - codigo: VIA-3
    nombre: Uso de la faja vial por la red primaria de agua potable, etapa 3
    tipo: tercero
    organismo: vialidad
    etapa: Etapa 3
    financiamiento: Empresa sanitaria
    tramos: terceros/VIA-3.csv
  - codigo: VIA-4
    nombre: Uso de la faja vial por la red primaria de agua potable, etapa 4
    tipo: tercero
    organismo: vialidad
    etapa: Etapa 4
    financiamiento: Empresa sanitaria
    tramos: terceros/VIA-4.csv
  - codigo: VIA-5
    nombre: Uso de la faja vial por la red secundaria de alcantarillado, etapa 1
    tipo: tercero
    organismo: vialidad
    etapa: Etapa 1
    financiamiento: Municipalidad, con fondos regionales
    tramos: terceros/VIA-5.csv
  - codigo: VIA-6
    nombre: Uso de la faja vial por la red secundaria de alcantarillado, etapa 2
    tipo: tercero
    organismo: vialidad
    etapa: Etapa 2
    financiamiento: Municipalidad, con fondos regionales
    tramos: terceros/VIA-6.csv
  - codigo: VIA-7
    nombre: Uso de la faja vial por la red secundaria de alcantarillado, etapa 4
    tipo: tercero
    organismo: vialidad
    etapa: Etapa 4
    financiamiento: Municipalidad, con fondos regionales
    tramos: terceros/VIA-7.csv
  - codigo: DGA
    nombre: Cruces de la quebrada sur
    tipo: tercero
    organismo: dga
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    tramos: terceros/DGA.csv
  - codigo: DTM
    nombre: Plantas elevadoras en el borde costero
    tipo: tercero
    organismo: directemar
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    tramos: terceros/DTM.csv
  - codigo: MUN
    nombre: Plantas elevadoras en áreas verdes
    tipo: tercero
    organismo: municipalidad
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    tramos: terceros/MUN.csv
  - codigo: ACC-1
    nombre: Acceso a la planta elevadora 5.1
    tipo: tercero
    organismo: vialidad
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    accesos:
      - nombre: Acceso a la planta elevadora 5.1
        lugar: Ruta costera (ficticia)
        largo_m: 35
        ancho_m: 4.5
        carpeta: asfalto
        alcantarilla_m: 8
  - codigo: ACC-2
    nombre: Acceso a la planta elevadora 5.2
    tipo: tercero
    organismo: vialidad
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    accesos:
      - nombre: Acceso a la planta elevadora 5.2
        lugar: Ruta costera (ficticia)
        largo_m: 48
        ancho_m: 4.5
        carpeta: asfalto
        alcantarilla_m: 8
  - codigo: ACC-3
    nombre: Acceso al estanque de 700 m³
    tipo: tercero
    organismo: vialidad
    etapa: Etapa 4
    financiamiento: Empresa sanitaria
    accesos:
      - nombre: Acceso al estanque de 700 m³
        lugar: Ruta costera (ficticia)
        largo_m: 120
        ancho_m: 4.5
        carpeta: granular
        alcantarilla_m: 8
  - codigo: ACC-PTAS
    nombre: Acceso a la planta de tratamiento
    tipo: tercero
    organismo: acceso
    etapa: Etapa 1
    financiamiento: Empresa sanitaria
    accesos:
      - nombre: Acceso a la planta de tratamiento
        lugar: Ruta costera (ficticia)
        largo_m: 640
        ancho_m: 4.5
        carpeta: granular

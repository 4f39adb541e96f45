recursos:
  fosa_prefabricada: {descripcion: Fosa séptica prefabricada, unidad: un, por_variante: true, precio: 520000, tamano_base: 2000, exponente: 0.95}
  desgrasador_prefabricado: {descripcion: Cámara de grasas prefabricada, unidad: un, por_variante: true, precio: 90000, tamano_base: 170, exponente: 0.8}
  estanque_enterrado: {descripcion: Estanque prefabricado para enterrar, unidad: un, por_variante: true, precio: 1250000, tamano_base: 5000, exponente: 0.95}
  alarma_nivel_estanque: {descripcion: Sensor y alarma de nivel, unidad: un, precio: 140000}
  soplador_planta: {descripcion: Soplador con su motor, unidad: un, por_variante: true, precio: 1400000, tamano_base: 50, exponente: 0.7}
  difusores_planta: {descripcion: Parrilla de difusores de burbuja fina, unidad: gl, por_variante: true, precio: 900000, tamano_base: 50, exponente: 0.9}
  equipo_sedimentador: {descripcion: "Vertederos, barredor y bombas de lodo", unidad: gl, por_variante: true, precio: 4200000, tamano_base: 10, exponente: 0.7}
  pretratamiento_planta: {descripcion: Canal con reja y desarenador, unidad: gl, por_variante: true, precio: 1800000, tamano_base: 2, exponente: 0.6}
  cloracion_planta: {descripcion: Dosificadores de hipoclorito y su estanque, unidad: gl, precio: 1300000}
  camara_muestreo: {descripcion: Cámara de muestreo prefabricada, unidad: un, precio: 120000}
  muro_descarga: {descripcion: "Muro de boca, enrocado y clapeta", unidad: gl, precio: 450000}
partidas:
  excavacion_equipo:
    orden: 4501
    capitulo: tierras
    nombre: Excavación para equipos enterrados
    unidad: m³
    decimales: 2
    rendimiento_dia: 30
    tamano_base: 1
    analisis: [[retroexcavadora, 0.12, 0, 1], [jornal, 0.1, 0, 1]]
    clausula:
      alcance: Comprende el foso de cada equipo comprado, con 0,30 m libres a su alrededor.
      ejecucion: Se excavará con las medidas del equipo que se adquiera, y su fondo quedará firme y a nivel.
      ensayos: La inspección medirá el foso y comprobará que no aflora agua antes de bajar el equipo.
      medicion: Se mide en metros cúbicos, según las dimensiones del proyecto.
  relleno_equipo:
    orden: 4503
    capitulo: tierras
    nombre: Cama y relleno de arena de los equipos enterrados
    unidad: m³
    decimales: 2
    rendimiento_dia: 12
    analisis: [[arena, 1, 10], [jornal, 0.25]]
    clausula:
      alcance: Comprende una cama de 0,10 m y el relleno del foso hasta el terreno.
      materiales: Arena limpia, sin piedras que puedan dañar el equipo.
      ejecucion: Se rellenará por capas parejas, compactadas a mano, mientras el equipo se llena de agua a igual altura.
      ensayos: Se comprobará que el equipo sigue nivelado y sin deformarse.
      medicion: Se mide en metros cúbicos de foso, menos el volumen del equipo.
  fosa_prefabricada:
    orden: 4543
    capitulo: equipos
    nombre: Fosa séptica prefabricada
    unidad: un
    rendimiento_dia: 1
    tamano_base: 2000
    analisis: [[fosa_prefabricada, 1], [gasfiter, 1, 0, 0.4], [ayudante, 2, 0, 0.4]]
    clausula:
      alcance: Comprende la fosa, con sus tees, su ventilación y sus tapas hasta el terreno. El foso se paga aparte.
      materiales: &tanque >-
        El equipo del ítem, o uno de igual volumen útil, estanco y apto para enterrarse a la profundidad del plano según
        su fabricante.
      ejecucion: &instalado >-
        Se instalará según su manual, nivelado, fuera del paso de vehículos y con las tapas accesibles. Varias unidades
        se conectarán de modo que trabajen por igual.
      ensayos: &estanco Se llenará de agua hasta su salida, y no deberá bajar de nivel en 24 horas.
      medicion: &unidad Se mide por unidad instalada y probada.
  desgrasador_prefabricado:
    orden: 4544
    capitulo: equipos
    nombre: Cámara de grasas prefabricada
    unidad: un
    rendimiento_dia: 2
    tamano_base: 170
    analisis: [[desgrasador_prefabricado, 1], [gasfiter, 0.5, 0, 0.4], [ayudante, 0.5, 0, 0.4]]
    clausula:
      alcance: Comprende la cámara, con su sifón y su tapa hermética. Nunca recibirá un inodoro. El foso se paga aparte.
      materiales: *tanque
      ejecucion: *instalado
      ensayos: *estanco
      medicion: *unidad
  estanque_acumulacion:
    orden: 4545
    capitulo: equipos
    nombre: Estanque de acumulación de aguas servidas
    unidad: un
    rendimiento_dia: 0.7
    tamano_base: 5000
    analisis: [[estanque_enterrado, 1], [alarma_nivel_estanque, 1], [gasfiter, 1, 0, 0.4], [ayudante, 2, 0, 0.4]]
    clausula:
      alcance: >-
        Comprende el estanque, sin salida, con su ventilación, su boca de succión y una alarma de nivel. No incluye el
        foso ni los retiros.
      materiales: *tanque
      ejecucion: *instalado
      ensayos: Se llenará de agua, no deberá bajar de nivel en 24 horas, y se hará sonar su alarma.
      medicion: *unidad
  estanque_efluente:
    orden: 4546
    capitulo: equipos
    nombre: Estanque de efluente tratado
    unidad: un
    rendimiento_dia: 0.7
    tamano_base: 5000
    analisis: [[estanque_enterrado, 1], [alarma_nivel_estanque, 1], [gasfiter, 1, 0, 0.4], [ayudante, 2, 0, 0.4]]
    clausula:
      alcance: >-
        Comprende el estanque, con su ventilación, su boca de succión, una alarma de nivel y el letrero «Agua no
        potable». No incluye el foso, ni la bomba, la red o el camión con que se aplica el efluente.
      materiales: *tanque
      ejecucion: *instalado
      ensayos: Se llenará de agua, no deberá bajar de nivel en 24 horas, y se hará sonar su alarma.
      medicion: *unidad
  pretratamiento_planta:
    orden: 4547
    capitulo: equipos
    nombre: Reja y desarenador de la planta
    unidad: gl
    rendimiento_dia: 0.2
    tamano_base: 2
    analisis: [[pretratamiento_planta, 1], [gasfiter, 3, 0, 0.4], [ayudante, 3, 0, 0.4]]
    clausula:
      alcance: Comprende la reja, el desarenador y un desvío para limpiarlos, para el caudal máximo del ítem.
      ejecucion: El proveedor los dimensionará y someterá sus planos a la inspección antes de fabricarlos.
      ensayos: Con el caudal máximo, el agua no deberá pasar sobre la reja.
      medicion: Se mide por conjunto funcionando.
  soplador_planta:
    orden: 4548
    capitulo: equipos
    nombre: Soplador de la planta
    unidad: un
    rendimiento_dia: 0.5
    tamano_base: 50
    analisis: [[soplador_planta, 1], [electricista, 1.5, 0, 0.3], [ayudante, 1.5, 0, 0.3]]
    clausula:
      alcance: Comprende cada soplador, con su filtro, sus válvulas y su parte del tablero. Uno de ellos queda de reserva.
      materiales: Cada uno dará el aire del ítem, a la altitud de la obra y contra el agua que cubre los difusores.
      ensayos: Se medirán el aire, la presión y la corriente de cada uno, y se probará el cambio al de reserva.
      ejecucion: Irán bajo techo y sobre el nivel del agua, con un programador de las horas de aireación.
      medicion: Se mide por unidad funcionando.
  difusores_planta:
    orden: 4549
    capitulo: equipos
    nombre: Difusores y tuberías de aire
    unidad: gl
    rendimiento_dia: 0.3
    tamano_base: 50
    analisis: [[difusores_planta, 1], [gasfiter, 2, 0, 0.6], [ayudante, 2, 0, 0.6]]
    clausula:
      alcance: Comprende los difusores del reactor y, si lo hay, del digestor, y sus tuberías desde los sopladores.
      materiales: Difusores de burbuja fina, con la eficiencia por metro de sumergencia que supone la memoria.
      ejecucion: Quedarán todos a una misma cota, a 0,20 m del fondo.
      ensayos: Con agua limpia que apenas los cubra, todos deberán burbujear por igual.
      medicion: Se mide por conjunto funcionando.
  equipo_sedimentador:
    orden: 4550
    capitulo: equipos
    nombre: Equipamiento del sedimentador
    unidad: un
    rendimiento_dia: 0.2
    tamano_base: 10
    analisis: [[equipo_sedimentador, 1], [gasfiter, 4, 0, 0.5], [electricista, 1], [ayudante, 4, 0, 0.5]]
    clausula:
      alcance: Comprende el vertedero, el retiro de flotantes, la recogida del lodo, su recirculación y su purga.
      ejecucion: El vertedero quedará a nivel en todo su largo. Las bombas darán la recirculación de la memoria.
      ensayos: Se medirán los caudales de recirculación y de purga.
      medicion: Se mide por sedimentador equipado.
  cloracion_planta:
    orden: 4551
    capitulo: equipos
    nombre: Cloración del efluente
    unidad: gl
    rendimiento_dia: 0.5
    analisis: [[cloracion_planta, 1], [gasfiter, 1], [electricista, 1]]
    clausula:
      alcance: >-
        Comprende un dosificador en servicio y otro de reserva, para el cloro diario del ítem, con su estanque, y los
        tabiques de la cámara de contacto.
      ejecucion: Dosificarán a la entrada de la cámara de contacto, cuyos tabiques impedirán que el agua la cruce directo.
      ensayos: Una vez en régimen, un laboratorio analizará el efluente, que cumplirá la calidad de la memoria.
      medicion: Se mide por conjunto funcionando.
  camara_muestreo:
    orden: 4552
    capitulo: equipos
    nombre: Cámara de muestreo del efluente
    unidad: un
    rendimiento_dia: 1
    analisis: [[camara_muestreo, 1], [maestro, 0.5], [jornal, 1]]
    clausula:
      alcance: Comprende la cámara, su excavación y su tapa, al comienzo de la descarga.
      ejecucion: El efluente entrará con caída libre, de modo que pueda llenarse un frasco y aforarse.
      ensayos: Se probará su estanqueidad junto con la tubería.
      medicion: Se mide por unidad terminada.
  muro_descarga:
    orden: 4553
    capitulo: hormigon
    nombre: Obra de descarga al cauce
    unidad: gl
    rendimiento_dia: 0.4
    analisis: [[muro_descarga, 1], [maestro, 2], [jornal, 3]]
    clausula:
      alcance: Comprende el muro de boca, su enrocado y una clapeta. No incluye el permiso para intervenir el cauce.
      ejecucion: La boca quedará sobre el nivel de crecida, orientada hacia aguas abajo.
      ensayos: Se nivelará la boca y se comprobará el cierre de la clapeta.
      medicion: Se mide por obra terminada.

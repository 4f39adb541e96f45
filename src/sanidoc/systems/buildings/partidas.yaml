recursos:
  piezas_empalme_domiciliario: {descripcion: Montura y piezas de empalme, unidad: gl, precio: 65000}
  tapa_camara_domiciliaria: {descripcion: "Tapa hermética de 0,60 × 0,60 m, con marco", unidad: un, precio: 42000}
  terminacion_camara_domiciliaria: {descripcion: Estuco y accesorios de cámara, unidad: gl, por_variante: true, precio: 18000, exponente: 1.4}
partidas:
  camara_domiciliaria:
    orden: 4512
    capitulo: hormigon
    nombre: Banqueta, estuco y tapa de cámara de inspección
    unidad: un
    rendimiento_dia: 1
    analisis: [[tapa_camara_domiciliaria, 1], [terminacion_camara_domiciliaria, 1], [maestro, 0.6, 0, 0.6], [ayudante, 0.6, 0, 0.6]]
    clausula:
      alcance: Comprende la terminación de cada cámara. Su excavación y su hormigón se pagan en sus partidas.
      materiales: Mortero de cemento afinado; tapa hermética, apta para el tránsito del lugar; escalines galvanizados donde lo diga el ítem.
      ejecucion: >-
        La canaleta tendrá el diámetro del colector y curvas suaves, y la banqueta caerá hacia ella. Toda cámara en un
        recinto cerrado llevará contratapa sellada. Un tubo que llegue más alto que la banqueta bajará hasta la canaleta
        por una caída entubada, con tee de registro, que se incluye en el precio.
      ensayos: Se nivelarán sus radieres y se probará su estanqueidad llenándola de agua.
      medicion: Se mide por cámara terminada y probada.
  tuberia_desague:
    orden: 4516
    capitulo: tubos
    nombre: Tubería de alcantarillado domiciliario
    unidad: m
    decimales: 2
    rendimiento_dia: 25
    tamano_base: 700
    analisis: [[tubo, 1, 3], [accesorios, 1], [gasfiter, 0.04, 0, 0.3], [ayudante, 0.04, 0, 0.3]]
    clausula:
      alcance: Comprende descargas, ramales, bajantes y colectores, con sus piezas y soportes.
      materiales: Tubos y piezas nuevos, certificados para alcantarillado, del material y diámetro de cada ítem.
      ejecucion: >-
        Los colectores se tenderán desde aguas abajo, rectos entre cámaras y con la pendiente del proyecto. Los ramales
        se unirán en el sentido del flujo, con piezas de 45°. Cada artefacto tendrá sifón. No se conectarán aguas lluvias.
      ensayos: Nada se cubrirá antes de nivelarlo y de aprobar su prueba.
      medicion: Se mide en metros instalados, por el eje. El precio incluye piezas y soportes.
  prueba_desague:
    orden: 4524
    capitulo: tubos
    nombre: Prueba de estanqueidad y escurrimiento
    unidad: m
    decimales: 2
    rendimiento_dia: 120
    analisis: [[agua, 0.012], [gasfiter, 0.008]]
    clausula:
      alcance: Comprende la prueba de toda tubería que escurre por gravedad.
      ejecucion: Cada tramo se tapará en su extremo bajo y se llenará de agua, con las uniones a la vista.
      ensayos: >-
        El nivel no debe bajar ni las uniones gotear. Luego se vaciará y se comprobará, con una bola o con luz, que no
        quedan obstáculos ni agua detenida.
      medicion: Se mide en metros de tubería con acta de prueba aprobada.
  empalme_domiciliario:
    orden: 4526
    capitulo: tubos
    nombre: Empalme al colector público
    unidad: un
    rendimiento_dia: 1
    analisis: [[piezas_empalme_domiciliario, 1], [gasfiter, 1], [ayudante, 1]]
    clausula:
      alcance: Comprende la conexión al colector. La tubería, la zanja y el pavimento se pagan en sus partidas.
      ejecucion: >-
        Antes de tender la red se descubrirá el colector y se confirmará su cota. Se perforará con autorización de la
        empresa, y la montura no sobresaldrá por dentro.
      ensayos: La empresa lo inspeccionará antes de taparlo, con agua escurriendo y sin filtraciones.
      medicion: Se mide por empalme recibido por la empresa.

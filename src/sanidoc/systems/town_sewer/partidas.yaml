recursos:
  colector_conector: {descripcion: "Conector, codos y tubería de la unión domiciliaria", unidad: un, precio: 95000}
  colector_camara_domiciliaria: {descripcion: Cámara domiciliaria prefabricada con tapa, unidad: un, precio: 110000}
  colector_remate:
    descripcion: Banqueta, escalines y remate de cámara
    unidad: un
    por_variante: true
    por_clase: {a: 260000, b: 180000, especial: 620000}
    tamano_base: 1.3
    exponente: 1.5
  colector_tapa: {descripcion: Tapa y anillo para calzada, unidad: un, precio: 145000}
  colector_piezas_caida: {descripcion: "Tee, codo y bajada de una caída exterior", unidad: un, precio: 190000}
  colector_termofusion: {descripcion: Equipo de unión de tuberías con su generador, unidad: día, tipo: equipo, precio: 70000}
  colector_video: {descripcion: Equipo de videoinspección, unidad: día, tipo: equipo, precio: 220000}
partidas:
  colector_tuberia:
    orden: 5500
    capitulo: tubos
    nombre: Tubería de alcantarillado público
    unidad: m
    decimales: 2
    rendimiento_dia: 45
    tamano_base: 4650
    analisis: [[tubo, 1, 3], [colector_termofusion, 0.02, 0, 0.3], [gasfiter, 0.02, 0, 0.4], [ayudante, 0.06, 0, 0.4], [topografo, 0.01]]
    clausula:
      alcance: Comprende el suministro, el transporte, la unión y la colocación de los colectores, de cámara a cámara.
      materiales: >-
        Tubos nuevos y certificados, del material, diámetro y espesor de cada ítem, sin ovalización ni rayas profundas.
        No se aceptará un diámetro interior menor que el de la memoria de cálculo.
      ejecucion: >-
        Se colocarán desde aguas abajo hacia aguas arriba, en línea recta y con pendiente uniforme entre cámaras, con
        las cotas de radier del proyecto controladas por nivelación. El tubo apoyará en todo su largo sobre la cama. El
        HDPE se unirá por termofusión, retirando el cordón interior, y el PVC, con anillo de goma. La zanja se
        mantendrá seca hasta que el relleno impida la flotación. Todo colector pasará por debajo de las tuberías de
        agua potable.
      ensayos: Se nivelará cada tramo antes de rellenarlo, y no se aceptarán contrapendientes ni apozamientos.
      medicion: Se mide en metros, en planta, entre ejes de cámaras. El precio incluye uniones y despuntes.
  colector_prueba:
    orden: 5502
    capitulo: tubos
    nombre: Prueba de estanqueidad e inspección de colectores
    unidad: m
    decimales: 2
    rendimiento_dia: 250
    analisis: [[agua, 0.05], [gasfiter, 0.004], [ayudante, 0.004], [colector_video, 0.002]]
    clausula:
      alcance: Comprende la limpieza, la prueba de estanqueidad y la inspección interior de cada tramo.
      materiales: Agua limpia, tapones neumáticos, un mandril calibrado y una cámara de video con odómetro.
      ejecucion: >-
        El tramo se probará con las uniones a la vista. Terminado el relleno se lavará, se pasará el mandril para
        comprobar su ovalización y se grabará su interior.
      ensayos: >-
        Se mantendrá una carga de {{ criterio("colector_prueba_mca") }} mca durante
        {{ criterio("colector_prueba_min") }} minutos, sin filtraciones. Bajo la napa se comprobará además que no
        entre agua al tramo vacío. Lo que falle se rehará y se probará de nuevo.
      medicion: Se mide en metros de colector con acta de prueba y grabación aprobadas.
  colector_union:
    orden: 5504
    cruza_la_calle: true
    capitulo: tubos
    nombre: Unión domiciliaria
    unidad: un
    rendimiento_dia: 3
    analisis: [[colector_conector, 1], [colector_camara_domiciliaria, 1], [gasfiter, 0.35], [jornal, 1.5], [retroexcavadora, 0.8], [arena, 0.4]]
    clausula:
      alcance: >-
        Comprende el empalme al colector, la tubería hasta la propiedad y su última cámara domiciliaria, con su
        excavación y su relleno.
      materiales: Tubería de al menos 100 mm de diámetro nominal, conector de fábrica y cámara según NCh 2702.
      ejecucion: >-
        El empalme se hará en la mitad superior del colector, sin sobresalir en su interior. La unión irá recta y con
        pendiente uniforme. Su ubicación se acordará con cada propietario y quedará en los planos de construcción.
      ensayos: Se probará junto con el tramo al que descarga.
      medicion: Se mide por unidad terminada y probada.
  colector_camara:
    orden: 5506
    capitulo: hormigon
    nombre: Terminación de cámara de inspección
    unidad: un
    rendimiento_dia: 1
    analisis: [[colector_remate, 1], [maestro, 1], [ayudante, 1]]
    clausula:
      alcance: >-
        Comprende la banqueta con sus canaletas, los pasamuros, los escalines y el remate superior. El cuerpo se paga
        en las partidas de hormigón, moldaje y acero.
      materiales: >-
        El tipo a remata en cono y chimenea, y el tipo b, en losa plana. Las cámaras especiales requieren proyecto
        estructural. Los escalines serán resistentes a la corrosión. Podrán proponerse cámaras prefabricadas según
        NCh 1623.
      ejecucion: >-
        Las canaletas unirán los radieres con curvas suaves y se afinarán con mortero. Las banquetas caerán hacia
        ellas. La unión de cada tubo con el muro será estanca y admitirá pequeños asentamientos.
      ensayos: Se comprobarán las cotas de radier y la estanqueidad de la cámara llena.
      medicion: Se mide por unidad terminada, según su tipo y el diámetro de su cuerpo.
  colector_caida:
    orden: 5508
    capitulo: tubos
    nombre: Caída exterior en cámara
    unidad: un
    rendimiento_dia: 1.5
    analisis: [[colector_piezas_caida, 1], [hormigon_pobre, 0.6, 5], [maestro, 0.7], [ayudante, 0.7]]
    clausula:
      alcance: >-
        Comprende la bajada que lleva al fondo de la cámara el agua de un tramo que llega en altura.
        {% if sewer is defined and "caidas_a_planta" in sewer.valores %}Incluye la que baja de la última cámara al
        radier de llegada de la planta elevadora, por fuera de su cámara de rejas:
        {% for c in sewer.valores.caidas_a_planta %}{{ c.caida_m | n(2) }} m en {{ c.camara }}{{ "." if loop.last else ";" }}
        {% endfor %}{% endif %}
      materiales: Tee, tubo vertical y codo del material y diámetro del tramo, con un dado de hormigón.
      ejecucion: >-
        La bajada irá por fuera del muro, embebida en hormigón, y entregará sobre la canaleta en el sentido del
        escurrimiento. El tramo se prolongará hasta el interior de la cámara para permitir su limpieza.
      ensayos: Se probará junto con el tramo.
      medicion: Se mide por cada tubería que llega con caída.
  colector_tapa:
    orden: 5510
    capitulo: hormigon
    nombre: Tapa de cámara para calzada
    unidad: un
    rendimiento_dia: 5
    analisis: [[colector_tapa, 1], [maestro, 0.2], [ayudante, 0.2]]
    clausula:
      alcance: Comprende el suministro y la colocación del anillo y la tapa.
      materiales: Tapa y anillo para tránsito pesado, según NCh 2080.
      ejecucion: El anillo se anclará al remate de la cámara, a ras de la calzada terminada y con su misma pendiente.
      ensayos: Se exigirá el certificado de carga del lote. La tapa asentará sin balancearse.
      medicion: Se mide por unidad colocada.

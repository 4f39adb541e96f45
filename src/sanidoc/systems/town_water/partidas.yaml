# A town's water network. A fitting's size is its nominal diameter in mm.
recursos:
  ap_termofusionadora: {descripcion: Máquina de termofusión con generador, unidad: día, tipo: equipo, precio: 90000}
  ap_valvula: {descripcion: Válvula de compuerta con bridas y uniones, unidad: un, por_variante: true, precio: 310000, tamano_base: 160, exponente: 1.8}
  ap_retencion: {descripcion: Válvula de retención con bridas y uniones, unidad: un, por_variante: true, precio: 390000, tamano_base: 160, exponente: 1.8}
  ap_pieza:
    descripcion: Pieza especial con sus reducciones
    unidad: un
    por_variante: true
    por_clase: {tapon: 30000, codo: 55000, tee: 85000, cruz: 150000}
    tamano_base: 160
    exponente: 2.2
  ap_tapa: {descripcion: Tapa de calzada con anillo y escalines, unidad: un, precio: 165000}
  ap_grifo: {descripcion: "Grifo de columna de 100 mm, con tee, válvula y curva", unidad: un, precio: 980000}
  ap_arranque: {descripcion: "Collarín, tubería, llaves, medidor y nicho", unidad: un, precio: 145000}
  ap_ventosa: {descripcion: Ventosa de triple efecto con llave, unidad: un, precio: 420000}
  ap_reguladora: {descripcion: Válvula de control con piloto, unidad: un, por_variante: true, precio: 2400000, tamano_base: 160, exponente: 1.6}
  ap_conjunto_reductora: {descripcion: "Filtro, válvulas de corta, derivación y manómetros", unidad: gl, por_variante: true, precio: 2100000, tamano_base: 160, exponente: 1.7}
  ap_controlador: {descripcion: "Controlador de consigna con actuador, sensores y batería", unidad: un, precio: 3500000}
  ap_bomba: {descripcion: Electrobomba con válvulas y múltiple, unidad: un, por_variante: true, precio: 650000, exponente: 0.75}
  ap_bomba_tablero: {descripcion: Tablero de fuerza y control de una bomba, unidad: un, por_variante: true, precio: 900000, exponente: 0.5}
  ap_bomba_presion: {descripcion: "Presostato, sensor de flujo y estanque de membrana", unidad: gl, precio: 1800000}
partidas:
  ap_tuberia:
    orden: 5000
    capitulo: tubos
    nombre: Tubería de agua potable
    unidad: m
    decimales: 1
    rendimiento_dia: 90
    tamano_base: 4500
    analisis: [[tubo, 1, 3], [maestro, 0.011, 0, 0.4], [ayudante, 0.033, 0, 0.4], [ap_termofusionadora, 0.011, 0, 0.4]]
    clausula:
      alcance: >-
        Comprende el suministro, el transporte, la unión y la colocación de la tubería a presión, con sus curvas suaves
        y su cinta de advertencia. La zanja, sus rellenos y los codos anclados se pagan aparte.
      materiales: >-
        Tubos nuevos y certificados para agua potable, del material, diámetro y clase de cada ítem, con su marcado
        legible. Se rechazará el que tenga rayas de más de un décimo de su espesor.
      ejecucion: >-
        El tubo apoyará en todo su largo sobre la cama, a la profundidad de los planos. El polietileno se unirá por
        termofusión o electrofusión, con soldador calificado y registro de cada unión; otros materiales, como indique
        su fabricante. En los cruces pasará por encima del alcantarillado. Los extremos quedarán tapados al fin de
        cada jornada.
      ensayos: La inspección revisará el cordón de cada unión antes de taparla, y podrá hacer cortar una para ensayarla.
      medicion: Se mide en metros instalados, por el eje. El precio incluye uniones y despuntes.
  ap_nudo:
    orden: 5002
    capitulo: tubos
    nombre: Piezas especiales de nudo
    unidad: un
    rendimiento_dia: 3
    tamano_base: 160
    analisis: [[ap_pieza, 1], [hormigon_pobre, 0.15, 5, 2], [maestro, 0.33, 0, 0.8], [ayudante, 0.66, 0, 0.8]]
    clausula:
      alcance: Comprende cada tee, cruz, codo o tapón, con las reducciones hacia sus ramales y su machón de anclaje.
      materiales: Piezas de fábrica, de una clase de presión no menor que la de la tubería. Los pernos serán inoxidables.
      ejecucion: >-
        Las piezas se presentarán antes de cortar el tubo. El machón se hormigonará contra terreno sin remover, con
        la superficie de apoyo de la memoria, y dejará las uniones a la vista. Cada nudo se referirá a puntos fijos para los planos de construcción.
      ensayos: Se prueban con la tubería, una vez endurecido el machón.
      medicion: Se mide por pieza armada y anclada, según el diámetro de su tubería mayor.
  ap_valvula:
    orden: 5004
    capitulo: tubos
    nombre: Válvula de corta
    unidad: un
    rendimiento_dia: 3
    tamano_base: 160
    analisis: [[ap_valvula, 1], [maestro, 0.33, 0, 1], [ayudante, 0.66, 0, 1]]
    clausula:
      alcance: Comprende la válvula, sus bridas, su unión de desmontaje y su apoyo. La cámara se paga aparte.
      materiales: >-
        Compuerta de hierro dúctil con cierre elastomérico y revestimiento epóxico, del diámetro y la clase de la
        tubería, con el sentido de cierre que use la empresa sanitaria.
      ejecucion: >-
        Irá dentro de una cámara, con el vástago vertical y al alcance de la llave desde la tapa. Su peso descansará
        en un apoyo y no en el tubo, y sus pernos podrán retirarse sin picar los muros.
      ensayos: Se maniobrará en todo su recorrido, y cerrada no dejará pasar agua a la presión de servicio.
      medicion: Se mide por unidad instalada y probada.
  ap_retencion:
    orden: 5006
    capitulo: tubos
    nombre: Válvula de retención de la red
    unidad: un
    rendimiento_dia: 3
    tamano_base: 160
    analisis: [[ap_retencion, 1], [maestro, 0.33, 0, 1], [ayudante, 0.66, 0, 1]]
    clausula:
      alcance: Comprende la válvula, sus bridas y su unión de desmontaje. La cámara se paga aparte.
      materiales: Cuerpo de hierro dúctil y cierre suave, de la clase de presión de la tubería.
      ejecucion: Se montará sobre un apoyo, con su flecha en el sentido del flujo del proyecto.
      ensayos: Con presión solo aguas abajo, no habrá retorno.
      medicion: Se mide por unidad instalada y probada.
  ap_grifo:
    orden: 5008
    capitulo: tubos
    nombre: Grifo de incendio
    unidad: un
    rendimiento_dia: 1.5
    analisis: [[ap_grifo, 1], [hormigon_pobre, 0.25, 5], [grava, 0.2], [maestro, 0.7], [ayudante, 1.4]]
    clausula:
      alcance: Comprende el grifo, su derivación desde la red, su válvula de pie con guardallave, su anclaje y su dren.
      materiales: Grifo de columna de 100 mm según NCh 1646, con las bocas que use el cuerpo de bomberos local.
      ejecucion: >-
        Quedará aplomado en la vereda, con sus bocas hacia la calzada y sin obstáculos para conectar mangueras. No se
        moverá de su esquina sin revisar la distancia a las edificaciones.
      ensayos: Se abrirá por completo, registrando el caudal y la presión residual de la red.
      medicion: Se mide por unidad instalada, pintada y probada.
  ap_arranque:
    orden: 5010
    cruza_la_calle: true
    capitulo: tubos
    nombre: Arranque domiciliario
    unidad: un
    rendimiento_dia: 5
    analisis: [[ap_arranque, 1], [arena, 0.25], [gasfiter, 0.2], [jornal, 1]]
    clausula:
      alcance: Comprende la conexión desde la matriz hasta la llave de paso posterior al medidor, con su zanja y su nicho.
      materiales: Collarín, tubería, llaves y medidor de los tipos que acepte la empresa sanitaria.
      ejecucion: >-
        Irá perpendicular a la matriz y sin uniones bajo la calzada. La ubicación del medidor se acordará con el
        propietario, junto a la línea oficial.
      ensayos: Se probará con la matriz, y se comprobará que el medidor registra.
      medicion: Se mide por unidad en servicio, cualquiera sea su largo.
  ap_ventosa:
    orden: 5012
    capitulo: tubos
    nombre: Ventosa de la red
    unidad: un
    rendimiento_dia: 3
    analisis: [[ap_ventosa, 1], [maestro, 0.33], [ayudante, 0.33]]
    clausula:
      alcance: Comprende la ventosa, su derivación y su llave de aislamiento. La cámara se paga aparte.
      materiales: Ventosa que expulse y admita aire y lo purgue bajo presión, de la clase de la tubería.
      ejecucion: Irá vertical sobre la clave, en el punto más alto del tramo construido, en una cámara que no se inunde.
      ensayos: Durante el llenado expulsará el aire y cerrará sin gotear.
      medicion: Se mide por unidad instalada y probada.
  ap_prueba:
    orden: 5014
    capitulo: tubos
    nombre: Prueba y desinfección de la tubería
    unidad: m
    decimales: 1
    rendimiento_dia: 300
    analisis: [[agua, 0.08], [hipoclorito, 0.004], [maestro, 0.004], [ayudante, 0.008], [bomba_prueba, 0.004]]
    clausula:
      alcance: Comprende la prueba hidrostática, el lavado y la desinfección, antes de conectar la tubería al servicio.
      ejecucion: >-
        Se probará en tramos de hasta {{ criterio("ap_prueba_tramo_m") }} m y de una sola clase de presión, llenados desde
        el punto bajo y sin aire.
        Luego se mantendrá agua con {{ criterio("desinfeccion_cloro_mg_l") }} mg/L de cloro durante
        {{ criterio("desinfeccion_horas") }} horas, y se enjuagará. El agua clorada se neutralizará antes de botarla.
      ensayos: >-
        Estabilizado el tubo, soportará {{ criterio("ap_prueba_factor") }} veces su presión nominal en el punto más
        bajo durante {{ criterio("ap_prueba_h") }} horas, sin filtraciones; si no tiene clase nominal,
        {{ criterio("ap_prueba_trabajo_factor") }} veces su mayor presión de trabajo. Una muestra bacteriológica conforme
        autoriza la conexión.
      medicion: Se mide en metros de tubería con acta aprobada.
  ap_tapa_camara:
    orden: 5016
    capitulo: hormigon
    nombre: Tapa de cámara de válvulas
    unidad: un
    rendimiento_dia: 5
    analisis: [[ap_tapa, 1], [maestro, 0.2], [jornal, 0.2]]
    clausula:
      alcance: Comprende el anillo, la tapa y los escalines de cada acceso a una cámara.
      materiales: Tapa para calzada según NCh 2080, con un paso libre de al menos 600 mm; escalines protegidos de la corrosión.
      ejecucion: El anillo se empotrará en la losa, a ras del pavimento terminado y sobre el vástago de la válvula.
      ensayos: La tapa asentará sin balanceo, y podrá levantarla un solo operario con su gancho.
      medicion: Se mide por unidad colocada.
  ap_reductora:
    orden: 5018
    capitulo: equipos
    nombre: Estación reductora de presión
    unidad: un
    rendimiento_dia: 0.2
    tamano_base: 160
    analisis: [[ap_reguladora, 1], [ap_conjunto_reductora, 1], [maestro, 5], [ayudante, 10], [camion_pluma, 4]]
    clausula:
      alcance: >-
        Comprende la válvula reductora, su filtro, las válvulas de corta, la derivación para mantenerla y los
        manómetros. La cámara se paga aparte.
      materiales: >-
        Válvula de diafragma con piloto, capaz de regular sin cavitar en todo el rango de caudales de la memoria y de
        cerrar herméticamente sin consumo. El proveedor lo acreditará con sus curvas.
      ejecucion: >-
        Se montará con la tubería ya lavada.
        {% if network is defined and "valvulas" in network.tablas %}{% for v in network.tablas.valvulas if v.tipo == "reductora" and not v.existente %}
        {{ v.tramo }} {{ v.regulacion }}.{% endfor %}{% endif %}
      ensayos: Se registrarán ambas presiones sin consumo y con un grifo abierto; la de salida no oscilará.
      medicion: Se mide por estación regulada y en servicio.
  ap_valvula_control:
    orden: 5020
    capitulo: equipos
    nombre: Válvula de control
    unidad: un
    rendimiento_dia: 1
    tamano_base: 160
    analisis: [[ap_reguladora, 1], [maestro, 1], [ayudante, 2]]
    clausula:
      alcance: Comprende la válvula que regula un nivel, una presión o un caudal, con su piloto y su unión de desmontaje.
      materiales: Válvula hidráulica de cierre lento, con indicador de posición, de la clase de presión de la tubería.
      ejecucion: >-
        En la entrada de un estanque, cerrará antes de que el agua llegue al rebalse.
        {% if network is defined and "valvulas" in network.tablas %}{% for v in network.tablas.valvulas if v.tipo != "reductora" and not v.existente %}
        {{ v.tramo }} {{ v.regulacion }}.{% endfor %}{% endif %}
      ensayos: Se observará un ciclo completo de apertura y cierre, sin golpes de presión.
      medicion: Se mide por unidad instalada y regulada.
  ap_controlador:
    orden: 5021
    capitulo: equipos
    nombre: Controlador de consigna
    unidad: un
    rendimiento_dia: 1
    analisis: [[ap_controlador, 1], [electricista, 1], [maestro, 1]]
    clausula:
      alcance: Comprende el controlador que cambia la consigna de una válvula, su actuador, sus sensores y su programación.
      materiales: Equipo sumergible, con medición de caudal y de presión, batería y alarma de falla.
      ejecucion: >-
        Reconocerá cada caso por el caudal y la presión, y no por la hora, pues un incendio ocurre en cualquier momento.
        {% for v in network.tablas.valvulas if v.con_controlador and not v.existente %}
        {{ v.tramo }} {{ v.regulacion }}.{% endfor %}
      ensayos: Se provocará cada caso, y se registrará que la válvula alcanza su consigna y regresa sin oscilar.
      medicion: Se mide por unidad programada y probada.
  ap_bomba:
    orden: 5024
    capitulo: equipos
    nombre: Bomba de agua potable
    unidad: un
    rendimiento_dia: 0.5
    analisis: [[ap_bomba, 1], [maestro, 2, 0, 0.2], [ayudante, 2, 0, 0.2], [electricista, 1]]
    clausula:
      alcance: Comprende cada electrobomba con su base, sus válvulas de corta y de retención, y su manómetro.
      materiales: >-
        Equipos aptos para agua potable, con la curva y el mayor caudal con que se verificó la red. El ítem nombra
        solo su punto de trabajo en la hora de máximo consumo, y no basta para elegirlos.
        {% for bomba in network.tablas.bombas if not bomba.existente %}**Bomba {{ bomba.tramo }}.**
        {%- if bomba.puntos %} Su curva da
        {%- for punto in bomba.puntos %} {{ punto.altura_m | n(1) }} m con {{ punto.caudal_l_s | n(1) }} L/s
        {{- "." if loop.last else " y" if loop.revindex == 2 else "," }}{% endfor %}
        {%- elif not bomba.cerrado %} Se calculó con una potencia hidráulica constante de
        {{ bomba.potencia_hidraulica_kw | n(2) }} kW, por lo que su curva debe verificarse en el modelo.
        {%- endif %}{% if bomba.cerrado %} Queda de reserva.{% else %} Entrega {{ bomba.q_max_horario_l_s | n(1) }} L/s
        a {{ bomba.altura_m | n(1) }} m en la hora de máximo consumo, y hasta {{ bomba.q_mayor_l_s | n(1) }} L/s en el
        caso más exigente.{% endif %} {% endfor -%}
        El contratista presentará las curvas de altura, potencia y NPSH antes de comprarlos; con otra curva, la red
        debe verificarse de nuevo.
      ejecucion: Se anclarán nivelados, sin que las tuberías carguen sobre sus bridas, y podrán retirarse de a uno.
      ensayos: Se medirán caudal, presión y corriente, y se compararán con la curva aprobada.
      medicion: Se mide por unidad instalada y funcionando.
  ap_bomba_presion:
    orden: 5025
    capitulo: equipos
    nombre: Control de presión del bombeo a la red
    unidad: un
    rendimiento_dia: 0.5
    analisis: [[ap_bomba_presion, 1], [gasfiter, 2], [electricista, 1]]
    clausula:
      alcance: >-
        Comprende el presostato, el sensor de flujo y el estanque de membrana de las bombas que presurizan una zona
        sin estanque de regulación.
      materiales: >-
        Estanque apto para agua potable, con válvula de seguridad, certificado para la presión de las bombas a caudal
        nulo. El proveedor calculará su volumen para las partidas por hora que admita el motor.
      ejecucion: >-
        Las bombas se detendrán cuando cese el consumo, y partirán antes de que la presión de salida baje de la que la
        memoria da para la hora de máximo consumo.
      ensayos: Con la salida cerrada las bombas se detendrán solas, y partirán al abrirla.
      medicion: Se mide por conjunto instalado y regulado.
  ap_bomba_tablero:
    orden: 5026
    capitulo: electrico
    nombre: Tablero de bomba de agua potable
    unidad: un
    rendimiento_dia: 0.5
    analisis: [[ap_bomba_tablero, 1], [electricista, 2], [ayudante, 2]]
    clausula:
      alcance: >-
        Comprende la partida, las protecciones, el mando, las canalizaciones y la puesta a tierra de cada bomba. No
        incluye el empalme eléctrico, la caseta ni un grupo generador.
      materiales: >-
        Gabinete para intemperie, con protección térmica, de falta de fase y contra la marcha en seco, y con alarma.
      ejecucion: >-
        Tendrá mando manual y automático. La bomba que llena un estanque obedecerá a su nivel, con el sensor y el enlace
        incluidos; la que presuriza una zona, a su control de presión. La de reserva, si la hay, reemplazará sola a la
        que falle.
      ensayos: Se simularán cada orden de partida y de parada, y cada falla.
      medicion: Se mide por cada bomba conectada y probada.

recursos:
  energia_electrica: {descripcion: "Energía eléctrica, para comparar diámetros de impulsión", unidad: kWh, precio: 150}
  planta_bomba: {descripcion: Motobomba sumergible con pedestal y guías, unidad: un, por_variante: true, precio: 2400000, exponente: 0.65}
  planta_valvulas: {descripcion: "Tubería, válvula de retención y válvula de corte", unidad: gl, por_variante: true, precio: 1500000, tamano_base: 100, exponente: 1.3}
  planta_multiple: {descripcion: Múltiple de acero revestido, unidad: un, por_variante: true, precio: 1100000, tamano_base: 100, exponente: 1.2}
  planta_medidor: {descripcion: Medidor electromagnético, unidad: un, por_variante: true, precio: 2600000, tamano_base: 100, exponente: 0.6}
  planta_generador: {descripcion: Grupo generador insonorizado con transferencia, unidad: un, por_variante: true, precio: 13000000, tamano_base: 50, exponente: 0.75}
  planta_tablero: {descripcion: "Tablero de fuerza, control y telemetría", unidad: un, por_variante: true, precio: 8500000, tamano_base: 10, exponente: 0.5}
  planta_variador: {descripcion: Variador de frecuencia, unidad: un, por_variante: true, precio: 380000, exponente: 0.7}
  planta_estanque_ariete: {descripcion: Estanque hidroneumático con compresor, unidad: un, por_variante: true, precio: 9000000, tamano_base: 1000, exponente: 0.65}
  planta_rejas: {descripcion: "Rejas, compuertas y canastillo de acero inoxidable", unidad: gl, precio: 2800000}
  planta_olores: {descripcion: Filtro de carbón activado con ventilador y ductos, unidad: un, por_variante: true, precio: 9500000, tamano_base: 500, exponente: 0.6}
  planta_escotilla: {descripcion: Escotilla hermética con escala, unidad: un, precio: 650000}
  impulsion_ventosa: {descripcion: Ventosa trifuncional con válvula de corte, unidad: un, por_variante: true, precio: 780000, tamano_base: 50, exponente: 1.1}
  impulsion_desague: {descripcion: "Tee, válvula y tubería de desagüe", unidad: un, por_variante: true, precio: 620000, tamano_base: 80, exponente: 1.2}
  impulsion_placa: {descripcion: Placa orificio con bridas, unidad: un, por_variante: true, precio: 140000, tamano_base: 80, exponente: 1}
partidas:
  impulsion_tuberia:
    orden: 5600
    capitulo: tubos
    nombre: Tubería de impulsión
    unidad: m
    decimales: 2
    rendimiento_dia: 60
    tamano_base: 4650
    analisis: [[tubo, 1, 3], [accesorios, 0.15], [colector_termofusion, 0.017, 0, 0.3], [gasfiter, 0.017, 0, 0.4], [ayudante, 0.05, 0, 0.4]]
    clausula:
      alcance: Comprende el suministro y la instalación de la impulsión y sus curvas, desde el múltiple hasta la descarga.
      materiales: Tubos y piezas nuevos y certificados, del material, diámetro, espesor y clase de presión de cada ítem.
      ejecucion: >-
        Se respetará el perfil del proyecto, sin crear puntos altos ni bajos que no tengan ventosa o desagüe. Las
        uniones las hará personal calificado, con registro de cada una. Sobre el relleno seleccionado se tenderá una
        cinta de advertencia.
      ensayos: Las uniones quedarán a la vista hasta aprobar la prueba de presión.
      medicion: Se mide en metros instalados, por el eje. El precio incluye curvas, uniones y despuntes.
  impulsion_prueba:
    orden: 5602
    capitulo: tubos
    nombre: Prueba de presión de la impulsión
    unidad: m
    decimales: 2
    rendimiento_dia: 300
    analisis: [[agua, 0.05], [gasfiter, 0.004], [ayudante, 0.004], [bomba_prueba, 0.004]]
    clausula:
      alcance: Comprende el llenado, la prueba hidrostática y el lavado de la impulsión.
      materiales: Agua limpia, tapones anclados y una bomba de prueba con manómetro calibrado.
      ejecucion: Se llenará desde el punto más bajo, purgando el aire, con los machones ya endurecidos.
      ensayos: >-
        {% if pumps is defined and "pruebas" in pumps.tablas %}La presión, medida en el punto más bajo de cada tramo de prueba, será de
        {% for tramo in pumps.tablas.pruebas %}{{ tramo.presion_max_mca | n(1) }} mca de {{ tramo.desde_m | n(0) }} a
        {{ tramo.hasta_m | n(0) }} m{{ ". " if loop.last else "; " }}{% endfor %}No se probarán juntos tramos distintos. Se mantendrá
        {% else %}Se mantendrá {{ criterio("impulsion_prueba_factor") }} veces la presión de trabajo {% endif %}durante
        {{ criterio("impulsion_prueba_min") }} minutos, sin filtraciones. En tubería plástica se esperará antes a que
        se estabilice su dilatación.
      medicion: Se mide en metros con acta de prueba aprobada.
  impulsion_desinfeccion:
    orden: 5603
    capitulo: tubos
    nombre: Desinfección de la impulsión
    unidad: m
    decimales: 2
    rendimiento_dia: 600
    analisis: [[agua, 0.03], [hipoclorito, 0.004], [ayudante, 0.004]]
    clausula:
      alcance: Comprende la desinfección y el enjuague de la impulsión, ya aprobada su prueba de presión.
      ejecucion: >-
        Se mantendrá llena de agua con {{ criterio("desinfeccion_cloro_mg_l") }} mg/L de cloro durante
        {{ criterio("desinfeccion_horas") }} horas, y se enjuagará. El agua clorada se neutralizará antes de botarla.
      ensayos: No entregará agua hasta contar con una muestra bacteriológica conforme.
      medicion: Se mide en metros desinfectados.
  impulsion_ventosa:
    orden: 5604
    capitulo: tubos
    nombre: Ventosa de la impulsión
    unidad: un
    rendimiento_dia: 2
    analisis: [[impulsion_ventosa, 1], [gasfiter, 0.5], [ayudante, 0.5]]
    clausula:
      alcance: Comprende la ventosa, su derivación y su válvula de corte. La cámara se paga en las partidas de hormigón.
      materiales: >-
        Ventosa trifuncional apta para el agua que conduce la impulsión; con aguas servidas, de cuerpo alargado y con
        conexión de lavado. El proveedor acreditará con sus curvas los caudales de aire de la memoria.
      ejecucion: Irá vertical sobre la clave, accesible y en un recinto ventilado.
      ensayos: Se comprobará que expulse el aire durante el llenado y que cierre sin gotear.
      medicion: Se mide por unidad instalada y probada.
  impulsion_desague:
    orden: 5606
    capitulo: tubos
    nombre: Desagüe de la impulsión
    unidad: un
    rendimiento_dia: 1
    analisis: [[impulsion_desague, 1], [gasfiter, 1], [ayudante, 1]]
    clausula:
      alcance: Comprende la derivación, la válvula y la tubería que vacían un punto bajo.
      materiales: Tee de salida inferior y válvula de compuerta de paso total, de la clase de la impulsión.
      ejecucion: >-
        El de la planta descargará al pozo. Los demás entregarán a una cámara con acople para camión; las aguas
        servidas nunca se verterán a la calle ni a un cauce.
      ensayos: Se abrirá y cerrará con la tubería llena, y no goteará cerrado.
      medicion: Se mide por unidad instalada y probada.
  impulsion_placa:
    orden: 5608
    capitulo: tubos
    nombre: Placa orificio
    unidad: un
    rendimiento_dia: 4
    analisis: [[impulsion_placa, 1], [gasfiter, 0.25]]
    clausula:
      alcance: Comprende la placa que limita la velocidad de un desagüe.
      materiales: Acero inoxidable, con un orificio de arista viva del diámetro que indica la memoria.
      ejecucion: Irá entre bridas, aguas abajo de la válvula, y podrá retirarse para limpiarla.
      ensayos: Se medirá el orificio antes del montaje.
      medicion: Se mide por unidad instalada.
  impulsion_machon:
    orden: 5610
    capitulo: hormigon
    nombre: Machón de anclaje de la impulsión
    unidad: m³
    decimales: 2
    rendimiento_dia: 2
    analisis: [[hormigon_estructural, 1, 5], [tablero_moldaje, 3], [maestro, 0.5], [jornal, 1.5]]
    clausula:
      alcance: Comprende los machones y muertos de las curvas, con su excavación y su moldaje.
      materiales: Hormigón de al menos {{ criterio("hormigon_resistencia_mpa") }} MPa; los muertos llevan abrazaderas de acero protegido.
      ejecucion: Se hormigonarán contra terreno sin remover, con una lámina que proteja el tubo y sin cubrir sus uniones.
      ensayos: La inspección recibirá el terreno de apoyo antes de hormigonar.
      medicion: Se mide en metros cúbicos, según las dimensiones del proyecto.
  planta_valvulas:
    orden: 5612
    capitulo: tubos
    nombre: Tubería y válvulas de cada bomba
    unidad: un
    rendimiento_dia: 0.5
    analisis: [[planta_valvulas, 1], [gasfiter, 2], [ayudante, 2]]
    clausula:
      alcance: Comprende la tubería de una bomba hasta el múltiple, con sus válvulas y su junta de desmontaje.
      materiales: Piezas embridadas de hierro dúctil, retención de bola o de clapeta y compuerta de paso total, con pernos inoxidables.
      ejecucion: Las válvulas irán en la cámara seca, sobre apoyos propios, y la de retención, en posición horizontal.
      ensayos: Cada bomba deberá poder aislarse con las demás en marcha.
      medicion: Se mide por cada línea de bomba instalada y probada.
  planta_multiple:
    orden: 5614
    capitulo: tubos
    nombre: Múltiple de salida
    unidad: un
    rendimiento_dia: 0.4
    analisis: [[planta_multiple, 1], [maestro, 2.5], [ayudante, 2.5]]
    clausula:
      alcance: Comprende la pieza que reúne las líneas de las bombas y las une a la impulsión.
      materiales: >-
        Acero ASTM A53 grado B con revestimiento epóxico interior y exterior.{% if pumps is defined and "espesor_acero_mm" in pumps.valores %} La presión exige
        {{ pumps.valores.espesor_acero_mm | n(2) }} mm de pared; se usará al menos el espesor comercial estándar.{% endif %}
      ejecucion: Se fabricará en taller con soldadores calificados y se anclará a la estructura.
      ensayos: Las soldaduras se revisarán con líquidos penetrantes, y la pieza se probará con la impulsión.
      medicion: Se mide por unidad instalada.
  planta_bomba:
    orden: 5616
    capitulo: equipos
    nombre: Motobomba sumergible
    unidad: un
    rendimiento_dia: 0.5
    analisis: [[planta_bomba, 1], [gasfiter, 1.5, 0, 0.2], [electricista, 1], [camion_pluma, 2]]
    clausula:
      alcance: Comprende las bombas de servicio y de reserva, con pedestal de acople, guías, cadena y cable.
      materiales: >-
        Equipos iguales, con sensores de temperatura y de humedad; para aguas servidas, con impulsor inatascable.
        {% if pumps is defined and "npsh_admisible_m" in pumps.valores %}{% set v = pumps.valores %}Con
        {{ v.bombas_servicio | contar("bomba") }} en marcha darán al menos {{ v.q_diseno_l_s | n(2) }} L/s a
        {{ v.altura_parada_m | n(2) }} m, con un NPSH requerido no mayor que {{ v.npsh_admisible_m | n(1) }} m.
        El cálculo cuenta con {{ v.q_bombeo_l_s | n(2) }} L/s en el nivel medio del pozo
        {%- if v.altura_cierre_m %}, y con {{ v.altura_cierre_m | n(1) }} m a caudal nulo{% endif %}.{% endif %}
        El contratista presentará las curvas del modelo antes de comprarlo; si dan otros caudales que los de la
        memoria, el pozo, el motor y el golpe de ariete deben verificarse de nuevo.
      ejecucion: Cada bomba podrá izarse por sus guías sin entrar al pozo ni vaciarlo.
      ensayos: Se medirán caudal, presión y corriente con cada combinación de bombas, y se compararán con la curva.
      medicion: Se mide por unidad instalada y funcionando.
  planta_medidor:
    orden: 5618
    capitulo: equipos
    nombre: Medidor de caudal de la planta
    unidad: un
    rendimiento_dia: 1
    analisis: [[planta_medidor, 1], [gasfiter, 1], [electricista, 0.5]]
    clausula:
      alcance: Comprende el medidor, sus reducciones y su señal al tablero.
      materiales: Medidor electromagnético de paso total, sumergible, con totalizador y certificado de calibración.
      ejecucion: Quedará siempre lleno, con cinco diámetros de tubería recta antes y tres después.
      ensayos: Su lectura se contrastará con el descenso del nivel del pozo.
      medicion: Se mide por unidad instalada y transmitiendo.
  planta_estanque_ariete:
    orden: 5620
    capitulo: equipos
    nombre: Estanque contra el golpe de ariete
    unidad: un
    rendimiento_dia: 0.3
    analisis: [[planta_estanque_ariete, 1], [gasfiter, 3], [ayudante, 3], [camion_pluma, 4]]
    clausula:
      alcance: >-
        Comprende el estanque, su compresor, su conexión y el estudio de transientes. El volumen del ítem es una
        estimación, que ese estudio confirmará antes de la compra.
      materiales: Recipiente de acero certificado para presión, revestido, con visor, control de nivel y válvula de seguridad.
      ejecucion: Se anclará para sismo y se conectará al múltiple aguas abajo de las válvulas de retención.
      ensayos: Se cortará la energía con todas las bombas de servicio en marcha, y se registrará la presión.
      medicion: Se mide por unidad instalada y probada.
  planta_rejas:
    orden: 5622
    capitulo: equipos
    nombre: Rejas y compuertas
    unidad: gl
    rendimiento_dia: 0.5
    analisis: [[planta_rejas, 1], [maestro, 2], [ayudante, 2]]
    clausula:
      alcance: Comprende las rejas del canal principal y del de desvío, sus compuertas y el canastillo de residuos.
      materiales: Acero inoxidable, con {{ criterio("planta_rejas_mm") }} mm libres entre barras.
      ejecucion: Irán en guías empotradas, de modo que un canal pueda limpiarse con el otro en servicio.
      ensayos: Se comprobará el cierre de cada compuerta con agua.
      medicion: Se paga como suma global, una vez recibidas.
  planta_olores:
    orden: 5624
    capitulo: equipos
    nombre: Sistema de control de olores
    unidad: un
    rendimiento_dia: 0.3
    analisis: [[planta_olores, 1], [maestro, 3], [electricista, 1]]
    clausula:
      alcance: Comprende la extracción y el tratamiento del aire del pozo y de las cámaras de llegada.
      materiales: Filtro de carbón activado, ventilador y ductos resistentes a la corrosión, para el caudal del ítem.
      ejecucion: Los recintos quedarán en depresión, y los ductos, con pendiente para evacuar el condensado.
      ensayos: >-
        Se medirá el caudal de aire y se acreditará una remoción de al menos {{ criterio("planta_remocion_h2s_pct") }} %
        del ácido sulfhídrico, {{ criterio("planta_remocion_nh3_pct") }} % del amoníaco y
        {{ criterio("planta_remocion_dms_pct") }} % del sulfuro de dimetilo.
      medicion: Se mide por unidad instalada y funcionando.
  planta_escotillas:
    orden: 5626
    capitulo: equipos
    nombre: Escotilla de acceso
    unidad: un
    rendimiento_dia: 2
    analisis: [[planta_escotilla, 1], [maestro, 0.5], [ayudante, 0.5]]
    clausula:
      alcance: Comprende la escotilla y la escala de cada recinto enterrado de la planta.
      materiales: Tapa hermética con candado y rejilla contra caídas, de material resistente a la corrosión.
      ejecucion: Su abertura permitirá retirar el equipo más grande del recinto.
      ensayos: Se comprobarán el sello y la traba en posición abierta.
      medicion: Se mide por unidad instalada.
  planta_generador:
    orden: 5628
    capitulo: electrico
    nombre: Grupo generador
    unidad: un
    rendimiento_dia: 0.3
    analisis: [[planta_generador, 1], [electricista, 4], [ayudante, 4], [camion_pluma, 4]]
    clausula:
      alcance: Comprende el grupo, su gabinete insonorizado, su escape y el tablero de transferencia automática.
      materiales: >-
        Grupo diésel de la potencia del ítem en el lugar de la obra.{% if pumps is defined and "combustible_l" in pumps.valores %} Su estanque tendrá al menos
        {{ pumps.valores.combustible_l | n(0) }} L, para {{ pumps.valores.autonomia_h | n }} horas.{% endif %}
      ejecucion: Irá sobre amortiguadores, con pretil para derrames y con las ventilaciones que pida el fabricante.
      ensayos: Al cortar la red deberá partir solo y tomar, una tras otra, todas las bombas de servicio.
      medicion: Se mide por unidad instalada y probada con carga.
  planta_tablero:
    orden: 5630
    capitulo: electrico
    nombre: Tablero de fuerza, control y telemetría
    unidad: un
    rendimiento_dia: 0.15
    analisis: [[planta_tablero, 1], [electricista, 7, 0, 0.2], [ayudante, 7, 0, 0.2]]
    clausula:
      alcance: Comprende el tablero, los sensores de nivel, las canalizaciones y la puesta a tierra, según el proyecto eléctrico.
      materiales: Gabinete para ambiente húmedo, con protecciones por bomba, controlador, alarma y transmisión remota.
      ejecucion: >-
        Tendrá mando manual y automático. Las bombas partirán en los niveles de la memoria, se alternarán en cada ciclo,
        y la de reserva reemplazará sola a la que falle.
      ensayos: Se simularán cada nivel, cada falla y la alarma de nivel alto.
      medicion: Se mide por unidad instalada, probada y declarada ante la autoridad eléctrica.
  planta_variador:
    orden: 5632
    capitulo: electrico
    nombre: Variador de frecuencia
    unidad: un
    rendimiento_dia: 2
    analisis: [[planta_variador, 1], [electricista, 0.5]]
    clausula:
      alcance: Comprende un variador por bomba y su programación.
      materiales: Variador para la corriente nominal del motor, con filtro de armónicas.
      ejecucion: >-
        {% set tope = sub.bombas.velocidad_pct if sub.bombas.curva else 100 %}{% if tope != 100 %}El giro máximo se limitará al
        {{ tope | n }} % del de la curva del fabricante usada en la memoria, también en mando manual: con él se
        verificaron el motor, las tuberías y la descarga. Los giros mínimos se refieren a esa misma curva.
        {% endif %}Se programarán rampas de partida y parada y un ciclo diario
        {{ "a plena velocidad" if tope == 100 else "a ese giro máximo" }}, que arrastre los sedimentos de
        la impulsión. Con el agua en el nivel de parada, el caudal total no bajará de
        {% for a in pumps.valores.ajustes_variador %}{{ a.q_min_l_s | n(2) }} L/s con {{ a.bombas | contar("bomba") }}
        {%- if a.giro_min_pct %} (giro mínimo del {{ (a.giro_min_pct * tope / 100) | n(0 if tope == 100 else 1) }} %){% endif %}{{ "." if loop.last else ";" }}
        {% endfor %}El giro mínimo se ajustará con el medidor en la puesta en marcha. Si el caudal que se requiere es
        menor, las bombas marcharán a ese giro en forma intermitente, entre sus niveles de partida y de parada.
      ensayos: Se registrarán el caudal y la corriente en todo el rango de velocidades.
      medicion: Se mide por unidad instalada y programada.
  planta_desinfeccion:
    orden: 5634
    capitulo: especiales
    nombre: Desinfección del pozo de aspiración
    unidad: m³
    decimales: 1
    rendimiento_dia: 100
    analisis: [[agua, 1], [hipoclorito, 0.02], [ayudante, 0.01]]
    clausula:
      alcance: Comprende el lavado y la desinfección del pozo, con sus bombas y su múltiple ya montados.
      ejecucion: >-
        Todo lo que toque el agua permanecerá {{ criterio("desinfeccion_horas") }} horas en una solución de
        {{ criterio("desinfeccion_cloro_mg_l") }} mg/L de cloro, que se neutralizará antes de botarla.
      ensayos: No entrará en servicio sin una muestra bacteriológica conforme.
      medicion: Se mide en metros cúbicos de volumen interior del pozo.

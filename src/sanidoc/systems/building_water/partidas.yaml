recursos:
  artefacto:
    descripcion: Artefacto con su grifería
    unidad: un
    por_variante: true
    precio: 100000
    por_clase: {inodoro: 95000, bano_lluvia: 120000, bano_tina: 190000, lavatorio: 70000, bidet: 90000,
      urinario: 110000, lavaplatos: 105000, lavadero: 75000, lavacopas: 105000, bebedero: 130000,
      salivera_de_dentista: 150000, llave_de_riego_13_mm: 9000, llave_de_riego_19_mm: 13000,
      red_humeda: 240000, ducha: 120000, tina: 190000, lavamanos: 70000, lavanderia: 75000, lavadora: 12000,
      lavavajillas: 12000, grifo_de_riego: 9000, grifo_de_riego_adicional: 9000, inodoro_con_valvula: 230000,
      inodoro_con_valvula_automatica: 230000, urinario_con_valvula_automatica: 190000}
  conexion_artefacto: {descripcion: "Llave de paso, flexible y sellos", unidad: un, precio: 9500}
  bomba_centrifuga: {descripcion: Electrobomba centrífuga, unidad: un, por_variante: true, precio: 230000, exponente: 0.8}
  bomba_sumergible_domiciliaria: {descripcion: Electrobomba sumergible de pozo, unidad: un, por_variante: true, precio: 480000, exponente: 0.7}
  accesorios_bomba_pozo: {descripcion: "Cable, cuerda de seguridad, sondas de nivel y tapa del pozo", unidad: gl, precio: 190000}
  control_presion_domiciliario: {descripcion: Controlador de presión y de flujo, unidad: un, precio: 65000}
  llave_de_paso_domiciliaria: {descripcion: Llave de paso, unidad: un, por_variante: true, precio: 8500, tamano_base: 20, exponente: 1.7}
  retencion_domiciliaria: {descripcion: Válvula de retención, unidad: un, por_variante: true, precio: 9500, tamano_base: 20, exponente: 1.7}
  valvulas_bomba: {descripcion: "Válvulas de corte y de retención, y uniones de la bomba", unidad: gl, precio: 55000}
  tablero_bombas: {descripcion: "Tablero de bombas, con protecciones y alternador", unidad: un, precio: 280000}
  hidroneumatico: {descripcion: Estanque hidroneumático de membrana, unidad: un, por_variante: true, precio: 45000, tamano_base: 24, exponente: 0.95}
  presostato: {descripcion: "Presostato, manómetro y válvula de seguridad", unidad: gl, precio: 38000}
  clorador: {descripcion: Dosificador de cloro en línea, unidad: un, precio: 140000}
  estanque_contacto: {descripcion: Estanque cerrado de contacto, unidad: un, por_variante: true, precio: 950000, tamano_base: 1000, exponente: 0.8}
  laboratorio_agua: {descripcion: Muestreo y análisis de laboratorio, unidad: un, precio: 260000}
partidas:
  tuberia_agua_domiciliaria:
    orden: 4000
    capitulo: tubos
    nombre: Tubería de agua fría
    unidad: m
    decimales: 2
    rendimiento_dia: 30
    tamano_base: 200
    analisis: [[tubo, 1, 3], [accesorios, 1], [gasfiter, 0.03, 0, 0.3], [ayudante, 0.03, 0, 0.3]]
    clausula:
      alcance: >-
        Comprende el suministro y la instalación de la red de agua fría, con sus codos, tees, reducciones, uniones y
        soportes, desde su origen hasta cada artefacto.
      materiales: >-
        Tubos y accesorios nuevos, certificados para agua potable, del material, diámetro y espesor de cada ítem. No
        se aceptará un diámetro interior menor que el de la memoria de cálculo.
      ejecucion: >-
        Los cortes se harán a escuadra y sin rebabas, y las uniones, con el procedimiento del fabricante. Los cambios
        de dirección se resolverán con accesorios, sin curvar el tubo con calor. La tubería a la vista irá sujeta con
        abrazaderas y protegida del sol y de las heladas. Los extremos quedarán tapados durante la obra.
      ensayos: Ningún tramo se cubrirá antes de aprobar la prueba de presión.
      medicion: Se mide en metros instalados, por el eje. El precio incluye accesorios, soportes y despuntes.
  llave_de_paso_domiciliaria:
    orden: 4002
    capitulo: tubos
    nombre: Llave de paso
    unidad: un
    rendimiento_dia: 10
    analisis: [[llave_de_paso_domiciliaria, 1], [gasfiter, 0.1]]
    clausula:
      alcance: >-
        Comprende las llaves que aíslan cada recinto, una para el agua fría y otra para la caliente, y las de corte de
        la red. Las del medidor, de los equipos y de cada artefacto se pagan con ellos.
      materiales: >-
        Llaves certificadas para agua potable, del diámetro de su tubería y de una clase no menor. Serán de paso total,
        salvo donde la memoria calcula con otro tipo.
      ejecucion: Quedarán a la entrada de lo que aíslan, a la vista o en un nicho accesible, y podrán desmontarse.
      ensayos: Cerrada cada llave, no debe salir agua por los artefactos que aísla.
      medicion: Se mide por unidad instalada y probada.
  retencion_domiciliaria:
    orden: 4004
    capitulo: tubos
    nombre: Válvula de retención interior
    unidad: un
    rendimiento_dia: 10
    analisis: [[retencion_domiciliaria, 1], [gasfiter, 0.1]]
    clausula:
      alcance: Comprende las válvulas de retención de la red. Las de las bombas se pagan con ellas.
      materiales: Válvulas certificadas para agua potable, del diámetro de su tubería y de una clase no menor.
      ejecucion: Quedarán accesibles, en la posición y el sentido que indique el fabricante.
      ensayos: Con la tubería de aguas arriba vacía, no deben dejar volver el agua.
      medicion: Se mide por unidad instalada y probada.
  prueba_agua_domiciliaria:
    orden: 4006
    capitulo: tubos
    nombre: Prueba de presión y desinfección
    unidad: m
    decimales: 2
    rendimiento_dia: 150
    analisis: [[agua, 0.01], [hipoclorito, 0.002], [gasfiter, 0.007], [bomba_prueba, 0.007]]
    clausula:
      alcance: Comprende la prueba hidrostática, el lavado y la desinfección de toda la red antes de su uso.
      materiales: Agua potable, hipoclorito, y una bomba de prueba con manómetro calibrado.
      ejecucion: >-
        La red se llenará lentamente, purgando el aire, con los artefactos y los equipos aislados. Aprobada la prueba,
        se llenará con agua con {{ criterio("desinfeccion_cloro_mg_l") }} mg/L de cloro durante
        {{ criterio("desinfeccion_horas") }} horas, y se enjuagará hasta recuperar el residual de servicio.
      ensayos: >-
        {% set clases = network.tablas.clases + (pumps.tablas.clases if pumps is defined else []) -%}
        {% set mayores = clases | selectattr("prueba_mca", "gt", network.valores.prueba_usual_mca) | list -%}
        Se probará por tramos de hasta {{ network.valores.prueba_desnivel_m | n }} m de desnivel. Se mantendrán
        {{ criterio("prueba_presion_mca") }} mca en el punto más alto de cada uno durante
        {{ criterio("prueba_duracion_min") }} minutos, sin descenso del manómetro ni filtraciones.
        {% if mayores %}Por su presión de trabajo, las siguientes tuberías se probarán a más, medido en su punto más bajo:
        {% for c in mayores %}{{ c.material }} DN {{ c.dn_mm | n }} ({{ c.tramo }}), a {{ c.prueba_mca | n(0) }} mca{{ "." if loop.last else ";" }}
        {% endfor %}{% endif %}Una unión que falle se rehará y la prueba se repetirá.
      medicion: Se mide en metros de tubería con acta de prueba aprobada.
  bomba_centrifuga:
    orden: 4008
    capitulo: equipos
    nombre: Bomba centrífuga
    unidad: un
    rendimiento_dia: 1
    analisis: [[bomba_centrifuga, 1], [valvulas_bomba, 1, 0, 0.4], [gasfiter, 0.8, 0, 0.3], [ayudante, 0.8, 0, 0.3]]
    clausula:
      alcance: Comprende el suministro y el montaje de cada bomba y de su reserva, si la lleva, con válvulas y uniones.
      materiales: >-
        Electrobombas aptas para agua potable, con protección térmica, iguales dentro de cada equipo.
        {% for e in pumps.tablas.equipos if not e.sumergible %}{% if pumps.tablas.equipos | length > 1 %}«{{ e.nombre }}»
        lleva {{ e.en_servicio + e.bombas_reserva }}, de {{ e.potencia_adoptada_hp | n }} HP. {% endif %}{% if "marca_y_modelo" in e %}Serán
        {{ e.marca_y_modelo }}, o equivalentes. {% endif %}Cada una entregará al menos
        {{ (e.caudal_l_min / e.en_servicio) | n(2) }} L/min a {{ e.altura_m | n(2) }} m de altura manométrica.
        {% if "altura_parada_m" in e %}Deberá alcanzar además {{ e.altura_parada_m | n(2) }} m,
        para detenerse por presión.{% endif %} A válvula cerrada no superará {{ (e.altura_cierre_m + e.holgura_cierre_m) | n(1) }} m.
        {% if "npsh_requerido_m" in e %}No requerirá más de {{ e.npsh_requerido_m | n(2) }} m de
        carga neta de succión.{% endif %} {% endfor %}El contratista presentará la curva del modelo antes de comprarlo.
      ejecucion: >-
        Irán ancladas a una base firme, en un recinto ventilado y con desagüe. Cada una tendrá válvulas de corte,
        válvula de retención y uniones desmontables, de modo que pueda retirarse sin interrumpir el servicio. Si
        aspira de un nivel más bajo, llevará válvula de pie.
      ensayos: >-
        Se medirán el caudal, la presión y la corriente de cada bomba, y se compararán con su curva. Si da más que el
        mayor caudal de la memoria, se regulará a él su válvula de descarga, que quedará sellada.
      medicion: Se mide por unidad instalada y funcionando.
  bomba_sumergible_domiciliaria:
    orden: 4010
    capitulo: equipos
    nombre: Bomba sumergible de pozo
    antes: bomba_centrifuga
    unidad: un
    rendimiento_dia: 1
    analisis: [[bomba_sumergible_domiciliaria, 1], [valvulas_bomba, 1, 0, 0.4], [accesorios_bomba_pozo, 1], [gasfiter, 1, 0, 0.3], [ayudante, 1, 0, 0.3]]
    clausula:
      alcance: >-
        Comprende la bomba del pozo y su reserva, si la lleva, con válvulas, cable, cuerda de seguridad y sondas de
        nivel. La columna se paga como tubería. No incluye la perforación ni la prueba de bombeo del pozo.
      materiales: >-
        {% set p = pumps.tablas.pozo[0] if pumps.tablas.pozo else pumps.tablas.equipos | selectattr("sumergible") | first -%}
        Electrobombas sumergibles inoxidables, aptas para agua potable y para el diámetro del pozo.
        {% if "marca_y_modelo" in p %}Serán {{ p.marca_y_modelo }}, o equivalentes. {% endif %}Cada una entregará
        al menos {{ (p.columna.qmp_l_min / p.get("en_servicio", 1)) | n(2) }} L/min a {{ p.altura_m | n(2) }} m de altura manométrica.
        {% if not pumps.tablas.pozo and "altura_parada_m" in p %}Deberá alcanzar además
        {{ p.altura_parada_m | n(2) }} m, para detenerse por
        presión.{% endif %} A válvula cerrada no superará {{ (p.altura_cierre_m + p.holgura_cierre_m) | n(1) }} m. El contratista presentará
        la curva del modelo antes de comprarlo.
      ejecucion: >-
        Se colgará a {{ (pumps.tablas.pozo[0] if pumps.tablas.pozo else pumps.tablas.equipos | selectattr("sumergible") | first).profundidad_m | n(2) }} m bajo
        la boca del pozo, sin tocar el fondo, con una válvula de retención a su salida. Las sondas la detendrán antes de
        que quede en seco. La reserva que no quepa en el pozo se entregará probada y embalada.
        {% for p in pumps.tablas.pozo if "fases" in p %}Su motor será {{ "trifásico" if p.fases == 3 else "monofásico" }}, de
        {{ p.tension_v | n }} V. El guardamotor se ajustará a la corriente de placa, que se estima en
        {{ p.corriente_nominal_a | n(1) }} A. La válvula de descarga quedará sellada donde no deje pasar más de
        {{ p.caudal_maximo_l_s | n(2) }} L/s.{% endfor %}
      ensayos: Se medirán el caudal, la presión, la corriente y el nivel del agua, y se compararán con la memoria.
      medicion: Se mide por unidad entregada y probada.
  control_presion_domiciliario:
    orden: 4012
    capitulo: electrico
    nombre: Controlador de presión de la bomba
    unidad: un
    rendimiento_dia: 2
    analisis: [[control_presion_domiciliario, 1], [electricista, 0.5]]
    clausula:
      alcance: Comprende el equipo que hace partir y detiene una bomba que no tiene hidroneumático, con su cableado.
      materiales: Controlador con sensores de presión y de flujo, y manómetro, apto para el caudal y la presión de la bomba.
      ejecucion: >-
        Se instalará a la salida de la bomba, antes del primer consumo. La hará partir cuando la presión baje de la de
        diseño, y la detendrá cuando cese el flujo.
      ensayos: La bomba debe partir al abrir el artefacto más alto, y detenerse al cerrarlos todos o si le falta agua.
      medicion: Se mide por unidad instalada y regulada.
  hidroneumatico:
    orden: 4014
    capitulo: equipos
    nombre: Estanque hidroneumático
    unidad: un
    rendimiento_dia: 2
    tamano_base: 24
    analisis: [[hidroneumatico, 1], [presostato, 1], [gasfiter, 0.5, 0, 0.3]]
    clausula:
      alcance: Comprende el estanque, el presostato, el manómetro y la válvula de seguridad.
      materiales: >-
        Estanque de membrana recambiable, apta para agua potable, con una presión de trabajo mayor que la de la bomba
        a válvula cerrada.
      ejecucion: >-
        {% for e in pumps.tablas.equipos if "ciclo_min" in e %}El {{ "control" if e.variable else "presostato" }}
        {% if pumps.tablas.equipos | length > 1 %}de «{{ e.nombre }}», con {{ e.volumen_hidroneumatico_adoptado_l | n }} L, {% endif %}se
        regulará para partir a {{ e.presion_partida_mca }} mca y parar a
        {{ e.presion_parada_mca }} mca. {% endfor %}La precarga de aire se ajustará con el estanque sin agua, algo por
        debajo de la presión de partida.
      ensayos: >-
        Se observarán varios ciclos completos. El tiempo entre partidas no bajará de
        {% for e in pumps.tablas.equipos if "ciclo_min" in e %}{{ e.ciclo_min }} min{% if pumps.tablas.equipos | length > 1 %}
        en «{{ e.nombre }}»{% endif %}{{ "." if loop.last else ", ni de " }}{% endfor %}
      medicion: Se mide por unidad instalada y regulada.
  clorador:
    orden: 4016
    capitulo: equipos
    nombre: Dosificador de cloro en línea
    unidad: un
    rendimiento_dia: 2
    analisis: [[clorador, 1], [hipoclorito, 1], [gasfiter, 0.5]]
    clausula:
      alcance: Comprende el dosificador, sus válvulas, su primera carga y un comparador de cloro libre.
      materiales: >-
        Equipo regulable para hipoclorito de calcio, de materiales resistentes al cloro, capaz de aplicar
        {{ pumps.valores.dosis_cloro_mg_l | n(2) }} mg/L a cualquier caudal de hasta
        {{ pumps.valores.caudal_cloracion_l_min | n(2) }} L/min.
      ejecucion: >-
        Se instalará donde indica la memoria, justo antes del estanque{{ "" if "contacto_en" in pumps.valores else " de contacto" }}, entre válvulas y en un lugar
        ventilado. Una de ellas será de regulación, y quedará sellada donde no deje pasar más de ese caudal, aunque la
        bomba o la fuente puedan darlo. El producto se guardará seco, cerrado y lejos de combustibles.
      ensayos: >-
        Se regulará hasta medir {{ pumps.valores.cloro_residual_mg_l | n(2) }} mg/L de cloro libre en el artefacto más
        alejado.
      medicion: Se mide por unidad instalada y regulada.
  estanque_contacto:
    orden: 4018
    capitulo: equipos
    nombre: Estanque de contacto
    unidad: un
    rendimiento_dia: 1
    tamano_base: 1000
    analisis: [[estanque_contacto, 1], [gasfiter, 1, 0, 0.4], [ayudante, 1, 0, 0.4]]
    clausula:
      alcance: >-
        Comprende el estanque que retiene el agua clorada {{ pumps.valores.contacto_min }} minutos antes del primer
        consumo, con su base y sus conexiones.
      materiales: Estanque cerrado y opaco, apto para agua potable y para la presión máxima de la línea en que se instala.
      ejecucion: >-
        La entrada y la salida irán en extremos opuestos, para que el agua recorra todo el volumen. Tendrá purga de
        aire, desagüe de fondo y una llave de muestreo a la salida.
      ensayos: Se probará y se desinfectará junto con la red.
      medicion: Se mide por unidad instalada y probada.
  artefacto:
    orden: 4020
    capitulo: equipos
    nombre: Artefacto sanitario
    unidad: un
    rendimiento_dia: 3
    analisis: [[artefacto, 1], [conexion_artefacto, 1], [gasfiter, 0.33], [ayudante, 0.33]]
    clausula:
      alcance: Comprende cada artefacto con su grifería, su llave de paso, su fijación y su conexión a la red.
      materiales: Artefactos y griferías nuevos, certificados y sin trizaduras. La inspección aprobará una muestra de cada tipo.
      ejecucion: >-
        Se montarán nivelados y firmes, con el encuentro contra el muro o el piso sellado. La boca de cada llave
        quedará sobre el nivel de rebalse, para que el agua usada no pueda volver a la red.
        {%- if demand is defined and demand.tablas.get("nudos", []) | selectattr("incendio") | list %} Cada boca de red húmeda
        irá en un gabinete señalizado de un espacio común, con su llave de cierre rápido, su manguera y su pitón.
        {%- if proyecto.pais == "chile" %} Según el artículo 53 a del RIDAA, será de 25 mm o más, quedará entre 0,9 y 1,5 m
        sobre el piso y tendrá un pitón de al menos 7 mm; su manguera alcanzará todos los puntos del piso.{% endif %} Se probará
        desplegando la manguera de la boca más desfavorable y midiendo allí la presión que exige la memoria.{% endif %}
      ensayos: Se hará funcionar cada artefacto, comprobando su caudal, su cierre y la ausencia de goteos.
      medicion: Se mide por unidad instalada y funcionando.
  analisis_agua:
    orden: 4022
    capitulo: especiales
    nombre: Análisis de calidad del agua
    unidad: un
    rendimiento_dia: 1
    analisis: [[laboratorio_agua, 1]]
    clausula:
      alcance: Comprende el muestreo y el análisis físico, químico y bacteriológico del agua tratada, antes de su consumo.
      ejecucion: >-
        Un laboratorio acreditado tomará la muestra en un artefacto, con la red ya enjuagada y la cloración en
        régimen.
      ensayos: Los resultados cumplirán los requisitos de {{ pumps.valores.fuente_calidad }}.
      medicion: Se mide por informe de laboratorio conforme.
  tablero_bombas:
    orden: 4024
    capitulo: electrico
    nombre: Tablero de fuerza y control de bombas
    unidad: un
    rendimiento_dia: 1
    analisis: [[tablero_bombas, 1], [electricista, 1.5, 0, 0.3]]
    clausula:
      alcance: Comprende el tablero de las bombas y el cableado hasta sus motores y sensores. No incluye el empalme eléctrico.
      materiales: >-
        Gabinete protegido contra el agua, con interruptor general, protección diferencial, un guardamotor por bomba,
        selector manual y automático y corte por falta de agua. Donde haya bomba de reserva, llevará un alternador.
      ejecucion: Lo montará un instalador eléctrico autorizado, con todas las masas conectadas a tierra.
      ensayos: >-
        Se probarán las protecciones y, donde haya bomba de reserva, la alternancia y su partida ante una falla
        simulada.
      medicion: Se mide por unidad instalada y probada.

# A town's tank. A fitting's size is its nominal diameter in mm.
recursos:
  ap_macromedidor: {descripcion: Medidor electromagnético, unidad: un, por_variante: true, precio: 2300000, tamano_base: 160, exponente: 0.9}
  ap_mortero_impermeable: {descripcion: Mortero impermeable apto para agua potable, unidad: kg, precio: 2600}
  ap_hidrolavadora: {descripcion: Hidrolavadora, unidad: día, tipo: equipo, precio: 22000}
  ap_accesos: {descripcion: "Escalas, escotilla, baranda y ventilaciones", unidad: gl, precio: 3800000}
  ap_control_nivel: {descripcion: "Sensor de nivel, interruptores, tablero y telemetría", unidad: gl, precio: 4200000}
partidas:
  ap_macromedidor:
    orden: 5022
    capitulo: equipos
    nombre: Macromedidor
    unidad: un
    rendimiento_dia: 1
    analisis: [[ap_macromedidor, 1], [maestro, 1], [electricista, 0.5]]
    clausula:
      alcance: Comprende el medidor del caudal de salida, su indicador y su cableado.
      materiales: Medidor electromagnético con totalizador, salida para telemetría y certificado de calibración.
      ejecucion: Irá en un tramo siempre lleno, con los largos rectos que pida su fabricante, y conectado a tierra.
      ensayos: Su lectura se contrastará con el descenso de nivel del estanque con la entrada cerrada.
      medicion: Se mide por unidad instalada y contrastada.
  ap_estanque_limpieza:
    orden: 5026
    capitulo: especiales
    nombre: Limpieza y reparación del estanque existente
    unidad: m²
    decimales: 1
    rendimiento_dia: 60
    analisis: [[ap_hidrolavadora, 0.017], [agua, 0.05], [ap_mortero_impermeable, 0.5], [maestro, 0.017], [jornal, 0.05]]
    clausula:
      alcance: Comprende el vaciado, el retiro de sedimentos, el lavado a presión y el sello de fisuras de muros y fondo.
      ejecucion: >-
        Se trabajará con ventilación forzada y un vigía en el acceso. Toda armadura a la vista o fisura pasante se
        informará a la inspección antes de cubrirla, para que la evalúe un ingeniero estructural.
      ensayos: La superficie quedará firme, sin partes huecas al golpe.
      medicion: Se mide en metros cuadrados de superficie interior tratada.
  ap_estanque_revestimiento:
    orden: 5028
    capitulo: especiales
    nombre: Impermeabilización interior del estanque
    unidad: m²
    decimales: 1
    rendimiento_dia: 50
    analisis: [[ap_mortero_impermeable, 4, 5], [maestro, 0.02], [ayudante, 0.04]]
    clausula:
      alcance: Comprende el revestimiento del fondo y de los muros en toda su altura, y el sello de juntas y pasamuros.
      materiales: Mortero cementicio flexible, certificado para el contacto con agua potable.
      ejecucion: Se aplicará en dos manos cruzadas sobre hormigón limpio y húmedo, con media caña en los encuentros, y se curará.
      ensayos: Se recibe con la prueba de estanqueidad.
      medicion: Se mide en metros cuadrados revestidos.
  ap_estanque_accesos:
    orden: 5030
    capitulo: especiales
    nombre: Accesos y ventilación del estanque
    unidad: gl
    rendimiento_dia: 0.2
    analisis: [[ap_accesos, 1], [maestro, 5], [ayudante, 5]]
    clausula:
      alcance: Comprende las escalas, la escotilla, la baranda de la cubierta y las ventilaciones.
      materiales: Acero inoxidable en el interior y galvanizado en el exterior; malla contra insectos en toda abertura.
      ejecucion: La escotilla tendrá candado y un brocal que impida la entrada de lluvia. Ningún anclaje atravesará el muro.
      ensayos: Se revisarán los anclajes, y con la escotilla cerrada no entrará luz.
      medicion: Se paga en forma global, una vez recibido.
  ap_estanque_prueba:
    orden: 5032
    capitulo: especiales
    nombre: Prueba de estanqueidad y desinfección del estanque
    unidad: m³
    rendimiento_dia: 200
    analisis: [[agua, 1], [hipoclorito, 0.02], [ayudante, 0.005]]
    clausula:
      alcance: Comprende el llenado de prueba, la desinfección y el agua que ambos consumen.
      ejecucion: >-
        Se llenará por etapas, antes de rellenar contra los muros nuevos. Aprobada la prueba, las superficies se
        desinfectarán con una solución de {{ criterio("desinfeccion_cloro_mg_l") }} mg/L de cloro.
      ensayos: >-
        Saturado el hormigón, permanecerá lleno {{ criterio("ap_estanqueidad_dias") }} días, sin humedades exteriores ni
        más descenso que el de la evaporación. Entrará en servicio con una muestra bacteriológica conforme.
      medicion: Se mide en metros cúbicos de volumen útil probado.
  ap_estanque_control:
    orden: 5034
    capitulo: electrico
    nombre: Control de nivel y telemetría del estanque
    unidad: gl
    rendimiento_dia: 0.25
    analisis: [[ap_control_nivel, 1], [electricista, 4], [ayudante, 4]]
    clausula:
      alcance: Comprende la medición continua del nivel, las alarmas, el tablero y el enlace con la central. No incluye el empalme.
      materiales: Sensor apto para agua potable, interruptores independientes de nivel alto y bajo, y respaldo por batería.
      ejecucion: >-
        La alarma de nivel bajo se fijará sobre el volumen de incendio o de reserva, y la de nivel alto, bajo el rebalse.
        {% if tanks is defined and sub.estanque is defined %}{% set horas = sub.estanque.horas_alimentacion %}El control admitirá la
        alimentación durante {{ horas | contar("hora") }} al día{% if horas < 24 %}, desde las
        {{ sub.estanque.hora_inicio }}:00{% endif %}, y la cortará con el estanque lleno. En la puesta en marcha se
        comprobará que la entrada puede recibir al menos {{ tanks.valores.q_entrada_l_s | n(2) }} L/s, que reponen el
        día máximo en ese horario.{% endif %}
      ensayos: Se provocará cada alarma y se confirmará su llegada a la central.
      medicion: Se paga en forma global, una vez en servicio.

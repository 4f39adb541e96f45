recursos:
  # An excavation's size is the depth of its band's bottom, and its class is the soil.
  maquina_excavacion:
    descripcion: Excavación a máquina
    unidad: m³
    tipo: equipo
    por_variante: true
    por_clase: {blando: 2300, semiduro: 3200, duro: 5200, roca: 32000}
    tamano_base: 2
    exponente: 0.5
  suelo_emprestito: {descripcion: "Suelo de empréstito, puesto en obra", unidad: m³, precio: 11000}
  paneles: {descripcion: Paneles y puntales de entibación, unidad: m², tipo: equipo, precio: 3500}
partidas:
  excavacion_zanja:
    orden: 2000
    capitulo: tierras
    nombre: Excavación en zanja
    unidad: m³
    decimales: 2
    rendimiento_dia: 60
    tamano_base: 2
    analisis: [[maquina_excavacion, 1], [jornal, 0.06, 0, 0.5]]
    clausula:
      alcance: >-
        Comprende abrir la zanja de las tuberías enterradas hasta el sello de la cama de apoyo, perfilar su fondo y
        acopiar el material.
      ejecucion: >-
        El ancho del fondo será el diámetro exterior del tubo más {{ criterio("zanja_sobreancho_m") | n(2) }} m. El
        último tramo de la excavación se hará a mano para no remover el sello, y toda sobreexcavación se rellenará
        con material compactado, a cargo del contratista. El acopio quedará apartado del borde, y la zanja abierta se
        mantendrá cercada y señalizada.
      ensayos: La inspección recibirá el sello, su cota y su ancho antes de que se coloque la cama.
      medicion: >-
        Se mide en metros cúbicos de la sección teórica, sin esponjamiento, por clase de suelo y por franjas
        horizontales de {{ criterio("excavacion_franja_m") }} m de altura.
  excavacion_estructura:
    orden: 2002
    capitulo: tierras
    nombre: Excavación para estructuras
    unidad: m³
    decimales: 2
    rendimiento_dia: 70
    tamano_base: 2
    analisis: [[maquina_excavacion, 1], [jornal, 0.08, 0, 0.5]]
    clausula:
      alcance: Comprende la excavación de cámaras, estanques y pozos hasta el sello de fundación.
      ejecucion: >-
        Se dejará alrededor de los muros el espacio necesario para moldear y compactar. El sello quedará horizontal,
        sin material suelto ni agua, y se cubrirá con el emplantillado el mismo día de su recepción.
      ensayos: >-
        La inspección recibirá cada sello. Si el suelo difiere del previsto, se detendrá el trabajo y se consultará
        al proyectista.
      medicion: Se mide en metros cúbicos de la sección teórica, por clase de suelo y franja de profundidad.
  entibacion:
    orden: 2004
    capitulo: tierras
    nombre: Entibación
    unidad: m²
    decimales: 1
    rendimiento_dia: 120
    analisis: [[paneles, 1], [maestro, 0.01], [jornal, 0.03]]
    clausula:
      alcance: >-
        Comprende sostener las paredes de toda excavación de más de {{ criterio("entibacion_desde_m") }} m de
        profundidad, y las de menor profundidad cuando el suelo lo exija.
      materiales: Cajones o paneles con puntales regulables, dimensionados por el contratista para el empuje del suelo.
      ejecucion: >-
        La entibación avanzará junto con la excavación, y nadie trabajará en un sector sin proteger. Se retirará por
        etapas, a medida que sube el relleno, compactando el espacio que deja.
      ensayos: Se revisarán los puntales al comenzar cada jornada y después de lluvias o sismos.
      medicion: Se mide en metros cuadrados de pared, en toda la altura de los sectores entibados.
  agotamiento:
    orden: 2006
    capitulo: tierras
    nombre: Agotamiento de napa en zanja
    unidad: m
    decimales: 1
    rendimiento_dia: 60
    analisis: [[motobomba, 0.1], [jornal, 0.05], [grava, 0.05]]
    clausula: &agotamiento
      alcance: Comprende mantener seco el fondo de la excavación mientras se construye y se rellena bajo la napa.
      ejecucion: >-
        El bombeo se hará desde pozos o punteras fuera del área de apoyo, con filtros que impidan el arrastre de
        finos. Se mantendrá hasta que el peso del relleno evite la flotación. El agua se conducirá a un punto
        autorizado, sin descargarla en las tuberías nuevas.
      ensayos: Se controlará a diario el nivel del agua y que la descarga salga sin arena.
      medicion: Se mide en metros de zanja cuyo sello queda bajo la napa.
  agotamiento_estructura:
    orden: 2008
    capitulo: tierras
    nombre: Agotamiento de napa en estructuras
    unidad: m³
    decimales: 1
    rendimiento_dia: 60
    analisis: [[motobomba, 0.2], [jornal, 0.08]]
    clausula:
      <<: *agotamiento
      medicion: Se mide en metros cúbicos de excavación bajo la napa.
  cama_arena:
    orden: 2010
    capitulo: tierras
    nombre: Cama de arena
    unidad: m³
    decimales: 2
    rendimiento_dia: 12
    analisis: [[arena, 1, 15], [jornal, 0.2]]
    clausula:
      alcance: Comprende el apoyo de la tubería, de {{ criterio("zanja_cama_m") | n(2) }} m de espesor en todo el ancho de la zanja.
      materiales: Arena limpia, sin piedras, terrones ni materia orgánica.
      ejecucion: >-
        Se extenderá húmeda, se compactará y se nivelará con la pendiente del tubo. Bajo las uniones se abrirán
        nichos, para que el tubo apoye en todo su largo.
      ensayos: Se comprobarán su espesor y su cota antes de bajar la tubería.
      medicion: Se mide en metros cúbicos compactados de la sección teórica.
  relleno_seleccionado:
    orden: 2012
    capitulo: tierras
    nombre: Relleno seleccionado
    unidad: m³
    decimales: 2
    rendimiento_dia: 30
    analisis: [[agua, 0.08], [jornal, 0.16], [compactador, 0.03]]
    clausula:
      alcance: >-
        Comprende el relleno de los costados del tubo y de los {{ criterio("zanja_relleno_sobre_clave_m") | n(2) }} m
        sobre su clave.
      materiales: >-
        Suelo de la propia excavación, o de empréstito donde se excava en roca, harneado, sin piedras que puedan marcar
        el tubo ni restos vegetales.
      ejecucion: >-
        Se colocará en capas delgadas, a la vez por ambos costados, y se apisonará a mano sin desplazar la tubería.
        Las uniones quedarán a la vista hasta aprobar la prueba.
      ensayos: >-
        Alcanzará el {{ criterio("compactacion_lateral_pct") }} % de la densidad máxima del ensayo Proctor modificado.
      medicion: Se mide en metros cúbicos compactados de la sección teórica, descontado el tubo.
  relleno_comun:
    orden: 2014
    capitulo: tierras
    nombre: Relleno compactado
    unidad: m³
    decimales: 2
    rendimiento_dia: 70
    analisis: [[agua, 0.08], [jornal, 0.06], [compactador, 0.03], [retroexcavadora, 0.02]]
    clausula:
      alcance: Comprende el resto del relleno de las excavaciones, hasta el nivel del terreno.
      materiales: Suelo de la propia excavación, o de empréstito donde se excava en roca, sin escombros, bolones ni materia orgánica.
      ejecucion: >-
        Se extenderá en capas horizontales de hasta {{ criterio("relleno_capa_m") | n(2) }} m, humedecidas y
        compactadas con equipo mecánico. No se rellenará contra un muro antes de que su hormigón tenga resistencia.
      ensayos: >-
        Alcanzará el {{ criterio("compactacion_superior_pct") }} % de la densidad máxima del ensayo Proctor modificado,
        en los puntos que elija la inspección.
      medicion: Se mide en metros cúbicos compactados de la sección teórica.
  material_emprestito:
    orden: 2016
    capitulo: tierras
    nombre: Material de empréstito para rellenos
    unidad: m³
    decimales: 2
    rendimiento_dia: 150
    analisis: [[suelo_emprestito, 1, 25]]
    clausula:
      alcance: >-
        Comprende comprar y traer el suelo con que se rellenan las excavaciones en roca. Su colocación se paga en la
        partida de cada relleno.
      materiales: Suelo granular de un pozo autorizado, sin piedras que puedan marcar el tubo ni materia orgánica.
      ejecucion: Se acopiará aparte de la roca excavada, que no podrá usarse como relleno.
      ensayos: Se entregarán la granulometría y el ensayo Proctor modificado de cada procedencia, antes de usarla.
      medicion: Se mide en metros cúbicos compactados de la sección teórica.
  roca_conexiones:
    orden: 2018
    capitulo: tierras
    nombre: Excavación en roca para conexiones domiciliarias
    unidad: m³
    decimales: 2
    rendimiento_dia: 60
    tamano_base: 2
    analisis: [[maquina_excavacion, 1]]
    clausula:
      alcance: Comprende romper la roca en la zanja de cada conexión, cuya partida solo incluye excavar en suelo.
      ejecucion: Se romperá con martillo, sin dañar las redes ni los cierros vecinos, y sin dejar puntas bajo la tubería.
      ensayos: La inspección comprobará la roca y recibirá el sello de cada zanja.
      medicion: Se mide en metros cúbicos de la sección teórica, con el largo real de cada conexión.
  retiro_excedentes:
    orden: 2020
    capitulo: tierras
    nombre: Retiro de excedentes
    unidad: m³
    decimales: 2
    rendimiento_dia: 60
    analisis: [[camion, 0.15], [retroexcavadora, 0.03], [jornal, 0.02]]
    clausula:
      alcance: Comprende cargar el material sobrante, transportarlo y depositarlo en un botadero autorizado.
      ejecucion: Se retirará a medida que avanza el relleno, en camiones con la carga cubierta.
      ensayos: El contratista entregará los comprobantes de recepción del botadero.
      medicion: >-
        Se mide en metros cúbicos, como el {{ criterio("excedente_excavacion_pct") }} % del volumen excavado más el
        {{ criterio("excedente_desplazado_pct") }} % del que desplazan las obras.
        {%- if cubicaciones is defined and cubicaciones.tablas.partidas | selectattr("partida", "eq", "excavacion_equipo") | list %}
        Del foso de un equipo comprado se mide todo su volumen, sin esponjamiento.{% endif %}
        {%- if cubicaciones is defined and cubicaciones.tablas.partidas | selectattr("partida", "eq", "material_emprestito") | list %}
        La roca se retira toda, y se mide con un {{ criterio("roca_esponjamiento_pct") }} % de esponjamiento.{% endif %}

recursos:
  tee_fosa: {descripcion: Tee de entrada o de salida con su bajada, unidad: un, precio: 14000}
  tabique_desgrasador: {descripcion: Tabique de la cámara de grasas, unidad: gl, precio: 70000}
  planta_compacta: {descripcion: Planta compacta de aguas servidas, unidad: un, por_variante: true, precio: 1900000, tamano_base: 1000, exponente: 0.7}
  bolones: {descripcion: Bolones, unidad: m³, precio: 24000}
  lamina_dren: {descripcion: "Polietileno de 0,2 mm", unidad: m², precio: 900}
  cubierta_pozo_absorbente: {descripcion: Brocal y losa de hormigón armado, unidad: un, por_variante: true, precio: 390000, tamano_base: 2, exponente: 1.8}
partidas:
  excavacion_pozo_absorbente:
    orden: 4500
    capitulo: tierras
    nombre: Excavación de pozo absorbente
    unidad: m³
    decimales: 2
    rendimiento_dia: 2.5
    analisis: [[jornal, 0.8], [maestro, 0.1]]
    clausula:
      alcance: Comprende la excavación del pozo hasta su fondo y el acopio del material.
      ejecucion: >-
        Se excavará con protección contra derrumbes, ventilación y una persona siempre en la superficie. Las paredes no
        se alisarán ni se revestirán. Si aparece agua o un suelo distinto del ensayado, se avisará al proyectista.
      ensayos: La inspección medirá el diámetro y la profundidad antes del relleno.
      medicion: Se mide en metros cúbicos, según las dimensiones del proyecto.
  excavacion_dren:
    orden: 4502
    capitulo: tierras
    nombre: Excavación de zanjas de infiltración
    unidad: m³
    decimales: 2
    rendimiento_dia: 30
    analisis: [[retroexcavadora, 0.12], [jornal, 0.08]]
    clausula:
      alcance: Comprende las zanjas de los drenes y el acopio del material.
      ejecucion: >-
        Se excavarán con el suelo seco, siguiendo las curvas de nivel. No se pisará ni se compactará el fondo, y se
        rastrillará toda superficie que la máquina haya alisado.
      ensayos: Se nivelará el fondo de cada línea y se comprobará que no aflora agua.
      medicion: Se mide en metros cúbicos, según las dimensiones del proyecto.
  relleno_ripio_dren:
    orden: 4504
    capitulo: tierras
    nombre: Ripio de los drenes
    unidad: m³
    decimales: 2
    rendimiento_dia: 10
    analisis: [[grava, 1, 10], [lamina_dren, 2, 15], [jornal, 0.2]]
    clausula:
      alcance: Comprende la capa de ripio que envuelve el tubo y la lámina que la cubre.
      materiales: Ripio lavado, de 25 a 63 mm, sin finos; polietileno de al menos 0,2 mm.
      ejecucion: Se colocará la mitad de la capa, luego el tubo y después el resto. La lámina irá solo encima, traslapada.
      ensayos: Se rechazará el ripio que contenga tierra o arena.
      medicion: Se mide en metros cúbicos de zanja rellena. El precio incluye la lámina.
  relleno_dren:
    orden: 4506
    capitulo: tierras
    nombre: Relleno sobre los drenes
    unidad: m³
    decimales: 2
    rendimiento_dia: 12
    analisis: [[jornal, 0.16]]
    clausula:
      alcance: Comprende el relleno entre la lámina y el terreno.
      materiales: Suelo de la excavación, sin piedras que puedan romper la lámina.
      ejecucion: No se compactará con máquina. Quedará algo abombado, para que la lluvia no se empoce, y cerrado a los vehículos.
      ensayos: Antes de rellenar se revisará que la lámina esté entera y traslapada.
      medicion: Se mide en metros cúbicos, según las dimensiones del proyecto.
  relleno_bolones:
    orden: 4508
    capitulo: tierras
    nombre: Relleno de bolones
    unidad: m³
    decimales: 2
    rendimiento_dia: 6
    analisis: [[bolones, 1, 5], [jornal, 0.35]]
    clausula:
      alcance: Comprende la piedra que sostiene las paredes del pozo y reparte el efluente.
      materiales: Bolones sanos y limpios, de al menos 0,20 m.
      ejecucion: Se acomodarán sin mortero y sin golpear las paredes, hasta la altura del proyecto.
      ensayos: Se rechazará la piedra con tierra adherida, y se medirá la altura del relleno antes de cubrir el pozo.
      medicion: Se mide en metros cúbicos de pozo relleno.
  cubierta_pozo_absorbente:
    orden: 4510
    capitulo: hormigon
    nombre: Brocal y cubierta de pozo absorbente
    unidad: un
    rendimiento_dia: 0.5
    analisis: [[cubierta_pozo_absorbente, 1], [tapa_camara_domiciliaria, 1], [maestro, 2], [ayudante, 2]]
    clausula:
      alcance: Comprende el brocal, la losa, su tapa de inspección y la ventilación del pozo.
      materiales: Losa de hormigón armado de 0,20 m; tapa de 0,60 × 0,60 m; ventilación de 100 mm con malla contra insectos.
      ejecucion: El brocal apoyará en suelo firme, fuera del borde de la excavación. La ventilación sobrepasará los techos vecinos.
      ensayos: Se revisarán la armadura antes de hormigonar, el cierre de la tapa y la malla de la ventilación.
      medicion: Se mide por unidad terminada.
  camara_distribucion:
    orden: 4514
    capitulo: hormigon
    nombre: Terminación de la cámara de distribución
    unidad: un
    rendimiento_dia: 1
    analisis: [[tapa_camara_domiciliaria, 1], [mortero_impermeable, 0.04], [maestro, 0.6], [ayudante, 0.6]]
    clausula:
      alcance: Comprende el estuco, las salidas y la tapa de la cámara que reparte el efluente.
      ejecucion: No llevará banqueta. Todas sus salidas quedarán exactamente a la misma cota.
      ensayos: Al verter agua, debe salir a la vez por todas ellas.
      medicion: Se mide por unidad terminada.
  tuberia_dren:
    orden: 4522
    capitulo: tubos
    nombre: Tubería ranurada de drenes
    unidad: m
    decimales: 2
    rendimiento_dia: 50
    analisis: [[tubo, 1, 3], [gasfiter, 0.03], [ayudante, 0.03]]
    clausula:
      alcance: Comprende el tubo que reparte el efluente a lo largo de cada zanja.
      materiales: Tubo ranurado de fábrica, del diámetro del ítem, con tapa en su extremo.
      ejecucion: Irá a media altura del ripio, con las ranuras hacia abajo y con pendiente uniforme.
      ensayos: Se nivelará antes de cubrirlo.
      medicion: Se mide en metros instalados.
  piezas_desgrasador:
    orden: 4538
    capitulo: tubos
    nombre: Tabique, tees y tapas de la cámara de grasas
    unidad: un
    rendimiento_dia: 1
    analisis: [[tabique_desgrasador, 1], [tee_fosa, 2], [tapa_camara_domiciliaria, 2], [maestro, 1], [ayudante, 1]]
    clausula:
      alcance: >-
        Comprende el tabique que retiene la grasa, la entrada, la salida y dos tapas herméticas con sus cuellos. En una
        cámara corta, una sola tapa puede cubrir ambos extremos.
      ejecucion: >-
        El agua pasará bajo el tabique y saldrá por una tee sumergida. Solo recibirá los artefactos con grasas, nunca un
        inodoro.
      ensayos: Se entregará llena de agua limpia, con la instrucción de retirar la grasa con la frecuencia de la memoria.
      medicion: Se mide por cámara equipada.
  piezas_fosa:
    orden: 4540
    capitulo: tubos
    nombre: Tees y tapa de la fosa séptica
    unidad: un
    rendimiento_dia: 1
    analisis: [[tee_fosa, 2], [tapa_camara_domiciliaria, 1], [maestro, 1], [ayudante, 1]]
    clausula:
      alcance: Comprende las tees de entrada y de salida, y la tapa hermética con su cuello.
      ejecucion: >-
        Irán en extremos opuestos, sumergidas bajo la costra y lejos del lodo, y abiertas por arriba para ventilar y
        limpiar. La tapa, de al menos 0,60 m, quedará sobre la entrada y a nivel del terreno.
      ensayos: Se entregará llena de agua, con la instrucción de retirar los lodos con la frecuencia de la memoria.
      medicion: Se mide por fosa equipada.
  planta_compacta:
    orden: 4542
    capitulo: equipos
    nombre: Planta compacta de tratamiento
    unidad: un
    rendimiento_dia: 0.3
    tamano_base: 1000
    analisis: [[planta_compacta, 1], [retroexcavadora, 4, 0, 0.7], [arena, 1, 0, 0.7], [gasfiter, 2, 0, 0.4], [electricista, 1]]
    clausula:
      alcance: >-
        Comprende la planta, su excavación, su base, su relleno, su tablero y su puesta en marcha. No incluye el empalme
        eléctrico.
      materiales: >-
        Planta con aireación, decantación y desinfección, garantizada por su fabricante para el caudal diario del ítem y
        para la calidad de efluente de la memoria. Si esta calcula su proceso, tendrá al menos sus volúmenes y su aire.
      ejecucion: Se instalará según su manual, nivelada y anclada contra la flotación, con las tapas accesibles a un camión.
      ensayos: Una vez en régimen, un laboratorio analizará su efluente.
      medicion: Se mide por unidad funcionando, con su manual de operación.

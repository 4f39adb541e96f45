recursos:
  nicho_remarcador: {descripcion: "Llaves de paso, uniones y soporte del remarcador", unidad: gl, precio: 32000}
  filtro_medidor: {descripcion: Filtro de rejilla con bridas, unidad: un, por_variante: true, precio: 120000, tamano_base: 50, exponente: 1.5}
  calefon_de_capacidad: {descripcion: "Calefón, con su ducto y sus llaves", unidad: un, por_variante: true, precio: 260000, tamano_base: 10, exponente: 0.9}
  entrada_red_seca: {descripcion: "Unión Storz de 75 mm, con tapa y válvula de retención", unidad: un, precio: 240000}
  salida_red_seca: {descripcion: "Unión Storz de 52 mm, con tapa y llave", unidad: un, precio: 130000}
  valvulas_red_seca: {descripcion: Ventosa y llave de purga, unidad: gl, precio: 150000}
partidas:
  remarcador:
    orden: 4170
    capitulo: tubos
    nombre: Remarcador
    unidad: un
    rendimiento_dia: 6
    analisis: [[medidor_domiciliario, 1], [nicho_remarcador, 1], [gasfiter, 0.17]]
    clausula:
      alcance: Comprende el medidor de una vivienda, un local o un servicio común, con sus llaves de paso y su soporte.
      materiales: Medidor del diámetro del ítem, de un modelo aceptado por la empresa de agua potable.
      ejecucion: >-
        Quedará horizontal, en un espacio común, con cinco diámetros de tubería recta de su mismo diámetro a cada lado,
        y rotulado con lo que abastece.
      ensayos: Cerrada su llave, solo debe quedar sin agua lo que dice su rótulo.
      medicion: Se mide por unidad instalada y probada.
  filtro_medidor:
    orden: 4172
    capitulo: tubos
    nombre: Filtro de medidor
    unidad: un
    rendimiento_dia: 3
    analisis: [[filtro_medidor, 1], [gasfiter, 0.35]]
    clausula:
      alcance: Comprende el filtro que protege un medidor de gran diámetro.
      materiales: Filtro de rejilla inoxidable, del diámetro del medidor.
      ejecucion: Irá antes del medidor y de su tramo recto, y podrá limpiarse sin desmontarlo.
      ensayos: Se probará con la red, y se limpiará después del lavado.
      medicion: Se mide por unidad instalada.
  calefon_de_capacidad:
    orden: 4174
    capitulo: equipos
    nombre: Calefón, según su capacidad
    unidad: un
    rendimiento_dia: 2
    analisis: [[calefon_de_capacidad, 1], [gasfiter, 0.5], [ayudante, 0.5]]
    clausula:
      alcance: Comprende el calentador, sus llaves de paso y su ducto de gases. No incluye la red de gas.
      materiales: >-
        Equipo certificado, de la capacidad del ítem y de la potencia útil de la memoria, que encienda con la presión de
        su nudo y no pierda más carga que la considerada.
      ejecucion: Lo montará un instalador autorizado, en un recinto ventilado que no sea baño ni dormitorio.
      ensayos: Se medirá el aumento de temperatura del agua con el caudal de su capacidad.
      medicion: Se mide por unidad instalada y funcionando.
  tuberia_red_seca:
    orden: 4176
    capitulo: tubos
    nombre: Tubería de red seca
    unidad: m
    decimales: 2
    rendimiento_dia: 12
    tamano_base: 200
    analisis: [[tubo, 1, 3], [accesorios, 1], [gasfiter, 0.08], [ayudante, 0.08]]
    clausula:
      alcance: Comprende la tubería de uso exclusivo de Bomberos, con sus accesorios, sus soportes y su prueba.
      materiales: Acero galvanizado ASTM A53, con uniones roscadas.
      ejecucion: Será independiente de la red de agua potable, irá por espacios comunes y podrá vaciarse por completo.
      ensayos: >-
        Se probará con agua, sin filtraciones, a {{ network.tablas.red_seca[0].prueba_mca | n(0) }} mca en su punto más
        bajo. Después quedará vacía.
      medicion: Se mide en metros instalados y probados, por el eje.
  entrada_red_seca:
    orden: 4178
    capitulo: tubos
    nombre: Boca de entrada de red seca
    unidad: un
    rendimiento_dia: 3
    analisis: [[entrada_red_seca, 1], [gasfiter, 0.35]]
    clausula:
      alcance: Comprende cada boca a la que se conecta el carro de Bomberos.
      materiales: Unión Storz de 75 mm, con su tapa y su válvula de retención.
      ejecucion: Quedará en el exterior, a 1 m sobre el piso, señalizada y libre de obstáculos.
      ensayos: Se probará con la tubería, y se acoplará a ella una manguera de Bomberos.
      medicion: Se mide por unidad instalada y probada.
  salida_red_seca:
    orden: 4180
    capitulo: tubos
    nombre: Boca de salida de red seca
    unidad: un
    rendimiento_dia: 4
    analisis: [[salida_red_seca, 1], [gasfiter, 0.25]]
    clausula:
      alcance: Comprende la boca de cada piso y de cada subterráneo, con su derivación.
      materiales: Unión Storz de 52 mm, con su tapa y su llave.
      ejecucion: Quedará en un espacio común, señalizada y con su llave cerrada.
      ensayos: Se probará con la tubería, y se maniobrará su llave.
      medicion: Se mide por unidad instalada y probada.
  valvulas_red_seca:
    orden: 4182
    capitulo: tubos
    nombre: Ventosa y purga de red seca
    unidad: un
    rendimiento_dia: 2
    analisis: [[valvulas_red_seca, 1], [gasfiter, 0.5]]
    clausula:
      alcance: Comprende la ventosa del punto más alto y la llave de purga del más bajo.
      materiales: Válvulas aptas para la presión de prueba de la red seca.
      ejecucion: Quedarán accesibles, y la purga descargará a un desagüe.
      ensayos: La red debe llenarse sin retener aire, y vaciarse por completo.
      medicion: Se mide por juego instalado y probado.

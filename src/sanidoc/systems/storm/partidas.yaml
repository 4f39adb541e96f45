recursos:
  canaleta: {descripcion: Canaleta con ganchos y boquilla, unidad: m, por_variante: true, precio: 9000, por_clase: {pvc: 6500}, tamano_base: 0.3, exponente: 1}
  sumidero_piso: {descripcion: Sumidero sifonado con rejilla, unidad: un, por_variante: true, precio: 16000, tamano_base: 150, exponente: 0.8}
partidas:
  tuberia_pluvial:
    orden: 4520
    capitulo: tubos
    nombre: Tubería de aguas lluvias
    unidad: m
    decimales: 2
    rendimiento_dia: 25
    tamano_base: 700
    analisis: [[tubo, 1, 3], [accesorios, 1], [gasfiter, 0.04, 0, 0.3], [ayudante, 0.04, 0, 0.3]]
    clausula:
      alcance: Comprende bajantes y colectores de aguas lluvias, con sus piezas y abrazaderas.
      materiales: Tubos y piezas nuevos, del material y diámetro de cada ítem; a la intemperie, protegidos del sol.
      ejecucion: >-
        Las bajantes irán a plomo, con una rejilla en su boca y una curva amplia al pie. Los colectores irán rectos entre
        cámaras. Ningún punto de esta red se unirá a la de aguas servidas.
      ensayos: Nada se cubrirá antes de nivelarlo y de aprobar su prueba.
      medicion: Se mide en metros instalados, por el eje. El precio incluye piezas y soportes.
  canaleta:
    orden: 4534
    capitulo: tubos
    nombre: Canaleta
    unidad: m
    decimales: 2
    rendimiento_dia: 20
    analisis: [[canaleta, 1, 5], [maestro, 0.05], [ayudante, 0.05]]
    clausula:
      alcance: Comprende la canaleta, sus ganchos, sus tapas y la boquilla de su bajante.
      materiales: Las medidas del ítem son las de la sección mojada; el borde debe quedar por encima de ella.
      ejecucion: Se fijará con la pendiente de la memoria y con el borde exterior más bajo, para que un desborde caiga fuera del edificio.
      ensayos: Al verter agua no debe gotear ni quedar agua detenida.
      medicion: Se mide en metros instalados.
  sumidero_piso:
    orden: 4536
    capitulo: tubos
    nombre: Sumidero de piso
    unidad: un
    rendimiento_dia: 5
    analisis: [[sumidero_piso, 1], [gasfiter, 0.2]]
    clausula:
      alcance: Comprende el sumidero, su sifón y su rejilla.
      materiales: Rejilla removible, con al menos el área libre del ítem y apta para el tránsito del lugar.
      ejecucion: El piso caerá hacia él con al menos 1 % de pendiente, y su impermeabilización se sellará contra el cuerpo.
      ensayos: Regado el piso, no deben quedar charcos.
      medicion: Se mide por unidad instalada.

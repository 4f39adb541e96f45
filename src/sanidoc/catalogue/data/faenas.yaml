# An analysis line is [resource, quantity, waste %, exponent of size]; the last two are optional.
recursos:
  contenedor: {descripcion: "Bodega, oficina y baño de faena", unidad: día, tipo: equipo, precio: 16000}
  senalizacion: {descripcion: Cierros y señalización, unidad: gl, precio: 40000}
partidas:
  instalacion_faenas:
    orden: 1000
    capitulo: faenas
    nombre: Instalación de faenas y replanteo
    unidad: gl
    rendimiento_dia: 0.5
    tamano_base: 50
    analisis: [[senalizacion, 1, 0, 0.8], [topografo, 0.5, 0, 0.8], [jornal, 1, 0, 0.8], [contenedor, 6, 0, 0.8]]
    clausula:
      alcance: >-
        Comprende la bodega, los servicios para el personal, los cierros y la señalización durante toda la obra, y
        el replanteo de ejes y niveles.
      ejecucion: >-
        Antes de excavar, el contratista marcará el trazado, dejará puntos de referencia fuera del área de trabajo y
        ubicará las redes existentes mediante calicatas. Toda diferencia entre el terreno y el proyecto se informará
        a la inspección antes de continuar.
      ensayos: La inspección recibirá el replanteo y dejará constancia en el libro de obra.
      medicion: Se paga como suma global, en proporción al avance de la obra.
  aseo_final:
    orden: 1002
    capitulo: faenas
    nombre: Aseo final y planos de construcción
    unidad: gl
    rendimiento_dia: 1
    tamano_base: 50
    analisis: [[jornal, 1, 0, 0.8], [topografo, 0.5, 0, 0.7], [camion, 1, 0, 0.8]]
    clausula:
      alcance: >-
        Comprende el retiro de las instalaciones provisorias y de los escombros, la restitución de las superficies
        ocupadas y la entrega de los planos de la obra tal como quedó construida.
      ejecucion: >-
        Los planos indicarán la posición, la profundidad, el material y el diámetro de todo elemento que quede
        oculto, referidos a puntos permanentes. Se acompañarán de los certificados de materiales, las actas de
        prueba y los manuales de los equipos.
      ensayos: La inspección recorrerá la obra con los planos entregados y comprobará que coinciden con ella.
      medicion: Se paga como suma global, una vez recibidos el aseo y los planos.

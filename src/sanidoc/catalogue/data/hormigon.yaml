recursos:
  tablero_moldaje: {descripcion: "Moldaje, puntales y desmoldante", unidad: m², precio: 7500}
  acero_barras: {descripcion: Barras de acero con resaltes, unidad: kg, precio: 1150}
partidas:
  emplantillado:
    orden: 3000
    capitulo: hormigon
    nombre: Emplantillado
    unidad: m³
    decimales: 2
    rendimiento_dia: 6
    analisis: [[hormigon_pobre, 1, 5], [maestro, 0.15], [jornal, 0.4]]
    clausula:
      alcance: Comprende una capa de hormigón pobre de {{ criterio("emplantillado_m") | n(2) }} m bajo las fundaciones.
      materiales: Hormigón de limpieza, sin función resistente.
      ejecucion: Se colocará sobre el sello recibido, y se terminará nivelado para trazar sobre él las armaduras.
      ensayos: Se comprobarán su cota y su espesor.
      medicion: Se mide en metros cúbicos de la sección teórica.
  hormigon:
    orden: 3002
    capitulo: hormigon
    nombre: Hormigón estructural
    unidad: m³
    decimales: 2
    rendimiento_dia: 12
    analisis: [[hormigon_estructural, 1, 4], [maestro, 0.25], [jornal, 0.7], [vibrador, 0.1]]
    clausula:
      alcance: >-
        Comprende fondos, muros y losas de las estructuras. Los espesores con que se cubicó son de referencia: rigen
        los del proyecto estructural.
      materiales: >-
        Hormigón de baja permeabilidad, de al menos {{ criterio("hormigon_resistencia_mpa") }} MPa de resistencia
        especificada a 28 días. En contacto con aguas servidas llevará cemento resistente a los sulfatos.
      ejecucion: >-
        Se colocará por capas, se vibrará y se mantendrá húmedo durante el curado. Las juntas bajo el nivel del agua
        llevarán cinta de estanqueidad, y los pasamuros se fijarán antes de hormigonar.
      ensayos: >-
        Se tomarán probetas de cada jornada de hormigonado. Toda estructura que contenga agua se probará llena antes
        de rellenar su contorno, y no mostrará filtraciones.
      medicion: Se mide en metros cúbicos de la geometría del proyecto, sin descontar armaduras ni pasadas.
  moldaje:
    orden: 3004
    capitulo: hormigon
    nombre: Moldaje
    unidad: m²
    decimales: 1
    rendimiento_dia: 40
    analisis: [[tablero_moldaje, 1, 5], [maestro, 0.08], [ayudante, 0.08]]
    clausula:
      alcance: Comprende los moldes de muros y losas, su apuntalamiento y su retiro.
      materiales: Tableros metálicos o de contrachapado, limpios, con desmoldante que no contamine el agua.
      ejecucion: >-
        Serán estancos y rígidos ante el empuje del hormigón fresco. Los orificios de los tensores se sellarán con
        mortero sin retracción, y las losas se descimbrarán cuando lo autorice la inspección.
      ensayos: Se revisarán plomos, niveles y dimensiones antes de hormigonar.
      medicion: Se mide en metros cuadrados de superficie en contacto con el hormigón.
  acero_refuerzo:
    orden: 3006
    capitulo: hormigon
    nombre: Acero de refuerzo
    unidad: kg
    rendimiento_dia: 900
    analisis: [[acero_barras, 1, 5], [maestro, 0.004], [ayudante, 0.004]]
    clausula:
      alcance: >-
        Comprende el suministro, doblado y colocación de las armaduras. La cantidad es una estimación de
        {{ criterio("cuantia_acero_kg_m3") }} kg por metro cúbico de hormigón.
      materiales: Barras con resaltes de la calidad que fije el proyecto estructural, sin óxido suelto ni grasa.
      ejecucion: Se doblarán en frío, se amarrarán y se apoyarán en separadores que aseguren el recubrimiento.
      ensayos: Se exigirá el certificado de cada partida, y la inspección recibirá la armadura antes de cerrar los moldes.
      medicion: Se paga por kilogramo, según el peso nominal de las barras del proyecto estructural.

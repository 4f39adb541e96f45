# One description of the page and the paragraph styles, read by both writers. Lengths are in points.
# The PDF uses Liberation Sans, which has Arial's metrics, so both formats break lines alike.
fuente: Arial
color: 1F4E79
pagina: {ancho: 612, alto: 792, izquierda: 71, derecha: 59, arriba: 85, abajo: 65}
tonos:
  cabecera: 1F4E79
  linea: BFC7D1
  grupo: E3EAF2
  total: EEF1F5
  no_cumple: FBE0DD
  aviso: FFF4D6
  cumple: E4F2E4
  nota: EAF0F7
# `word` is the style's name in Word; `linea` is the exact line height.
parrafos:
  normal: {word: Body Text, tamano: 10, linea: 14, despues: 7, alinear: justify}
  lista: {word: List Bullet, tamano: 10, linea: 14, despues: 4}
  numerada: {word: List Number, tamano: 10, linea: 14, despues: 4}
  titulo1: {word: Heading 1, tamano: 13, linea: 17, antes: 18, despues: 8, negrita: true, color: 1F4E79, seguir: true}
  titulo2: {word: Heading 2, tamano: 11, linea: 15, antes: 14, despues: 6, negrita: true, color: 1F4E79, seguir: true}
  titulo3: {word: Heading 3, tamano: 10, linea: 14, antes: 10, despues: 4, negrita: true, seguir: true}
  leyenda: {word: Caption, tamano: 9, linea: 12, antes: 8, despues: 4, negrita: true, color: 1F4E79, seguir: true}
  leyenda_figura: {word: Leyenda de figura, tamano: 9, linea: 12, antes: 3, despues: 10, negrita: true, color: 1F4E79, alinear: center}
  fuente: {word: Nota de tabla, tamano: 8, linea: 10, antes: 3, despues: 10, color: "555555"}
  simbolo: {word: Símbolo, tamano: 9, linea: 12}
  recuadro: {word: Recuadro, tamano: 9.5, linea: 13, despues: 3}
  celda: {word: Celda, tamano: 8.5, linea: 10.5}
  encabezado: {word: Header, tamano: 8, linea: 10, color: "555555"}
  titulo_indice: {word: TOC Heading, tamano: 13, linea: 17, despues: 8, negrita: true, color: 1F4E79}
  indice1: {word: toc 1, tamano: 10, linea: 13, antes: 5, negrita: true}
  indice2: {word: toc 2, tamano: 10, linea: 13}
  portada_consultor: {word: Portada consultor, tamano: 12, linea: 16, despues: 70, negrita: true, color: "555555"}
  portada_proyecto: {word: Portada proyecto, tamano: 15, linea: 20, despues: 26, color: "333333"}
  portada_titulo: {word: Title, tamano: 25, linea: 30, despues: 8, negrita: true, color: 1F4E79}
  portada_subtitulo: {word: Subtitle, tamano: 16, linea: 21, despues: 26, color: 1F4E79}
  portada_estado: {word: Portada estado, tamano: 11, linea: 15, despues: 50, negrita: true, color: B3261E}

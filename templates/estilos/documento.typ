// Lays out the document tree. Text arrives as JSON data, so nothing in it is ever read as markup.
#let doc = json("documento.json")
#let look = doc.style
#let tone(name) = rgb(look.tonos.at(name))
#let sheet = look.pagina

// Each line is a box of exactly the style's height, as in Word, so that pages break alike.
#let lettering(s, body) = text(
  size: s.tamano * 1pt, weight: if s.negrita { "bold" } else { "regular" }, fill: rgb(s.color),
  top-edge: 0.78 * s.linea * 1pt, bottom-edge: -0.22 * s.linea * 1pt, body,
)
#let styled(name, body, keep: false) = {
  let s = look.parrafos.at(name)
  block(above: s.antes * 1pt, below: s.despues * 1pt, width: 100%, sticky: s.seguir or keep, {
    set par(justify: s.alinear == "justify")
    set align(if s.alinear == "center" { center } else if s.alinear == "right" { right } else { left })
    lettering(s, body)
  })
}

#let formula(node) = {
  let (kind, ..rest) = node
  if kind == "text" { math.upright(rest.at(0)) }
  else if kind == "name" { math.italic(rest.at(0)) }
  else if kind == "op" { math.class(if rest.at(0) == "=" { "relation" } else { "binary" }, symbol(rest.at(0))) }
  else if kind == "row" { rest.map(formula).join() }
  else if kind == "frac" { math.frac(formula(rest.at(0)), formula(rest.at(1))) }
  else if kind == "sup" { math.attach(formula(rest.at(0)), tr: formula(rest.at(1))) }
  else if kind == "sub" { math.attach(formula(rest.at(0)), br: formula(rest.at(1))) }
  else if kind == "sqrt" { math.sqrt(formula(rest.at(0))) }
  else if kind == "fence" { math.lr(symbol(rest.at(0)) + formula(rest.at(1)) + symbol(rest.at(2))) }
}
#let display(node) = block(above: 4pt, below: 6pt, width: 100%, sticky: true, layout(space => {
  let body = text(size: 11pt, top-edge: "bounds", bottom-edge: "bounds", math.equation(math.display(formula(node))))
  let ratio = calc.min(1, space.width / measure(box(body)).width)
  align(center, pad(y: 2pt, scale(ratio * 100%, reflow: true, box(body))))
}))

#let spans(items) = items.map(s => {
  let body = s.text.split("\n").map(line => [#line]).join(linebreak())
  if s.subscript { body = sub(typographic: false, body) }
  if s.bold { body = strong(body) }
  if s.italic { body = emph(body) }
  if s.target != "" { link(label(s.target), body) } else { body }
}).join()
#let anchor(b) = [#metadata(none)#label(b.anchor)]
#let hanging(width, mark, body) = pad(left: width, [#box(width: 0pt, move(dx: -width, box(width: width, mark)))#body])

#let grid-of(b) = {
  let s = (..look.parrafos.celda, tamano: b.size)
  let head = b.columns.any(c => c.title != "")
  let row(cells, kind) = {
    if kind == "" { return cells }
    let fill = tone(kind)
    if kind == "no_cumple" or kind == "aviso" { return cells.map(c => table.cell(fill: fill, c)) }
    let bold = cells.map(c => table.cell(fill: fill, strong(c)))
    // As a header, a group's title is never left alone at the foot of a page.
    if kind == "grupo" { table.header(level: 2, repeat: false, ..bold) } else { bold }
  }
  lettering(s, table(
    columns: b.columns.map(c => c.width * 1pt),
    rows: (auto,) * int(head) + b.one_line.map(short => if short { (s.linea + 4.5) * 1pt } else { auto }),
    align: b.columns.map(c => horizon + (left: left, right: right, center: center).at(c.align)),
    inset: (x: 3.5pt, y: 2.25pt), stroke: 0.5pt + tone("linea"),
    ..if head { (table.header(..b.columns.map(c => table.cell(
      fill: tone("cabecera"), align: center + horizon, text(fill: white, weight: "bold", c.title),
    ))),) },
    ..b.rows.zip(b.tones).map(((cells, kind)) => row(cells, kind)).flatten(),
  ))
}

#let draw(b) = {
  if b.kind == "paragraph" { styled(b.style, spans(b.spans), keep: b.keep) }
  else if b.kind == "heading" {
    if b.new_page { pagebreak(weak: true) }
    let name = if b.number == "" { b.text } else { b.number + " " + b.text }
    show heading: styled("titulo" + str(b.level), {
      anchor(b)
      if b.number == "" or b.indent == 0 { name } else { hanging(b.indent * 1pt, b.number, b.text) }
    })
    heading(level: b.level, name)
  } else if b.kind == "list" {
    block(above: 0pt, below: 7pt, for (index, item) in b.items.enumerate() {
      let mark = if b.ordered { str(index + 1) + "." } else { "•" }
      styled(if b.ordered { "numerada" } else { "lista" }, pad(left: 10pt, hanging(16pt, mark, spans(item))))
    })
  } else if b.kind == "table" {
    if b.caption != "" { styled("leyenda", [#anchor(b)#("Tabla " + b.number + ". " + b.caption)]) }
    set table.cell(breakable: false)
    block(above: 0pt, below: if b.note == "" { 10pt } else { 0pt }, breakable: not b.whole, sticky: b.whole and b.note != "", grid-of(b))
    if b.note != "" { styled("fuente", b.note) }
  } else if b.kind == "equation" {
    block(breakable: false, above: 8pt, below: 10pt, {
      styled("leyenda", [#anchor(b)#("Ecuación " + b.number + ". " + b.title)])
      for line in b.lines { display(line) }
      for (name, meaning) in b.symbols { styled("simbolo", pad(left: 28pt, hanging(42pt, spans(name), meaning))) }
      styled("fuente", pad(left: 28pt, b.note))
    })
  } else if b.kind == "figure" {
    block(breakable: false, above: 6pt, below: 10pt, width: 100%, {
      block(below: 0pt, width: 100%, align(center, image(b.image, width: b.width * 1pt, height: b.height * 1pt)))
      if b.caption != "" { styled("leyenda_figura", [#anchor(b)#("Figura " + b.number + ". " + b.caption)]) }
    })
  } else if b.kind == "page" {
    block(above: 0pt, below: 0pt, width: 100%, align(center, image(b.image, page: b.page, width: b.width * 1pt, height: b.height * 1pt)))
  } else if b.kind == "set" {
    // A page that was set in a part of its own; its headings are repeated unseen, for the contents and bookmarks.
    show heading: none
    for h in b.headings { anchor(h); heading(level: h.level, (h.number + " " + h.text).trim()) }
    context place(top + left, dx: -sheet.izquierda * 1pt, dy: -sheet.arriba * 1pt, box(
      width: if page.flipped { page.height } else { page.width }, height: if page.flipped { page.width } else { page.height },
      image(b.image, page: b.page, width: 100%),
    ))
    box()
  } else if b.kind == "callout" {
    block(above: 4pt, below: 10pt, width: 100%, fill: tone(b.tone), inset: (x: 7pt, top: 5pt, bottom: 8pt), {
      for (index, item) in b.items.enumerate() { styled("recuadro", spans(item), keep: index == 0 and b.items.len() > 1) }
    })
  }
}

#let contents = context for b in doc.contents {
  let place = locate(label(b.anchor))
  let entry = [#b.text #box(width: 1fr, repeat(".")) #str(place.page())]
  let line = if b.number == "" { entry } else if b.indent == 0 { [#b.number #entry] } else { hanging(if b.level == 1 { 22pt } else { 32pt }, b.number, entry) }
  styled("indice" + str(b.level), link(place, pad(left: (b.level - 1) * 22pt, line)))
}
#let running(left-text, right-text, stroke) = lettering(look.parrafos.encabezado, table(
  columns: (2fr, 1fr), align: (left, right), inset: (x: 0pt, y: 3pt), stroke: (x: none, top: none, bottom: none, ..stroke), left-text, right-text,
))

#set document(title: doc.title, author: doc.author, date: none)
#set text(font: ("Liberation Sans", "DejaVu Sans"), lang: "es", hyphenate: false, kerning: false, ligatures: false, overhang: false)
#set par(leading: 0pt, spacing: 0pt, linebreaks: "simple")
#show math.equation: set text(font: "New Computer Modern Math")
#set page(
  width: sheet.ancho * 1pt, height: sheet.alto * 1pt,
  margin: (left: sheet.izquierda * 1pt, right: sheet.derecha * 1pt, top: sheet.arriba * 1pt, bottom: sheet.abajo * 1pt),
)
#for b in doc.cover { draw(b) }
#set page(
  header-ascent: 25pt, footer-descent: 19pt,
  header: running(doc.header.at(0), doc.header.at(1), (bottom: 0.5pt + tone("linea"))),
  footer: running(doc.footer, context [Página #here().page() de #counter(page).final().first()], (top: 0.5pt + tone("linea"))),
) if doc.header.at(1) != ""
#if doc.cover.len() > 0 { styled("titulo_indice", "Contenido"); contents }
#for section in doc.sections {
  pagebreak(weak: true)
  set page(flipped: section.landscape)
  if section.blocks.at(0).kind == "heading" { v(look.parrafos.at("titulo" + str(section.blocks.at(0).level)).antes * 1pt) }
  for b in section.blocks { draw(b) }
}

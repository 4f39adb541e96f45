// A drawing sheet arrives drawn; this gives it its page and the office's logo.
#let sheet = json("plano.json")
#set document(title: sheet.title, date: none)
#set text(lang: "es")
#set page(width: sheet.width * 1mm, height: sheet.height * 1mm, margin: 0mm)
#place(image("plano.svg", width: 100%, height: 100%))
#if sheet.logo != none {
  let (x0, y0, x1, y1) = sheet.logo.map(value => value * 1mm)
  place(bottom + left, dx: x0, dy: -y0, image(read("logo", encoding: none), width: x1 - x0, height: y1 - y0, fit: "contain"))
}

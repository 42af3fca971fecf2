#let grey = rgb("#4a535f")
#let accent = rgb("#0b5c8f")
#let amber = rgb("#8a5a00")
#let faint = 0.4pt + rgb("#d5dae1")

#let letterhead(office, logo) = if office.join() not in ("", none) or logo != none {
  grid(columns: (1fr, auto), align: horizon, gutter: 8pt,
    [#text(11pt, weight: "bold", office.first()) \ #text(8.5pt, grey, office.slice(1).join(" · "))],
    logo,
  )
  v(0.1em)
}

#let particular(label, value, span: 1) = grid.cell(
  colspan: span, stroke: (bottom: faint), inset: (bottom: 2.5pt), [#text(7.5pt, grey, label) \ #value#hide[.]],
)

#let sheet(title: "", particulars: (), running: "", footer: "", page-words: (), office: (), logo: none, seal: "",
           compact: false, body) = {
  set document(title: title, date: none)
  set text(size: if compact { 9pt } else { 10pt }, lang: "en", hyphenate: false, ligatures: false)
  set par(leading: 0.48em, spacing: 0.7em)
  set sub(typographic: false, size: 0.74em, baseline: 0.22em)
  set super(typographic: false, size: 0.74em, baseline: -0.42em)
  // This face's italic J looks like a script letter.
  show emph: it => { show "J": set text(font: "New Computer Modern"); it }
  set page(
    paper: "us-letter",
    margin: (x: 48pt, top: if compact { 12mm } else { 18mm }, bottom: 16mm),
    header: context if counter(page).get().first() > 1 { text(8pt, grey, running) },
    footer: context text(8pt, grey)[
      #footer #h(1fr) #page-words.at(0) #counter(page).display() #page-words.at(1) #counter(page).final().first()
    ],
  )
  show heading.where(level: 1): it => block(
    width: 100%, above: 1.1em, below: 0.5em, sticky: true, stroke: (bottom: 0.9pt), inset: (bottom: 3pt), text(12pt, it.body),
  )
  show heading.where(level: 2): it => block(above: 0.9em, below: 0.35em, sticky: true, text(10.5pt, accent, it.body))
  let details = {
    letterhead(office, logo)
    text(if compact { 12pt } else { 15pt }, weight: "bold", title)
    v(0.1em)
    grid(columns: (1fr,) * 5, column-gutter: 8pt, row-gutter: 5pt,
      ..particulars.slice(0, -2).map(entry => particular(..entry)),
      ..range(calc.rem-euclid(2 - particulars.len(), 5)).map(_ => []),
      particular(..particulars.at(-2), span: 2), particular(..particulars.last(), span: 3),
    )
  }
  let stamp = if seal != "" { (box(width: 44mm, height: 44mm, text(7.5pt, grey, seal)),) } else { () }
  grid(columns: (1fr,) + (auto,) * stamp.len(), stroke: 0.9pt, inset: 6pt, details, ..stamp)
  body
}

#let plain(body) = block(spacing: 0pt, inset: (y: 0.4em), body)
#let small(body) = block(spacing: 0pt, inset: (y: 0.27em), text(9pt, body))
#let quiet(body) = small(text(grey, body))
#let caution(body) = block(width: 100%, spacing: 0.5em, fill: rgb("#fff7e6"), stroke: (left: 2.5pt + amber), inset: 5pt, body)
#let failure(body) = text(weight: "bold", rgb("#a8261b"), body)
#let governs(body) = box(stroke: 0.6pt + accent, radius: 1.5pt, outset: (top: 1.6pt, bottom: 2.6pt), inset: (x: 1.5pt), body)

#let listing(breakable, columns, aligns, header, ..cells) = block(
  breakable: breakable, spacing: 0.5em,
  text(9pt, table(
    columns: columns, align: aligns, inset: (x: 4pt, y: 2.7pt),
    stroke: (_, y) => (bottom: if y == 0 and header != () { 0.7pt } else { faint }),
    ..if header != () { (table.header(..header.map(strong)),) },
    ..cells,
  )),
)

#let drawings(..items) = block(width: 100%, breakable: false, inset: (bottom: 5pt), align(center, grid(
  columns: items.pos().len(), gutter: 10pt,
  ..items.pos().map(((svg, width, caption)) => {
    image(bytes(svg), format: "svg", width: width)
    if caption != "" { v(-0.5em); text(9pt, grey, caption) }
  }),
)))

#let equation(left, ..rows) = grid(columns: (auto, 1fr), left, rows.pos().join(linebreak()))
#let with-remark(body, remark) = [#body #h(1em) #text(9pt, grey, remark)]
#let side-by-side(..equations) = equations.pos().map(box).join([ #h(1.2em)])

#let working(..lines) = block(spacing: 0pt, grid(
  columns: (64pt, 126pt, 1fr), inset: (top: 3pt, bottom: 3.4pt, right: 4pt), stroke: (bottom: faint),
  ..lines.pos().map(((clause, grade, title, body, remarks)) => (
    text(8.5pt, grey)[#clause #if grade != "" { text(amber, emph(grade)) }],
    text(9pt, title),
    stack(spacing: 5pt, body, ..if remarks != none { (text(9pt, grey, remarks),) }),
  ).map(cell => grid.cell(breakable: false, cell))).flatten(),
))

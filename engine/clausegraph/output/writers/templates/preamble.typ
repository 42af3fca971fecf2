#let grey = rgb("#5b6572")
#let accent = rgb("#0b5c8f")
#let amber = rgb("#8a5a00")
#let faint = 0.4pt + rgb("#d5dae1")

#let sheet(title, particulars, running, footer, compact, body) = {
  set document(title: title, date: none)
  set text(size: if compact { 8.5pt } else { 10pt }, lang: "en", hyphenate: false)
  set par(leading: 0.5em, spacing: if compact { 0.6em } else { 0.8em })
  set page(
    paper: "us-letter",
    margin: if compact { (x: 14mm, top: 12mm, bottom: 15mm) } else { (x: 18mm, top: 20mm, bottom: 18mm) },
    header: context if counter(page).get().first() > 1 { text(8pt, grey, running) },
    footer: context text(8pt, grey)[#footer #h(1fr) Page #counter(page).display("1 of 1", both: true)],
  )
  show heading.where(level: 1): it => block(width: 100%, above: 1.4em, below: 0.7em, sticky: true, stroke: (bottom: 0.9pt), inset: (bottom: 3pt), text(13pt, it.body))
  show heading.where(level: 2): it => block(above: if compact { 0.8em } else { 1.2em }, below: 0.55em, sticky: true, text(if compact { 9.5pt } else { 11pt }, accent, it.body))
  show heading.where(level: 3): it => block(above: 1em, below: 0.5em, sticky: true, text(10pt, it.body))
  block(width: 100%, stroke: 0.9pt, inset: if compact { 5pt } else { 8pt }, {
    text(if compact { 12pt } else { 16pt }, weight: "bold", title)
    v(0.2em)
    grid(columns: (1fr,) * 4, column-gutter: 8pt, row-gutter: 5pt, ..particulars.enumerate().map(((index, entry)) => grid.cell(
      colspan: if index >= particulars.len() - 2 { 2 } else { 1 }, stroke: (bottom: faint), inset: (bottom: 2.5pt),
      [#text(7pt, grey, entry.at(0)) \ #entry.at(1)#hide[.]],
    )))
  })
  body
}

#let plain(body) = block(spacing: 0pt, inset: (y: 0.45em), body)
#let quiet(body) = block(spacing: 0pt, inset: (y: 0.45em), text(0.88em, grey, body))
#let caution(body) = block(width: 100%, fill: rgb("#fff7e6"), stroke: (left: 2.5pt + amber), inset: 5pt, body)
#let failure(body) = text(weight: "bold", rgb("#a8261b"), body)
#let governs(body) = box(stroke: 0.7pt + accent, radius: 2pt, outset: (y: 1.7pt), inset: (x: 2pt), body)

#let listing(columns, aligns, header, ..cells) = block(breakable: cells.pos().len() > (if columns.contains(1fr) { 9 } else { 22 }) * header.len(), inset: (top: 3pt), table(
  columns: columns, align: aligns, inset: (x: 4.5pt, y: 2.9pt),
  stroke: (_, y) => (bottom: if y == 0 { 0.7pt } else { faint }),
  table.header(..header.map(cell => table.cell(align: auto, strong(cell)))),
  ..cells.pos().map(cell => table.cell(breakable: false, cell)),
))

#let drawings(..items) = block(width: 100%, breakable: false, align(center, grid(
  columns: items.pos().len(), gutter: 10pt,
  ..items.pos().map(((svg, width, caption)) => {
    image(bytes(svg), format: "svg", width: width)
    if caption != "" { text(0.85em, grey, caption) }
  }),
)))

// The first row is one equation, so that both sides share a baseline; later rows hide its left side to line up.
#let equation(gap, left, ..rows) = stack(spacing: gap, ..rows.pos().enumerate().map(((index, right)) => {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  box($display(#(if index == 0 { left } else { hide(left) }) #right)$)
}))

#let step(clause, grade, title, formula, ..remarks) = block(
  width: 100%, breakable: false, spacing: 0pt, stroke: (bottom: faint), inset: (y: 4.5pt),
  grid(columns: (27mm, 1fr), gutter: 4pt,
    text(8.3pt, grey)[#clause #if grade != "" [\ #text(amber, emph(grade))]],
    stack(spacing: 5.5pt, title, ..if formula != none { (formula,) }, ..remarks.pos().map(it => text(8.7pt, grey, it))),
  ),
)

#let brief-step(clause, title, formula) = block(
  width: 100%, breakable: false, spacing: 0pt, stroke: (bottom: faint), inset: (y: 2.3pt),
  grid(columns: (19mm, 1fr, 40mm), gutter: 3pt, align: horizon, text(7.3pt, grey, clause), formula, par(leading: 0.25em, text(6.8pt, grey, title))),
)

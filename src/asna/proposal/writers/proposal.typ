// The layout of the PDF. The writer defines the colours before this, and calls these functions after it.

#let gutter = 8pt

#let faint(words) = text(fill: grey, words)

// A link to a label is empty until its target has a place. Were its words missing too, every page would be set twice.
#let refer(anchor, body) = context if query(anchor) == () { body } else { link(anchor, body) }

#let reference(anchor, words) = refer(anchor, text(fill: accent, words))

#let one-line(words) = block(height: 1.1em, clip: true, outset: (top: 3pt), align(top, words))

// Names the element, the detail or the stage that a page carries on from the one before.
#let carried-on(continued) = context {
  let parts = heading.where(level: 1).or(heading.where(level: 2))
  let last = query(parts.before(here())).at(-1, default: none)
  let next = query(parts.after(here())).at(0, default: none)
  let opens = next != none and next.location().page() == here().page() and next.location().position().y < 24mm
  if last != none and last.level == 2 and not opens { one-line[#last.body #continued] }
}

#let proposal(name, author, language, continued, body) = {
  set document(title: name, author: author, date: none)
  set text(font: "Libertinus Serif", size: 10.5pt, overhang: false, lang: language, region: if language == "pt" { "pt" } else { "gb" })
  set par(leading: 0.55em, spacing: 0.9em)
  set list(indent: 2pt, spacing: 0.7em)
  set enum(indent: 2pt, spacing: 0.7em)
  set page(
    paper: "a4",
    margin: (x: 20mm, top: 18mm, bottom: 22mm),
    header: text(8.5pt, fill: grey, carried-on(continued)),
    footer: text(8.5pt, fill: grey, grid(
      columns: (1fr, 20mm),
      align: (left, right),
      inset: (top: 5pt),
      stroke: (top: 0.4pt + rule),
      one-line(name),
      context counter(page).display("1 / 1", both: true),
    )),
  )
  show heading.where(level: 1): set text(15pt, fill: accent)
  show heading.where(level: 2): set text(12pt)
  show heading.where(level: 3): set text(10.5pt, fill: accent)
  show heading: set block(above: 0pt, below: 0pt)
  show math.equation: set align(left)
  // In Portuguese a hyphen that ends a line is repeated on the next, which would respell an element's name.
  show selector.or(block, list, enum, grid): set text(lang: "en")
  body
}

#let cover-title(words) = block(above: 8pt, below: 12pt, text(22pt, weight: "bold", fill: accent, words))

#let section(level, words, anchor, badge, new-page) = {
  if new-page { pagebreak(weak: true) }
  let named = [#heading(level: level, bookmarked: level < 3, outlined: false, words)#anchor]
  block(
    width: 100%,
    sticky: true,
    breakable: false,
    above: (24pt, 20pt, 13pt).at(level - 1),
    below: (10pt, 9pt, 7pt).at(level - 1),
    inset: (bottom: if level == 1 or badge != none { 5pt } else { 0pt }),
    stroke: (bottom: if level == 1 { 1pt + accent } else if badge != none { 0.5pt + grey }),
    if badge == none { named } else { grid(columns: (1fr, auto), column-gutter: 8pt, align: bottom, named, badge) },
  )
}

#let paragraph(body, small, leads) = block(sticky: leads, if small { text(9pt, fill: grey, body) } else { body })

#let callout(tone, body) = block(
  width: 100%, inset: 8pt, fill: tone.wash, stroke: (left: 3pt + tone.ink), text(10pt, body),
)

#let badge(tone, words) = box(
  fill: tone.wash, inset: (x: 3pt), outset: (y: 2.5pt), radius: 2pt, text(9pt, weight: "bold", fill: tone.ink, words),
)

#let bar(tone, share, words) = {
  box(width: 100% - 11mm, height: 6pt, fill: track, {
    place(rect(width: share * 100%, height: 6pt, fill: tone.ink))
    place(dx: 50%, dy: -2pt, line(angle: 90deg, length: 10pt, stroke: 0.7pt))
  })
  h(2mm)
  text(fill: tone.ink, weight: "bold", words)
}

#let variable(letter, subscript) = emph(letter) + sub(typographic: false, size: 0.72em, subscript)

// A grid sets each cell three times, and this once.
#let row(widths, cells) = stack(dir: ltr, spacing: gutter, ..widths.zip(cells).map(((width, cell)) => {
  block(width: width - width / 100% * gutter * (widths.len() - 1), breakable: false, cell)
}))

// The first few stay together, so that a heading is not left with one line under it.
#let facts(cells, whole-rows) = {
  set text(9.5pt)
  let rows = cells.chunks(2)
  for (index, (name, value)) in rows.enumerate() {
    let last = index == rows.len() - 1
    block(
      above: if index == 0 { 10pt } else { 6pt },
      below: if last { 10pt } else { 6pt },
      inset: (left: 37mm),
      breakable: not whole-rows,
      sticky: whole-rows and index < 2 and not last,
      place(dx: -37mm, faint(name)) + value,
    )
  }
}

#let column-title(words) = text(fill: accent, weight: "bold", words)

// One that stays on one page.
#let short-listing(widths, sides, titles, cells) = block(breakable: false, {
  set text(9.5pt)
  let ruled(cells, stroke) = block(spacing: 0pt, inset: (y: 4pt), stroke: (bottom: stroke), {
    row(widths, sides.zip(cells).map(((side, cell)) => if side == left { cell } else { align(side, cell) }))
  })
  ruled(titles.map(column-title), 0.7pt + accent)
  for cells in cells.chunks(widths.len()) { ruled(cells, 0.4pt + rule) }
})

// One that may run over pages, with its titles on each.
#let listing(widths, sides, titles, cells, whole-rows) = {
  set text(9.5pt)
  set grid.cell(breakable: not whole-rows)
  grid(
    columns: widths.map(width => width / 100% * 1fr),
    align: sides,
    inset: ((y: 4pt), ..((y: 4pt, left: gutter),) * (widths.len() - 1)),
    stroke: (bottom: 0.4pt + rule),
    grid.header(..titles.map(column-title), grid.hline(stroke: 0.7pt + accent)),
    ..cells,
  )
}

#let drawing(file, width, caption) = block(width: 100%, breakable: false, below: 12pt, align(center, {
  image(file, width: width)
  if caption != "" { block(above: 6pt, text(9pt, fill: grey, caption)) }
}))

#let photos(..pictures) = grid(
  columns: (1fr,) * 3,
  gutter: 8pt,
  ..pictures.pos().map(((file, aspect, caption)) => block(breakable: false, {
    image(file, width: calc.min(54mm, 54mm * aspect))
    block(above: 4pt, text(9pt, fill: grey, caption))
  })),
)

// Not a grid, which would set every equation twice.
#let working(..equations) = {
  set text(9pt)
  set block(spacing: 7pt)
  for (number, body, clause) in equations.pos() {
    block(width: 100%, breakable: false, inset: (left: 10mm), {
      place(horizon, dx: -10mm, text(8pt, fill: grey, number))
      if clause != "" { place(horizon + right, box(width: 29mm, text(8pt, fill: grey, clause))) }
      body
    })
  }
  v(3pt)
}

#let signature(statement, fields) = block(width: 100%, breakable: false, inset: 12pt, stroke: 0.7pt + accent, {
  statement
  grid(
    columns: (1fr, 2fr),
    inset: (top: 20pt, bottom: 3pt),
    align: bottom,
    stroke: (x, y) => if x == 1 { (bottom: 0.5pt + grey) },
    ..fields.flatten(),
  )
})

#let contents(..entries) = for (level, words, anchor) in entries.pos() {
  block(above: if level == 1 { 7pt } else { 5pt }, below: 0pt, inset: (left: (level - 1) * 14pt), refer(anchor, {
    set text(if level == 1 { 10.5pt } else { 9.5pt })
    words
    box(width: 1fr, inset: (x: 4pt), line(length: 100%, stroke: (paint: grey, thickness: 0.5pt, dash: "dotted")))
    context str(locate(anchor).page())
  }))
}

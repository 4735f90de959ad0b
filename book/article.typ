// The article's page and type. Pandoc's rendering of article.md follows this.
#set document(title: "Five papers on truncated and censored samples, recomputed")
#set page(paper: "a4", margin: (x: 2.4cm, y: 2.4cm), numbering: "1")
#set text(font: "Libertinus Serif", size: 11pt, lang: "en")
#set par(justify: true, leading: 0.6em, spacing: 0.95em)
#set heading(numbering: (..n) => if n.pos().len() < 3 { numbering("1.1", ..n) })
#set figure(placement: auto)
#set table(stroke: (x, y) => (top: if y <= 1 { 0.5pt }), inset: (x: 5pt, y: 3.5pt))
#show table: set text(size: 9.5pt)
#show table: set par(justify: false)
#show heading: set block(above: 1.4em, below: 0.8em)
#show heading.where(level: 3): it => block(text(size: 10pt, it.body), sticky: true)
#show heading.where(level: 4): it => block(
  text(size: 9pt, weight: "regular", emph(it.body)), above: 0.9em, sticky: true,
)
#show figure.where(kind: table): set figure.caption(position: top)
#show figure.caption: it => align(left, text(size: 9.5pt, it))
#show raw: set text(size: 8.8pt)
#show <refs>: set par(justify: false, hanging-indent: 1.5em)
#show <refs>: set text(size: 10pt)

// A box round what a correction changes. It keeps the size of a power or subscript, and it has
// the height of a letter even round a lone sign.
#let changed(content) = context {
  let small = 1em.to-absolute() < 8pt
  let sized = if small { math.script } else { math.display }
  let gap = if small { 1.2pt } else { 2pt }
  let strut = box(width: 0pt, height: 0.55em)
  let marked = box(
    stroke: 0.4pt, inset: (x: gap), outset: (y: gap), math.equation(sized(strut + content.body)),
  )
  box(inset: (x: gap, y: gap), baseline: 0pt, marked)
}

// article.md sets each of the papers' formulas as a quotation, with its label in the indent.
// A formula wraps only between its pieces.
#let beside(label) = box(width: 0pt, move(dx: -5em, box(width: 4.8em, emph(label))))
#let piece(body) = box(body) + h(0.5pt) + sym.zws
#show quote: it => block(inset: (left: 4.6em), above: 1em, below: 1em, {
  set par(justify: false, leading: 1em, spacing: 1.1em, hanging-indent: 1.5em)
  set text(size: 0.92em, top-edge: "bounds", bottom-edge: "bounds")
  show math.equation: math.display
  it.body
})

#let symbols(body) = v(0.5em) + columns(2, gutter: 1.2em, {
  set figure(placement: none)
  show figure: set block(breakable: true)
  set table(stroke: none, inset: (x: 2pt, y: 2.4pt))
  show table: set text(size: 8.5pt)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  body
})

#let appendix(body) = {
  set text(size: 9.8pt)
  set par(spacing: 0.75em)
  set heading(numbering: (..n) => if n.pos().len() < 3 { numbering("A.1", ..n) })
  counter(heading).update(0)
  body
}


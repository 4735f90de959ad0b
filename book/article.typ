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

// A box round what a correction changes, on the baseline and clear of its neighbours.
#let changed(content) = {
  let inline = math.equation(math.display(content.body))
  h(2pt) + box(stroke: 0.5pt, inset: (x: 2.5pt), outset: (y: 2pt), inline) + h(2pt)
}

// article.md sets each of the papers' formulas as a quotation, with its label in the indent.
#let beside(label) = box(width: 0pt, move(dx: -5em, box(width: 4.8em, emph(label))))
#show quote: it => block(inset: (left: 4.6em), above: 1em, below: 1em, {
  set par(justify: false, leading: 1em, spacing: 1.1em, hanging-indent: 1.5em)
  set text(size: 9pt, top-edge: "bounds", bottom-edge: "bounds")
  show math.equation: math.display
  it.body
})

#let appendix(body) = {
  set text(size: 9.5pt)
  set par(spacing: 0.75em)
  set heading(numbering: (..n) => if n.pos().len() < 3 { numbering("A.1", ..n) })
  counter(heading).update(0)
  body
}


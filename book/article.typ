// The article's page and type. Pandoc's rendering of article.md follows this.
#set document(title: "Five papers on truncated and censored samples, recomputed")
#set page(paper: "a4", margin: (x: 2.1cm, y: 2.2cm), numbering: "1")
#set text(font: "Libertinus Serif", size: 10.5pt, lang: "en")
#set par(justify: true, leading: 0.55em, spacing: 0.85em)
#set table(stroke: (x, y) => (top: if y <= 1 { 0.5pt }), inset: (x: 5pt, y: 3pt))
#show table: set text(size: 9pt)
#show table: set par(justify: false)
#show heading: set block(above: 1.3em, below: 0.7em)
#show heading.where(level: 3): set text(size: 10.5pt)
#show heading.where(level: 4): set text(size: 9.5pt)
#show heading.where(level: 4): set block(above: 0.9em)
#show figure.caption: set text(size: 9pt)
#show raw: set text(size: 8pt)
#show terms: set par(spacing: 0.5em)
// article.md sets each formula as a quotation, with its label in the indent.
#let beside(label) = box(width: 0pt, move(dx: -4.6em, box(width: 4.4em, emph(label))))
#show quote: it => block(inset: (left: 3.8em), above: 0.8em, below: 0.8em, {
  set par(justify: false, leading: 0.7em, spacing: 0.8em, hanging-indent: 1.5em)
  set text(size: 8.5pt, top-edge: "bounds", bottom-edge: "bounds")
  show math.equation: math.display
  it.body
})


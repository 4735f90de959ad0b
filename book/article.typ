// The article's page and type. Pandoc's rendering of article.md follows this.
#set document(title: "Five papers on truncated and censored samples, recomputed")
#set page(paper: "a4", margin: (x: 2.4cm, y: 2.4cm), numbering: "1")
#set text(font: "Libertinus Serif", size: 11pt, lang: "en")
#set par(justify: true, leading: 0.6em, spacing: 0.95em)
#set heading(numbering: (..n) => if n.pos().len() < 3 { numbering("1.1", ..n) })
// A figure stays where the text puts it, so that it neither leaves its section nor splits a sentence.
#show figure: set block(above: 1.4em, below: 1.4em)
#set table(stroke: (x, y) => (top: if y <= 1 { 0.5pt }), inset: (x: 5pt, y: 3.5pt))
#show table: set text(size: 9.5pt)
#show table: set par(justify: false)
#show table: set text(hyphenate: false)
#show heading: set block(above: 1.4em, below: 0.8em)
#show figure.where(kind: table): set figure.caption(position: top)
#show figure.caption: it => align(left, text(size: 9.5pt, it))
#show raw: it => box(text(size: 8.8pt, it))  // a command is never split between lines
#show <refs>: set par(justify: false, hanging-indent: 1.5em)
#show <refs>: set text(size: 10pt)

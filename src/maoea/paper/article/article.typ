// replication.pdf. The text is in argument.typ, and typesetting.py supplies every number.
#import "layout.typ": data

#let title = "[Re] AnD: A many-objective evolutionary algorithm with angle-based selection and shift-based density estimation"

#set document(title: title, author: "The maoea authors", date: none)
#set page(paper: "a4", margin: (x: 2cm, y: 2cm), numbering: "1", header: emph(data.note))
#set text(size: 11pt, lang: "en", region: "gb")
#set par(justify: true, leading: 0.58em, spacing: 0.95em)
#set heading(numbering: "1.1")
#show heading: set block(above: 1.3em, below: 0.7em)
#show heading.where(level: 2): set text(size: 11pt)
#show regex("Fig\. "): "Fig.\u{a0}"
#show regex("MOEA/DD?"): box
#show link: set text(fill: rgb("#0072B2"))

#align(center)[
  #par(justify: false, text(size: 17pt, weight: "bold", hyphenate: false, title))

  The maoea authors · maoea #data.version

  _A replication of the preprint of Z.-Z. Liu, Y. Wang and P.-Q. Huang, Information Sciences 509 (2020) 400–419._
]

#if data.findings == none [
  = No findings

  *#data.no_conclusion*
] else [
  #include "argument.typ"
  #include "references.typ"
  #include "further_tables.typ"
  #pagebreak()
]

#include "appendix.typ"

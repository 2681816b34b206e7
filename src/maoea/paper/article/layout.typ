// How the article sets its tables and figures. typesetting.py supplies the data.
#let data = json(bytes(sys.inputs.data))
#let orange = rgb("#B34700")

// The paper's tables and figures keep its numbers. Our own have letters.
#let caption(label, words) = align(left, text(size: 9pt, par(leading: 0.5em)[*#label.* #words]))

#let floating(body) = place(auto, float: true, clearance: 1.3em, block(width: 100%, body))

#let picture(name, label, words, width: 100%) = if name in data.figures {
  block(breakable: false, width: 100%, {
    align(center, image(name + ".pdf", width: width))
    v(-0.5em)
    caption(label, words)
  })
}

#let titled(label, words, body) = block(breakable: false, width: 100%, {
  caption(label, words)
  v(-0.2em)
  set text(size: 8.5pt)
  set par(justify: false, leading: 0.45em)
  align(center, body)
})

#let plain(content, columns: auto, numeric: ()) = table(
  columns: if columns == auto { content.header.len() } else { columns },
  stroke: none, inset: (x: 4pt, y: 3pt),
  align: (x, y) => if x in numeric { right } else { left },
  table.hline(), ..content.header.map(strong), table.hline(stroke: 0.4pt),
  ..content.rows.flatten(),
  table.hline(),
)

#let ranks(content) = {
  let indicators = content.columns.map(column => column.indicator)
  let group(name) = table.cell(colspan: indicators.filter(i => i == name).len(), strong(name))
  let rank(column, row) = if column.is_best.at(row) {
    table.cell(fill: luma(215), strong(column.ranks.at(row)))
  } else { column.ranks.at(row) }
  table(
    columns: 1 + indicators.len(), inset: (x: 5pt, y: 3pt),
    align: (x, y) => if x == 0 { left } else { center },
    stroke: (x, y) => if x == 1 or (x > 1 and indicators.at(x - 1) != indicators.at(x - 2)) {
      (left: 0.4pt)
    },
    table.hline(), [], ..indicators.dedup().map(group),
    [], ..content.columns.map(column => column.label), table.hline(stroke: 0.4pt),
    ..content.names.enumerate().map(((row, name)) => {
      (name, ..content.columns.map(column => rank(column, row)))
    }).flatten(),
    ..if content.last_rows != () { (table.hline(stroke: 0.4pt), ..content.last_rows.flatten()) },
    table.hline(),
  )
}

// One of Tables II to VIII, with each published mean beside ours.
#let scores(name) = block(breakable: false, width: 100%, above: 1.4em, {
  let content = data.tables.at(name)
  let wide = content.columns.len() > 4
  let shades = ("best": luma(200), "second best": luma(232), "": none)
  let entry(part, row, algorithm, cell) = {
    let key = (name, part.indicator, row.problem, str(row.m), algorithm).join(" ")
    let published = data.published.at(key)
    table.cell(fill: shades.at(cell.distinction), {
      cell.mean + published.our_deviation
      box(width: 0.9em, align(right, cell.mark))
      if wide { linebreak() } else { h(0.8em) }
      let look = if published.differs { (fill: orange, weight: "bold") } else { (fill: luma(70)) }
      text(style: "italic", ..look, published.mean + published.deviation)
    })
  }
  block(below: 0.6em, text(size: 9pt, strong(content.title)))
  set text(size: 8.5pt)
  set par(justify: false, leading: 0.35em)
  for part in content.blocks {
    let body = ()
    for (r, row) in part.rows.enumerate() {
      if r == 0 or row.problem != part.rows.at(r - 1).problem {
        body.push(table.hline(stroke: 0.3pt))
      }
      body += ([#row.problem#super(row.flag)], [#row.m])
      body += content.columns.zip(row.cells).map(((a, cell)) => entry(part, row, a, cell))
    }
    block(above: 0.6em, below: 0.6em, table(
      columns: (auto, auto, ..content.columns.map(_ => 1fr)),
      stroke: none, inset: (x: 3pt, y: if wide { 4pt } else { 3.2pt }), align: left + horizon,
      table.header(table.hline(), ..(part.heading, $m$, ..content.columns).map(strong)),
      ..body, table.hline(stroke: 0.3pt), "+/≈/−", "", ..part.totals, table.hline(),
    ))
  }
  content.remarks.join(" ")
})

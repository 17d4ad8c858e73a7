// Sets the report of model.py, which comes as JSON. A string is only ever shown, never evaluated.
#let report = json(bytes(sys.inputs.report))
#let look = json(bytes(sys.inputs.look))
#let colour(name) = rgb(look.colours.at(name, default: "14181f"))
#let tint(name) = rgb(look.tints.at(name, default: look.tints.at("")))
#let hair = 0.35pt + rgb("b9bfc9")
// Typst carries this font itself, so an English sheet is the same on every computer.
#let fonts = ("Libertinus Serif", ..look.fonts)

#set document(title: report.title)
#set text(font: fonts, size: 9pt, lang: report.lang, fill: colour(""), hyphenate: false, top-edge: 0.76em, bottom-edge: -0.2em)
#let leading = if report.lang == "zh" { 0.28em } else { 0.16em }
#set par(leading: leading, spacing: 3pt)
#set block(spacing: 3pt)
#show math.equation: set text(font: ("New Computer Modern Math", ..fonts))
#show regex("[“”]"): set text(font: if report.lang == "zh" { fonts.rev() } else { fonts })
// A long word of the user's may break anywhere, so that it stays inside its cell.
#show regex("[^\\s\\p{Han}]{28,}"): word => word.text.clusters().intersperse(box()).join()
#let running-title = state("running-title", "")
#set page(
  paper: "a4",
  margin: (left: 16mm, right: 11mm, top: 10mm, bottom: 14mm),
  footer-descent: 2mm,
  footer: context text(size: 7pt, fill: colour("quiet"), grid(
    columns: (1fr, auto),
    column-gutter: 4mm,
    report.footer, running-title.get() + h(3mm) + counter(page).display("1 / 1", both: true),
  )),
)

#let is-tall(part) = {
  if part.is == "Group" { part.marks.any(is-tall) }
  else if part.is == "Script" { is-tall(part.base) }
  else { part.is == "Fraction" or ("body" in part and is-tall(part.body)) }
}

#let mark(part) = {
  if part.is == "Token" {
    if part.kind == "letter" { math.italic(symbol(part.text)) }
    else if part.kind == "gap" { h(0.17em) }
    else if part.kind == "sign" { h(0.2em) + math.class("normal", symbol(part.text)) + h(0.2em) }
    else { math.class("normal", text(font: fonts, math.upright(part.text))) }
  } else if part.is == "Group" { part.marks.map(mark).join() }
  else if part.is == "Fraction" { math.frac(mark(part.above), mark(part.below)) }
  else if part.is == "Root" { math.sqrt(mark(part.body)) }
  else if part.is == "Fenced" {
    let (open, close) = part.fences.clusters().map(symbol)
    let fenced = math.class("opening", open) + mark(part.body) + math.class("closing", close)
    if is-tall(part) { math.lr(fenced) } else { fenced }
  } else if part.place == "sub" { math.attach(mark(part.base), br: mark(part.script)) }
  else { math.attach(mark(part.base), tr: mark(part.script)) }
}

// One that is wider than the column is scaled down to it.
#let piece(part, room) = context {
  let edges = if is-tall(part) { (top-edge: "bounds", bottom-edge: "bounds") } else { (:) }
  let formula = text(..edges, math.equation(math.display(mark(part))))
  let width = measure(formula).width
  if width > room { box(scale(room / width * 100%, reflow: true, box(width: width, formula))) } else { box(formula) }
}

#let bar(part) = box(width: 7mm, height: 3.5pt, baseline: -0.7pt, fill: rgb("dfe2e7"), {
  place(left, rect(width: part.percent * 1%, height: 100%, fill: colour(part.verdict)))
  place(left, dx: 80%, dy: -1pt, rect(width: 0.5pt, height: 5.5pt, fill: colour("")))
})

#let inline(part) = {
  if part.is == "Math" { part.pieces.map(each => piece(each, 111mm)).join(sym.zws) }
  else if part.is == "Bar" { bar(part) }
  else if part.link != "" { link(label(part.link), part.text) }
  else if part.style == "" { part.text }
  else if part.style == "quiet" { text(fill: colour("quiet"), part.text) }
  else if part.style == "large" { text(size: 12pt, weight: "bold", part.text) }
  else { text(weight: "bold", fill: colour(part.style), part.text) }
}

#let words(parts) = [#parts.map(inline).join()]

#let panel(part) = block(width: 100%, inset: (x: 5pt, y: 3pt), fill: tint(part.tint), stroke: (left: 2pt + colour(part.tint)), {
  if part.heading == "" { part.lines.map(words).join(linebreak()) }
  else {
    let items = list(body-indent: 3pt, ..part.lines.map(words))
    grid(columns: (auto, 1fr), column-gutter: 6pt, box(width: 14mm, strong(part.heading)), items)
  }
})

#let pairs(part) = grid(
  columns: (1fr,) * part.across,
  column-gutter: 10pt,
  inset: (y: 1.3pt),
  ..part.pairs.map(((name, value)) => grid.cell(stroke: (bottom: hair), words(name) + h(4pt) + box() + h(1fr) + sym.wj + box(words(value)))),
)

#let width = 183mm

#let tabled(part, tight) = {
  let row-of(cells, note: none, fill: none) = block(width: 100%, spacing: 0pt, breakable: false, fill: fill, stroke: (bottom: hair, top: if fill != none { hair }), inset: (y: if tight { 1.15pt } else { 1.7pt }), {
    grid(
      columns: part.columns.map(column => column.share * 1fr),
      align: part.columns.map(column => horizon + if column.right { right } else { left }),
      inset: (x: 2.5pt),
      ..cells,
    )
    if note != none { block(above: 2pt, inset: (left: 12pt, right: 2pt), note) }
  })
  // A note stands beside a short formula if it takes no more height there than under it.
  let with-note(cells, note) = context {
    let at = part.notes_beside
    let formula = measure(cells.at(at))
    let spare = width * part.columns.at(at).share / 100 - formula.width - 17pt
    let under = formula.height + measure(note, width: width - 14pt).height + 2pt
    if spare > 35mm and measure(note, width: spare).height < under {
      let both = grid(columns: (auto, spare), column-gutter: 1fr, align: horizon, cells.at(at), note)
      row-of((..cells.slice(0, at), both, ..cells.slice(at + 1)))
    } else { row-of(cells, note: note) }
  }
  let rows = part.rows.map(row => {
    let (cells, note) = (row.cells.map(words), if row.note != () { words(row.note) })
    if note != none and part.notes_beside != none { with-note(cells, note) }
    else { row-of(cells, note: note, fill: if row.tint != "" { tint(row.tint) }) }
  })
  let headings = part.columns.map(column => column.heading)
  let header = if headings.any(each => each != "") { (grid.header(row-of(headings.map(strong), fill: tint(""))),) } else { () }
  grid(columns: (1fr,), ..header, ..rows)
}

#let picture(part) = layout(room => {
  let drawing = image(bytes(part.svg), format: "svg", alt: part.title)
  let width = calc.min(room.width, measure(drawing).width * 0.9)
  align(center, image(bytes(part.svg), format: "svg", alt: part.title, width: width))
})

#show heading.where(level: 1): it => text(size: 12.5pt, weight: "bold", it.body)
#show heading.where(level: 2): it => block(
  width: 100%, above: 5pt, below: 1pt, sticky: true, inset: (bottom: 1.5pt), stroke: (bottom: 0.6pt),
  text(size: 10pt, weight: "bold", it.body),
)

#let shown(part, tight) = {
  if part.is == "Heading" { heading(level: 2, part.text) }
  else if part.is == "Paragraph" { par(text(size: if not part.small { 1em } else if tight { 7pt } else { 8pt }, words(part.line))) }
  else if part.is == "Panel" { panel(part) }
  else if part.is == "Pairs" { pairs(part) }
  else if part.is == "Table" { tabled(part, tight) }
  else { picture(part) }
}

#let title-block(sheet) = {
  let cells(fields, widths, inset: 2.5pt, value: strong) = block(spacing: 0pt, grid(
    columns: widths, stroke: 0.5pt, inset: (x: 4pt, y: inset), align: horizon,
    ..fields.map(((name, entry)) => text(fill: colour("quiet"), name) + h(5pt) + value(entry)),
  ))
  let rows = {
    cells(sheet.fields, (2.3fr, ..(1fr,) * (sheet.fields.len() - 1)), inset: if sheet.signatures == () { 5pt } else { 2.5pt })
    if sheet.signatures != () { cells(sheet.signatures, (1fr,) * sheet.signatures.len(), inset: 7pt, value: it => it) }
  }
  let title = pad(x: 5pt, y: 2pt, [#heading(level: 1, sheet.title)#label(sheet.anchor)])
  block(stroke: 1pt, breakable: false, below: 4pt, grid(columns: (if report.lang == "zh" { 49mm } else { 42mm }, 1fr), align: horizon, title, rows))
}

// A sheet is set half a point smaller, and closer, where that saves a page. Nothing is ever left out to fit.
#let fitted(sheet) = context {
  let set-as(tight) = {
    set text(size: if tight { 8.5pt } else { 9pt })
    set par(leading: leading - if tight { 0.08em } else { 0em })
    title-block(sheet) + sheet.blocks.map(part => shown(part, tight)).join()
  }
  // A row is never split, so each break of page may waste the height of one.
  let pages(body) = 1 + (measure(body, width: width).height - 273mm) / 263mm
  let (usual, tight) = (set-as(false), set-as(true))
  let needed = pages(usual)
  let may-help = needed > 1 and calc.ceil(needed * 0.85) < calc.ceil(needed)
  if may-help and calc.ceil(pages(tight)) < calc.ceil(needed) { tight } else { usual }
}

#for sheet in report.sheets {
  pagebreak(weak: true)
  running-title.update(sheet.running_title)
  fitted(sheet)
}

// The pieces that a sheet is laid out from. Text arrives as strings, which are never read as markup.
#let face = "Source Sans Pro"
#let accent = rgb("#1d4f7c")
#let red = rgb("#a4161a")
#let grey = luma(85)
#let shade = luma(238)
#let rule = 0.4pt + luma(175)

// A status has a word and a shape as well as a colour, so that it survives a photocopier.
#let statuses = (
  pass: ("Pass", "✓", rgb("#1b6b35")),
  caution: ("Caution", "▲", rgb("#8a5a00")),
  unknown: ("Unknown", "?", grey),
  incomplete: ("Incomplete", "?", grey),
  fail: ("Fail", "■", red),
)
#let status(key) = {
  let (word, shape, colour) = statuses.at(key)
  text(shape + "\u{a0}" + word, fill: colour, weight: "bold")
}

// A long run of letters with no space in it would otherwise leave the page.
#let long-run = regex("[^ ]{30,}")
#let breakable(words) = words.replace(long-run, run => run.text.clusters().chunks(10).map(array.join).join("\u{200b}"))

#let bold = text.with(weight: "bold")
#let small = text.with(size: 8pt, fill: grey)
#let marked(body, row) = if row.mark == "" { body } else { body + " " + small(row.mark) }

// Rows of cells side by side. A table would set every cell twice, once to measure it, and take a third longer.
// `shares` are the columns' widths, and those in `figures` are set to the right.
#let ruled(shares, rows, headings: none, figures: ()) = {
  let widths = shares.map(share => share / shares.sum() * 100%)
  let line(cells, ..style) = block(breakable: false, spacing: 0pt, inset: (y: 3pt), stroke: (y: rule), ..style, {
    stack(dir: ltr, ..for (index, cell) in cells.enumerate() {
      (block(if index in figures { align(right, cell) } else { cell }, width: widths.at(index), inset: (x: 4pt)),)
    })
  })
  if headings != none { line(headings.map(bold.with(size: 8pt)), fill: shade, sticky: true) }
  for cells in rows { line(cells) }
}

#let stop-sign(words) = block(
  width: 100%, height: 18pt, stroke: 1.5pt + red, align(center + horizon, bold(words, size: 12pt, fill: red)),
)

#let address(stamp) = if stamp.link != none {
  link(stamp.link, if stamp.link.len() <= 90 { stamp.link } else { "Open this job online." })
}

#let issue(stamp) = {
  if stamp.revision == none { "Not saved" } else { "Revision " + str(stamp.revision) }
  if stamp.date != none { " · " + stamp.date }
}

#let picture(svg, ..options) = image(bytes(svg), format: "svg", ..options)

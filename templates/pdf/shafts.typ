// The page that leads the two sheets of a shaft: its loads, its diagram, and each bearing's verdict.
#import "parts.typ": *

#let lead-page(lead) = {
  set text(size: 9.5pt)
  if lead.verdict == "fail" { stop-sign(lead.bearings.map(each => each.stop).find(words => words != "")) }
  block(bold(lead.title, size: 15pt))
  block(text(breakable(lead.subtitle), fill: grey))
  block(above: 10pt, text(status(lead.verdict) + h(8pt) + bold(lead.headline), size: 11pt))
  if lead.cause != "" { block(lead.cause) }
  if lead.warning != "" { block(stroke: 1pt, inset: 5pt, bold(lead.warning)) }

  heading("Loads and slopes")
  align(center, picture(lead.chart.replace("sans-serif", face), width: 125mm))
  block(below: 8pt, small("Not to scale. Each arrow is a force on the shaft."))
  ruled((3, 2, 4), lead.figures.map(row => (row.label, bold(row.text), small(row.source))), figures: (1,))
  block(above: 8pt, list(..lead.notes))

  for bearing in lead.bearings {
    heading(bearing.name + ": " + bearing.title)
    block(status(bearing.verdict.tone) + h(6pt) + bearing.verdict.reason)
  }
  block(above: 11pt, small("The sheet of each bearing follows."))
}

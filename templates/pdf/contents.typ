// The front pages of a schedule's PDF. render/pdf_volume.py passes them in as JSON, and adds a page for each sheet.
#import "parts.typ": accent, bold, breakable, face, red, ruled, small, status

#let data = json(bytes(sys.inputs.data))
#set document(date: none)
#set text(font: face, size: 8.5pt, lang: "en", region: "GB", ligatures: false, kerning: false)
#set par(leading: 0.5em, spacing: 0.6em, linebreaks: "simple")
#set page(paper: data.paper, margin: 15mm, footer: small(breakable(data.title) + h(1fr) + context [Page #here().page()]))
#show heading: set text(size: 11pt, fill: accent)
#show heading: set block(above: 14pt, below: 6pt)

#let named(name, place) = bold(breakable(name)) + if name != place { " " + small(breakable(place)) }
#let counted(number, noun) = str(number) + " " + noun + if number != 1 { "s" }

#bold(breakable(data.title), size: 16pt)

#{
  if data.scope != "" { data.scope + ". " }
  counted(data.entries.len(), "sheet") + "."
  if data.left_out != () { " " + bold(counted(data.left_out.len(), "row") + " left out for bad input.", fill: red) }
}

#if data.left_out != () {
  heading[Rows left out]
  let line((name, place, fault)) = (named(name, place), breakable(fault.clusters().slice(0, calc.min(600, fault.clusters().len())).join()))
  ruled((1, 3), data.left_out.map(line), headings: ("Bush", "Why it has no sheet"))
}

= Contents
#context {
  let before = counter(page).final().first()
  let line((number, entry)) = (
    str(before + number + 1),
    named(entry.name, entry.place),
    entry.material,
    status(entry.verdict),
    (entry.summary, if entry.changes != "" { "Changed from the file. " + entry.changes })
      .filter(part => part not in ("", none))
      .map(breakable)
      .join(linebreak()),
  )
  ruled((3, 9, 12, 7, 23), data.entries.enumerate().map(line), headings: ("Page", "Bush", "Material", "Verdict", ""), figures: (0,))
}

= Order list
#if data.order_rows != () {
  ruled((20, 11, 3, 6, 5, 9), data.order_rows.map(row => row.map(breakable)), headings: data.order_headings, figures: (2, 3, 4))
}
#for note in data.order_notes { block(breakable(note), above: 6pt) }

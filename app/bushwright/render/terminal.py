"""A sheet as text for a terminal."""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from bushwright.render.content.rows import FigureRow, NoteRow
from bushwright.render.content.sheet import Content, Section, present
from bushwright.sheet.document import Sheet

STATUS_STYLES = {
    "pass": "green",
    "caution": "yellow",
    "unknown": "cyan",
    "incomplete": "cyan",
    "fail": "bold red",
    "error": "magenta",
}


def plain(text: str, style: str = "") -> Text:
    """Typed text is never read as markup, nor as a terminal's control codes."""
    return Text("".join(each if each.isprintable() or each == "\n" else " " for each in text), style)


def readable_sheet(sheet: Sheet, working: bool = False) -> Group:
    content = present(sheet)
    verdict = " · ".join(filter(None, (content.verdict.upper(), content.stop)))
    head = [plain(content.title, "bold"), plain(content.method, "dim"), Text()]
    head += [plain(verdict, STATUS_STYLES[content.verdict]), plain(f"{content.reason} {content.advice}".rstrip())]
    body: list[RenderableType] = []
    for title, parts in _sections(content, working):
        if indented := [Padding(part, (0, 0, 0, 2), expand=False) for part in parts if part]:
            body += [Text(), plain(title, "bold"), *indented]
    return Group(*head, *body, Text(), plain(content.footer, "dim"))


def readable_finding(status: str, headline: str, reason: str, rows: list[FigureRow], notes: Iterable[str]) -> Group:
    """A verdict with its figures, for a result that is not a sheet."""
    head = [plain(headline.upper(), STATUS_STYLES[status]), plain(reason)]
    return Group(*head, Text(), _figures(rows) or Text(), Text(), *map(plain, notes))


def _sections(content: Content, working: bool) -> Iterator[tuple[str, Sequence[RenderableType | None]]]:
    yield "Job", [_figures(content.general)]
    yield content.sizes_title, [_sizes(content), _figures(content.features)]
    yield "Shaft and housing", [_figures(content.mating)]
    yield "Attention", [_notes(content.attention)]
    yield "Checks", [_checks(content)]
    fit_check = Section("fit_check", "The fit at its worst corners (derived)", content.fit_check, [])
    for section in (*content.results, fit_check, *content.workshop):
        yield section.title, [_figures(section.figures), _notes(section.notes)]
    for listing in content.tables:
        rows = [[*row, "← this job" if index == listing.marked else ""] for index, row in enumerate(listing.rows)]
        yield listing.title, [_table(rows, [*listing.headings, ""])]
    yield "Notes", [_notes(content.notes)]
    if working:
        yield "Working", [_steps(content)]
    yield "Inputs", [_table((row.label, row.understood, "" if row.typed else "default") for row in content.inputs)]


def _table(rows: Iterable[Sequence[str | Text]], headings: Sequence[str] = ()) -> Table | None:
    lines = [[plain(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
    if not lines:
        return None
    table = Table(box=None, show_header=bool(headings), header_style="dim", pad_edge=False)
    for heading in headings or [""] * len(lines[0]):
        # A figure that is cut short is a wrong figure.
        table.add_column(plain(heading), overflow="fold")
    for line in lines:
        table.add_row(*line)
    return table


def _marked(text: str, mark: str) -> Text:
    return plain(text) + plain(f" ({mark})" if mark else "", "dim")


def _sizes(content: Content) -> Table | None:
    count = len(content.size_headings)
    rows: Iterable[list[str | Text]] = (
        [_marked(row.label, row.mark), *(row.designed, row.machined)[:count], row.tolerance] for row in content.sizes
    )
    return _table(rows, ["", *content.size_headings, ""])


def _figures(rows: Iterable[FigureRow]) -> Table | None:
    return _table((row.label, _marked(row.text, row.mark)) for row in rows)


def _notes(rows: Iterable[NoteRow]) -> Table | None:
    return _table(("!" if row.warning else "-", _marked(row.text, row.mark)) for row in rows)


def _checks(content: Content) -> Table | None:
    return _table(
        (
            plain(row.status.upper(), STATUS_STYLES[row.status]),
            plain(f"{row.label}: ", "bold") + _marked(f"{row.message} {row.remedy}".rstrip(), row.mark),
        )
        for row in content.checks
    )


def _steps(content: Content) -> Table | None:
    return _table(
        (
            row.label,
            _marked(row.reason or "\n= ".join(filter(None, (row.formula, row.substitution, row.result))), row.mark),
        )
        for row in content.steps
    )

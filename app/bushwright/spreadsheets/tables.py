"""Finding the tables on a sheet, among titles, notes and totals."""

import re
from dataclasses import dataclass, field

from bushwright.spreadsheets.cells import is_figure
from bushwright.spreadsheets.columns import REASON
from bushwright.spreadsheets.errors import ScheduleError
from bushwright.spreadsheets.header_rows import header_at, texts_of, under_groups
from bushwright.spreadsheets.headings import LINES_SEARCHED, header_score, may_be_heading, understand
from bushwright.spreadsheets.readers.grid import Grid, Line, cell_at

_FEWEST_HEADINGS = 2
_SURE_HEADINGS = 3
_MOST_TABLES = 500
_TOTAL = re.compile(r"(?:sub|grand)?[- ]?totals?(?:\b.{0,30})?|sum(?:me)?:?|gesamt:?", re.IGNORECASE)
_GROUP_UNIT = re.compile(
    r"\b(?:dimensions?|dims|sizes?|measurements?|units?)\b[^.;0-9]{0,20}?\b(mm|millimet(?:re|er)s|inch(?:es)?|in(?=[)\]]|\.?$))",
    re.IGNORECASE,
)


@dataclass(slots=True)
class Table:
    """`length_unit` is from a line above the header, such as "All dimensions in inches"."""

    titles: list[str]
    length_unit: str = ""
    lines: list[Line] = field(default_factory=list)
    figure_columns: list[int] = field(init=False)

    def __post_init__(self) -> None:
        self.figure_columns = [
            index for index, title in enumerate(self.titles) if understand(title).meaning.is_quantity
        ]

    def has_figures(self, line: Line) -> bool:
        if not self.figure_columns:
            return any(map(is_figure, line.cells))
        return any(is_figure(cell_at(line.cells, index)) for index in self.figure_columns)

    def has_verdict(self, line: Line) -> bool:
        """In our own results file, such a line is a row however odd it looks."""
        return REASON in self.titles and cell_at(line.cells, self.titles.index(REASON)) not in ("", REASON)

    def is_remark(self, line: Line) -> bool:
        """A section's name, a footnote or a total."""
        filled = [cell for cell in line.cells if cell != ""]
        if len(set(filled)) == 1:
            return not (is_figure(filled[0]) and self.has_figures(line))
        if not (isinstance(filled[0], str) and _TOTAL.fullmatch(filled[0])):
            return False
        # A bush for a customer named Total is still a bush.
        titles = (title for title, cell in zip(self.titles, line.cells, strict=False) if cell != "")
        first, *rest = [understand(title).meaning.target for title in titles] or [""]
        return not ({"shaft", "housing"} <= set(rest) and (first in ("customer", "project") or "material" in rest))


@dataclass(slots=True)
class Layout:
    tables: list[Table] = field(default_factory=list)
    skipped: list[Line] = field(default_factory=list)


def find_tables(grid: Grid) -> Layout:
    """No tables if no row names enough fields."""
    start = None
    for index in range(min(len(grid.lines), LINES_SEARCHED)):
        score = _score(grid, index)
        if score >= _SURE_HEADINGS:
            return _split(grid, index)
        if score >= _FEWEST_HEADINGS and start is None:
            start = index
    return Layout() if start is None else _split(grid, start)


def guess_table(grid: Grid) -> Layout:
    """For headings that we do not know, or none: the user says what each column is."""
    widths = [len(set(line.cells) - {""}) for line in grid.lines[:LINES_SEARCHED]]
    start = next(index for index, width in enumerate(widths) if width >= min(3, max(widths)))
    if any(map(is_figure, grid.lines[start].cells)):
        untitled = Table([""] * max(len(line.cells) for line in grid.lines), lines=grid.lines[start:])
        return Layout([untitled], grid.lines[:start])
    return _split(grid, start)


def _score(grid: Grid, index: int) -> int:
    cells = grid.lines[index].cells
    if REASON in cells:
        return _SURE_HEADINGS
    # "Load, 12, Speed, 750" is a title block, not a header.
    if 3 * sum(map(is_figure, cells)) > len(cells) - cells.count(""):
        return 0
    grid.allowance.spend_headings(sum(may_be_heading(cell) for cell in set(cells) if isinstance(cell, str)))
    if not header_score(cells):
        return 0
    for below in grid.lines[index + 1 : index + 2]:
        grid.allowance.spend_headings(0 if any(map(is_figure, below.cells)) else len(set(below.cells)))
    return header_score(header_at(grid.lines, index)[0])


def _split(grid: Grid, start: int) -> Layout:
    lines = grid.lines
    layout = Layout(skipped=lines[:start])
    index = start + _start_table(layout, lines, start)
    while index < len(lines):
        line, table = lines[index], layout.tables[-1]
        if table.has_verdict(line):
            table.lines.append(line)
        elif not table.has_figures(line) and _is_header(grid, index, start):
            index += _start_table(layout, lines, index) - 1
        else:
            (layout.skipped if table.is_remark(line) else table.lines).append(line)
        index += 1
    return layout


def _is_header(grid: Grid, index: int, first: int) -> bool:
    cells = grid.lines[index].cells
    return cells == grid.lines[first].cells or (len(set(cells)) > 2 and _score(grid, index) >= _SURE_HEADINGS)


def _start_table(layout: Layout, lines: list[Line], index: int) -> int:
    """Returns the number of lines in its header."""
    titles, depth = header_at(lines, index)
    last = layout.tables[-1] if layout.tables else None
    since = last.lines[-1].number if last and last.lines else 0
    above = [line for line in layout.skipped[-LINES_SEARCHED:] if line.number > since]
    if above and above[-1].number == lines[index].number - 1:
        titles = under_groups(texts_of(above[-1].cells), titles)
    stated = (_GROUP_UNIT.search(text[:200]) for line in reversed(above) for text in texts_of(line.cells))
    unit = next((found[1] for found in stated if found), last.length_unit if last else "")
    if last is None or (titles, unit) != (last.titles, last.length_unit):
        layout.tables.append(Table(titles, unit))
    if len(layout.tables) > _MOST_TABLES:
        raise ScheduleError(f"A sheet has more than {_MOST_TABLES} different headers. Give it one, at the top.")
    return depth

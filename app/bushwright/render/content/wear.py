"""The figures of a worn bearing, as the page and the terminal show them."""

from collections.abc import Mapping

from bushwright.quantities.display import Display
from bushwright.render.content.rows import FigureRow, figure_row
from bushwright.sheet.document import Value

# The colour and mark that each verdict borrows.
STATUS_OF = {"serviceable": "pass", "plan": "caution", "renew": "fail"}


def wear_rows(values: Mapping[str, Value], show: Display) -> list[FigureRow]:
    return [figure_row(key, value, show) for key, value in values.items()]

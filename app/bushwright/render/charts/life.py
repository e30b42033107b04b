"""A new bush's clearance against running time, from its fastest wear to its slowest."""

from bushwright.quantities.display import significant
from bushwright.render.charts.parts import BOLD, GRID, HALO, SHADE, path, svg, text, through, ticks
from bushwright.sheet.document import Sheet

_WIDTH, _HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 400, 270, 52, 376, 26, 230
# Over a century, a chart says nothing, and its figures no longer fit.
_LONGEST = 1e6


def life_chart(sheet: Sheet) -> str | None:
    """It starts from the greatest clearance as fitted. A life that rests on no wear rate has none."""
    life, fitted, rate = map(sheet.values.get, ("life", "fitted_clearance", "wear_rate"))
    if not (life and rate and fitted and fitted.max and fitted.max > 0):
        return None
    shortest, longest = life.min or life.value, life.max or life.value
    if not 1 <= longest <= _LONGEST:
        return None
    show, new, worn = sheet.display, fitted.max, fitted.max + shortest * (rate.max or rate.value) / 1000
    scale = show.convert(1, "mm")
    hours, sizes = ticks(longest, 5), ticks(1.15 * scale * worn, 7)

    def x_of(time: float) -> float:
        return _LEFT + time / hours[-1] * (_RIGHT - _LEFT)

    def y_of(clearance: float) -> float:
        return _BOTTOM - clearance * scale / sizes[-1] * (_BOTTOM - _TOP)

    grid = [f"M{x_of(time):.1f} {_TOP}V{_BOTTOM}" for time in hours]
    grid += [f"M{_LEFT} {y_of(size / scale):.1f}H{_RIGHT}" for size in sizes]
    spread = through([(x_of(shortest), y_of(worn)), (_LEFT, y_of(new)), (x_of(longest), y_of(worn))])
    body = [
        path(f"{spread}z", "none", SHADE),
        path("".join(grid), GRID),
        path(spread, more=' stroke-width="1.6" stroke-dasharray="6 4"'),
        path(f"M{_LEFT} {y_of(worn):.1f}H{_RIGHT}", more=' stroke-width="2"'),
        text(_LEFT + 6, y_of(worn) - 5, f"Worn out at {show(worn)}", "start", BOLD + HALO),
        text(_LEFT, 15, f"Greatest clearance, estimated, {show.unit('mm')}", "start", BOLD),
        text((_LEFT + _RIGHT) / 2, _BOTTOM + 33, "Running hours", more=BOLD),
        *[text(x_of(time), _BOTTOM + 16, significant(time)) for time in hours],
        *[text(_LEFT - 7, y_of(size / scale) + 4, significant(size), "end") for size in sizes],
    ]
    title = f"Clearance against running hours. It is worn out after an estimated {show.span(shortest, longest, 'h')}"
    return svg(_WIDTH, _HEIGHT, title, body)

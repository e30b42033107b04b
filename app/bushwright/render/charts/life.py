"""A new bush's clearance against running time, from its fastest wear to its slowest."""

from bushwright.quantities.display import significant
from bushwright.render.charts.clearance_axes import HEIGHT, LEFT, WIDTH, ClearanceAxes
from bushwright.render.charts.parts import SHADE, path, svg, through, ticks
from bushwright.sheet.document import Sheet

_RIGHT = 376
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
    axes = ClearanceAxes({time: significant(time) for time in ticks(longest, 5)}, 1.15 * worn, _RIGHT, show)
    spread = through([(axes.x(shortest), axes.y(worn)), (LEFT, axes.y(new)), (axes.x(longest), axes.y(worn))])
    body = [
        path(f"{spread}z", "none", SHADE),
        axes.grid(),
        path(spread, more=' stroke-width="1.6" stroke-dasharray="6 4"'),
        *axes.limit(worn, f"Worn out at {show(worn)}"),
        *axes.labels(f"Greatest clearance, estimated, {show.unit('mm')}", "Running hours"),
    ]
    title = f"Clearance against running hours. It is worn out after an estimated {show.span(shortest, longest, 'h')}"
    return svg(WIDTH, HEIGHT, title, body)

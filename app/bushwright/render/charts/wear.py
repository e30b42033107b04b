"""Clearance against running time, with the limit and the band in which a renewal should be planned."""

from collections.abc import Sequence

from bushwright.quantities.display import Display, significant
from bushwright.render.charts.parts import BOLD, GRID, HALO, INK, SHADE, path, svg, text, through, ticks

Point = tuple[float, float]

_WIDTH, _HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 400, 270, 52, 376, 26, 230


def clearance_chart(
    readings: Sequence[Point], forecast: Sequence[Point], plan: float, limit: float, show: Display
) -> str:
    """Points are (hours, mm), and one must be later than 0 h. Readings are dots on a line; the forecast is dashed."""
    points = [*readings, *forecast]
    hours = ticks(max(time for time, _ in points), 5)
    scale = show.convert(1, "mm")
    sizes = ticks(1.1 * scale * max(limit, *(clearance for _, clearance in points)), 7)

    def x_of(time: float) -> float:
        return _LEFT + time / hours[-1] * (_RIGHT - _LEFT)

    def y_of(clearance: float) -> float:
        return _BOTTOM - clearance * scale / sizes[-1] * (_BOTTOM - _TOP)

    measured, foreseen = ([(x_of(time), y_of(size)) for time, size in each] for each in (readings, forecast))
    grid = [f"M{x_of(time):.1f} {_TOP}V{_BOTTOM}" for time in hours]
    grid += [f"M{_LEFT} {y_of(size / scale):.1f}H{_RIGHT}" for size in sizes]
    body = [
        path(f"M{_LEFT} {y_of(limit):.1f}H{_RIGHT}V{y_of(plan):.1f}H{_LEFT}z", "none", SHADE),
        path("".join(grid), GRID),
        path(f"M{_LEFT} {y_of(limit):.1f}H{_RIGHT}", more=' stroke-width="2"'),
        text(_LEFT + 6, y_of(limit) - 5, f"Limit {show(limit)}", "start", BOLD + HALO),
        text(_LEFT, 15, f"Play, {show.unit('mm')}", "start", BOLD),
        text((_LEFT + _RIGHT) / 2, _BOTTOM + 33, "Running hours", more=BOLD),
        *[text(x_of(time), _BOTTOM + 16, significant(time)) for time in hours],
        *[text(_LEFT - 7, y_of(size / scale) + 4, significant(size), "end") for size in sizes],
    ]
    if y_of(plan) - y_of(limit) > 15:
        body.append(text(_LEFT + 6, y_of(limit) + 14, "Plan to renew", "start"))
    if foreseen:
        body.append(path(through(foreseen), more=' stroke-width="1.6" stroke-dasharray="6 4"'))
    if measured:
        body.append(path(through(measured), more=' stroke-width="1.6"'))
    body += [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" fill="{INK}" stroke="#fff"/>' for x, y in measured]
    return svg(_WIDTH, _HEIGHT, f"Play against running hours, with its limit of {show(limit)}", body)

"""Clearance against running time or the calendar, with the limit and the band in which a renewal should be planned."""

from collections.abc import Mapping, Sequence
from datetime import date

from bushwright.quantities.display import Display, significant
from bushwright.render.charts.parts import BOLD, GRID, HALO, INK, SHADE, path, svg, text, through, ticks

Point = tuple[float, float]

_WIDTH, _HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 400, 270, 52, 362, 26, 230


def clearance_chart(
    readings: Sequence[Point], forecast: Sequence[Point], plan: float, limit: float, show: Display
) -> str:
    """Points are (hours, mm), and one must be later than 0 h. Readings are dots on a line; the forecast is dashed."""
    hours = ticks(max(time for time, _ in (*readings, *forecast)), 5)
    title = f"Play against running hours, with its limit of {show(limit)}"
    marks = {time: significant(time) for time in hours}
    return _chart(readings, forecast, plan, limit, marks, "Running hours", title, show)


def service_log_chart(
    readings: Sequence[tuple[date, float]], renew_by: date | None, plan: float, limit: float, show: Display
) -> str | None:
    """`readings` are oldest first. None if there is only one day to show."""
    first, last = readings[0][0], readings[-1][0]
    end = max(last, renew_by or last)
    if end == first:
        return None
    points, days = [((day - first).days, play) for day, play in readings], (end - first).days
    forecast = [points[-1], (days, limit)] if end > last else []
    title = f"Measured play from {first} to {last}, against a limit of {show(limit)}"
    return _chart(points, forecast, plan, limit, {0: str(first), days: str(end)}, "Date", title, show)


def _chart(
    readings: Sequence[Point],
    forecast: Sequence[Point],
    plan: float,
    limit: float,
    marks: Mapping[float, str],
    axis: str,
    title: str,
    show: Display,
) -> str:
    """`marks` label the axis of time, which runs from 0 to the last of them."""
    points, end = [*readings, *forecast], max(marks)
    scale = show.convert(1, "mm")
    sizes = ticks(1.1 * scale * max(limit, *(clearance for _, clearance in points)), 7)

    def x_of(time: float) -> float:
        return _LEFT + time / end * (_RIGHT - _LEFT)

    def y_of(clearance: float) -> float:
        return _BOTTOM - clearance * scale / sizes[-1] * (_BOTTOM - _TOP)

    measured, foreseen = ([(x_of(time), y_of(size)) for time, size in each] for each in (readings, forecast))
    grid = [f"M{x_of(time):.1f} {_TOP}V{_BOTTOM}" for time in marks]
    grid += [f"M{_LEFT} {y_of(size / scale):.1f}H{_RIGHT}" for size in sizes]
    body = [
        path(f"M{_LEFT} {y_of(limit):.1f}H{_RIGHT}V{y_of(plan):.1f}H{_LEFT}z", "none", SHADE),
        path("".join(grid), GRID),
        path(f"M{_LEFT} {y_of(limit):.1f}H{_RIGHT}", more=' stroke-width="2"'),
        text(_LEFT + 6, y_of(limit) - 5, f"Limit {show(limit)}", "start", BOLD + HALO),
        text(_LEFT, 15, f"Play, {show.unit('mm')}", "start", BOLD),
        text((_LEFT + _RIGHT) / 2, _BOTTOM + 33, axis, more=BOLD),
        *[text(x_of(time), _BOTTOM + 16, label) for time, label in marks.items()],
        *[text(_LEFT - 7, y_of(size / scale) + 4, significant(size), "end") for size in sizes],
    ]
    if y_of(plan) - y_of(limit) > 15:
        body.append(text(_LEFT + 6, y_of(limit) + 14, "Plan to renew", "start"))
    if foreseen:
        body.append(path(through(foreseen), more=' stroke-width="1.6" stroke-dasharray="6 4"'))
        body.append(text(_RIGHT, 15, "Dashed: estimate", "end"))
    if measured:
        body.append(path(through(measured), more=' stroke-width="1.6"'))
    body += [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" fill="{INK}" stroke="#fff"/>' for x, y in measured]
    return svg(_WIDTH, _HEIGHT, title, body)

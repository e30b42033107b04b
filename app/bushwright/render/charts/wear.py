"""Clearance against running time or the calendar, with the limit and the band in which a renewal should be planned."""

from collections.abc import Mapping, Sequence
from datetime import date

from bushwright.quantities.display import Display, significant
from bushwright.render.charts.clearance_axes import HEIGHT, LEFT, WIDTH, ClearanceAxes
from bushwright.render.charts.parts import INK, SHADE, path, svg, text, through, ticks

Point = tuple[float, float]

_RIGHT = 362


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
    axes = ClearanceAxes(marks, 1.1 * max(limit, *(size for _, size in (*readings, *forecast))), _RIGHT, show)
    measured, foreseen = ([(axes.x(time), axes.y(size)) for time, size in each] for each in (readings, forecast))
    body = [
        path(f"M{LEFT} {axes.y(limit):.1f}H{_RIGHT}V{axes.y(plan):.1f}H{LEFT}z", "none", SHADE),
        axes.grid(),
        *axes.limit(limit, f"Limit {show(limit)}"),
        *axes.labels(f"Play, {show.unit('mm')}", axis),
    ]
    if axes.y(plan) - axes.y(limit) > 15:
        body.append(text(LEFT + 6, axes.y(limit) + 14, "Plan to renew", "start"))
    if foreseen:
        body.append(path(through(foreseen), more=' stroke-width="1.6" stroke-dasharray="6 4"'))
        body.append(text(_RIGHT, 15, "Dashed: estimate", "end"))
    if measured:
        body.append(path(through(measured), more=' stroke-width="1.6"'))
    body += [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" fill="{INK}" stroke="#fff"/>' for x, y in measured]
    return svg(WIDTH, HEIGHT, title, body)

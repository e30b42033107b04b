"""A service log as its page shows it."""

from datetime import UTC, datetime
from typing import Any

from bushwright.quantities.display import Display, significant
from bushwright.render.charts.service_log import service_log_chart
from bushwright.service.designs.outlook import DAYS_A_YEAR, FURTHEST_YEARS, Outlook, bearing_of
from bushwright.service.designs.readings import FIELDS
from bushwright.service.designs.service_log import Log


def log_view(log: Log) -> dict[str, Any]:
    show, outlook = Display(log.sheet.units), log.outlook
    view = {
        "readings": log.readings,
        "outlook": outlook,
        "show": show,
        "fields": FIELDS,
        "today": datetime.now(UTC).date(),
        "takes_readings": bearing_of(log.sheet) is not None,
    }
    if outlook is None:
        return view
    points = [(each.date, each.worn_clearance) for each in outlook.readings]
    chart = service_log_chart(points, outlook.bearing.new_clearance, outlook.limit.clearance, outlook.renew_by, show)
    return view | {"chart": chart, "trend": _trend(outlook, show)}


def _trend(outlook: Outlook, show: Display) -> str:
    if outlook.per_day is None:
        return "There is no trend yet. It needs a second reading on a later day, or wear with the hours run."
    if outlook.per_day <= 0:
        return "The readings show no growth in the play, so there is no date."
    daily = outlook.bearing.hours_per_day
    running = f"{significant(daily)} hours a day" if daily else "day and night"
    basis = f"by a straight line through {len(outlook.readings)} readings"
    if outlook.basis == "hours":
        basis = f"by the wear in the hours run, if it runs {running}"
    yearly = _roughly(show.convert(outlook.per_day * DAYS_A_YEAR, "mm"))
    words = f"The play grows by about {yearly} {show.unit('mm')} a year, {basis}."
    if outlook.renew_by is None:
        return f"{words} At that rate it lasts more than {FURTHEST_YEARS} years."
    if outlook.hours_left:
        return f"{words} About {_roughly(outlook.hours_left)} running hours are left."
    return words


def _roughly(number: float) -> str:
    return significant(float(f"{number:.2g}"))

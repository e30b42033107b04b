"""Choosing the fit table by duty, and saying why."""

from typing import NamedTuple

from bushwright.job.model import Job
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.tables import Table
from bushwright.methods.vendors.oiles import fit_tables
from bushwright.methods.vendors.oiles.data import (
    CLEARANCE,
    CREEPING_SPEED,
    FITS,
    HOT,
    HOTTEST,
    LARGE_BORE,
    LIGHT_PRESSURE,
    ROOM_TEMP,
)
from bushwright.methods.vendors.oiles.fit_tables import BushRow
from bushwright.methods.vendors.oiles.grades import Grade
from bushwright.quantities.limits import above, below

ASK_OILES = "Ask Oiles for the fit, or choose another material."


class Choice(NamedTuple):
    """With `heavy`, the table gives the OD alone; it holds the reason why the duty is not light."""

    table: Table[BushRow]
    heavy: str | None = None


def choose_table(grade: Grade, job: Job, ws: Worksheet, duty: Duty, bore: float) -> Choice | None:
    if grade.series == "2000":
        return _for_2000(grade, job, ws, duty)
    if too_hot(grade, job, ws):
        return None
    if grade.series in ("plastic", "cermet_m"):
        ws.reason("Fit table", "The material has one table, for any duty.", grade.table.source)
        return Choice(grade.table)
    if grade.series == "500" and job.application == "gate":
        ws.reason("Fit table", "Gates: this table follows Japan's standard for dams and weirs.", fit_tables.GATE.source)
        return Choice(fit_tables.GATE)
    if grade.series == "500" and above(bore, LARGE_BORE.value):
        ws.reason(
            "Fit table", f"Large diameters: the bore is over {ws.show(LARGE_BORE.value)}.", fit_tables.LARGE.source
        )
        return Choice(fit_tables.LARGE)
    if grade.series == "cermet_g" and duty.pressure is None and not above(job.temp_max, HOT.value):
        reach = ws.show(HOT.value, "°C")
        ws.reason("Fit table", f"Light duty: the table takes Cermet G up to {reach}.", grade.table.source)
        text = f"Give the load: above {ws.show(LIGHT_PRESSURE.value, 'MPa')} the bore may need to be larger."
        ws.note(text, grade.table.source, "attention", "derived")
        return Choice(grade.table)
    light, why = judge_duty(job, ws, duty, warmest_light(grade), creeping_is_light=True)
    ws.reason("Fit table", f"{'Light' if light else 'Heavy'} duty: {why}.", FITS)
    return Choice(grade.table, None if light else why)


def warmest_light(grade: Grade) -> float:
    return HOT.value if grade.series == "cermet_g" else ROOM_TEMP.value


def too_hot(grade: Grade, job: Job, ws: Worksheet) -> bool:
    limit = HOTTEST if grade.series in ("500", "cermet_g") else HOT
    if not above(job.temp_max, limit.value):
        return False
    reach = f"The fits of Oiles {grade.name} hold up to {ws.show(limit.value, '°C')}"
    ws.uncovered(f"{reach}; this job reaches {ws.show(job.temp_max, '°C')}.", CLEARANCE, ASK_OILES)
    return True


def judge_duty(job: Job, ws: Worksheet, duty: Duty, warmest: float, creeping_is_light: bool) -> tuple[bool, str]:
    """Whether the duty is light, and why. It is light only when it is known to be."""
    if above(job.temp_max, warmest):
        return False, f"{ws.show(job.temp_max, '°C')} is above {ws.show(warmest, '°C')}"
    cool = f"and it runs at no more than {ws.show(warmest, '°C')}"
    limit = ws.show(LIGHT_PRESSURE.value, "MPa")
    if duty.pressure is not None and not above(duty.pressure, LIGHT_PRESSURE.value):
        return True, f"{ws.show(duty.pressure, 'MPa')} is within {limit}, {cool}"
    if creeping_is_light and duty.velocity is not None and below(duty.velocity, CREEPING_SPEED.value):
        return True, f"{ws.show(duty.velocity, 'm/s')} is under {ws.show(CREEPING_SPEED.value, 'm/s')}, {cool}"
    if duty.pressure is None:
        return False, f"the pressure is not known, and may be above {limit}"
    return False, f"{ws.show(duty.pressure, 'MPa')} is above {limit}"


def _for_2000(grade: Grade, job: Job, ws: Worksheet, duty: Duty) -> Choice | None:
    light, why = judge_duty(job, ws, duty, ROOM_TEMP.value, creeping_is_light=False)
    reach = f"up to {ws.show(LIGHT_PRESSURE.value, 'MPa')} and {ws.show(ROOM_TEMP.value, '°C')}"
    if light:
        ws.reason("Fit table", f"Light duty: {why}.", grade.table.source)
    elif duty.pressure is None and not above(job.temp_max, ROOM_TEMP.value):
        ws.reason("Fit table", "Light duty, the only table that we have; the load is not known.", FITS, "derived")
        ws.note(f"These sizes hold only {reach}. Give the load to confirm them.", grade.table.source, "attention")
    else:
        ws.uncovered(f"We have the fits of Oiles 2000 only {reach}, but {why}.", grade.table.source, ASK_OILES)
        return None
    return Choice(grade.table)

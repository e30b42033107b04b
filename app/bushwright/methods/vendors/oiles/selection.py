"""Choosing the fit table by duty, and saying why."""

from typing import NamedTuple

from bushwright.methods.stages import Case
from bushwright.methods.tables import Table
from bushwright.methods.vendors.oiles import data, fit_tables
from bushwright.methods.vendors.oiles.fit_tables import BushRow
from bushwright.methods.vendors.oiles.seating import OutOfScopeError
from bushwright.quantities.limits import above, below
from bushwright.sheet.log import Log


class Choice(NamedTuple):
    """With `heavy`, the table gives the OD alone; it holds the reason why the duty is not light."""

    table: Table[BushRow]
    heavy: str | None = None


def choose_table(case: Case, log: Log, bore: float) -> Choice:
    job, series, usual = case.job, case.grade.traits["series"], fit_tables.USUAL[str(case.grade.traits["table"])]
    if series == "2000":
        return _for_2000(case, log, usual)
    refuse_if_too_hot(case, log)
    if series in ("plastic", "cermet_m"):
        return _chosen(log, usual, "The material has one table, for any duty.")
    if series == "500" and job.application == "gate":
        return _chosen(log, fit_tables.GATE, "Gates: this table follows Japan's standard for dams and weirs.")
    if series == "500" and above(bore, data.LARGE_BORE.value):
        return _chosen(log, fit_tables.LARGE, f"Large diameters: the bore is over {log.show(data.LARGE_BORE.value)}.")
    if series == "cermet_g":
        light = not above(job.temp_max, data.HOT.value)
        why = f"{log.show(job.temp_max, '°C')} is {'within' if light else 'above'} {log.show(data.HOT.value, '°C')}"
    else:
        light, why = judge_duty(case, log, creeping_is_light=True)
        if not light and _hangs_on_the_load(case) and not fit_tables.rows_for_bore(fit_tables.SPLIT, bore):
            return _light_until_confirmed(log, usual)
    log.reason("Fit table", f"{'Light' if light else 'Heavy'} duty: {why}.", data.FITS)
    if not light and _hangs_on_the_load(case):
        log.note("Give the load: a light, cool duty has a closer fit, from Oiles' own table.", data.FITS, "attention")
    return Choice(usual, None if light else why)


def _hangs_on_the_load(case: Case) -> bool:
    return case.duty.pressure is None and not above(case.job.temp_max, data.ROOM_TEMP.value)


def _chosen(log: Log, table: Table[BushRow], why: str) -> Choice:
    log.reason("Fit table", why, table.source)
    return Choice(table)


def refuse_if_too_hot(case: Case, log: Log) -> None:
    limit = data.HOTTEST if case.grade.traits["series"] in ("500", "cermet_g") else data.HOT
    if above(case.job.temp_max, limit.value):
        reach = f"The fits of {case.grade.name} hold up to {log.show(limit.value, '°C')}"
        raise OutOfScopeError(f"{reach}; this job reaches {log.show(case.job.temp_max, '°C')}.", data.CLEARANCE)


def judge_duty(case: Case, log: Log, creeping_is_light: bool) -> tuple[bool, str]:
    """Whether the duty is light, and why. It is light only when it is known to be."""
    job, duty, warmest = case.job, case.duty, data.ROOM_TEMP.value
    if above(job.temp_max, warmest):
        return False, f"{log.show(job.temp_max, '°C')} is above {log.show(warmest, '°C')}"
    cool = f"and it runs at no more than {log.show(warmest, '°C')}"
    limit = log.show(data.LIGHT_PRESSURE.value, "MPa")
    if duty.pressure is not None and not above(duty.pressure, data.LIGHT_PRESSURE.value):
        return True, f"{log.show(duty.pressure, 'MPa')} is within {limit}, {cool}"
    if creeping_is_light and duty.velocity is not None and below(duty.velocity, data.CREEPING_SPEED.value):
        return True, f"{log.show(duty.velocity, 'm/s')} is under {log.show(data.CREEPING_SPEED.value, 'm/s')}, {cool}"
    if duty.pressure is None:
        return False, f"the pressure is not known, and may be above {limit}"
    return False, f"{log.show(duty.pressure, 'MPa')} is above {limit}"


def _for_2000(case: Case, log: Log, table: Table[BushRow]) -> Choice:
    light, why = judge_duty(case, log, creeping_is_light=False)
    if light:
        return _chosen(log, table, f"Light duty: {why}.")
    if _hangs_on_the_load(case):
        return _light_until_confirmed(log, table)
    raise OutOfScopeError(f"We have the fits of Oiles 2000 only {_light_duty(log)}, but {why}.", table.source)


def _light_until_confirmed(log: Log, table: Table[BushRow]) -> Choice:
    log.reason("Fit table", "Light duty, the only table that we have; the load is not known.", data.FITS, "derived")
    log.note(f"These sizes hold only {_light_duty(log)}. Give the load to confirm them.", table.source, "attention")
    return Choice(table)


def _light_duty(log: Log) -> str:
    return f"up to {log.show(data.LIGHT_PRESSURE.value, 'MPa')} and {log.show(data.ROOM_TEMP.value, '°C')}"

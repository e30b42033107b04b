"""Pressure, sliding speed and PV of one bearing."""

from collections.abc import Mapping
from typing import Literal

from bushwright.job.model import Job, given
from bushwright.methods.stages import Duty, Outline
from bushwright.sheet.formula import Formula
from bushwright.sheet.log import Log

_OURS = "Geometry"


def _formula(key: str, label: str, equation: str, unit: str) -> Formula:
    return Formula(key, label, equation, unit, _OURS, "derived", "duty")


_FORMULAS = {
    "bush": _formula("pressure", "Pressure", "P = W / (n * d * L)", "MPa"),
    "washer": _formula("pressure", "Pressure", "P = 4 * W / (n * pi * (D**2 - d**2))", "MPa"),
    "plate": _formula("pressure", "Pressure", "P = W / (n * B * L)", "MPa"),
    "rotation": _formula("velocity", "Sliding speed", "V = pi * d * N / 60000", "m/s"),
    "oscillation": _formula("velocity", "Sliding speed", "V = pi * d * swing * c / (180 * 60000)", "m/s"),
    "linear": _formula("velocity", "Sliding speed", "V = 2 * S * c / 60000", "m/s"),
    "pv": _formula("pv", "PV", "PV = P * V", "MPa·m/s"),
}
FLANGE = "Thrust over the ring of the flange that the housing backs"
FLANGE_PRESSURE = Formula(
    "flange_pressure",
    "Pressure on the flange",
    "P_f = 4 * W / (n * pi * (D**2 - H**2))",
    "MPa",
    FLANGE,
    "derived",
    "duty",
)
FLANGE_SPEED = Formula(
    "flange_velocity", "Speed at the flange's rim", "V_f = V * D / d", "m/s", FLANGE, "derived", "duty"
)
FLANGE_PV = Formula("flange_pv", "PV at the flange's rim", "PV_f = P_f * V_f", "MPa·m/s", FLANGE, "derived", "duty")
_SPEED_FIELDS = {
    None: ("motion",),
    "static": (),
    "rotation": ("rpm",),
    "oscillation": ("swing", "cycles_per_minute"),
    "linear": ("stroke", "cycles_per_minute"),
}


class DutyFormulas:
    """One manual's duty formulas.

    `sources` cites those that it gives, among bush, washer, plate, rotation, oscillation, linear and pv. The rest are
    marked derived.
    """

    def __init__(self, sources: Mapping[str, str], washer_speed_at: Literal["mean", "outer"] = "outer") -> None:
        self.formulas = _FORMULAS | {name: _FORMULAS[name].cited(source) for name, source in sources.items()}
        self.washer_speed_at = washer_speed_at

    def work_out(self, job: Job, log: Log, diameter: float | None = None, length: float | None = None) -> Duty:
        """A bush bears on its largest shaft and the housing's length, unless `diameter` or `length` is given."""
        if job.shape == "washer":
            inner, outer = given(job.washer_id), given(job.washer_od)
            load = job.load if job.axial_load is None else job.axial_load
            area, sizes = "washer", {"D": outer, "d": inner}
            diameter = outer if self.washer_speed_at == "outer" else (inner + outer) / 2
        elif job.shape == "plate":
            load, area, sizes = job.load, "plate", {"B": given(job.width), "L": given(job.length)}
        else:
            diameter = diameter or given(job.shaft).max
            load, area, sizes = job.load, "bush", {"d": diameter, "L": length or given(job.length)}

        pressure = None if load is None else log.step(self.formulas[area], W=load, n=job.bearings, **sizes)
        speed_needs = tuple(name for name in _SPEED_FIELDS[job.motion] if getattr(job, name) is None)
        if diameter is None and job.motion in ("rotation", "oscillation"):
            speed_needs = ("motion",)
            log.note("A plate slides in a line: choose linear motion to check its speed.", _OURS, provenance="derived")
        velocity = None if speed_needs else self._speed(job, log, diameter or 0.0)
        pv = None if pressure is None or velocity is None else log.step(self.formulas["pv"], P=pressure, V=velocity)
        return Duty(pressure, velocity, pv, ("load",) if load is None else (), speed_needs)

    def _speed(self, job: Job, log: Log, diameter: float) -> float:
        if job.motion == "rotation":
            return log.step(self.formulas["rotation"], d=diameter, N=given(job.rpm))
        if job.motion == "oscillation":
            cycles = given(job.cycles_per_minute)
            return log.step(self.formulas["oscillation"], d=diameter, swing=given(job.swing), c=cycles)
        if job.motion == "linear":
            return log.step(self.formulas["linear"], S=given(job.stroke), c=given(job.cycles_per_minute))
        log.value("velocity", "Sliding speed", 0.0, "m/s", "duty", "A static load", "user")
        return 0.0


def with_flange(duty: Duty, job: Job, outline: Outline, log: Log) -> Duty:
    """Adds the duty of a flange under thrust, for a method with no rule of its own for it."""
    if not job.axial_load or job.shape != "flanged":
        return duty
    shaft, housing, _ = job.seat
    rim = outline.flange_diameter
    if rim is None or rim <= housing.max:
        return duty._replace(flange=Duty(None, None, None, ("flange_diameter",)))
    pressure = log.step(FLANGE_PRESSURE, W=job.axial_load, n=job.bearings, D=rim, H=housing.max)
    if not duty.velocity or job.motion == "linear":
        return duty._replace(flange=Duty(pressure, None, None))
    speed = log.step(FLANGE_SPEED, V=duty.velocity, D=rim, d=shaft.max)
    return duty._replace(flange=Duty(pressure, speed, log.step(FLANGE_PV, P_f=pressure, V_f=speed)))

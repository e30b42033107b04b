"""The sizes of a bush or a thrust washer."""

from bushwright.job.model import Job, given
from bushwright.legacy.physics.bush import Bush, Piece, bore_within
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.tables import find_band
from bushwright.methods.vendors.thorplas import data, formulas, tables
from bushwright.methods.vendors.thorplas.data import manual
from bushwright.quantities.limits import Limits, above

# A limit smaller than this would print as nothing.
_RESOLUTION = 0.01
_TOLERANCES = tables.DIAMETER_TOLERANCES.source


def size_bush(job: Job, ws: Worksheet, pressure: float | None) -> Bush | None:
    shaft, housing, housing_length = job.seat
    interference = _interference(ws, pressure, housing.min)
    od = ws.step(formulas.OUTSIDE_DIAMETER, H_max=housing.max, I=interference)
    factor = data.BORE_CLOSURE_FACTOR
    ws.value("bore_closure_factor", factor.label, factor.value, "", "method", factor.source)
    closure = ws.step(formulas.BORE_CLOSURE, f=factor.value, I=interference)

    running = _running_clearance(job, ws, shaft.max)
    space = ws.step(formulas.NOMINAL_WALL, H=housing.min, d=shaft.max)
    warming = {"alpha": data.EXPANSION.value, "T_max": job.temp_max, "T_0": data.DESIGN_TEMP.value}
    thermal = ws.step(formulas.THERMAL_ALLOWANCE, W=space, **warming)
    swell = _swell(job, ws)
    absorption = ws.step(formulas.ABSORPTION_ALLOWANCE, W=space, w=swell)
    clearance = ws.step(formulas.CLEARANCE, C_r=running, C_t=thermal, C_s=absorption)
    bore = ws.step(formulas.FREE_BORE, d=shaft.max, C_b=closure, C=clearance)
    wall = ws.step(formulas.WALL, OD=od, ID=bore)

    axial_thermal = ws.step(formulas.AXIAL_THERMAL_ALLOWANCE, L_h=housing_length, **warming)
    axial_absorption = ws.step(formulas.AXIAL_ABSORPTION_ALLOWANCE, L_h=housing_length, w=swell)
    length = ws.step(formulas.LENGTH, L_h=housing_length, A_t=axial_thermal, A_s=axial_absorption)

    ods, walls, lengths = _toleranced(ws, od, wall, length)
    if not _can_be_made(ws, walls, lengths):
        return None
    return Bush(
        shaft=shaft.limits,
        housing=housing.limits,
        od=ods,
        id=bore_within(ods, walls),
        wall=walls,
        length=lengths,
        control="wall",
        properties=data.PROPERTIES,
        interference=interference,
        running_clearance=running,
        source=manual("4g to §4k"),
    )


def _interference(ws: Worksheet, pressure: float | None, bore: float) -> float:
    band = tables.interference_band(pressure)
    source, span = tables.INTERFERENCE.source, ws.show.span(band.over, band.up_to, "MPa")
    if pressure is None:
        ws.reason("Pressure band", f"With no load given, the top band ({span}) is taken.", source, "derived")
    elif above(pressure, band.up_to):
        text = f"The interference table ends at {ws.show(band.up_to, 'MPa')}; its top band is kept above that."
        ws.reason("Pressure band", text, source, "derived")
        ws.note(text, source, provenance="derived")
    else:
        ws.reason("Pressure band", f"{ws.show(pressure, 'MPa')} is in the band {span}.", source)
    return ws.step(formulas.INTERFERENCE, a=band.share, H=bore, b=band.plus)


def _running_clearance(job: Job, ws: Worksheet, shaft: float) -> float:
    share = data.OSCILLATING_CLEARANCE if job.motion == "oscillation" else data.ROTATING_CLEARANCE
    if job.motion in ("oscillation", "rotation"):
        ws.cite(share)
    else:
        text = "Only oscillation earns the tighter clearance, so that for rotation is taken."
        ws.reason("Running clearance", text, share.source, "derived")
    return ws.step(formulas.RUNNING_CLEARANCE, d=shaft, s=share.value)


def _swell(job: Job, ws: Worksheet) -> float:
    if job.lubrication == "dry" and not job.wet:
        ws.reason("Absorption", "A dry bush absorbs nothing.", manual("4f"), "derived")
        return 0.0
    known_to = data.ABSORPTION_KNOWN_TO
    if above(job.temp_max, known_to.value):
        text = (
            f"Above {ws.show(known_to.value, '°C')} the bush may swell a little more than is allowed for: "
            "we could not recover the manual's graph of this."
        )
        ws.note(text, known_to.source, provenance="derived")
    return ws.cite(data.SWELL)


def _toleranced(ws: Worksheet, od: float, wall: float, length: float) -> tuple[Limits, Limits, Limits]:
    tolerance = tables.diameter_tolerance(od, length)
    if tolerance is None:
        tolerance = tables.DIAMETER_TOLERANCES.rows[-1].tolerance
        text = "The tolerance table stops short of a bush this long, so the OD and wall keep its last row."
        ws.note(text, _TOLERANCES, "machining", "derived")
    shorter_by = given(find_band(tables.LENGTH_TOLERANCES.rows, length)).minus
    shown = ws.show(tolerance)
    text = f"For this OD and length: OD ±{shown}, wall minus {shown}, length minus {ws.show(shorter_by)}."
    ws.reason("Tolerances", text, _TOLERANCES)
    return (
        Limits.around(od, -tolerance, tolerance),
        Limits.around(wall, -tolerance, 0.0),
        Limits.around(length, -shorter_by, 0.0),
    )


def _can_be_made(ws: Worksheet, wall: Limits, length: Limits) -> bool:
    if wall.min < _RESOLUTION:
        message = "The clearance and the tolerance leave no wall between this shaft and housing."
        ws.check(
            "wall", "Wall", "fail", message, manual("4j"), "derived", "Bore the housing larger, or use a smaller shaft."
        )
    if length.min < _RESOLUTION:
        message = "The axial allowances and the tolerance leave no length."
        ws.check("bush_length", "Length", "fail", message, manual("4k"), "derived", "Use a longer housing.")
    return min(wall.min, length.min) >= _RESOLUTION


def size_washer(job: Job, ws: Worksheet) -> Piece | None:
    """The sizes are the user's; the manual gives only their tolerances."""
    across, through = data.WASHER_DIAMETER_TOLERANCE.value, data.WASHER_THICKNESS_TOLERANCE.value
    sizes = {
        "od": Limits.around(given(job.washer_od), -across, 0.0),
        "id": Limits.around(given(job.washer_id), 0.0, across),
    }
    least = sizes["od"].min - sizes["id"].max
    if job.thickness is None:
        text = f"The manual does not size a washer's thickness: choose it, and hold it to ±{ws.show(through)}."
        ws.note(text, _TOLERANCES, "attention")
    else:
        sizes["thickness"] = Limits.around(job.thickness, -through, through)
        least = min(least, sizes["thickness"].min)
    if least < _RESOLUTION:
        message = (
            f"The washer tolerances would leave nothing of this one. They suit an OD more than {ws.show(2 * across)} "
            f"above the ID, and a thickness above {ws.show(through)}."
        )
        ws.uncovered(message, _TOLERANCES, "Use a wider or thicker washer.")
        return None
    ws.reason("Sizes", "A washer's sizes are yours; the manual gives their tolerances.", _TOLERANCES)
    return Piece(sizes=sizes, source=_TOLERANCES, expansion=data.EXPANSION.value)

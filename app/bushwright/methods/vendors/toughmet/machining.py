"""Making the bush: what a lathe can hold, grooves and chamfers, stock, speeds and feeds."""

from bushwright.job.model import Job, given
from bushwright.legacy.common.own_features import across_the_motion, chamfer_ends, groove_if_asked
from bushwright.legacy.common.workshop import order_stock, spindle_speeds
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.methods.vendors.toughmet import data, formulas
from bushwright.methods.vendors.toughmet.tables import Cut, cuts_for, stock_allowance
from bushwright.quantities.limits import Limits, below
from bushwright.sheet.document import Status

_PRACTICE = (
    "Machine as received, with positive rake, a chip breaker and liquid coolant.",
    "Chucking and heavy cuts move a thin bush: use sharp tools and ever lighter cuts, and measure it free.",
    "Cut chamfers away from the bore, to leave any burr at the end.",
    "The chips sell as copper-alloy scrap. Materion pays more if they are clean and kept apart.",
)


def plan_machining(job: Job, ws: Worksheet, bush: Bush, wall: float, grade: data.Grade) -> None:
    _check_tolerance(ws, bush, wall)
    _plan_features(job, ws, bush)
    _order(ws, bush, grade)
    _turn(ws, bush, grade)
    _advise(ws, grade)


def _check_tolerance(ws: Worksheet, bush: Bush, wall: float) -> None:
    finest = ws.step(formulas.ACHIEVABLE_TOLERANCE, L=bush.length.value, t=wall)
    bands = {"OD": bush.od.spread, "bore": (bush.bored or bush.id).spread}
    tight = {name: band for name, band in bands.items() if below(band, finest)}
    status: Status = "caution" if tight else "pass"
    named = " and ".join(f"{ws.show(band)} on the {name}" for name, band in (tight or bands).items())
    message = f"Turning holds about {ws.show(finest)} on this wall and length, and the drawing allows {named}."
    remedy = "Grind or hone to size, or use a shorter or thicker bush."
    if "bore" in tight:
        remedy += " A larger tolerance for machining (line 14) widens the bore's."
    check = ws.check("achievable_tolerance", "Achievable tolerance", status, message, data.MACHINING, remedy=remedy)
    least = min(bands.values())
    measured(check, least, finest, "mm", least - finest)


def _plan_features(job: Job, ws: Worksheet, bush: Bush) -> None:
    chamfer_ends(job, ws, bush)
    groove_if_asked(job, ws, bush)
    across = across_the_motion(job)
    if ws.part.grooves is None or ws.part.grooves.pattern != across:
        text = f"Grease through the pin or the bush. Few grooves are needed, or none; {across} ones suit this motion."
        ws.note(text, data.GROOVES)


def _order(ws: Worksheet, bush: Bush, grade: data.Grade) -> None:
    allowance = stock_allowance(grade, max(bush.od.value, ws.part.flange_diameter or 0.0))
    ws.reason("Stock allowance", f"{ws.show(allowance)} on the OD of {grade.form} rod or tube.", data.STOCK)
    order_stock(ws, bush, allowance, 2 * allowance, f"{data.STOCK}, applied to the bore and the ends too", "derived")
    outside = ws.values["stock_od"]
    outside.source, outside.provenance = data.STOCK, "vendor"


def _turn(ws: Worksheet, bush: Bush, grade: data.Grade) -> None:
    for kind, cut in zip(("carbide", "hss"), cuts_for(grade, "turning"), strict=True):
        speed = Limits.between(cut.slowest, cut.fastest)
        ws.value(f"cutting_speed_{kind}", f"Cutting speed, {cut.tool}", speed, "m/min", "machining", data.CUTTING)
        spindle_speeds(ws, f"rpm_od_{kind}", f"Spindle for the OD, {cut.tool}", speed, bush.od.value, data.CUTTING)
        spindle_speeds(
            ws, f"rpm_bore_{kind}", f"Spindle for the free bore, {cut.tool}", speed, bush.id.value, data.CUTTING
        )
        for stage, least, most, depth in (
            ("roughing", cut.least_feed, cut.most_feed, cut.depth),
            ("finishing", cut.least_finishing_feed, cut.most_finishing_feed, cut.finishing_depth),
        ):
            label = f"{stage.capitalize()} feed, {cut.tool}, {ws.show(given(depth))} deep"
            feed = Limits.between(given(least), given(most))
            ws.value(f"{stage}_feed_{kind}", label, feed, "mm/rev", "machining", data.CUTTING)


def _advise(ws: Worksheet, grade: data.Grade) -> None:
    show = ws.show
    finest, roughest = (show(each.value, "µm") for each in (data.BEST_BORE_FINISH, data.ROUGHEST_BORE))
    text = f"Finish the bore to Ra {finest} ({roughest} for a slow, heavy joint), and the shaft finer still."
    ws.note(text, data.MATING, "machining")
    for text in _PRACTICE:
        ws.note(text, data.MACHINING, "machining")
    ws.note("The brief sets no tolerance on length: use the shop's own.", data.WORKSHEET, "machining", "derived")

    text = f"Speeds are for the {grade.temper} temper. Raise them as the yield strength falls, at the same feed."
    ws.note(text, data.CUTTING, "machining")
    milling, drilling = (_speed_and_feed(ws, cuts_for(grade, each)[0]) for each in ("milling", "drilling"))
    text = (
        f"With carbide, mill at {milling} a tooth, and drill at {drilling} a turn. "
        f"Tap at {show(grade.tapping, 'm/min')}, saw at {show(data.SAWING_SPEED, 'm/min')} with a carbide-tipped "
        f"blade, and grind with an A54LV wheel at {show.span(*data.GRINDING_SPEED, 'm/min')}."
    )
    ws.note(text, data.CUTTING, "machining")


def _speed_and_feed(ws: Worksheet, cut: Cut) -> str:
    return f"{ws.show.span(cut.slowest, cut.fastest, 'm/min')} and {ws.show.span(cut.least_feed, cut.most_feed)}"

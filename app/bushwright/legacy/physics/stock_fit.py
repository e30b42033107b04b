"""The fit check of a bought bush, of which the vendor gives only the fitted bore."""

from itertools import product

from bushwright.job.model import Job
from bushwright.legacy.physics import fit_verdicts as verdicts
from bushwright.legacy.physics.bush import StockBush
from bushwright.legacy.physics.fit_check import record_range
from bushwright.legacy.worksheet import Worksheet
from bushwright.physics.solids import SOLIDS
from bushwright.sheet.document import FitBand
from bushwright.sheet.formula import Formula

CLEARANCE = Formula(
    "least_clearance",
    "Least diametral clearance",
    "C = B + H * alpha_h * (T - 20) - 2 * w * (alpha * (T - 20) + swell) - d * (1 + alpha_s * (T - 20))",
    "mm",
    verdicts.SOURCE,
    "derived",
)


def check_stock_fit(job: Job, ws: Worksheet, bush: StockBush) -> None:
    """The fitted bore gains the housing's growth, and loses twice the wall's."""
    ws.note(verdicts.LEFT_OUT, verdicts.SOURCE, provenance="derived")
    ws.note(
        "The vendor gives no free OD, so retention is its affair and is not checked.",
        verdicts.SOURCE,
        "design",
        "derived",
    )
    bore, properties = bush.fitted_bore, bush.properties
    if bore is None:
        message = "Not checked: the vendor gives no fitted bore for this part. Ask for it."
        ws.check("seizure", verdicts.LABELS["seizure"], "unknown", message, verdicts.SOURCE, "derived")
        return
    record_range(ws, "fitted_clearance", bore.min - bush.shaft.max, bore.max - bush.shaft.min)
    missing = properties.missing(job.wet, needs_modulus=False)
    if "expansion" in missing:
        verdicts.cannot_judge(ws, "seizure", missing)
        return

    fixed = {
        "H": bush.housing.min,
        "alpha_h": SOLIDS[job.housing_material].expansion,
        "w": (bush.od - bush.id) / 2,
        "alpha_s": SOLIDS[job.shaft_material].expansion,
    }
    tight, slack = {"B": bore.min, "d": bush.shaft.max, **fixed}, {"B": bore.max, "d": bush.shaft.min, **fixed}
    swells = (0.0, properties.swell.value) if job.wet and properties.swell else (0.0,)
    states, bands = [], []
    for temperature in dict.fromkeys((job.temp_min, job.temp_max)):
        there = [
            {"T": temperature, "swell": swell, "alpha": alpha.value}
            for swell, alpha in product(swells, properties.expansions)
        ]
        least = min(CLEARANCE.evaluate(**tight, **state) for state in there)
        bands.append(FitBand(temperature, (least, max(CLEARANCE.evaluate(**slack, **state) for state in there))))
        states += there

    worst = min(states, key=lambda state: CLEARANCE.evaluate(**tight, **state))
    # A bush that binds dry needs no figure for swell to fail.
    if missing and CLEARANCE.evaluate(**tight, **worst) > 0:
        verdicts.cannot_judge(ws, "seizure", missing)
        return
    ws.bands = bands
    least = ws.step(CLEARANCE, **tight, **worst)
    record_range(ws, "service_clearance", least, max(band.clearance[1] for band in ws.bands))
    state = verdicts.state_in_words(
        ws, worst["T"], worst["swell"], worst["alpha"] if len(properties.expansions) > 1 else None
    )
    remedy = "Use a smaller shaft, or a material that expands less."
    verdicts.judge_seizure(ws, least, f"largest shaft, smallest fitted bore, {state}", bush.running_clearance, remedy)

"""The fit check of a bought bush, of which the vendor gives only the fitted bore."""

from itertools import product

from bushwright.engine.fit_check import LEFT_OUT, ends, record_range, state_in_words
from bushwright.physics.bush import StockBush
from bushwright.physics.corners import Conditions, State
from bushwright.physics.fit import SOURCE, Clearance, Fit
from bushwright.quantities.limits import Limits
from bushwright.sheet.document import FitBand
from bushwright.sheet.formula import Formula
from bushwright.sheet.log import Log

CLEARANCE = Formula(
    "least_clearance",
    "Least diametral clearance",
    "C = B + H * alpha_h * (T - 20) - 2 * w * (alpha * (T - 20) + swell) - d * (1 + alpha_s * (T - 20))",
    "mm",
    SOURCE,
    "derived",
)


def check_stock_fit(bush: StockBush, conditions: Conditions, log: Log) -> Fit:
    """The fitted bore gains the housing's growth, and loses twice the wall's."""
    log.note(LEFT_OUT, SOURCE, provenance="derived")
    log.note("Retention is not checked: the vendor gives no free OD.", SOURCE, "design", "derived")
    bore, properties = bush.fitted_bore, bush.properties
    if bore is None:
        return Fit()
    fitted = record_range(log, "fitted_clearance", Limits.between(bore.min - bush.shaft.max, bore.max - bush.shaft.min))
    missing = properties.missing(needs_modulus=False)
    if "expansion" in missing:
        return Fit(missing=missing, fitted_clearance=fitted)

    fixed = {
        "H": bush.housing.min,
        "alpha_h": conditions.housing.expansion,
        "w": (bush.od - bush.id) / 2,
        "alpha_s": conditions.shaft.expansion,
    }
    tight, slack = {"B": bore.min, "d": bush.shaft.max, **fixed}, {"B": bore.max, "d": bush.shaft.min, **fixed}
    temperatures = dict.fromkeys((conditions.coldest, conditions.hottest))
    states = [
        State(*state)
        for state in product(temperatures, {0.0, properties.swelling}, (each.value for each in properties.expansions))
    ]
    ranges = {state: [CLEARANCE.evaluate(**sizes, **_numbers(state)) for sizes in (tight, slack)] for state in states}
    worst = min(states, key=lambda state: ranges[state][0])
    # A bush that binds dry needs no figure for swell to fail.
    if missing and ranges[worst][0] > 0:
        return Fit(missing=missing, fitted_clearance=fitted)
    log.bands(
        [
            FitBand(each, ends(end for state in states if state.temperature == each for end in ranges[state])[:2])
            for each in temperatures
        ]
    )
    log.step(CLEARANCE, **tight, **_numbers(worst))
    limits = record_range(log, "service_clearance", ends(end for pair in ranges.values() for end in pair))
    where = f"largest shaft, smallest fitted bore, {state_in_words(log.show, worst, len(properties.expansions) > 1)}"
    return Fit(missing=missing, fitted_clearance=fitted, clearance=Clearance(limits, where, bush.running_clearance / 2))


def _numbers(state: State) -> dict[str, float]:
    return {"T": state.temperature, "swell": state.swell, "alpha": state.expansion}

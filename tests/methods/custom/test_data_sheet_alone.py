"""A job with no starting point and no strength: only what any data sheet gives."""

import pytest
from pytest import approx

from bushwright.service.calculation import calculate

SEAT = {"material": "custom", "shaft": 50, "housing": 60, "length": 50, "load": 1000, "motion": "rotation", "rpm": 10}
LIMITS = {"p_limit": 20, "v_limit": 1, "pv_limit": 0.2, "temp_limit_max": 90}
PLASTIC = SEAT | LIMITS | {"modulus": 2800, "expansion": 1e-4, "swell": 0.002, "target_clearance": 0.1}
METAL = {"modulus": 100_000, "expansion": 18e-6, "swell": 0}


@pytest.mark.parametrize(
    "changes", [{}, METAL, {"lubrication": "water_bath"}, {"sizing": "adjusted"}, {"shop_temp": 30}]
)
def test_it_passes_with_the_clearance_asked_for(changes):
    sheet = calculate(PLASTIC | changes)
    assert (sheet.verdict, sheet.values["service_clearance"].min) == ("pass", approx(0.1, abs=0.0002))


@pytest.mark.parametrize(
    ("changes", "words", "warned"),
    [
        # Walls of about 3% and 1% of the shaft.
        ({"housing": 53}, "as thin as", True),
        (METAL | {"housing": 53}, "as thin as", False),
        (METAL | {"housing": 51}, "as thin as", True),
    ],
)
def test_a_weak_bush_gets_a_warning(changes, words, warned):
    assert any(words in note.text for note in calculate(PLASTIC | changes).notes) == warned

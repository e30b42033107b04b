"""Against statics, and the textbook formulas for a simply supported beam (Shigley, table A-9, cases 5, 6 and 10)."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bushwright.physics import beam

FORCES, SPANS = st.floats(1, 1e6), st.floats(10, 1e4)
SHARES = st.integers(-500, 600).map(lambda each: each / 100)
EI = 2.5e10


@given(FORCES, SHARES, SPANS)
def test_the_reactions_balance_the_load_and_its_moment(force, share, span):
    at_a, at_b = beam.reactions(force, share * span, span)
    assert at_a + at_b == pytest.approx(force)
    # About a point that is neither support.
    pivot = -7 * span
    assert at_a * -pivot + at_b * (span - pivot) == pytest.approx(force * (share * span - pivot))


@given(FORCES, SPANS)
def test_a_central_load(force, span):
    slope = force * span**2 / (16 * EI)
    assert beam.slopes(force, span / 2, span, EI) == pytest.approx((slope, -slope))
    assert beam.deflection(span / 2, force, span / 2, span, EI) == pytest.approx(force * span**3 / (48 * EI))


@given(FORCES, SPANS, st.floats(1, 1e4))
def test_an_overhanging_load(force, span, arm):
    near, far = force * arm * span / (3 * EI), force * arm * span / (6 * EI)
    assert beam.slopes(force, -arm, span, EI) == pytest.approx((-near, far))
    assert beam.slopes(force, span + arm, span, EI) == pytest.approx((-far, near))
    assert beam.deflection(-arm, force, -arm, span, EI) == pytest.approx(force * arm**2 * (span + arm) / (3 * EI))


@given(SHARES)
def test_the_slopes_are_those_of_the_bent_shape(share):
    def sag(x):
        return beam.deflection(x, 1000, share * 400, 400, EI)

    measured = [(sag(x + 0.001) - sag(x - 0.001)) / 0.002 for x in (0, 400)]
    assert beam.slopes(1000, share * 400, 400, EI) == pytest.approx(measured, rel=1e-4, abs=1e-9)


def test_the_rudder_force_is_within_a_percent_of_a_published_example():
    """4 ft² at 6 knots gives 494 lb, in a spreadsheet that follows Gerr's Boat Mechanical Systems Handbook."""
    assert beam.rudder_force(4 * 0.3048**2, 6 * 1852 / 3600) == pytest.approx(494 * 4.44822, rel=0.01)

import math
import runpy
from pathlib import Path

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from bushwright.physics.film import Film, Journal, NoFilm, films_over, forming_speed, least_film, solve
from bushwright.physics.film_table import curve_for
from bushwright.physics.oils import OILS, oil_of_viscosity, usual_grade

RING_OILED = Journal(50, 50, 2000, 1450, OILS[46], "bath", 25)

journals = st.builds(
    lambda d, ratio, pressure, *rest: Journal(d, d * ratio, pressure * d * d * ratio, *rest),
    st.floats(10, 300),
    st.floats(0.25, 2),
    st.floats(0, 4),
    st.floats(100, 3000),
    st.sampled_from(list(OILS.values())),
    st.sampled_from(["bath", "pressure"]),
    st.floats(-10, 60),
)


@pytest.mark.parametrize(
    ("thickness", "sommerfeld", "friction", "within"),
    [
        (0.9, 1.33, 26.4, 0.02),
        (0.8, 0.631, 12.8, 0.02),
        (0.6, 0.264, 5.79, 0.02),
        (0.4, 0.121, 3.22, 0.02),
        (0.2, 0.0446, 1.70, 0.02),
        (0.1, 0.0188, 1.05, 0.02),
        (0.03, 0.00474, 0.514, 0.04),
    ],
)
def test_raimondi_and_boyd_for_a_square_bearing(thickness, sommerfeld, friction, within):
    position = curve_for(1).at_eccentricity(1 - thickness)
    assert (1 / position.load_number, position.friction) == pytest.approx((sommerfeld, friction), rel=within)
    assert 1 - curve_for(1).at_load(1 / sommerfeld).eccentricity == pytest.approx(thickness, rel=within)


@pytest.mark.parametrize("load", [0, 1e-9, 1, 20])
def test_a_light_load_gives_petroffs_torque(load):
    film = solve(RING_OILED._replace(load=load, oil=oil_of_viscosity(20)), 0.08)
    petroff = 4 * math.pi**2 * 0.025**3 * 0.05 * 0.020 * (1450 / 60) / 0.00004
    assert (film.torque, film.thickness) == (pytest.approx(petroff, rel=0.001), pytest.approx(0.04, rel=0.01))


@pytest.mark.parametrize(("eccentricity", "most"), [(0.005, 1.03), (0.1, 1.03), (0.3, 1.05), (0.5, 1.08)])
def test_a_short_bearing_is_near_ocvirks_solution(eccentricity, most):
    """Ocvirk leaves out the flow around the bearing, so he always gives it a little more load and side flow."""
    squared = eccentricity**2
    load_number = (
        0.25**2 * math.pi * eccentricity * math.sqrt(math.pi**2 * (1 - squared) + 16 * squared) / (1 - squared) ** 2
    )
    position = curve_for(0.25).at_eccentricity(eccentricity)
    assert 1 < load_number / position.load_number < most
    assert 1 < math.tau * eccentricity / position.side_flow < 1.03


@pytest.mark.parametrize(("ratio", "eccentricity"), [(0.29, 0.97), (0.6, 0.03), (0.85, 0.53), (1.2, 0.8), (1.75, 0.35)])
def test_the_table_interpolates_what_its_script_solves(ratio, eccentricity):
    script = runpy.run_path(str(Path(__file__).parents[2] / "scripts/make_film_table.py"))
    position = curve_for(ratio).at_eccentricity(eccentricity)
    found = (1 / position.load_number, position.attitude, position.side_flow)
    assert found == pytest.approx(script["solve"](ratio, eccentricity), rel=0.005)


def test_shigleys_example_12_1():
    journal = Journal(38.1, 38.1, 500 * 4.44822, 1800, oil_of_viscosity(27.58), "pressure", 20)
    film = solve(journal, 0.003 * 25.4)
    assert film.sommerfeld == pytest.approx(0.135, rel=0.001)
    assert film.thickness == pytest.approx(0.016, abs=0.0008)
    assert 0.115 < solve(journal, 0.0032 * 25.4).sommerfeld < 0.137


@pytest.mark.parametrize("clearance", [0.075, 0.1, 0.14])
def test_a_ring_oiled_journal_rides_on_its_film(clearance):
    film = solve(RING_OILED, clearance)
    assert 0.012 < film.thickness < 0.022
    assert film.temperature < 90


def test_a_slow_shaft_has_no_film_until_it_reaches_the_forming_speed():
    slow = RING_OILED._replace(load=5000, rpm=5, ambient=40)
    assert solve(slow, 0.14) is NoFilm.OVERLOADED
    film = solve(slow._replace(rpm=forming_speed(slow, 0.14)), 0.14)
    assert film.thickness == pytest.approx(0.004, rel=0.001)


def test_no_speed_forms_a_film_that_overheats_or_does_not_fit():
    assert forming_speed(RING_OILED._replace(load=100_000), 0.1) is None
    assert forming_speed(RING_OILED, 0.005) is None


@given(journals, st.floats(0.0008, 0.004), st.floats(1.01, 5))
def test_more_load_never_thickens_a_film(journal, share, factor):
    light, heavy = (solve(journal._replace(load=journal.load * each), share * journal.diameter) for each in (1, factor))
    if light is NoFilm.OVERLOADED:
        assert not isinstance(heavy, Film)
    assume(isinstance(light, Film) and isinstance(heavy, Film))
    assert heavy.thickness <= light.thickness * (1 + 1e-6)


@given(journals, st.floats(0.0008, 0.004))
def test_heat_in_equals_heat_out(journal, share):
    film = solve(journal, share * journal.diameter)
    assume(isinstance(film, Film))
    watts_per_kelvin = 20 * 20 * journal.diameter * journal.length / 1e6
    if journal.supply == "pressure":
        watts_per_kelvin += film.side_flow / 60_000 * journal.oil.density(film.temperature) * 1785
    heat_in = film.friction * max(journal.load, 0.001) * math.pi * journal.diameter * journal.rpm / 60_000
    assert film.power == pytest.approx(heat_in)
    assert film.temperature - journal.ambient == pytest.approx(heat_in / watts_per_kelvin, abs=0.01)


def test_a_larger_housing_or_a_feed_runs_cooler():
    changes = ({"supply": "pressure"}, {"housing_area": 100_000}, {})
    fed, large, plain = (solve(RING_OILED._replace(**change), 0.1).temperature for change in changes)
    assert fed < large < plain


def test_the_best_clearance_is_neither_the_least_nor_the_greatest():
    films = films_over(RING_OILED, [0, 0.02, 0.06, 0.3])
    assert [film.clearance for film in films] == [0.02, 0.06, 0.3]
    assert max(films, key=lambda film: film.thickness).clearance == 0.06


@pytest.mark.parametrize(
    ("change", "clearance", "reason"),
    [
        ({"length": 12}, 0.1, NoFilm.PROPORTIONS),
        ({"length": 101}, 0.1, NoFilm.PROPORTIONS),
        ({}, -0.01, NoFilm.NO_CLEARANCE),
        ({"rpm": 0}, 0.1, NoFilm.AT_REST),
        ({"rpm": 20_000}, 0.05, NoFilm.TOO_HOT),
        ({"ambient": 1000}, 0.1, NoFilm.TOO_HOT),
        ({"ambient": -273.15, "rpm": 1}, 0.1, NoFilm.TOO_COLD),
        ({"rpm": 20_000, "oil": oil_of_viscosity(1), "supply": "pressure"}, 0.2, NoFilm.TURBULENT),
    ],
)
def test_nothing_is_extrapolated(change, clearance, reason):
    assert solve(RING_OILED._replace(**change), clearance) is reason


def test_an_oil_has_its_grades_viscosity():
    assert OILS[46].viscosity(40) == pytest.approx(46 * 0.869 * (1 - 25 * 0.00065))
    assert OILS[46].viscosity(100) == pytest.approx(6.8 * 0.869 * (1 - 85 * 0.00065))
    assert (usual_grade(0.8, 3.8), usual_grade(3, 1)) == (46, 150)


@pytest.mark.parametrize(
    ("diameter", "velocity", "film"),
    [(10, 0.1, 0.003), (63, 3, 0.004), (64, 3.1, 0.008), (2500, 50, 0.021), (2501, 1, None)],
)
def test_least_film(diameter, velocity, film):
    assert least_film(diameter, velocity) == film

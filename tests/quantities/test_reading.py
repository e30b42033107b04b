"""Typed figures with units. Expected values come from the definitions of the units."""

from math import pi

import pytest
from pytest import approx

from bushwright.quantities.errors import UnreadableError
from bushwright.quantities.numerals import Notation
from bushwright.quantities.reading import read_quantity

G = 9.80665
LBF = 0.45359237 * G
PSI = LBF / 25.4**2


def read(text, kind, system="metric", mark=None, low=-273.15, high=1e10):
    return read_quantity(text, kind, Notation(system, mark), low, high)


def refusal(text, kind, **limits):
    with pytest.raises(UnreadableError) as caught:
        read(text, kind, **limits)
    return caught.value


@pytest.mark.parametrize(
    ("kind", "wanted", "spellings"),
    [
        ("force", 38_500 * G, ["38.5 t", "38,5 tonnes", "38500 kg", "38 500 kgf", "38'500 kg", "38.5 metric tons"]),
        (
            "force",
            7250,
            [7250, "7250", "7.25 kN", "7,25KN", "725 daN", "7,250.0 N", "7.250,0", "7.25e3", "7.25 × 10³ N"],
        ),
        ("force", 3000 * LBF, ["3000 lbf", "3000#", "3 kips", "1.5 short tons", "3000 lbs."]),
        ("force", 2240 * LBF, ["1 long ton"]),
        ("force", 1_200_000, ["1,200,000 N", "1.200.000", "1.2 MN"]),
        ("force", 125, ["0.125 kN", "0,125 kN"]),
        ("temperature", 70, ["158 F", "158°F", "158 ℉", "158 deg F", "70ºC", "70 degrees", "343.15 K", "+70"]),
        ("temperature", -20, ["−20", "– 20 °C", "minus 20", "-4 F"]),
        ("length", 38.1, ['1-1/2"', "1½ in", "38,1", "38.100", "0.0381 m"]),
        ("pressure", 17.5, ["17.5 N/mm²", "175 bar", "17500 kPa", "0.0175 GPa"]),
        ("pressure", 4000 * PSI, ["4000 psi", "4 ksi", "4000 lb/sq in"]),
        ("speed", 0.508, ["100 ft/min", "100 fpm", "30.48 m/min", "508 mm per second", "20 in/s"]),
        ("pv", 1.5, ["1.5 MPa·m/s", "1.5 N/mm2 x m/s", "90 MPa m/min"]),
        ("pv", 50_000 * PSI * 0.00508, ["50 000 psi·ft/min", "50000 psi-fpm"]),
        ("rpm", 1500, ["1500 rpm", "1500 r/min", "25 Hz", "1500 min⁻¹", "1500 1/min", "1500 U/min", "1500 R.P.M."]),
        ("rpm", 60 / (2 * pi), ["1 rad/s"]),
        ("frequency", 0.1, ["0.1 cpm", "6 per hour", "6/h", "144 times a day"]),
        ("angle", 90, ["90°", "±45°", "+/-45 deg", "0.25 turn"]),
        ("expansion", 90e-6, ["90e-6", "9 x 10^-5 /K", "9×10⁻⁵ K⁻¹", "50e-6 /°F", "90 ppm/°C", "90 µm/m·K"]),
        ("fraction", 0.002, ["0.002", "0.2%", "2‰"]),
        ("percent", 10, ["10", "10 %", "10 per cent"]),
        ("viscosity", 32, ["32 cP", "32 mPa·s", "0.032 Pa s"]),
        ("roughness", 0.8, ["Ra 0.8", "Ra 0,8 µm", "0.8 Ra", "N6", "0.8 microns"]),
        ("roughness", 32 * 0.0254, ["32 µin", "32 microinch Ra"]),
        ("time", 17_520, ["17520 h", "2 years", "730 days"]),
    ],
)
def test_spellings(kind, wanted, spellings):
    for text in spellings:
        assert read(text, kind) == approx(wanted), text


@pytest.mark.parametrize(
    ("kind", "wanted"),
    [
        ("length", 2540),
        ("force", 100 * LBF),
        ("temperature", 340 / 9),
        ("pressure", 100 * PSI),
        ("speed", 0.508),
        ("rpm", 100),
    ],
)
def test_bare_numbers_in_an_imperial_job(kind, wanted):
    assert read(100, kind, "imperial") == read("100", kind, "imperial") == approx(wanted)


def test_a_conversion_lands_exactly_on_a_band_edge():
    assert read("158 F", "temperature") == 70
    assert read("-459.67 F", "temperature") == -273.15


def test_what_settles_a_lone_mark():
    assert read("4,500", "force", mark="point") == read("4.500", "force", mark="comma") == 4500
    assert read("4,500", "force", mark="comma") == read("4.500", "force", mark="point") == 4.5
    assert read("4,500", "percent", high=100) == 4.5
    assert read("4.500", "length", mark="comma") == 4.5


def test_a_comma_is_thousands_in_an_imperial_job_or_before_an_imperial_unit():
    assert read("2,000 lbs", "force") == read("2,000", "force", "imperial") == approx(2000 * LBF)
    assert read("4,500 psi", "pressure") == approx(4500 * PSI)
    assert read("1,450 rpm", "rpm", "imperial") == 1450
    assert read("2,000 lbs", "force", mark="comma") == approx(2 * LBF)
    assert read("0,125 kip", "force") == approx(125 * LBF)
    assert read("4,500", "percent", "imperial", high=100) == 4.5
    for text, kind, system in [
        ("1,250 in", "length", "imperial"),
        ("2.000 lbs", "force", "imperial"),
        ("1234,567", "force", "imperial"),
        ("1,250 m/min", "speed", "metric"),
    ]:
        assert len(refusal(text, kind, system=system).readings) == 2


@pytest.mark.parametrize(
    ("text", "per_minute"),
    [
        ("every 10 min", 0.1),
        ("Once an hour", 1 / 60),
        ("1 per 30 s", 2),
        ("twice a day", 2 / 1440),
        ("every second", 60),
        ("3 cycles every 2,5 minutes", 1.2),
        ("once every 1/2 hour", 1 / 30),
        ("6 per hour", 0.1),
    ],
)
def test_a_rate_may_be_a_period(text, per_minute):
    assert read(text, "frequency") == approx(per_minute)


def test_a_period_is_never_guessed():
    for text in ("every 0 s", "every 10", "every 10 m", "every -5 min", "every 5 10 min", "10 min", "1/2 min"):
        refusal(text, "frequency")
    assert [each.text for each in refusal("every 1,500 s", "frequency").readings] == ["every 1.5 s", "every 1500 s"]


@pytest.mark.parametrize(
    ("text", "kind", "each"),
    [
        ("1,250", "force", [1.25, 1250]),
        ("6.125 kN", "force", [6125, 6_125_000]),
        ("3 tons", "force", [3000 * G, 6000 * LBF, 6720 * LBF]),
        ("5k", "force", [5000, 5 * G, 5000 * LBF]),
        ("1,500 ton", "force", [1500 * G, 1500 * 1000 * G, 1500 * 2000 * LBF, 1500 * 2240 * LBF]),
        ("1,450 rpm", "rpm", [1.45, 1450]),
        ("7/8", "length", [22.225, 0.875]),
        ("8 mil", "length", [8, 0.2032]),
    ],
)
def test_a_doubt_offers_readings_that_are_each_accepted(text, kind, each):
    assert [read(reading.text, kind) for reading in refusal(text, kind).readings] == approx(each)


@pytest.mark.parametrize(
    ("text", "kind", "words"),
    [
        ("nan", "force", "Type a figure"),
        (float("nan"), "force", "not a number"),
        (10**400, "force", "not a number"),
        (True, "force", "not a number"),
        ("1e999", "force", "too large"),
        ("-5 kN", "force", "cannot be negative"),
        ("5 mm", "force", "not a unit"),
        ("5 mN", "force", "not a unit"),
        ("1,2,3", "force", "not a number"),
        ("5-10 kN", "force", "one figure"),
        ("±5", "temperature", "without ±"),
        ("32 cSt", "viscosity", "not a unit"),
        ("Rz 4", "roughness", "not a unit"),
        ("N13", "roughness", "N1 to N12"),
    ],
)
def test_what_is_no_figure_says_why(text, kind, words):
    assert words in refusal(text, kind, low=0).message


def test_a_range_is_told_in_the_jobs_units():
    assert "from 32 to 212 °F" in refusal("300", "temperature", system="imperial", low=0, high=100).message

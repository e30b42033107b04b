"""Hardness keeps its scale. Equivalents are those of ASTM E140."""

import pytest
from pytest import approx

from bushwright.quantities.errors import UnreadableError
from bushwright.quantities.hardness import Hardness
from bushwright.quantities.reading import Notation, read_hardness
from bushwright.service.calculation import calculate


def read(text):
    return read_hardness(text, Notation())


@pytest.mark.parametrize(
    ("hardness", "texts"),
    [
        (Hardness(45, "HRC"), [45, "45", "45 HRC", "HRC 45", "Rockwell C 45", "Rc45", "45.000"]),
        (Hardness(130, "HB"), ["130 HB", "HBW 130", "130 brinell"]),
        (Hardness(1000, "HV"), ["1000 HV", "HV 1000"]),
        (Hardness(70, "HRB"), ["70 HRB"]),
    ],
)
def test_spellings(hardness, texts):
    assert {read(text) for text in texts} == {hardness}


@pytest.mark.parametrize("text", ["900 HB", "0 HB", "-5", 200, "101 HRB", "45 mm", "hard", "40-45 HRC", "1e999 HV"])
def test_refusals(text):
    with pytest.raises(UnreadableError):
        read(text)


def test_equivalents():
    assert read("371 HB").on("HRC") == approx(40)
    assert read("513 HV").on("HRC") == approx(50)
    assert read("30 HRC").on("HB") == approx(286)


@pytest.mark.parametrize(("text", "scale"), [("130 HB", "HRC"), ("67 HRC", "HB"), ("1000 HV", "HRC"), ("60 HB", "HV")])
def test_no_equivalent_beyond_the_table(text, scale):
    assert read(text).on(scale) is None


def test_ranking_across_scales():
    rising = [read(text) for text in ("60 HB", "65 HRB", "120 HB", "140 HV", "150 HB", "20", "500 HB", "1000 HV")]
    for at, one in enumerate(rising):
        assert [one.is_softer_than(other) for other in rising] == [place > at for place in range(len(rising))]


@pytest.mark.parametrize("material", ["thorplas", "toughmet-3-at", "ggb-ep", "oiles-500b"])
@pytest.mark.parametrize(("typed", "status"), [("130 HB", "caution"), ("1000 HV", "pass"), ("600 HB", "pass")])
def test_a_sheet_quotes_the_hardness_as_typed(material, typed, status):
    sheet = calculate({"material": material, "shaft": 20, "housing": 23, "length": 20, "shaft_hardness": typed})
    check = next(each for each in sheet.checks if each.key == "shaft_hardness")
    assert (sheet.inputs["shaft_hardness"].shown, check.status) == (typed, status)
    assert check.message.startswith(typed)

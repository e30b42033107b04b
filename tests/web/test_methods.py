"""The methods pages show the objects that calculate, and say what each symbol means."""

import pkgutil
from importlib import import_module

import pytest
from markupsafe import escape

from bushwright import engine, physics
from bushwright.methods import common
from bushwright.methods.registry import VENDORS
from bushwright.service.method_pages import formulas_of, shared_sections
from bushwright.sheet.formula import formulas_in
from tests.support.varied import imperial_sheets

PAGES = {key: (vendor.glossary, formulas_of(vendor)) for key, vendor in VENDORS.items()}
PAGES |= {each.topic.key: (each.topic.glossary, each.formulas) for each in shared_sections()}
SHARED_FORMULAS = {each.formula.symbols for section in shared_sections() for each in section.formulas}


@pytest.mark.parametrize("vendor", VENDORS.values(), ids=VENDORS)
def test_a_methods_page_shows_the_objects_that_calculate(client, vendor):
    page = client.get(f"/methods/{vendor.key}").text
    shown = [formula.symbols for formula in vendor.formulas] + [erratum.reading for erratum in vendor.errata]
    shown += [*vendor.not_recovered, *(table.title for table in vendor.tables)]
    shown += [meaning.words for each in formulas_of(vendor) for meaning in each.meanings.values()]
    assert all(escape(text) in page for text in shown)


def test_a_method_is_found_by_its_makers_name_too(client):
    assert client.get("/methods/Materion").text == client.get("/methods/toughmet").text
    assert client.get("/methods/nobody").status_code == 404


def test_every_shared_formula_is_on_the_shared_page(client):
    found = (
        each for top in (engine, physics, common) for each in pkgutil.walk_packages(top.__path__, f"{top.__name__}.")
    )
    formulas, page = formulas_in(*(import_module(each.name) for each in found)), client.get("/methods/shared").text
    assert len(formulas) > 20
    assert [each.equation for each in formulas if escape(each.symbols) not in page] == []


@pytest.mark.parametrize("vendor", VENDORS.values(), ids=VENDORS)
def test_every_formula_on_a_sheet_is_on_a_page(vendor):
    worked = {step.formula for sheet in imperial_sheets(vendor.key) for step in sheet.steps if step.formula}
    assert worked - SHARED_FORMULAS - {each.symbols for each in vendor.formulas} == set()


@pytest.mark.parametrize("key", PAGES)
def test_every_symbol_has_a_meaning(key):
    glossary, formulas = PAGES[key]
    assert [
        (name, each.equation) for each, meanings, _ in formulas for name in each.names if name not in meanings
    ] == []
    # An override that matches no formula would leave a letter with its other meaning.
    assert [
        start
        for start in (*glossary.where, *glossary.cases)
        if not any(f.equation.startswith(start) for f, *_ in formulas)
    ] == []


def test_a_letter_may_mean_two_things_on_one_page():
    _, formulas = PAGES["thorplas"]
    assert {meanings["W"].unit for _, meanings, _ in formulas if "W" in meanings} == {"N", "mm"}

import re

import pytest
from playwright.sync_api import expect

from tests.support.sheet_page import size

PHONE = {"width": 360, "height": 740}


@pytest.mark.parametrize("scripts", [True, False])
def test_three_fields_and_one_tap_give_the_sizes_of_a_bronze_bush(browser, site, scripts):
    with browser.new_context(viewport=PHONE, has_touch=True, java_script_enabled=scripts) as phone:
        page = phone.new_page()
        page.goto(site)
        for label, text in (("Shaft", "25"), ("Hole", "32"), ("Length", "30")):
            page.locator(".start .field", has_text=re.compile(rf"^\s*{label}")).locator("input").fill(text)
        button = page.get_by_role("button", name="Get the sizes")
        assert button.bounding_box()["y"] < PHONE["height"] - 40
        button.tap()
        expect(page).to_have_url(re.compile("/calculators/bronze-660"))
        assert 32 < float(size(page, "od").inner_text().split()[0]) < 32.1
        assert 0 < size(page, "od").bounding_box()["y"] < PHONE["height"]


def test_the_table_follows_the_search(page):
    page.goto("/")
    page.get_by_label("Search").fill("tufnol")
    expect(page.locator(".grades tbody th")).to_have_text(["Cotton phenolic"])
    expect(page).to_have_url(re.compile("q=tufnol"))


def test_proposals_follow_the_duty_and_open_their_sheet(page, type_job):
    page.goto("/propose")
    type_job({"load": "800", "motion": "rotation", "rpm": "60"})
    first = page.locator(".proposals h3").first
    expect(first).to_contain_text("SAE 660")
    page.get_by_label("No greasing").check()
    expect(first).not_to_contain_text("SAE 660")
    page.get_by_role("link", name="Open the sheet").first.click()
    expect(page.locator(".attention")).to_contain_text("strength is not checked")

"""The catalogue's search, a part's page and the comparison in a real browser."""

import pytest
from playwright.sync_api import expect
from test_browser import PUMP, address, browser, page, pytestmark  # noqa: F401

FITS = "[document.documentElement, ...document.querySelectorAll('.comparison .scroll')].every(box => box.scrollWidth <= box.clientWidth)"


def test_from_a_search_to_an_order_code_and_a_comparison(page):
    page.goto("/#/catalog")
    page.get_by_label("Search").fill("梅花")
    expect(page.locator(".index a", has_text="GB 5272-85").first).to_be_visible()
    expect(page.locator(".index")).not_to_contain_text("4323")
    page.get_by_label("Search").fill("ｔｌ６")
    page.keyboard.press("Enter")
    page.locator("[data-key=driver_shaft]").get_by_role("button", name="42").click()
    page.get_by_label("Driven shaft").fill("45")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("45 mm, is above the largest bore, 42 mm")
    expect(page.locator(".code")).to_have_count(0)
    page.get_by_label("Driven shaft").fill("38")
    page.keyboard.press("Enter")
    page.get_by_label("Driven keyway").select_option("B")
    expect(page.locator(".code")).to_have_text("TL6 42×112/B38×82 GB 4323-84")
    page.reload()
    expect(page.locator(".code")).to_have_text("TL6 42×112/B38×82 GB 4323-84")
    expect(page.locator(".offers li").first).to_contain_text("LT6 42×112/B38×82")
    page.get_by_label("Compare it with").fill("HL3")
    page.keyboard.press("Enter")
    expect(page.locator("tr.differs", has_text="Rated torque").locator("td")).to_have_text(["250 N·m", "630 N·m"])


def test_outlines_are_to_one_scale(page):
    page.goto("/#/catalog?compare=T10:1070T10&compare=TL:TL10")
    circles, side = page.locator("circle.body"), page.locator("rect.body")
    expect(circles).to_have_count(2)
    expect(side).to_have_count(1)  # TL holds no length
    small, large = (2 * float(circle.get_attribute("r")) for circle in circles.all())
    assert large / small == pytest.approx(315 / 160)
    assert float(side.get_attribute("width")) / small == pytest.approx(155 / 160)


def test_parts_and_comparisons_fit_a_phone(page):
    page.set_viewport_size({"width": 375, "height": 740})
    for view, ready in (
        ("series=T10&size=1070T10", ".offers"),
        ("compare=TL:TL6&compare=LT:LT6&compare=HL:HL3", ".differs"),
    ):
        page.goto(f"/#/catalog?{view}")
        expect(page.locator(ready).first).to_be_visible()
        assert page.evaluate(FITS)
    page.goto("/" + PUMP)
    for place in range(3):
        page.locator(".picks > li > .compare input").nth(place).check()
    expect(page.locator(".side-by-side thead th")).to_have_count(3)
    assert page.evaluate(FITS)

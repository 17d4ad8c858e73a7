"""The live form, for selecting and for auditing one part."""

import re

import pytest
from playwright.sync_api import expect
from test_browser import PUMP, address, browser, page, pytestmark  # noqa: F401

FORM = "/" + PUMP + "&_form=1"


def field(page, title):
    return page.locator(".duty-form").get_by_label(title, exact=True)


def current(page):
    return page.locator(".answer:not(.stale)")


def test_a_duty_is_typed_by_keyboard_and_shared_with_the_interview(page):
    page.goto("/")
    page.get_by_role("button", name="Form").click()
    expect(field(page, "Driven machine")).to_be_focused()
    page.keyboard.type("centrif")
    page.get_by_role("option", name="centrifugal pump").click()
    page.keyboard.type("\nY160M-4\n")
    expect(field(page, "Power")).to_be_focused()
    expect(field(page, "Power")).to_have_attribute("placeholder", "11 assumed")  # the motor's rating
    expect(current(page)).to_contain_text("LT6")  # its shaft is 42 mm, and LT5 is bored to 35 mm

    page.get_by_role("link", name="give the diameter of the driven shaft").first.click()
    page.keyboard.type("38")
    expect(current(page)).to_contain_text("LT6 42×112/38×82")
    page.get_by_role("link", name="starts an hour").first.click()
    expect(field(page, "Starts per hour")).to_be_focused()
    expect(page.locator("#field-help")).to_contain_text("Starts per hour")
    page.get_by_label("Add any other input").fill("ambient")
    page.keyboard.type(" temp")
    expect(page.get_by_role("option", name="Ambient temperature")).to_be_visible()
    page.keyboard.type("\n35")
    page.get_by_text("Title block of the sheet").click()
    field(page, "Project").fill("Quarry")

    page.reload()
    for title, value in {
        "Driven machine": "centrifugal pump",
        "Ambient temperature": "35",
        "Project": "Quarry",
    }.items():
        expect(field(page, title)).to_have_value(value)
    with page.expect_download() as download:
        page.get_by_role("button", name="↓ Duty").click()
    assert "name: Quarry" in download.value.path().read_text("utf-8")
    page.get_by_role("button", name="Questions").click()
    expect(page.locator(".answers")).to_contain_text("35 °C")
    page.locator(".answers a", has_text="Driven shaft").first.click()
    expect(page.locator("#answer")).to_be_focused()
    page.keyboard.type("40")
    expect(page.locator("#answer")).to_have_value("40")


def test_typing_replaces_a_figure_and_a_bad_one_keeps_its_reason(page):
    page.goto(FORM)
    field(page, "Power").click()
    page.keyboard.type("45")
    expect(field(page, "Power")).to_have_value("45")
    expect(current(page)).to_contain_text("296.4")  # 9550 × 45 kW / 1450 r/min
    page.keyboard.press("ArrowLeft")
    page.keyboard.type("x")
    expect(page.locator("[data-key=power] .complaint")).to_be_visible()
    expect(page.locator(".no-answer")).to_contain_text("out of date")
    assert page.locator(".answer").evaluate("answer => answer.inert")
    assert page.evaluate("[document.activeElement.value, document.activeElement.selectionStart]") == ["4x5", 2]
    page.keyboard.press("Backspace")
    expect(current(page)).to_contain_text("296.4")
    expect(page.locator("[data-key=power] .complaint")).to_be_hidden()


def test_a_late_answer_is_dropped_and_a_half_made_word_is_not_sent(page):
    page.goto(FORM)
    expect(current(page)).to_be_visible()
    held = []
    page.route("**/form/select*", lambda route: held.append(route))

    def request_after(act):
        count = len(held)
        act()
        while len(held) == count:
            page.wait_for_timeout(20)
        return held[-1]

    early, late = (request_after(lambda power=power: field(page, "Power").fill(power)) for power in ("22", "45"))
    expect(current(page)).to_have_count(0)
    late.continue_()
    expect(current(page)).to_contain_text("296.4")
    with page.expect_request_finished():
        early.continue_()

    field(page, "Driven machine").click()
    keyboard = page.context.new_cdp_session(page)
    keyboard.send("Input.imeSetComposition", {"text": "qiumoji", "selectionStart": 7, "selectionEnd": 7})
    page.wait_for_timeout(400)
    expect(page.locator(".answer.stale")).to_contain_text("296.4")
    assert len(held) == 2 and "qiumoji" not in page.url
    sent = request_after(lambda: keyboard.send("Input.insertText", {"text": "球磨机"}))
    assert sent.request.post_data_json["duty"]["machine"] == "球磨机"
    sent.abort()
    expect(page.locator(".no-answer")).to_contain_text("The server does not answer")


def test_every_component_fits_one_screen_and_a_change_of_component_loses_nothing(page):
    page.set_viewport_size({"width": 1366, "height": 768})
    page.goto(FORM)
    component = field(page, "Component")
    expect(component).to_be_visible()
    for name in component.locator("option").all_inner_texts():
        component.select_option(label=name)
        assert page.locator(".title-block").bounding_box()["y"] < 620, name  # with room for the help
    component.select_option("brake")
    expect(field(page, "Lifted mass")).to_be_visible()
    field(page, "Braking duty").select_option("travel")
    expect(field(page, "Travelling mass")).to_be_visible()
    expect(current(page)).to_contain_text("Assumed")
    assert not re.search(r"[a-z]_[a-z]|`", page.locator("main").text_content())
    component.select_option("coupling")
    expect(field(page, "Driver shaft")).to_have_value("42")


def test_one_part_is_audited_as_it_is_typed(page):
    page.goto("/#/audit")
    page.get_by_role("button", name="One part").click()
    expect(field(page, "Part")).to_be_focused()
    page.keyboard.type("YWZ5-315/80")
    expect(field(page, "Lifted mass")).to_be_visible()
    page.keyboard.press("Control+A")
    page.keyboard.type("HL4\nC-204")
    field(page, "Power").fill("22")
    field(page, "Speed").fill("730")
    current(page).get_by_role("link", name="“Service factor”").first.click()
    page.keyboard.type("1.5")
    expect(current(page).locator("h2 .badge.pass")).to_be_visible()  # 431.7 N·m, against 1250 N·m
    field(page, "Stated design torque").fill("431700")
    expect(current(page).locator("h2")).to_have_text("C-204 · HL4 ⚠ Pass, with findings")
    page.get_by_role("link", name="Working").click()
    page.reload()
    expect(page.locator("dialog .findings")).to_contain_text("1000 times")
    page.get_by_role("dialog").get_by_role("link", name="ambient temperature").click()
    expect(field(page, "Ambient temperature")).to_be_focused()


@pytest.mark.parametrize("view", [FORM + "&lang=zh", "/#/audit?_form=1&part=LT6&power=11&speed=1450"])
def test_the_form_fits_a_phone_with_the_answer_in_sight(page, view):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(view)
    expect(page.locator(".glimpse")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_title_block_is_asked_in_one_place(page):
    menu = page.get_by_label("Format and title block of the sheet")
    page.goto("/" + PUMP)
    menu.click()
    page.locator(".sheet-options").get_by_label("Project").fill("Quarry")
    page.get_by_role("button", name="Form", exact=True).click()
    expect(current(page)).to_contain_text("Shortlist")
    menu.click()
    page.locator(".sheet-options").get_by_label("Format").select_option("markdown")
    expect(page.locator(".sheet-options").get_by_label("Project")).to_have_count(0)
    with page.expect_download() as download:
        page.get_by_role("button", name="Calculation sheet").click()
    assert "Quarry" not in download.value.path().read_text("utf-8")  # the form's own is blank


def test_where_nothing_passes_the_reasons_come_first(page):
    page.goto("/#/select?component=backstop&power=90&speed=48&shaft=150&stops_per_day=2&_form=1")
    expect(current(page)).to_contain_text(re.compile("Nothing passes.*nearest misses.*Assumed", re.DOTALL))
    expect(current(page)).not_to_contain_text("Failure modes covered")
    expect(page.locator("[data-key=stops_per_day] .unit")).to_have_text("/d")

"""The interview in the page: questions of several inputs, their sketches, and the progress."""

from playwright.sync_api import expect
from test_browser import address, browser, page, pytestmark  # noqa: F401

from shaftwise.report.sketch import sketch_svg

HOIST = "/#/select?component=brake&braking=hoist&series=YWZ5"
CUT_OFF = """() => [...document.querySelectorAll('text')].filter((text) => {
  const label = text.getBoundingClientRect(), frame = text.ownerSVGElement.getBoundingClientRect();
  return label.left < frame.left - 1 || label.right > frame.right + 1 || label.bottom > frame.bottom + 1;
}).map((text) => text.textContent)"""


def test_several_inputs_are_one_step_forward_and_back(page):
    page.goto(HOIST)
    expect(page.locator(".progress")).to_contain_text("Question 1;")
    expect(page.locator(".question .sketch")).to_be_visible()
    expect(page.locator(".question .sketch")).to_have_js_property("naturalWidth", 320)
    page.get_by_label("What mass is lifted").fill("10 mm")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("Lifted mass")
    page.get_by_label("What mass is lifted").fill("10 t")
    page.get_by_label("rope drum's diameter").fill("400")
    page.keyboard.press("Enter")
    expect(page.locator(".progress")).to_contain_text("Question 2;")
    assert "_unknown=reeving" in page.url
    page.get_by_role("button", name="Back").click()
    expect(page.locator("#question")).to_contain_text("What does the hoist lift")
    assert "load_mass" not in page.url and "reeving" not in page.url


def test_the_other_way_is_on_offer(page):
    page.goto(HOIST)
    page.get_by_role("button", name="Load torque on the load shaft").click()
    page.keyboard.type("9000")
    page.keyboard.press("Enter")
    expect(page.locator("#question")).to_contain_text("How fast does the brake turn")
    assert "load_torque=9000" in page.url


def test_no_label_of_a_sketch_is_cut_off(page, knowledge):
    inputs = [name for component in knowledge.components.values() for name in component.inputs]
    sketches = [sketch_svg(sketch, inputs, lang) for sketch in knowledge.sketches.values() for lang in ("en", "zh")]
    page.set_content("".join(sketches))
    assert page.evaluate(CUT_OFF) == []

"""The folding graph in a real browser."""

import json
import re
from urllib.parse import urlencode

import pytest
import yaml
from duties import ROOT
from playwright.sync_api import expect
from test_browser import PUMP, address, browser, page, pytestmark  # noqa: F401

import shaftwise

LAPTOP = {"width": 1366, "height": 768}
# Opens every check and every folded box, and gives what is too small, too wide for its box, or off to the side.
MEASURE = """() => {
  for (const row of document.querySelectorAll('.outline > li > [aria-expanded=false]')) row.click();
  for (let tab; (tab = document.querySelector('[data-fold][aria-expanded=false]')); ) tab.dispatchEvent(new Event('click'));
  const texts = [...document.querySelectorAll('dialog svg text')];
  const pixels = (text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
  const spills = (text) => text.getBoundingClientRect().right > text.parentNode.querySelector('rect').getBoundingClientRect().right;
  return {
    texts: texts.length,
    smallest: Math.min(...texts.map(pixels)),
    spilling: texts.filter((text) => text.closest('.graph') && spills(text)).map((text) => text.textContent),
    cut: [...document.querySelectorAll('.viewport')].filter((view) => view.scrollWidth > view.clientWidth).length,
  };
}"""


def scrolled(viewport):
    return viewport.evaluate("view => view.scrollLeft")


def test_the_failing_path_is_open_and_the_rest_unfolds(page):
    page.goto("/" + PUMP + "&_open=TL:TL5")  # bored to 35 mm, for shafts of 42 and 38 mm
    rows = page.locator(".outline > li > button")
    expect(rows.first).to_contain_text("42 > 35 mm")
    expect(rows.and_(page.locator("[aria-expanded=true]"))).to_have_text(
        [re.compile(words) for words in ("driver shaft", "driven shaft")]
    )
    expect(page.locator('[data-node="power"]')).to_have_count(0)

    torque = page.locator('[data-heading="check:torque"]')
    torque.press("Enter")
    page.locator('[data-node="nominal_torque"]').click()
    expect(page.locator(".inspector")).to_contain_text("9550 × 11 kW / 1450 r/min")
    torque.click()
    expect(page.locator('[data-node="nominal_torque"]')).to_have_count(0)

    page.locator('[data-heading="check:shaft_strength"]').click()
    tab = page.locator("[data-fold]").first
    further = page.locator(f'[data-panel="{tab.get_attribute("data-fold")}"]')
    tab.press("Enter")
    expect(further.locator("[data-node]").first).to_be_visible()
    page.keyboard.press("Enter")
    expect(further).to_have_count(0)
    expect(tab).to_be_focused()


def test_zoom_and_pan_by_keys_mouse_and_fingers(page):
    page.set_viewport_size({"width": 420, "height": 800})
    page.goto("/" + PUMP + "&_open=TL:TL6")
    page.locator('[data-heading="check:torque"]').click()
    viewport, scale = page.locator(".viewport"), page.get_by_role("button", name="Full size")
    box = viewport.locator("[data-node] rect").first
    full = box.bounding_box()["width"]
    viewport.press("+")
    assert box.bounding_box()["width"] == pytest.approx(full * 1.25, abs=1)
    viewport.press("0")
    viewport.press("ArrowRight")
    assert scrolled(viewport) == 60

    viewport.hover()
    frame = viewport.bounding_box()
    x, y = frame["x"] + 250, frame["y"] + frame["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - 100, y, steps=3)
    page.mouse.up()
    assert scrolled(viewport) == pytest.approx(160, abs=1)
    expect(page.locator(".inspector")).to_have_count(0)  # a drag chooses no box
    page.keyboard.down("Control")
    page.mouse.wheel(0, -100)
    page.keyboard.up("Control")
    expect(scale).to_have_text("125 %")

    touch = page.context.new_cdp_session(page)
    touch.send("Emulation.setTouchEmulationEnabled", {"enabled": True, "maxTouchPoints": 2})
    for event, apart in (("touchStart", 40), ("touchMove", 60), ("touchMove", 80)):
        fingers = [{"x": x - 50 + side * apart, "y": y} for side in (-1, 1)]
        touch.send("Input.dispatchTouchEvent", {"type": event, "touchPoints": fingers})
    expect(scale).to_have_text("250 %")


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_the_deepest_graph_is_read_at_full_size_on_a_laptop(page, lang):
    duty = yaml.safe_load((ROOT / "docs/examples/brake.yaml").read_text("utf-8"))
    best = shaftwise.select(duty).candidates[0]
    page.set_viewport_size(LAPTOP)
    page.goto("/#/select?" + urlencode(duty | {"_open": f"{best.series}:{best.size}", "_done": 1, "lang": lang}))
    expect(page.locator(".outline")).to_be_visible()
    measured = page.evaluate(MEASURE)
    assert measured["texts"] > 300 and measured["smallest"] > 10.99
    assert (measured["spilling"], measured["cut"]) == ([], 0)


def test_a_part_of_a_line_has_its_graph(page):
    line = yaml.safe_load((ROOT / "docs/examples/lines/geared-conveyor.yaml").read_text("utf-8"))
    page.goto("/#/line?" + urlencode({"line": json.dumps(line), "at": 1}))
    page.get_by_text("Why: its graph").click()
    expect(page.locator('[data-heading="C1/verdict"]')).to_be_visible()
    page.locator(".schematic [data-place]", has_text="C2").click()
    page.locator('[data-heading="C2/check:torque"]').click()
    page.evaluate(MEASURE)
    expect(page.locator(".part-graph")).to_contain_text("55 kW × 0.94")

"""The grid in which a list is corrected and judged again."""

import json

from duties import ROOT
from playwright.sync_api import expect
from test_browser import address, browser, page, pytestmark  # noqa: F401

# 9550 × 11 kW / 1450 r/min × 1.5 is 108.7 N·m: within TL6's 250 N·m, and above TL3's 31.5 N·m. 45 kW needs 444.6 N·m.
HEADINGS = "位号,Coupling,Motor kW,Speed,Service factor\n"
LIST = HEADINGS + "P-1,TL6,11,1450,1.5\nP-2,TL3,11,1450,1.5\n"


def give(page, content):
    page.goto("/#/audit")
    page.locator(".drop input").set_input_files({"name": "a.csv", "mimeType": "text/csv", "buffer": content.encode()})


def verdicts(page):
    return page.locator(".list-grid:not(.stale) .grid-row .badge")


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def paste(page, text):
    page.evaluate(
        """text => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true}));
        }""",
        text,
    )


def test_cells_are_corrected_by_keyboard_and_outlast_a_reload(page):
    give(page, LIST)
    expect(verdicts(page)).to_have_text(["✓ Pass", "✗ Fail"])
    expect(page.get_by_role("columnheader", name="位号")).to_be_visible()
    page.get_by_role("gridcell", name="P-1").click()
    press(page, "ArrowRight", "Tab", "Enter", "4", "5", "Enter")
    expect(verdicts(page)).to_have_text(["✗ Fail", "✗ Fail"])
    expect(page.locator(".corrected")).to_have_text(["45"])
    press(page, "9", "Escape", "Control+z")
    expect(verdicts(page)).to_have_text(["✓ Pass", "✗ Fail"])
    expect(page.locator(".corrected")).to_have_count(0)

    page.get_by_role("button", name="Fail").click()
    page.get_by_role("gridcell", name="TL3", exact=True).click()
    page.keyboard.type("TL6\n")
    expect(verdicts(page)).to_have_text(["✓ Pass"])  # it stays in sight under the filter
    page.reload()
    expect(page.get_by_role("button", name="Fail")).to_have_attribute("aria-pressed", "true")
    page.get_by_role("button", name="All 2").click()
    expect(page.locator(".corrected")).to_have_text(["TL6"])
    with page.expect_download() as download:
        page.get_by_role("button", name="↓ CSV").click()
    assert "P-2,TL6,11,1450,1.5,B3 from 'TL3' to 'TL6',pass" in download.value.path().read_text("utf-8")
    page.get_by_role("button", name="Undo", exact=True).click()
    expect(verdicts(page)).to_have_text(["✓ Pass", "✗ Fail"])


def test_rows_are_added_by_typing_and_pasting(page):
    give(page, LIST)
    page.get_by_role("gridcell", name="P-2").click()
    press(page, "ArrowDown")
    keyboard = page.context.new_cdp_session(page)
    keyboard.send("Input.imeSetComposition", {"text": "beng", "selectionStart": 4, "selectionEnd": 4})
    keyboard.send("Input.insertText", {"text": "泵3"})
    for cell in ("", "TL6", "11", "1450", "1.5"):
        page.keyboard.type(cell)
        press(page, "Tab")
    paste(page, "P-4\tTL6\t11\t1450\t1.5\textra\n")
    expect(page.get_by_role("alert")).to_contain_text("past the last column")
    paste(page, '"P-4\tnew"\tTL3\t11\t1450\t1.5\r\nP-5\tTL6\t11 mm\t1450\t1.5\r\n')
    expect(verdicts(page)).to_have_text(["✓ Pass", "✗ Fail", "✓ Pass", "✗ Fail", "? Undetermined"])
    expect(page.locator(".grid-row .bad")).to_have_text("11 mm")
    expect(page.get_by_role("gridcell", name="泵3", exact=True)).to_be_visible()
    press(page, "Control+z")
    expect(verdicts(page)).to_have_count(3)


def test_what_a_row_lacks_is_a_link_that_adds_its_column(page):
    give(page, "Tag,Coupling,Motor kW,Speed\nP-1,TL6,11,1450\n")
    page.locator(".row-panel").get_by_role("link", name="“Service factor”").first.click()
    expect(page.locator(".grid-box")).to_be_focused()
    page.keyboard.type("1.5\n")
    expect(verdicts(page)).to_have_text(["✓ Pass"])


def test_a_unit_slip_is_never_a_plain_pass(page):
    give(page, (ROOT / "docs/examples/equipment-list.csv").read_text("utf-8"))
    page.get_by_label("Find a row").fill("c-204")
    expect(verdicts(page)).to_have_text(["⚠ Pass, with findings"])
    page.get_by_role("gridcell", name="C-204").click()
    press(page, "ArrowLeft", "Enter")
    dialog = page.get_by_role("dialog")
    expect(dialog.locator("h2")).to_have_text("C-204 · HL4 ⚠ Pass, with findings")
    expect(dialog.locator(".titled + .findings")).to_contain_text("1000 times")
    expect(dialog.locator(".badge.pass")).to_have_count(0)
    press(page, "Escape")
    expect(page.locator(".grid-box")).to_be_focused()


def test_of_thousands_of_rows_few_are_drawn_and_the_last_can_be_corrected(page):
    give(page, HEADINGS + "".join(f"P-{number},TL6,11,1450,1.5\n" for number in range(2000)))
    expect(page.get_by_role("button", name="✓ Pass 2000")).to_be_visible()
    page.get_by_role("gridcell", name="P-0", exact=True).click()
    press(page, "Control+End", "ArrowUp", "ArrowLeft", "ArrowLeft")
    page.keyboard.type("45\n")
    expect(page.locator(".grid-row", has_text="P-1999")).to_contain_text("Fail")
    assert page.locator(".grid-row").count() < 50


def test_a_browser_that_cannot_keep_the_list_says_so(page):
    page.add_init_script("Object.defineProperty(window, 'indexedDB', {value: undefined})")
    give(page, LIST)
    expect(verdicts(page)).to_have_count(2)
    expect(page.get_by_role("alert")).to_contain_text("cannot keep the list")


def test_a_list_kept_by_an_earlier_release_opens(page):
    kept = json.loads((ROOT / "tests/data/released/browser/kept-list-1.json").read_text("utf-8"))
    page.goto("/openapi.json")
    page.evaluate(
        """async ({schema, ...stores}) => {
            const opening = indexedDB.open("shaftwise", schema);
            stores.files = new TextEncoder().encode(stores.files).buffer;
            opening.onupgradeneeded = () => Object.entries(stores).forEach(
                ([name, value]) => opening.result.createObjectStore(name).put(value, stores.summaries.id));
            await new Promise((resolve) => (opening.onsuccess = resolve));
        }""",
        kept,
    )
    page.goto("/#/audit")
    expect(verdicts(page)).to_have_text(["✗ Fail"])
    expect(page.locator(".corrected")).to_have_text(["45"])

"""The page in a real browser, against a real server on the loopback address."""

import os
import re
import shutil
import subprocess
import sys
from urllib.parse import quote

import openpyxl
import pytest
from duties import ROOT
from outputs import text_of
from playwright.sync_api import expect, sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = [
    pytest.mark.skipif(
        not CHROMIUM and not os.environ.get("CI"), reason="THE BROWSER TESTS DID NOT RUN: chromium is not on the PATH"
    ),
    pytest.mark.xdist_group("browser"),
]
PUMP = (
    "#/select?component=coupling&power=11&speed=1450&machine=centrifugal_pump&driver_shaft=42&driven_shaft=38&_topics="
)
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def address(knowledge):
    with subprocess.Popen(
        [sys.executable, "-m", "shaftwise", "serve", "--port", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        server.terminate()


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=CHROMIUM, args=["--disable-background-networking", "--disable-component-update"]
        )


@pytest.fixture
def page(browser, address):
    context, faults = browser.new_context(base_url=address, locale="en-GB"), []
    page = context.new_page()
    page.on("pageerror", faults.append)
    page.on("dialog", faults.append)
    page.on(
        "request", lambda request: request.url.removeprefix("blob:").startswith(address) or faults.append(request.url)
    )
    yield page
    context.close()
    assert not faults


def answer(page, question, keys=""):
    expect(page.locator("#question")).to_contain_text(question)
    page.keyboard.type(keys)
    page.keyboard.press("Enter")


def test_a_consultation_by_keyboard_alone_and_its_shared_address(page):
    page.goto("/")
    answer(page, "What do you need")
    answer(page, "What power", "11 mm")
    expect(page.get_by_role("alert")).to_contain_text("cannot be converted")
    page.keyboard.press("Control+A")
    answer(page, "What power", "11 kW")
    answer(page, "How fast", "1450")
    answer(page, "What machine", "pump house")
    expect(page.get_by_role("alert")).to_contain_text("is not a known name")
    page.keyboard.press("Control+A")
    answer(page, "What machine", "P-204B cooling water pump")
    expect(page.locator(".reading")).to_contain_text("is read as: centrifugal pump")
    expect(page.locator(".picks")).to_contain_text("LT5")  # 72 N·m needs the 125 N·m size
    answer(page, "driver shaft", "42")
    expect(page.locator(".picks")).to_contain_text("LT6")  # LT5 is bored to 35 mm
    answer(page, "driven shaft", "38")
    answer(page, "any of these")
    expect(page.get_by_role("heading", name="No more questions")).to_be_visible()
    shared = page.context.new_page()
    shared.goto(page.url)
    expect(shared.locator(".picks")).to_contain_text("LT6 42×112/38×82 GB/T 4323-2002")


def test_why_dont_know_back_and_finish_early(page):
    page.goto("/#/select?component=coupling&power=11&speed=1450")
    page.get_by_text("Why does it matter?").click()
    expect(page.locator(".question")).to_contain_text("Service factor")
    page.get_by_role("button", name="Don't know").click()
    expect(page.locator("#question")).to_contain_text("service factor")
    page.get_by_role("button", name="Back").click()
    expect(page.locator("#question")).to_contain_text("What machine")
    page.get_by_role("button", name="Finish now").click()
    expect(page.get_by_role("heading", name="Nothing is known to pass")).to_be_visible()


def test_why_not_with_its_chart_graph_and_sheet(page):
    page.goto("/" + PUMP)
    page.get_by_text("Older: TL6").click()
    page.get_by_role("link", name="TL6", exact=True).click()
    page.locator("dialog .chip", has_text="TL5").click()
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("42 mm, is above the largest bore, 35 mm")
    expect(dialog.locator(".chart a.current.fail")).to_have_count(1)
    dialog.locator('[data-heading="check:torque"]').click()
    dialog.locator('[data-node="nominal_torque"]').click()
    expect(dialog.locator(".inspector")).to_contain_text("9550 × 11 kW / 1450 r/min")
    expect(dialog.locator(".inspector")).to_contain_text("equation 1-2")
    with page.expect_download() as download:
        dialog.get_by_role("button", name="Calculation sheet").click()
    assert "TL5" in text_of(download.value.path().read_bytes(), "pdf")
    page.keyboard.press("Escape")
    expect(dialog).to_be_hidden()


def test_a_conveyor_is_built_edited_saved_and_reopened(page, tmp_path):
    page.goto("/#/line")
    page.get_by_role("link", name="Belt conveyor").click()
    for title, figure in {"Belt pull": "25 kN", "Belt speed": "2", "Pulley diameter": "800"}.items():
        page.get_by_label(title).fill(figure)
    page.keyboard.press("Enter")
    cells = page.locator(".schematic [data-place]")
    expect(cells.nth(2)).to_contain_text("47.75 r/min")  # 2 m/s on a pulley of 0.8 m
    expect(cells.nth(0)).to_contain_text("75 kW")  # 50 kW at the belt is more than 55 kW at the motor

    cells.filter(has_text="C2").click()
    page.get_by_label("Part", exact=True).fill("LX3")  # rated 1250 N·m, on a shaft of over 10000 N·m
    page.keyboard.press("Enter")
    expect(cells.nth(3)).to_contain_text("✗ fail")
    page.get_by_label("New element after it").select_option(label="Locking assembly")
    page.get_by_role("button", name="Add element").click()
    page.get_by_label("Shaft diameter").fill("14O")
    page.keyboard.press("Enter")
    expect(page.locator("[data-key=shaft]")).to_contain_text("Shaft diameter: ")
    expect(cells.nth(4)).to_contain_text("unreadable")
    expect(cells.nth(1)).to_contain_text("✓ pass")
    page.reload()
    expect(page.get_by_label("Shaft diameter")).to_have_value("14O")
    page.get_by_label("Shaft diameter").fill("140")
    expect(cells).to_have_count(7)
    for key in ("Escape", "Shift+ArrowRight"):
        page.keyboard.press(key)
    expect(cells.nth(5)).to_contain_text("L1")
    for key in ("ArrowLeft", "Delete"):
        page.keyboard.press(key)
    expect(cells).to_have_count(6)
    expect(page.locator(".schematic")).not_to_contain_text("S1")
    page.go_back()
    expect(cells.nth(4)).to_contain_text("S1")

    with page.expect_download() as download:
        page.get_by_role("button", name="Save the line").click()
    download.value.save_as(tmp_path / "conveyor.yaml")
    drawn = page.locator(".schematic").text_content()
    page.get_by_role("link", name="New line").click()
    expect(cells).to_have_count(0)
    page.locator("input[type=file]").set_input_files(tmp_path / "conveyor.yaml")
    expect(page.locator(".schematic")).to_have_text(drawn)
    with page.expect_download() as download:
        page.get_by_role("button", name="Bill, CSV").click()
    assert "C2,Coupling,LX3,,fail" in download.value.path().read_text("utf-8")


def test_candidates_are_compared_side_by_side(page):
    page.goto("/" + PUMP)
    for size in ("LT6", "LX3"):
        page.get_by_label(f"Compare {size}").check()
    expect(page.locator(".comparison tbody tr").first).to_contain_text(re.compile("250 N·m.*1250 N·m"))


def test_a_list_is_audited_opened_and_downloaded(page, tmp_path):
    page.goto("/#/audit")
    page.locator(".drop input").set_input_files(ROOT / "docs/examples/equipment-list.csv")
    expect(page.locator(".grid-row", has_text="C-201")).to_contain_text("Fail")
    page.get_by_role("gridcell", name="C-201").click()
    expect(page.locator(".row-panel")).to_contain_text("Nearest that passes: LX3")
    with page.expect_download() as download:
        page.get_by_role("button", name="↓ XLSX").click()
    download.value.save_as(tmp_path / "result.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "result.xlsx")["Details"].values)
    assert next(row for row in rows if row[0] == "C-201")[rows[0].index("Shaftwise verdict")] == "fail"
    page.locator(".grid-row", has_text="C-201").get_by_role("link").click()
    expect(page.get_by_role("dialog")).to_contain_text("Would pass with driver shaft 22.2 to 35 mm")


def correct(page, name, **picks):
    """By keyboard, but for the pick-lists, which a browser without a window does not open."""
    page.get_by_role("button", name=f"Change {name}", exact=True).press("Enter")
    for label, title in picks.items():
        page.get_by_role("combobox", name=label).select_option(label=title)
    page.get_by_role("button", name="Apply").press("Enter")
    expect(page.get_by_role("button", name=f"Undo {name}", exact=True)).to_be_visible()
    expect(page.get_by_role("button", name=f"Change {name}", exact=True)).to_be_focused()


def test_pasted_cells_are_corrected_once_and_remembered(page, cli, write):
    # 9550 × 3 kW / 1450 r/min × 1.5 is 29.6 N·m, within TL3's 31.5 N·m. With 3 MW it is not.
    cells = "tag\tpart\tZork\tspeed\tservice_factor\tmachine\nP-1\tTL3\t3\t1450\t1.5\tBlorp 7\n"
    verdict = page.locator(".grid-row .badge")

    def paste():
        page.get_by_role("textbox", name="paste cells").fill(cells)
        page.get_by_role("button", name="Audit these cells").press("Enter")

    page.goto("/#/audit")
    paste()
    expect(page.locator(".doubts")).to_contain_text("Zork")
    correct(page, "Zork", Meaning="Power", Unit="kW")
    correct(page, "Blorp 7", Machine="centrifugal pump")
    expect(verdict).to_have_text("✓ Pass")
    correct(page, "Zork", Unit="MW")
    expect(verdict).to_have_text("✗ Fail")

    page.reload()
    paste()
    expect(verdict).to_have_text("✗ Fail")
    with page.expect_download() as result:
        page.get_by_role("button", name="↓ TSV").click()
    assert "\tfail\t" in result.value.path().read_text("utf-8")
    with page.expect_download() as saved:
        page.get_by_role("button", name="↓ Mapping").click()
    mapping = write("mapping.yaml", saved.value.path().read_text("utf-8"))
    [item] = cli("audit", write("list.tsv", cells), "--mapping", mapping, "--format", "json").json["items"]
    assert (item["verdict"], item["duty"]["machine"]) == ("fail", "centrifugal_pump")

    page.get_by_role("button", name="Forget all corrections").click()
    expect(page.locator(".doubts")).to_contain_text("Zork")
    assert page.evaluate("localStorage.length") == 0
    page.get_by_label("Load a mapping").set_input_files(mapping)
    expect(verdict).to_have_text("✗ Fail")


def test_headings_that_are_not_understood_are_shown_to_be_named(page, write):
    page.goto("/#/audit")
    page.locator(".drop input").set_input_files(write("list.csv", "Zork,Frob,Plugh\nXQ9,30,1470\n"))
    expect(page.get_by_role("alert")).to_contain_text("Say what each of them means")
    for heading, meaning in {"Zork": "Part", "Frob": "Power", "Plugh": "Speed"}.items():
        correct(page, heading, Meaning=meaning)
    expect(page.locator(".grid-row").first).to_contain_text(re.compile("Undetermined.*XQ9"))


def test_parts_on_one_row_of_several_sheets_are_told_apart(page, tmp_path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for sheet, part in (("North", "TL6"), ("South", "TL7")):
        rows = book.create_sheet(sheet)
        rows.append(["Tag", "Motor kW", "Motor rpm", "Ratio", "High speed coupling", "Low speed coupling"])
        rows.append(["C-1", 11, 1450, 20, part, "HL6"])
    book.save(tmp_path / "list.xlsx")
    page.goto("/#/audit")
    page.locator(".drop input").set_input_files(tmp_path / "list.xlsx")
    page.get_by_role("button", name="South").click()
    page.get_by_role("link", name="TL7").click()
    expect(page.get_by_role("dialog")).to_contain_text("South · row 2 · High speed coupling")
    expect(page.get_by_role("dialog").locator("h2")).to_contain_text("TL7")


def test_users_text_stays_text(page, write):
    markup = "<img src=x onerror=alert(1)>"
    page.goto(f"/#/select?{quote(markup)}=1")
    expect(page.get_by_role("alert")).to_contain_text("<img src")
    page.goto("/#/audit")
    page.locator(".drop input").set_input_files(write("list.csv", f"tag,part,power,speed\n{markup},{markup},1,1\n"))
    page.locator(".grid-row a").click()
    expect(page.locator("dialog .outline")).to_contain_text("<img")
    expect(page.locator("main img, dialog img")).to_have_count(0)


def test_the_catalogue_and_rules_in_chinese(page):
    page.goto("/#/catalog?series=YL")
    page.get_by_role("link", name="中文").click()
    expect(page.locator("table.sizes")).to_contain_text("额定转矩")
    expect(page.locator("table.sizes tr", has_text="YL14").locator(".amended").first).to_have_text("3800")
    page.get_by_role("link", name="规则", exact=True).click()
    page.get_by_label("筛选").fill("启动系数")
    page.locator(".methods a", has_text=re.compile("^启动系数计算值")).first.click()
    expect(page.locator("pre")).to_contain_text("1.3")


@pytest.mark.parametrize(
    ("view", "ready"), [(PUMP, ".picks"), (PUMP + "&_open=TL5", ".outline"), ("#/catalog?series=TL", "table.sizes")]
)
def test_nothing_overflows_a_phone(page, view, ready):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto("/" + view)
    expect(page.locator(ready)).to_be_visible()
    assert page.evaluate(
        "[document.documentElement, document.querySelector('dialog')].every(box => box.scrollWidth <= box.clientWidth)"
    )


def test_the_shortlist_is_by_kind_and_can_keep_to_makers_types(page):
    page.goto(PUMP.replace("&driven_shaft=38", "") + "&_done=1")
    expect(page.locator(".results")).to_contain_text(
        "To complete the order code, give the diameter of the driven shaft."
    )
    pin_and_bush = page.locator(".picks > .pick", has_text="Pin and bush: low cost")
    older = pin_and_bush.get_by_role("link", name="TL6")
    expect(older).to_be_hidden()
    pin_and_bush.get_by_text("Older: TL6").click()
    expect(older).to_be_visible()
    page.get_by_label("Choose from").select_option("makers_types")
    expect(page.locator(".picks")).not_to_contain_text("GB")
    expect(page.get_by_role("combobox", name="Choose from")).to_have_value("makers_types")

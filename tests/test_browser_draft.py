"""Trying a draft pack in a real browser."""

from playwright.sync_api import expect
from test_browser import address, browser, page, pytestmark  # noqa: F401
from workbook_packs import book_of, saved

# LX3 is rated for 4750 r/min.
FASTER = {
    "Corrections": [["Size", "Figure", "Is now", "Reason"], ["LX3", "speed limit", "5200 r/min", "<i>balanced</i>"]]
}


def test_a_draft_is_reviewed_and_tried_by_its_visitor_alone(page, browser, address):
    page.goto("/#/draft")
    file = {"name": "acme.xlsx", "mimeType": "application/octet-stream", "buffer": saved(book_of(FASTER))}
    page.locator("input[type=file]").set_input_files(file)
    expect(page.locator("li.loosened")).to_contain_text("LX3 goes from fail to pass", timeout=120_000)
    expect(page.locator(".draft-changes")).to_contain_text("<i>balanced</i>")
    expect(page.locator(".draft pre")).to_contain_text("SW-")
    with page.expect_download() as download:
        page.get_by_role("button", name="The page to sign").click()
    assert "Approved by" in download.value.path().read_text("utf-8")

    page.locator("li.loosened a").click()
    expect(page.locator(".before h2")).to_contain_text("Fail")
    expect(page.locator(".after h2")).to_contain_text("Pass")
    page.locator("#field-speed").fill("5300")
    expect(page.locator(".after h2")).to_contain_text("Fail")
    page.locator("#field-part").fill("")
    expect(page.locator(".after h2")).to_contain_text("Pass")
    page.get_by_role("link", name="中文").click()
    expect(page.locator(".after h3").first).to_have_text("使用规则包")

    with browser.new_context(locale="en-GB") as context:
        other = context.new_page()
        other.goto(page.url)
        expect(other.locator(".draft-start")).to_be_visible()
    page.get_by_role("button", name="移除").click()
    expect(page.locator(".draft-start")).to_be_visible()

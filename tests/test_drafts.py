"""A draft pack on the server: one visitor tries it, and nothing of it reaches another, the disk or the cache."""

import base64
import os
from pathlib import Path

import pytest
from fastapi.testclient import TestClient
from workbook_packs import ABOUT, book_of, saved

from shaftwise.web.app import create_app

# T = 9550 x 30 / 1470 = 194.9 N·m. LX1 is rated 250 N·m, which is less than 1.5 T.
PUMP = {"power": 30, "speed": 1470, "machine": "centrifugal_pump"}
HEADING = ["Rule", "Figure", "Component", "Machine group"]
FLOOR = {"Policy": [HEADING, ["factor at least", 1.5, "coupling", "pumps"]]}


def upload(sheets, name="acme.xlsx"):
    return {"name": name, "content": base64.b64encode(saved(book_of(sheets))).decode()}


@pytest.fixture(scope="module")
def app(knowledge):
    return create_app(knowledge)


def visitor(app):
    return TestClient(app, base_url="http://localhost/api/v1")


def test_a_second_visitor_sees_nothing_of_a_draft(app):
    first, second, pack = visitor(app), visitor(app), upload(FLOOR)

    def seen_by_the_second():
        return second.post("/audit", json={"items": [PUMP | {"part": "LX1"}]}).json(), second.get("/rules").text

    cache = Path(os.environ["SHAFTWISE_CACHE"])
    before, cached = seen_by_the_second(), set(cache.iterdir())
    tried = first.post("/draft/trial", json=pack | {"duty": PUMP | {"part": "LX1"}})
    page = tried.json()["page"]
    assert (page["before"]["verdict"], page["after"]["verdict"]) == ("pass", "fail")
    assert "292.3 > 250 N·m" in [row["figures"] for row in page["after"]["rows"] if row["differs"]]
    chosen = first.post("/draft/trial", json=pack | {"duty": PUMP | {"series": "LX"}}).json()["page"]
    assert (chosen["before"]["headline"], chosen["after"]["headline"]) == ("LX1", "LX2")
    assert seen_by_the_second() == before and before[0]["verdict"] == "pass"
    assert set(cache.iterdir()) == cached and not tried.cookies
    # A file of the same name is another draft.
    other = second.post("/draft/trial", json=upload({"Policy": [HEADING]}) | {"duty": PUMP | {"part": "LX1"}})
    assert other.json()["page"]["after"]["verdict"] == "pass"


def test_a_draft_that_does_not_load_is_reviewed_by_cell_and_cannot_be_tried(app):
    pack = upload({"Policy": [HEADING, ["factor at least", "much", "coupling", "pumps"]]}, "C:\\packs\\acme.xlsx")
    data = visitor(app).post("/draft/review?lang=zh", json=pack).json()
    assert data["outcome"] == "faulty" and data["problems"][0]["place"] == "acme.xlsx, Policy!B2"
    assert visitor(app).post("/draft/trial", json=pack | {"duty": PUMP}).status_code == 422
    assert len(app.state.drafts._kept) <= 2


def test_a_doubted_line_warns_until_it_is_confirmed(app):
    policy = {"Policy": [["Rule", "Series", "Where", "Is"], ["ban", "LX", "temperature", "< 50 °C"]]}
    about = {"About": [*ABOUT, ["Confirmed", "[ban_temperature/inverted] LX is kept for the kiln"]]}
    for sheets, warns in ((policy, True), (about | policy, False)):
        duty = PUMP | {"part": "LX2", "temperature": 60}
        after = visitor(app).post("/draft/trial", json=upload(sheets) | {"duty": duty}).json()["page"]["after"]
        assert after["verdict"] == "pass" and any("wrong way round" in each for each in after["warnings"]) == warns


def test_what_is_too_large_or_no_workbook_is_refused(app):
    long = visitor(app).post("/draft/review", json=upload({"Policy": FLOOR["Policy"] * 60}))
    assert long.status_code == 422 and "100 of policy" in long.json()["error"]
    text = visitor(app).post(
        "/draft/review", json={"name": "a.xlsx", "content": base64.b64encode(b"a,b\n1,2").decode()}
    )
    assert "this is not a pack" in text.json()["problems"][0]["message"]

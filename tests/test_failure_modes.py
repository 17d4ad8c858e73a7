"""Every result says which ways of failing were checked, and shows the margin that governs."""

import pytest
from duties import CONVEYOR, PUMP, ROOT, check_of, rule

import shaftwise
from shaftwise.workbench.policy_page import policy_page


def statuses(duty):
    return shaftwise.audit(duty | {"part": "HL3"}).items[0].failure_modes


def test_a_mode_is_covered_as_far_as_its_checks_were_made():
    offsets = {"radial_offset": 0.05, "axial_offset": 0.2, "angular_offset": 0.1}
    assert statuses(CONVEYOR)["overspeed"] == "covered"
    assert [statuses(CONVEYOR | stated)["misalignment"] for stated in ({}, {"radial_offset": 0.05}, offsets)] == [
        "not_covered",
        "partly",
        "covered",
    ]


@pytest.mark.parametrize("form", ["text", "html", "markdown", "csv"])
@pytest.mark.parametrize(
    ("lang", "words"), [("en", ("ot covered", "misalignment")), ("zh", ("未校核的失效形式", "两轴相对位移过大"))]
)
def test_every_report_names_the_modes_that_are_not_covered(cli, form, lang, words):
    for run in (
        cli("select", PUMP, "--format", form, "--lang", lang),
        cli("audit", PUMP | {"part": "TL6"}, "--format", form, "--lang", lang),
    ):
        assert all(word in run.words for word in words)


@pytest.mark.parametrize("file", sorted((ROOT / "docs" / "examples").glob("*.yaml")), ids=lambda file: file.name)
def test_every_component_covers_several_modes_unasked(cli, file):
    modes = cli("select", file, "--format", "json").json["candidates"][0]["failure_modes"]
    assert sum(mode["status"] == "covered" for mode in modes) >= 3


def test_rules_check_reports_a_mode_with_no_check_and_a_check_with_an_unknown_mode(cli, pack):
    mode = "- {id: fretting, failure_mode: true, title: {en: fretting, zh: 微动磨损}}\n"
    run = cli("rules", "check", "--pack", pack(mode + rule("require: speed > 0, covers: overspede")))
    assert (
        "no check of coupling covers the failure mode fretting" in run.words and "Did you mean 'overspeed'" in run.words
    )


def test_the_margin_shown_is_the_least_and_is_named(cli):
    # HL3 is rated 630 N·m and 5000 r/min: 630 / 150 leaves 320 %, and 5000 / 4000 leaves 25 %.
    duty = {"torque": 100, "speed": 4000, "service_factor": 1.5, "shaft": 42, "series": "HL"}
    (pick,) = cli("select", duty, "--format", "json").json["candidates"]
    assert (pick["size"], pick["least_margin"], check_of(pick, "speed")["margin"]) == ("HL3", "speed", 0.25)
    assert "150 ≤ 630 N·m +25 % (speed)" in cli("select", duty).words


def test_a_failed_part_never_shows_a_margin_in_hand(cli):
    item = cli("audit", CONVEYOR | {"part": "HL2"}, "--format", "json").json["items"][0]
    assert item["verdict"] == "fail" and (
        item["least_margin"] is None or check_of(item, item["least_margin"])["margin"] < 0
    )


def test_the_page_of_policy_figures_is_in_step(knowledge):
    page = (ROOT / "docs/policy.md").read_text("utf-8")
    assert page == policy_page(knowledge), "run `make docs`"
    assert "`ordinary_lowest_temperature`" in page and "| |" not in page.replace("|  |", "| |")

"""The bundled rules and facts."""

import ast
import re
from dataclasses import replace

import pytest
import yaml
from duties import ROOT

from shaftwise.explain.wording import reason
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty
from shaftwise.report.catalog import coverage_markdown, every_series
from shaftwise.workbench.defects.implausible_rows import doubts
from shaftwise.workbench.examples import try_example, unexercised

# Tables that are in the catalogue for reference, and are no product of their component.
NOT_PARTS = {"DRUM"}


def test_rules_check_finds_nothing(cli):
    run = cli("rules", "check")
    assert run.code == 0, run.out


def test_every_example_passes_and_every_rule_has_one(knowledge):
    trials = [try_example(knowledge, example) for example in knowledge.examples]
    assert [f"{trial.example.origin}: {fault.en}" for trial in trials for fault in trial.faults] == []
    assert [rule.path for rule in unexercised(knowledge, trials)] == []


def test_every_series_can_be_selected(knowledge):
    """Some example's duty gives a pass; or, where a lost figure forbids that, an undetermined that names it."""
    reached = {}
    for example in knowledge.examples:
        if "refused" in example.expect:
            continue
        duty = read_duty(knowledge, example.duty, auditing=True)
        inputs = duty.component.inputs
        duty = replace(
            duty, part="", values={name: value for name, value in duty.values.items() if not inputs[name].audit_only}
        )
        waiting = tuple(code for code in duty.component.series if (duty.component.name, code) not in reached)
        selection = select(knowledge, replace(duty, series=waiting)) if waiting else None
        for candidate in selection.picks + selection.undetermined if selection else ():
            kinds = {cause.kind for check in candidate.having("undetermined") for cause in check.causes}
            if candidate.verdict == "pass" or (
                kinds & {"lost", "absent", "refer"} and "unstated" not in kinds and reason(candidate)
            ):
                reached[duty.component.name, candidate.series.code] = candidate.verdict
    unreached = [
        series.code
        for series in every_series(knowledge)
        if series.sizes and (series.component, series.code) not in reached
    ]
    assert set(unreached) == NOT_PARTS


def test_the_coverage_table_is_in_step(knowledge):
    assert (ROOT / "docs/coverage.md").read_text("utf-8") == coverage_markdown(knowledge, every_series(knowledge)), (
        "run `make docs`"
    )


@pytest.mark.parametrize(
    ("code", "name", "field", "printed"),
    [
        ("YL", "YL14", "max_speed", 4800),
        ("YL", "YL18", "max_speed", 2800),
        ("GIICLZ", "GIICLZ14", "max_speed", 3300),
        ("ML", "ML11-a", "rated_torque", 1000),
        ("MLL-II", "MLL6-II-200-c", "rated_torque", 11200),
        ("T63", "1080T63", "rated_torque", 6300),
        ("HL", "HL3", "inertia", 0.6),
    ],
)
def test_the_plausibility_rules_find_the_known_misprints(knowledge, code, name, field, printed):
    component = knowledge.default_component
    series = component.series[code]
    lost_diameter = {"size.outer_diameter": 160.0} if field == "inertia" else {}
    sizes = [
        replace(size, cells=size.cells | lost_diameter | {f"size.{field}": float(printed)})
        if size.name == name
        else size
        for size in series.sizes
    ]
    assert [
        rule.id
        for rule, row, *_ in doubts(component, replace(series, sizes=sizes))
        if (rule.id, row.name) not in series.exceptions
    ]


def test_errata_keep_the_printed_value_and_its_evidence(cli):
    errata = {
        (each["size"], each["field"]): each for each in cli("catalog", "--errata", "--format", "json").json["errata"]
    }
    assert (errata["1060T63", "rated_torque"]["printed"], errata["1060T63", "rated_torque"]["used"]) == ("2000", 200)
    assert errata["HL2", "inertia"]["status"] == "lost" and all(each["evidence"] for each in errata.values())
    assert "YL14: printed 4800, used 3800" in cli("catalog", "YL", "--errata").out


def test_a_pass_warns_only_where_a_correction_raised_the_figure(cli):
    def warnings(part, speed):
        return " ".join(
            cli("audit", {"part": part, "torque": 100, "speed": speed, "service_factor": 1}, "--format", "json").json[
                "items"
            ][0]["warnings"]
        )

    assert "restored from a damaged table (speed limit)" in warnings("CL10", 500)  # printed 85, used 850
    assert "restored" not in warnings("YL14", 500)  # printed 4800, used 3800


def test_the_listings(cli):
    tl6 = next(size for size in cli("catalog", "--format", "json").json["sizes"] if size["size"] == "TL6")
    assert [tl6[key] for key in ("component", "series", "rated_torque", "max_speed", "bore_min", "bore_max")] == [
        "coupling",
        "TL",
        250,
        3800,
        32,
        42,
    ]
    assert "TL13" in cli("catalog", "tl").out and "YWZ5" in cli("catalog", "brake").out
    assert cli("machines", "球磨", "--format", "json").json["machines"][0]["service_factor"] == 2.25
    assert "ball_mill" in cli("machines", "bal", "mil").out


def test_no_series_or_rule_is_named_in_python(knowledge):
    names = {series.code for series in every_series(knowledge)} | {
        rule.id for each in knowledge.components.values() for rule in each.rules if "_" in rule.id
    }
    constants = {
        node.value
        for file in (ROOT / "engine").rglob("*.py")
        for node in ast.walk(ast.parse(file.read_text("utf-8")))
        if isinstance(node, ast.Constant)
    }
    shown_by_the_engine = {"order_needs"}  # like `designation`, a value that any component may define
    assert not (names - shown_by_the_engine | {9550, 9549}) & constants


def test_every_citation_has_chinese(knowledge):
    sources = {rule.source for component in knowledge.components.values() for rule in component.rules}
    sources |= {source for series in every_series(knowledge) for source in (series.source, *series.cited.values())}
    # Makers and their products keep their own names in Chinese.
    names = {word for each in every_series(knowledge) if each.maker for word in re.findall("[A-Z][a-z]+", each.name.zh)}
    proper_name = re.compile("|".join(["Shaftwise", *names]))
    assert [source.zh for source in sources if re.search("[a-z]{4}", proper_name.sub("", source.zh))] == []


def test_the_rules_do_not_rely_on_libyaml():
    """It accepts a bare `?` inside braces, and PyYAML without it does not."""
    for file in (ROOT / "rules").rglob("*.yaml"):
        if not file.name.endswith("examples.yaml"):
            assert yaml.compose(file.read_text("utf-8"), yaml.SafeLoader).value


def test_the_rules_are_written_out_with_no_anchor_and_no_each():
    """Packs may use both. The bundled rules are for an engineer to read unaided."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    files = sorted((ROOT / "rules").rglob("*.yaml"))
    found = []
    for file in files:
        events = list(yaml.parse(file.read_text("utf-8"), loader))
        found += [
            f"{file.relative_to(ROOT)}:{event.start_mark.line + 1}"
            for event in events
            if getattr(event, "anchor", None) or getattr(event, "value", None) == "each"
        ]
    assert files
    assert found == []

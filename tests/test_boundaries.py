"""A figure exactly on a bound falls on the side that the rule says, in each place where bounds are decided."""

import operator

import pytest
from dogs import audited, selected
from duties import check_of

import shaftwise
from shaftwise.expressions.nodes import Compare, Constant, Name, Not
from shaftwise.expressions.unknown import Unknown, unknown
from shaftwise.inference import durable_adapter
from shaftwise.inference.matcher import Matcher

RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


@pytest.mark.parametrize(("starts", "factor"), [(99.9, 1), (100, 2), (200, 2), (200.1, None)])
def test_a_band_holds_only_the_ends_that_it_names(starts, factor):
    assert audited("A4", load=100, starts=starts)["values"].get("start_factor") == factor


@pytest.mark.parametrize(("starts", "factor"), [(120, 1.0), (121, 1.3), (240, 1.3), (241, None)])
def test_the_start_factor_changes_where_table_1_7_says(starts, factor):
    duty = {"part": "HL3", "series": "HL", "torque": 100, "speed": 970, "service_factor": 1, "starts_per_hour": starts}
    (item,) = shaftwise.audit(duty).to_dict()["items"]
    assert check_of(item, "torque")["demand"] == (factor and pytest.approx(100 * factor))


@pytest.mark.parametrize(
    ("key", "inside", "outside", "says"),
    [
        ("load", 0.001, 0, "above 0"),
        ("gap", 0, -0.001, "at least 0"),
        ("gap", 49.999, 50, "below 50"),
        ("starts", 900, 900.001, "at most 900"),
    ],
)
def test_an_input_is_refused_just_outside_its_range(key, inside, outside, says):
    assert audited("A1", **{key: inside})["duty"][key] == inside
    with pytest.raises(shaftwise.InputError, match=f"{key}: .*{says}"):
        audited("A1", **{key: outside})


@pytest.mark.parametrize(
    ("key", "passing", "failing", "check"),
    [
        ("load", 200, 200.001, "strength"),  # <=
        ("speed", 2999.999, 3000, "overspeed"),  # <
        ("gap", 4.001, 4, "clearance"),  # >
        ("shaft", 15, 14.999, "fit"),  # the two ends of a range
        ("shaft", 30, 30.001, "fit"),
    ],
)
def test_a_check_turns_exactly_at_its_limit(key, passing, failing, check):
    items = [audited("A2", **{"load": 100, key: value}) for value in (passing, failing)]
    assert [(item["verdict"], check_of(item, check)["verdict"]) for item in items] == [
        ("pass", "pass"),
        ("fail", "fail"),
    ]


@pytest.mark.parametrize(
    ("part", "duty", "verdict"),
    [
        # Above 200 starts the factor is at least 3, and A4 is rated 800.
        ("A4", {"load": 266, "starts": 300}, "undetermined"),
        ("A4", {"load": 267, "starts": 300}, "fail"),
        ("Q1", {"load": 100}, "undetermined"),  # rated at most 100
        ("Q1", {"load": 100.1}, "fail"),
        ("Q3", {"load": 400}, "pass"),  # rated at least 400
        ("Q3", {"load": 400.1}, "undetermined"),
        ("Q2", {"load": 100, "speed": 1999}, "pass"),  # it must stay below a speed that is at least 2000
        ("Q2", {"load": 100, "speed": 2000}, "undetermined"),
        ("Q2", {"load": 100, "gap": 4.1}, "pass"),  # it must exceed a gap that is at most 4
        ("Q2", {"load": 100, "gap": 4}, "undetermined"),
    ],
)
def test_a_bound_settles_a_check_only_where_every_figure_within_it_would(part, duty, verdict):
    assert audited(part, **duty)["verdict"] == verdict


@pytest.mark.parametrize("relation", RELATIONS)
@pytest.mark.parametrize("number", [9.0, 10.0, 15.0, 20.0, 21.0])
def test_an_unknown_compares_as_all_the_figures_that_it_may_be(relation, number):
    compare, somewhere = RELATIONS[relation], unknown("lost", "rating", low=10.0, high=20.0)
    for got, possible in (
        (compare(somewhere, number), {compare(end, number) for end in (10, 20)}),
        (compare(number, somewhere), {compare(number, end) for end in (10, 20)}),
    ):
        assert ({True, False} if isinstance(got, Unknown) else {got}) == possible


@pytest.mark.skipif(not durable_adapter.is_active(), reason="durable-rules is not in use on this Python")
@pytest.mark.parametrize("relation", RELATIONS)
def test_the_matcher_decides_a_figure_on_a_threshold_as_arithmetic_does(relation):
    compare = RELATIONS[relation]
    matcher = Matcher(
        {
            "plain": Compare(relation, Name("heat"), Constant(50.0)),
            "mirrored": Compare(relation, Constant(50.0), Name("heat")),
            "negated": Not(Compare(relation, Name("heat"), Constant(80.0))),
        }
    )
    for heat in (49.9, 50.0, 50.1, 79.9, 80.0, 80.1):
        expected = {"plain": compare(heat, 50), "mirrored": compare(50, heat), "negated": not compare(heat, 80)}
        assert {key: matcher.decide(key, {"heat": heat}) for key in expected} == expected, heat


def test_an_exclusion_and_a_warning_start_where_their_rules_say():
    assert [selected("B", load=100, heat=heat)["recommended"] for heat in (60, 60.1)] == [["B1"], []]
    assert [audited("A2", load=100, heat=heat)["warnings"] for heat in (-0.1, 0, 49.9, 50)] == [
        ["It may freeze."],
        [],
        [],
        ["Inspect it often."],
    ]

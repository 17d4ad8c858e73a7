"""durable-rules and the Python evaluator must decide every condition alike."""

from dataclasses import replace

import pytest
from duties import PUMP, ROOT
from hypothesis import given
from hypothesis import strategies as st

from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.nodes import (
    AllOf,
    AnyOf,
    Arithmetic,
    Call,
    Compare,
    Constant,
    Member,
    Name,
    Not,
    Rounded,
)
from shaftwise.expressions.unknown import Unknown, unknown
from shaftwise.inference import durable_adapter
from shaftwise.inference.matcher import Matcher
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty
from shaftwise.report.record import selection_record

pytestmark = pytest.mark.skipif(not durable_adapter.is_active(), reason="durable-rules is not in use on this Python")

# Among them, the floats and texts that the engine mishandles when it is given them directly.
NUMBERS = st.sampled_from([-20.0, 0.0, 1e-05, 1.0, 1.0000000001, 120.0, 1e16])
WORDS = st.sampled_from(["9", "1", "steel", "离心泵", 'a"b'])
NUMBER_NAMES = st.sampled_from("abc").map(Name)
CONSTANTS = NUMBERS.map(Constant)
RELATIONS = st.sampled_from(["<", "<=", ">", ">=", "=="])
QUOTIENTS = st.builds(Arithmetic, st.just("/"), NUMBER_NAMES, NUMBER_NAMES).map(Rounded)
ATOMS = st.one_of(
    st.builds(Compare, RELATIONS, NUMBER_NAMES, CONSTANTS),
    st.builds(Compare, RELATIONS, CONSTANTS, NUMBER_NAMES),
    st.builds(Compare, RELATIONS, NUMBER_NAMES, NUMBER_NAMES),
    st.builds(Compare, RELATIONS, QUOTIENTS, CONSTANTS),
    st.lists(WORDS, max_size=4).map(lambda words: Member(Name("word"), Constant(tuple(words)))),
    NUMBER_NAMES.map(lambda name: Call("given", (name,))),
    st.just(Name("flag")),
)
CONDITIONS = st.recursive(
    ATOMS,
    lambda inner: st.one_of(inner.map(Not), st.tuples(inner, inner).map(AllOf), st.tuples(inner, inner).map(AnyOf)),
    max_leaves=8,
)
UNKNOWNS = st.sampled_from([unknown("unstated", "x"), unknown("open", "x", low=1.0)])
FACTS = st.fixed_dictionaries(
    {
        **dict.fromkeys("abc", NUMBERS | st.floats(-200, 200) | UNKNOWNS),
        "word": WORDS | st.just(unknown("unstated", "x")),
        "flag": st.booleans(),
    }
)


def decided_by(matcher, facts):
    return {key: truth for key in matcher.facts_of if (truth := matcher.decide(key, facts)) is not None}


@given(st.lists(CONDITIONS, min_size=1, max_size=25), st.lists(FACTS, min_size=1, max_size=4))
def test_random_conditions_are_decided_alike(conditions, duties):
    matcher = Matcher({str(index): tree for index, tree in enumerate(conditions)})
    for facts in duties:
        decided = decided_by(matcher, facts)
        # A quotient by zero, or one that overflows, is an unknown fact too.
        is_settled = not any(
            isinstance(value, Unknown) or (isinstance(value, float) and abs(value) < 1e-280) for value in facts.values()
        )
        for index, tree in enumerate(conditions):
            truth = compile_tree(tree)(facts)
            if str(index) in decided or (is_settled and not isinstance(truth, Unknown)):
                assert decided.get(str(index)) is truth, (tree, facts)


@pytest.mark.parametrize(("junction", "flag", "expected"), [(AllOf, False, True), (AnyOf, True, False)])
def test_a_division_by_zero_spoils_only_its_own_term(junction, flag, expected):
    ratio = Compare("<", Arithmetic("/", Name("a"), Name("a")), Constant(1.0))
    tree = Not(junction((ratio, Name("flag"))))
    facts = {"a": 0.0, "flag": flag}
    assert compile_tree(tree)(facts) is expected
    assert Matcher({"rule": tree}).decide("rule", facts) is (True if expected else None)
    assert isinstance(compile_tree(tree)(facts | {"flag": not flag}), Unknown)


def test_a_thousand_thresholds_on_one_fact():
    matcher = Matcher(
        {str(threshold): Compare(">", Name("a"), Constant(float(threshold))) for threshold in range(1000)}
    )
    assert decided_by(matcher, {"a": 700.0}) == {str(threshold): threshold < 700 for threshold in range(1000)}


@pytest.mark.parametrize(
    "extra",
    [
        {},
        {"temperature": 65, "reversing": True},
        {"driver": "engine_2", "vertical_shaft": True},
        {"machine": "blooming_mill"},
    ],
)
def test_whole_results_are_identical_on_either_matcher(knowledge, monkeypatch, extra):
    duty = read_duty(knowledge, PUMP | extra)
    on_durable = selection_record(select(knowledge, duty), "en")
    monkeypatch.setenv("SHAFTWISE_MATCHER", "python")
    assert selection_record(select(knowledge, duty), "en") == on_durable


def test_the_verdict_really_rests_on_what_the_engine_fires(knowledge, monkeypatch):
    duty = read_duty(knowledge, PUMP | {"no_lubrication": True})
    assert "GICL" in select(knowledge, duty).left_out
    monkeypatch.setattr(Matcher, "decide", lambda self, key, values: False)
    afresh = replace(knowledge, derived={})  # or the answers that were kept would be used
    assert "GICL" not in select(afresh, duty).left_out


def test_names_that_are_alike_are_kept_apart():
    # The last two have the same 32-bit hash in the engine.
    names = ["a", "ab", "a-b", "a_b", "a_b#2", "-boot-", "温度", "转速", "x" * 90, "x" * 91, "41e7637e", "32e7b56f"]
    matcher = Matcher({name: Name(name) for name in names})
    for true_one in names:
        flags = {name: name == true_one for name in names}
        assert decided_by(matcher, flags) == flags


def test_the_engine_gets_names_and_ranks_but_no_figure_or_text(monkeypatch):
    engine = pytest.importorskip("durable_rules_engine")
    given_to_it = []

    def recording(function):
        return lambda first, text: given_to_it.append(text) or function(first, text)

    for name in ("create_ruleset", "assert_fact"):
        monkeypatch.setattr(engine, name, recording(getattr(engine, name)))
    hot = Compare(">", Arithmetic("*", Name("heat"), Constant(7.25)), Constant(98.5))
    matcher = Matcher({"key": AllOf((hot, Member(Name("metal"), Constant(("pewter",)))))}, {"key": "melts"})
    assert matcher.decide("key", {"heat": 777.5, "metal": "pewter"}) is True
    everything = " ".join(given_to_it)
    assert all(f'"{name}"' in everything for name in ("melts", "calculated(heat)", "metal"))
    assert not any(secret in everything for secret in ("7.25", "98.5", "777", "pewter"))


def test_the_worked_example_of_the_docs_is_what_the_command_prints(cli, pack):
    page = (ROOT / "docs/chaining.md").read_text(encoding="utf-8")
    folder = pack(page.partition("```yaml\n")[2].partition("```")[0])
    printed = page.partition("--patterns\n...\n")[2].partition("```")[0].split()
    assert len(printed) > 50
    assert " ".join(printed) in cli("rules", "show", "hot_and_reversing", "--pack", folder, "--patterns").words
    duty = PUMP | {"part": "TL6", "reversing": True}
    for temperature, is_ruled_out in [(50, False), (65, True)]:
        record = cli("audit", duty | {"temperature": temperature}, "--pack", folder, "--format", "json").json
        failed = [check["id"] for check in record["items"][0]["checks"] if check["verdict"] == "fail"]
        assert ("hot_and_reversing" in failed) is is_ruled_out


def test_a_condition_that_reads_no_input_is_shown_as_pythons(cli):
    [rule] = cli("rules", "show", "direction_not_in_name", "--patterns", "--format", "json").json["rules"]
    assert [condition["decided_by"] for condition in rule["conditions"]] == ["python"]

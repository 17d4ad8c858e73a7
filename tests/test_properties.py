"""Promises that hold for every duty. The duties are the bundled examples and random couplings, pushed about at random."""

from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from shaftwise import InputError
from shaftwise.explain.graph import VERDICT, verdict_graph
from shaftwise.explain.remedies import remedies
from shaftwise.expressions.unknown import unknown
from shaftwise.inference.audit import audit
from shaftwise.inference.chain import consult
from shaftwise.inference.selection import select
from shaftwise.inference.series_run import SeriesRun
from shaftwise.intake.duty import read_duty
from shaftwise.report.record import selection_record

LOADS = (
    "power",
    "torque",
    "peak_torque",
    "brake_torque",
    "service_factor",
    "load_torque",
    "max_working_torque",
    "driver_shock_torque",
    "axial_force",
)

COUPLING_DUTIES = st.fixed_dictionaries(
    {
        "power": st.sampled_from([0.55, 4, 15, 75, 400, 2500]),
        "speed": st.sampled_from([30, 300, 970, 1450, 2950, 6000]),
    },
    optional={
        "machine": st.sampled_from(["centrifugal_pump", "ball_mill", "stone_crusher", "blooming_mill", "generator"]),
        "service_factor": st.sampled_from([1, 1.5, 3]),
        "driver": st.sampled_from(["turbine", "engine_2"]),
        "driver_shaft": st.integers(10, 200),
        "driven_shaft": st.integers(10, 200),
        "temperature": st.sampled_from([-30, 30, 45, 70, 95]),
        "starts_per_hour": st.sampled_from([10, 150, 300]),
        "hub_material": st.just("iron"),
        "radial_offset": st.sampled_from([0, 0.1, 2]),
        "angular_offset": st.sampled_from([0.2, 5]),
        "reversing": st.just(True),
        "method": st.sampled_from(["jbt7511", "ka_table"]),
    },
)


def part_of(knowledge, example):
    try:
        return audit(knowledge, read_duty(knowledge, example.duty, auditing=True)).candidate
    except InputError:
        return None


@pytest.fixture(scope="module")
def candidates(knowledge):
    """A strategy: any size for a random coupling duty, or the part of any bundled example."""

    def sizes_for(typed):
        consultation = consult(knowledge, read_duty(knowledge, typed))
        runs = st.sampled_from([series for series in consultation.component.series.values() if series.sizes]).map(
            lambda series: SeriesRun(consultation, series)
        )
        return runs.flatmap(lambda run: st.just(run.nearest()) | st.sampled_from(run.series.sizes).map(run.candidate))

    of_examples = st.sampled_from(knowledge.examples).map(lambda example: part_of(knowledge, example))
    return COUPLING_DUTIES.flatmap(sizes_for) | of_examples.filter(bool)


def retried(candidate, **changes):
    consultation = consult(candidate.consultation.knowledge, candidate.consultation.duty.stating(**changes))
    return SeriesRun(consultation, candidate.series).candidate(candidate.size)


def is_too_weak(candidate):
    """A limiter or a fluid coupling can also be too strong for its load, and more load rightly cures that."""
    return any(
        check.id in candidate.component.essential and not check.against_low for check in candidate.having("fail")
    )


@given(st.data(), st.floats(1.001, 20))
def test_more_load_never_turns_a_fail_into_a_pass(candidates, data, factor):
    candidate = data.draw(candidates)
    stated = candidate.consultation.duty.values
    assume(any(name in stated for name in LOADS))
    assume(is_too_weak(candidate) or (candidate.component.name == "coupling" and candidate.verdict == "fail"))
    name = data.draw(st.sampled_from([name for name in LOADS if name in stated]))
    try:
        heavier = retried(candidate, **{name: stated[name] * factor})
    except InputError:
        return
    assert heavier.verdict != "pass"
    assert heavier.verdict == "fail" or not is_too_weak(candidate)


def has_a_stand_in(candidate, name):
    """The two figures that the rules replace when lost: by the maker's that the user states, and by the same row's listed powers."""
    if name == "size.torque_by_duty_factor":
        return "duty_rating" in candidate.consultation.duty.values
    return name == "size.reference_power" and "size.power_by_speed" in candidate.basis


def losses_that_pass(audited):
    """The figures without which a part passes that did not.

    The row is judged alone, as its damaged copy is: an audit may hold it back only because its name fits another row too.
    """
    candidate = audited.run.candidate(audited.size)
    stands_only_on_defaults = all(
        check.rule and not candidate.consultation.concerns(check.rule)
        for check in candidate.having("fail", "undetermined")
    )
    if candidate.verdict == "pass" or stands_only_on_defaults:
        return []
    used = [name for name in candidate.basis if name in candidate.size.cells and name != "size.name"]
    damaged = {
        name: replace(candidate.size, cells=candidate.size.cells | {name: unknown("lost", name)})
        for name in used
        if not has_a_stand_in(candidate, name)
    }
    return [name for name, size in damaged.items() if candidate.run.candidate(size).verdict == "pass"]


@given(st.data())
def test_losing_a_figure_never_turns_anything_into_a_pass(candidates, data):
    assert losses_that_pass(data.draw(candidates)) == []


def test_losing_any_figure_of_any_example_turns_none_into_a_pass(knowledge):
    parts = {example.title: part_of(knowledge, example) for example in knowledge.examples}
    losses = {title: losses_that_pass(part) for title, part in parts.items() if part}
    assert len(losses) > 1000
    assert {title: names for title, names in losses.items() if names} == {}


@settings(max_examples=settings.default.max_examples // 4)
@given(
    COUPLING_DUTIES,
    st.sampled_from([("W", 1000), ("hp", 1 / 0.74569987158227022), ("马力", 1 / 0.73549875), ("MW", 0.001)]),
    st.sampled_from([("in", 1 / 25.4), ("m", 0.001), ("厘米", 0.1)]),
)
def test_the_units_typed_never_change_a_result(knowledge, typed, power, length):
    retyped = typed | {"power": f"{typed['power'] * power[1]!r} {power[0]}", "speed": f"{typed['speed'] / 60!r} r/s"}
    retyped |= {
        key: f"{typed[key] * length[1]!r} {length[0]}"
        for key in ("driver_shaft", "driven_shaft", "radial_offset")
        if key in typed
    }
    retyped |= {"temperature": f"{typed['temperature'] * 1.8 + 32!r} °F"} if "temperature" in typed else {}
    plain, converted = (
        selection_record(select(knowledge, read_duty(knowledge, each)), "en") for each in (typed, retyped)
    )
    assert plain | {"typed": None} == converted | {"typed": None}


@given(st.data(), st.sampled_from(["en", "zh"]))
def test_every_verdict_reaches_back_to_inputs_and_cited_sources(candidates, data, lang):
    candidate = data.draw(candidates)
    graph = verdict_graph(candidate, lang)
    assert nx.is_directed_acyclic_graph(graph)
    assert nx.ancestors(graph, VERDICT) == set(graph) - {VERDICT}
    assert all(node["source"] and node["label"] for node in graph.nodes.values())
    assert any(node["kind"] == "input" for node in graph.nodes.values())
    for name, node in graph.nodes.items():
        is_origin = node["kind"] in ("input", "assumption", "fact") or node["rule"] or node["kind"] == "check"
        assert graph.in_degree(name) or is_origin, name


@given(COUPLING_DUTIES)
def test_the_shortlist_is_what_checking_every_size_in_full_gives(knowledge, typed):
    selection = select(knowledge, read_duty(knowledge, typed | {"series": "TL HL ML YL GICL T10 UL JM GL-chain"}))
    lightest = {}
    for run in selection.runs.values():
        passing = [
            size
            for size in run.series.sizes
            if {check.verdict for check in run.candidate(size).checks} <= {"pass", "not_checked"}
        ]
        if passing:
            weighed = all(isinstance(size.cells.get("size.mass"), float) for size in run.series.sizes)
            lightest[run.series.code] = min(passing, key=lambda size: size.cells["size.mass"] if weighed else 0).name
    assert {pick.series.code: pick.size.name for pick in selection.picks} == lightest


@settings(max_examples=settings.default.max_examples // 4)
@given(st.data())
def test_a_remedy_does_what_it_says(candidates, data):
    candidate = data.draw(candidates.filter(lambda each: each.verdict == "fail"))
    for remedy in remedies(candidate):
        changed = retried(candidate, **{remedy.key: remedy.value})
        assert (changed.verdict == "pass") == remedy.settles
        assert remedy.check not in {check.id for check in changed.having("fail")}

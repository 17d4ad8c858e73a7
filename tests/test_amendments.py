"""One-line amendments. Expected figures are worked from T = 9550 P / n and the printed tables."""

import json

import pytest
from duties import ROOT

import shaftwise
from shaftwise.errors import KnowledgeError
from shaftwise.expressions.unknown import lowest
from shaftwise.inference.audit import audit
from shaftwise.inference.chain import consult
from shaftwise.inference.plan import plan_for
from shaftwise.inference.selection import select
from shaftwise.inference.series_run import SeriesRun
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.cache import load, load_bundles, read_bundles
from shaftwise.knowledge.loading.loader import build

SAMPLE = ROOT / "tests/data/released/amendments-2"
PUMP = {"power": 30, "speed": 1470, "machine": "centrifugal_pump"}  # T = 194.9 N·m, and K = 1 in JB/T 7511
FAN = PUMP | {"machine": "axial_fan"}
T = 9550 * 30 / 1470


@pytest.fixture(scope="module")
def acme(knowledge):
    return load([SAMPLE])


@pytest.fixture
def amending(write, tmp_path):
    def make(lines, name="own", settings="", files=None):
        write(f"{name}/pack.yaml", f"schema: 2\nname: {name}\n{settings}")
        write(f"{name}/amendments.yaml", lines)
        for path, content in (files or {}).items():
            write(f"{name}/{path}", content)
        return tmp_path / name

    return make


def audited(knowledge, part, duty):
    return audit(knowledge, read_duty(knowledge, duty | {"part": part}, True))


def judged(knowledge, part, duty):
    return audited(knowledge, part, duty).candidate


def selected(knowledge, duty):
    return select(knowledge, read_duty(knowledge, duty))


def names(candidates):
    return [candidate.size.name for candidate in candidates]


def demands(knowledge, duty):
    """Of a middling size of every series, and of a part outside the catalogue: the least that each capacity check asks."""
    consultation = consult(knowledge, read_duty(knowledge, duty))
    found = {}
    for series in consultation.component.every_series:
        for size in series.sizes[len(series.sizes) // 2 :][:1]:
            for check in SeriesRun(consultation, series).candidate(size).checks:
                if check.id in consultation.component.essential and check.demand is not None:
                    found[series.code, check.rule.id] = lowest(check.demand)
    return found


# Floors and multipliers


@pytest.mark.parametrize("stated", [{}, {"method": "ka_table"}, {"method": "jbt7511"}, {"service_factor": 1.1}])
def test_a_floor_holds_in_every_series_and_method_and_lowers_nothing(knowledge, acme, stated):
    before, after = demands(knowledge, PUMP | stated), demands(acme, PUMP | stated)
    assert len(after) > 100 and min(before.values()) < 1.4 * T
    assert {key: demand for key, demand in after.items() if demand < 1.5 * T - 1e-6} == {}
    assert [key for key in before if after[key] < before[key]] == []


@pytest.mark.parametrize(
    ("duty", "running"),
    [
        ({"component": "clutch", "service_factor": 1.1}, T),
        ({"component": "safety_coupling", "service_factor": 1.1}, T),
        ({"component": "locking_assembly", "peak_torque": 200}, T),
        ({"component": "backstop", "service_factor": 1}, T),
        ({"component": "brake", "braking": "travel"}, T),
        ({"component": "fluid_coupling"}, 30),
    ],
    ids=lambda value: value["component"] if isinstance(value, dict) else "",
)
def test_a_floor_holds_for_every_other_component(acme, duty, running):
    found = demands(acme, PUMP | duty)
    assert len(found) > 5
    assert {key: demand for key, demand in found.items() if demand < 1.5 * running - 1e-6} == {}


def test_every_bundled_method_of_sizing_a_coupling_reads_a_listed_factor(knowledge):
    """Or its other factors would not apply on top of a floor."""
    coupling = knowledge.components["coupling"]
    listed = {factor.value for factor in coupling.factors if not factor.per}
    plan = plan_for(knowledge, coupling)
    methods = plan.definers["design_torque"]
    assert len(methods) > 10 and listed <= coupling.names.keys()
    assert [rule.id for rule in methods if listed.isdisjoint(plan.reach_of(rule.reads, plan.definers))] == []


def test_a_floor_leaves_other_machines_and_higher_factors_alone(knowledge, acme):
    assert demands(acme, FAN).items() >= demands(knowledge, FAN).items()
    heavier = judged(acme, "LX3", PUMP | {"machine": "piston_pump_one_or_two_cylinders"})
    assert heavier.scope["design_torque"] == pytest.approx(2.25 * T)
    assert not [name for name in heavier.trace if "before_policy" in name]


def test_the_other_factors_and_a_multiplier_apply_on_top_of_the_floor(acme):
    # Kw = 1.2 for an engine of four cylinders; nylon pins have no temperature factor.
    hot = judged(acme, "LX3", PUMP | {"driver": "engine_4_plus", "temperature": 45})
    assert hot.scope["design_torque"] == pytest.approx(T * 1.5 * 1.2 * 1.2)
    assert judged(acme, "LX3", PUMP | {"temperature": "104 °F"}).scope["design_torque"] == pytest.approx(T * 1.5)


@pytest.mark.parametrize("machine", ["dredge_pump", "oil_well_pump", "ash_sluice_pump"])
def test_a_group_takes_in_its_machines_that_the_table_lists_elsewhere(acme, machine):
    assert judged(acme, "LX3", PUMP | {"machine": machine, "service_factor": 1}).scope["machine_factor"] == 1.5


@pytest.mark.parametrize("unnamed", [{}, {"machine": "uniform_load"}, {"machine": "light_shock"}, {"machine": "zzz"}])
def test_a_floor_that_may_apply_is_not_passed_over(acme, unnamed):
    # 1.1 T = 214.4 and 1.5 T = 292.3, against 125, 250 and 500 N·m.
    duty = {"power": 30, "speed": 1470, "service_factor": 1.1} | unnamed
    assert [judged(acme, size, duty).verdict for size in ("TL5", "TL6", "TL7")] == ["fail", "undetermined", "pass"]


def test_a_selection_takes_a_floor_that_may_apply_and_says_so(cli):
    run = cli("select", "--pack", SAMPLE, {"power": 30, "speed": 1470, "service_factor": 1.1, "series": "LT"})
    assert "LT7 292.3 ≤ 500 N·m" in run.words and "This may apply here" in run.words


def test_a_floor_holds_in_a_line(cli, write):
    line = write("line.json", json.dumps(PUMP | {"line": [{"component": "coupling", "part": "LX1"}]}))
    [item] = cli("line", line, "--pack", SAMPLE, "--format", "json").json["items"]
    assert (item["verdict"], item["values"]["design_torque"]) == ("fail", pytest.approx(1.5 * T, rel=1e-3))


# Each is for machines of any factor up to 2, since a method must account for the machine.
OWN_METHODS = """
    - {id: fx_torque, title: FX, defines: design_torque, for: series.code == 'FX', when: machine.service_factor <= 2,
       formula: 0.8 * nominal_torque}
    - {id: fy_torque, title: FY, reported_as: torque, for: series.code == 'FY', when: machine.service_factor <= 2,
       require: nominal_torque <= size.rated_torque}
    - {id: fz_torque, title: FZ, reported_as: torque, for: series.code == 'FZ', when: machine.service_factor <= 2,
       require: "power <= 50 [kW]"}
"""


def test_a_floor_reaches_the_methods_of_a_pack(amending):
    files = {"rules/coupling/methods.yaml": OWN_METHODS}
    for code in ("FX", "FY", "FZ"):
        files[f"facts/catalog/coupling/{code}.yaml"] = (
            "{name: Own, source: {ref: policy}, common: {temperature_min: -20, temperature_max: 80},"
            " traits: {family: flange, flexibility: rigid}}"
        )
        files[f"facts/catalog/coupling/{code}.csv"] = (
            f"size,rated_torque,max_speed\n{code}1,250,3000\n{code}2,300,3000\n"
        )
    own = load([amending("- {factor_at_least: 1.5, group: pump}", files=files)])
    sizes = ("FX1", "FX2", "FY1", "FY2", "FZ1")
    assert [judged(own, size, FAN).verdict for size in sizes] == ["pass"] * 5
    assert [judged(own, size, PUMP).verdict for size in sizes] == ["fail", "pass", "fail", "pass", "undetermined"]


def test_a_larger_factor_does_not_excuse_a_crane_from_the_check_of_skidding(knowledge):
    duty = {"component": "brake", "braking": "travel", "machine": "bridge_crane", "power": 7.5, "speed": 930}
    for factor in ({}, {"service_factor": 2.2}):
        checks = judged(knowledge, "YWZ5-400/50", duty | factor).having("undetermined")
        assert "wheel_skid" in [check.id for check in checks]


# Cells, sizes and machines


def test_a_correction_changes_one_cell_and_a_new_size_joins_the_rest(knowledge, acme):
    before, after = (each.components["coupling"].series["HL"].sizes for each in (knowledge, acme))
    assert [size.name for size in after] == [f"HL{number}" for number in range(1, 16)]
    changed = [
        (old.name, name)
        for old, new in zip(before, after, strict=False)
        for name in old.cells
        if repr(old.cells[name]) != repr(new.cells[name])
    ]
    assert changed == [("HL5", "size.max_speed")]
    assert judged(knowledge, "HL5", FAN | {"speed": 3200}).verdict == "pass"
    assert judged(acme, "HL5", FAN | {"speed": 3200}).verdict == "fail"
    large = {"torque": 180000, "speed": 100, "machine": "centrifugal_compressor", "service_factor": 1.1}
    assert names(selected(acme, large | {"series": "HL"}).picks) == ["HL15"]
    assert (after[-1].cells["size.bore_max"], after[-1].cells["size.temperature_max"]) == (360, 70)


def test_the_largest_bore_follows_a_corrected_list_of_bores(amending):
    own = load([amending("- {correct: HL2, field: 轴孔直径系列, to: 20 22 24}")])
    assert judged(own, "HL2", FAN | {"shaft": 35}).verdict == "fail"


def test_a_changed_machine_keeps_its_names_and_other_figures(knowledge, acme):
    old, new = (each.vocabularies["machine"].terms["centrifugal_fan"] for each in (knowledge, acme))
    assert new.cells == old.cells | {"machine.service_factor": 1.25} != old.cells
    assert (new.aliases, new.title) == (old.aliases, old.title)


def test_a_new_machine_is_its_model_in_every_method(amending):
    own = load(
        [amending("- {new_machine: sluice fan, like: centrifugal fan}\n- {new_machine: rock drill, like: hammer_mill}")]
    )
    for new, like in (("sluice fan", "centrifugal_fan"), ("rock drill", "hammer_mill")):
        assert demands(own, PUMP | {"machine": new}) == demands(own, PUMP | {"machine": like})


def test_a_table_of_schema_1_keeps_what_it_does_not_restate_and_is_told_of_lost_sizes(pack, knowledge):
    folder = pack(
        files={
            "facts/machines.yaml": "{vocabulary: machine, source: {ref: policy}, overrides: experience}",
            "facts/machines.csv": "key,service_factor\ncentrifugal_pump,1.25\n",
            "facts/catalog/coupling/HL.yaml": "{name: HL, source: {ref: policy}, overrides: a misprint}",
            "facts/catalog/coupling/HL.csv": "size,rated_torque\nHL5,2000\n",
        }
    )
    bundles = read_bundles([folder])
    own, problems = build(bundles, load_bundles(bundles[:1]))
    assert all(problem.advisory for problem in problems)
    assert [size.name for size in own.components["coupling"].series["HL"].sizes] == ["HL5"]
    [lost] = [problem.text for problem in problems if "removes 13 of its 14 sizes" in problem.text.en]
    assert "correct: HL5" in lost.en and "correct: HL5" in lost.zh
    candidate = judged(own, "LT6", {"power": 15, "speed": 1450, "machine": "离心水泵"})
    assert candidate.scope["design_torque"] == pytest.approx(123.5, abs=0.1)
    assert candidate.scope["machine.group"] == "pump"


# Bans and preferences


def test_a_ban_holds_in_a_selection_and_an_audit_and_only_where_it_says(acme):
    crane = {"power": 11, "speed": 730, "machine": "bridge_crane"}
    assert {"HL", "LX"} <= set(selected(acme, crane).left_out)
    assert [judged(acme, "LX3", duty).verdict for duty in (crane, FAN)] == ["fail", "pass"]
    assert judged(acme, "LX3", {"power": 11, "speed": 730, "service_factor": 2}).verdict == "undetermined"
    # 600 N·m is beyond the 500 of LT7, and LT8 is banned.
    assert names(
        selected(acme, {"torque": 600, "speed": 700, "machine": "axial_fan", "service_factor": 1, "series": "LT"}).picks
    ) == ["LT9"]


def test_a_ban_takes_in_every_grade_family_and_make(amending):
    own = load([amending("- {ban: true, size: ML6}\n- {ban: true, family: 齿式}\n- {ban: true, maker: 雷诺德}")])
    assert [judged(own, part, FAN).verdict for part in ("ML6-a", "ML6-b", "GIICL4", "TY80", "ML7-a")] == [
        *["fail"] * 4,
        "pass",
    ]
    outside = judged(own, "XYZ-9", FAN | {"rated_torque": 900, "max_speed": 3000})
    assert any("check it against this policy" in warning.text.en for warning in outside.warnings)


def test_a_banned_part_is_not_offered_as_a_replacement(cli):
    assert "LT8" in cli("replace", "TL8").out
    assert "LT8" not in cli("replace", "TL8", "--pack", SAMPLE).words.replace("do not use the size LT8", "")


def test_a_preference_moves_the_rank_and_no_verdict(knowledge, acme):
    engine = FAN | {"driver": "engine_4_plus"}
    assert judged(acme, "RFC13", engine).points == judged(knowledge, "RFC13", engine).points + 3
    assert judged(acme, "RFC13", FAN).points == judged(knowledge, "RFC13", FAN).points
    assert names(selected(acme, PUMP | {"series": "LZ"}).picks) == ["LZ4"]
    assert judged(acme, "LZ3", PUMP).verdict == "pass"


# Stock


def test_stock_and_price_rank_across_all_the_sizes_that_pass(acme):
    # 292.3 N·m: LX1 is in stock and too weak, LX2 is the lightest to pass, and LX5 costs less than LX4.
    selection = selected(acme, PUMP)
    assert set(names(selection.picks[:2])) == {"TL7", "LX5"}
    assert sorted(names(selection.in_stock)) == ["LX4", "LX5", "TL7"]
    assert judged(acme, "LX1", PUMP).verdict == "fail"


def test_stock_changes_no_verdict(knowledge, amending):
    sizes = knowledge.components["coupling"].series["LX"].sizes
    own = load([amending("".join(f"- {{stock: {size.name}, quantity: 1}}\n" for size in sizes))])
    for duty in (PUMP, PUMP | {"shaft": 42}, {"power": 30, "speed": 1470}):
        before, after = (
            [each.verdict for each in selected(k, duty | {"series": "LX"}).every_size()] for k in (knowledge, own)
        )
        assert before == after


def test_a_price_displaces_only_a_higher_one_and_may_be_put_first(amending):
    lines = (
        "- {stock: LX9, price: 5000}\n- {stock: LZ3, price: 300}\n- {stock: LZ4, price: 250}\n- {stock: GY5, price: 90}"
    )
    own = load([amending(lines, settings="rank_by: [price]")])
    picks = names(selected(own, FAN | {"service_factor": 1.5}).picks)
    assert picks[:2] == ["GY5", "LZ4"] and "LX2" in picks


def test_stock_is_shown_in_the_shortlist_the_record_and_the_alternatives(cli):
    words = cli("select", "--pack", SAMPLE, PUMP).words
    assert "450 CNY" in words and "LX2 is lighter than LX5" in words and "LX4 (2 in stock, 480 CNY each)" in words
    record = cli("select", "--pack", SAMPLE, PUMP, "--format", "json").json
    assert {each["size"]: each["quantity"] for each in record["in_stock"]} == {"TL7": 3, "LX5": 1, "LX4": 2}
    assert [each["stock"]["price"] for each in record["candidates"] if each["size"] == "LX5"] == [450]
    [item] = cli("audit", "--pack", SAMPLE, PUMP | {"part": "LX1"}, "--format", "json").json["items"]
    assert item["alternatives"] == ["LX5", "LX4", "LX2"]
    assert [each["price"] for each in item["stock_of_alternatives"]] == [450, 480]
    assert "库存 1 件，单价 450 CNY" in cli("audit", "--pack", SAMPLE, PUMP | {"part": "LX1"}, "--lang", "zh").words


# Citations


def test_a_record_cites_each_line_and_keeps_the_former_figure(cli):
    [item] = cli("audit", "--pack", SAMPLE, PUMP | {"part": "HL5"}, "--format", "json").json["items"]
    lines = {(each["kind"], each["source"], each["former"], each["value"]) for each in item["amendments"]}
    assert lines == {
        ("floor", "ACME standard 12, clause 4.1", None, 1.5),
        ("correction", "ACME standard 12, clause 9", 3550, 3000),
    }
    assert (item["values"]["machine_factor_before_policy"], item["values"]["machine_factor"]) == (1, 1.5)
    assert item["packs"] == ["acme"]


@pytest.mark.parametrize("command", [("explain", "HL5"), ("audit", "--part=HL5", "--format=markdown")])
def test_an_explanation_and_a_sheet_cite_the_pack(cli, command):
    words = cli(*command, "--pack", SAMPLE, PUMP).words.replace("\\", "")
    assert "clause 9 (pack acme)" in words and "was 3550 r/min" in words and "clause 4.1 (pack acme)" in words


def test_the_knowledge_lists_its_amendments_in_words(acme):
    assert [each.origin.line for each in acme.amendments] == list(range(1, 16))
    assert acme.amendments[0].words == (
        "For pumps, the factor of every part is at least 1.5",
        "用于泵类时，各类部件的工况系数不小于 1.5",
    )
    assert [each.kind for each in acme.amendments if each.may_weaken] == ["new_size", "new_machine"]


# Mistakes


def faults(*packs):
    with pytest.raises(KnowledgeError) as raised:
        shaftwise.load_knowledge(packs)
    return {problem.origin.line: problem.text.en for problem in raised.value.problems}


MISTAKES = {
    "{stock: LX44, quantity: 1}": "Did you mean 'LX4'?",
    "{stock: GIICL4, quantity: 1}": "may be GIICL",
    "{stock: LX3, quantity: 1.5}": "not a count",
    "{stock: LX2, price: 30 USD}": "bare number",
    "{factor_at_least: 0.8}": "can only raise",
    "{factor_times: 20%}": "multiply by 1.2",
    "{factor_at_least: 1.5, group: pmups}": "Did you mean 'pumps'?",
    "{factor_at_least: 1.5, size: LX3}": "the same for every size",
    "{factor_at_least: 1.5, component: brake, driver: turbine}": "not an input",
    "{factor_at_least: 1.5, input: temperature, is: 40}": "not a range",
    "{factor_at_least: 1.5, input: power, is: 50 to 10}": "no duty can be within",
    "{factor_at_least: 1.5, input: power, is: '> 10 mm'}": "cannot be converted",
    "{factor_at_least: 1.5, input: power}": "give both",
    "{ban: true, group: pump}": "name a series",
    "{ban: true, series: LX, maker: Rathi}": "not of the family or maker",
    "{correct: HL5, field: max_sped, to: 3000}": "Did you mean 'max_speed'?",
    "{correct: HL5, field: max_speed, to: 3000, was: 2800}": "the catalogue has 3550 r/min",
    "{correct: HL5, field: rated_torque, to: '2,500'}": "may be 2500 or 2.5",
    "{correct: HL5, field: rated_torque, to: -2000}": "above zero",
    "{change_machine: axial fan, figures: {service_factor: 0.15}}": "cannot be meant",
    "{change_machine: axial fan, figures: {load_class: 1.5}}": "whole number",
    "{new_machine: own pump, like: rotary pump, aliases: 离心泵}": "already means",
    "{flor: 1.5}": "needs a key",
}


def test_every_mistake_is_reported_at_once_on_its_line(amending):
    found = faults(amending("".join(f"- {line}\n" for line in MISTAKES)))
    for number, (line, expected) in enumerate(MISTAKES.items(), 1):
        assert expected in found.get(number, ""), line


def test_two_packs_that_amend_one_figure_differently_conflict(amending):
    lines = """
        - {{correct: HL5, field: max_speed, to: {0}000}}
        - {{change_machine: axial fan, figures: {{service_factor: {0}}}}}
        - {{factor_at_least: {0}, group: pump}}
        - {{stock: LX3, price: {0}}}
    """
    one, same, other = (amending(lines.format(figure), name) for name, figure in (("a", 2), ("b", 2), ("c", 3)))
    found = faults(one, other)
    assert [line for line, text in found.items() if f"conflicts with {one.as_posix()}" in text] == [1, 2, 3, 4]
    assert judged(load([one, same]), "HL5", PUMP).scope["design_torque"] == pytest.approx(2 * T)


def test_amendments_need_schema_2(amending, write):
    folder = amending("- {ban: true, series: HL}")
    write("own/pack.yaml", "schema: 1\nname: own\n")
    assert "schema: 2" in faults(folder)[1]

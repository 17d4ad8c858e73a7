"""One pack with many defects: every one must be reported in a single run, on its own line, with a way out."""

import pytest
from duties import PUMP, rule

BANDS = "by: temperature, bands: [{{{}, value: 1}}, {{{}, value: 2}}]"
DEFECTS = [
    (rule("formula: 2, sorce: x", "misspelt_key"), "Did you mean 'source'"),
    ("- {id: untitled, formula: 2}\n", "'title' is missing"),
    (rule("requier: 'true'", "no_kind"), "Did you mean 'require'"),
    (rule("require: desgn_torque > 0", "misspelt_name"), "Did you mean 'design_torque'"),
    (rule("require: power <= size.rated_torque", "wrong_dimension"), "dimension mismatch"),
    (rule("formula: 2 * power", "no_unit"), "declare the `unit`"),
    (rule("formula: loop + 1", "loop"), "cycle: loop -> loop"),
    (rule(BANDS.format("up_to: 30", "above: 40"), "gap"), "gap at 30 < temperature ≤ 40"),
    (rule(BANDS.format("below: 30", "above: 30"), "point_gap"), "gap at temperature = 30"),
    (rule(BANDS.format("up_to: 40", "above: 30"), "overlap"), "overlap at 30 < temperature ≤ 40"),
    (rule(BANDS.format("up_to: 30", "from: 30"), "point_overlap"), "overlap at temperature = 30"),
    (rule("defines: own, when: 'speed <= 1000 [rpm]', value: 1", "slow"), None),
    (rule("defines: own, when: 'speed >= 1000 [rpm]', value: 2", "fast"), "fast conflicts with slow"),
    (rule("warn: 'speed > 2 [rpm] and speed < 1 [rpm]'", "contradiction"), "can never fire"),
    (rule("warn: 'speed < 0'", "out_of_range"), "can never fire"),
    (rule("for: \"series.family == 'jaws'\", prefer: 1", "no_series"), "no series matches"),
    (
        rule("cases: [{when: 'speed > 1 [rpm]', value: 1}, {when: 'speed > 2 [rpm]', value: 2}]", "shadowed"),
        "this case can never fire",
    ),
    (rule("rule_out: \"driver == 'turbin'\"", "misspelt_choice"), "Did you mean 'turbine'"),
    (rule("rule_out: size.mass > 0", "too_early"), "Write a check with `require`"),
    (rule("value: 1, overrides: Because.", "start_facter"), "Did you mean 'start_factor'"),
    ("- {id: uncited, title: {en: A, zh: 甲}, value: 1}\n", "has no source"),
    ("- {id: miscited, title: {en: A, zh: 甲}, source: {ref: zhang200}, value: 1}\n", "Did you mean 'zhang2000'"),
    ("- {id: untranslated, title: English only, source: {ref: policy}, value: 1}\n", "has no translation"),
]
FILES = {
    "facts/catalog/coupling/AX.yaml": "name: {en: AX, zh: AX}\nsource: {ref: policy}\ntraits: {family: own, flexibility: elastic}\n",
    "facts/catalog/coupling/AX.csv": "size,rated_torque,max_sped\nAX1,200,1\nAX2,20,1\nAX3,much,1\nAX4,?,1\n",
    "facts/catalog/coupling/BX.csv": "size\nBX1\n",
    "rules/cupling/more.yaml": rule("value: 1"),
    "rules/coupling/broken.yaml": "- id: a\n  title: [\n",
}
IN_FILES = [
    ("AX.yaml", 3, "'elastic' is not one of the choices"),
    ("AX.csv", 1, "Did you mean 'max_speed'"),
    ("AX.csv", 3, "AX2 is implausible by torque_rises"),
    ("AX.csv", 4, "'much' is not a number"),
    ("AX.csv", 5, "no entry under `errata`"),
    ("BX.csv", 1, "needs a .yaml file"),
    ("more.yaml", 1, "Did you mean 'coupling'"),
    ("broken.yaml", 2, "never closed"),
]


def test_every_defect_is_reported_in_one_run(cli, pack):
    run = cli("rules", "check", "--pack", pack("".join(entry for entry, _ in DEFECTS), FILES), "--format", "json")
    found = [
        (problem["file"].rpartition("/")[2], problem["line"], problem["message"]) for problem in run.json["problems"]
    ]
    expected = [("own.yaml", line, says) for line, (_, says) in enumerate(DEFECTS, 1) if says] + IN_FILES
    assert run.code == 1
    assert [
        wanted for wanted in expected if not any(each[:2] == wanted[:2] and wanted[2] in each[2] for each in found)
    ] == []
    assert [each for each in found if each[:2] not in [wanted[:2] for wanted in expected]] == []


def test_the_line_is_that_of_the_key_at_fault(cli, pack):
    folder = pack(
        "# A comment\n- id: own\n  title: {en: A, zh: 甲}\n  source: {ref: policy}\n  when: reversing\n  require: speed < 5\n"
    )
    run = cli("select", PUMP, "--pack", folder)
    assert run.code == 2 and "own.yaml:6: own: dimension mismatch" in run.err


@pytest.mark.parametrize(("speed", "code"), [(900, 0), (1450, 3)])
def test_a_gap_still_loads_and_a_duty_inside_it_is_undetermined(cli, pack, speed, code):
    folder = pack(
        rule("by: speed, bands: [{up_to: 1000, value: 1}, {above: 2000, value: 2}]", "factor")
        + rule("require: factor < 5")
    )
    assert cli("select", PUMP | {"speed": speed}, "--pack", folder).code == code

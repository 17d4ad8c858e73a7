import json
import re
import shlex

import jsonschema
import pytest
from duties import CONVEYOR, PUMP, ROOT, check_of, rule

from shaftwise.files.yaml_reader import read_yaml
from shaftwise.knowledge.bundles import read_bundled
from shaftwise.knowledge.cache import load, read_bundles
from shaftwise.knowledge.loading.loader import build
from shaftwise.workbench.editor_schemas import json_schemas
from shaftwise.workbench.starters import new_series

STRICTER = rule("require: machine_factor >= 2")
HL3 = CONVEYOR | {"part": "HL3"}
KEYS = ROOT / "tests/data/released/parallel-keys"


def test_a_pack_is_given_by_option_environment_or_project_file(cli, pack, write, monkeypatch, tmp_path):
    folder = pack(STRICTER)
    assert [cli("audit", HL3).code, cli("audit", HL3, "--pack", folder).code] == [0, 1]
    with monkeypatch.context() as patch:
        patch.setenv("SHAFTWISE_PACKS", str(folder))
        assert cli("audit", HL3).code == cli("audit", HL3, "--pack", folder).code == 1
    write("shaftwise.toml", 'packs = ["acme"]')
    monkeypatch.chdir(write("jobs/one/duty.yaml", "").parent)
    assert cli("audit", HL3).code == 1


def test_records_and_explanations_name_the_pack(cli, pack):
    folder = pack(STRICTER, {"pack.yaml": "schema: 1\nname: ACME rules\nversion: '3'\n"})
    record = cli("audit", HL3, "--pack", folder, "--format", "json").json
    assert (
        record["knowledge"]["packs"][0]["version"] == "3"
        and check_of(record["items"][0], "own_rule")["pack"] == "ACME rules"
    )
    assert record["knowledge"]["fingerprint"] != cli("audit", HL3, "--format", "json").json["knowledge"]["fingerprint"]
    assert "(pack ACME rules)" in cli("explain", CONVEYOR, "HL3", "--pack", folder).words


def test_a_clash_is_an_error_and_an_override_needs_its_reason(cli, pack):
    run = cli("audit", HL3, "--pack", pack(rule("value: 3", "start_factor")))
    assert run.code == 2 and re.search(
        r"own.yaml:1: 'start_factor' is already defined at rules/coupling/general/torque/jbt7511.yaml:\d+", run.err
    )
    assert cli("audit", HL3, "--pack", pack(rule("value: 3, overrides: Hard starts.", "start_factor"))).code == 1


def test_a_disabled_rule_is_gone_but_cannot_open_the_way_to_a_pass(cli, pack):
    gear = PUMP | {"part": "GICL2", "no_lubrication": "yes"}
    assert cli("audit", gear).code == 1
    assert cli("audit", gear, "--pack", pack("- {id: needs_lubricant, disable: Sealed for life.}")).code == 0
    folder = pack("- {id: torque, disable: Too strict.}\n- {id: peak_torque, disable: Too strict.}")
    item = cli("audit", HL3 | {"peak_torque": 9000}, "--pack", folder, "--format", "json").json["items"][0]
    assert [check_of(item, name)["verdict"] for name in ("torque", "peak_torque")] == ["undetermined"] * 2


def test_rules_that_disagree_leave_the_part_undetermined(cli, pack):
    folder = pack(
        rule("defines: design_torque, replaces: Ours., formula: 2 * nominal_torque", "one")
        + rule("defines: design_torque, replaces: Ours., formula: 3 * nominal_torque", "two")
    )
    run = cli("audit", HL3, "--pack", folder)
    assert run.code == 3 and "the rules coupling/one, coupling/two disagree" in run.words


def test_a_new_input_is_a_key_an_option_a_column_and_a_question(cli, pack, write):
    folder = pack(
        "- {id: room, input: number, unit: mm, title: {en: Room, zh: 空间}, question: {en: 'How much room?', zh: 多大空间？}}\n"
        + rule("about: [room], require: size.outer_diameter <= room")
    )
    tl6 = PUMP | {"part": "TL6"}  # 160 mm across
    assert [cli("audit", tl6, "--pack", folder, "--room", room).code for room in ("0.2 m", 150)] == [0, 1]
    assert (
        cli("audit", write("list.csv", "part,power,speed,K,空间 [cm]\nTL6,11,1450,1,15\n"), "--pack", folder).code == 1
    )
    assert "How much room?" in cli("consult", PUMP, "--pack", folder).out
    assert "--room" in cli("select", "--help", "--pack", folder).out


def test_a_pack_adds_a_machine(cli, pack):
    files = {
        "facts/machines.yaml": "vocabulary: machine\nsource: {ref: policy}\n",
        "facts/machines.csv": "key,en,zh,service_factor,load_class\nshredder,shredder,撕碎机,2.6,3\n",
    }
    item = cli(
        "audit", PUMP | {"part": "TL6", "machine": "撕碎机"}, "--pack", pack(files=files), "--format", "json"
    ).json["items"][0]
    assert item["values"]["design_torque"] == pytest.approx(2.6 * 9550 * 11 / 1450)


def test_sizes_may_be_saved_from_a_chinese_or_german_excel(cli, pack):
    table = "供应商样本\r\n\r\n型号;额定转矩(kN·m);许用转速;最小轴孔;最大轴孔;质量\r\nax 1;0,16;6.000;Φ20;Φ35;2,5\r\nax 2;0,63;5.000;Φ30;Φ48;6\r\n;;;;;\r\n"
    described = "name: {en: AX, zh: AX}\nsource: {ref: policy}\ntraits: {family: jaw, flexibility: elastomer}\n"
    folder = pack(
        files={"facts/catalog/coupling/AX.yaml": described, "facts/catalog/coupling/AX.csv": table.encode("gbk")}
    )
    sizes = cli("catalog", "AX", "--pack", folder, "--format", "json").json["sizes"]
    assert [(size["rated_torque"], size["max_speed"], size["bore_max"]) for size in sizes] == [
        (160, 6000, 35),
        (630, 5000, 48),
    ]


def test_a_pack_adds_a_whole_new_component(cli):
    """This pack is of schema 1, and must load unchanged for good."""
    duty = {"component": "parallel_key", "torque": 500, "shaft": 40}
    assert cli("rules", "check", "--pack", KEYS).code == cli("rules", "test", "--pack", KEYS).code == 0
    # p = 4 T / (d h l) = 4 x 500000 / (40 x 8 x l) <= 100 MPa needs l >= 62.5 mm, so L >= 74.5 mm.
    assert cli("select", duty, "--pack", KEYS, "--format", "json").json["recommended"] == ["K12x8x80"]
    assert cli("audit", duty | {"part": "k12×8×63"}, "--pack", KEYS).code == 1
    assert "would pass with torque at most 408 N·m" in cli("explain", duty, "K12x8x63", "--pack", KEYS).words
    assert "K12x8x80" in cli("consult", "--pack", KEYS, stdin="parallel key\n500\n40\n").out


def test_the_starters_of_every_component_work_as_they_stand(cli, knowledge, tmp_path):
    folder = tmp_path / "mine"
    assert cli("rules", "new", "pack", folder).code == 0
    assert cli("rules", "new", "rule", "fits", "--pack", folder).code == 0
    assert cli("rules", "new", "series", "NEW", "--pack", folder).code == 0
    for component in list(knowledge.components.values())[1:]:
        new_series(folder, component, "NEW")
    assert cli("rules", "check", "--pack", folder).out.startswith("No problems")
    assert cli("rules", "test", "--pack", folder).out == "2 passed, 0 failed\n"
    assert "nothing was written" in cli("rules", "new", "pack", folder).err


def test_rules_test_reports_a_wrong_example_and_rules_with_none(cli, pack):
    example = "- {example: Wrong on purpose, duty: {part: HL3, power: 15, speed: 970, service_factor: 1.5}, expect: {design_torque: 100}}"
    run = cli("rules", "test", "--pack", pack(STRICTER, {"rules/coupling/examples.yaml": example}))
    assert run.code == 1
    assert (
        "examples.yaml:1: Wrong on purpose: design_torque is 221.521, not 100" in run.out
        and "no example exercises: coupling/own_rule" in run.out
    )


def test_rules_show_gives_words_source_and_neighbours(cli):
    words = cli("rules", "show", "coupling/start_factor").words
    assert all(
        part in words
        for part in (
            "120 < starts per hour ≤ 240: 1.3",
            "table 1-7",
            "Reads: maker_start_factor, starts_per_hour",
            "coupling/design_torque",
        )
    )
    assert "Did you mean 'start_factor'" in cli("rules", "show", "start_facter").err


def test_rules_diff_shows_the_changes_and_the_verdicts_that_flip(cli, pack, write, monkeypatch):
    folder = pack(STRICTER + "- {id: needs_lubricant, disable: Sealed for life.}")
    listed = write("list.csv", "tag,part,power,speed,K\nA,HL3,15,970,1.5\nB,HL3,15,970,2\n")
    data = cli("rules", "diff", "--pack", folder, listed, "--format", "json").json
    assert [(change["change"], change["name"], change["reason"]) for change in data["changes"]] == [
        ("added", "coupling/own_rule", None),
        ("disabled", "coupling/needs_lubricant", "Sealed for life."),
    ]
    assert [(flip["name"], flip["before"], flip["after"]) for flip in data["flips"]] == [("A HL3", "pass", "fail")]

    # With no list it compares the examples. A few dozen show that as well as two thousand.
    with_pack = load([folder])
    with_pack.examples = [each for each in with_pack.examples if "textbook" in each.origin.file]
    monkeypatch.setattr("shaftwise.cli.workbench.knowledge_with", lambda packs: with_pack)
    assert "pass -> fail" in cli("rules", "diff", "--pack", folder).out


def test_the_tutorial_runs_as_written(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(
        r"(?:`([^`\n]+)`:\n\n)?```(\w+)\n(.*?)```", (ROOT / "docs/writing-rules.md").read_text("utf-8"), re.DOTALL
    )
    commands = 0
    for path, kind, content in blocks:
        if kind != "console":
            (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / path).write_text(content, "utf-8")
        for command, shown in (
            re.findall(r"^\$ shaftwise (.*)\n((?:[^$].*\n)*)", content, re.MULTILINE) if kind == "console" else ()
        ):
            run, commands = cli(*shlex.split(command)), commands + 1
            assert run.code != 2, run.err
            for piece in re.split(r"\.\.\.|\n", shown):
                assert " ".join(piece.split()) in run.words, (command, run.out)
    assert commands >= 8


def test_the_shipped_json_schemas_are_current_and_accept_the_bundled_files():
    schemas = json_schemas()
    assert {file.name: file.read_text("utf-8") for file in (ROOT / "docs/schemas").iterdir()} == schemas, (
        "run `make docs`"
    )
    validators = {name: jsonschema.Draft202012Validator(json.loads(content)) for name, content in schemas.items()}
    for path, content in read_bundled().files.items():
        if path.endswith(".yaml") and path.startswith(
            ("rules/coupling/general/torque", "rules/hubs", "facts/catalog/coupling/H")
        ):
            validators["rules.json" if path.startswith("rules") else "series.json"].validate(
                json.loads(json.dumps(read_yaml(content.decode())))
            )
    assert not validators["rules.json"].is_valid([{"id": "x", "title": "x", "requier": "true"}])


def test_a_pack_cannot_silence_a_bundled_check_or_value_by_accident(cli, pack):
    rules = rule("reported_as: torque, require: nominal_torque <= size.rated_torque", "one") + rule(
        "defines: design_torque, when: reversing, formula: nominal_torque", "two"
    )
    run = cli("audit", HL3, "--pack", pack(rules))
    assert run.code == 2
    assert (
        "one would take the place of coupling/torque" in run.err
        and "two would take the place of coupling/design_torque" in run.err
    )


def test_a_rule_about_one_way_of_stating_an_input_is_tried_for_the_other(cli, pack):
    assert cli("audit", HL3, "--pack", pack(rule("about: [shaft], require: 'driver_shaft <= 30 [mm]'"))).code == 1


def test_a_rule_file_saved_as_text_is_not_passed_over(cli, pack):
    assert "remove .txt" in cli("audit", HL3, "--pack", pack(files={"rules/coupling/more.yaml.txt": STRICTER})).err


def outline(knowledge):
    """All that decides a result, in a form that two builds can be compared by."""

    def of_rule(each):
        outcomes = each.outcome.walk() if each.outcome else ()
        expressions = [*each.conditions(), *(outcome.expr for outcome in outcomes if outcome.expr)]
        return each.path, each.digest, [(repr(expression.tree), expression.type) for expression in expressions]

    return [
        (
            name,
            sorted(map(of_rule, component.rules), key=lambda described: described[0]),
            {key: (declared.type, declared.digest) for key, declared in component.names.items()},
            [
                (
                    series.code,
                    series.traits,
                    sorted(each.path for each in series.rules),
                    repr([size.cells for size in series.sizes]),
                )
                for series in component.every_series
            ],
        )
        for name, component in knowledge.components.items()
    ], [example.title for example in knowledge.examples]


def test_packs_built_on_the_cached_knowledge_give_what_a_whole_build_gives(knowledge, pack):
    rules = rule(
        "overrides: In other units., unit: kN·m, formula: '9550 [N·m·rpm/kW] * power / speed'", "nominal_torque"
    )
    rules += "- {id: stocked, trait: flag, default: false, title: {en: Stocked, zh: 有库存}}\n"
    files = {
        "facts/machines.yaml": "vocabulary: machine\nsource: {ref: policy}\n",
        "facts/machines.csv": "key,en,zh,service_factor\nacme_mixer,acme mixer,甲型搅拌机,5\n",
        "rules/ambient/own.yaml": rule("require: 'temperature < 35 [°C]'", "cool"),
    }
    packs = [pack(rules, files), ROOT / "tests/data/released/parallel-keys"]
    whole, problems = build(read_bundles(packs))
    assert not [problem for problem in problems if not problem.advisory]
    assert outline(load(packs)) == outline(whole)

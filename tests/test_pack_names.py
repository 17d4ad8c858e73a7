"""A name that is bundled after a pack was written neither stops the pack nor changes what it means."""

import pytest
from duties import DESCRIBED, PUMP, ROOT, check_of, rule

import shaftwise
from shaftwise.files.yaml_reader import read_yaml
from shaftwise.knowledge.loading.first_names import PATH, FirstNames
from shaftwise.workbench.check import check

FIRST = FirstNames(**read_yaml((ROOT / PATH).read_text(encoding="utf-8")))
TITLE = "title: {en: Ours, zh: 自有}"
RUNNING = {"power": 11, "speed": 1450}
TL6 = PUMP | {"part": "TL6"}
SERIES = "name: {en: Ours, zh: 自有}\nsource: {ref: policy}\n"
JAW = SERIES + "traits: {family: jaw, flexibility: elastomer, elastomers: [polyurethane]%s}\n"


def first_of(component):
    return FIRST.of_folders([component.name, *component.uses])


def later(component, prefix=""):
    names = set(component.names) - first_of(component).names
    if prefix:
        return sorted(
            name.removeprefix(prefix) for name in names if name.startswith(prefix) and component.names[name].digest
        )
    return sorted(name for name in names if "." not in name)


def judged(duty, knowledge=None):
    return shaftwise.audit(duty, knowledge=knowledge).to_dict()["items"][0]


def figures(item):
    return [
        (each["id"], each["verdict"], each["demand"], each["limit"]) for each in item["checks"] if "pack" not in each
    ]


def test_every_name_of_the_first_release_is_still_bundled(knowledge):
    for component in knowledge.components.values():
        first = first_of(component)
        assert first.names <= set(component.names)
        switched_off = {path.partition("/")[2] for path in knowledge.disabled}
        assert first.rules <= {each.id for each in component.rules} | switched_off
        assert first.series <= set(component.series)
    assert FIRST.vocabularies["machine"] <= set(knowledge.vocabularies["machine"].terms)


@pytest.mark.parametrize("as_input", [False, True])
def test_a_pack_may_hold_every_later_name(knowledge, pack, as_input):
    coupling = knowledge.components["coupling"]
    names = later(coupling)
    assert {"hours_per_day", "max_mass", "motor", "spider"} <= set(names)
    if as_input:
        entries = [f"- {{id: {name}, input: number, unit: kW, default: 7, ask: false, {TITLE}}}\n" for name in names]
    else:
        entries = [rule("unit: kW, value: 7", name) for name in names]
    entries += [rule(f"require: '{name} <= power'", f"uses_{index}") for index, name in enumerate(names)]
    item = judged(TL6, shaftwise.load_knowledge([pack("".join(entries))]))
    own = [each for each in item["checks"] if "pack" in each]
    assert len(own) == len(names) and {(each["demand"], each["verdict"]) for each in own} == {(7, "pass")}
    assert figures(item) == figures(judged(TL6))
    assert as_input or item["values"]["hours_per_day"] == 7


def test_a_pack_may_hold_the_id_of_every_later_rule(knowledge, pack):
    coupling = knowledge.components["coupling"]
    first = first_of(coupling)
    ids = {name for each in coupling.rules for name in (each.id, each.name)} - first.rules - first.checks
    item = judged(
        TL6 | {"shaft": 38},
        shaftwise.load_knowledge([pack("".join(rule("require: '7 [kW] <= power'", name) for name in sorted(ids)))]),
    )
    assert {each["id"] for each in item["checks"] if "pack" in each} == ids
    assert figures(item) == figures(judged(TL6 | {"shaft": 38}))


def test_a_pack_may_hold_every_later_field_trait_series_machine_and_source(cli, knowledge, pack):
    coupling, machines = knowledge.components["coupling"], knowledge.vocabularies["machine"]
    fields, traits = later(coupling, "size."), later(coupling, "series.")
    columns = sorted(name.partition(".")[2] for name in set(machines.fields) - FIRST.fields) or ["ours"]
    keys = sorted(set(machines.terms) - FIRST.vocabularies["machine"])
    codes = sorted(set(coupling.series) - first_of(coupling).series)
    sources = sorted(
        {each["id"] for each in read_yaml((ROOT / "facts/sources.yaml").read_text(encoding="utf-8"))} - FIRST.sources
    )
    entries = [f"- {{id: {name}, field: number, unit: kW, {TITLE}}}\n" for name in fields]
    entries += [f"- {{id: {name}, trait: number, {TITLE}}}\n" for name in traits]
    own = "for: \"series.standard == 'Q/1'\""
    entries += [rule(f"{own}, require: size.{name} <= power", f"field_{name}") for name in fields]
    entries += [rule(f"{own}, require: series.{name} <= 8", f"trait_{name}") for name in traits]
    entries += [rule(f"{own}, require: machine.{name} <= 8", f"column_{name}") for name in columns]
    files = {
        "facts/sources.yaml": "".join(f"- {{id: '{name}', cite: Our book, title: Ours}}\n" for name in sources),
        "facts/ours.yaml": f"vocabulary: machine\nsource: {{ref: '{sources[0]}'}}\nfields:\n"
        + "".join(f"- {{id: {name}, field: number, {TITLE}}}\n" for name in columns),
        "facts/ours.csv": f"key,en,zh,service_factor,load_class,{','.join(columns)}\n"
        + "".join(f"{key},our {key},本厂{key},2.2,1{',7' * len(columns)}\n" for key in keys),
    }
    for index, code in enumerate(codes):
        described = JAW % "".join(f", {name}: 7" for name in traits) + "standard: Q/1\n"
        files[f"facts/catalog/coupling/{code}.yaml"] = described.replace("policy", f"'{sources[0]}'")
        files[f"facts/catalog/coupling/{code}.csv"] = (
            f"size,rated_torque,max_speed,{','.join(fields)}\nQ{index}X,500,5000{',7' * len(fields)}\n"
        )
    with_pack = shaftwise.load_knowledge([pack("".join(entries), files)])
    assert "Our book" in cli("audit", PUMP | {"part": "Q0X"}, "--pack", pack("".join(entries), files)).words
    for index in range(len(codes)):
        item = judged(RUNNING | {"part": f"Q{index}X", "machine": keys[index]}, with_pack)
        assert item["verdict"] == "pass", (codes[index], item["reason"])
        assert [each["demand"] for each in item["checks"] if "pack" in each] == [7] * len(fields + traits + columns)
        assert check_of(item, "torque")["demand"] == pytest.approx(2.2 * 9550 * 11 / 1450, rel=1e-3)
    assert figures(judged(TL6, with_pack)) == figures(judged(TL6))


def test_a_shared_key_reaches_the_bundled_input_only_where_it_can_mean_the_same(cli, pack):
    rules = f"""
- {{id: max_mass, input: number, unit: t, {TITLE}}}
- {{id: spider, input: choice, choices: {{red: {{en: red, zh: 红}}}}, {TITLE}}}
- {{id: ours, {DESCRIBED}, about: [spider], require: "spider == 'red' and stated(max_mass)"}}
- example: Its own names
  duty: {{part: TL6, power: 11, speed: 1450, service_factor: 1, spider: red, max_mass: 0.002}}
  expect: {{max_mass: 0.002, "check:ours": pass}}
"""
    with_pack = shaftwise.load_knowledge([pack(rules)])
    assert cli("rules", "test", "--pack", pack(rules)).code == 0
    item = judged(TL6 | {"spider": "red", "max_mass": 0.002}, with_pack)
    assert [each["limit"] for each in item["checks"] if each["verdict"] == "fail"] == [2]  # kg, and TL6 weighs more
    assert figures(judged(item["duty"], with_pack)) == figures(item)
    with pytest.raises(shaftwise.InputError, match="red"):
        judged(TL6 | {"spider": "green"}, with_pack)


def test_a_packs_vocabulary_size_name_and_machine_name_keep_their_meaning(knowledge, pack):
    term = next(each for each in knowledge.vocabularies["machine"].terms.values() if each.yields_to_packs)
    files = {
        "facts/ours.yaml": f"vocabulary: motor\nsource: {{ref: policy}}\nfields: [{{id: reserve, field: number, {TITLE}}}]\n",
        "facts/ours.csv": "key,en,zh,reserve\nbig,big,大,7\n",
        "facts/machines.yaml": "vocabulary: machine\nsource: {ref: policy}\n",
        "facts/machines.csv": f"key,en,zh,service_factor,load_class\nours,ours,{term.title.zh},1.01,1\n",
        "facts/catalog/coupling/OURS.yaml": JAW % "",
        "facts/catalog/coupling/OURS.csv": "size,rated_torque,max_speed\nLX3,99,5000\n",
    }
    rules = f"- {{id: motor, input: term, {TITLE}}}\n" + rule("require: motor.reserve <= 8")
    item = judged(
        RUNNING | {"part": "LX3", "motor": "big", "machine": term.title.zh},
        shaftwise.load_knowledge([pack(rules, files)]),
    )
    assert (item["series"], item["verdict"], check_of(item, "own_rule")["demand"]) == ("OURS", "pass", 7)
    assert item["duty"]["machine"] == "ours"


def test_a_packs_component_may_be_named_as_a_later_folder(cli, write, tmp_path):
    for path in (ROOT / "tests/data/released/parallel-keys").rglob("*.*"):
        name = path.relative_to(ROOT / "tests/data/released/parallel-keys").as_posix()
        write(
            f"old/{name.replace('parallel_key', 'keys')}",
            path.read_text(encoding="utf-8").replace("id: parallel_key", "id: keys"),
        )
    with_pack = shaftwise.load_knowledge([tmp_path / "old"])
    run = cli("rules", "test", "--pack", tmp_path / "old")
    assert run.code == 0 and "0 passed" not in run.out
    assert figures(judged(TL6 | {"shaft": 38}, with_pack)) == figures(judged(TL6 | {"shaft": 38}))


def test_two_packs_may_use_one_name_and_the_check_tells_of_a_namesake(pack):
    folders = [pack(rule(f"value: {n}", "reserve") + rule("require: reserve <= 2.5"), name=f"p{n}") for n in (2, 3)]
    item = judged(TL6, shaftwise.load_knowledge(folders))
    assert [(each["pack"], each["demand"]) for each in item["checks"] if "pack" in each] == [("p2", 2), ("p3", 3)]
    _, problems = check([pack(rule("value: 2", "hours_per_day") + rule("require: hours_per_day <= 3"))])
    assert [each.advisory for each in problems if "this pack's own" in each.text.en] == [True]


def test_a_copied_input_gains_the_choices_that_later_rules_rely_on(pack):
    words = sorted(
        each.partition("=")[2] for each in FIRST.of_folders(["coupling"]).choices if each.startswith("elastomer=")
    )
    choices = ", ".join(f"{word}: {{en: {word}, zh: {word}}}" for word in [*words, "silicone"])
    with_pack = shaftwise.load_knowledge(
        [pack(f"- {{id: elastomer, overrides: One more., input: choice, choices: {{{choices}}}, {TITLE}}}")]
    )
    assert [judged(TL6 | {"elastomer": word}, with_pack)["duty"]["elastomer"] for word in ("silicone", "none")] == [
        "silicone",
        "none",
    ]

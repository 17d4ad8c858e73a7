"""Mistakes that load: `rules check` names each one, and a pass that it bears on warns of it. Sound rules are left alone."""

import pytest

import shaftwise
from shaftwise.workbench.check import check

# 11 kW at 1450 r/min is 72 N·m, and LT6 is rated 250 N·m.
DUTY = {"starts_per_hour": 4, "part": "LT6", "power": 11, "speed": 1450, "machine": "centrifugal pump"}
PUMPS = "about: [machine], when: \"machine.group == 'pump'\""
USE = "require: {} * nominal_torque <= size.rated_torque"

# By id: the title, the rule, the kind of doubt, and a part of its message. Each is for a series of its own where it
# would otherwise fail the part; the duty is then audited with that series' size.
MISTAKES = {
    "turned": (
        "Reserve",
        "for: \"series.code == 'TL'\", require: 4 * nominal_torque >= size.rated_torque",
        "inverted",
        "the rated torque falls",
    ),
    "fast": (
        "Speed",
        "for: \"series.code == 'HL'\", require: speed >= 0.1 * size.max_speed",
        "inverted",
        "speed rises",
    ),
    "hot": (
        "No rubber when hot",
        "for: \"series.code == 'LX'\", rule_out: 'temperature < 50 [°C]'",
        "inverted",
        "ordinary duty",
    ),
    "large": ("Not for large drives", "rule_out: 'power < 2 [kW]'", "inverted", "power rises"),
    "other_side": ("Drives above 7.5 kW", "when: 'power < 7.5 [kW]', " + USE.format(2), "inverted", "above 7.5 kW"),
    "negated": (
        "Pumps have a reserve",
        "when: \"machine.group != 'pump'\", " + USE.format(2),
        "inverted",
        "everything else",
    ),
    "mild": (
        "Frequent starts need a reserve",
        "when: 'starts_per_hour < 100 [1/h]', " + USE.format(2),
        "inverted",
        "mild side",
    ),
    "share": ("Derating", "by: temperature, points: {0: 0.8, 30: 0.8, 60: 0.9}", "out_of_order", "0.9"),
    "under_cap": ("Cap", "require: nominal_torque <= own_cap", "odd_limit", "900000 N·m"),
    "fifth": ("Reserve", "when: machine.load_class == 5, " + USE.format(2), "never_matches", "no entry has 5"),
    "joined": (
        "Not for hot or dusty rooms",
        "rule_out: 'temperature > 50 [°C] and damp_or_dusty'",
        "both",
        "only where all",
    ),
    "capped": ("A factor of at least 1.5", "require: machine_factor <= 1.5", "inverted", "at least 1.5"),
    "plural": (
        "Reserve",
        "when: \"machine.group == 'pumps'\", " + USE.format(2),
        "never_matches",
        "Did you mean 'pump'",
    ),
    "chinese": (
        "Reserve",
        "when: \"machine.group == '泵'\", " + USE.format(2),
        "never_matches",
        "It is one of: brewing",
    ),
    "code": ("Reserve", "for: \"series.code in ['GY', 'lt']\", " + USE.format(2), "never_matches", "Did you mean 'LT'"),
    "maker": (
        "Reserve",
        "for: \"series.maker != 'Renolds'\", " + USE.format(2),
        "never_matches",
        "Did you mean 'Renold'",
    ),
    "family": ("Reserve", "for: \"series.family == 'pin-bush'\", " + USE.format(2), "never_matches", "'pin_bush'"),
    "by_group": (
        "Reserve",
        "by: machine.group, table: {pumps: 1.5}, otherwise: 1",
        "never_matches",
        "Did you mean 'pump'",
    ),
    "both": ("Reserve", "rule_out: \"machine.group == 'pump' and machine.group == 'fan'\"", "never_fires", "no duty"),
    "itself": ("Reserve", "require: size.rated_torque <= 1.5 * size.rated_torque", "never_fails", "the same figure"),
    "bare": ("Reserve", "require: nominal_torque <= size.rated_torque", "never_fails", "no factor"),
    "either": (
        "Reserve",
        "require: \"machine.group != 'pump' or machine.group != 'fan'\"",
        "never_fails",
        "every duty",
    ),
    "forgotten": ("Reserve", "value: 1.5", "unread", "changes nothing"),
    "slipped": ("Reserve", USE.format(0.15), "weakens", "6.67 times"),
    "wrong_side": ("Reserve", "require: nominal_torque <= 1.5 * size.rated_torque", "weakens", "1.5 times"),
    "per_cent": ("Margin", "require: speed <= 80 * size.max_speed", "weakens", "80 times"),
    "small": ("Reserve", "by: power, bands: [{up_to: 15, value: 0.12}, {above: 15, value: 1.5}]", "weakens", "0.12"),
    "low_end": ("Reserve", "range: [1.3, 1.7], safe: lower", "weakens", "low end"),
    "ceiling": ("Reserve", USE.format("min(machine_factor, 1.5)").replace(": ", ": '") + "'", "weakens", "write `max`"),
    "dip": (
        "Reserve",
        "by: power, bands: [{up_to: 5, value: 1.2}, {up_to: 50, value: 1.05}, {above: 50, value: 1.8}]",
        "out_of_order",
        "1.05",
    ),
    "cooler": ("Reserve", "by: temperature, points: {0: 1.4, 30: 1.4, 60: 1.1}", "out_of_order", "1.1"),
    "swapped": (
        "Reserve",
        "by: driver, table: {electric_motor: 1.6, engine_1: 1.1}, otherwise: 2",
        "out_of_order",
        "1.1",
    ),
    "mistyped": ("A reserve of 1.5", USE.format(1.05), "other_figure", "says 1.5, but the rule has 1.05"),
    "kilo": ("Up to 500 N·m", "require: 'nominal_torque <= 500 [kN·m]'", "other_figure", "500 kN·m"),
    "per_second": ("Speed", "require: 'speed <= 1000 [r/s]'", "odd_limit", "60000 r/min"),
    "metres": (
        "Shafts",
        "about: [driver_shaft], when: given(driver_shaft), require: 'driver_shaft <= 45 [m]'",
        "odd_limit",
        "45000 mm",
    ),
    "watts": (
        "Reserve",
        "by: power, bands: [{up_to: 75000, value: 1.2}, {above: 75000, value: 1.5}]",
        "odd_limit",
        "75000 kW",
    ),
    "exactly": ("Heat", "rule_out: 'temperature == 50 [°C]'", "odd_limit", "exactly"),
    "copied": (
        "Pumps have a reserve",
        "when: \"machine.group == 'crane'\", " + USE.format(2),
        "other_subject",
        "reads crane",
    ),
    "stand_in": ("Factor", "about: [service_factor], require: service_factor >= 1.5", "bypassed", "Add machine"),
    "elsewhere": ("Reserve", "about: [brake_torque], require: 'speed <= 1000 [r/min]'", "bypassed", "does not read"),
    "soft_ban": ("LT is not allowed", "for: \"series.code == 'LT'\", prefer: -100", "no_ban", "Write `rule_out`"),
}
READ = ("by_group", "small", "low_end", "dip", "cooler", "swapped", "watts")
OTHER_DUTIES = {
    "mild": {"starts_per_hour": 110},
    "turned": {"part": "TL6"},
    "fast": {"part": "HL2"},
    "hot": {"part": "LX2", "temperature": 60},
    "metres": {"driver_shaft": 38},
}
SOUND = [
    ("Pumps need a factor of at least 1.5", f"{PUMPS}, " + USE.format(1.5)),
    ("Pumps need a factor of at least 1.25", f"{PUMPS}, require: machine_factor >= 1.25"),
    (
        "A 20 % reserve on drives above 75 kW",
        "when: 'power > 75 [kW]', require: 1.2 * design_torque <= size.rated_torque",
    ),
    ("The speed is at most 80 % of the limit", "require: speed <= 0.8 * size.max_speed"),
    ("No rubber above 50 °C", "for: \"series.flexibility == 'elastomer'\", rule_out: 'temperature > 50 [°C]'"),
    (
        "Rubber is only for use up to 55 °C",
        "for: \"series.flexibility == 'elastomer'\", rule_out: 'temperature > 55 [°C]'",
    ),
    ("No nylon below -20 °C", "for: \"series.family == 'nylon_pin'\", rule_out: 'temperature < -20 [°C]'"),
    ("No gear couplings below 15 kW", "for: \"series.family == 'gear'\", rule_out: 'power < 15 [kW]'"),
    ("The rating is at most 8 times the need", "require: size.rated_torque <= 8 * design_torque"),
    ("A peak may be twice the rating", "about: [peak_torque], require: peak_torque <= 2 * size.rated_torque"),
    ("HL is banned by clause 7", "for: \"series.code == 'HL'\", rule_out: 'true'"),
    ("All but pumps have a reserve", "about: [machine], when: \"machine.group != 'pump'\", " + USE.format(1.3)),
    ("Up to 2 kN·m", "require: 'nominal_torque <= 2000 [N·m]'"),
    ("The factor is at least 1.5", "require: 'max(machine_factor, 1.5) * nominal_torque <= size.rated_torque'"),
]

JAW = "name: {{en: {0}, zh: {0}}}\nsource: {{ref: policy}}\ntraits: {{{1}}}\ncommon: {{temperature_min: -30, temperature_max: 80}}\n"
TRAITS = "family: jaw, flexibility: elastomer, elastomers: [polyurethane]"
HEADING = "size,rated_torque [N·m],max_speed [r/min],bore_min [mm],bore_max [mm],outer_diameter [mm],mass [kg]"
ROWS = "\n{0}28,160,8500,10,38,65,1.2\n{0}42,450,6000,14,55,95,3.6\n{0}55,940,4700,20,70,120,7.4\n"
SERIES = {
    "KGF": (TRAITS, HEADING.replace("N·m", "kgf·m"), "odd_rated_torque"),
    "KNM": (TRAITS, HEADING.replace("N·m", "kN·m"), "odd_rated_torque"),
    "RPS": (TRAITS, HEADING.replace("r/min", "r/s"), "odd_max_speed"),
    "RAD": (TRAITS, HEADING.replace("r/min", "rad/s"), "odd_max_speed"),
    "INCH": (TRAITS, HEADING.replace("bore_max [mm]", "bore_max [in]"), "odd_bore_max"),
    "JAWS": (TRAITS.replace("jaw", "jaws"), HEADING, "never_matches"),
    "HARD": ("family: jaw, flexibility: sliding", HEADING, "odd_flexibility"),
}


def entry(rule_id, title, body):
    return f'- {{id: {rule_id}, title: {{en: "{title}", zh: "{rule_id}"}}, source: {{ref: policy}}, {body}}}\n'


def written(folder, files):
    for path, content in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(content, encoding="utf-8")
    return folder


def series_files(code, traits, heading):
    stem = f"facts/catalog/coupling/{code}"
    return {f"{stem}.yaml": JAW.format(code, traits), f"{stem}.csv": heading + ROWS.format(code)}


def machine_files(*rows):
    return {
        "facts/machines.yaml": "vocabulary: machine\nsource: {ref: policy}\n",
        "facts/machines.csv": "\n".join(["key,en,zh,service_factor,load_class,group", *rows]),
    }


@pytest.fixture(scope="module")
def mistaken(tmp_path_factory):
    rules = [entry(rule_id, title, body) for rule_id, (title, body, _, _) in MISTAKES.items()]
    rules += [entry(f"uses_{name}", "Reserve", USE.format(name)) for name in READ]
    rules += [
        entry("own_cap", "Cap", "unit: kN·m, value: 900"),
        entry("derated", "Derated", "require: design_torque <= share * size.rated_torque"),
    ]
    files = {"rules/coupling/own.yaml": "".join(rules)}
    files |= machine_files("acid_pump,acid pump,酸泵,1.5,2,fans", "big_crusher,big crusher,大破,1.0,4,crusher")
    for code, (traits, heading, _) in SERIES.items():
        files |= series_files(code, traits, heading)
    folder = written(tmp_path_factory.mktemp("packs") / "acme", files)
    return [problem.text.en for problem in check([folder])[1]], shaftwise.load_knowledge(folder)


def doubts_of(knowledge, duty):
    [item] = shaftwise.audit(duty, knowledge=knowledge, lang="zh").to_dict()["items"]
    return item["verdict"], [each for each in item["warnings"] if "可能有误" in each]


@pytest.mark.parametrize("rule_id", MISTAKES)
def test_a_mistaken_rule_is_named_and_its_pass_warns(mistaken, rule_id):
    problems, knowledge = mistaken
    _, _, kind, says = MISTAKES[rule_id]
    assert [each for each in problems if f"[{rule_id}/{kind}]" in each and says in each], problems
    verdict, warnings = doubts_of(knowledge, DUTY | OTHER_DUTIES.get(rule_id, {}))
    assert verdict == "pass" and any(f"“{rule_id}”" in each for each in warnings)


@pytest.mark.parametrize("code", SERIES)
def test_a_mistaken_series_is_named(mistaken, code):
    problems, knowledge = mistaken
    assert any(f"[{code}/{SERIES[code][2]}]" in each for each in problems), problems
    verdict, warnings = doubts_of(knowledge, DUTY | {"part": f"{code}42"})
    assert verdict != "fail" and any(f"“{code}”" in each for each in warnings)


@pytest.mark.parametrize("code", ["KGF", "KNM", "RPS", "RAD", "INCH"])
def test_a_wrong_unit_also_breaks_mechanics(mistaken, code):
    assert any(each.startswith(f"{code}42 is implausible") for each in mistaken[0])


def test_a_mistaken_machine_warns_only_where_it_is_named(mistaken):
    problems, knowledge = mistaken
    assert any("[acid_pump/never_matches]" in each and "'fan'" in each for each in problems)
    assert any("[big_crusher/odd_figure]" in each for each in problems)
    assert any("“大破”" in each for each in doubts_of(knowledge, DUTY | {"machine": "big crusher"})[1])
    assert not any("“大破”" in each for each in doubts_of(knowledge, DUTY)[1])


def test_a_doubt_stays_off_a_pass_that_it_cannot_touch(mistaken):
    _, warnings = doubts_of(mistaken[1], DUTY | {"machine": "axial fan"})
    assert warnings and not [each for each in warnings if "“plural”" in each or "“turned”" in each]


def test_sound_rules_are_left_alone_and_a_doubt_can_be_confirmed(tmp_path):
    rules = [entry(f"sound_{number}", *each) for number, each in enumerate(SOUND)]
    files = {
        "rules/coupling/own.yaml": "".join([*rules, entry("slow", "Not too slow", "require: 'speed >= 100 [r/min]'")]),
        "pack.yaml": "schema: 1\nname: acme\nconfirmed: {slow/inverted: The oil film needs speed.}\n",
    }
    files |= series_files("FX", TRAITS, HEADING) | machine_files("acid_pump,acid pump,酸泵,1.5,2,pump")
    assert [problem.text.en for problem in check([written(tmp_path, files)])[1]] == []


def test_what_is_never_read_or_never_met(tmp_path):
    files = {
        "rule/coupling/own.yaml": "- id: a\n",
        "rules/coupling/more.yam": "- id: a\n",
        "rules/brake/own.yaml": entry(
            "far", "A coupling has a reserve", "require: 1.5 * design_torque <= size.rated_torque"
        ),
        "rules/coupling/examples.yaml": f"- {{example: Too weak, duty: {DUTY}, expect: {{verdict: fail}}}}\n",
    }
    verdict, warnings = doubts_of(shaftwise.load_knowledge(written(tmp_path, files)), DUTY)
    assert verdict == "pass"
    assert sorted(each.split("“")[1].split("”")[0] for each in warnings) == ["Too weak", "far", "more.yam", "own.yaml"]

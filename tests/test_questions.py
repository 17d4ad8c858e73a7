"""The interview can be answered: each question is explained, there are few, and what it claims is true."""

import os
import random
import re
from xml.etree import ElementTree

import pytest

from shaftwise.errors import InputError
from shaftwise.inference.chain import consult
from shaftwise.inference.interview import Interview
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.cache import load
from shaftwise.report.questions import input_data, question_data, unasked_data
from shaftwise.report.record import selection_record
from shaftwise.report.sketch import sketch_svg

COMPONENTS = ["coupling", "backstop", "brake", "clutch", "fluid_coupling", "locking_assembly", "safety_coupling"]
WALKS = 40 if os.environ.get("HYPOTHESIS_PROFILE") == "thorough" else 2
GEOMETRIC_UNITS = {"mm", "m", "°", "m²"}
KEY = re.compile(r"`|\b[a-z]+_[a-z_]+\b")
PUMP = {"power": 11, "speed": 1450, "machine": "centrifugal_pump", "driver_shaft": 42, "driven_shaft": 38}
HOIST = {"component": "brake", "braking": "hoist", "load_torque": 30000, "gear_ratio": 40, "speed": 600}
HOIST |= {"efficiency": 0.9}
DC_HOIST = HOIST | {"hoist_duty": "M4", "series": "ZWZ", "duty_factor": 25}


def selected(knowledge, typed):
    return select(knowledge, read_duty(knowledge, typed))


def step(knowledge, typed, unknown=(), topics=None, asked=1):
    return Interview(selected(knowledge, typed), unknown, topics, asked)


def names(inputs):
    return [declared.name for declared in inputs]


def askable(knowledge):
    """Any of these may be asked when a verdict needs it, or be opened to change an answer."""
    inputs = [declared for component in knowledge.components.values() for declared in component.inputs.values()]
    return [declared for declared in inputs if not declared.audit_only]


def words_in(data):
    """All that a user may read of a question."""
    if isinstance(data, dict):
        hidden = ("key", "kind", "default", "topic", "svg")
        return [words for name, value in data.items() if name not in hidden for words in words_in(value)]
    return [words for each in data for words in words_in(each)] if isinstance(data, list) else [str(data)]


def test_every_input_has_a_definition_and_a_typical_value_and_geometry_a_sketch(knowledge):
    assert list(knowledge.components) == COMPONENTS
    for declared in askable(knowledge):
        assert declared.definition and re.search("[一-鿿]", declared.definition.zh), declared.name
        assert declared.typical, declared.name
        assert declared.typical.remark or not declared.vocabulary, declared.name
        if declared.unit in GEOMETRIC_UNITS and declared.name != "altitude":
            assert declared.sketch and any(declared.name in shape.of for shape in declared.sketch.shapes), declared.name
        for lang, leads in (("en", ("Example: ", "Typical: ")), ("zh", ("示例：", "常用值："))):
            data = input_data(declared, lang)
            assert data["typical"].startswith(leads[bool(declared.typical.source)]), declared.name
            assert not KEY.search(" ".join(words_in(data))), declared.name


def test_every_sketch_is_used_and_picks_out_only_real_inputs(knowledge):
    inputs = askable(knowledge)
    assert {declared.sketch for declared in inputs if declared.sketch} == set(knowledge.sketches.values())
    for sketch in knowledge.sketches.values():
        assert {name for shape in sketch.shapes for name in shape.of} <= set(names(inputs)), sketch.name
        assert sketch_svg(sketch, [], "en") != sketch_svg(sketch, [], "zh")


PACK_SKETCH = """
- id: gap
  title: {en: "<b>Gap</b>", zh: 间隙}
  size: [100, 50]
  drawing:
    - {label: {en: "</text><script>1</script>", zh: 间隙}, at: [50, 20]}
    - {SHAPE}
- {id: room, input: number, unit: mm, title: {en: Room, zh: 空间}, sketch: gap, above: 0, typical: TYPICAL}
"""


def pack_with(tmp_path, shape="dimension: [0, 30, 100, 30]", typical="5"):
    (tmp_path / "rules/backstop").mkdir(parents=True)
    text = PACK_SKETCH.replace("SHAPE", shape).replace("TYPICAL", typical)
    (tmp_path / "rules/backstop/gap.yaml").write_text(text, "utf-8")
    return tmp_path


def test_the_labels_of_a_packs_sketch_stay_text(tmp_path):
    room = load([pack_with(tmp_path)]).components["backstop"].inputs["room"]
    drawing = ElementTree.fromstring(input_data(room, "en")["sketch"]["svg"])
    assert {element.tag.partition("}")[2] for element in drawing.iter()} == {"svg", "title", "text", "path"}
    assert "</text><script>1</script>" in drawing.itertext()


def test_a_sketch_holds_only_numbers_and_a_typical_value_must_be_acceptable(cli, tmp_path):
    run = cli("select", PUMP, "--pack", pack_with(tmp_path / "markup", shape="svg: '<script/>'"))
    assert run.code != 0 and "'svg' is not a key" in run.err
    run = cli("select", PUMP, "--pack", pack_with(tmp_path / "negative", typical="-5"))
    assert run.code != 0 and "typical value is outside" in run.err


def an_answer(declared, chance):
    if declared.choices and chance.random() < 0.4:
        return chance.choice(list(declared.choices))
    if declared.type.kind == "flag":
        return chance.random() < 0.15
    value = declared.typical.value
    return value * chance.choice([0.5, 1, 1, 2]) if declared.unit else value


def walk(knowledge, component, seed, together=True):
    """Each step of an interview with every topic ticked, in which answers are drawn or skipped at random."""
    chance = random.Random(f"{component} {seed}")
    skipping = [0.0, 0.4, 0.2, 1.0][seed % 4]
    typed, unknown, topics = {"component": component}, [], None
    selection = selected(knowledge, typed)
    for asked in range(1, 40):
        interview = Interview(selection, tuple(unknown), topics, asked if together else None)
        yield interview
        question = interview.question
        if question is None:
            return
        topics = question.topics or topics
        for declared in question.inputs[: None if together else 1]:
            answer = {declared.name: an_answer(declared, chance)}
            try:
                if chance.random() >= skipping:
                    consult(knowledge, read_duty(knowledge, typed | answer))  # it may contradict an earlier answer
                    typed |= answer
            except InputError:
                pass
            unknown += [] if declared.name in typed else [declared.name]
        selection = selection if selection.duty.typed == typed else selected(knowledge, typed)


@pytest.mark.parametrize("seed", range(WALKS))
@pytest.mark.parametrize("component", COMPONENTS)
def test_no_walk_passes_15_questions_or_leaves_a_deciding_input_unasked_and_unsaid(knowledge, component, seed):
    *steps, end = walk(knowledge, component, seed)
    assert 1 + len(steps) <= 15
    asked = [declared for each in steps for declared in each.question.inputs]
    assert len(asked) == len(set(asked)) and not any(declared.of_part for declared in asked)
    assert sum(bool(each.question.topics) for each in steps) == 1
    assert_nothing_is_unsaid(end, asked)


def assert_nothing_is_unsaid(end, asked):
    """Held against the record that `select` gives, whose reasons name what the best size lacks."""
    record = selection_record(end.selection, "en")
    best = record["candidates"][:1] if record["verdict"] == "undetermined" and end.selection.undetermined else []
    missing = {reason["key"] for each in best for reason in each["reasons"] if reason["kind"] == "missing"}
    ways = {way for each in asked for way in (each.name, each.instead_of)}
    assert missing <= ways | {each["key"] for each in unasked_data(end, "en")}


@pytest.mark.parametrize("component", ["coupling", "backstop", "safety_coupling"])
def test_a_client_that_answers_one_input_at_a_time_is_told_what_there_was_no_room_for(knowledge, component):
    *steps, end = walk(knowledge, component, 3, together=False)
    assert 1 + len(steps) == 15
    assert unasked_data(end, "en") and all(each["effect"] for each in unasked_data(end, "zh"))


@pytest.mark.parametrize("component", ["backstop", "fluid_coupling", "safety_coupling"])
def test_no_question_shows_a_key_and_progress_counts_truly(knowledge, component):
    *steps, _ = walk(knowledge, component, 0)
    for number, interview in enumerate(steps, 2):
        question = question_data(interview, "zh" if number % 2 else "en")
        assert not KEY.search(" ".join(words_in(question))), question["key"]
        progress = question["progress"]
        assert progress["number"] == number and number + (progress["in_view"] or 0) <= progress["most"] == 15


def undetermined(knowledge, typed):
    return {each.series.code for each in selected(knowledge, typed).open}


@pytest.mark.parametrize(
    ("duty", "key", "answer"),
    [
        ({"power": 11, "speed": 1450}, "machine", "centrifugal_pump"),
        ({"power": 11, "machine": "centrifugal_pump"}, "speed", 1460),
        ({"component": "backstop", "power": 55}, "speed", 48),
        ({"component": "fluid_coupling", "speed": 1470}, "power", 11),
        ({"component": "locking_assembly", "speed": 100, "service_factor": 1.5}, "power", 11),
    ],
)
def test_the_series_that_cannot_be_judged_without_an_answer_are_those_that_it_decides(knowledge, duty, key, answer):
    question = question_data(step(knowledge, duty), "en")
    claimed = int(re.search(r"(\d+) series cannot be judged without", question["why"])[1])
    assert question["key"] == key
    assert claimed == len(undetermined(knowledge, duty) - undetermined(knowledge, duty | {key: answer})) > 0


def test_an_answer_that_decides_nothing_alone_does_not_claim_to(knowledge):
    duty = {"component": "backstop"}
    why = question_data(step(knowledge, duty), "en")["why"]
    assert undetermined(knowledge, duty) <= undetermined(knowledge, duty | {"power": 55})
    assert "cannot be judged" not in why and "part of what they lack" in why


def test_a_typical_value_never_enters_the_duty(knowledge):
    interview = step(knowledge, {"power": 11, "speed": 1450})
    question_data(interview, "en")
    assert interview.selection.verdict == "undetermined" and "machine" not in interview.selection.consultation.stated


def test_a_hoist_is_asked_what_it_lifts_before_a_torque(knowledge):
    duty = {"component": "brake", "braking": "hoist"}
    question = step(knowledge, duty).question
    assert names(question.inputs) == ["load_mass", "reeving", "rope_drum_diameter"]
    assert names(question.other_ways) == ["load_torque", "power"]
    assert "load_mass" not in names(step(knowledge, duty | {"load_torque": 9000}).question.inputs)


def test_the_motor_is_asked_for_before_its_inertia(knowledge):
    duty, topics = PUMP | {"driver_shock_torque": 145}, ["dynamics"]
    question = step(knowledge, duty, topics=topics).question
    assert names(question.inputs) == ["motor", "driven_inertia"] and names(question.other_ways) == ["driver_inertia"]
    duty |= {"driven_inertia": 0.5}
    others = [name for subject in knowledge.default_component.subjects for name in subject.asks]
    others = [name for name in others if name not in (*duty, "motor", "driver_inertia")]
    assert names(step(knowledge, duty, ["motor", *others], topics).question.inputs) == ["driver_inertia"]
    assert step(knowledge, duty | {"motor": "Y160M-4"}, others, topics).question is None


def test_what_only_a_chosen_part_has_is_said_and_not_asked(knowledge):
    # The heat lies between what a plain drum of this size sheds and what a finned one might.
    duty = HOIST | {"series": "YWZ5", "hoist_duty": "medium", "load_torque": 14000, "drum_diameter": 315}
    interview = step(knowledge, duty | {"inertia": 1, "operations_per_hour": 500}, topics=[])
    assert interview.selection.verdict == "undetermined" and interview.question is None
    assert "bright_area" in names(interview.unasked)


def test_a_backstop_is_asked_its_direction(knowledge):
    duty = {"component": "backstop", "power": 55, "speed": 48, "shaft": 140}
    question = question_data(step(knowledge, duty), "en")
    assert question["key"] == "rotation" and "The order for" in question["why"]
    assert not selected(knowledge, duty | {"rotation": "clockwise"}).picks[0].order_needs


def test_a_dc_brake_is_asked_its_coil_and_no_other_brake_is(knowledge):
    assert names(step(knowledge, DC_HOIST, topics=[]).question.inputs) == ["coil", "motor_current"]
    assert step(knowledge, DC_HOIST | {"series": "YWZ5"}, topics=[]).question is None


# Table 3-49 rates the coils II to VII of ZWZ400, at 25 %, for 75, 108, 149, 179, 208 and 268 A.
@pytest.mark.parametrize(
    ("current", "mark"), [(75, "II"), (76, "III"), (140, "IV"), (268, "VII"), (269, "□"), (40, "□")]
)
def test_the_series_coil_follows_from_the_motors_current(knowledge, current, mark):
    pick = selected(knowledge, DC_HOIST | {"coil": "series_60", "motor_current": current}).picks[0]
    assert pick.designation.en == f"ZWZ400-{mark} JB/ZQ 4386-86"
    assert bool(pick.order_needs) == (mark == "□")


@pytest.mark.parametrize("reply", ["10 t, 2, 400", "10000,2,400", "c=400 a=10t b=2", "10000，2，400", "10000; 2; 400"])
def test_several_answers_on_one_line(cli, reply):
    run = cli("consult", {"component": "brake", "braking": "hoist", "series": "YWZ5"}, stdin=reply + "\n")
    assert "Noted: lifted mass 10000 kg; reeving ratio 2; rope drum diameter 400 mm" in run.words


@pytest.mark.parametrize("reply", ["10,000", "1, 2, 3, 4", "d=4", "a=1 a=2", "5 b=2", "10 t, two"])
def test_a_line_that_could_be_misread_is_refused(cli, reply):
    run = cli("consult", {"component": "brake", "braking": "hoist", "series": "YWZ5"}, stdin=reply + "\n")
    assert run.code == 2 and "Noted" not in run.out
    assert not KEY.search(run.out.replace("`shaftwise explain`", ""))


def test_the_terminal_offers_the_other_way_and_the_sketch(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    duty = {"component": "brake", "braking": "hoist", "series": "YWZ5"}
    run = cli("consult", duty, stdin="sketch\ninstead\n9000\n")
    assert "--load-torque 9000" in run.words and "Question 2" in run.words and "Question 3" not in run.words
    [page] = tmp_path.glob("sketch-*.html")
    assert page.as_uri() in run.out and "Lifted mass" in page.read_text("utf-8")

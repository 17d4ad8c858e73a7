import pytest

from shaftwise.inference.interview import next_question
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty

PUMP = {"power": 11, "speed": 1450, "machine": "centrifugal_pump", "driver_shaft": 42, "driven_shaft": 38}
HOIST = {
    "braking": "hoist",
    "load_torque": 20000,
    "gear_ratio": 40,
    "efficiency": 0.9,
    "hoist_duty": "medium",
    "speed": 720,
}


@pytest.fixture
def asked(knowledge):
    """The questions put to someone who knows `answers`, and says that `topics` apply."""

    def interview(component, answers, topics=()):
        typed, unknown, chosen, keys = {"component": component}, [], None, []
        while question := next_question(select(knowledge, read_duty(knowledge, typed)), unknown, chosen):
            keys.append(question.input.name if question.input else "topics")
            if question.input is None:
                chosen = question.topics if topics == "all" else topics
            elif keys[-1] in answers:
                typed[keys[-1]] = answers[keys[-1]]
            else:
                unknown.append(keys[-1])
        return keys

    return interview


def test_a_motor_and_pump_takes_seven_questions_with_that_of_the_component(asked):
    assert asked("coupling", PUMP) == ["power", "speed", "machine", "driver_shaft", "driven_shaft", "topics"]


def test_another_way_in_is_offered_only_to_someone_who_does_not_know(asked):
    assert asked("coupling", {"torque": 100, "speed": 970, "service_factor": 1.5})[:5] == [
        "power",
        "torque",
        "speed",
        "machine",
        "service_factor",
    ]


def test_an_open_factor_is_asked_for(asked):
    assert asked("coupling", PUMP | {"machine": "blooming_mill"})[:4] == ["power", "speed", "machine", "service_factor"]


def test_what_only_matters_after_another_answer_waits_for_it(asked):
    assert "occasional_peaks" not in asked("coupling", PUMP, ["severe_running"])
    assert "occasional_peaks" in asked("coupling", PUMP | {"peak_torque": 900}, ["severe_running"])
    assert "driver_inertia" not in asked("coupling", PUMP, ["dynamics"])
    assert "driver_inertia" in asked("coupling", PUMP | {"driver_shock_torque": 145}, ["dynamics"])


def test_a_choice_that_cannot_change_the_answer_is_not_asked(knowledge):
    def first_question(speed):
        selection = select(knowledge, read_duty(knowledge, PUMP | {"series": "TL", "driver_shaft": 38, "speed": speed}))
        return next_question(selection, topics=["construction"])

    # TL6 may run at 3300 r/min in iron and 3800 in steel.
    assert first_question(1450) is None
    assert first_question(3500).input.name == "hub_material"


def test_a_brake_is_never_asked_about_elastomers(asked):
    keys = asked("brake", HOIST, "all")
    assert {"load_torque", "hoist_duty"} <= set(keys) and not {
        "elastomer",
        "hub_material",
        "starts_per_hour",
        "driver_shaft",
    } & set(keys)


def test_every_interview_ends_without_repeating_itself(asked, knowledge):
    for component in knowledge.components:
        keys = asked(component, {})
        assert len(keys) == len(set(keys)) <= 14, component


def test_piped_answers_are_saved_as_a_duty_that_select_reproduces(cli, tmp_path):
    answers = "\n15 hp\nwhy\n970\nback\n1450\n离心\n1\nΦ42\ndon't know\n\n"
    run = cli("consult", "--save", tmp_path / "duty.yaml", "--format", "json", stdin=answers)
    assert run.code == 0
    assert "→ Nominal torque →" in run.err
    assert run.json["duty"] == {
        "component": "coupling",
        "power": pytest.approx(11.19, rel=1e-3),
        "speed": 1450,
        "machine": "centrifugal_pump",
        "driver_shaft": 42,
    }
    assert cli("select", tmp_path / "duty.yaml", "--format", "json").out == run.out


def test_finishing_early_gives_undetermined_and_never_a_guess(cli):
    run = cli("consult", "--lang", "zh", stdin="联轴器\n11\n完成\n")
    assert run.code == 3 and "传递的功率是多少" in run.out and "请给出“转速”" in run.out


def test_a_refused_answer_is_asked_again_and_a_piped_run_then_says_so(cli):
    run = cli("consult", stdin="\n11 kWW\n11\n1450\ncentrifugal pump\n")
    assert "power 11 kW; speed 1450" in run.words
    assert run.code == 2 and "a piped answer was refused" in run.err

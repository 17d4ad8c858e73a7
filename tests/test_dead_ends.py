"""Whatever a result asks for can be given, and giving it ends the asking."""

import re

from shaftwise import InputError
from shaftwise.explain.wording import needs
from shaftwise.inference.audit import audit
from shaftwise.intake.duty import read_duty
from shaftwise.intake.keys import ENGINE_KEYS

MOST_ROUNDS = 12


def keys_in(text):
    return re.findall(r"`([a-z][a-z0-9_]*)(?::[^`]*)?`", text)


def texts_of(rule):
    yield rule.title
    if rule.referral:
        yield rule.referral
    for outcome in rule.outcome.walk() if rule.outcome else ():
        yield from filter(None, [outcome.text, outcome.assumption])


def test_every_key_that_a_rule_names_is_an_input_of_its_component_in_both_languages(knowledge):
    faults = []
    for component in knowledge.components.values():
        choices = {choice for declared in component.inputs.values() for choice in declared.choices}
        known = {*component.inputs, *ENGINE_KEYS, *choices, *knowledge.components}
        for rule in component.rules:
            for text in texts_of(rule):
                if set(keys_in(text.en)) - known or set(keys_in(text.en)) != set(keys_in(text.zh)):
                    faults.append(f"{component.name}, {rule.path}: {text.en}")
    assert faults == []


def usual_values(knowledge):
    """For each input, a value that some example states."""
    values = {}
    for example in knowledge.examples:
        if "refused" not in example.expect:
            for key, value in example.duty.items():
                values.setdefault((example.duty.get("component", "coupling"), key), value)
    return values


def incomplete_duties(knowledge):
    """Each example's audit as it is, for a part outside the catalogue, and with one input left out in turn."""
    for index, example in enumerate(each for each in knowledge.examples if "part" in each.duty):
        duty = {"component": "coupling"} | example.duty
        inputs = [key for key in duty if key not in ENGINE_KEYS]
        yield duty
        yield {key: value for key, value in duty.items() if key not in ("series", "edition")} | {"part": "ACME-1"}
        if inputs:
            yield {key: value for key, value in duty.items() if key != inputs[index % len(inputs)]}


def judged(knowledge, duty):
    try:
        return audit(knowledge, read_duty(knowledge, duty, auditing=True)).candidate
    except InputError:
        return None


def another_value_settles(knowledge, duty, check, asked, advice):
    """The figure that was given may have been the wrong one, such as a chart read at another point."""
    quoted = [float(number) for number in re.findall(r"\d+\.\d+", advice)]
    for key in asked:
        for value in [*quoted, 10, 100, 1000]:
            other = judged(knowledge, duty | {key: value})
            if other and check.id not in {each.id for each in other.having("undetermined")}:
                return True
    return False


def dead_end(knowledge, duty, values):
    """Follows the advice. A dead end is advice that names only inputs which have been given."""
    for _ in range(MOST_ROUNDS):
        if (candidate := judged(knowledge, duty)) is None:
            return None
        component, given = candidate.component, candidate.consultation.duty.effective()
        answers = {}
        for check in candidate.having("undetermined") if candidate.verdict == "undetermined" else ():
            advice = needs(candidate, check.causes).en
            asked = [key for key in keys_in(advice) if key in component.inputs]
            open_keys = [key for key in asked if key not in given or key in candidate.consultation.duty.in_doubt]
            asks_again = asked and not open_keys and re.search(r"\b(give|state)\b", advice)
            if asks_again and not another_value_settles(knowledge, duty, check, asked, advice):
                return f"{component.name}, {check.id}: {advice}"
            for key in open_keys[:1]:
                declared = component.inputs[key]
                answers[key] = values.get((component.name, key), next(iter(declared.choices), 1))
        if not answers:
            return None
        duty = duty | answers
    return None


def test_following_the_advice_never_leads_to_a_request_for_what_was_given(knowledge):
    values = usual_values(knowledge)
    found = {}
    for duty in incomplete_duties(knowledge):
        if fault := dead_end(knowledge, duty, values):
            found.setdefault(fault, duty)
    assert not found, "\n".join(f"{fault} in {duty}" for fault, duty in found.items())

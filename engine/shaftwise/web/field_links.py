"""Assumptions, gaps and requests, each with the input that would settle it, so that the page can link to its field."""

from __future__ import annotations

import re

from shaftwise.explain import disclosure, wording
from shaftwise.expressions.unknown import is_given
from shaftwise.inference.candidate import ORDER_NEEDS, Candidate
from shaftwise.knowledge.model import Input
from shaftwise.text import Lang, Text, say

Linked = dict[str, object]  # `text` and the `key` of its field, if it has one; or a `lead` and its `parts`


def _linked(text: Text | str, key: str | None, lang: Lang) -> Linked:
    return {"text": say(text, lang), "key": key}


def _can_be_given(candidate: Candidate, name: str) -> bool:
    declared = candidate.component.inputs.get(name)
    return declared is not None and (bool(candidate.consultation.duty.part) or not declared.audit_only)


def _words(text: str) -> set[str]:
    """Cut short, so that `reverses` meets `reversing`."""
    return {word.removesuffix("s")[:6] for word in re.findall("[a-z]{4,}", text.lower())}


def _share_named(declared: Input, said: set[str]) -> float:
    title = _words(declared.title.en)
    return len(title & said) / max(len(title), 1)


def _input_of_assumption(candidate: Candidate, name: str, text: Text) -> str | None:
    """The input that is assumed or named; else the one that the assuming rule looked for and its words are about."""
    inputs, step = candidate.component.inputs, candidate.scope.step(name)
    for key in (name, *re.findall(r"`(\w+)", text.en)):
        if _can_be_given(candidate, key):
            return key
    stated = candidate.consultation.duty.effective()
    about = step.rule.about if step.rule else ()
    ratings = [key for key, declared in inputs.items() if declared.states and declared.states in step.reads]
    direct = [*about, *step.reads, *ratings]
    within_reach = [*direct, *(step.rule.reads if step.rule else ()), *candidate.scope.trace(step.reads)]

    def share_named(key: str) -> float:
        return _share_named(inputs[key], _words(text.en))

    # A torque is no news beside a stated power, though a factor is beside a machine.
    settled = {*stated, *(key for key, each in inputs.items() if each.instead_of in stated and each.unit)}
    unstated = [key for key in within_reach if _can_be_given(candidate, key) and key not in settled]
    named = [key for key in unstated if share_named(key) > 0.5]
    looked_for = [key for key in unstated if key in direct and not is_given(candidate.scope[key])]
    return max(named or looked_for, key=share_named, default=None)


def assumed(candidates: list[Candidate], lang: Lang) -> list[Linked]:
    taken, absent = disclosure.assumptions_by_name(candidates)
    links = []
    for name, text in taken:
        keys = (_input_of_assumption(each, name, text) for each in candidates if name in each.assumptions)
        links.append(_linked(text, next(filter(None, keys), None), lang))
    if absent:
        parts = [_linked(title, name, lang) for name, title in absent]
        links.append({"lead": disclosure.NONE_OF.fill(titles="").say(lang), "parts": parts})
    return links


def unchecked(candidates: list[Candidate], lang: Lang) -> list[Linked]:
    keys: dict[Text, str | None] = {}
    for candidate in candidates:
        for check in candidate.having("not_checked"):
            about = check.rule.about if check.rule else ()
            wanted = [key for key in (*about, *check.reads) if _can_be_given(candidate, key)]
            name = wording.short_name(candidate.component, check)
            keys[name] = keys.get(name) or next((key for key in wanted if not is_given(candidate.scope[key])), None)
    return [_linked(name, key, lang) for name, key in keys.items()]


def order_needs_key(candidate: Candidate) -> str | None:
    """The input that the order code lacks: the first that its rule looked for in vain and its words are about."""
    if not candidate.order_needs:
        return None
    inputs, said = candidate.component.inputs, _words(say(candidate.order_needs, "en"))
    steps = candidate.scope.trace([ORDER_NEEDS])
    lacking = [name for name, step in steps.items() if name in inputs and not is_given(step.value)]
    return max(lacking, key=lambda name: _share_named(inputs[name], said), default=None)


def assumed_values(candidates: list[Candidate], lang: Lang) -> dict[str, str]:
    """What stands in for each blank field: a default, or what the motor's table gives."""
    return {
        name: wording.value_text(candidate.consultation, name, candidate.scope[name]).say(lang)
        for candidate in candidates[:1]
        for name in candidate.assumptions
        if name in candidate.component.inputs
    }

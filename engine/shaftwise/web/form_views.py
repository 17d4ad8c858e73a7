"""What the page's live form shows. It stands under `page` in an answer, and is not a public shape."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress

from shaftwise.errors import InputError
from shaftwise.explain.labels import Labels
from shaftwise.inference.audit import audit
from shaftwise.inference.selection import select
from shaftwise.intake.duty import component_of, is_blank, read_duty
from shaftwise.intake.keys import ENGINE_KEYS
from shaftwise.intake.title_block import FIELDS
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.text import Lang
from shaftwise.web import views
from shaftwise.web.views import View

_FORMS = "duty_form"
_MOST_ERRORS = 10
Typed = Mapping[str, object]


def _rows(knowledge: Knowledge, component: Component) -> list[View]:
    rows: list[View] = []
    for term in knowledge.vocabularies[_FORMS].terms.values():
        cells = {name.removeprefix(f"{_FORMS}."): cell for name, cell in term.cells.items()}
        if cells.get("component") == component.name:
            lists = {name: cells.get(name, "").split() for name in ("among", "keys", "audit")}
            rows.append({"choice": cells.get("choice"), **lists})
    columns = [each for each in component.inputs.values() if each.column]
    of_template: View = {
        "choice": None,
        "among": [],
        "keys": [each.name for each in columns if not each.audit_only],
        "audit": [each.name for each in columns if each.audit_only],
    }
    return rows or [of_template]


def _search_words(component: Component) -> dict[str, str]:
    """An input is found by any of its names, in either language."""
    return {
        name: " ".join([*declared.title, *declared.aliases, declared.symbol, name.replace("_", " ")])
        for name, declared in component.inputs.items()
    }


def layouts_view(knowledge: Knowledge, lang: Lang) -> View:
    """All that the page needs to build a form, beside the components' own inputs."""
    return {
        "components": {
            name: {"rows": _rows(knowledge, component), "search_words": _search_words(component)}
            for name, component in knowledge.components.items()
        },
        "wide": [name for name, vocabulary in knowledge.vocabularies.items() if not vocabulary.spelled_as_codes],
        "default": knowledge.default_component.name,
        "common": [{"key": key, "title": each.title.say(lang)} for key, each in ENGINE_KEYS.items()],
        "project": [{"key": key, "title": title.say(lang)} for key, title in FIELDS.items()],
    }


def selection_answer(knowledge: Knowledge, typed: Typed, lang: Lang) -> View:
    def judge(duty: Typed) -> View:
        return views.selection_view(select(knowledge, read_duty(knowledge, duty)), lang)

    return _answer(knowledge, typed, judge, lang, auditing=False)


def audit_answer(knowledge: Knowledge, typed: Typed, lang: Lang) -> View:
    """Until a part is named there is no answer, but the other fields are still checked."""

    def judge(duty: Typed) -> View | None:
        read = read_duty(knowledge, duty, auditing=True)
        return None if is_blank(read.part) else views.audit_view(audit(knowledge, read), lang)

    return _answer(knowledge, typed, judge, lang, auditing=True)


def _answer(
    knowledge: Knowledge, typed: Typed, judge: Callable[[Typed], View | None], lang: Lang, auditing: bool
) -> View:
    """A duty with a bad value has no answer. Judged without that value, it might pass."""
    component = knowledge.default_component
    with suppress(InputError):
        component = component_of(knowledge, typed)
    try:
        return {"component": component.name, "errors": [], "answer": judge(typed)}
    except InputError as error:
        labels = Labels.of(knowledge, component)
        errors = [
            {"key": each.key, "message": labels.error(each).say(lang), "reason": labels.reason(each).say(lang)}
            for each in _every_error(knowledge, {**typed, "component": component.name}, error, auditing)
        ]
        return {"component": component.name, "errors": errors, "answer": None}


def _every_error(knowledge: Knowledge, typed: Typed, first: InputError, auditing: bool) -> list[InputError]:
    """Reading stops at the first bad value, so it is tried again without each."""
    errors = [first]
    while errors[-1].key in typed and len(errors) < _MOST_ERRORS:
        typed = {key: value for key, value in typed.items() if key != errors[-1].key}
        try:
            read_duty(knowledge, typed, auditing)
        except InputError as error:
            errors.append(error)
    return errors

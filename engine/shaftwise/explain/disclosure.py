"""What stands beside every verdict: what was assumed, what was not checked, and which failure modes are covered."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence

from shaftwise.explain.wording import short_name, statement, title_of, value_text
from shaftwise.expressions.values import Value
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.coverage import coverage
from shaftwise.text import Text, join, same

NONE_OF = Text("none of: {titles}", "均不涉及：{titles}")
_MOST_KEPT = 2000
COVERAGE = {
    "covered": Text("Failure modes covered", "已校核的失效形式"),
    "partly": Text("Partly covered", "部分校核的失效形式"),
    "not_covered": Text("Not covered", "未校核的失效形式"),
}


def assumption(candidate: Candidate, name: str) -> Text:
    """Most read the same in every row of a list, and each is asked for several times, so the latest are kept."""
    why, value = candidate.assumptions[name], candidate.scope[name]
    worded: dict[Hashable, Text] = candidate.consultation.knowledge.derived.setdefault(assumption, {})
    key = candidate.component, name, value, why
    said = worded.get(key)
    if said is None:
        said = statement(candidate.consultation, name, value)
        if why is not None:
            said = Text("{said} ({why})", "{said}（{why}）").fill(said=said, why=why)
        if len(worded) >= _MOST_KEPT:
            worded.clear()
        worded[key] = said
    return said


def assumptions(candidates: Iterable[Candidate]) -> dict[Text, tuple[str, Value]]:
    """Each distinct assumption of these candidates, with the name and value that it is about."""
    return {
        assumption(candidate, name): (name, candidate.scope[name])
        for candidate in candidates
        for name in candidate.assumptions
    }


def assumption_summary(candidates: list[Candidate]) -> list[Text]:
    """The assumptions, with the conditions that are taken to be absent gathered in one phrase."""
    taken, absent = assumptions_by_name(candidates)
    gathered = [NONE_OF.fill(titles=join(title for _, title in absent))] if absent else []
    return _alike_together(candidates, taken) + gathered


def _alike_together(candidates: list[Candidate], taken: list[tuple[str, Text]]) -> list[Text]:
    """Inputs that are left at the same one of the same choices are said once, as the two ends of a coupling are."""
    alike: dict[object, list[tuple[str, Text]]] = {}
    for name, text in taken:
        declared = candidates[0].component.inputs.get(name)
        is_default = all(each.assumptions.get(name) is None for each in candidates)
        same_choice = declared and is_default and declared.choices and (*declared.choices, declared.default)
        alike.setdefault(same_choice or (name, text), []).append((name, text))
    return [
        join([*(title_of(candidates[0].component, name).lowered() for name, _ in others), last], Text(" and ", "和"))
        for *others, (_, last) in alike.values()
    ]


def assumptions_by_name(candidates: list[Candidate]) -> tuple[list[tuple[str, Text]], list[tuple[str, Text]]]:
    """What is assumed, in words; and the titles of the conditions that are taken to be absent."""
    assumed = assumptions(candidates)
    if not assumed:
        return [], []
    inputs = candidates[0].component.inputs
    absent = {
        text: (name, inputs[name].title.lowered())
        for text, (name, value) in assumed.items()
        if name in inputs and (value is False or (isinstance(value, str) and value == "none"))
    }
    from_other_inputs = candidates[0].consultation.assumed  # a motor's power matters more than a default
    said = sorted(_once_each(candidates).items(), key=lambda pair: pair[0][0] not in from_other_inputs)
    return [(name, text) for (name, _), text in said if text not in absent], list(absent.values())


def _once_each(candidates: list[Candidate]) -> dict[tuple[str, Text | None], Text]:
    """An assumption whose figure differs from size to size is said once, with all its figures."""
    sharing: dict[tuple[str, Text | None], list[Candidate]] = {}
    for candidate in candidates:
        for name, why in candidate.assumptions.items():
            sharing.setdefault((name, why), []).append(candidate)
    said = {}
    for (name, why), group in sharing.items():
        if len(group) == 1:
            said[name, why] = assumption(group[0], name)
            continue
        values = dict.fromkeys(value_text(each.consultation, name, each.scope[name]) for each in group)
        several = Text("{title} {values}, by size ({why})", "{title}依规格为 {values}（{why}）")
        title = title_of(group[0].component, name).lowered()
        said[name, why] = (
            assumption(group[0], name)
            if len(values) == 1
            else several.fill(title=title, values=join(values, same(" / ")), why=why)
        )
    return said


def unchecked(candidates: Iterable[Candidate]) -> list[Text]:
    return list(
        dict.fromkeys(short_name(each.component, check) for each in candidates for check in each.having("not_checked"))
    )


def failure_modes(candidates: Sequence[Candidate]) -> dict[Text, list[Text]]:
    """The failure modes under the headings of how far they were checked. Of several candidates, the least checked counts."""
    order = list(COVERAGE)
    statuses: dict[Text, str] = {}
    for candidate in candidates:
        for mode, status, _ in coverage(candidate):
            earlier = statuses.get(mode.title)
            statuses[mode.title] = max(status, earlier, key=order.index) if earlier else status
    grouped = {
        heading: [title for title in statuses if statuses[title] == status] for status, heading in COVERAGE.items()
    }
    return {heading: titles for heading, titles in grouped.items() if titles}

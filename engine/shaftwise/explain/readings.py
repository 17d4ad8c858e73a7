"""Says how names were read, which reading a selection was sized on, and what a lighter one would save."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.explain.wording import quantity, reason, title_of
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import Consultation
from shaftwise.inference.duty import TypedName
from shaftwise.inference.readings import bears_on, worst
from shaftwise.inference.savings import Doubt, Saving, doubts
from shaftwise.inference.selection import Selection
from shaftwise.text import SPACE, Text, clipped, join, same

_MOST_SAVINGS = 2


def of_selection(selection: Selection) -> dict[str, Text]:
    """By key. Nothing is said of readings that cannot change the answer."""
    consultation = selection.consultation
    said = dict(_single_readings(consultation))
    for candidate in selection.leading[:1]:
        said |= _ranges(candidate)
    for doubt in doubts(selection):
        sentences = [_several(consultation, doubt.key), *_sized_on(selection, doubt)]
        said[doubt.key] = join(sentences, SPACE)
    return said


def of_candidate(candidate: Candidate) -> dict[str, Text]:
    consultation = candidate.consultation
    said = dict(_single_readings(consultation)) | _ranges(candidate)
    for key in consultation.duty.in_doubt:
        if bears_on(key, candidate.readings):
            shown = Text("The figures shown are for: {title}.", "所示数值按“{title}”计算。")
            title = consultation.title_of(key, consultation.stated[key])
            sentences = [_several(consultation, key), shown.fill(title=title), *_worse_reading(candidate, key)]
            said[key] = join(sentences, SPACE)
    return said


def _worse_reading(candidate: Candidate, key: str) -> Iterator[Text]:
    """An audit that hangs on a doubt shows its best reading, so it must also say what the worst would do."""
    heaviest = worst(candidate.readings)
    if heaviest.verdict == "fail" != candidate.verdict:
        title = heaviest.consultation.title_of(key, heaviest.consultation.stated[key])
        yield Text("For {title}, {reason}.", "若为“{title}”，则{reason}。").fill(title=title, reason=reason(heaviest))


def _ranges(candidate: Candidate) -> dict[str, Text]:
    """The numbers that were judged at two ends: a stated range, or the loaded and synchronous speeds of a motor."""
    consultation, said = candidate.consultation, {}
    text = Text(
        "It is judged at a {title} of both {ends}; the figures shown are for {shown}.",
        "{title}按 {ends} 分别校核；所示数值按 {shown} 计算。",
    )
    for key, value in consultation.stated.items():
        if isinstance(value, float) and len(ends := sorted(consultation.values_of(key))) > 1:
            declared = consultation.component.inputs[key]
            said[key] = text.fill(
                title=declared.title.lowered(),
                ends=join((quantity(end, declared.unit) for end in ends), Text(" and ", " 和 ")),
                shown=quantity(value, declared.unit),
            )
    return said


def _single_readings(consultation: Consultation) -> Iterator[tuple[str, Text]]:
    duty = consultation.duty
    for key, name in duty.names.items():
        if key in duty.values and key not in duty.in_doubt:
            text = Text("'{typed}' is read as: {title}{how}.", "“{typed}”按“{title}”计{how}。")
            title = consultation.title_of(key, str(duty.values[key]))
            yield key, text.fill(typed=clipped(name.typed), title=title, how=_how(consultation, key, name))


def _several(consultation: Consultation, key: str) -> Text:
    name = consultation.duty.names.get(key)
    subject = (
        Text("'{typed}'", "“{typed}”").fill(typed=clipped(name.typed))
        if name
        else title_of(consultation.component, key)
    )
    options = consultation.values_of(key)
    return Text("{subject} may be: {titles}{how}.", "{subject}可能是：{titles}{how}。").fill(
        subject=subject, titles=consultation.titles_of(key, options), how=_how(consultation, key, name) if name else ""
    )


def _how(consultation: Consultation, key: str, name: TypedName) -> Text:
    notes = []
    if name.understood and key in consultation.knowledge.names:
        notes.append(
            Text("by {words}, model-labelled", "依据“{words}”，模型标注").fill(words=" + ".join(name.understood))
        )
    if name.passed_over:
        notes.append(Text("not used: {words}", "未采用：{words}").fill(words=join(map(clipped, name.passed_over))))
    return Text(" ({notes})", "（{notes}）").fill(notes=join(notes, Text("; ", "；"))) if notes else same("")


def _sized_on(selection: Selection, doubt: Doubt) -> Iterator[Text]:
    consultation = selection.consultation
    if selection.picks and doubt.taken:
        heaviest = consultation.titles_of(doubt.key, doubt.taken)
        yield Text("It is sized for the worst: {title}.", "已按最不利的“{title}”选型。").fill(title=heaviest)
        if not doubt.savings:
            yield Text("A lighter reading would give the same sizes.", "按较轻的工况，所选规格不变。")
    for saving in sorted(doubt.savings, key=lambda saving: -len(saving.options))[:_MOST_SAVINGS]:
        yield _saving(consultation, doubt.key, saving)


def _saving(consultation: Consultation, key: str, saving: Saving) -> Text:
    if saving.instead_of is None:
        text = Text("If it is {titles}, {lighter} would pass.", "若为{titles}，{lighter} 即可合格。")
    else:
        text = Text(
            "If it is {titles}, {lighter} would do in place of {heavier}.",
            "若为{titles}，可用 {lighter} 代替 {heavier}。",
        )
    return text.fill(
        titles=consultation.titles_of(key, saving.options),
        lighter=_with_mass(saving.lighter),
        heavier=saving.instead_of and _with_mass(saving.instead_of),
    )


def _with_mass(candidate: Candidate) -> Text:
    field = candidate.component.lightest_by
    mass = candidate.size.cells.get(field)
    if not isinstance(mass, float):
        return same(candidate.size.name)
    return Text("{size} ({mass})", "{size}（{mass}）").fill(
        size=candidate.size.name, mass=quantity(mass, candidate.component.names[field].unit)
    )

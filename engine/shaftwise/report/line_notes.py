"""What is said beside a judged line, on its sheet and in the page: warnings, assumptions, and what each part was told."""

from __future__ import annotations

from shaftwise.explain import derivations, wording
from shaftwise.inference.audit import Audit
from shaftwise.inference.line.figures import Address, Figure, address_of
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import JudgedLine
from shaftwise.report import line_wording as words
from shaftwise.report.line_places import Place, titled, unmet_text
from shaftwise.text import Text, join


def carried(judged: JudgedLine, part: JudgedPart) -> list[tuple[Text, Text, Text, Text | str]]:
    """What the line told a part: the part's input, its value, what that rests on, and the source."""
    if part.result is None:
        return []
    result = part.result
    consultation = result.candidate.consultation if isinstance(result, Audit) else result.consultation
    rows: list[tuple[Text, Text, Text, Text | str]] = []
    for key, fed in part.supply.fed.items():
        found = judged.figures.get(address_of(judged.stations[part.element.place], fed.name))
        rows.append(
            (
                consultation.component.inputs[key].title,
                wording.value_text(consultation, key, fed.value),
                _grounds(judged, found),
                titled(judged, derivations.source_of(found.rule)) if found and found.rule else "",
            )
        )
    return rows


def _grounds(judged: JudgedLine, found: Figure | None) -> Text:
    """The line's stated keys, and the elements, whose figures went into this one."""
    reached = {found.address} if found else set()
    for address, each in reversed(judged.figures.items()):  # each stands after what it reads
        if address in reached and not (address.place is None and address.name in judged.run.readings[0].stated):
            reached.update(each.reads)
    keys = [name for name in judged.run.readings[0].stated if Address(None, name) in reached]
    places = {
        address.place
        for address in reached
        if address.place and "." in address.name and isinstance(judged.figures[address].value, float)
    }
    elements = [words.name_of(judged, judged.stations[place].element) for place in sorted(places)]
    return join([*(judged.rules.whole.inputs[key].title for key in keys), *elements])


def own_warnings(judged: JudgedLine, places: list[Place]) -> list[Text]:
    """The line's own: its checks that do not pass, its warnings, and the keys that nothing takes."""
    said = [words.at(judged, place.element, unmet_text(judged, check)) for place in places for check in place.unmet]
    said += [words.at(judged, element, remark.text) for element, remark in judged.warnings]
    if judged.unused_keys:
        unused = Text("No part of this line takes {keys}.", "此传动链中没有部件采用 {keys}。")
        said.append(unused.fill(keys=join(f"`{key}`" for key in judged.unused_keys)))
    return [titled(judged, text) for text in said]


def own_assumptions(judged: JudgedLine) -> list[Text]:
    return [titled(judged, text) for text in words.assumptions(judged).values()]


def part_warnings(judged: JudgedLine, part: JudgedPart) -> list[Text]:
    findings = part.result.findings if isinstance(part.result, Audit) else []
    texts = [*(each.text for each in findings), *(each.text for each in words.warnings(part))]
    said_of_the_line = [remark.text for _, remark in judged.warnings]
    return [titled(judged, text, part.element) for text in texts if text not in said_of_the_line]

"""One calculation sheet for a drive line: the line as a whole, then each part as its own sheet gives it."""

from __future__ import annotations

import base64

from markupsafe import Markup

from shaftwise.explain import wording
from shaftwise.inference.audit import Audit
from shaftwise.inference.line.figures import Address, Figure, address_of
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import JudgedLine
from shaftwise.inference.selection import Selection
from shaftwise.intake.title_block import FIELDS
from shaftwise.knowledge.starters import Starter
from shaftwise.report import line_bill, sheet
from shaftwise.report import line_wording as words
from shaftwise.report.line_places import Place, places_of, titled, unmet_text
from shaftwise.report.line_shafts import headline, shaft_table
from shaftwise.report.schematic import schematic
from shaftwise.text import Lang, Text, join

_COLUMNS = 4  # as many as fit A4 unscaled
_PREMISE = Text("What the starter took for granted: {note}", "典型方案的前提：{note}")


def line_sheet(judged: JudgedLine, lang: Lang, form: str, starter: Starter | None = None) -> str:
    places, drawing = places_of(judged), schematic(judged, lang, _COLUMNS)
    parts = {place.element.place: _part_view(judged, place.part, lang, form) for place in places if place.part}
    line: sheet.View = {
        "verdict": judged.verdict,
        "project": [(FIELDS[key], text) for key, text in judged.line.project.items()],
        "inputs": _inputs(judged),
        "schematic": Markup(drawing if form == "html" else base64.b64encode(drawing.encode()).decode()),
        "shafts": shaft_table(judged),
        "headline": headline(judged),
        "bill": [
            (article, len(listed), line_bill.tags_of(listed), [row for row in _rows(listed) if parts.get(row)])
            for article, listed in line_bill.articles(judged).items()
        ],
        "checks": [
            {
                "title": words.at(judged, element, check.title),
                "numbers": wording.comparison_text(check),
                "needs": titled(judged, words.needs(judged, check)) if check.causes else None,
                "verdict": check.verdict,
                "source": wording.source_of(check.rule),
            }
            for element, check in judged.checks
        ],
        "carried": [(words.name_of(judged, part.element), carried(judged, part)) for part in judged.parts],
        "warnings": [*own_warnings(judged, places), *_warnings_of_parts(judged)],
        "assumptions": [*([_PREMISE.fill(note=starter.note)] if starter else []), *own_assumptions(judged)],
    }
    title = Text("Drive line calculation sheet", "传动链计算书")
    template = sheet.environment(form, lang).get_template("sheet.html" if form == "html" else "sheet.md")
    shown = [view for view in parts.values() if view]
    return template.render(title=title, parts=shown, summary=None, line=line, knowledge=judged.knowledge) + "\n"


def _rows(places: list[Place]) -> list[int]:
    return [place.element.place for place in places]


def _inputs(judged: JudgedLine) -> list[tuple[Text, Text]]:
    """The line's own keys as they were stated. Those for its parts are on the parts' sheets."""
    reading, whole = judged.run.readings[0], judged.rules.whole
    return [
        (whole.inputs[name].title, wording.value_text(reading, name, value))
        for name, value in judged.line.duty.values.items()
        if name not in {each.key for each in judged.proposed}
    ]


def _part_view(judged: JudgedLine, part: JudgedPart, lang: Lang, form: str) -> sheet.View:
    candidate = words.shown_candidate(part)
    if isinstance(part.result, Audit) and candidate:
        view = sheet.audit_view(part.result, candidate, [], lang, form)
        view["alternatives"] = view["alternatives"] if words.alternatives(part) else []
    elif isinstance(part.result, Selection) and not part.doubt:
        view = sheet.selection_view(part.result, lang, form, candidate)
    else:
        view = {}
    return view and view | {"row": part.element.place, "tag": words.name_of(judged, part.element), "excluded": {}}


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
                titled(judged, wording.source_of(found.rule)) if found and found.rule else "",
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


def _warnings_of_parts(judged: JudgedLine) -> list[Text]:
    return [words.at(judged, part.element, text) for part in judged.parts for text in part_warnings(judged, part)]

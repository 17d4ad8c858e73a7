"""One figure of a machine changed, or a new machine that is like another."""

from __future__ import annotations

import re
from dataclasses import replace

from shaftwise.errors import refusal
from shaftwise.expressions.values import Value
from shaftwise.knowledge.loading.amending import schema
from shaftwise.knowledge.loading.amending.figures import Fields, change_in_words, in_words, replace_cell
from shaftwise.knowledge.loading.amending.lines import AnyLine, Line, conflict, of_kind
from shaftwise.knowledge.loading.amending.naming import Index, listed, term_index
from shaftwise.knowledge.model import Declared, Knowledge, Term, Vocabulary
from shaftwise.spelling import plain
from shaftwise.text import Text, clipped, figure, join, printable

MACHINE, GROUP, GROUPS = "machine", "machine.group", "machine_group"
LOAD_CLASSES = "classes_of_load"  # the group of the terms that name no machine
A_MACHINE = Text("a known machine", "已知的工作机")
A_MACHINE_FIGURE = Text("a figure of a machine", "工作机的数据项")
_TO_ADD_ONE = Text("For a new machine, say which known one it is like.", "若要新增工作机，请填写其参照的已有工作机。")
_MOST_TIMES = 4  # above the largest figure in its column, beyond which a decimal point has slipped


def group_index(knowledge: Knowledge) -> Index:
    """The groups that machines have, with the titles of those that have any."""
    titled = knowledge.vocabularies[GROUPS].terms
    groups = {str(term.cells[GROUP]) for term in knowledge.vocabularies[MACHINE].terms.values() if GROUP in term.cells}
    names = {key: (*titled[key].title, *titled[key].aliases) if key in titled else () for key in sorted(groups)}
    return Index(Text("a group of machines", "工作机大类"), names)


def machines_of(group: str, knowledge: Knowledge) -> list[str]:
    """With those of other groups that count too, as a dredge pump is a pump."""
    listed_too = knowledge.vocabularies[GROUPS].terms.get(group)
    also = str(listed_too.cells.get(f"{GROUPS}.also", "")).split() if listed_too else []
    terms = knowledge.vocabularies[MACHINE].terms
    return [key for key, term in terms.items() if term.cells.get(GROUP) == group or key in also or term.like in also]


def amend_machines(lines: list[AnyLine], knowledge: Knowledge) -> None:
    """Changes come first, so that a new machine is like the other one as amended."""
    vocabulary = knowledge.vocabularies[MACHINE]
    for changed in of_kind(lines, schema.ChangedMachineSpec):
        _change(changed, vocabulary, knowledge)
    for new in of_kind(lines, schema.NewMachineSpec):
        _add(new, vocabulary, knowledge)


def _change(line: Line[schema.ChangedMachineSpec], vocabulary: Vocabulary, knowledge: Knowledge) -> None:
    figures = _figures(line, vocabulary, knowledge)
    index = term_index(vocabulary, A_MACHINE)
    with line.reading("change_machine", advice=_TO_ADD_ONE):
        term = vocabulary.terms[index.one(line.spec.change_machine)]
    if line.is_faulty:
        return
    with line.reading("change_machine"):
        if not line.spec.figures and not line.spec.aliases:
            raise refusal("the line changes nothing; give a figure", "此行没有任何改动；请给出数值")
        for heading, (field, value) in figures.items():
            words = change_in_words(term.title, field, value, term.cells.get(field.name))
            amendment = line.amendment("machine", words, "figures", heading)
            amendment.machines = (term.name,)
            with line.reading("figures", heading):
                if replace_cell(term, field, amendment, value):
                    knowledge.amendments.append(amendment)
        if aliases := _aliases(line, term, index, vocabulary):
            text = Text("{names} means {machine}", "{names}即{machine}")
            amendment = line.amendment("machine", text.fill(names=join(aliases), machine=term.title), "aliases")
            amendment.machines, amendment.may_weaken = (term.name,), True
            term.aliases += aliases
            knowledge.amendments.append(amendment)


def _add(line: Line[schema.NewMachineSpec], vocabulary: Vocabulary, knowledge: Knowledge) -> None:
    spec, index = line.spec, term_index(vocabulary, A_MACHINE)
    figures = _figures(line, vocabulary, knowledge)
    with line.reading("like"):
        like = vocabulary.terms[index.one(spec.like)]
    if line.is_faulty:
        return
    title = Text(printable(spec.new_machine), printable(spec.zh or spec.new_machine))
    amendment = line.amendment("new_machine", _new_in_words(title, like, list(figures.values())), "new_machine")
    term = replace(like, cells=dict(like.cells), errata=dict(like.errata), amended=dict(like.amended))
    term.name, term.title, term.aliases = _key_for(title), title, ()
    term.origin, term.like, term.yields_to_packs = amendment.origin, like.like or like.name, False
    with line.reading("new_machine"):
        if namesake := next(filter(None, map(index.get, (term.name, *title))), None):
            _take_the_place_of(vocabulary.terms[namesake], term, line)
        amendment.machines, amendment.may_weaken = (term.name,), True
        for field, value in figures.values():
            words = change_in_words(title, field, value, like.cells.get(field.name))
            term.amended.pop(field.name, None)
            replace_cell(term, field, replace(amendment, words=words), value)
        term.aliases += _aliases(line, term, index, vocabulary)
        vocabulary.terms[term.name] = term
        knowledge.amendments.append(amendment)


def _take_the_place_of(namesake: Term, term: Term, line: Line[schema.NewMachineSpec]) -> None:
    """A later release may bundle a machine of the same name, and the pack must still mean what it did."""
    if namesake.origin.pack:
        raise conflict(namesake.origin, Text("it adds {title}", "新增{title}").fill(title=namesake.title))
    term.name, term.aliases = namesake.name, (*namesake.title, *namesake.aliases)
    text = Text(
        "{title} is a known machine, and this line takes its place. To change one of its figures, name no other machine.",
        "{title}是已有的工作机，此行将取而代之。若只想修改其某项数值，请不要填写参照的工作机。",
    )
    line.advise("new_machine", text.fill(title=namesake.title))


def _key_for(title: Text) -> str:
    return re.sub(r"\W+", "_", plain(title.en).casefold()).strip("_") or title.en


def _new_in_words(title: Text, like: Term, figures: list[tuple[Declared, Value]]) -> Text:
    words = Text("A new machine, {title}, is treated as {like}", "新增工作机“{title}”，按{like}对待")
    words = words.fill(title=title, like=like.title)
    changes = [
        Text("{field} {value} in place of {former}", "“{field}”取 {value}（后者为 {former}）").fill(
            field=field.title.lowered(),
            value=in_words(value, field),
            former=in_words(like.cells.get(field.name), field),
        )
        for field, value in figures
    ]
    return (
        Text("{words}, with {changes}", "{words}，但{changes}").fill(words=words, changes=join(changes))
        if changes
        else words
    )


def _figures(
    line: Line[schema.MachineSpec], vocabulary: Vocabulary, knowledge: Knowledge
) -> dict[str, tuple[Declared, Value]]:
    fields = Fields(line.reader, vocabulary.fields, A_MACHINE_FIGURE)
    figures: dict[str, tuple[Declared, Value]] = {}
    for heading, typed in line.spec.figures.items():
        with line.reading("figures", heading):
            field, _ = fields.named(heading)
            value = group_index(knowledge).one(str(typed)) if field.name == GROUP else fields.read(heading, typed)
            _require_ordinary(value, field, vocabulary, typed)
            figures[heading] = field, value
    return figures


def _require_ordinary(value: Value, field: Declared, vocabulary: Vocabulary, typed: object) -> None:
    """A class must be one that the table has. A factor may be new, but not below the least that there is."""
    column = {cell for term in vocabulary.terms.values() if isinstance(cell := term.cells.get(field.name), float)}
    if not column or not isinstance(value, float):
        return
    is_a_class = all(cell.is_integer() for cell in column)
    low, high = min(column), max(column) * (1 if is_a_class else _MOST_TIMES)
    if not low <= value <= high or (is_a_class and not value.is_integer()):
        raise refusal(
            "'{typed}' cannot be meant: it should be {a_number} from {low} to {high}",
            "“{typed}”不合理：应为 {low} 至 {high} 的{a_number}",
            typed=clipped(typed),
            a_number=Text("a whole number", "整数") if is_a_class else Text("a number", "数"),
            low=figure(low),
            high=figure(high),
        )


def _aliases(line: Line[schema.MachineSpec], term: Term, index: Index, vocabulary: Vocabulary) -> tuple[str, ...]:
    with line.reading("aliases"):
        aliases = tuple(
            map(printable, (name for part in listed(line.spec.aliases) for name in part.split("、") if name))
        )
        for alias in aliases:
            key = index.get(alias)
            if key and key != term.name:
                title = vocabulary.terms[key].title
                raise refusal("'{name}' already means {title}", "“{name}”已是{title}的名称", name=alias, title=title)
        return aliases
    return ()

"""Reads a what-if: the same drive line with some keys changed."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from shaftwise.errors import InputError, refusal
from shaftwise.inference.line.model import Line
from shaftwise.inference.line.result import JudgedLine
from shaftwise.intake.duty import read_duty_of
from shaftwise.intake.keys import find_key
from shaftwise.intake.line import read_line
from shaftwise.intake.line_changes import with_changes
from shaftwise.knowledge.model import Term
from shaftwise.text import Text, clipped, join

_ALIKE = (
    0.05  # two terms' figures count as the same within this share, as the speeds of two motors with the same poles do
)


class Supposed(NamedTuple):
    line: Line
    changes: dict[str, object]  # those that were asked for, and those that follow from them
    notes: list[Text]  # why the latter were made


def read_change(written: str) -> tuple[str, str | None]:
    """`power=75kW` or `G1.ratio=40`. With no value, the key is taken away."""
    key, equals, value = written.partition("=")
    if not equals or not key.strip():
        raise refusal(
            "--what-if: write KEY=VALUE, such as power=75kW or G1.ratio=40, not '{typed}'",
            "--what-if：应写作 键=值，如 power=75kW 或 G1.ratio=40，而不是“{typed}”",
            typed=clipped(written),
        )
    name = key.strip().rpartition(".")
    return name[0] + name[1] + name[2].replace("-", "_"), value.strip() or None


def suppose(judged: JudgedLine, asked: Mapping[str, object]) -> Supposed:
    """A term, such as a motor's type, goes together with the figures that it gives. A change to one carries the other along."""
    changes, notes = dict(asked), []
    for key, declared in judged.rules.whole.inputs.items():
        if declared.vocabulary and (note := _keep_together(judged, key, changes)):
            notes.append(note)
    return Supposed(
        read_line(judged.knowledge, with_changes(judged.knowledge, judged.line.typed, changes)), changes, notes
    )


def _keep_together(judged: JudgedLine, key: str, changes: dict[str, object]) -> Text | None:
    whole = judged.rules.whole
    vocabulary = judged.knowledge.vocabularies[whole.inputs[key].vocabulary]
    figures = [name for name in whole.inputs if f"{key}.{name}" in vocabulary.fields]
    _read_as_a_figure(judged, key, figures, changes)
    written = {found.name: each for each in changes if (found := find_key(judged.knowledge, whole, each))}
    values = {name: _value(judged, {each: changes[each]}).get(name) for name, each in written.items()}
    if key in written:
        term = vocabulary.terms.get(str(values[key]))
        given = [name for name in figures if term and isinstance(term.cells.get(f"{key}.{name}"), float)]
        dropped = [name for name in given if name in judged.line.duty.values and name not in written]
        changes |= dict.fromkeys(dropped)
        note = Text("The stated {keys} give way to those of {term}.", "原先给出的 {keys} 改用 {term} 的数值。")
        return note.fill(keys=join(f"`{name}`" for name in dropped), term=values[key]) if dropped else None

    reading = judged.run.readings[0]
    old = vocabulary.terms.get(str(reading.stated.get(key)))
    gave = {name: each.value for name, each in reading.assumed.items() if f"{key}.{name}" in each.reads}
    wanted = {name: value for name in gave if isinstance(value := values.get(name), float)}
    if old is None or not wanted:
        return None
    kept = {name: value for name, value in gave.items() if name not in written}
    if like := _most_like(old, list(vocabulary.terms.values()), key, wanted, kept):
        changes[key] = like.name
        note = Text("{new} is taken in place of {old}, as its like in the table.", "按表中同类的 {new} 代替 {old} 计。")
        return note.fill(new=like.name, old=old.name) if like is not old else None
    changes |= {key: None, **kept}
    note = Text(
        "The table has no like of {old} with that figure. What else its row gave is no longer known or checked.",
        "表中没有与 {old} 同类且符合该数值者。原由其表列数据得出的其他数值不再已知，也不再校核。",
    )
    return note.fill(old=old.name)


def _value(judged: JudgedLine, typed: Mapping[str, object]) -> Mapping[str, object]:
    return read_duty_of(judged.knowledge, judged.rules.whole, typed, auditing=True).values


def _read_as_a_figure(judged: JudgedLine, key: str, figures: list[str], changes: dict[str, object]) -> None:
    """`motor=75kW` names no motor, but its unit says which of a motor's figures is meant."""
    whole = judged.rules.whole
    for written in [
        each for each in changes if (found := find_key(judged.knowledge, whole, each)) and found.name == key
    ]:
        value = changes[written]
        if value is None or key in _value(judged, {key: value}):
            continue
        readable = []
        for name in figures:
            with suppress(InputError):
                readable += [name] if name in _value(judged, {name: value}) else []
        if len(readable) == 1:
            changes[readable[0]] = changes.pop(written)


def _most_like(
    old: Term, terms: list[Term], key: str, wanted: Mapping[str, float], kept: Mapping[str, float]
) -> Term | None:
    """Of the terms with the wanted figures and nearly the kept ones, one from the same table, with the most cells in common."""

    def is_within(term: Term, figures: Mapping[str, float], share: float) -> bool:
        cells = ((term.cells.get(f"{key}.{name}"), value) for name, value in figures.items())
        return all(isinstance(cell, float) and abs(cell - value) <= share * value for cell, value in cells)

    def in_common(term: Term) -> int:
        return sum(isinstance(cell, float) and cell == old.cells.get(name) for name, cell in term.cells.items())

    same_table = (term for term in terms if term.origin.file == old.origin.file)
    fitting = [term for term in same_table if is_within(term, wanted, 0) and is_within(term, kept, _ALIKE)]
    return max(fitting, key=in_common, default=None)

"""Reads a what-if: the same drive line with some keys changed."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from math import nan
from typing import NamedTuple

from shaftwise.errors import InputError, refusal
from shaftwise.inference.line.model import Line
from shaftwise.inference.line.result import JudgedLine
from shaftwise.intake.duty import read_duty_of
from shaftwise.intake.keys import find_key
from shaftwise.intake.line import read_line
from shaftwise.intake.line_changes import with_changes
from shaftwise.intake.values import unknown_name
from shaftwise.knowledge.model import Term, Vocabulary
from shaftwise.text import Text, clipped, join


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
        if values[key] is None and changes[written[key]] is not None:
            raise unknown_name(judged.knowledge, whole, key, str(changes[written[key]]))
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
    if like := _most_like(old, vocabulary, key, wanted, kept):
        changes[key] = like.name
        note = Text(
            "{new} is taken in place of {old}: in the same table, it is the least that reaches the new figure.",
            "按 {new} 代替 {old} 计：它是同一表中达到该数值的最小者。",
        )
        return note.fill(new=like.name, old=old.name) if like is not old else None
    changes |= {key: None, **kept}
    note = Text(
        "Nothing in the table of {old} reaches the new figure, so what else that table gave is no longer checked. "
        "A part may come out too small.",
        "{old} 所在的表中没有达到该数值者，原由该表得出的其他数值不再校核，所选部件可能偏小。",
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
    old: Term, vocabulary: Vocabulary, key: str, wanted: Mapping[str, float], kept: Mapping[str, float]
) -> Term | None:
    """In the same table and with nearly the kept figures, the least that reaches the wanted ones."""

    def cell(term: Term, name: str) -> float:
        value = term.cells.get(f"{key}.{name}")
        return value if isinstance(value, float) else nan

    def keeps(term: Term, name: str) -> bool:
        tolerance = vocabulary.fields[f"{key}.{name}"].tolerance
        return abs(cell(term, name) - kept[name]) <= tolerance * kept[name]

    def fits(term: Term) -> bool:
        reaches = all(cell(term, name) >= value for name, value in wanted.items())
        return reaches and all(keeps(term, name) for name in kept)

    def rank(term: Term) -> tuple[list[float], int]:
        differences = sum(
            isinstance(value, float) and value != old.cells.get(name) for name, value in term.cells.items()
        )
        return [cell(term, name) for name in wanted], differences

    same_table = (term for term in vocabulary.terms.values() if term.origin.file == old.origin.file)
    return min(filter(fits, same_table), key=rank, default=None)

"""The inputs that the user stated, each with the symbol that the calculation gives it."""

from __future__ import annotations

import re
from collections.abc import Iterable

from shaftwise.explain import wording
from shaftwise.inference.chain import Consultation
from shaftwise.inference.makes import as_stated
from shaftwise.report.sheet.content.calculation import Calculation, symbol_math, title_of
from shaftwise.report.sheet.content.voice import Voice
from shaftwise.report.sheet.model import Block, Line, Pairs, Run
from shaftwise.text import Text, clipped, figure, join

INPUTS = Text("Inputs", "已知条件")
_NUMBER = re.compile(r"\d+(?:\.\d+)?")


def stated_inputs(voice: Voice, consultation: Consultation, calculation: Calculation | None = None) -> list[Block]:
    duty = as_stated(consultation.duty)
    pairs: list[tuple[Line, Line]] = []
    for name, value in duty.values.items():
        label = voice.line(wording.title_of(duty.component, name))
        used = calculation.derivation.stated(name) if calculation else None
        if calculation and used and (symbol := calculation.symbols.get(used)):
            label = (Run(voice.say(title_of(used.quantity)) + " "), symbol_math(symbol))
        said = voice.line(wording.value_text(consultation, name, value), "bold")
        typed = duty.typed.get(name)
        if isinstance(value, float) and isinstance(typed, str) and _was_converted(typed, value):
            said += (Run(f" ({clipped(typed, 30)})", "quiet"),)
        pairs.append((label, said))
    for name, unknown in duty.unknown_names.items():
        said = (voice.run(clipped(unknown), "bold"), voice.run(Text(" (not known)", "（无法识别）"), "quiet"))
        pairs.append((voice.line(wording.title_of(duty.component, name)), said))
    if duty.series:
        pairs.append((voice.line(Text("Series", "系列")), voice.line(join(duty.series), "bold")))
    return pairs_block(pairs)


def pairs_block(pairs: Iterable[tuple[Line, Line]]) -> list[Block]:
    listed = tuple(pairs)
    return [Pairs(listed, across=3)] if listed else []


def _was_converted(typed: str, value: float) -> bool:
    """As `20 hp` was. A checker compares it with the data sheet as it was typed."""
    return all(figure(float(number), 6) != figure(abs(value), 6) for number in _NUMBER.findall(typed[:100]))

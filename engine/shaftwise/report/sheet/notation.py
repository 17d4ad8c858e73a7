"""How a formula looks on the page: the few kinds of mark that MathML, Typst and Word all have."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Literal

from shaftwise.explain.formula import plain, terms
from shaftwise.inference.scope import shown
from shaftwise.text import Lang, say

_SYMBOL = re.compile(r"([ΔΣ](?=[^\W\d_]))?([^\W\d_²³])_?((?:[^\W_²³]|,(?=\w))*)([′']*)|([\d.]+|.)")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−")
_POWER_OF_TEN = re.compile(r"(.*?)10([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)")


@dataclass(frozen=True)
class Token:
    """A `letter` is italic. A `sign` has space on both sides, and a `gap` is the space between two factors."""

    kind: Literal["letter", "upright", "sign", "gap"]
    text: str


@dataclass(frozen=True)
class Group:
    marks: tuple[Mark, ...]


@dataclass(frozen=True)
class Fraction:
    above: Mark
    below: Mark


@dataclass(frozen=True)
class Script:
    base: Mark
    place: Literal["sub", "sup"]
    script: Mark


@dataclass(frozen=True)
class Root:
    body: Mark


@dataclass(frozen=True)
class Fenced:
    body: Mark
    fences: str = "()"


Mark = Token | Group | Fraction | Script | Root | Fenced
GAP = Token("gap", "\u2009")


def upright(text: str) -> Token:
    return Token("upright", text)


def sign(text: str) -> Token:
    return Token("sign", text)


def group(*marks: Mark) -> Mark:
    return marks[0] if len(marks) == 1 else Group(marks)


def symbol(written: str) -> Mark:
    """`Tc` or `T_c` is T with the subscript c. A Δ or Σ before the letter, primes and brackets stay as they are."""
    marks: list[Mark] = []
    for prefix, letter, subscript, primes, other in _SYMBOL.findall(written):
        if other:
            marks.append(upright(other))
            continue
        base: Mark = Token("letter", letter)
        marks += [upright(prefix)] if prefix else []
        marks.append(Script(base, "sub", upright(subscript)) if subscript else base)
        marks += [upright("′" * len(primes))] if primes else []
    return group(*marks)


def number(text: str) -> Mark:
    if found := _POWER_OF_TEN.fullmatch(text):
        power = Script(upright("10"), "sup", upright(found[2].translate(_RAISED)))
        return group(upright(found[1]), power) if found[1] else power
    return upright(text)


def unit_label(unit: str) -> str:
    label = plain.raised_unit(unit)
    return f"{label[2:]}⁻¹" if re.fullmatch(r"1/\w+", label) else label


def amount(text: str, unit: str) -> Mark:
    if not unit:
        return number(text)
    return group(number(text), *([] if unit == "°" else [GAP]), upright(unit_label(unit)))


@dataclass(frozen=True)
class Typesetter:
    """Sets a formula in symbols, or with its numbers put in. The numbers stand bare, as each unit is given elsewhere."""

    lang: Lang
    numbers: bool
    is_nested: bool = False  # where a stacked fraction would be too small to read

    def pieces(self, term: terms.Term) -> list[Mark]:
        """A sum may be broken over lines before each of its signs."""
        if not isinstance(term, terms.Sum):
            return [self.mark(term)]
        signed = [("+", self._part(part, terms.Span)) for part in term.added]
        signed += [("−", self._part(part, terms.Sum, terms.Span)) for part in term.taken]
        first_sign, first = signed[0]
        lead = first if first_sign == "+" else group(upright("−"), first)
        return [lead, *(group(sign(text), mark) for text, mark in signed[1:])]

    def mark(self, term: terms.Term) -> Mark:
        match term:
            case terms.Number(value):
                return upright("π") if term == terms.PI else amount(plain.number_text(value), term.unit)
            case terms.Quantity():
                return self._quantity(term)
            case terms.Reading():
                return self._quantity(term.figure)
            case terms.Sum():
                return group(*self.pieces(term))
            case terms.Product(above, below):
                return self._fraction(above, below) if below else self._factors(above)
            case terms.Power():
                return self._power(term)
            case terms.Function():
                return self._function(term)
            case terms.Span(low, high):
                if low and high:
                    return group(self.mark(low), sign("…"), self.mark(high))
                return group(sign("≥" if low else "≤"), *(self.mark(end) for end in (low, high) if end))

    def _is_negative(self, term: terms.Term) -> bool:
        if isinstance(term, terms.Number) or (self.numbers and isinstance(term, terms.Quantity)):
            return isinstance(term.value, float) and term.value < 0
        return False

    def _part(self, term: terms.Term, *bracketed: type) -> Mark:
        mark = self.mark(term)
        return Fenced(mark) if isinstance(term, bracketed) or self._is_negative(term) else mark

    def _fraction(self, above: tuple[terms.Term, ...], below: tuple[terms.Term, ...]) -> Mark:
        if not self.is_nested:
            inner = replace(self, is_nested=True)
            return Fraction(inner._level(above), inner._level(below))
        divisor = Fenced(self._factors(below)) if len(below) > 1 else self._factors(below)
        return group(self._factors(above), upright("/"), divisor)

    def _level(self, factors: tuple[terms.Term, ...]) -> Mark:
        """Above or below a fraction's bar, where a lone sum needs no brackets."""
        return self.mark(factors[0]) if len(factors) == 1 else self._factors(factors)

    def _factors(self, factors: tuple[terms.Term, ...]) -> Mark:
        marks: list[Mark] = []
        for index, factor in enumerate(factors):
            if index:
                is_plain = _is_lettered(factor) and not _is_worded(factors[index - 1]) and not self.numbers
                marks.append(GAP if is_plain else sign("×"))
            marks.append(self._part(factor, terms.Sum, terms.Span))
        return group(*marks) if marks else upright("1")

    def _quantity(self, quantity: terms.Quantity) -> Mark:
        if self.numbers and isinstance(quantity.value, float):
            return amount(plain.number_text(quantity.value, quantity.digits), "°" if quantity.unit == "°" else "")
        if self.numbers and plain.has_a_figure(quantity):
            return Fenced(upright(say(shown(quantity.value), self.lang)))
        if not quantity.symbol:
            return upright(quantity.title.lowered().say(self.lang))
        return Fenced(symbol(quantity.symbol)) if plain.is_compound(quantity.symbol) else symbol(quantity.symbol)

    def _power(self, power: terms.Power) -> Mark:
        if power.exponent == terms.HALF:
            return Root(self.mark(power.base))
        is_bare = isinstance(power.base, terms.Number | terms.Quantity) and not self._is_negative(power.base)
        base = self.mark(power.base)
        if not is_bare or (_is_worded(power.base) and not self.numbers) or (self.numbers and isinstance(base, Group)):
            base = Fenced(base)
        return Script(base, "sup", replace(self, is_nested=True).mark(power.exponent))

    def _function(self, function: terms.Function) -> Mark:
        inside: list[Mark] = []
        for part in function.parts:
            inside += [upright(","), GAP, self.mark(part)] if inside else [self.mark(part)]
        if fences := plain.FENCES.get(function.name):
            return Fenced(group(*inside), fences)
        return group(upright(plain.FUNCTION_NAMES.get(function.name, function.name)), Fenced(group(*inside)))


def _is_worded(term: terms.Term) -> bool:
    return isinstance(term, terms.Quantity) and not term.symbol


def _is_lettered(term: terms.Term) -> bool:
    """Whether it may follow another factor with no sign between them."""
    if isinstance(term, terms.Power):
        return _is_lettered(term.base)
    return term == terms.PI or not (isinstance(term, terms.Number) or _is_worded(term))

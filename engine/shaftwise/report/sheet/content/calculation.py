"""The steps of a sheet: formula = numbers = result, each followed by the figures that it is the first to use."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

from shaftwise.explain.formula import plain
from shaftwise.explain.formula.terms import Quantity, Term, with_quantities
from shaftwise.report.sheet import notation
from shaftwise.report.sheet.content.derivation import Derivation, Figure
from shaftwise.report.sheet.content.voice import NOT_KNOWN, Voice
from shaftwise.report.sheet.model import Column, Inline, Line, Math, Row, Run, Table, joined
from shaftwise.report.sheet.notation import Mark, Typesetter, group, sign
from shaftwise.text import SEMICOLON, Text, with_unit

COLUMNS = (Column(33), Column(62), Column(5, right=True))
_ASIDE = re.compile(r" \([^()]{30,}\)$")


class Calculation:
    """All that the wanted figures rest on. No two different figures of it have one symbol."""

    def __init__(self, derivation: Derivation, wanted: Iterable[Figure], voice: Voice) -> None:
        self.derivation, self.voice = derivation, voice
        self.order = derivation.in_order(wanted)
        self.symbols = _distinct_symbols(self.order)
        self._explained: set[Figure] = set()

    def table(self) -> Table | None:
        rows = tuple(self._row(figure) for figure in self.order if figure.formula)
        return Table(COLUMNS, rows, notes_beside=1) if rows else None

    def _row(self, figure: Figure) -> Row:
        voice, quantity = self.voice, self._labelled(figure.quantity)
        formula = with_quantities(figure.formula, self._labelled) if figure.formula else quantity
        cells = (
            voice.line(title_of(quantity)),
            (equation(voice, quantity, figure.relation, formula, figure.is_exact_in_symbols),),
        )
        cited = (voice.cite(figure.source),)
        givens = [self._given(each) for each in self.derivation.operands(figure) if self._is_new(each)]
        where = joined(givens, voice.run(SEMICOLON))
        return Row((*cells, cited), (voice.run(Text("where ", "式中：")), *where) if where else ())

    def _labelled(self, quantity: Quantity) -> Quantity:
        return replace(quantity, symbol=self.symbols.get(self.derivation.figures[quantity.name], ""))

    def _is_new(self, figure: Figure) -> bool:
        """Stated figures stand among the inputs, and calculated ones have a row."""
        is_new = not figure.formula and not figure.is_stated and figure not in self._explained
        self._explained.add(figure)
        return is_new

    def _given(self, figure: Figure) -> Line:
        voice, quantity = self.voice, self._labelled(figure.quantity)
        said: list[Inline] = [Run(voice.say(title_of(quantity).lowered()) + " "), *self._stating(figure)]
        if figure.is_assumed:
            said.append(voice.run(Text(" (assumed)", "（假定）")))
        if keys := joined(map(self._key, dict.fromkeys(figure.picked_by)), voice.run(Text(", ", "，"))):
            said += [voice.run(Text(" for ", "，按 ")), *keys, voice.run(Text("", " 查取").say(voice.lang))]
        if cited := voice.cite(figure.source).text:
            said.append(Run("\u00a0" + cited, "quiet"))
        return tuple(said)

    def _key(self, key: Figure | Text) -> Line:
        if isinstance(key, Text):
            return self.voice.line(key)
        is_introduced = key.formula or key.is_stated or key in self._explained
        if is_introduced and (symbol := self.symbols.get(key)):
            return (symbol_math(symbol),)
        title = self.voice.say(title_of(key.quantity).lowered())
        return (Run(title + " "), value_math(self.voice, key.quantity, "", key.relation))

    def _stating(self, figure: Figure) -> Line:
        symbol = self.symbols.get(figure, "")
        if not isinstance(figure.quantity.value, float):
            return joined([(symbol_math(symbol),) if symbol else (), self.voice.line(NOT_KNOWN)], Run(" "))
        return (value_math(self.voice, figure.quantity, symbol, figure.relation),)


def _distinct_symbols(figures: list[Figure]) -> dict[Figure, str]:
    """The inputs keep theirs. A later figure that differs from its namesake gains a prime."""
    symbols: dict[Figure, str] = {}
    taken: dict[str, tuple[object, str]] = {}
    for figure in sorted(figures, key=lambda each: not each.is_stated):
        symbol, amount = plain.plain_symbol(figure.quantity.symbol), (figure.quantity.value, figure.quantity.unit)
        while symbol in taken and (taken[symbol] != amount or figure.formula):
            symbol = f"{symbol[:-1]}′]" if symbol.endswith("]") else f"{symbol}′"
        if symbol:
            symbols[figure], taken[symbol] = symbol, amount
    return symbols


def title_of(quantity: Quantity) -> Text:
    """Without a long aside in brackets, or a symbol that it may end in, since the symbol follows."""
    title = quantity.title
    if _ASIDE.search(title.en):
        title = Text(_ASIDE.sub("", title.en), re.sub("（[^（]*）$", "", title.zh))
    if not quantity.symbol:
        return title
    ending = re.compile(rf"(?<![A-Za-z]) ?{re.escape(quantity.symbol)}$| {re.escape(quantity.symbol)}$")
    return Text(*(ending.sub("", words) or words for words in title))


def symbol_math(symbol: str) -> Math:
    return Math((notation.symbol(symbol),), plain.plain_symbol(symbol))


def _value(voice: Voice, quantity: Quantity) -> tuple[Mark, str]:
    if not isinstance(quantity.value, float):
        return notation.upright(voice.say(NOT_KNOWN)), voice.say(NOT_KNOWN)
    number = plain.number_text(quantity.value, quantity.digits)
    return notation.amount(number, quantity.unit), with_unit(number, notation.unit_label(quantity.unit))


def value_math(voice: Voice, quantity: Quantity, symbol: str, relation: str = "=") -> Math:
    """`K = 1.5`, or the bare value where there is no symbol."""
    mark, text = _value(voice, quantity)
    if symbol:
        return Math((group(notation.symbol(symbol), sign(relation), mark),), f"{symbol} {relation} {text}")
    if relation != "=":
        return Math((group(sign(relation), mark),), f"{relation} {text}")
    return Math((mark,), text)


def equation(voice: Voice, result: Quantity, relation: str, formula: Term, is_exact_in_symbols: bool = False) -> Math:
    """Symbol = formula = numbers = result. The relation of a bound takes the place of the first sign or the second."""
    lang, (value, value_text) = voice.lang, _value(voice, result)
    sides = [(Typesetter(lang, numbers=False).pieces(formula), voice.say(plain.in_symbols(formula, distinct=False)))]
    if (numbers := Typesetter(lang, numbers=True).pieces(formula)) != sides[0][0]:
        sides.append((numbers, voice.say(plain.in_numbers(formula))))
    sides.append(([value], value_text))

    pieces: list[Mark] = [notation.symbol(result.symbol)] if result.symbol else []
    texts = [result.symbol] if result.symbol else []
    for index, (marks, text) in enumerate(sides):
        joint = relation if index == int(is_exact_in_symbols) else "="
        is_opening = not pieces and joint == "="
        pieces += marks if is_opening else [group(sign(joint), marks[0]), *marks[1:]]
        texts.append(text if is_opening else f"{joint} {text}")
    return Math(tuple(pieces), " ".join(texts))

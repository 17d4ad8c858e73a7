"""What the words of a heading say: a quantity, whose it is, in what role, and in which unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from shaftwise.intake.lists.measures import BRACKETED, Measures
from shaftwise.intake.lists.own_names import OwnName, OwnNames
from shaftwise.knowledge.columns import PART, Side, Word, WordKind
from shaftwise.knowledge.lexicon import normal
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import plain

Levels = tuple[str, ...]  # the cells above a column, from the top
ADDED_BY_US = "Shaftwise "  # begins the headings of a result, so that they are not read as input
OTHER = "other"  # the quantity of a figure in a unit that no duty key of the table takes
_POWER_OF_TEN = re.compile(r"(?<![\d.])(?:10\s*\^|[x×*]\s*10|10{2,}(?!\d))", re.IGNORECASE)
_LETTERS = re.compile(r"[A-Za-z]+")
_BROKEN_WORD = re.compile(r"(?<=[^\W\d])- (?=[^\W\d])")
_SHORTEST_WORD = 4
_SIDES: tuple[Side, ...] = ("high", "low")


@dataclass(frozen=True)
class Heading:
    text: str
    quantity: str = ""
    owners: frozenset[str] = frozenset()
    roles: frozenset[str] = frozenset()
    side: Side | None = None
    component: str = ""
    unknown: tuple[str, ...] = ()
    unit: str = ""
    both_units: tuple[str, ...] = ()  # of `kW (hp)`, in their order
    bad_unit: str = ""  # what stands where a unit would, and is not understood
    symbol: str = ""  # the quantity that a letter in it stands for
    own: OwnName = field(default_factory=OwnName)
    is_grouped: bool = False  # a heading above it says whose it is


@dataclass(frozen=True)
class _Level:
    text: str
    words: tuple[Word, ...]
    unknown: tuple[str, ...]
    unit: str
    odd_bracket: str

    def named(self, kind: WordKind) -> list[str]:
        return [word.name for word in self.words if word.kind == kind]

    @property
    def says_whose(self) -> bool:
        """Or on which shaft, as `output` does above `speed`."""
        is_of_a_shaft = self.named("side") or {"input", "output"} & set(self.named("role"))
        return bool(self.named("owner") or self.named("component") or is_of_a_shaft)

    @property
    def is_only_a_unit(self) -> bool:
        return self.text.strip("()[]【】 ") == self.unit


class Headings:
    def __init__(self, knowledge: Knowledge) -> None:
        self.vocabulary = knowledge.columns
        self.own = OwnNames(knowledge)
        self.measures = Measures(knowledge)
        self.read = lru_cache(maxsize=4096)(self._read)

    def is_only_a_unit(self, text: str) -> bool:
        return self.measures.is_unit(plain(text).strip("()[]【】 "))

    def _read(self, written: Levels) -> Heading:
        texts = [self._unbroken(" ".join(plain(text).split())) for text in written]
        texts = list(dict.fromkeys(text for text in texts if text.strip("-/ ")))
        if not texts:
            return Heading("")
        levels = [self._level(text, self._may_be_a_row_of_units(text, texts[:at])) for at, text in enumerate(texts)]
        named = [level for level in levels if not level.is_only_a_unit] or levels
        leaf, groups = named[-1], named[:-1]
        quantity, unit = self._quantity(levels, named)
        if not (quantity or unit) and any(unicodedata.category(sign) == "Sc" for sign in leaf.text):
            quantity = OTHER  # a sum of money
        sides = {side for level in named for side in level.named("side")}
        components = [name for level in reversed(named) for name in level.named("component")]
        # The nearest heading that names an owner is right: `motor power` under `pump` is the motor's.
        owners = next((found for level in reversed(named) if (found := level.named("owner"))), [])
        if leaf.named("component") and not leaf.named("owner"):
            owners = []
        letters = _LETTERS.findall(leaf.text.replace(leaf.unit, " ") if leaf.unit else leaf.text)
        symbols = [each for each in letters if each in self.vocabulary.symbols]
        return Heading(
            text=" ".join(dict.fromkeys(" ".join(each.split()) for each in written if each.strip("-/ "))),
            quantity=quantity,
            owners=frozenset([*owners, *([PART] if components else [])]),
            roles=frozenset(role for level in levels for role in level.named("role")),
            side=next((side for side in _SIDES if sides == {side}), None),
            component=components[0] if components else "",
            unknown=tuple(word for word in leaf.unknown if not _is_a_symbol(word) and word not in map(normal, symbols)),
            symbol=self.vocabulary.symbols[symbols[-1]] if symbols else "",
            unit=unit,
            both_units=self._both_units(levels[-1].text, quantity),
            bad_unit=self._bad_unit(levels, quantity, unit),
            own=self._own(levels, named),
            is_grouped=any(level.says_whose for level in groups),
        )

    def _unbroken(self, text: str) -> str:
        """`Betriebs- faktor` is one word that was broken to fit its column, and `high- speed` is two."""
        joined = _BROKEN_WORD.sub("", text)
        return (
            min(text, joined, key=lambda each: len(self.vocabulary.words.find(each).unknown))
            if joined != text
            else text
        )

    def _may_be_a_row_of_units(self, text: str, above: list[str]) -> bool:
        """K is kelvin below `temperature`, and a factor below `coupling`."""
        if text in self.vocabulary.symbols:
            return any(self.words_in(each, ["quantity"]) & set(self.measures.of(text)) for each in above)
        return bool(above)

    def _both_units(self, text: str, quantity: str) -> tuple[str, ...]:
        pieces = (each for each in re.split(r"[\s/,()\[\]]+", text) if len(each) > 1)
        units = [each for each in pieces if quantity in self.measures.of(each) and self.measures.told_by(each)]
        differ = len(units) == 2 and self.measures.is_customary(units[0]) != self.measures.is_customary(units[1])
        return tuple(units) if differ else ()

    def _level(self, text: str, is_below: bool) -> _Level:
        unit = self._unit_in(text, is_below)
        before, _, after = text.rpartition(unit) if unit and unit in text else (text, "", "")
        rest = f"{before} {after}"
        found = self.vocabulary.words.find(rest)
        # `BHP` is a unit, and also says whose power it is.
        of_unit = self.vocabulary.words.find(unit).senses if self._is_a_word(unit) else []
        odd = [inner for inner in BRACKETED.findall(rest) if self._has_unknown_words(inner)]
        return _Level(text, (*found.senses, *of_unit), tuple(found.unknown), unit, odd[0] if odd else "")

    def _is_a_word(self, text: str) -> bool:
        return normal(text) in self.vocabulary.words.entries

    def _has_unknown_words(self, text: str) -> bool:
        found = self.vocabulary.words.find(text)
        is_a_remark = any(word.kind != "filler" for word in found.senses)
        return not is_a_remark and not all(map(_is_a_symbol, found.unknown))

    def _unit_in(self, text: str, is_below: bool) -> str:
        bracketed = [inner.strip() for inner in BRACKETED.findall(text)] + ([text] if is_below else [])
        named = [word.name for word in self.vocabulary.words.find(text).senses if word.kind == "quantity"]
        fitting = [each for each in bracketed if self.measures.of(each)]
        fitting += [each for each in self.measures.unbracketed(text) if self._may_stand_bare(each, text, named)]
        foreign = [each for each in bracketed if self.measures.is_unit(each) and not self._is_a_word(each)]
        foreign = [each for each in foreign if not (named and each == text and re.search(r"\. ?\w", each))]  # Min. S.F.
        return next(iter(fitting + [each for each in foreign if not _is_a_symbol(each)]), "")

    def _may_stand_bare(self, unit: str, text: str, named: list[str]) -> bool:
        """Outside brackets, `in` or `C` is a unit only at the end of a heading that names its quantity."""
        if re.search(rf"\d\s*{re.escape(unit)}", text) and not _POWER_OF_TEN.search(text):
            return False
        if re.match(r"\w ", unit) and re.search(rf"\b\w/{re.escape(unit)}", text):
            return False  # the P of `O/P RPM` is no prefix
        if self.measures.told_by(unit):
            return True
        if self._is_a_word(text) and named:
            return False  # `speed in`
        return text.endswith(unit) and (len(unit) > 1 or not set(self.measures.of(unit)).isdisjoint(named))

    def _quantity(self, levels: list[_Level], named: list[_Level]) -> tuple[str, str]:
        quantities = self.vocabulary.quantities
        said = next((found for level in reversed(named) if (found := level.named("quantity"))), [])
        candidates = [name for name in quantities if name in said]
        below = levels[levels.index(named[-1]) :]
        unit = next((level.unit for level in reversed(below) if level.unit), "")
        if not unit:
            first = candidates[0] if candidates else ""
            above = (level.unit for level in reversed(levels) if level.unit)
            return first, next((each for each in above if not first or first in self.measures.of(each)), "")
        everywhere = [name for name in quantities if any(name in level.named("quantity") for level in named)]
        if fitting := [name for name in (*candidates, *everywhere) if name in self.measures.of(unit)]:
            # `Shaft tolerance (mm)` is no shaft; `capacity (kW)` may well be a power.
            is_overruled = candidates and not quantities[candidates[0]].unit and not self.measures.told_by(unit)
            return candidates[0] if is_overruled and candidates[0] == OTHER else fitting[0], unit
        if told := self.measures.told_by(unit):
            return told, unit
        if candidates and not quantities[candidates[0]].unit:
            return candidates[0], ""
        return ("" if self.measures.of(unit) and not candidates else OTHER), unit

    def _bad_unit(self, levels: list[_Level], quantity: str, unit: str) -> str:
        """A multiplier or a unit that is not known changes every figure below it."""
        if quantity not in self.vocabulary.quantities or not self.vocabulary.quantities[quantity].unit:
            return ""
        own = [level for level in levels if quantity in level.named("quantity") or level is levels[-1]]
        for level in own:
            scales = (word for word in level.unknown if self.vocabulary.cells.get(word) == "scale")
            if _POWER_OF_TEN.search(level.text.replace(unit, "")) or any(not _is_a_symbol(word) for word in scales):
                return level.text
        if unit:
            return ""
        odd = (each.odd_bracket for each in own if self._may_be_a_unit(each.odd_bracket, quantity))
        is_odd_unit_row = len(own) > 1 and not own[-1].words and not all(map(_is_a_symbol, own[-1].unknown))
        is_odd_unit_row = is_odd_unit_row and self._may_be_a_unit(own[-1].text, quantity)
        return own[-1].text if is_odd_unit_row else next(filter(None, odd), "")

    def _may_be_a_unit(self, text: str, quantity: str) -> bool:
        """`(estimated)` and `(Dr/Dn)` are none. Torques have so many units that anything may be one."""
        pieces = re.findall(r"[^\W\d]+", text)
        if quantity == "torque" or any(self.measures.of(piece) for piece in pieces if len(piece) > 1):
            return True
        if any(self.vocabulary.cells.get(word) == "scale" for word in self.vocabulary.words.find(text).unknown):
            return True
        if "/" in text:
            return quantity != "shaft" and any(map(self.measures.is_unit, pieces))
        return len(text) < (_SHORTEST_WORD if text < "\u3000" else 2) and text.isalpha()

    def _own(self, levels: list[_Level], named: list[_Level]) -> OwnName:
        leaf = named[-1].text
        above = BRACKETED.sub("", named[-2].text).strip() if len(named) > 1 else ""
        forms = [f"{leaf} {above}", f"{above} {leaf}", leaf] if above else [leaf]
        own = next((found for found in map(self.own.read, forms) if found.key), OwnName())
        if above and not self.own.is_numeric(own.key) and self._is_only_an_owner(named[-1], named[-2]):
            return OwnName()
        units = [level.unit for level in reversed(levels) if level.unit]
        if own.unit or not self.own.is_numeric(own.key) or not units:
            return own
        if self.own.takes(own.key, units[0]):
            return own._replace(unit=units[0])
        return OwnName() if levels[-1].unit else own

    def _is_only_an_owner(self, leaf: _Level, above: _Level) -> bool:
        """Below `shaft dia.`, `motor` says whose shaft it is, and is not the motor's type."""
        is_measured = any(self.vocabulary.quantities[name].unit for name in above.named("quantity"))
        return is_measured and bool(leaf.named("owner")) and not leaf.named("quantity")

    def words_in(self, text: str, kinds: Iterable[WordKind]) -> set[str]:
        return {word.name for word in self.vocabulary.words.find(text).senses if word.kind in kinds}


def _is_a_symbol(word: str) -> bool:
    """The d of `轴径 d`, or the 1 of `n1`."""
    return word.isdigit() or (len(word) == 1 and word < "\u3000" and word.isalpha())


def headings_of(knowledge: Knowledge) -> Headings:
    if Headings not in knowledge.derived:
        knowledge.derived[Headings] = Headings(knowledge)
    headings: Headings = knowledge.derived[Headings]
    return headings

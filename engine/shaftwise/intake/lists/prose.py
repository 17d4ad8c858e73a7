"""Finds the figures that stand among words: `电机160kW，985r/min`, `ambient 55 °C`, `SF 2.0`, `ZSY355-31.5`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from shaftwise.intake.lists.headings import Heading, headings_of
from shaftwise.knowledge.columns import PART, Side, Use
from shaftwise.knowledge.lexicon import normal
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import DIAMETER_SIGNS, plain

BETWEEN_CLAUSES = re.compile(r"[;\n、。|]|(?<!\d),|,(?!\d)|(?<=[^\W\d]{5})\.\s")
LONGEST_PROSE = 500
_NUMBER = r"\d+(?:[.,]\d+)*"
_FIGURE = re.compile(
    rf"(?:(?<![A-Za-zА-я\d.])|(?<=\bca\.))(?<![A-Za-zА-я\d][-_])(?<!\d,)(?<!\d/)"
    rf"(-?{_NUMBER}(?:(?:[/:-]|\s*(?:[~×x*…]|\.{{2,3}}|to\b|至|到)\s*)[-+]?{_NUMBER}){{0,3}})"
    r"(?=(\s?(?:(?:°|deg\w*\.?) ?)?[^\s\d,;()]{0,12}(?:(?<=-)1)?))"
)
# What follows the first figure of a tag: 10-K-102, 10_HP_3, 20C101. `40C-50C` is a range, and `4P-380V` a motor.
_REST_OF_A_TAG = re.compile(r"[-_][A-Za-z]{1,5}[-_]?\d|[-_][A-Za-z]\b|([A-OQ-Z])[-_]?\d+(?!\d|\s?°?\1)")
_COUNT_FIRST = re.compile(r"\((\d)\)\s*(?=\d)")  # (2) 30 HP
_POINT_OF_A_WORD = re.compile(r"(?<=[^\W\d])\.(?=\d)")  # ca.1450
_UNIT_AND_DASH = re.compile(r"(?<=\d)([A-Za-zА-я]{2,3})-(?=\d)")  # 15kW-6
_TO_ONE = re.compile(rf"1[:/]{_NUMBER}|{_NUMBER}:1")
_LAST_SYMBOL = re.compile(r"(?<![A-Za-z])([A-Za-z]{1,2})\s*([=≈:≥]|>=)?\s*$")
_AFTER_A_POWER = re.compile(r"\s*[/@~x×,-]?\s*~?")
_FACTORS = ("service_factor", "application_factor")
_LONGEST_LABEL = 40


class Kind(NamedTuple):
    quantity: str
    key: str
    use: Use
    side: Side | None = None
    component: str = ""


class Mention(NamedTuple):
    kind: Kind
    typed: str  # the figure with its unit


class _Figure(NamedTuple):
    number: str
    unit: str
    before: str  # the words since the last figure
    after: str  # those that end the clause
    follows_a_power: bool

    @property
    def first(self) -> float:
        found = re.search(r"\d+(?:,\d{3}\b)?(?:[.,]\d+)?", self.number)
        return float(re.sub(r"[.,](?=\d{3}$)", "", found[0]).replace(",", ".")) if found else 0.0


class Prose:
    def __init__(self, knowledge: Knowledge) -> None:
        self._headings, self._vocabulary = headings_of(knowledge), knowledge.columns
        self._measures, self._drive = self._headings.measures, knowledge.columns.drive
        families = "|".join(map(re.escape, self._drive.ratio_follows_size)) or "(?!)"
        # A whole number below ten may be the code of a ratio.
        self._model = re.compile(
            rf"(?<![A-ZА-Я])(?:{families})[A-ZА-Я]{{0,3}}[ -]?\d+[A-Z]?-(\d+[.,]\d+|\d{{2,3}})(?![\dA-Z])"
        )
        self._unit = lru_cache(maxsize=4096)(self._unit_at)
        self._label = lru_cache(maxsize=4096)(self._read_label)
        self._ends_in_a_name = lru_cache(maxsize=4096)(self._has_a_known_end)
        self.mentions = lru_cache(maxsize=8192)(self._mentions)

    def _mentions(self, written: str, owners: frozenset[str] = frozenset()) -> tuple[Mention, ...]:
        """`owners` are those of the heading above the text."""
        text = _POINT_OF_A_WORD.sub(" ", _COUNT_FIRST.sub(r"\1×", plain(written[:LONGEST_PROSE])))
        text = _UNIT_AND_DASH.sub(lambda found: f"{found[1]} " if self._measures.told_by(found[1]) else found[0], text)
        found = [mention for figure in self._figures(text) if (mention := self._read(figure, owners))]
        if not any(each.kind.quantity == "ratio" for each in found) and (model := self._model.search(text.upper())):
            found.append(Mention(Kind("ratio", self._drive.keys["ratio"], "spare"), model[1]))
        return tuple(dict.fromkeys(found))

    def without_loads(self, written: str) -> str:
        """A motor's cell without its power and speed, which are read apart."""
        text = plain(written)
        for match in reversed(list(_FIGURE.finditer(text[:LONGEST_PROSE]))):
            unit = self._unit(match[2].strip())
            if unit and {"power", "speed"} & set(self._measures.of(unit)):
                text = f"{text[: match.start()]} {text[match.end() + match[2].index(unit) + len(unit) :]}"
        return " ".join(text.split()).strip(" /,~")

    def _figures(self, text: str) -> Iterator[_Figure]:
        matches = list(_FIGURE.finditer(text))
        start, follows_a_power = 0, False
        for at, match in enumerate(matches):
            if match.start() < start:
                continue  # the 1 of min-1
            unit = self._unit(match[2].strip())
            end = match.end() + (match[2].index(unit) + len(unit) if unit else 0)
            following = matches[at + 1].start() if at + 1 < len(matches) else len(text)
            after, *later = BETWEEN_CLAUSES.split(text[end:following])
            before = BETWEEN_CLAUSES.split(text[start : match.start()])[-1]
            is_last = bool(later) or following == len(text)
            is_joined = follows_a_power and bool(_AFTER_A_POWER.fullmatch(text[start : match.start()]))
            is_a_code = not unit and match[2][:1].isascii() and match[2][:1].isalpha()
            if not (is_a_code or _REST_OF_A_TAG.match(text, match.end())):
                yield _Figure(match[1], unit, before[-_LONGEST_LABEL:], after[:_LONGEST_LABEL] * is_last, is_joined)
            start, follows_a_power = end, self._measures.told_by(unit) == "power"

    def _unit_at(self, text: str) -> str:
        """The longest beginning of the text that is a unit."""
        for end in range(len(text), 0, -1):
            is_inside_a_word = text[end : end + 1].isalpha() and text[end] < "\u3000" and text[end - 1] < "\u3000"
            if not is_inside_a_word and self._measures.is_unit(text[:end]):
                return text[:end]
        return ""

    def _has_a_known_end(self, words: str) -> bool:
        """`ratio of`, and not `ratio of failures`."""
        unknown = [word for word in self._vocabulary.words.find(words).unknown if len(word) > 1]
        return not (unknown and normal(words).endswith(unknown[-1]))

    def _read_label(self, words: str) -> Heading:
        senses = self._vocabulary.words.find(words).senses
        quantities, owners, roles, sides, components = (
            [word.name for word in senses if word.kind == kind]
            for kind in ("quantity", "owner", "role", "side", "component")
        )
        return Heading(
            words,
            quantity=quantities[-1] if quantities else "",
            owners=frozenset(owners),
            roles=frozenset(roles),
            side="low" if "low" in sides else "high" if sides else None,
            component=components[-1] if components else "",
        )

    def _read(self, figure: _Figure, owners: frozenset[str]) -> Mention | None:
        named = self._label(figure.before)
        label = named if named.owners or not figure.after else self._label(f"{figure.before} {figure.after}")
        label = replace(label, owners=label.owners or owners - {PART}, quantity=named.quantity)
        number = re.sub(r"\s*(?:…|\.{2,3}|to|至|到)\s*", "~", figure.number)
        kind = self._measured(figure, label) if figure.unit else self._bare(figure, label)
        if kind is None:
            return None
        return Mention(kind, number if kind.quantity in ("poles", "ratio") else f"{number} {figure.unit}".strip())

    def _measured(self, figure: _Figure, label: Heading) -> Kind | None:
        unit, fitting = figure.unit, self._measures.of(figure.unit)
        told = self._measures.told_by(unit)
        if "temperature" in fitting:
            # 15度 may be an angle, and 100 K a price.
            is_named = label.quantity == "temperature" or "ambient" in label.owners
            is_in_range = figure.first < self._drive.hottest_bare_temperature
            is_a_scale = unit in "CF" and is_in_range and not label.component and figure.after[:1] != "/"
            return self._temperature(label) if (told or is_named or is_a_scale) else None
        if told == "power":
            return self._power(label)
        if told == "torque":
            return self._torque(label)
        if "speed" in fitting and (told or not unit.isascii()):
            return self._speed(figure, label)
        if "shaft" in fitting and (len(unit) > 1 or not unit.isalpha()):
            return self._shaft(label)
        is_poles = self._label(unit).quantity == "poles" or (
            unit == "P" and bool(label.owners or figure.follows_a_power)
        )
        return Kind("poles", self._drive.keys["poles"], "spare") if is_poles and self._may_be_poles(figure) else None

    def _bare(self, figure: _Figure, label: Heading) -> Kind | None:
        keys, last = self._drive.keys, _LAST_SYMBOL.search(figure.before)
        symbol = self._vocabulary.symbols.get(last[1], "") if last and last[2] else ""
        quantity = symbol if symbol in (*_FACTORS, "ratio") else label.quantity
        is_next_to_its_name = bool(symbol) or self._ends_in_a_name(figure.before)
        if figure.follows_a_power and figure.number.isdigit():
            if self._may_be_poles(figure):
                return Kind("poles", keys["poles"], "spare")
            is_a_speed = figure.first >= self._drive.slowest_motor and figure.first not in self._drive.voltages
            return Kind("speed", keys["speed"], "spare", "high") if is_a_speed else None
        if quantity in _FACTORS and 1 <= figure.first <= self._drive.largest_factor and is_next_to_its_name:
            meaning = self._vocabulary.meaning_of(quantity, _with_part(label), label.roles, (figure.first,))
            if meaning and meaning.key:
                return Kind(quantity, meaning.key, "spare" if meaning.use == "take" else "maybe", None, label.component)
        if (
            (quantity == "ratio" and is_next_to_its_name)
            or ("reducer" in label.owners and _TO_ONE.fullmatch(figure.number))
        ) and not label.roles & {"starting", "peak"}:
            is_anothers = bool(label.owners & {"other", "fluid"} or "maximum" in label.roles) and not symbol
            return Kind("ratio", keys["ratio"], "maybe" if is_anothers else "spare")
        if "ambient" in label.owners and quantity == "temperature":
            return self._temperature(label)
        if figure.before.rstrip()[-1:] in tuple(DIAMETER_SIGNS):
            return self._shaft(self._label(figure.before.rstrip()[:-1]))
        low, high = self._vocabulary.quantities["shaft"].usual or (0, 0)
        if quantity == "shaft" and is_next_to_its_name and low <= figure.first <= high and not figure.after.strip():
            return Kind("shaft", "driven_shaft", "maybe") if label.owners <= {"motor", "driven"} else None
        return None

    def _may_be_poles(self, figure: _Figure) -> bool:
        return figure.number.isdigit() and figure.first % 2 == 0 and 0 < figure.first <= self._drive.most_poles

    def _temperature(self, label: Heading) -> Kind | None:
        if "ambient" in label.owners and "fluid" not in label.owners:
            return Kind("temperature", "temperature", "spare")
        is_anothers = label.owners & {"fluid", "other"} and not (label.component or "ambient" in label.owners)
        return None if is_anothers else Kind("temperature", "temperature", "maybe")

    def _power(self, label: Heading) -> Kind | None:
        is_the_motors = bool(label.owners & {"motor", "driver"}) or "geared_motor" in label.roles
        if not is_the_motors and (label.owners & {"other", "reducer"} or label.roles & {"allowable", "limit"}):
            return None
        return Kind("power", self._drive.keys["power"], "floor" if label.roles & {"absorbed", "at_shaft"} else "spare")

    def _torque(self, label: Heading) -> Kind | None:
        """A part's own rating, or a bolt's, is no load."""
        is_a_rating = bool(label.roles & {"allowable", "limit", "rated"}) and "output" not in label.roles
        if is_a_rating or label.component or label.owners & {"other", "motor", "driver"}:
            return None
        meaning = self._vocabulary.meaning_of("torque", label.owners, label.roles)
        return Kind("torque", meaning.key, "maybe", meaning.side) if meaning and meaning.key else None

    def _speed(self, figure: _Figure, label: Heading) -> Kind | None:
        if label.roles & {"allowable", "limit"}:
            return None
        is_slow = figure.first < self._drive.slowest_motor
        is_the_motors = bool(label.owners & {"motor", "driver"})
        side: Side | None = None
        if label.side:
            side = label.side
        elif "input" in label.roles or (is_the_motors and not (is_slow and label.roles & {"output", "geared_motor"})):
            side = "high"
        elif "output" in label.roles or ("reducer" in label.owners and is_slow):
            side = "low"
        elif is_slow or ("driven" in label.owners and not figure.follows_a_power):
            side = "driven"
        use: Use = "maybe" if label.roles & {"maximum", "minimum"} else "spare"
        return Kind("speed", self._drive.keys["speed"], use, side)

    def _shaft(self, label: Heading) -> Kind | None:
        if label.quantity != "shaft":
            return None
        if not label.owners:
            return Kind("shaft", "driven_shaft", "maybe")
        meaning = self._vocabulary.meaning_of("shaft", label.owners, label.roles)
        if not meaning or not meaning.key:
            return None
        return Kind("shaft", meaning.key, "spare" if meaning.use == "take" else "maybe", meaning.side)


def _with_part(label: Heading) -> frozenset[str]:
    return label.owners | {PART} if label.component else label.owners


def prose_of(knowledge: Knowledge) -> Prose:
    if Prose not in knowledge.derived:
        knowledge.derived[Prose] = Prose(knowledge)
    prose: Prose = knowledge.derived[Prose]
    return prose

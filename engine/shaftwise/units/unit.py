"""Units: the spellings in facts/units.yaml, resolved by pint once, then combined without it."""

from __future__ import annotations

import itertools
import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field

from shaftwise.errors import refusal
from shaftwise.text import clipped, simplified, suggestion
from shaftwise.units.rounding import rounded

Dimension = tuple[tuple[str, float], ...]
_FACTOR = re.compile(r"(\D+?)\^?(\d)?")
_MOST_FACTORS = 6


@dataclass(frozen=True)
class Unit:
    """A scale on base units. Angle is a dimension, so that a lost 2π is caught like any other slip."""

    scale: float = 1.0
    dimension: Dimension = ()
    zero: float | None = None  # kelvins at the zero of a temperature scale
    label: str = field(default="", compare=False)

    def __mul__(self, other: Unit) -> Unit:
        if other == ONE or self == ONE:
            return self if other == ONE else other
        powers = dict(self.dimension)
        for base, power in other.dimension:
            powers[base] = powers.get(base, 0) + power
        return Unit(self.scale * other.scale, _dimension(powers))

    def __pow__(self, exponent: float) -> Unit:
        if exponent == 1:
            return self
        return Unit(self.scale**exponent, _dimension({base: power * exponent for base, power in self.dimension}))

    def fits(self, other: Unit) -> bool:
        if self.dimension == other.dimension:
            return True
        return all(abs(power) < 1e-6 for _, power in (self * other**-1).dimension)

    def describe(self) -> str:
        bases = "·".join(base if power == 1 else f"{base}^{power:.3g}" for base, power in self.dimension)
        return self.label or bases or "1"


ONE = Unit()
RADIAN = Unit(1.0, (("radian", 1.0),), label="rad")


def _dimension(powers: Mapping[str, float]) -> Dimension:
    return tuple(sorted((base, float(power)) for base, power in powers.items() if abs(power) > 1e-9))


def convert(number: float, given: Unit, wanted: Unit) -> float:
    if wanted.zero is not None:  # typed in kelvins, a temperature counts from absolute zero
        return round((number * given.scale + (given.zero or 0) - wanted.zero) / wanted.scale, 9) + 0.0
    return rounded(number * given.scale / wanted.scale)


def _plain(spelling: str) -> str:
    spelling = unicodedata.normalize("NFKC", spelling.replace("º", "°")).replace("−", "-").replace("⁄", "/")
    spelling = re.sub(r"(?<=/100)\s+", "", re.sub(r"\s*(?:\bper\b|/|(?<!转)每)\s*", "/", simplified(spelling)))
    return re.sub(r"\.(?=\d$)", "^", re.sub(r"°\s+", "°", spelling)).replace("**", "^").strip(" .")


def _letters(spelling: str) -> str:
    return re.sub(r"[\W_]", "", _plain(spelling).casefold())


class Units:
    """Reads unit spellings. Only listed ones are accepted: pint alone takes `Nm` for a yarn count."""

    def __init__(self, spellings: Mapping[str, list[str]]) -> None:
        import pint

        registry: pint.UnitRegistry[float] = pint.UnitRegistry()
        self._exact: dict[str, list[Unit]] = {}
        self._any_case: dict[str, list[Unit]] = {}
        self._read: dict[str, list[Unit]] = {}
        definitions = dict(spellings)
        self._after_thousands = set(map(_letters, definitions.pop("thousands_before", ())))
        self._counts = set(definitions.pop("counts", ()))
        self.symbols = [names[0] for names in definitions.values() if names]  # one spelling of each, to offer
        for definition, names in definitions.items():
            origin, one = (registry.Quantity(number, definition).to_base_units() for number in (0.0, 1.0))
            is_temperature = definition in ("degC", "degF")
            unit = Unit(
                round(one.magnitude - origin.magnitude, 12) if is_temperature else one.magnitude,
                _dimension({base: float(str(power)) for base, power in one.unit_items()}),
                origin.magnitude if is_temperature else None,
            )
            for name in names:
                self._exact.setdefault(_plain(name), []).append(unit)
                self._any_case.setdefault(_plain(name).casefold(), []).append(unit)

    def declared(self, spelling: str | None) -> Unit:
        """The unit that a rule or column declares: the first meaning of each word."""
        if not spelling:
            return ONE
        unit = self._meanings(spelling)[0]
        return Unit(unit.scale, unit.dimension, unit.zero, spelling)

    def typed(self, spelling: str, wanted: Unit) -> Unit:
        """The unit that a user typed. The wanted dimension settles `lb` and `kg` as mass or force."""
        fitting = [unit for unit in self._meanings(spelling) if unit.fits(wanted)]
        if not fitting and spelling.strip().casefold() in self._counts and wanted.label.startswith("1/"):
            return wanted  # `3次` under `starts per hour`
        if not fitting:
            if not wanted.dimension:
                raise refusal("it takes a plain number, not {u}", "应为纯数字，不应带单位 {u}", u=spelling)
            raise refusal("{u} cannot be converted to {w}", "{u} 不能换算为 {w}", u=spelling, w=wanted.describe())
        if not all(math.isclose(unit.scale, fitting[0].scale) for unit in fitting):
            raise refusal(
                "the unit '{u}' is ambiguous; mind its letter case", "单位“{u}”有歧义，请注意大小写", u=spelling
            )
        return fitting[0]

    def follows_thousands(self, spelling: str) -> bool:
        """Whether `12,500` before this unit can only be twelve and a half thousand."""
        return _letters(spelling) in self._after_thousands

    def _meanings(self, spelling: str) -> list[Unit]:
        meanings = self._read.get(spelling)
        if meanings is None:
            if len(self._read) > 1000:
                self._read.clear()
            meanings = self._read[spelling] = self._word(_plain(spelling)) or self._compound(spelling)
        return meanings

    def _word(self, word: str) -> list[Unit]:
        return self._exact.get(word) or self._any_case.get(word.casefold(), [])

    def _compound(self, spelling: str) -> list[Unit]:
        above, _, below = _plain(spelling).partition("/")
        factors = [
            self._factor(word, sign)
            for part, sign in ((above, 1), (below, -1))
            for word in re.split(r"[\s·⋅•∙・*.×/()-]+", part)
            if word and not (part == word == "1" and sign == 1)
        ]
        if not 0 < len(factors) <= _MOST_FACTORS or not all(factors):
            hint = suggestion(spelling, self._exact)
            raise refusal(
                "'{u}' is not a known unit.{hint}", "无法识别单位“{u}”。{hint}", u=clipped(spelling), hint=hint
            )
        return [math.prod(choice, start=ONE) for choice in itertools.product(*factors)]

    def _factor(self, word: str, sign: int) -> list[Unit]:
        if whole := self._word(word):
            return [unit**sign for unit in whole]
        match = _FACTOR.fullmatch(word)
        return [unit ** (sign * int(match[2] or 1)) for unit in self._word(match[1])] if match else []

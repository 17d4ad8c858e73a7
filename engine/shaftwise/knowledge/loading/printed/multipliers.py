"""A power of ten in a heading, as in `10³ N·m`, also after a paste has made `103 N·m` of it."""

from __future__ import annotations

import re
from dataclasses import dataclass

from shaftwise.errors import refusal
from shaftwise.files.heading_rows import Levels
from shaftwise.knowledge.loading.printed.words import words
from shaftwise.knowledge.model import Declared
from shaftwise.text import Text

# Raised figures arrive as `10^3` and `10-3`.
TIMES = r"(?:[×✕*]|(?<![A-Za-zΔ])[xX])"
RAISED = r"10 ?(?:\^ ?\+?|\^? ?(?=-))(?P<raised>-? ?\d)"
_MULTIPLIER = re.compile(
    rf"(?P<sign>{TIMES} ?)?(?<![\d.,^])(?:{RAISED}|10(?P<flattened>[1-9])|1(?P<zeros>0+|0{{0,2}}(?:[, ]000)+))"
    r"(?![\d^]|[.,]\d| ?%)(?: ?[·×*.](?= ?[^\W\d]))?"
)
_EMPTY_BRACKETS = re.compile(r"[(\[] *[)\]]")
_OPENS = re.compile(r"(?:^|[\n/(\[【]|\bin) *$")
_AROUND = " \n()[]【】"
_RAISE = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Multiplier:
    power: int
    printed: str
    has_sign: bool  # of multiplication
    is_raised: bool
    is_flattened: bool
    before: str  # the rest of the heading, with a line for each of its rows
    after: str

    def __str__(self) -> str:
        return "10" + str(self.power).translate(_RAISE)

    @property
    def is_a_plain_number(self) -> bool:
        """`1000` and `103` are multipliers only where they open a unit."""
        return not self.has_sign and not self.is_raised

    @property
    def fills_its_cell(self) -> bool:
        return not (self.before.rpartition("\n")[2] + self.after.partition("\n")[0]).strip(_AROUND)

    @property
    def remark(self) -> Text | None:
        text = Text("'{printed}' is taken for {power}", "“{printed}”按 {power} 读取")
        return text.fill(printed=self.printed, power=str(self)) if self.is_flattened else None

    def check(self, field: Declared, unit: str) -> None:
        """Refuses one that may be something else, or may work the other way."""
        leads = bool(unit) and self.after.lstrip(" ").startswith(unit)
        opens = leads and bool(_OPENS.search(self.before))
        is_usual = (self.power < 0) == (field.name.partition(".")[2] in words().scaled_down)
        if self.power == 1 and (self.is_flattened or not self.is_raised):
            why = Text("may have lost its exponent", "可能丢失了指数")
        elif field.type.unit.zero is not None or not (self.has_sign or opens or (self.is_raised and leads)):
            why = Text("may or may not be part of the unit", "不能确定是否属于单位")
        elif ((self.is_flattened or not opens) and not is_usual) or (not leads and self._follows_a_symbol(unit)):
            why = Text("may multiply the figures or divide them", "不能确定表中数值应乘以它还是除以它")
        else:
            return
        raise self.doubt(why, unit or field.unit)

    def doubt(self, why: Text, unit: str) -> Exception:
        return refusal(
            "'{printed}' {why}. Write the unit in brackets with its power of ten, as in [10^3 {unit}] or [10^-3 {unit}].",
            "“{printed}”{why}。请把 10 的幂与单位一起写在方括号内，如 [10^3 {unit}] 或 [10^-3 {unit}]。",
            printed=self.printed,
            why=why,
            unit=unit,
        )

    def _follows_a_symbol(self, unit: str) -> bool:
        """In a scientist's table, `T×10³` heads figures that are a thousand times T."""
        if unit and self.before.rstrip(_AROUND).endswith(unit):
            return False
        return bool(re.search(r"(?<![A-Za-z])[A-Za-z]{1,3}\d? ?$", self.before))


def multiplier_in(levels: Levels) -> tuple[Multiplier | None, Levels]:
    """With the heading as it is without it. A second one stays in the heading, which is then not understood."""
    text = "\n".join(levels)
    found = _MULTIPLIER.search(text)
    if not found:
        return None, levels
    exponent = (found["raised"] or found["flattened"] or "").replace(" ", "")
    before, after = text[: found.start()], text[found.end() :]
    multiplier = Multiplier(
        power=int(exponent) if exponent else found["zeros"].count("0"),
        printed=found[0].rstrip(" ·×*."),
        has_sign=bool(found["sign"]),
        is_raised=bool(found["raised"]),
        is_flattened=bool(found["flattened"]),
        before=before,
        after=after,
    )
    rest = _EMPTY_BRACKETS.sub(" ", f"{before} {after}")
    return multiplier, tuple(" ".join(level.split()) for level in rest.split("\n"))


def is_a_scaled_unit(text: str) -> bool:
    """As `10³ N·m` is, though it begins as a figure does."""
    found = _MULTIPLIER.match(text)
    return bool(found and (found["raised"] or found["flattened"]) and text[found.end() :].lstrip()[:1].isalpha())

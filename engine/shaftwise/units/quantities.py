"""Numbers and quantities as people type them: `1 450`, `5,5`, `Φ42`, `2-3/8 in`, `1°30'`, `11千瓦`."""

from __future__ import annotations

import re
from collections.abc import Iterable

from shaftwise import limits
from shaftwise.errors import refusal
from shaftwise.spelling import DecimalMark, plain
from shaftwise.text import clipped
from shaftwise.units.unit import Unit, Units, convert

_QUANTITY = re.compile(
    r"[ΦφØø⌀∅Фϕ±]?\s*(?P<sign>[-+]?)\s*(?:"
    r"(?:(?P<whole>\d+)[- ])?(?P<over>\d+)/(?P<under>\d+)"
    r"|(?P<digits>[.,]?\d+(?:[.,]\d+|[ '’]\d{3}(?![\d/]))*\.?)(?P<exponent>[eE][-+]?\d{1,3})?"
    r")\s*(?P<unit>.*)",
    re.ASCII | re.DOTALL,
)
_FIT = re.compile(r"(?:js|JS|[e-hkmnprsuE-HKMNPRSU])[5-9]")  # 40H7 is 40 mm
_SIMPLE = re.compile(r"\d{1,12}(?:\.\d\d?)?", re.ASCII)
_DEGREES_AND_MINUTES = re.compile(r"(\d+)\s*°\s*([0-5]?\d)\s*['′]")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_WITH_POINT = re.compile(r"(?:\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?")
_WITH_COMMA = re.compile(r"(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?")


def decimal_mark(cells: Iterable[str], otherwise: DecimalMark = "unknown") -> DecimalMark:
    """Which mark the unambiguous numbers among these cells use."""
    seen: set[DecimalMark] = set()
    for cell in cells:
        match = _QUANTITY.fullmatch(plain(cell)) if len(cell) < 50 and not cell.isdigit() else None
        digits = re.sub("[ '’]", "", match["digits"] or "") if match else ""
        with_point, with_comma = bool(_WITH_POINT.fullmatch(digits)), bool(_WITH_COMMA.fullmatch(digits))
        if with_point != with_comma:
            seen.add("point" if with_point else "comma")
    # Decimal commas in a comma-separated file are as likely to be two values.
    return "mixed" if len(seen) > 1 or (seen == {"comma"} and otherwise == "point") else next(iter(seen), otherwise)


def read_quantity(
    typed: object, wanted: Unit, units: Units, bare: Unit | None = None, mark: DecimalMark = "unknown"
) -> float:
    """The value in `wanted`. A bare number is in `bare` (a column's unit), or else already in `wanted`."""
    if isinstance(typed, int | float) and not isinstance(typed, bool):
        number, spelling = typed, ""
    else:
        number, spelling = _split(str(typed), _mark_in(str(typed), mark, units))
        if wanted.label == "mm" and _FIT.fullmatch(spelling):
            spelling = ""
        if not spelling and not bare and wanted.dimension and "/" in plain(str(typed)):
            raise refusal(
                "give the fraction '{typed}' its unit, such as in", "请给分数“{typed}”加上单位，如 in", typed=typed
            )
    if not abs(number) <= limits.LARGEST_NUMBER:
        raise refusal("it must be a finite number of ordinary size", "必须是有限且大小正常的数")
    given = units.typed(spelling, wanted) if spelling else bare
    return convert(float(number), given or wanted, wanted)


def _mark_in(typed: str, mark: DecimalMark, units: Units) -> DecimalMark:
    """Where the file does not tell, the unit may: `90,000 lb-ft`."""
    if mark != "unknown" or "," not in typed or len(typed) > limits.TYPED_CHARACTERS:
        return mark
    match = _QUANTITY.fullmatch(plain(typed))
    return "point" if match and units.follows_thousands(match["unit"]) else mark


def unit_in(typed: str) -> str:
    """The unit that follows the number, if any."""
    return _split(typed, "point")[1]


def self_contained(typed: str, mark: DecimalMark, column_unit: str, units: Units) -> str:
    """A cell's text as it must be written to mean the same away from its file and column."""
    number, unit = _split(typed, _mark_in(typed, mark, units))
    text = typed.strip()
    if re.search(r"\d[.,]\d{3}(?!\d)", plain(typed)):
        text = f"{number:.15g} {unit}".strip()
    return f"{text} {column_unit}" if column_unit and not unit else text


def _split(typed: str, mark: DecimalMark) -> tuple[float, str]:
    if _SIMPLE.fullmatch(typed):
        return float(typed), ""
    text = plain(typed) if len(typed) <= limits.TYPED_CHARACTERS else ""
    if angle := _DEGREES_AND_MINUTES.fullmatch(text):
        return float(angle[1]) + float(angle[2]) / 60, "°"
    match = _QUANTITY.fullmatch(text)
    if not match or re.match(r"[-~,.^]?\s*\d(?!/[a-zA-Z])", match["unit"]):
        raise refusal("'{typed}' is not a number", "“{typed}”不是一个数", typed=clipped(typed))
    if match["digits"]:
        number = float(_without_separators(match["digits"], mark) + (match["exponent"] or ""))
    elif _is_shop_fraction(match["over"], match["under"]):
        number = float(match["whole"] or 0) + int(match["over"]) / int(match["under"])
    else:
        raise refusal(
            "'{typed}' may be two values or a fraction; give one number",
            "“{typed}”可能是两个值，也可能是分数；请只填一个数",
            typed=clipped(typed),
        )
    return -number if match["sign"] == "-" else number, match["unit"]


def _is_shop_fraction(over: str, under: str) -> bool:
    """3/8 is a fraction; 38/42 is two shafts, and 30/32 would have been written 15/16."""
    return (
        under in ("2", "3", "4", "8", "16", "32", "64")
        and int(over) < int(under)
        and (under == "3" or int(over) % 2 == 1)
    )


def _without_separators(typed: str, mark: DecimalMark) -> str:
    digits = re.sub("[ '’]", "", typed)
    if _EITHER.fullmatch(digits):
        if mark == "mixed" or (mark == "unknown" and "," in digits):
            raise refusal(
                "'{typed}' may be {whole} or {decimal}; write one of those",
                "“{typed}”可能是 {whole}，也可能是 {decimal}；请改写为其中之一",
                typed=typed,
                whole=re.sub("[.,]", "", digits),
                decimal=_unmistakable(digits.replace(",", ".")),
            )
        with_comma = mark == "comma"
    else:
        with_comma = not _WITH_POINT.fullmatch(digits)
    if with_comma and not _WITH_COMMA.fullmatch(digits):
        raise refusal("'{typed}' is not a number", "“{typed}”不是一个数", typed=clipped(typed))
    return digits.replace(".", "").replace(",", ".") if with_comma else digits.replace(",", "")


def _unmistakable(decimal: str) -> str:
    return f"{float(decimal):g}" if decimal.endswith("0") else decimal + "0"


_YES = ("true", "yes", "y", "1", "on", "是", "有", "√", "✓")
_NO = ("false", "no", "n", "0", "off", "否", "无", "不是")


def read_flag(typed: object) -> bool:
    word = plain(str(typed)).casefold()
    if word not in _YES + _NO:
        raise refusal("'{typed}' is neither yes nor no", "“{typed}”既不是“是”也不是“否”", typed=clipped(typed))
    return word in _YES

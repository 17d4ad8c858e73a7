"""The cells that must not be taken for numbers, each with the reason that the user is given."""

from __future__ import annotations

import re

from shaftwise.files.grid import Untrusted
from shaftwise.text import Text, clipped

NO_RESULT = Untrusted(
    "#FORMULA",
    Text(
        "the formula has no saved result; open the workbook and save it again",
        "该公式没有已保存的计算结果，请打开工作簿后重新保存",
    ),
)
ZERO_RESULT = Untrusted(
    "#FORMULA",
    Text(
        "the formula was saved as 0, perhaps without being calculated; recalculate the workbook and save it, or type the value",
        "该公式的结果保存为 0，可能未经计算；请重新计算工作簿后保存，或直接填写数值",
    ),
)
_ERROR = re.compile(r"#(N/A|NAME\?|(?:DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC)!|#{2,})")
_LINE_END = re.compile(r"(?:_x000[dD]_|\r)+\n?|_x000[aA]_")  # as Excel escapes it, which other programs pass on


def from_text(text: str) -> str | Untrusted:
    """Text as it reads. An error stays one when a spreadsheet has exported it as text."""
    if not text or text.isspace():
        return ""
    if text[0] == "#" and _ERROR.fullmatch(text.rstrip()):
        return error(text.rstrip())
    return _LINE_END.sub("\n", text) if "\r" in text or "_x000" in text else text


def error(code: str) -> Untrusted:
    shown = clipped(code if code.startswith("#") else f"#{code or 'ERROR'}")
    return Untrusted(shown, Text("the cell shows the error {code}", "单元格显示错误值 {code}").fill(code=shown))


def date(iso: str) -> Untrusted:
    shown = iso.replace("T", " ").removesuffix(".000").removesuffix(" 00:00:00")
    reason = Text(
        "the cell holds a date or time, {date}. A spreadsheet makes one of 3/4, 2-55 or 1:30; type the value again as text",
        "单元格是日期或时间（{date}）。电子表格会把 3/4、2-55、1:30 之类自动转成日期或时间，请按文本重新填写",
    )
    return Untrusted(shown, reason.fill(date=clipped(shown)), usable_as_text=True)


def disguised(stored: float, shown: str, usable_as_text: bool = False) -> Untrusted:
    reason = Text(
        "the cell holds {stored}, but its format shows {shown}; type the value that is meant, with its unit",
        "单元格的值是 {stored}，但其格式显示为 {shown}；请直接填写实际数值及单位",
    )
    filled = reason.fill(stored=f"{stored:.12g}", shown=clipped(shown))
    return Untrusted(shown if usable_as_text else f"{shown} [={stored:.12g}]", filled, usable_as_text)


def split_number(joined: str) -> Untrusted:
    reason = Text(
        "characters are struck out between digits, so {text} may be one number or two; type it again",
        "数字之间有划掉的字符，{text} 可能是一个数，也可能是两个；请重新填写",
    )
    return Untrusted(joined, reason.fill(text=clipped(joined)), usable_as_text=True)

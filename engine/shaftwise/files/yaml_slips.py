"""The slips of typing that break a YAML file: what each one did, and how to mend it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from shaftwise.text import Text, clipped


class Slip(NamedTuple):
    line: int
    text: Text


_KEY = r"[A-Za-z_][\w.]*"
_START = r"^ *(?:- +)?"
# Each is tried on a line in this order. The first group, if any, is quoted as {found}.
_ON_A_LINE = {
    r"^[ -]*\t": Text(
        "this line is indented with a tab, which YAML does not accept. Replace the tab with spaces, so that the line "
        "starts under the keys above it.",
        "此行用了制表符（Tab）缩进，YAML 不接受。请改用空格，使此行与上面的键对齐。",
    ),
    r"^[ -]*[\u3000\xa0]|^[ -]*\w+:[\u3000\xa0]": Text(
        "this line holds a full-width or non-breaking space, which is read as a letter. Replace it with ordinary spaces.",
        "此行含有全角空格或不换行空格，会被当成文字。请改用半角空格。",
    ),
    rf"(?:{_START}|[{{,，] *)({_KEY}) *：": Text(
        "the colon after '{found}' is the full-width ：, so the key and its value were read as one text. Write an "
        "ordinary colon and a space.",
        "“{found}”后面是全角冒号“：”，键和值被当成了一段文字。请改用半角冒号，并在其后加一个空格。",
    ),
    rf"\{{.*([，、；]) *{_KEY}[:：]|\[[\w ,.'\"-]*(?a:[\w'\"]) *([，、；])": Text(
        "the full-width {found} does not part two items, so they were read as one. Write an ordinary comma and a space.",
        "全角的“{found}”不能分隔两项，前后被当成了一项。请改用半角逗号，并在其后加一个空格。",
    ),
    r": +([“‘])|: +\"[^\"]*([”“])[^\"]*$|: +'[^']*([’‘])[^']*$": Text(
        'the curly quotation mark {found} is read as a letter, so it neither opens nor closes the text. Write a straight " at both ends.',
        '弯引号 {found} 会被当成普通文字，不能用来括起文本。请在两端都改用半角直引号 "。',
    ),
    r": +([｛【［（])|: +[{\[][^}\]]*([｝】］]) *$": Text(
        "the full-width {found} is read as a letter. Write an ordinary bracket or brace.",
        "全角的“{found}”会被当成普通文字。请改用半角括号。",
    ),
    rf"(?:{_START}|[{{,] *)({_KEY}):[^\s/]": Text(
        "there is no space after '{found}:', so the key and its value were read as one text. Add the space.",
        "“{found}:”后面缺少空格，键和值被当成了一段文字。请加一个空格。",
    ),
    rf"^ *([-－—–]){_KEY}:|^ *([－—–]) ": Text(
        "an entry begins with an ordinary hyphen and a space, and this one begins with '{found}' alone or in another form.",
        "条目应以半角连字符加一个空格开头，此处的“{found}”缺少空格或不是半角。",
    ),
}
# These are right in many places, so they are blamed only for a file that cannot be parsed.
_IF_UNPARSED = {
    rf"{_START}({_KEY}): +[^\s{{\[\"'>|#][^#]*: ": Text(
        "the text of '{found}' holds a colon and a space, which begins a new key. Put the whole text in straight quotation marks.",
        "“{found}”的文本中含有冒号加空格，会被当成新的键。请用半角直引号括起整段文本。",
    ),
    rf"{_START}({_KEY}): +(?:'[^']*'|\"[^\"]*\") +[^\s#]": Text(
        "the value of '{found}' begins with a quotation mark and goes on after it. Put the whole value in quotation "
        "marks of the other kind.",
        "“{found}”的值以引号开头，引号结束后却还有内容。请用另一种引号括起整个值。",
    ),
}
_MISALIGNED = Text(
    "'{key}' is indented by {given} spaces, so it is not read as part of the entry above. Indent it by {wanted}, under '{above}'.",
    "“{key}”缩进了 {given} 个空格，因此不属于上面的条目。请缩进 {wanted} 个空格，与“{above}”对齐。",
)
_UNCLOSED = Text(
    "a {found} on this line is never closed, so the lines after it were read as part of it. Close it.",
    "此行的 {found} 没有闭合，其后各行都被当成了它的内容。请补上。",
)
_KEYED = re.compile(rf"( *)(- +)?({_KEY}):(?: +(.*))?$")


def slip_on(lines: list[str], number: int) -> Slip | None:
    """On a line that was parsed, and not as its author meant."""
    return _first(lines, [number], _ON_A_LINE)


def slip_near(lines: list[str], number: int, begun_at: int) -> Slip | None:
    """The parser stops on the line at fault or soon after it. `begun_at` is where what it was reading began."""
    written = (at for at in range(min(number - 1, len(lines)), 0, -1) if _is_written(lines[at - 1]))
    suspects = list(dict.fromkeys([number, next(written, number), begun_at]))
    return (
        _first(lines, suspects, _ON_A_LINE)
        or _first(lines, suspects, _IF_UNPARSED)
        or next(filter(None, (_unclosed(lines, at, number) for at in reversed(suspects))), None)
        or next(filter(None, (_misaligned(lines, at) for at in suspects[:2])), None)
    )


def _is_written(line: str) -> bool:
    return bool(line.strip()) and not line.lstrip().startswith("#")


def _line(lines: list[str], number: int) -> str:
    return lines[number - 1][:500] if 0 < number <= len(lines) else ""


def _first(lines: list[str], numbers: Iterable[int], slips: dict[str, Text]) -> Slip | None:
    for number in numbers:
        for pattern, text in slips.items():
            if found := re.search(pattern, _line(lines, number).partition(" #")[0]):
                return Slip(number, text.fill(found=clipped(next(filter(None, found.groups()), ""))))
    return None


def _unclosed(lines: list[str], begun_at: int, stopped_at: int) -> Slip | None:
    line = _line(lines, begun_at)
    opened = [opening for opening, closing in ("{}", "[]") if line.count(opening) > line.count(closing)]
    opened += ['"'] * (line.count('"') % 2)
    return Slip(begun_at, _UNCLOSED.fill(found=opened[-1])) if opened and begun_at < stopped_at else None


def _misaligned(lines: list[str], number: int) -> Slip | None:
    """A key belongs under an earlier key. It may stand deeper only below a key that has no value of its own."""
    own = _KEYED.match(_line(lines, number))
    earlier = [found for at in range(number - 1, 0, -1) if (found := _KEYED.match(_line(lines, at)))]
    if not own or not earlier or (not earlier[0][4] and len(own[1]) > earlier[0].start(3)):
        return None
    if own[2]:
        places = [(len(each[1]), f"- {each[3]}") for each in earlier if each[2]]
    else:
        last_entry = next((at for at, each in enumerate(earlier) if each[2] and not each[1]), len(earlier))
        places = [(each.start(3), each[3]) for each in earlier[: last_entry + 1]]
    given = len(own[1])
    if not places or any(column == given for column, _ in places):
        return None
    wanted, above = min(places, key=lambda place: abs(place[0] - given))
    return Slip(
        number, _MISALIGNED.fill(key=f"{'- ' if own[2] else ''}{own[3]}", given=given, wanted=wanted, above=above)
    )

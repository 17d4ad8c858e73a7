"""A heading that names its unit."""

from __future__ import annotations

import re

from shaftwise.spelling import plain

_HEADING = re.compile(r"(.+?)\s*[(\[【]([^\[\]]*)[)\]】]")


def split_heading(heading: object) -> list[tuple[str, str]]:
    """The ways to read a heading as a name and a unit: `Power [hp]`, `功率(kW)`, `power/kW`, `power_kW`."""
    text = re.sub(r"\s+", " ", plain(str(heading)))[:200].replace("Φ", "").replace("φ", "").strip("*: ")
    readings = [(text, "")]
    if bracketed := _HEADING.fullmatch(text):
        return [*readings, (bracketed[1], bracketed[2].strip())]
    cuts = [match.span() for match in re.finditer(r"\s*[/,_ ]\s*|(?<=[\u4e00-\u9fff])(?=[ -~°])", text)]
    return readings + [(text[:start], text[end:]) for start, end in reversed(cuts)]

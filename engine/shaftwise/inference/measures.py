"""Reads the measures that an order code states after a word, such as `DBSE 140`."""

from __future__ import annotations

import re

from shaftwise.inference.bore_forms import NUMBER
from shaftwise.knowledge.model import Component
from shaftwise.knowledge.patterns import Pattern


def take_measures(pattern: Pattern, component: Component, text: str) -> tuple[dict[str, float], str]:
    """The inputs that the text states, and what is left of it. Another unit, or a second figure, is left unread."""
    measured = {}
    for word, name in pattern.measures.items():
        unit = re.escape(component.inputs[name].unit)
        if found := re.search(rf"{re.escape(word)}\s*[=:]?\s*({NUMBER})(?:\s*{unit})?", text, re.IGNORECASE):
            measured[name] = float(found[1])
            text = f"{text[: found.start()]} {text[found.end() :]}"
    return measured, text

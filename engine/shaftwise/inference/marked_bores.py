"""What a designation says of the duty: the bores, with their types, keyways and lengths, and a series' own marks."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import product
from math import isclose
from typing import NamedTuple, TypeVar

from shaftwise.errors import InputError
from shaftwise.inference.bore_forms import WrittenBore
from shaftwise.inference.designation import Part
from shaftwise.inference.duty import Duty, OneOf, values_within
from shaftwise.inference.scope import shown
from shaftwise.inference.series_forms import MarkedInputs
from shaftwise.knowledge.model import Component, Marking
from shaftwise.text import Text, clipped, join

Mark = TypeVar("Mark")


class _Bore(NamedTuple):
    bore_type: str
    keyway: str
    diameter: float
    length: float | None


def with_designation(duty: Duty, part: Part) -> Duty:
    """An input that contradicts the designation is refused."""
    component = duty.component
    marking = component.marking
    if not part.matches and not marking.inputs:
        return duty
    bores = [_read_bore(written, part, marking) for written in part.bores]
    if len(bores) > len(marking.inputs):
        text = Text("part: cannot read '{rest}'", "part：无法识别“{rest}”")
        raise InputError(text.fill(rest=clipped(part.bores_as_written)), "part")
    bores = _for_each_end(bores, marking)
    marked: MarkedInputs = {
        **part.stated,
        **_by_input(marking.inputs, [bore.diameter for bore in bores] or _in_the_stated_order(part.diameters, duty)),
        **_codes_by_input(component, marking.bore_type_inputs, [bore.bore_type for bore in bores]),
        **_codes_by_input(component, marking.keyway_inputs, [bore.keyway for bore in bores]),
        **_by_input(marking.length_inputs, [bore.length for bore in bores]),
    }
    for name, value in marked.items():
        _refuse_contradiction(duty, name, value)
    return duty.stating(**{**_usual_keyways(duty, bores), **marked})


def _for_each_end(marks: list[Mark], marking: Marking) -> list[Mark]:
    """One bore stands for both ends."""
    return marks * len(marking.inputs) if len(marks) == 1 else marks


def _by_input(names: Iterable[str], marks: Iterable[Mark | None]) -> dict[str, Mark]:
    return {name: mark for name, mark in zip(names, marks, strict=False) if mark is not None}


def _codes_by_input(component: Component, names: Iterable[str], codes: list[str]) -> dict[str, str]:
    return {name: code for name, code in _by_input(names, codes).items() if code in component.inputs[name].choices}


def _usual_keyways(duty: Duty, bores: list[_Bore]) -> dict[str, str]:
    """A keyway that is not written is the usual one. People leave it out carelessly too, so a stated one wins."""
    marking = duty.component.marking
    usual = [dict(marking.unmarked_keyway).get(bore.bore_type, "") for bore in bores]
    keyways = _codes_by_input(duty.component, marking.keyway_inputs, usual)
    stated = duty.effective()
    return {name: keyway for name, keyway in keyways.items() if name not in stated}


def _in_the_stated_order(diameters: list[float], duty: Duty) -> list[float]:
    """`φ55/φ48` does not say which end is which."""
    marking = duty.component.marking
    if len(diameters) > len(marking.inputs):
        return []
    diameters = _for_each_end(diameters, marking)
    stated = duty.effective()
    as_written = _by_input(marking.inputs, diameters)
    fits = all(_is_same(stated.get(end, diameter), diameter) for end, diameter in as_written.items())
    return diameters if fits else diameters[::-1]


def _is_same(given: object, marked: float | str) -> bool:
    """Inches that were converted in two places may differ in the last digits."""
    if isinstance(given, float) and isinstance(marked, float):
        return isclose(given, marked, rel_tol=1e-5)
    return given == marked


def _refuse_contradiction(duty: Duty, name: str, marked: float | str) -> None:
    if isinstance(marked, float) and not duty.component.inputs[name].band.holds(marked):
        text = Text("part: {value} cannot be its `{name}`", "part：`{name}` 不可能为 {value}")
        raise InputError(text.fill(value=shown(marked), name=name), "part")
    given = duty.effective().get(name, marked)
    if not _is_same(given, marked) and not (isinstance(given, OneOf) and marked in given.options):
        text = Text(
            "{name}: {given} differs from the {value} in the designation",
            "{name}：{given} 与型号标记中的 {value} 不符",
        )
        said = join(shown(each, 6) for each in values_within(given))
        raise InputError(text.fill(name=name, given=said, value=shown(marked, 6)), name)


def _read_bore(written: WrittenBore, part: Part, marking: Marking) -> _Bore:
    """`J142` is a J1 bore of 42 mm or a J bore of 142 mm; the size's own bores tell which."""
    mark = written.codes + written.diameter
    readings: dict[float, _Bore] = {}
    for bore_type, keyway in product(("", *marking.bore_codes), ("", *marking.keyway_codes)):
        pattern = rf"\s*{re.escape(bore_type)}\s*{re.escape(keyway)}\s*([1-9]\d*(?:\.\d+)?)"
        if found := re.fullmatch(pattern, mark):
            diameter = float(found[1])
            readings[diameter] = _Bore(bore_type, keyway, diameter, written.length)
    listed = [diameter for diameter in readings if _is_listed(diameter, part, marking)]
    diameters = listed or list(readings)
    if len(diameters) != 1:
        raise _unreadable(mark, diameters)
    return readings[diameters[0]]


def _is_listed(diameter: float, part: Part, marking: Marking) -> bool:
    cells = (match.size.cells.get(name) for match in part.matches for name in marking.listed_in)
    return any(isinstance(bores, tuple) and diameter in bores for bores in cells)


def _unreadable(mark: str, diameters: list[float]) -> InputError:
    if diameters:
        text = Text(
            "part: '{written}' may be a bore of {options} mm; put a space after the code",
            "part：“{written}”可能是 {options} mm 的轴孔；请在代号后加空格",
        )
    else:
        text = Text(
            "part: '{written}' is not a known bore and keyway code", "part：“{written}”不是已知的轴孔和键槽代号"
        )
    options = join((f"{diameter:g}" for diameter in sorted(diameters)), Text(" or ", " 或 "))
    return InputError(text.fill(written=clipped(mark.strip()), options=options), "part")

"""The styles of an OpenDocument spreadsheet, with its number styles put in Excel's notation."""

from __future__ import annotations

from xml.etree.ElementTree import Element

from shaftwise import limits
from shaftwise.files.office.number_formats import DATE, if_it_matters
from shaftwise.files.office.package import attributes, child, children, local
from shaftwise.files.office.sheet import Run, Style

STYLE_ELEMENTS = (
    "style",
    "number-style",
    "percentage-style",
    "currency-style",
    "text-style",
    "date-style",
    "time-style",
)


class Styles:
    def __init__(self) -> None:
        self._stated: dict[tuple[str, str], dict[str, str]] = {}  # by family and name
        self._codes: dict[str, str] = {}
        self._applied: dict[str, list[tuple[str, str]]] = {}  # the styles that a style gives way to, on a condition
        self._of_cell: dict[str, Style] = {}

    def add(self, kind: str, element: Element) -> None:
        stated = attributes(element)
        name = stated.get("name", "")
        conditions = map(attributes, children(element, "map"))
        self._applied[name] = [(entry.get("condition", ""), entry.get("apply-style-name", "")) for entry in conditions]
        if kind == "style":
            stated |= attributes(child(element, "text-properties")) | attributes(child(element, "table-properties"))
            # LibreOffice may state the line's type alone.
            if line := {stated.get(f"text-line-through-{part}") for part in ("style", "type")} - {None}:
                stated["struck"] = "no" if "none" in line else "yes"
            self._stated[stated.get("family", ""), name] = stated
        else:
            self._codes[name] = DATE if kind in ("date-style", "time-style") else _code(kind, element)

    def of_cell(self, name: str) -> Style:
        if name not in self._of_cell:
            struck = self._inherited("table-cell", name, "struck") == "yes"
            self._of_cell[name] = Style(struck, self._number_format(name))
        return self._of_cell[name]

    def of_span(self, name: str, around: Run) -> Run:
        if struck := self._inherited("text", name, "struck"):
            around = around._replace(state="struck" if struck == "yes" else "plain")
        if position := self._inherited("text", name, "text-position"):
            around = around._replace(raised=not position.startswith(("sub", "-", "0")))
        return around._replace(state="hidden") if self._inherited("text", name, "display") == "none" else around

    def may_strike(self, name: str) -> bool:
        return any(self.of_cell(other).struck for _, other in self._applied.get(name, ()))

    def hides_table(self, name: str) -> bool:
        return self._inherited("table", name, "display") == "false"

    def _number_format(self, cell_style: str) -> str:
        name = self._inherited("table-cell", cell_style, "data-style-name")
        sections = [
            f"[{condition.removeprefix('value()').replace('!=', '<>')}]{self._codes.get(other, 'General')}"
            for condition, other in self._applied.get(name, ())
        ]
        return if_it_matters(";".join([*sections, self._codes.get(name, "General") or '""']))

    def _inherited(self, family: str, name: str, setting: str) -> str:
        for _ in range(limits.NESTING):
            stated = self._stated.get((family, name))
            if stated is None or setting in stated:
                return (stated or {}).get(setting, "")
            name = stated.get("parent-style-name", "")
        return ""


def _code(kind: str, style: Element) -> str:
    code = ""
    for part in style:
        name = local(part.tag)
        if name == "number":
            code += _digits(part)
        elif name == "text":
            quoted = '"' + (part.text or "").replace('"', '"\\""') + '"'
            code += quoted.replace("%", '"%"') if kind == "percentage-style" else quoted
        else:
            code += {"fraction": "# ?/?", "scientific-number": "0", "text-content": "@", "boolean": "0"}.get(name, "")
    return code


def _digits(number: Element) -> str:
    stated = attributes(number)
    digits = ["0"] * min(max(int(stated.get("min-integer-digits", 1)), 1), 20)
    for embedded in children(number, "embedded-text"):
        position = min(max(int(attributes(embedded).get("position", 0)), 0), 20)
        digits[:0] = ["#"] * (position + 1 - len(digits))
        digits[-position - 1] += '"' + (embedded.text or "").replace('"', "") + '"'
    decimals = ".0" if stated.get("decimal-places", "0") != "0" else ""
    factor = float(stated.get("display-factor", 1))
    return "".join(digits) + decimals + "," * (0 if factor == 1 else max(len(f"{factor:.0f}") // 3, 1))

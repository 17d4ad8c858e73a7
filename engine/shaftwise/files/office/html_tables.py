"""The tables of a web page, which many programs export under the name .xls or .doc."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from html.parser import HTMLParser

from shaftwise import limits
from shaftwise.errors import refusal
from shaftwise.files import cells
from shaftwise.files.office.sheet import Extent, Merge, Run, Sheet

_VOID = ("br", "col", "img", "input", "meta", "link", "hr", "wbr", "base", "area", "source", "embed", "frame")
_BLOCKS = ("p", "div", "li", "br", "caption", "h1", "h2", "h3", "h4", "h5", "h6")
_NOT_TEXT = ("script", "style", "title", "xml", "rt", "template")
_GROUPS = ("thead", "tbody", "tfoot")
_HIDDEN = re.compile(r"display:none|visibility:(?:hidden|collapse)|mso-hide:all")
_STRUCK = re.compile(r"text-decoration[-a-z]*:[^;]*line-through|text-line-through:(?:single|double)")


def read_html(text: str) -> list[Sheet]:
    page = _Page(_style_rules(text))
    page.feed(text)
    page.close()
    while page.tables:
        page.handle_endtag("table")
    return page.sheets


def _style_rules(text: str) -> dict[str, str]:
    """The rules that hide or strike out, by selectors of the forms `td`, `.a`, `td.a` and `#a`."""
    rules: dict[str, str] = {}
    for block in re.split(r"<style\b[^<>]*>", text.lower())[1:]:
        sheet = re.sub(r"/\*.*?(?:\*/|\Z)|<!--|-->", "", block.partition("</style")[0], flags=re.DOTALL)
        for rule in re.sub(r"@media[^{}]*print[^{}]*\{(?:[^{}]*\{[^{}]*\})*", "", sheet).split("}"):
            selectors, _, settings = rule.rpartition("{")
            settings = "".join(settings.split())
            for selector in selectors.split(",") if _HIDDEN.search(settings) or _STRUCK.search(settings) else ():
                rules[selector.strip()] = f"{rules.get(selector.strip(), '')[-200:]};{settings}"
    return rules


@dataclass
class _Table:
    sheet: Sheet
    row: int = 0
    column: int = 0  # of the next cell
    declared_columns: int = 0
    in_row: bool = False
    cell: Merge | None = None
    stored: str = ""  # the number behind the cell's text, where the page gives one
    runs: list[Run] = field(default_factory=list)
    taken_until: dict[int, int] = field(default_factory=dict)  # for each column, the last row that a cell above spans
    reach: tuple[int, int] = (1, 0)


class _Page(HTMLParser):
    def __init__(self, rules: dict[str, str]) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self.tables: list[_Table] = []  # those that are open, the innermost last
        self._rules = rules
        self._extent = Extent()
        self._open: list[tuple[str, Run]] = [("", Run(""))]  # tags, each with the font that holds within it
        self._open_counts: Counter[str] = Counter()
        self._paragraph: list[str] = []
        self._title = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        stated = {name: value or "" for name, value in attrs}
        css = self._css(tag, stated)
        if self.tables and tag in ("td", "th", "tr", *_GROUPS):
            self._end_cell()
            self._close_within(("tr",) * (tag in ("td", "th")) + _GROUPS * (tag not in _GROUPS))
        font = self._font(tag, css)
        if tag in _BLOCKS or tag == "table":
            self._break()
        if tag == "table":
            self.sheets.append(Sheet(f"Table {len(self.sheets) + 1}", font.state == "hidden", self._title))
            self.tables.append(_Table(self.sheets[-1]))
            self._title = ""
            font = Run("") if font.state == "hidden" else font
        elif self.tables:
            font = self._begin_part(self.tables[-1], tag, stated, css, font)
        if tag not in _VOID:
            if len(self._open) > limits.HTML_NESTING:
                raise refusal("nested more than {n} deep", "嵌套超过 {n} 层", n=limits.HTML_NESTING)
            self._open.append((tag, font))
            self._open_counts[tag] += 1

    def handle_endtag(self, tag: str) -> None:
        if tag in _BLOCKS:
            self._break()
        if self.tables and tag in ("td", "th", "tr", "table"):
            self._end_cell()
            self.tables[-1].in_row &= tag != "tr"
        if tag == "caption" and self.tables:
            self.tables[-1].sheet.title, self._title = self._title, ""
        for index in range(len(self._open) - 1, 0, -1) if self._open_counts[tag] else ():
            if self._open[index][0] == tag:
                self._close_from(index)
                break
            if self._open[index][0] == "table":  # a stray end tag closes nothing outside its table
                break
        if tag == "table" and self.tables:
            table = self.tables.pop()
            self._extent.begin(table.sheet)
            self._extent.reach(*table.reach)

    def handle_data(self, data: str) -> None:
        if any(self._open_counts[tag] for tag in _NOT_TEXT):
            return
        run = self._open[-1][1]._replace(text=re.sub(r"\s+", " ", data))
        if self.tables and self.tables[-1].cell:
            self.tables[-1].runs.append(run)
        elif run.state == "plain":
            self._paragraph.append(run.text)

    def _css(self, tag: str, stated: dict[str, str]) -> str:
        names = [f".{name}" for name in stated.get("class", "").lower().split()] + [f"#{stated.get('id', '').lower()}"]
        selectors = [tag, *names, *(tag + name for name in names)]
        own = "".join(stated.get("style", "").lower().split()) + ";display:none" * ("hidden" in stated)
        return ";".join([*(self._rules.get(selector, "") for selector in selectors), own])

    def _font(self, tag: str, css: str) -> Run:
        font = self._open[-1][1]
        if _HIDDEN.search(css):
            return font._replace(state="hidden")
        if font.state == "plain" and (tag in ("s", "strike", "del") or _STRUCK.search(css)):
            font = font._replace(state="struck")
        return font._replace(raised=True) if tag == "sup" else font

    def _begin_part(self, table: _Table, tag: str, stated: dict[str, str], css: str, font: Run) -> Run:
        if tag == "col":
            first = table.declared_columns
            table.declared_columns += _span(stated, "span")
            if font.state == "hidden" or stated.get("width") == "0":
                table.sheet.hide_columns(first, table.declared_columns - 1)
        if tag == "tr" or (tag in ("td", "th") and not table.in_row):
            table.row, table.column, table.in_row = table.row + 1, 0, True
        if tag == "tr" and font.state == "hidden":
            table.sheet.hidden_rows.add(table.row)
            return Run("")
        if tag in ("td", "th"):
            _begin_cell(table, stated, is_merged="mso-ignore:colspan" not in css)
        return font

    def _end_cell(self) -> None:
        table = self.tables[-1]
        if table.cell and any(run.text.strip() for run in table.runs):
            row, column = table.cell[:2]
            table.reach = row, max(column, table.reach[1])
            table.sheet.put_runs(row, column, table.runs)
            if re.fullmatch(r"-?\d+(\.\d+)?([eE][-+]?\d+)?", table.stored):
                table.sheet.put(row, column, _reconciled(table.sheet.get(row, column), float(table.stored)))
        table.cell, table.runs = None, []

    def _break(self) -> None:
        if self.tables and self.tables[-1].cell:
            self.tables[-1].runs.append(Run("\n"))
        self._title = "".join(self._paragraph).strip() or self._title
        self._paragraph = []

    def _close_within(self, containers: tuple[str, ...]) -> None:
        """End tags may be left out, so a cell or row closes whatever is still open in the one before."""
        index = len(self._open) - 1
        while index and self._open[index][0] not in ("table", *containers):
            index -= 1
        self._close_from(index + 1)

    def _close_from(self, index: int) -> None:
        self._open_counts.subtract(tag for tag, _ in self._open[index:])
        del self._open[index:]


def _begin_cell(table: _Table, stated: dict[str, str], is_merged: bool) -> None:
    while table.taken_until.get(table.column, 0) >= table.row:
        table.column += 1
    bottom = table.row + _span(stated, "rowspan") - 1
    area = Merge(table.row, table.column, bottom, table.column + _span(stated, "colspan") - 1)
    if bottom > table.row:
        table.taken_until |= dict.fromkeys(range(area.left, min(area.right + 1, limits.LIST_COLUMNS)), bottom)
    if is_merged and area[:2] != area[2:]:  # Excel also spans the empty cells that long text runs over
        table.sheet.merges.append(area)
    table.cell, table.column = area, area.right + 1
    table.stored = stated.get("x:num") or stated.get("sdval", "")


def _span(stated: dict[str, str], name: str) -> int:
    digits = re.match(r"\s*(\d{1,9})", stated.get(name, ""))
    return max(int(digits[1]), 1) if digits else 1


def _reconciled(shown: str, stored: float) -> object:
    """The stored number if the text only rounds it, and the text if it adds a unit or a percent sign."""
    number = re.fullmatch(r"(-?\d[\d., ]*)([^\d]*)", shown)
    if not number or "%" in shown:
        return cells.date(shown) if re.search(r"\d\W?[-/:年月]|[-/]\d", shown) and stored != 0 else shown
    figure, unit = number[1].strip(), number[2]
    digits = int(re.sub(r"\D", "", figure)[:30])
    last_group = re.search(r"[.,](\d{1,20})$", figure)
    for decimals in (0, len(last_group[1])) if last_group else (0,):  # the last mark may group thousands
        if abs(abs(stored) * 10**decimals - digits) <= 0.500001:
            return f"{stored:.15g} {unit}" if unit else stored
    return cells.disguised(stored, shown)

"""The tables of a Word document, with tracked changes taken as accepted."""

from __future__ import annotations

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from shaftwise import limits
from shaftwise.files.office.package import Package, attributes, child, is_on, local
from shaftwise.files.office.sheet import Extent, Merge, Run, RunState, Sheet

_SIGNS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# The Symbol font has signs in the places of other characters, so that its m is µ.
_SYMBOL_FONT = str.maketrans("mfjFDWhw´×£³»¸", "µφφΦΔΩηω×·≤≥≈÷")
_REMOVED = ("del", "moveFrom")


def read_docx(package: Package, path: str) -> list[Sheet]:
    document = _Document()
    for _, style in package.elements(package.related(path).get("styles", ""), "style"):
        document.add_style(style)
    for _, body in package.elements(path, "body"):
        document.add_tables(body)
    return document.sheets


class _Document:
    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self._extent = Extent()
        self._styles: dict[str, tuple[str, dict[str, bool]]] = {}  # each with the one that it is based on

    def add_style(self, style: Element) -> None:
        self._styles[attributes(style).get("styleId", "")] = _value(style, "basedOn"), _font(child(style, "rPr"))

    def add_tables(self, container: Element) -> None:
        title = ""
        for block in _within(container, "p", "tbl"):
            if local(block.tag) == "p":
                title = "".join(run.text for run in self._runs(block) if run.state == "plain").strip() or title
                inner = list(_within(block, "txbxContent"))
            else:
                self._add_table(block, title)
                title = ""
                inner = list(_within(block, "tc"))
            for nested in inner:
                if next(_within(nested, "tbl"), None) is not None:
                    self.add_tables(nested)

    def _add_table(self, table: Element, title: str) -> None:
        sheet = self._extent.begin(Sheet(f"Table {len(self.sheets) + 1}", title=title))
        self.sheets.append(sheet)
        merges: dict[tuple[int, int], Merge] = {}  # by the bottom row and the left column
        for row, line in enumerate(_within(table, "tr"), 1):
            of_row = child(line, "trPr")
            if is_on(child(of_row, "hidden")):
                sheet.hidden_rows.add(row)
            column = int(_value(of_row, "gridBefore") or 0)
            previous = None
            for cell in _within(line, "tc"):
                of_cell = child(cell, "tcPr")
                area = Merge(row, column, row, column + max(int(_value(of_cell, "gridSpan") or 1), 1) - 1)
                self._extent.reach(row, area.right)
                deleted = child(of_row, "del") is not None or child(of_cell, "cellDel") is not None
                sheet.put_runs(row, column, self._cell_runs(cell, deleted))
                if _continues(of_cell, "vMerge") and (row - 1, column) in merges:
                    area = area._replace(top=merges.pop((row - 1, column)).top)
                if _continues(of_cell, "hMerge") and previous:
                    area = merges.pop((row, previous.left))._replace(right=area.right)
                merges[row, area.left] = previous = area
                column = area.right + 1
        sheet.merges = [area for area in merges.values() if area[:2] != area[2:]]

    def _cell_runs(self, cell: Element, deleted: bool) -> list[Run]:
        runs = []
        for block in _within(cell, "p", "tbl"):
            if local(block.tag) == "p":
                runs += [*self._runs(block), Run("\n")]
        return [run._replace(state="deleted") for run in runs] if deleted else runs

    def _runs(self, paragraph: Element) -> Iterator[Run]:
        of_paragraph = self._style_font(_value(child(paragraph, "pPr"), "pStyle"))
        for part in _within(paragraph, "r", "pPr", *_REMOVED):
            deleted = local(part.tag) in _REMOVED
            for run in [part] if local(part.tag) == "r" else _within(part, "r"):
                stated = child(run, "rPr")
                font = of_paragraph | self._style_font(_value(stated, "rStyle")) | _font(stated)
                text = "".join(map(_characters, run))
                yield Run(
                    text.translate(_SYMBOL_FONT) if font.get("symbol") else text,
                    "deleted" if deleted else _state(font),
                    font.get("raised", False),
                )

    def _style_font(self, name: str) -> dict[str, bool]:
        font: dict[str, bool] = {}
        for _ in range(limits.NESTING):
            if not name or name not in self._styles:
                break
            name, stated = self._styles[name]
            font = stated | font
        return font


def _within(element: Element, *names: str) -> Iterator[Element]:
    """The outermost elements of these names, through whatever wraps them: links, fields, content controls."""
    for inner in element:
        if local(inner.tag) in names:
            yield inner
        elif local(inner.tag) != "Fallback":  # which repeats its neighbour for older programs
            yield from _within(inner, *names)


def _font(stated: Element | None) -> dict[str, bool]:
    font = {}
    for setting in () if stated is None else stated:
        name = local(setting.tag)
        if name in ("strike", "dstrike", "vanish"):
            font[name] = is_on(setting)
        elif name == "vertAlign":
            font["raised"] = attributes(setting).get("val") == "superscript"
        elif name == "rFonts" and "ascii" in attributes(setting):
            font["symbol"] = attributes(setting)["ascii"] == "Symbol"
    return font


def _state(font: dict[str, bool]) -> RunState:
    if font.get("vanish"):
        return "hidden"
    return "struck" if font.get("strike") or font.get("dstrike") else "plain"


def _characters(part: Element) -> str:
    name = local(part.tag)
    if name == "sym":
        stated = attributes(part)
        is_known = stated.get("font") == "Symbol"
        return chr(int(stated["char"], 16) & 0xFF).translate(_SYMBOL_FONT) if is_known else "\ufffd"
    return (part.text or "") if name in ("t", "delText") else _SIGNS.get(name, "")


def _value(parent: Element | None, name: str) -> str:
    return attributes(child(parent, name)).get("val", "")


def _continues(of_cell: Element | None, merge: str) -> bool:
    return child(of_cell, merge) is not None and _value(of_cell, merge) != "restart"

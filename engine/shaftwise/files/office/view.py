"""What a person sees of a sheet: formats applied, merges filled in, and hidden or struck-out content set aside."""

from __future__ import annotations

import datetime
import re

from shaftwise import limits
from shaftwise.errors import refusal
from shaftwise.files import cells as marked
from shaftwise.files.grid import Grid, SetAside, check_size
from shaftwise.files.office.number_formats import as_shown
from shaftwise.files.office.sheet import PLAIN, Place, Run, RunState, Sheet

_RAISED = str.maketrans("0123456789+-−()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾")
_GAP = "\0"  # where struck-out characters stood


def seen(sheet: Sheet) -> Grid:
    """The sheet's values are used up."""
    for cells in sheet.values.values():
        cells[:] = map(_plain, cells)
    for (row, column), code in sheet.errors.items():
        sheet.put(row, column, marked.error(code))
    _mark_uncalculated(sheet)
    aside = _apply_number_formats(sheet)
    filled_rows = {row for row, cells in sheet.values.items() if any(cell != "" for cell in cells)}
    whole = {row: tuple(cells) for row, cells in sheet.values.items()}
    aside += _remove_marked_characters(sheet)
    left_out = _rows_left_out(sheet, whole, filled_rows, aside)
    aside = [part for part in aside if part.row not in left_out and part.column not in sheet.hidden_columns]
    aside += [*left_out.values(), *_hidden_columns(sheet, whole)]
    # After the strike-outs and before the hiding: a merged cell still shows when its first row or column is hidden.
    _fill_merges(sheet, filled_rows)
    hidden_rows = filled_rows & sheet.hidden_rows
    in_view = filled_rows - left_out.keys()
    unhidden = {row: list(sheet.values[row]) for row in hidden_rows.union(in_view if sheet.hidden_columns else ())}
    rows = [(row, _visible(sheet.values[row], sheet)) for row in sorted(in_view)]
    return Grid(
        [(row, cells) for row, cells in rows if cells],
        name=sheet.name,
        hidden=sheet.hidden,
        title=sheet.title,
        set_aside=sorted(aside, key=lambda part: (part.row or 0, part.column or 0)),
        notes=sheet.notes,
        unhidden=unhidden,
    )


def _plain(value: object) -> object:
    if isinstance(value, str):
        return marked.from_text(value)
    if isinstance(value, float):
        if not abs(value) < 1e300:
            return str(value)
        return int(value) if value.is_integer() and abs(value) < limits.LARGEST_NUMBER else value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return marked.date(str(value))
    return value


def _mark_uncalculated(sheet: Sheet) -> None:
    """A program that cannot calculate saves nothing, or 0, for every formula."""
    results = {place: sheet.get(*place) for place in sheet.formulas}
    calculated = sheet.calculated
    if calculated is None:
        calculated = any(result not in (0, "") for result in results.values())
    for place, result in results.items():
        if result == "":
            sheet.put(*place, marked.NO_RESULT)
        elif not calculated and result == 0:
            sheet.put(*place, marked.ZERO_RESULT)


def _apply_number_formats(sheet: Sheet) -> list[SetAside]:
    aside = []
    for (row, column), style in sheet.styles.items():
        value = sheet.get(row, column)
        if style.number_format and value != "":
            shown = as_shown(value, style.number_format, sheet.dates_from_1904)
            sheet.values[row][column] = shown
            if shown == "":
                aside.append(SetAside("hidden_text", row, column, (value,)))
    return aside


def _remove_marked_characters(sheet: Sheet) -> list[SetAside]:
    aside = []
    for (row, column), style in sheet.styles.items():
        if style.struck and (row, column) not in sheet.runs and sheet.get(row, column) != "":
            aside.append(SetAside("struck_text", row, column, (sheet.get(row, column),)))
            sheet.put(row, column, "")
    for place, runs in sheet.runs.items():
        if sheet.get(*place) != "":
            of_cell: RunState = "struck" if sheet.styles.get(place, PLAIN).struck else "plain"
            settled = [run._replace(state=of_cell) if run.state == "as_cell" else run for run in runs]
            sheet.put(*place, _remaining(settled))
            aside += _removed(settled, place)
    return aside


def _remaining(runs: list[Run]) -> object:
    pieces = []
    for run in runs:
        if run.state == "plain":
            pieces.append(run.text.translate(_RAISED) if run.raised else run.text)  # or 10³ would read as 103
        elif run.state == "struck" and run.text:
            pieces.append(_GAP)
    text = "".join(pieces)
    joined = text.replace(_GAP, "").strip()
    return marked.split_number(joined) if re.search(rf"\d{_GAP}+\d", text) else marked.from_text(joined)


def _removed(runs: list[Run], place: Place) -> list[SetAside]:
    struck = "".join(run.text for run in runs if run.state in ("struck", "deleted")).strip()
    hidden = "".join(run.text for run in runs if run.state == "hidden").strip()
    parts = [SetAside("struck_text", *place, (struck,)), SetAside("hidden_text", *place, (hidden,))]
    return [part for part in parts if part.content]


def _rows_left_out(
    sheet: Sheet, whole: dict[int, tuple[object, ...]], filled_rows: set[int], aside: list[SetAside]
) -> dict[int, SetAside]:
    """Hidden rows, and rows of which nothing is left but a cell that they share with the rows below."""
    left_out = {row: SetAside("hidden_row", row, None, whole[row]) for row in sheet.hidden_rows & filled_rows}
    shared = {(merge.top, merge.left) for merge in sheet.merges if merge.bottom > merge.top}
    struck_rows = {part.row for part in aside if part.kind == "struck_text"}
    for row in {part.row for part in aside if part.row and part.row not in left_out}:
        remaining = (column for column, cell in enumerate(sheet.values[row]) if cell != "")
        if row in filled_rows and all(c in sheet.hidden_columns or (row, c) in shared for c in remaining):
            left_out[row] = SetAside("struck_row" if row in struck_rows else "hidden_row", row, None, whole[row])
    return left_out


def _hidden_columns(sheet: Sheet, whole: dict[int, tuple[object, ...]]) -> list[SetAside]:
    contents: dict[int, list[object]] = {column: [] for column in sheet.hidden_columns}
    for row in sorted(whole) if contents else ():
        for column, cell in enumerate(whole[row]):
            if cell != "" and column in contents:
                contents[column].append(cell)
    return [SetAside("hidden_column", None, column, tuple(cells)) for column, cells in contents.items() if cells]


def _fill_merges(sheet: Sheet, filled_rows: set[int]) -> None:
    last_row = max(filled_rows, default=0)
    budget = limits.MERGED_CELLS
    for top, left, stated_bottom, right in sorted(sheet.merges):
        bottom = min(stated_bottom, last_row)
        value = sheet.get(top, left)
        width = min(right + 1, limits.LIST_COLUMNS) - left
        budget -= max(bottom + 1 - top, 0) * max(width, 1)
        if budget < 0:
            raise refusal(
                "merged cells may cover at most {n} cells of a sheet",
                "一个表中的合并区域最多覆盖 {n} 个单元格",
                n=limits.MERGED_CELLS,
            )
        for row in filled_rows.intersection(range(top, bottom + 1)) if width > 0 and left >= 0 else ():
            cells = sheet.values[row]
            cells += [""] * (left - len(cells))
            cells[left : left + width] = [value] * width


def _visible(cells: list[object], sheet: Sheet) -> list[object]:
    if sheet.hidden_columns:
        cells = ["" if column in sheet.hidden_columns else cell for column, cell in enumerate(cells)]
    while cells and cells[-1] == "":
        cells.pop()
    check_size(len(sheet.values), len(cells))
    return cells

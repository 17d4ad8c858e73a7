"""The tutorial of docs/extending.md, done as it is written in the workbook that the command writes."""

import re
import shlex

import openpyxl
from duties import ROOT

STEP = re.compile(r"(new sheet|sheet) \*\*(.+?)\*\*[^\n]*:\n\n((?:\|.*\n)+)|```console\n((?s:.*?))```")
HEADING_ROW = 2


def typed(text):
    return float(text) if re.fullmatch(r"-?[\d.]+", text) else text or None


def edit(file, name, table, is_new):
    headings, _, *rows = ([cell.strip() for cell in line[1:-1].split("|")] for line in table.splitlines())
    book = openpyxl.load_workbook(file)
    sheet = book.create_sheet(name) if is_new else book[name]
    columns = {cell.value: cell.column for cell in sheet[HEADING_ROW]} if not is_new else {}
    for row in rows:
        if is_new:
            sheet.append([typed(cell) for cell in row])
            continue
        items = {cell.value: cell.row for cell in sheet["A"]} if name == "About" else {}
        number = items.get(row[0], sheet.max_row + 1)
        for heading, cell in zip(headings, row, strict=True):
            sheet.cell(number, columns[heading], typed(cell))
    book.save(file)


def test_the_tutorial_without_yaml_runs_as_written(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs/extending.md").read_text("utf-8")
    assert "```yaml" not in page
    codes, edits = [], 0
    for kind, name, table, console in STEP.findall(page):
        if table:
            edit("acme.xlsx", name, table, kind == "new sheet")
            edits += 1
        for command, shown in re.findall(r"^\$ shaftwise (.*)\n((?:[^$].*\n)*)", console, re.MULTILINE):
            run = cli(*shlex.split(command))
            codes.append(run.code)
            for piece in re.split(r"\.\.\.|\n", shown):
                assert " ".join(piece.split()) in run.words, (command, run.out, run.err)
    # The audit under the rule fails, and the review finds nothing wrong but new sizes to approve.
    assert (edits, codes) == (8, [0, 0, 1, 0, 0, 0, 3, 0])
    assert "not approved" not in run.words and "stale" not in run.words
    assert "HX" in (tmp_path / "review.html").read_text("utf-8")

"""No format gets round the limits, and no damaged file ends the process."""

import sys

import pytest
from office_files import CONVERTED, docx, edited, marked_xlsb, marked_xlsx, ods, ods_row, record, xlsb_row, xlsx

from shaftwise import limits
from shaftwise.errors import InputError
from shaftwise.files.formats import read_grids

SPACE = "urn:schemas-microsoft-com:office:spreadsheet"
BEYOND = {
    "xlsx corner": (lambda: xlsx(["tag"], XFD1048576=1), "reaches to XFD1048576"),
    "xlsx far": (lambda: xlsx(["tag"], CV900000=1), "reaches to CV900000"),
    "xlsx merge": (
        lambda: edited(xlsx(["tag"], A90000=1), (b"</sheetData>", b'</sheetData><mergeCell ref="A1:XFD90000"/>')),
        "merged cells",
    ),
    "xlsx entity": (
        lambda: edited(xlsx(["a"]), (b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "b">]><worksheet')),
        "entities",
    ),
    "xlsb far": (lambda: marked_xlsb(xlsb_row(900_000) + record(5, "IId", 99, 0, 1)), "reaches to CV900000"),
    "ods rows": (lambda: ods(ods_row(rows=10**30)), "at most 200000 rows"),
    "ods columns": (lambda: ods(ods_row(columns=10**9)), "500 columns"),
    "ods area": (lambda: ods(ods_row(rows=190_000, columns=490)), "reaches to"),
    "ods gap": (lambda: ods(ods_row(rows=10**9, cell="") + ods_row()), "reaches to A1000000001"),
    "docx span": (
        lambda: docx('<w:tbl><w:tr><w:tc><w:tcPr><w:gridSpan w:val="999999999"/></w:tcPr></w:tc></w:tr></w:tbl>'),
        "500 columns",
    ),
    "html span": (lambda: b"<table><tr><td colspan=999999999>a<td>b", "500 columns"),
    "html depth": (lambda: b"<table><tr><td>" * 5000, "nested more than"),
    "html tables": (lambda: b"<table></table>" * 5000, "sheets or tables"),
    "xml index": (
        lambda: (
            f'<Workbook xmlns="{SPACE}"><Row Index="999999999"><Cell><Data>a</Data></Cell></Row></Workbook>'.encode()
        ),
        "reaches to",
    ),
}


@pytest.mark.parametrize("name", BEYOND)
def test_a_small_file_that_stands_for_a_vast_table_is_refused(name):
    make, says = BEYOND[name]
    with pytest.raises(InputError, match=says):
        read_grids(make())


def test_empty_cells_to_the_end_of_a_sheet_cost_nothing():
    (grid,) = read_grids(ods(ods_row(2, 2) + ods_row(1_048_574, 16_384, cell="")))
    assert grid.rows == [(1, [7, 7]), (2, [7, 7])]
    wrong_extent = edited(xlsx(["tag"]), (b'ref="A1:A1"', b'ref="A1:XFD1048576"'))
    assert read_grids(wrong_extent)[0].rows == [(1, ["tag"])]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux limits the memory of a process")
def test_a_range_that_only_calamine_sees_does_not_end_the_process():
    with pytest.raises(InputError):
        read_grids(
            edited(xlsx(["tag", 1]), (b'r="B1"', b'r="B1048576"'), (b"</row>", b'<c r="SF1"><v>1</v></c></row>'))
        )


def test_reading_ends_at_the_time_limit(monkeypatch):
    monkeypatch.setattr(limits, "READING_SECONDS", 0.001)
    with pytest.raises(InputError, match="was not read within"):
        read_grids(xlsx(["tag"]))


def test_a_program_that_embeds_python_reads_in_its_own_process(monkeypatch):
    monkeypatch.setattr(sys, "executable", "")
    assert read_grids(xlsx(["tag", 1]))[0].rows == [(1, ["tag", 1])]


@pytest.mark.parametrize("make", [marked_xlsx, marked_xlsb, (CONVERTED / "marked.xls").read_bytes])
def test_a_file_that_is_cut_short_is_refused(make):
    with pytest.raises(InputError, match="damaged"):
        read_grids(make()[:1500])

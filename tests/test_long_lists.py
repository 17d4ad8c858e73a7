"""A long list is judged by several processes, and comes out as it does from one."""

import concurrent.futures
import os
import subprocess
import sys

import openpyxl
import pytest

from shaftwise.cli import long_lists, repeated_rows
from shaftwise.intake import batch

ROWS = [f"P-{n},LX3,{5 + 20 * n},1450,centrifugal pump,42" for n in range(9)]
ODD_ROWS = ["P-20,LX3,lots,1450,centrifugal pump,42", "P-21,,15,1450,fan,42", "P-22,LX3,55/45,1450,belt conveyor,42"]


@pytest.fixture
def audited(cli, tmp_path, monkeypatch):
    """What the command says and writes with so many processes, and how many rows it judged itself."""
    source = tmp_path / "list.csv"
    source.write_text("\n".join(["tag,part,power,speed,machine,shaft", *ROWS[:4], *ODD_ROWS, *ROWS[4:]]))
    monkeypatch.setattr(long_lists, "_ROWS_A_TURN", {"audit": 1})
    monkeypatch.setattr(long_lists, "_TURNS_TO_REPAY_A_START", 2)
    monkeypatch.setattr(long_lists, "_may_fork", lambda: False)
    own, run_list = [], batch.run
    monkeypatch.setattr(
        batch, "run", lambda *each, **named: (own.append(1) or item for item in run_list(*each, **named))
    )

    def run(processes):
        own.clear()
        monkeypatch.setenv("SHAFTWISE_PROCESSES", str(processes))
        output = tmp_path / f"result-{processes}.xlsx"
        said = cli("audit", source, "-o", output, "--lang", "zh")
        sheets = [list(sheet.values) for sheet in openpyxl.load_workbook(output)] if output.exists() else None
        return said, sheets, len(own)

    return run


def test_several_processes_give_the_workbook_of_one(audited):
    said, sheets, judged_here = audited(1)
    assert said.code == 2 and "lots" in said.err and judged_here == len(ROWS + ODD_ROWS)
    assert audited(2) == (said, sheets, 0)


def test_forked_processes_give_it_too(write, knowledge):
    """In a process of its own, since the tests have threads."""
    source = write("list.csv", "\n".join(["tag,part,power,speed,machine,shaft", *ROWS, *ODD_ROWS]))
    script = (
        "import sys; from shaftwise.cli import long_lists, main; assert long_lists._may_fork();"
        "long_lists._ROWS_A_TURN['audit'] = long_lists._TURNS_TO_REPAY_A_START = 1;"
        "long_lists._knowledge = None; sys.exit(main.main(sys.argv[1:]))"
    )
    command = [sys.executable, "-c", script, "audit", source, "--format", "csv"]
    one, two = (
        subprocess.run(command, capture_output=True, env=os.environ | {"SHAFTWISE_PROCESSES": count}, check=False)
        for count in "12"
    )
    assert one.stdout.count(b"LX3") > len(ROWS)
    assert (two.returncode, two.stdout, two.stderr) == (one.returncode, one.stdout, one.stderr)


def test_the_command_does_the_work_itself_where_no_process_can_start(audited, monkeypatch):
    def refuse(*_):
        raise OSError("no more processes")

    monkeypatch.setattr(concurrent.futures, "ProcessPoolExecutor", refuse)
    assert audited(2) == audited(1)


def test_no_row_is_lost_if_the_processes_stop_half_way(audited, monkeypatch):
    def three_turns(knowledge, task, turns, processes):
        return (list(task.rows(knowledge, turn)) for turn in turns[:3])

    monkeypatch.setattr(long_lists, "_from_other_processes", three_turns)
    assert audited(2) == audited(1)


def test_processes_that_load_other_rules_judge_nothing(audited, monkeypatch):
    monkeypatch.setattr(long_lists, "_identity", lambda knowledge: "the rules before an edit")
    assert audited(2) == audited(1)


@pytest.mark.parametrize("setting", ["0", "many"])
def test_a_bad_number_of_processes_is_named(audited, setting):
    said, sheets, _ = audited(setting)
    assert (said.code, sheets) == (2, None) and f"SHAFTWISE_PROCESSES：“{setting}”" in said.err


def test_rows_that_differ_only_in_their_tags_are_judged_once(cli, write, tmp_path, monkeypatch):
    """LX3 is rated 1250 N·m. At 1450 r/min and a factor of 1.25, 15 kW needs 123 N·m and 185 kW needs 1523."""
    powers = [15, 185, "lots", "55/45", -1] * 3
    rows = [f"P-{n},LX3,{power},1450,centrifugal pump,42" for n, power in enumerate(powers)]
    source = write("list.csv", "\n".join(["tag,part,power,speed,machine,shaft", *rows, ",LX3,15,1450,fan,42"]))
    judged, run_list = [], batch.run

    def result():
        said = cli("audit", source, "-o", tmp_path / "result.xlsx")
        return said, [list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "result.xlsx")]

    monkeypatch.setattr(batch, "run", lambda *each: (judged.append(item.tag) or item for item in run_list(*each)))
    said, sheets = result()
    assert {"P-0", "P-1"} <= set(judged) and {"P-5", "P-6", "P-10", "P-11"}.isdisjoint(judged)
    verdicts = {line[0]: line[sheets[0][3].index("Verdict")] for line in sheets[0][4:]}
    assert [verdicts[tag] for tag in ("P-10", "P-11", "P-12")] == ["pass", "fail", "unreadable"]
    assert all(f"cell C{row}" in said.err for row in (4, 9, 14, 6, 11, 16))

    monkeypatch.setattr(repeated_rows, "_all_but_the_tag", lambda entry: "")
    assert result() == (said, sheets)

"""Shaftwise runs inside other programs. It must survive their interrupts, and leave their warnings alone."""

import io
import itertools
import os
import signal
import subprocess
import sys
import threading
import warnings
import zipfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import openpyxl
import pytest
from duties import PUMP, ROOT

from shaftwise.expressions.syntax import parse
from shaftwise.files.formats import read_grids
from shaftwise.inference import durable_adapter
from shaftwise.inference.durable_adapter import EngineRule, Pattern, define_ruleset
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty
from shaftwise.quiet import warnings_ignored

on_durable = pytest.mark.skipif(not durable_adapter.is_active(), reason="durable-rules is not in use on this Python")
fired_rules = durable_adapter.fired_rules.__wrapped__  # without the cache, so that every call reaches the engine
RULES = [
    EngineRule("hot", (Pattern("temperature", 2, 4),)),
    EngineRule("hot_and_wet", (Pattern("temperature", 2, 4), Pattern("wet", 1, 1))),
    EngineRule("cold", (Pattern("temperature", 0, 0),)),
]
HOT_AND_WET = (("temperature", 3), ("wet", 1))
COLD_AND_DRY = (("temperature", 0), ("wet", 0))


class OutOfTimeError(Exception):
    """What a host program's signal handler raises."""


def assert_answers_rightly(ruleset):
    assert fired_rules(ruleset, COLD_AND_DRY) == {"cold"}
    assert fired_rules(ruleset, HOT_AND_WET) == {"hot", "hot_and_wet"}


def interrupted_run(ruleset, step, error):
    """Raises the error before that instruction of the adapter, and returns what came out; None if it ended first."""
    steps = itertools.count()

    def trace(frame, event, argument):
        if frame.f_code.co_filename != durable_adapter.__file__:
            return None
        frame.f_trace_opcodes = True
        if event == "opcode" and next(steps) == step:
            raise error
        return trace

    tracer = sys.gettrace()
    sys._getframe().f_trace_opcodes = True  # Python 3.12 reports instructions only if a frame has asked beforehand
    sys.settrace(trace)
    try:
        fired_rules(ruleset, HOT_AND_WET)
    except BaseException as caught:
        return caught
    finally:
        sys.settrace(tracer)
    assert next(steps) <= step, "the error was swallowed"
    return None


@on_durable
@pytest.mark.parametrize(("kind", "is_compiled"), [(KeyboardInterrupt, False), (OutOfTimeError, True)])
def test_an_exception_at_any_instruction_comes_back_as_itself_and_spoils_nothing(monkeypatch, kind, is_compiled):
    ruleset = define_ruleset(RULES)
    for step in itertools.count():
        if is_compiled:
            assert_answers_rightly(ruleset)
        else:
            monkeypatch.setattr(durable_adapter, "_idle", {})
        error = kind()
        caught = interrupted_run(ruleset, step, error)
        assert_answers_rightly(ruleset)
        if caught is None:
            break
        assert caught is error
    assert step > 100


@on_durable
def test_the_exception_of_a_real_signal_comes_back_as_itself():
    def give_up(number, frame):
        raise OutOfTimeError

    ruleset = define_ruleset(RULES)
    handler = signal.signal(signal.SIGALRM, give_up)
    try:
        for microseconds in range(50, 350, 3):
            with pytest.raises(OutOfTimeError):
                signal.setitimer(signal.ITIMER_REAL, microseconds / 1e6)
                for _ in range(100_000):
                    fired_rules(ruleset, HOT_AND_WET)
            assert_answers_rightly(ruleset)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, handler)


@on_durable
def test_threads_do_not_see_each_others_facts():
    ruleset = define_ruleset(RULES)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            answers = list(pool.map(lambda facts: fired_rules(ruleset, facts), [HOT_AND_WET, COLD_AND_DRY] * 500))
    finally:
        sys.setswitchinterval(interval)
    assert answers == [{"hot", "hot_and_wet"}, {"cold"}] * 500


def workbook_that_openpyxl_warns_of():
    book = openpyxl.Workbook()
    book.active.append(["part", "torque", "speed", "service_factor"])
    book.active.append(["HL3", 100, 1450, 1.5])
    saved, changed = io.BytesIO(), io.BytesIO()
    book.save(saved)
    extension = b'<extLst><ext uri="{CCE6A557-97BC-4b89-ADB6-D9C93CAAB3DF}"/></extLst></worksheet>'
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(changed, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"</worksheet>", extension))
    return changed.getvalue()


@pytest.mark.filterwarnings("error")
def test_what_libraries_warn_of_is_no_error_for_us_and_still_one_for_the_host():
    data = workbook_that_openpyxl_warns_of()
    filters = list(warnings.filters)
    assert read_grids(data)[0].rows[1] == (2, ["HL3", 100, 1450, 1.5])
    assert parse(r"1if word == '\d' else 2").test.comparators[0].value == "\\d"
    assert warnings.filters == filters
    with pytest.raises(UserWarning, match="extension is not supported"):
        openpyxl.load_workbook(io.BytesIO(data))


@pytest.mark.filterwarnings("error")
def test_other_threads_keep_their_warnings_meanwhile_and_afterwards():
    filters = list(warnings.filters)
    entered, may_leave = threading.Event(), threading.Event()

    def quietly():
        with warnings_ignored(__name__):
            entered.set()
            may_leave.wait(30)
            warnings.warn("ours", stacklevel=1)

    with ThreadPoolExecutor(1) as pool:
        other = pool.submit(quietly)
        entered.wait(30)
        with pytest.raises(UserWarning):
            warnings.warn("the host's", stacklevel=1)
        with warnings_ignored(__name__):  # the first to enter is the first to leave
            may_leave.set()
            other.result()
    assert warnings.filters == filters


def test_the_engine_never_swaps_the_filters():
    sources = (ROOT / "engine").rglob("*.py")
    assert [path.name for path in sources if "catch_warnings" in path.read_text(encoding="utf-8")] == []


def test_a_command_works_with_warnings_as_errors(knowledge, pack, write, tmp_path):
    # The pack makes it load the libraries that a cached start does without.
    folder = pack(f"# {tmp_path}\n- {{id: needs_lubricant, disable: Sealed for life.}}")
    parts = write("parts.xlsx", workbook_that_openpyxl_warns_of())
    script = "import sys; from shaftwise.cli.main import main; sys.exit(main())"
    command = [
        sys.executable,
        "-W",
        "error",
        "-c",
        script,
        "audit",
        parts,
        "--pack",
        folder,
        "-o",
        tmp_path / "out.xlsx",
    ]
    run = subprocess.run(command, capture_output=True, text=True, env=os.environ)
    assert run.returncode == 0 and "Warning" not in run.stderr, run.stderr


@on_durable
def test_python_takes_over_when_too_many_rulesets_are_held(monkeypatch, knowledge):
    held = {str(number): [] for number in range(2048)}
    monkeypatch.setattr(durable_adapter, "_idle", dict(held))
    durable_adapter.fired_rules.cache_clear()
    fresh = replace(knowledge, derived={})
    assert select(fresh, read_duty(fresh, PUMP)).verdict == "pass"
    assert durable_adapter._idle == held

"""The command line among real shells, consoles and disks."""

import os
import re
import shlex
import subprocess
import sys
import unicodedata

import pytest
from duties import CONVEYOR, ROOT

from shaftwise.cli import arguments, common, console
from shaftwise.intake.batch import single_duty
from shaftwise.report import commands

HL = CONVEYOR | {"series": "HL"}
OPTIONS = [f"--{key}={value}" for key, value in HL.items()]
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and limits on file size")


def shown(text, encoding):
    return console.as_shown(text, type("Stream", (), {"encoding": encoding}))


@pytest.mark.parametrize(
    ("text", "encoding", "expected"),
    [
        ("a ≠ b ≤ c ≈ d", "cp1252", "a != b <= c ~= d"),
        ("10³ × 2⁻¹", "ascii", "10^3 x 2^-1"),
        ("10²⁴", "cp1252", "10²?"),
        ("1⅜ in", "cp1252", "1 3/8 in"),
        ("2·5 kg·m²", "ascii", "2*5 kg.m^2"),
        ("−20 ℃", "ascii", "-20 degC"),
        ("Δα ω", "cp1252", "Deltaalpha omega"),
        ("GⅡCL（Müller）", "ascii", "GIICL(Muller)"),
    ],
)
def test_a_sign_keeps_its_meaning_on_a_legacy_console(text, encoding, expected):
    assert shown(text, encoding) == expected


@pytest.mark.parametrize("encoding", ["ascii", "cp437", "cp850", "cp1251", "cp1252", "gbk", "big5", "cp932"])
def test_no_negated_sign_loses_its_stroke(encoding):
    negated = [chr(code) for code in range(0x2190, 0x2B00) if "\u0338" in unicodedata.normalize("NFD", chr(code))]
    assert "≠" in negated and "≮" in negated
    assert [sign for sign in negated if shown(sign, encoding) not in (sign, "?", "!=")] == []


@pytest.mark.parametrize(
    "words",
    [
        ["FILE", "--reversing", "HL2"],
        ["--reversing", "FILE", "HL2"],
        ["--reversing", "yes", "FILE", "HL2"],
        [*OPTIONS, "--reversing", "HL2"],
        [*OPTIONS, "HL2", "--reversing"],
        [*OPTIONS, "--reversing", "yes", "HL2"],
    ],
)
def test_a_flag_does_not_swallow_the_file_or_the_target(cli, knowledge, write, words):
    file = write("duty", "".join(f"{key}: {value}\n" for key, value in HL.items()))
    words = [str(file) if word == "FILE" else word for word in words]
    assert cli("explain", *words).out.startswith("HL2 fails")
    parsed = arguments.parse("explain", words, "en")
    duty = single_duty(knowledge, common.document_of(knowledge, parsed), parsed.duty, auditing=True)
    assert (parsed.target, duty.values["reversing"], duty.values["speed"]) == ("HL2", True, 970)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "target"),
        (["--reversing", "no"], "target"),
        (["--reversing=HL2"], "target"),
        (["--reversing", "maybe", "HL2"], "reversing"),
    ],
)
def test_a_missing_target_or_a_bad_flag_is_named(cli, words, cause):
    run = cli("explain", HL, *words)
    assert run.code == 2 and run.err.startswith(cause)


@linux_only
@pytest.mark.parametrize(
    "words",
    [["--version"], ["select", *OPTIONS], ["consult", *OPTIONS], ["catalog", "--format=json"]],
    ids=lambda words: words[0],
)
def test_output_redirected_to_a_full_disk_is_a_clear_error(knowledge, words):
    with open("/dev/full", "wb") as full:
        done = subprocess.run(
            [sys.executable, "-m", "shaftwise", *words], input=b"", stdout=full, stderr=subprocess.PIPE, timeout=120
        )
    assert done.returncode == 2
    assert done.stderr.count(b"\n") == 1 and b"cannot be written: No space left" in done.stderr


@linux_only
@pytest.mark.parametrize(
    "words",
    [
        ["select", *OPTIONS, "-o", "out.json"],
        ["audit", ROOT / "docs/examples/equipment-list.csv", "-o", "out.xlsx"],
        ["audit", "--template", "-o", "out.xlsx"],
        ["rules", "new", "pack", "acme"],
    ],
    ids=["record", "workbook", "template", "starter"],
)
def test_a_file_that_does_not_fit_is_a_clear_error_and_leaves_nothing(knowledge, tmp_path, words):
    import resource

    done = subprocess.run(
        [sys.executable, "-B", "-m", "shaftwise", *words],
        cwd=tmp_path,
        env=os.environ | {"TMPDIR": str(tmp_path)},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (200, 200)),
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 2 and "None" not in done.stderr
    assert done.stderr.count("\n") == 1 and "cannot be written" in done.stderr, done.stderr
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == []


@pytest.mark.parametrize(
    ("text", "cmd", "powershell"),
    [
        ("15kW", "15kW", "15kW"),
        ("HL,TL", '"HL,TL"', '"HL,TL"'),
        ("-20.5", '"-20.5"', '"-20.5"'),
        ("Bob's A&B|C", '"Bob\'s A&B|C"', '"Bob\'s A&B|C"'),
        ("$HOME's", '^"$HOME\'s^"', "'$HOME''s'"),
        ("%PATH% & more", '^"%^PATH%^ ^& more^"', "'%PATH% & more'"),
        ("“a” ’b", '^"“a” ’b^"', "'“a” ’’b'"),
    ],
)
def test_a_word_is_quoted_for_each_windows_shell(text, cmd, powershell):
    assert commands.for_cmd(["--tag", text]) == f"shaftwise --tag {cmd}"
    assert commands.for_powershell(["--tag", text]) == f"shaftwise --tag {powershell}"


def test_an_inch_mark_and_a_last_backslash_reach_a_windows_program():
    assert commands.for_cmd(['1.5"', "a b\\"]) == 'shaftwise ^"1.5^"^"^" ^"a b\\\\^"'
    assert (
        commands.for_powershell(['1.5"'])
        == """& { $PSNativeCommandArgumentPassing = 'Legacy'; shaftwise '"1.5\"""' }"""
    )


def test_windows_gets_a_line_for_each_shell_only_where_they_differ(monkeypatch):
    monkeypatch.setattr(commands, "_has_windows_shell", lambda: True)
    assert commands.command_lines(["select", "--power", "15 kW"]) == ['shaftwise select --power "15 kW"']
    assert [line.split()[0] for line in commands.command_lines(["select", "--tag", "$1"])] == ["(cmd)", "(PowerShell)"]


@pytest.mark.skipif(os.name != "posix", reason="reads the command as a POSIX shell does")
@pytest.mark.parametrize("tag", ['it\'s $HOME; `a` "b"', "--output", "-h"])
def test_the_command_to_repeat_gives_the_same_duty(cli, tag):
    asked = cli("consult", HL | {"tag": tag}, "--format=json")
    words = shlex.split(re.search("To repeat: shaftwise (.*)", asked.err)[1])
    assert cli(*words, "--format=json").json["duty"] == asked.json["duty"]
    assert asked.json["duty"]["tag"] == tag

"""Packs and files from someone else, and unfriendly surroundings. Each runs in its own process, so that a crash or hang shows."""

import io
import json
import os
import signal
import subprocess
import sys
import time
import zipfile

import pytest
from duties import PUMP, rule

from shaftwise import limits

COMMAND = [sys.executable, "-m", "shaftwise"]
SELECT = ["select", *(f"--{key}={value}" for key, value in PUMP.items())]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and links")


def run(*arguments, **environment):
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)], capture_output=True, timeout=120, env=os.environ | environment
    )
    assert b"Traceback" not in done.stderr
    return done


def alias_bomb():
    return "- &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
        f"- &a{level} [{', '.join([f'*a{level - 1}'] * 9)}]\n" for level in range(1, 12)
    )


REFUSED_PACKS = {
    "alias bomb": (alias_bomb(), "aliases expand"),
    "deep nesting": ("[" * 100_000, "nest"),
    "python tag": ("- !!python/object/apply:os.getcwd []", "tags are not accepted"),
    "power tower": (rule("formula: 9**9**9"), "cannot be calculated"),
    "code": (rule("formula: \"__import__('os').getcwd()\""), "not allowed"),
    "long chain": (
        rule("value: 1", "v0") + "".join(rule(f"formula: v{n} + 1", f"v{n + 1}") for n in range(2000)),
        "deep at most",
    ),
    "too many entries": ("- {id: x, disable: y}\n" * (limits.PACK_ENTRIES + 1), "entries at most"),
    "large file": ("#" * (limits.PACK_FILE_BYTES + 1), "MB each"),
}
HEAVY_PACKS = {
    "5000 rules": "".join(
        rule(f"when: 'speed > {n} [rpm] and power > {n % 50} [kW]', prefer: 0.001", f"r{n}") for n in range(5000)
    ),
    "1000 thresholds": "".join(rule(f"rule_out: 'temperature > {100 + n} [°C]'", f"r{n}") for n in range(1000)),
    "awkward floats": rule("warn: 'power > 1e-05 [kW] and speed < 1e16 [rpm]'"),
    "growing text": rule("text: ab", "t0")
    + "".join(rule(f"text: '{f'{{t{n}}}' * 50}'", f"t{n + 1}") for n in range(30))
    + rule("warn: \"t30 == 'x'\""),
}


@pytest.mark.parametrize("name", REFUSED_PACKS)
def test_a_pack_beyond_the_limits_is_refused_clearly(pack, name):
    content, says = REFUSED_PACKS[name]
    done = run(*SELECT, "--pack", pack(content))
    assert done.returncode == 2 and says in done.stderr.decode() and "own.yaml" in done.stderr.decode()


@pytest.mark.parametrize("name", HEAVY_PACKS)
def test_a_heavy_pack_within_the_limits_works(pack, name):
    done = run(*SELECT, "--series=TL", "--format=json", "--pack", pack(HEAVY_PACKS[name]), MALLOC_PERTURB_="165")
    assert json.loads(done.stdout)["recommended"] == ["TL6"]


@posix_only
def test_a_pack_cannot_reach_outside_its_folder(cli, pack, write):
    secret, folder = write("outside/secret.yaml", "- hidden words"), pack()
    for link, target in (("rules/coupling/link.yaml", secret), ("facts", secret.parent)):
        (folder / link).symlink_to(target)
        refused = cli("select", PUMP, "--pack", folder)
        assert refused.code == 2 and "no links" in refused.err and "hidden" not in refused.err
        (folder / link).unlink()
    os.mkfifo(folder / "rules/coupling/pipe.yaml")
    assert "plain files" in cli("select", PUMP, "--pack", folder).err


def test_a_title_is_not_a_format_string(cli, pack):
    folder = pack("- {id: own, title: '{speed!r:>999999999} {0} {} {speed}', warn: 'true'}")
    assert "{speed!r:>999999999} {0} {} 1450" in cli("select", PUMP, "--pack", folder).words


def test_files_beyond_the_limits_are_refused(cli, write):
    with write("large.csv", "").open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    bomb = io.BytesIO()
    with (
        zipfile.ZipFile(bomb, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("sheet.xml", "w") as member,
    ):
        for _ in range(limits.UNPACKED_BYTES // limits.MEGABYTE + 1):
            member.write(bytes(limits.MEGABYTE))
    files = {
        file.name: "MB at most",
        write("bomb.xlsx", bomb.getvalue()): "unpacks to more than",
        write("long.csv", b"part,power\n" + b"HL3,1\n" * limits.LIST_ROWS): "rows",
        write("wide.csv", b"part,power" + b",x" * limits.LIST_COLUMNS): "columns",
        write("deep.json", b"[" * 200_000): "nested more than",
        write("bomb.yaml", alias_bomb()): "aliases expand",
    }
    for path, says in files.items():
        refused = cli("audit", path)
        assert refused.code == 2 and says in refused.err


@posix_only
def test_an_interrupt_ends_quietly_and_leaves_no_file(write, tmp_path, knowledge):
    listed = write("list.csv", "part,power,speed,K\n" + "HL3,15,970,1.5\n" * 50_000)
    process = subprocess.Popen(
        [*COMMAND, "audit", listed, "-o", tmp_path / "out.json"],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while process.poll() is None and not any(file.stat().st_size for file in tmp_path.glob(".*.tmp")):
        time.sleep(0.02)
    process.send_signal(signal.SIGINT)
    assert (process.communicate(timeout=60)[1], process.returncode, os.listdir(tmp_path)) == (b"", 130, ["list.csv"])


@posix_only
def test_a_closed_pipe_ends_quietly():
    process = subprocess.Popen([*COMMAND, "catalog", "--format=json"], stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    process.stdout.close()
    assert (process.stderr.read(), process.wait(60)) == (b"", 141)


@pytest.mark.parametrize(
    ("encoding", "lang", "shows"),
    [("ascii", "en", "<= 250 N.m"), ("gbk", "zh", "联轴器 42×112"), ("ascii", "zh", "TL6")],
)
def test_output_survives_any_console(encoding, lang, shows):
    assert shows in run(*SELECT, "--lang", lang, PYTHONIOENCODING=encoding).stdout.decode(encoding)


def test_the_record_is_the_same_on_every_run_and_console():
    first = run(*SELECT, "--format=json", PYTHONHASHSEED="1").stdout
    assert run(*SELECT, "--format=json", PYTHONHASHSEED="2", SHAFTWISE_CACHE="off").stdout == first
    assert json.loads(run(*SELECT, "--format=json", PYTHONIOENCODING="ascii").stdout) == json.loads(first)


def test_the_cache_is_never_stale_and_survives_damage(cli, pack, tmp_path, monkeypatch):
    monkeypatch.setenv("SHAFTWISE_CACHE", str(tmp_path / "cache"))
    folder = pack(rule("require: 'speed < 9000 [rpm]'"))
    file = folder / "rules/coupling/own.yaml"
    assert cli("select", PUMP, "--pack", folder).code == 0
    times = file.stat()
    file.write_text(file.read_text("utf-8").replace("9000", "1000"), "utf-8")
    os.utime(file, ns=(times.st_atime_ns, times.st_mtime_ns))
    assert cli("select", PUMP, "--pack", folder).code == 1
    for cached in (tmp_path / "cache").iterdir():
        cached.write_bytes(cached.read_bytes()[:5000])
    assert cli("select", PUMP, "--pack", folder).code == 1
    monkeypatch.setenv("SHAFTWISE_CACHE", str(file / "cannot-be-made"))
    assert cli("select", PUMP, "--pack", folder).code == 1

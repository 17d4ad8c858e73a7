"""The benchmark: `make bench`, or `python tests/bench/run.py [warm] [cold] [audit] [line] [server]`. It needs Linux, and an idle machine."""

import csv
import json
import os
import random
import re
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from itertools import cycle
from pathlib import Path

import httpx
import openpyxl
from peers import FIELDS, PEERS

from shaftwise.files.yaml_reader import read_yaml
from shaftwise.inference.line.result import judge_line
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty
from shaftwise.intake.line import read_line
from shaftwise.knowledge.bundles import bundled_root
from shaftwise.knowledge.cache import load
from shaftwise.report.record import duty_data, selection_record

SHAFTWISE = [sys.executable, "-m", "shaftwise"]
MACHINES = ["centrifugal_pump", "centrifugal_fan", "belt_conveyor_uneven", "concrete_mixer", "ball_mill"]
LIST_TARGET = 5  # times what openpyxl needs to load and save the same list
COMPARED = ("torque", "speed", "bore.driver", "bore.driven")


def random_duty(chance):
    power, speed = round(1.5 * 200 ** chance.random(), 1), chance.choice([590, 730, 970, 1450, 2950])
    shaft = round(170 * (power / speed) ** (1 / 3))
    return {
        "power": power,
        "speed": speed,
        "machine": chance.choice(MACHINES),
        "driver_shaft": shaft,
        "driven_shaft": shaft + chance.randint(-4, 4),
    }


def median_ms(function, arguments, rounds=7):
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        for each in arguments:
            function(*each)
        times.append((time.perf_counter() - start) / len(arguments) * 1000)
    return statistics.median(times)


def warm(folder):
    knowledge, chance = load(), random.Random(1)
    sizes = [
        {"name": f"{series.code}:{size.name}", **{field: size.cells[f"size.{field}"] for field in FIELDS}}
        for series in knowledge.default_component.series.values()
        for size in series.sizes
        if all(isinstance(size.cells.get(f"size.{field}"), float) for field in FIELDS)
        and "size.driven_bore_max" not in size.cells
    ]
    names, peers = {size["name"] for size in sizes}, {name: make(sizes) for name, make in PEERS.items()}
    duties, figures, compared = (
        [(knowledge, read_duty(knowledge, random_duty(chance) | {"method": "jbt7511"})) for _ in range(20)],
        [],
        0,
    )
    for _, duty in duties:
        given, factor = (
            duty.values,
            knowledge.vocabularies["machine"].terms[duty.values["machine"]].cells["machine.service_factor"],
        )
        figures.append(
            (
                round(9550 * given["power"] / given["speed"] * factor, 6),
                given["speed"],
                given["driver_shaft"],
                given["driven_shaft"],
            )
        )
        answers = [peer(*figures[-1]) for peer in peers.values()]
        assert all(answer == answers[0] for answer in answers), f"the peers disagree on {given}"
        for candidate in select(knowledge, duty).every_size():
            # A maker's series has factors and hubs of its own, which the peers do not know.
            if (name := f"{candidate.series.code}:{candidate.size.name}") in names and not candidate.series.maker:
                compared += 1
                passes = all(check.verdict == "pass" for check in candidate.checks if check.id in COMPARED)
                assert passes == (name in answers[0]), f"Shaftwise disagrees on {name} for {given}"
    print(
        f"\nWarm: {len(sizes)} sizes, {len(duties)} duties. The peers agree, and Shaftwise on the {compared} verdicts that it gives."
    )
    times = {name: median_ms(peer, figures) for name, peer in peers.items()}
    times["Shaftwise select: chain, all checks, rank"] = median_ms(select, duties)
    times["Shaftwise select, with its whole JSON record"] = median_ms(
        lambda *each: selection_record(select(*each), "en"), duties, 3
    )
    floor = next(value for name, value in times.items() if "floor" in name)
    for name, value in times.items():
        print(f"  {name:48}{value:8.2f} ms {value / floor:6.1f} x floor")


def measured(command, **environment):
    """Seconds, and peak megabytes. A small process stands between, or the child would report this process's peak as its own."""
    script = "import os, sys; print(os.wait4(os.spawnv(os.P_NOWAIT, sys.argv[1], sys.argv[1:]), 0)[2].ru_maxrss, file=sys.stderr)"
    start = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-S", "-c", script, *map(str, command)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        env=os.environ | environment,
        check=True,
    )
    assert done.stderr.strip().isdigit(), done.stderr
    return time.perf_counter() - start, int(done.stderr) / 1024


def cold(folder):
    def seconds(command, **environment):
        start = time.perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, env=os.environ | environment, check=True)
        return time.perf_counter() - start

    command = [*SHAFTWISE, "select", *(f"--{key}={value}" for key, value in random_duty(random.Random(1)).items())]
    pairs = [(seconds([sys.executable, "-c", "import networkx, yaml"]), seconds(command)) for _ in range(16)][1:]
    baseline, ours = map(statistics.median, zip(*pairs, strict=True))
    print(
        f"\nCold: import networkx, yaml {baseline:.2f} s; shaftwise select {ours:.2f} s ({ours / baseline:.1f} x); "
        f"with no cache {seconds(command, SHAFTWISE_CACHE='off'):.1f} s"
    )
    rules, after_edits = folder / "edited/rules/coupling/own.yaml", []
    rules.parent.mkdir(parents=True)
    for factor in (1.1, 1.2, 1.3, 1.4, 1.5):
        rules.write_text(f"- {{id: own, title: Own, source: {{ref: policy}}, warn: machine_factor < {factor}}}")
        after_edits.append(seconds([*command, "--pack", folder / "edited"]))
    edited = statistics.median(after_edits)
    print(f"  after an edit to a pack {edited:.2f} s ({edited / ours:.1f} cached starts)")


def list_rows(count):
    """Seven rows in ten hold a part that passes; the others hold the size below it, or any size of its series.

    No two have the same duty: each time that one of 500 comes round again, its power is a little lower.
    """
    knowledge, chance, seeds = load(), random.Random(2), []
    while len(seeds) < 500:
        duty = random_duty(chance)
        if picks := select(knowledge, read_duty(knowledge, duty)).picks[:8]:
            pick = chance.choice(picks)
            below = pick.series.sizes[max(0, pick.series.sizes.index(pick.size) - 1)]
            size = chance.choices([pick.size, below, chance.choice(pick.series.sizes)], [7, 2, 1])[0]
            seeds.append({"part": size.name, **duty})
    duties = [
        seed | {"power": round(seed["power"] * (1 - row / 1e6), 8)} for row, seed in zip(range(count), cycle(seeds))
    ]
    assert len({tuple(duty.values()) for duty in duties}) == count
    return [["tag", *seeds[0]], *([f"M-{row}", *duty.values()] for row, duty in enumerate(duties))]


def repeated(rows, times):
    """The same duties again and again, each under a tag of its own."""
    headings, *duties = rows
    return [headings, *([f"M-{row}", *duty[1:]] for row, duty in enumerate(duties * times))]


def write_list(path, rows):
    if path.suffix == ".xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(path)
    else:
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(rows)
    return path


def timed_by_processor(command, **environment):
    """Processor seconds, which other work on the machine disturbs less than it does the clock; then as `measured`."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds, megabytes = measured(command, **environment)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, seconds, megabytes


def against_openpyxl(folder, rows, name, rounds=3):
    """The three take turns, since a shared machine's speed drifts."""
    source, result = write_list(folder / "list.xlsx", rows), folder / "result.xlsx"
    copying = "import sys, openpyxl; openpyxl.load_workbook(sys.argv[1]).save(sys.argv[2])"
    auditing = [*SHAFTWISE, "audit", source, "-o", result]
    runs = {
        "openpyxl, load and save": ([sys.executable, "-c", copying, source, folder / "copy.xlsx"], {}),
        "shaftwise audit": (auditing, {}),
        "the same in one process": (auditing, {"SHAFTWISE_PROCESSES": "1"}),
    }
    timed = [[timed_by_processor(command, **settings) for command, settings in runs.values()] for _ in range(rounds)]
    medians = [list(map(statistics.median, zip(*each, strict=True))) for each in zip(*timed, strict=True)]
    with closing(openpyxl.load_workbook(result, read_only=True)) as book:
        counts = book.worksheets[0]["A2"].value
    assert counts.startswith(f"{len(rows) - 1} in all") and " 0 unreadable" in counts, counts
    print(f"\nXLSX to XLSX, {name}. {counts}")
    for run, figures in zip(runs, medians, strict=True):
        print("  {:32}{:8.1f} s of processor {:8.1f} s {:6.0f} MB".format(run, *figures))
    floor, together, alone = (seconds for _, seconds, _ in medians)
    print(
        f"  {together / floor:.1f} x openpyxl on {len(os.sched_getaffinity(0))} processors, and {alone / floor:.1f} x on one; "
        f"the target of {LIST_TARGET} x is {'met' if together / floor <= LIST_TARGET else 'MISSED'}",
        flush=True,
    )


def tenfold_pack(folder):
    for source in (bundled_root() / "facts/catalog").glob("*/*.csv"):
        described = read_yaml(source.with_suffix(".yaml").read_text("utf-8"))
        kept = {key: described[key] for key in ("name", "source", "standard", "traits", "common") if key in described}
        rows = list(csv.DictReader(source.read_text("utf-8").splitlines()))
        for letter in "ABCDEFGHI":
            target = folder / "facts/catalog" / source.parent.name / f"Q{letter}{source.name}"
            target.parent.mkdir(parents=True, exist_ok=True)
            target.with_suffix(".yaml").write_text(json.dumps(kept, ensure_ascii=False), "utf-8")
            with target.open("w", newline="", encoding="utf-8") as file:
                writer = csv.DictWriter(
                    file, [name for name in rows[0] if name not in ("aliases", "twin", "mark")], extrasaction="ignore"
                )
                writer.writeheader()
                writer.writerows(row | {"size": f"Q{letter}{row['size']}"} for row in rows)
    load([folder])  # fills the cache
    return folder


def audit(folder):
    rows = list_rows(100_000)
    against_openpyxl(folder, repeated(rows[:2_001], 5), "2,000 duties, each five times")
    against_openpyxl(folder, rows[:10_001], "no two duties alike")
    short, long = write_list(folder / "short.csv", rows[:10_001]), write_list(folder / "long.csv", rows)
    pack = tenfold_pack(folder / "pack")
    runs = {
        "10,000 rows to text": [short],
        "10,000 rows to JSON": [short, "-o", folder / "out.json"],
        "100,000 rows to text": [long],
        "10,000 rows to text, ten times the catalogue": [short, "--pack", pack],
    }
    print("\nAudit:")
    for name, arguments in runs.items():
        print("  {:48}{:8.1f} s {:6.0f} MB".format(name, *measured([*SHAFTWISE, "audit", *arguments])), flush=True)


def server(folder):
    chance = random.Random(3)
    print("\nServer, resident memory after so many consultations:")
    with subprocess.Popen([*SHAFTWISE, "serve", "--port=0"], stdout=subprocess.PIPE, text=True) as process:
        try:
            with httpx.Client(
                base_url=re.search(r"http://\S+/", process.stdout.readline())[0], trust_env=False, timeout=60
            ) as client:
                start = time.perf_counter()
                for count in range(1, 1001):
                    client.post("api/v1/consult", json={"duty": random_duty(chance)}).raise_for_status()
                    if count in (100, 250, 500, 750, 1000):
                        resident = int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1])
                        print(
                            f"  {count:6} {resident / 1024:6.1f} MB, {(time.perf_counter() - start) / count * 1000:.0f} ms each",
                            flush=True,
                        )
        finally:
            process.terminate()


def line(folder):
    """A line of ten parts, against ten selections on the very duties that it gives them."""
    knowledge = load()
    kinds = "fluid_coupling brake gear coupling clutch safety_coupling gear coupling coupling backstop locking_assembly coupling"
    shafts = {"backstop": {"shaft": 150}, "locking_assembly": {"shaft": 150}}
    elements = [
        {"stage": kind, "ratio": 5} if kind == "gear" else {"component": kind, **shafts.get(kind, {})}
        for kind in kinds.split()
    ]
    typed = {"motor": "Y250M-4", "machine": "belt_conveyor_uniform", "stops_per_day": 2, "line": elements}
    judged = judge_line(knowledge, read_line(knowledge, typed))
    duties = [duty_data(part.result.duty) for part in judged.parts]
    assert len(duties) == 10
    whole = median_ms(lambda: judge_line(knowledge, read_line(knowledge, typed)).figures, [()])
    apart = median_ms(lambda: [select(knowledge, read_duty(knowledge, duty)) for duty in duties], [()])
    print(
        f"\nLine: ten parts, {judged.verdict}, {whole:.0f} ms; their ten selections {apart:.0f} ms ({whole / apart:.2f} x)"
    )
    assert whole <= 2 * apart, "a line costs more than twice its selections"


if __name__ == "__main__":
    parts = {part.__name__: part for part in (warm, cold, audit, line, server)}
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["SHAFTWISE_CACHE"] = os.path.join(scratch, "cache")
        for name in sys.argv[1:] or parts:
            parts[name](Path(scratch))

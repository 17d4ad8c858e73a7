"""Shows that a change moved no result: records seeded duties with one checkout, and compares them with another's.

python tests/bench/records.py duties duties.json          the examples, variations of them, and random couplings
python tests/bench/records.py record duties.json a.jsonl  run this with each checkout; add a word to keep to some files
python tests/bench/records.py compare a.jsonl b.jsonl     exits with 1 if a field of the first has changed
"""

import json
import random
import sys
from collections import defaultdict
from pathlib import Path

import shaftwise
from shaftwise.knowledge.cache import load

MACHINES = ["pump", "centrifugal fan", "belt conveyor", "concrete mixer", "ball mill", "crane hoist", "compressor"]
EXTRAS = {"temperature": [-30, 45, 95], "starts_per_hour": [10, 150], "radial_offset": [0.1, 2], "reversing": [True]}
# These name the knowledge, or give its order, rather than a result.
NOT_COMPARED = {"knowledge", "rules", "version"}
UNORDERED = {"checks", "warnings", "assumptions", "failure_modes", "findings", "missing", "ranking", "unused"}


def varied(duty, chance):
    scaled = {
        key: round(value * chance.choice([0.5, 0.8, 1.25, 2]), 6)
        for key, value in duty.items()
        if type(value) in (int, float) and chance.random() < 0.4
    }
    left_out = chance.choice([None, *duty, "part"])
    return {key: value for key, value in (duty | scaled).items() if key != left_out or key == "component"}


def random_coupling(chance):
    power, speed = round(1.5 * 200 ** chance.random(), 1), chance.choice([60, 590, 970, 1450, 2950])
    shaft = round(170 * (power / speed) ** (1 / 3))
    extras = {key: chance.choice(values) for key, values in EXTRAS.items() if chance.random() < 0.2}
    return {"power": power, "speed": speed, "machine": chance.choice(MACHINES), "shaft": shaft} | extras


def write_duties(file):
    chance = random.Random(1)
    examples = [(example.origin.file, example.duty) for example in load().examples]
    variations = [(name, varied(duty, chance)) for name, duty in examples]
    couplings = [("random coupling", random_coupling(chance)) for _ in range(200)]
    Path(file).write_text(json.dumps(examples + variations + couplings))


def record(duties, file, only=""):
    with open(file, "w") as out:
        for number, (name, duty) in enumerate(json.loads(Path(duties).read_text())):
            if any(word in name for word in only.split(",")):
                try:
                    result = (shaftwise.audit if "part" in duty else shaftwise.select)(duty).to_dict()
                except shaftwise.InputError as error:
                    result = {"refused": str(error)}
                print(json.dumps([number, duty, result]), file=out)


def differences(before, after, path=""):
    """A key that only the later record has is no difference: fields and values may be added."""
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before.keys() - NOT_COMPARED:
            one, other = before[key], after.get(key, "(missing)")
            if key in UNORDERED and isinstance(one, list) and isinstance(other, list):
                one, other = (sorted(each, key=identity) for each in (one, other))
            yield from differences(one, other, f"{path}.{key}")
    elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        for one, other in zip(before, after, strict=True):
            yield from differences(one, other, path)
    elif before != after:
        yield path, before, after


def identity(item):
    return str([item.get(key) for key in ("id", "rule", "key", "name")] if isinstance(item, dict) else item)


def compare(earlier, later):
    with open(earlier) as file:
        lines = {int(line[1 : line.index(",")]): line for line in file}
    moved, count = defaultdict(list), 0
    with open(later) as file:
        for number, duty, result in map(json.loads, file):
            count += 1
            for path, before, after in differences(json.loads(lines[number])[2], result):
                moved[path].append((number, duty, before, after))
    for path, cases in sorted(moved.items()):
        number, duty, before, after = cases[0]
        print(f"{path}: {len({case[0] for case in cases})} duties, such as {number} {duty}")
        print(f"  was {str(before)[:300]}\n  now {str(after)[:300]}")
    print(f"{count} duties, {len({case[0] for cases in moved.values() for case in cases})} changed")
    return bool(moved)


if __name__ == "__main__":
    sys.exit({"duties": write_duties, "record": record, "compare": compare}[sys.argv[1]](*sys.argv[2:]))

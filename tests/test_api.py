import doctest
import json
import math
import os
import pickle
import re
import subprocess
import sys
from decimal import Decimal

import openpyxl
import pytest
import yaml
from duties import CONVEYOR, ROOT

import shaftwise
from shaftwise.expressions.unknown import Cause
from shaftwise.inference.audit import audit as audit_duty
from shaftwise.inference.check import Check
from shaftwise.intake.duty import read_duty
from shaftwise.report.reasons import reasons
from shaftwise.text import same

HL = CONVEYOR | {"series": "HL"}
SHARING = {"torque": 500, "speed": 500, "service_factor": 1}


def test_the_examples_of_the_manual_run(monkeypatch):
    monkeypatch.chdir(ROOT)
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / "docs/api.md").read_text("utf-8"), re.DOTALL)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, "api.md", None, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert outcome.attempted > 30 and not outcome.failed


def kinds_and_keys(candidate):
    return [(reason.kind, reason.key) for reason in candidate.reasons]


def test_reasons_say_what_is_missing_referred_or_failed():
    assert shaftwise.select(HL).candidates[0].reasons == ()
    unsure = shaftwise.select({"power": 15, "speed": 970, "series": "HL"})
    assert kinds_and_keys(unsure.undetermined[0]) == [("missing", "machine")]
    assert unsure.nearest == unsure.undetermined
    # The table of start factors ends at 240 an hour.
    restless = shaftwise.select(HL | {"starts_per_hour": 500})
    assert kinds_and_keys(restless.undetermined[0]) == [("referred", "maker_start_factor")]
    small = shaftwise.audit(CONVEYOR | {"part": "HL2"}).items[0]
    assert [(reason.kind, reason.check) for reason in small.reasons] == [("failed", "bore.driver")]
    assert ("missing", "rated_torque") in kinds_and_keys(shaftwise.audit(CONVEYOR | {"part": "ACME-4"}).items[0])


def test_a_lost_figure_names_the_key_under_which_an_audit_takes_it(knowledge):
    judged = audit_duty(knowledge, read_duty(knowledge, CONVEYOR | {"part": "HL3"}, auditing=True)).candidate
    open_check = Check("speed", "undetermined", same("Speed"), causes=(Cause("lost", "size.max_speed"),))
    (reason,) = reasons(judged.guarded(open_check), "en")
    assert (reason["kind"], reason["check"], reason["key"]) == ("lost", "speed", "max_speed")


def test_each_recommended_name_means_one_size_to_explain_and_audit():
    selection = shaftwise.select(SHARING)
    names = selection.recommended
    assert len(set(names)) == len(names) and names == selection.to_dict()["recommended"]
    assert {"GIICL"} <= {name.partition(":")[0] for name in names}
    for name, candidate in zip(names, selection.candidates, strict=True):
        item = shaftwise.audit(SHARING | {"part": name}).items[0]
        assert item.size == candidate.size
        assert ":" not in name or (item.series, item.verdict) == (candidate.series, "pass")
        assert selection.graph(name).name == candidate.size


def test_the_first_of_two_namesakes_keeps_the_plain_name(pack):
    folder = next((ROOT / "facts").rglob("HL.yaml")).parent
    described = yaml.safe_load((folder / "HL.yaml").read_text("utf-8")) | {"added_later": True}
    files = {
        "facts/catalog/coupling/HL-NEW.yaml": yaml.safe_dump(described),
        "facts/catalog/coupling/HL-NEW.csv": (folder / "HL.csv").read_bytes(),
    }
    knowledge = shaftwise.load_knowledge(pack(files=files))
    selection = shaftwise.select(CONVEYOR | {"series": "HL,HL-NEW"}, knowledge=knowledge)
    assert sorted(selection.recommended) == ["HL-NEW:HL3", "HL3"]
    assert selection.graph("HL3").name == "HL3"
    audited = shaftwise.audit(CONVEYOR | {"part": "HL-NEW:HL3"}, knowledge=knowledge)
    assert audited.explain().startswith("HL3 passes")
    with pytest.raises(shaftwise.InputError, match="other rules"):
        pickle.loads(pickle.dumps(audited)).explain()


def test_a_qualified_part_finds_its_component_and_must_agree_with_series():
    assert shaftwise.audit({"part": "YWZ5:YWZ5-315/80"}).to_dict()["items"][0]["duty"]["component"] == "brake"
    for duty in ({"part": "JS:JS2", "series": "JS-2000"}, {"part": "JS:HL3"}):
        with pytest.raises(shaftwise.InputError, match="series"):
            shaftwise.audit(SHARING | duty)


def test_a_record_replays_with_plain_or_qualified_names(cli, write):
    record = shaftwise.select(SHARING | {"series": "GIICL,GIICL-2001"}).to_dict()
    plain = record | {"recommended": [candidate["size"] for candidate in record["candidates"]]}
    audited = shaftwise.audit(SHARING | {"part": "JS:JS2"}).to_dict()
    assert plain != record
    assert [cli("replay", write("r.json", json.dumps(each))).code for each in (record, plain, audited)] == [0, 0, 0]


def test_an_audit_explains_each_part_as_it_was_judged():
    # Tc = 221.5 N·m, so a rating of 200 N·m fails; so does a 90 mm bore in TL6, whose largest is 42 mm.
    load = {"power": 15, "speed": 970, "service_factor": 1.5}
    rows = [
        {"tag": "A", "part": "ACME-4", "rated_torque": 200},
        {"part": "TL6 90x112"},
        {"part": "HL3"},
        {"power": "x"},
    ]
    audit = shaftwise.audit(load | row for row in rows)
    assert audit.explain("A").startswith("ACME-4 fails")
    assert audit.explain(audit.items[1]).startswith("TL6 fails")
    assert audit.graph(row=3).nodes["verdict"]["verdict"] == "pass"
    assert "221.5" in audit.explain("design_torque", row=3)
    assert pickle.loads(pickle.dumps(audit)).explain("A") == audit.explain("A")
    for arguments, cause in (({}, "exactly one"), ({"row": 4}, "not a number"), ({"row": 9}, "no item")):
        with pytest.raises(shaftwise.InputError, match=cause):
            audit.explain(**arguments)


def test_a_sheet_is_chosen_by_name(tmp_path):
    book = openpyxl.Workbook()
    for name, power in (("Light", 15), ("Heavy", 50)):  # 221.5 and 738 N·m, against HL3's 630
        sheet = book.create_sheet(name)
        sheet.append(["part", "power", "speed", "service_factor"])
        sheet.append(["HL3", power, 970, 1.5])
    sheet = book.create_sheet("New")
    sheet.append(list(HL))
    sheet.append(list(HL.values()))
    file = tmp_path / "plant.xlsx"
    book.save(file)
    assert [shaftwise.audit(file, sheet=name).verdict for name in ("Light", "Heavy")] == ["pass", "fail"]
    assert shaftwise.select(file, sheet="New").recommended == ["HL3"]
    for given in (file, HL):
        with pytest.raises(shaftwise.InputError, match="sheet"):
            shaftwise.audit(given, sheet="Other")


class NotATime:
    def __ne__(self, other):
        return True


class NotAvailable:
    def __ne__(self, other):
        return self

    def __bool__(self):
        raise TypeError("boolean value of NA is ambiguous")


class Frame:
    def __init__(self, columns, *rows):
        self.columns, self.rows = columns, rows

    def to_dict(self, orient):
        assert orient == "records"
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]


@pytest.mark.parametrize("blank", [None, math.nan, Decimal("NaN"), NotATime(), NotAvailable()], ids=lambda _: "")
def test_the_blanks_of_a_data_frame_are_blank(blank):
    blanks = {"tag": blank, "temperature": blank, "hoist_duty": blank}  # the last is a brake's key
    assert shaftwise.select(HL | blanks | {"part": blank}).to_dict() == shaftwise.select(HL).to_dict()
    row = CONVEYOR | blanks | {"part": "HL3"}
    expected = shaftwise.audit([CONVEYOR | {"part": "HL3"}]).to_dict()
    assert shaftwise.audit([row]).to_dict() == expected
    assert shaftwise.audit(Frame(list(row), row.values())).to_dict() == expected
    assert shaftwise.audit(row | {"service_factor": blank}).verdict == "undetermined"


def test_a_frame_loses_nothing_in_silence():
    with pytest.raises(shaftwise.InputError, match="'power' is given twice"):
        shaftwise.audit(Frame(["part", "power", "power"], ["HL3", 150, 15]))
    with pytest.raises(shaftwise.InputError, match="finite"):
        shaftwise.select(HL | {"temperature": math.inf})


def test_mypy_catches_a_misspelt_name(write, pytestconfig):
    script = write(
        "script.py",
        """
        import shaftwise

        selection = shaftwise.select({"power": 15})
        audit = shaftwise.audit([{"part": "HL3"}], sheet="")
        key: str | None = selection.nearest[0].reasons[0].key
        shaftwise.selct
        selection.recomended
        selection.candidates[0].checks[0].margn
        audit.items[0].finding
        """,
    )
    cache = pytestconfig.cache.mkdir("mypy")
    done = subprocess.run(
        [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", f"--cache-dir={cache}", script.name],
        cwd=script.parent,
        env=os.environ | {"MYPYPATH": str(ROOT / "engine"), "PYTHONPATH": ""},
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert re.findall(r'error: .* has no attribute "(\w+)"', done.stdout) == ["selct", "recomended", "margn", "finding"]
    assert done.stdout.count("error:") == 4

"""A pack's own component, beside one of that name in a later release.

Every bundled component is of the first release, so the backstop plays the later one: lines, lists, names and starters all speak of it.
"""

import re

import pytest
from duties import ROOT

import shaftwise
from shaftwise.knowledge.bundles import read_bundled, read_pack
from shaftwise.knowledge.loading.first_names import PATH
from shaftwise.knowledge.loading.loader import build

KEYS = ROOT / "tests/data/released/parallel-keys"
CONVEYOR = next(ROOT.glob("tests/data/released/*/conveyor-1.yaml"))
CRUSHED = {"part": "K12x8x63", "torque": 500, "shaft": 40}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The pack of keys, with its component called backstop, and one size called as a bundled backstop is."""
    root = tmp_path_factory.mktemp("old")
    for path in KEYS.rglob("*.*"):
        copy = root / path.relative_to(KEYS).as_posix().replace("parallel_key", "backstop")
        copy.parent.mkdir(parents=True, exist_ok=True)
        text = path.read_text(encoding="utf-8").replace("id: parallel_key", "id: backstop")
        text = text.replace("{en: Parallel key, zh: 平键}\n  component", "{en: Backstop, zh: 逆止器}\n  component")
        if path.suffix == ".csv":
            text += re.search(r"K12x8x63(.*)", text).expand(r"NJ65\1\n")
        copy.write_text(text, encoding="utf-8")
    (root / "amendments.yaml").write_text("- {stock: K12x8x63, component: backstop, quantity: 4}\n")
    manifest = (root / "pack.yaml").read_text(encoding="utf-8")
    (root / "pack.yaml").write_text(manifest.replace("schema: 1", "schema: 2"), encoding="utf-8")
    later = read_bundled()
    later.files[PATH] = later.files[PATH].replace(b"  backstop:", b"  withdrawn_since:")
    return build([later, read_pack(root)])


def test_the_pack_loads_and_is_told_of_its_namesake(built):
    [problem] = built[1]
    assert problem.advisory and "`backstop_bundled`" in problem.text.en and problem.origin.file.endswith("key.yaml")


@pytest.mark.parametrize(
    "named", [{}, {"component": "backstop"}, {"component": "Backstop"}, {"component": "逆止器"}, {"part": "NJ65"}]
)
def test_its_names_mean_the_packs_component(built, named):
    [item] = shaftwise.audit(CRUSHED | named, knowledge=shaftwise.Knowledge("", (), built[0])).to_dict()["items"]
    checks = {each["id"]: each for each in item["checks"]}
    assert (item["series"], item["verdict"], set(checks)) == ("K", "fail", {"pressure", "section"})
    assert checks["pressure"]["demand"] == pytest.approx(4 * 500_000 / (40 * 8 * (63 - 12)))


def test_it_takes_no_series_of_the_bundled_one(built):
    assert list(built[0].components["backstop"].series) == ["K"]


def test_the_bundled_one_is_still_there_and_a_line_judges_it_as_before(built, tmp_path):
    renamed = tmp_path / "line.yaml"
    renamed.write_text(CONVEYOR.read_text().replace("component: backstop", "component: backstop_bundled"))

    def parts(line):
        return [(each["size"], each["verdict"], each["values"]) for each in line.to_dict()["items"]]

    assert parts(shaftwise.line(renamed, knowledge=shaftwise.Knowledge("", (), built[0]))) == parts(
        shaftwise.line(CONVEYOR)
    )

"""What `select` orders from a pack's series, `audit` reads back, whoever issued its standard."""

import pytest

from shaftwise.inference.audit import audit
from shaftwise.inference.designation import read_part
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.cache import load

LOAD = {"torque": 100, "speed": 1450, "service_factor": 1.5}
BORES = {
    "driver_shaft": 42,
    "driver_bore_length": 110,
    "driver_keyway": "B",
    "driven_shaft": 35,
    "driven_bore_length": 58,
    "driven_bore_type": "J1",
}
# The code of a series, its standard and edition, and another edition of that standard. The numbers are only examples.
SERIES = [
    ("XA", "DIN 740-2:1986-08", 1986, "DIN 740-2:1973"),
    ("XB", "ISO 14691:2008", 2008, "ISO 14691:1999"),
    ("XC", "BS EN ISO 10441:2007", 2007, "ISO 10441:1999"),
    ("XD", "EN 12345", 2005, "EN 12345:2015"),
    ("XE", "ANSI/AGMA 9000-D11", 2011, "AGMA 9000-C90"),
    ("XF", "ANSI B29.23-1985", 1985, "ANSI B29.23-1995"),
    ("XG", "BS 3170:1972", 1972, "BS 3170:1959"),
    ("XH", "JIS B 1452:1991", 1991, "JIS B1452-1980"),
    ("XI", "ГОСТ 21424-93", 1993, "GOST 21424-75"),
    ("XJ", "ГОСТ Р 50895-96", 1996, "ГОСТ Р 50895-2006"),
    ("XK", "Q/ZB 104-73", 1973, "Q/ZB 104-83"),
    ("XP", "DIN 115-10", 1973, "DIN 115:1954"),
    ("XM", "UNI 6604:1969", 1969, "UNI 6604:1999"),  # a prefix that the pack lists
    ("XN", "AGMA 9002-C14 (R2020)", 2014, "AGMA 9002-B04"),
    ("XO", "Acme norm 12", 2020, None),  # and one that nobody lists
    ("BS", "DIN 116", 1971, "DIN 116:1951"),  # its size, BS100, is named like a standard
]
NAMES = """
names_of: part
source: {ref: policy}
standards: [{prefixes: [UNI]}]
bores: ["D{diameter} L{length}", "D{diameter}"]
"""


@pytest.fixture(scope="module")
def abroad(tmp_path_factory, isolated_environment):
    files = {"names/own.yaml": NAMES}
    for code, standard, edition, _ in SERIES:
        files[f"catalog/coupling/{code}.yaml"] = (
            f"name: {{en: Jaw coupling, zh: 梅花形联轴器}}\nsource: {{ref: policy}}\n"
            f"standard: '{standard}'\nedition: {edition}\n"
            "traits: {family: jaw, flexibility: elastomer, elastomers: [polyurethane]}\n"
            "common: {temperature_min: -30, temperature_max: 80}\n"
        )
        files[f"catalog/coupling/{code}.csv"] = (
            "size,rated_torque [N·m],max_speed [r/min],bore_min [mm],bore_max [mm],outer_diameter [mm],mass [kg]\n"
            f"{code}100,450,6000,14,55,95,3.6\n"
        )
    folder = tmp_path_factory.mktemp("abroad")
    for path, content in files.items():
        (folder / "facts" / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / "facts" / path).write_text(content, encoding="utf-8")
    return load([folder])


def audited(knowledge, part, **more):
    return audit(knowledge, read_duty(knowledge, LOAD | {"part": part} | more, auditing=True))


@pytest.mark.parametrize("lang", ["en", "zh"])
@pytest.mark.parametrize(("code", "standard", "edition", "other_edition"), SERIES)
def test_an_order_reads_back_with_its_bores_and_edition(abroad, code, standard, edition, other_edition, lang):
    pick = select(abroad, read_duty(abroad, LOAD | BORES | {"series": code})).picks[0]
    order = pick.scope["designation"].say(lang)
    assert order.endswith(standard)

    for result in (audited(abroad, order), audited(abroad, order, edition=edition)):
        assert (result.candidate.size.name, result.candidate.verdict, result.notes) == (f"{code}100", "pass", [])
        assert {name: result.duty.values[name] for name in BORES} == BORES

    if other_edition:
        result = audited(abroad, order.replace(standard, other_edition))
        assert (result.candidate.size.name, result.candidate.verdict) == (f"{code}100", "undetermined")
        assert result.notes[0].id == "edition_dependent"


@pytest.mark.parametrize(
    ("part", "verdict"),
    [
        ("XA100 42×110 DIN 740", "pass"),
        ("KTR XA100 42×110 din 740-2:1986 (2 pcs)", "pass"),
        ("XB100 42×110 DIN EN ISO 14691:2008", "pass"),
        ("XI100 42×110 GOST 21424-1993", "pass"),
        ("联轴器 BS100 42×110", "pass"),
        ("XA100 42×110 DIN 740-1:1986", "undetermined"),
        ("XA100 42×110 ISO 740-2:1986", "undetermined"),
        ("XK100 42×110 Q/AB 104-73", "undetermined"),
        ("XO100 42×110 Acme norm 12-3", "undetermined"),
        ("HL3 42×112 DIN 5014-85", "undetermined"),
        ("HL3 42×112 GB 5014-203", "undetermined"),
        ("XA100 60×110 DIN 740-2:1986", "fail"),
    ],
)
def test_only_the_same_standard_counts_however_it_is_written(abroad, part, verdict):
    assert audited(abroad, part).candidate.verdict == verdict


def test_a_pack_adds_a_form_of_bore(abroad, knowledge):
    values = audited(abroad, "HL3 D42 L110 / D35").duty.values
    assert (values["driver_shaft"], values["driver_bore_length"], values["driven_shaft"]) == (42, 110, 35)
    assert "driven_bore_length" not in values
    assert not read_part(knowledge, "HL3 D42 L110 / D35").matches


@pytest.mark.parametrize("form", ["{length}", "{diameter}{length}", "{diameter}×{depth}", "{diameter}/{diameter}"])
def test_a_form_that_cannot_be_read_is_refused_with_its_line(cli, pack, form):
    folder = pack(files={"facts/names/own.yaml": f"names_of: part\nsource: {{ref: policy}}\nbores: ['{form}']"})
    run = cli("catalog", "--pack", folder)
    assert run.code == 2 and "own.yaml:3" in run.err and "must have {diameter}" in run.err

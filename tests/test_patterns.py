"""Audits by the name of a pattern. The ratings are the makers' own, as cited in each series file."""

import pytest

LIGHT = {"torque": 20, "speed": 980, "service_factor": 1}


@pytest.fixture
def audited(cli):
    return lambda duty, *more: cli("audit", duty, "--format", "json", *more).json["items"][0]


def warnings(item):
    return " ".join(item["warnings"])


def rating(item):
    return next(check["limit"] for check in item["checks"] if check["id"] == "torque")


@pytest.mark.parametrize(
    ("typed", "weakest"),
    [
        ("ROTEX 42", 265),
        ("rotex® 42", 265),
        ("GE42", 265),
        ("GR 42", 265),
        ("梅花 GR42", 265),
        ("GR42型星形弹性联轴器", 265),
        ("2 x KTR ROTEX 42/55 coupling", 265),
        ("ROTEX 42 98 Sh-A", 450),
        ("ROTEX 42 red spider", 450),
        ("ROTEX 65 98ShA", 640),
        ("Rathi ROTEX 65 98ShA", 940),
        ("西伯瑞 GR65", 940),
        ("Chiaravalli GE 75", 975),
        ("ROTEX 100", 4950),
        ("ROTEX GS 24", 35),
        ("ROTEX GS 24 98ShA", 60),
        ("ROTEX GS24 64ShD-GS", 75),
        ("HRC 180", 950),
        ("HRC180B", 950),
        ("HRC-180 F/H", 950),
        ("F70", 250),
        ("Fenaflex F70", 250),
        ("轮胎联轴器 F120", 1300),
        ("Rathi F120", 1330),
    ],
)
def test_a_name_is_judged_on_the_weakest_row_that_it_may_mean(audited, typed, weakest):
    item = audited(LIGHT | {"part": typed})
    assert (item["verdict"], rating(item)) == ("pass", weakest)


@pytest.mark.parametrize(("torque", "verdict"), [(600, "pass"), (800, "undetermined"), (1000, "fail")])
def test_a_verdict_needs_all_makes_to_agree(audited, torque, verdict):
    assert audited(LIGHT | {"part": "ROTEX 65", "torque": torque})["verdict"] == verdict


@pytest.mark.parametrize(
    ("duty", "question"),
    [
        ({"part": "ROTEX 42", "torque": 300}, "spider"),
        ({"part": "ROTEX 65 red", "torque": 800}, "give its `rated_torque`"),
        ({"part": "F60", "torque": 20, "driver_shaft": 16, "driver_hub_kind": "B"}, "who made it"),
        ({"part": "HRC 180", "driver_shaft": 70, "driven_shaft": 55}, "driver hub"),
    ],
)
def test_the_question_is_the_one_that_settles_it(audited, duty, question):
    item = audited(LIGHT | duty)
    assert item["verdict"] == "undetermined"
    assert question in item["reason"]


def test_unlike_hubs_are_among_the_readings(audited):
    """Renold's plain hub takes 48 to 100 mm and its bush 25 to 75, so only one of each joins 40 to 90."""
    duty = LIGHT | {"driver_shaft": 40, "driven_shaft": 90}
    verdicts = [audited(duty | {"part": f"Renold HRC 230 {hubs}"})["verdict"] for hubs in ("", "B", "F", "FB")]
    assert verdicts == ["undetermined", "fail", "fail", "pass"]


@pytest.mark.parametrize(("typed", "maker"), [("ROTEX 42", "KTR"), ("Fenaflex F70", "Fenner"), ("SKF HRC 180", "SKF")])
def test_the_result_says_whose_table_was_not_seen(audited, typed, maker):
    assert f"{maker}'s own table was not seen" in warnings(audited(LIGHT | {"part": typed}))


@pytest.mark.parametrize("typed", ["ROTEX GS 24", "Renold HRC 180", "RRJ 42"])
def test_a_makers_own_table_needs_no_such_warning(audited, typed):
    assert "was not seen" not in warnings(audited(LIGHT | {"part": typed}))


@pytest.mark.parametrize(
    "typed", ["ROTEX 42 DKM", "ROTEX 42 64ShD", "ROTEX 42 red yellow", "ROTEX 160", "ROTEX 43", "HRC 180 F 1610", "T10"]
)
def test_what_is_not_understood_or_not_held_never_passes(audited, typed):
    assert audited(LIGHT | {"part": typed})["verdict"] == "undetermined"


@pytest.mark.parametrize(("rated", "verdict"), [(450, "pass"), (265, "fail"), (280, "fail"), (400, "pass")])
def test_the_rating_of_the_parts_own_maker_prevails(audited, rated, verdict):
    item = audited(LIGHT | {"part": "ROTEX 42", "torque": 300, "rated_torque": rated, "max_speed": 6000})
    assert (item["verdict"], rating(item)) == (verdict, rated)


def test_a_spider_that_contradicts_the_name_is_refused(cli):
    run = cli("audit", LIGHT | {"part": "ROTEX 42 red", "spider": "yellow"})
    assert run.code == 2
    assert "spider" in run.err


@pytest.mark.parametrize("lang", ["en", "zh"])
@pytest.mark.parametrize(
    "more",
    [
        {},
        {"driver_shaft": 42, "driven_shaft": 48},
        {"shaft": 38, "hub_material": "iron"},
        {"shaft": 32, "torque": 200, "no_backlash": True},
        {"driver_shaft": 42, "driven_shaft": 38, "driver_hub_kind": "H"},
    ],
)
def test_every_order_code_reads_back(cli, audited, knowledge, more, lang):
    load = {"torque": more.get("torque", 150), "speed": 1460, "machine": "centrifugal_pump"}
    makes = ",".join(code for code, series in knowledge.default_component.series.items() if series.pattern)
    result = cli("select", load | more | {"series": makes}, "--format", "json", "--lang", lang).json
    picks = [each for each in result["candidates"] if each["verdict"] == "pass"]
    assert picks
    for pick in picks:
        back = audited(load | {"part": pick["designation"]}, "--lang", lang)
        assert (back["designation"], back["verdict"]) == (pick["designation"], "pass")
        assert ("driver_shaft" in back["duty"]) == bool(more)


ACME = {
    "facts/patterns/flanged-gear.yaml": """
        component: coupling
        name: {en: flanged gear coupling, zh: 法兰齿式联轴器}
        source: {ref: policy}
        ratings_carry: false
        rating: rated_torque
        names: [{written: ["Orbis {size}"], maker: Orbis}]
        """,
    "facts/catalog/coupling/AG.yaml": """
        name: {en: Acme gear coupling, zh: Acme 齿式联轴器}
        maker: Acme
        pattern: flanged-gear
        source: {ref: policy}
        traits: {family: gear, flexibility: sliding}
        """,
    "facts/catalog/coupling/AG.csv": "size,pattern_size,rated_torque,max_speed\nAG2,20,3000,4000\n",
    "facts/catalog/coupling/AJ.yaml": """
        name: {en: Acme jaw coupling, zh: Acme 星形联轴器}
        maker: Acme
        pattern: curved-jaw
        source: {ref: policy}
        traits: {family: jaw, flexibility: elastomer}
        """,
    "facts/catalog/coupling/AJ.csv": "size,pattern_size,spider_grade,rated_torque,max_speed\nAJ42,42,92A,200,4000\n",
}


def test_a_pack_adds_a_make_and_a_pattern_whose_ratings_do_not_carry(audited, pack):
    option = f"--pack={pack(files=ACME)}"
    assert rating(audited(LIGHT | {"part": "ROTEX 42"}, option)) == 200
    assert rating(audited(LIGHT | {"part": "Acme Orbis 20"}, option)) == 3000
    unrated = audited(LIGHT | {"part": "Orbis 20"}, option)
    assert unrated["verdict"] == "undetermined"
    assert "not its rating" in unrated["findings"][0]["message"]
    assert "rated_torque" in unrated["findings"][0]["message"]
    assert audited(LIGHT | {"part": "Orbis 20", "rated_torque": 10}, option)["verdict"] == "fail"


def test_a_make_of_an_unknown_pattern_is_refused(cli, pack):
    files = {path: text.replace("curved-jaw", "curved-jow") for path, text in ACME.items()}
    run = cli("catalog", f"--pack={pack(files=files)}")
    assert run.code == 2
    assert "curved-jow" in run.err

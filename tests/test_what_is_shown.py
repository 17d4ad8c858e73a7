"""Of several checks, editions, readings or series, the right one is put before the user. dogs.py lists the figures."""

import re

import pytest
from dogs import audited, findings, selected, with_dogs
from duties import check_of
from outputs import lines_with, spreadsheet_rows

DOG = {"component": "dog"}


@pytest.fixture
def knowledge():
    """What the `cli` fixture runs on."""
    return with_dogs()._loaded


def figures(item, check_id):
    return tuple(check_of(item, check_id)[key] for key in ("verdict", "demand", "limit", "margin"))


# Margins


@pytest.mark.parametrize(
    ("part", "duty", "check", "expected"),
    [
        ("A2", {"load": 200}, "strength", ("pass", 200, 200, 0)),
        ("A2", {"load": 0.5}, "strength", ("pass", 0.5, 200, 399)),
        ("A2", {"gap": 5}, "clearance", ("pass", 5, 4, 0.25)),
        ("A2", {"gap": 3}, "clearance", ("fail", 3, 4, -0.25)),
        ("A2", {"gap": 0}, "clearance", ("fail", 0, 4, None)),
        ("A2", {"twist": 0}, "shaft_twist", ("pass", 0, 1000, None)),
        ("A2", {"shaft": 12}, "fit", ("fail", 12, 15, -0.2)),
        ("A2", {"shaft": 15}, "fit", ("pass", 15, 30, None)),
        ("A2", {"shaft": 40}, "fit", ("fail", 40, 30, -0.25)),
        ("A2", {"heat": 40}, "warmth", ("pass", 40, 80, None)),  # a ratio of temperatures means nothing
        ("A2", {"load": 100, "starts": 300}, "strength", ("fail", None, 200, -0.3333)),  # it needs at least 300
        ("A4", {"load": 100, "starts": 300}, "strength", ("undetermined", None, 800, None)),
        ("A2", {"load": 160, "shock": "damped"}, "strength", ("pass", None, 200, 0.25)),  # it needs at most 160
        ("Q1", {"load": 125}, "strength", ("fail", 125, None, -0.2)),
        ("Q3", {"load": 320}, "strength", ("pass", 320, 400, 0.25)),
        ("Q2", {"gap": 5}, "clearance", ("pass", 5, 4, 0.25)),
    ],
)
def test_the_margin_is_what_is_left_over_as_a_share_of_what_is_needed(part, duty, check, expected):
    assert figures(audited(part, **duty), check) == expected


def test_only_a_check_with_two_limits_has_a_range():
    item = audited("A2", load=100, shaft=20, gap=5)
    assert {check["id"]: check["range"] for check in item["checks"] if "range" in check} == {"fit": [15, 30]}


@pytest.mark.parametrize(
    ("duty", "reason"),
    [
        ({"shaft": 12}, "the shaft, 12 mm, is below the smallest bore, 15 mm"),
        ({"shaft": 40}, "the shaft, 40 mm, is above the largest bore, 30 mm"),
    ],
)
def test_a_failure_names_the_limit_that_was_crossed(duty, reason):
    assert audited("A2", load=100, **duty)["reason"] == reason


def test_a_limit_that_is_only_a_bound_is_marked():
    item = audited("Q2", load=100, speed=1000, gap=5)
    assert {check["id"] for check in item["checks"] if check.get("limit_is_bound")} == {"overspeed", "clearance"}


@pytest.mark.parametrize(
    ("part", "duty", "least"),
    [
        ("A2", {"load": 100, "speed": 1000}, "strength"),  # +100 % and +200 %
        ("A2", {"load": 100, "speed": 2000}, "overspeed"),  # +100 % and +50 %
        ("A2", {"load": 200, "speed": 2000}, "strength"),  # nothing in hand
        ("A2", {"load": 250, "speed": 6000}, "overspeed"),  # -20 % and -50 %
        ("A2", {"load": 100, "twist": 900}, "strength"),  # the shaft's strength is not the part's
        ("Q2", {"load": 100, "speed": 1900}, "strength"),  # the true top speed may be far higher
        ("Q3", {"load": 320, "speed": 1000}, "strength"),  # but a bound counts for the capacity
        ("A2", {"load": 100, "heat": 90}, None),  # no margin may stand beside a failure that has none
        ("A2", {"speed": 1000}, None),  # or beside a doubt
        ("A2", {"load": 150, "shock": "any"}, None),  # nor may that of a reading that is not shown
    ],
)
def test_the_margin_of_a_part_is_its_least(part, duty, least):
    assert audited(part, **duty)["least_margin"] == least


def test_the_margin_over_a_range_is_that_of_its_worse_end(cli):
    duty = {"load": 100, "speed": "1000~4000"}
    record = selected("C", **duty)
    assert (record["candidates"][0]["least_margin"], record["duty"]["speed"]) == ("overspeed", "1000~4000")
    assert lines_with(cli("select", DOG | duty | {"series": "C"}).out, "C1", "+50 %")


def test_the_margin_over_a_range_may_be_that_of_its_lower_end(cli):
    assert lines_with(cli("select", DOG | {"series": "C", "load": 100, "gap": "3~20"}).out, "C1", "+50 %")


def test_the_margin_of_a_doubtful_name_is_that_of_the_reading_shown(cli, write):
    # Rough running needs 200 of the 400 N·m.
    listed = write("list.csv", "tag,component,part,load [N·m],shock\nD-1,dog,A3,100,any\n")
    assert lines_with(cli("audit", listed).out, "D-1", "+100 %")


def test_the_shortlist_shows_the_capacity_check_that_has_less_in_hand(cli):
    text = cli("select", DOG | {"series": "C", "load": 100, "peak_load": 500}).out
    assert lines_with(text, "C1", "500 < 600 N·m", "+20 %")


@pytest.mark.parametrize(
    ("duty", "says"),
    [
        ({"speed": 3000}, "FAIL 3000 ≥ 3000 r/min"),
        ({"speed": 1500}, "ok 1500 < 3000 r/min +100 %"),
        ({"gap": 4}, "FAIL 4 ≤ 4 mm"),
        ({"gap": 5}, "ok 5 > 4 mm +25 %"),
        ({"load": 200.01}, "FAIL 200.01 > 200 N·m -0.005 %"),
    ],
)
def test_the_printed_comparison_is_true_as_it_stands(cli, duty, says):
    assert lines_with(cli("audit", DOG | {"part": "A2", "load": 100} | duty).out, says)


def test_a_bar_reaches_the_mark_at_80_per_cent_when_the_limit_is_used_up(cli):
    duty = DOG | {"part": "A2", "load": 100, "speed": 3000, "gap": 1, "shaft": 20}
    rows = lines_with(cli("audit", duty, "--format", "html").out, "<tbody", "title=")
    bars = {re.search('title="(.*?)"', row)[1]: re.findall(r"width:\d+%", row) for row in rows if "[" in row}
    assert bars == {
        "100 N·m": ["width:40%"],
        "3000 r/min": ["width:80%"],
        "1 mm": ["width:100%"],
        "20 mm": [],
        "20 °C": [],
    }


# The check that sets the size


@pytest.mark.parametrize(
    ("series", "duty", "size", "governing"),
    [
        ("A", {"load": 150, "speed": 2900}, "A2", "strength"),  # though the speed has less in hand
        ("A", {"load": 190, "shaft": 35}, "A3", "fit"),  # A1 fails on its strength too, and A2 does not
        ("A", {"load": 50, "speed": 3000}, "A1", "overspeed"),  # the smallest size: its tightest check
        ("A", {"load": 100, "speed": 3000}, "A1", "strength"),
        ("Q", {"load": 50, "shaft": 25}, "Q2", "fit"),  # Q1 fails on its bore, and its strength is only in doubt
        ("Q", {"load": 50, "speed": 1900}, "Q2", "strength"),
    ],
)
def test_the_governing_check_is_the_one_that_the_next_lighter_size_does_not_pass(series, duty, size, governing):
    (pick,) = selected(series, **duty)["candidates"]
    assert (pick["size"], pick["governed_by"]) == (size, governing)


def test_a_size_that_fails_is_governed_by_its_worst_failure(cli):
    run = cli("explain", "A2", DOG | {"series": "A", "load": 250, "speed": 6000, "gap": 5}, "--format", "json")
    assert run.json["explanations"][0]["candidate"]["governed_by"] == "overspeed"


# Ranking


@pytest.mark.parametrize(
    ("series", "load", "order"),
    [
        ("A B", 100, ["A1", "B1"]),  # 2 kg and 3 kg
        ("A B", 150, ["B1", "A2"]),  # 3 kg and 4 kg
        ("A B C", 150, ["C1", "B1", "A2"]),  # points count before mass
        ("A OLD", 150, ["A2", "OLD1"]),  # the successor comes first, though it is heavier and has fewer points
        ("A B OLD", 100, ["A1", "OLD1", "B1"]),
    ],
)
def test_the_order_of_a_shortlist(series, load, order):
    record = selected(series, load=load)
    assert record["recommended"] == [each["size"] for each in record["candidates"]] == order


def test_every_size_is_listed_with_its_own_verdict_under_the_order_of_the_shortlist():
    sizes = selected("A B", all_sizes=True, load=150, speed=2500)["candidates"]
    assert [each["size"] for each in sizes] == ["B1", "B2", "A1", "A2", "A3", "A4"]
    assert [each["size"] for each in sizes if each["verdict"] == "pass"] == ["B1", "B2", "A2"]


def test_a_size_that_passes_is_preferred_to_a_lighter_one_that_is_in_doubt():
    assert selected("Q", load=100, speed=2500)["recommended"] == ["Q3"]


@pytest.mark.parametrize(("shock", "is_offered"), [("calm", False), ("rough", True), ("any", True)])
def test_a_specialist_series_is_offered_if_any_reading_calls_for_it(shock, is_offered):
    assert ("R1" in selected("", load=100, shock=shock)["recommended"]) == is_offered


def test_the_points_are_listed_with_the_weightiest_first():
    (pick,) = selected("OLD", load=100)["candidates"]
    assert [(each["points"], each["reason"]) for each in pick["ranking"]] == [(2, "in stock"), (1, "cheap")]


@pytest.mark.parametrize(("size", "rank", "says"), [("C1", 1, "1 of 3"), ("B1", 2, "behind C1"), ("A2", 3, "lower")])
def test_an_explanation_gives_the_rank_and_the_reason_for_it(cli, size, rank, says):
    run = cli("explain", size, DOG | {"series": "A,B,C", "load": 150}, "--format", "json")
    (explanation,) = run.json["explanations"]
    assert explanation["rank"] == rank and says in explanation["standing"]


@pytest.mark.parametrize(
    ("duty", "nearest"),
    [
        ({"load": 1000}, ["A4", "B2", "C1"]),  # by how far each falls short
        ({"load": 450, "speed": 5500}, ["B2", "C1", "A4"]),  # 1.1 times, 1.5 times and 5.5 times the limit
        ({"load": 100, "heat": 90}, ["C1", "A1"]),  # of two that are as near, the one with more points
        ({"load": 320, "speed": 5900, "shaft": 55}, ["A4", "B2", "C1"]),  # one failure is nearer than two
    ],
)
def test_the_nearest_misses_come_closest_first(duty, nearest):
    record = selected("A B C", **duty)
    assert (record["verdict"], record["recommended"]) == ("fail", [])
    assert [each["size"] for each in record["nearest"]] == nearest


@pytest.mark.parametrize(
    ("series", "duty", "named"),
    [
        ("A", {"load": 100, "starts": 300}, ["A3"]),  # it needs at least 300
        ("Q", {"load": 50, "speed": 2500, "dust": True}, ["Q2"]),  # Q1 is not known to carry anything
        ("A", {"load": 200 / 3, "starts": 300}, ["A2"]),  # at least 200, which is just its rating
        ("A", {"load": 0.1, "starts": 300}, ["A1"]),
        ("A", {"peak_load": 100}, []),  # the peak is carried, but the load is not known
        ("U", {"load": 100, "shaft": 25}, ["U2"]),  # with no rating, only its one bore singles it out
        ("U", {"load": 100, "speed": 500, "gap": 5}, []),
        ("Q", {"load": 500}, []),  # Q3 may carry it, and is known to carry only 400
        ("A", {"speed": 500}, []),  # with no load, no size is better than another
    ],
)
def test_an_undetermined_size_is_named_only_if_it_is_strong_enough_as_far_as_is_known(series, duty, named):
    record = selected(series, **duty)
    assert (record["verdict"], record["recommended"], record["undetermined"]) == ("undetermined", [], named)


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_a_list_of_duties_gets_the_first_choice_and_then_the_others(cli, write, tmp_path, suffix):
    listed = write("list.csv", 'tag,component,series,load [N·m]\nD-1,dog,"A,B,C",150\nD-2,dog,A,1000\nD-3,dog,A,x\n')
    cli("select", listed, "-o", tmp_path / f"out.{suffix}")
    first, second, third = spreadsheet_rows(tmp_path / f"out.{suffix}")
    columns = ("verdict", "size", "needs", "rated", "margin %", "alternatives")
    assert [first[column] for column in columns] == ["pass", "C1", 150, 300, 100, "B1; A2"]
    assert [second[column] for column in columns] == ["fail", "A4", 1000, 800, -20, None]
    assert (third["verdict"], third["size"]) == ("unreadable", None) and "'x'" in third["reason"]


# Editions and readings


@pytest.mark.parametrize(
    ("part", "load", "verdict", "edition", "rating"),
    [
        ("E1", 100, "pass", "2005", 120),
        ("E2", 100, "pass", "1990", 300),
        ("E1", 500, "fail", "2005", 120),
        ("E2", 500, "fail", "1990", 300),
    ],
)
def test_where_the_editions_agree_the_weakest_is_shown(part, load, verdict, edition, rating):
    item = audited(part, load=load)
    assert (item["verdict"], item["edition"], check_of(item, "strength")["limit"]) == (verdict, edition, rating)
    assert any("the weakest is shown" in warning for warning in item["warnings"])


@pytest.mark.parametrize(("lang", "passes", "fails"), [("en", "passes", "fails"), ("zh", "合格", "不合格")])
def test_where_the_editions_disagree_each_is_given_its_own_verdict(lang, passes, fails):
    item = audited("E1", lang, load=140)
    said = findings(item)["edition_dependent"]
    assert f"E1 (GB 9001-90) {passes}" in said and f"E1 (GB/T 9001-2005) {fails}" in said
    assert (item["verdict"], item["edition"], item["least_margin"]) == ("undetermined", "1990", None)
    assert "`edition`" in item["reason"]


@pytest.mark.parametrize(
    ("named", "shown", "verdict"),
    [
        ("GB 9001-85", "1990", "undetermined"),
        ("GB 9001-99", "2005", "undetermined"),
        ("GB 9001-1995", "1990", "undetermined"),
        ("GB/T 9001-10", "2005", "undetermined"),
        ("GB/T 9001-2020", "2005", "pass"),  # the known revision of the same sizes
    ],
)
def test_an_edition_that_is_not_held_is_shown_on_the_nearest_and_says_so(named, shown, verdict):
    item = audited("E2", load=100, edition=named)
    assert (item["edition"], item["verdict"]) == (shown, verdict)
    assert (
        f"9001-{named.rpartition('-')[2]}) is not held. On {item['standard']}," in findings(item)["edition_dependent"]
    )


def test_an_edition_that_is_not_held_lists_those_that_are():
    said = findings(audited("E2", load=100, edition="GB 9001-85"))["unknown_part"]
    assert said == "That edition of E2 is not in the catalogue, which holds GB 9001-90."


def test_another_standard_with_no_year_is_shown_on_the_latest_edition():
    item = audited("E2 GB 9002", load=100)
    assert (item["verdict"], item["edition"]) == ("undetermined", "2005")


def test_a_designation_and_an_edition_that_disagree_do_not_pass():
    assert audited("E2 GB 9001-90", load=100, edition=2005)["verdict"] == "undetermined"
    assert audited("E2 GB/T 9001-2020", load=100, edition=2010)["verdict"] == "undetermined"


def test_a_failure_on_figures_that_were_since_revised_says_so():
    duty = {"series": "E-2005", "load": 500}
    assert "figures of GB/T 9001-2005. The series was revised in 2020" in str(findings(audited("E1", **duty)))
    assert not findings(audited("E1", **duty, edition=2005))
    assert not findings(audited("E1", **duty | {"load": 100}))
    assert not findings(audited("E1", **duty | {"load": 100, "heat": 90}))  # no figure of the table is at fault


@pytest.mark.parametrize(
    ("part", "verdict", "demand"), [("A3", "pass", 300), ("A2", "undetermined", 150), ("A1", "fail", 300)]
)
def test_an_audit_shows_the_worst_reading_unless_the_verdict_hangs_on_it(part, verdict, demand):
    item = audited(part, load=150, shock="any")
    assert (item["verdict"], check_of(item, "strength")["demand"]) == (verdict, demand)
    assert f"shown are for: {'calm' if demand == 150 else 'rough'}" in item["readings"][0]["message"]


def test_the_worst_reading_is_judged_by_the_capacity_check_that_has_least_in_hand():
    # The peak uses a tenth of its limit under both readings, so it must not hide the difference in the load.
    assert check_of(audited("A3", load=150, peak_load=80, shock="any"), "strength")["demand"] == 300


def test_a_doubt_that_changes_nothing_is_not_mentioned():
    assert audited("N1", peak_load=100, shock="any")["readings"] == []


def test_a_verdict_that_hangs_on_a_reading_says_which_way_each_goes():
    item = audited("A2", load=150, shock="any")
    assert findings(item) == {"reading_dependent": "It passes for calm. It fails for rough."}
    assert item["alternatives"] == ["A3"] and "which shock is it? Name it more exactly in `shock`" in item["reason"]
    assert "冲击是哪一种？请在 `shock` 中写明" in audited("A2", "zh", load=150, shock="any")["reason"]


def test_only_the_doubt_that_decides_is_asked_about():
    # Calm needs 100 and rough 200, whichever of 120 and 150 the rating is.
    assert list(findings(audited("E1", load=100, shock="any"))) == ["reading_dependent"]
    # Calm needs 70 and passes both editions. Rough needs 140 and passes only the first.
    said = findings(audited("E1", load=70, shock="any"))
    assert said["reading_dependent"] == "It passes for calm. It is undetermined for rough."
    assert "E1 (GB 9001-90) passes" in said["edition_dependent"]
    assert "E1 (GB/T 9001-2005) is undetermined" in said["edition_dependent"]


def test_a_selection_is_sized_on_the_worst_reading_and_names_the_saving():
    record = selected("A", load=150, shock="any")
    (pick,), (reading,) = record["candidates"], record["readings"]
    assert (pick["size"], figures(pick, "strength")) == ("A3", ("pass", 300, 400, 0.3333))
    assert "sized for the worst: rough" in reading["message"]
    assert "If it is calm, A2 (4 kg) would do in place of A3 (8 kg)" in reading["message"]


# A report's own ratings


@pytest.mark.parametrize(("stated", "differs"), [(196, True), (197, False), (204, False), (205, True)])
def test_a_stated_rating_may_differ_from_the_catalogue_by_its_tolerance(stated, differs):
    item = audited("A2", load=100, their_rating=stated)
    assert ("rating_mismatch" in findings(item), check_of(item, "strength")["limit"]) == (differs, 200)


@pytest.mark.parametrize(
    ("part", "stated", "says"),
    [
        ("A2", 400, "400 N·m, is not the catalogue's 200 N·m. It is the figure of A3."),
        ("A2", 0.2, "factor of 1000: check the unit."),
        ("A2", 200000, "factor of 1000: check the unit."),
        ("A2", 333, "333 N·m, is not the catalogue's 200 N·m."),
        ("E1", 150, "It is the figure of E1 (GB 9001-90)."),
    ],
)
def test_a_stated_rating_that_differs_is_set_beside_the_catalogues(part, stated, says):
    assert findings(audited(part, load=100, their_rating=stated))["rating_mismatch"].endswith(says)


@pytest.mark.parametrize(
    ("part", "load", "stated", "verdict", "is_used"),
    [
        ("Q3", 450, 500, "pass", True),  # rated at least 400
        ("Q3", 450, 400, "fail", True),
        ("Q3", 450, 300, "undetermined", False),
        ("Q1", 90, 100, "pass", True),  # rated at most 100
        ("Q1", 90, 120, "undetermined", False),
    ],
)
def test_a_stated_rating_fills_a_gap_only_within_the_bound_that_survives(part, load, stated, verdict, is_used):
    item = audited(part, load=load, their_rating=stated)
    assert item["verdict"] == verdict
    assert any("your own figure" in warning for warning in item["warnings"]) == is_used
    assert ("rating_mismatch" in findings(item)) != is_used

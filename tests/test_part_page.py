"""The catalogue's search, a part's page and the outline of the rules, as the server gives them."""

import re

import pytest
from fastapi.testclient import TestClient

from shaftwise.web.app import create_app


@pytest.fixture(scope="module")
def client(knowledge):
    return TestClient(create_app(knowledge), base_url="http://localhost/api/v1")


def part(client, series, size, route="part", lang="en", **picks):
    body = {"series": series, "size": size, "picks": {key: str(value) for key, value in picks.items()}}
    return client.post(f"/catalog/{route}", params={"lang": lang}, json=body).json()["page"]


def found(client, words):
    return client.get("/catalog/search", params={"words": words}).json()["page"]


@pytest.mark.parametrize(
    ("words", "size"),
    [("TL6", "TL6"), ("ｔｌ　６", "TL6"), ("GⅡCL4", "GIICL4"), ("YOX45", "YOX450"), ("Rathi jaw 42", "RRJ42-92A")],
)
def test_a_size_is_found(client, words, size):
    assert size in [each["size"] for each in found(client, words)["sizes"]]


@pytest.mark.parametrize(
    ("words", "among", "not_among"),
    [
        ("4323", {"TL", "TLL", "LT", "LTZ"}, "HL"),
        ("ＧＢ／Ｔ ４３２３", {"TL", "LT"}, "HL"),
        ("GB4323-84", {"TL", "TLL"}, "LT"),
        ("梅花", {"ML", "LM"}, "TL"),
        ("梅花联轴器", {"ML", "LM"}, "JAW-SQUARE"),
        ("彈性套柱銷聯軸器", {"TL", "LT"}, "HL"),
        ("jaw", {"ML", "LM", "JAW-SQUARE"}, "TL"),
        ("Jaw couplings", {"ML", "LM"}, "JAW-SQUARE"),
        ("tire", {"UL"}, "TL"),
        ("液力耦合器", {"YOX"}, "TL"),
    ],
)
def test_series_are_found_by_standard_and_by_name(client, words, among, not_among):
    series = found(client, words)["series"]
    assert among <= set(series) and not_among not in series


@pytest.mark.parametrize("words", ["", "-", "43230", "(.*", "no such thing"])
def test_what_is_not_there_is_not_found(client, words):
    assert found(client, words) == {"sizes": [], "more": 0, "series": []}


def test_the_command_searches_too(cli):
    assert "Rated torque 250 N·m" in cli("catalog", "TL6").words
    assert "Printed: 4800" in cli("catalog", "YL14").words
    assert "已被 LT 代替" in cli("catalog", "TL", "6", "--lang", "zh").out
    assert [each["size"] for each in cli("catalog", "TL6", "--format", "json").json["sizes"]] == ["TL6"]
    assert {each["series"] for each in cli("catalog", "4323", "--format", "json").json["series"]} >= {"TL", "LT"}
    assert "GB 5272-85" in cli("catalog", "梅花").words
    run = cli("catalog", "no", "such", "thing")
    assert run.code == 2 and "'no such thing'" in run.err


def test_the_order_code_follows_the_picks(client):
    order = part(client, "TL", "TL6")["order"]
    pickers = {each["key"]: each for each in order["pickers"]}
    assert pickers["driver_shaft"]["listed"] == [32, 35, 38, 40, 42] and "driven_keyway" in pickers
    assert order["needs"] == "give the shaft diameters"
    # GB/T 3852: a tapered Z bore has a C keyway, and at 40 mm is 84 mm long; a long bore of 38 mm is 82 mm.
    order = part(client, "TL", "TL6", driver_shaft=40, driver_bore_type="Z", driven_shaft=38, driven_keyway="B")[
        "order"
    ]
    assert order["code"] == "TL6 ZC40×84/B38×82 GB 4323-84" and not order["needs"]


@pytest.mark.parametrize(
    ("picks", "why"),
    [
        ({"driver_shaft": 45, "driven_shaft": 38}, "45 mm, is above the largest bore, 42 mm"),
        ({"driver_shaft": 42, "driven_shaft": 38, "hub_material": "iron"}, "42 mm, is above the largest bore, 40 mm"),
        ({"driver_shaft": "4O"}, "Driver shaft: "),
        ({"power": 11}, "no part of an order code"),
    ],
)
def test_what_is_not_made_gets_no_order_code_and_is_not_drawn(client, picks, why):
    page = part(client, "TL", "TL6", **picks)
    assert page["order"]["code"] == "" and why in page["order"]["faults"][0]
    assert page["outline"] == part(client, "TL", "TL6")["outline"]


def test_a_bore_that_is_not_listed_is_said_to_be_so(client):
    assert "41 mm is not a listed bore" in part(client, "TL", "TL6", driver_shaft=41)["order"]["cautions"][0]


def test_an_outline_says_what_it_lacks(client):
    outline = part(client, "TL", "TL6")["outline"]
    assert outline["pieces"][0]["diameter"]["value"] == 160 and "length" not in outline["pieces"][0]
    assert outline["lacking"] == ["overall length"]
    # TL1's largest bore is lost, and known only to be at least 12 mm.
    assert not any(
        each["shape"] == "bore" and "diameter" in each for each in part(client, "TL", "TL1")["outline"]["pieces"]
    )


def test_hubs_are_placed_only_where_their_lengths_add_up(client):
    def is_placed(series, size):
        return any(piece["fills_the_body"] for piece in part(client, series, size)["outline"]["pieces"])

    assert is_placed("T10", "1070T10")  # 2 × 76.2 + 3 = 155.4, printed as 155
    assert not is_placed("T31", "1070T31")  # a spacer lies between its hubs


def test_every_field_that_the_tables_name_exists(knowledge):
    known = {name for component in knowledge.components.values() for name in component.names}
    assert set(knowledge.vocabularies["order_picker"].terms) <= known
    for table in ("outline", "order_picker"):
        for term in knowledge.vocabularies[table].terms.values():
            cells = (cell for role, cell in term.cells.items() if not role.endswith(("shape", "components", "spare")))
            assert {name for cell in cells for name in cell.split()} <= known, term.name


def test_a_figure_has_its_status_and_source(client):
    figures = {each["title"]: each for each in part(client, "YL", "YL14")["figures"]}
    amended = next(each for each in figures.values() if each["value"] == "3800 r/min")
    assert amended["status"] == "corrected" and "Printed: 4800" in amended["evidence"]
    assert figures["Rated torque"]["status"] == "printed" and "GB 5843-86" in figures["Rated torque"]["source"]


def test_replacements_keep_the_bores(client):
    first = part(client, "TL", "TL6", "replacements", driver_shaft=42, driven_shaft=38)["offers"][0]
    assert (first["order"], first["relation"]) == ("LT6 42×112/38×82 GB/T 4323-2002", "successor")


def test_a_size_that_is_not_there_is_refused(client):
    answer = client.post("/catalog/part", json={"series": "TL", "size": "TL99"})
    assert answer.status_code == 422 and "TL99" in answer.json()["error"]


def test_rules_stand_under_their_component_and_method(client, knowledge):
    outline = {each["key"]: each["methods"] for each in client.get("/rules/outline").json()["page"]}
    for component in knowledge.rule_sets:
        listed = [rule["id"] for method in outline[component.name] for rule in method["rules"]]
        assert sorted(listed) == sorted(rule.path for rule in component.rules)
    heat = next(method for method in outline["brake"] if method["title"] == "Heat")
    assert "The brake sheds the heat that it makes" in [rule["title"] for rule in heat["rules"]]


def test_a_rule_names_others_by_their_titles(client):
    rule = client.get("/rules/entries", params={"id": "start_factor"}).json()["page"]["entries"][0]
    said = [*rule["words"], *(each["title"] for each in rule["reads"] + rule["read_by"])]
    assert "Start factor is:" in said and not re.search(r"[a-z]_[a-z]", " ".join(said))

"""Replacements, with a pack's stock. CL5 has 8000 N·m, so GICL7 (10000) and GICL8 (14000) serve, and GICL6 (7100) does not."""

import pytest


@pytest.fixture
def replaced(cli, write, tmp_path):
    def run(lines, *options, settings=""):
        write("stores/pack.yaml", f"name: stores\nschema: 2\ncurrency: CNY\n{settings}")
        write("stores/amendments.yaml", "".join(f"- {{{line}}}\n" for line in lines))
        return cli("replace", "CL5", "--pack", tmp_path / "stores", *options)

    return run


def sizes(run):
    return [offer["size"] for offer in run.json["offers"]]


def test_an_offer_in_stock_leads_its_own_group_and_no_nearer_one(cli, replaced):
    usual = cli("replace", "CL5", "--format=json")
    assert sizes(usual)[0] != "GICL7" and all("stock" not in offer for offer in usual.json["offers"])
    lines = ["stock: GICL7, quantity: 2, price: 900", "stock: GICL6, quantity: 9", "stock: LZ6, quantity: 1"]
    offers = replaced(lines, "--format=json").json["offers"]
    assert (offers[0]["size"], offers[0]["stock"]["quantity"], offers[0]["stock"]["price"]) == ("GICL7", 2, 900)
    assert [each["relation"] for each in offers] == [each["relation"] for each in usual.json["offers"]]
    assert "GICL6" not in [each["size"] for each in offers]
    assert "GICL7 same kind 2 900 CNY" in replaced(lines).words


def test_a_heavier_size_in_stock_is_offered_and_the_lighter_one_named(replaced):
    lines = ["stock: GICL8, quantity: 1", "stock: GICL7, quantity: 0"]
    assert sizes(replaced(lines, "--format=json"))[0] == "GICL8"
    assert "GICL7 (none in stock) is lighter than GICL8" in replaced(lines).words


def test_of_two_in_stock_the_pack_may_put_the_cheaper_first(replaced):
    lines = ["stock: 'GIICL-2001:GIICL8', quantity: 1, price: 700", "stock: GICL7, quantity: 1, price: 500"]
    assert sizes(replaced(lines, "--format=json", settings="rank_by: [stock, price]"))[:2] == ["GICL7", "GIICL8"]

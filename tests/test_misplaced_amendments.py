"""Amendments in the wrong place in a pack."""

import pytest

import shaftwise
from shaftwise.errors import KnowledgeError
from shaftwise.knowledge.cache import load

LINES = "- {stock: LX4, quantity: 2}\n- {ban: true, series: HL}\n"


@pytest.mark.parametrize(
    ("path", "content"),
    [
        ("facts/amendments.yaml", LINES),
        ("facts/amendments/stock.yaml", LINES),
        ("facts/catalog/coupling/stock.yml", LINES),
        ("rules/amendments.yaml", LINES),
        ("rules/coupling/policy.yaml", LINES),
        ("facts/amendments.yaml", "amendments:\n" + LINES),
    ],
)
def test_one_error_says_where_they_belong(write, tmp_path, path, content):
    write(f"acme/{path}", content)
    with pytest.raises(KnowledgeError) as raised:
        shaftwise.load_knowledge([tmp_path / "acme"])
    [problem] = raised.value.problems
    assert problem.origin.file.endswith(path)
    assert "belong in amendments.yaml or the folder amendments/, at the top of the pack" in problem.text.en


def test_a_file_of_rules_may_have_that_name_and_the_same_keys(write, tmp_path):
    rule = "- {id: ours, title: {en: Ours, zh: 自有}, source: {ref: policy}, for: series.code == 'LX', prefer: 2}\n"
    write("acme/rules/coupling/amendments.yaml", rule)
    rules = load([tmp_path / "acme"]).components["coupling"].rules
    assert "ours" in [each.id for each in rules]

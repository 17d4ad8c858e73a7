"""A slip of typing is named on its own line, in both languages, with the way to mend it."""

import pytest

from shaftwise.errors import InputError, Problem
from shaftwise.expressions.syntax import parse
from shaftwise.files.yaml_reader import YamlError, read_yaml
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.loading.slips import with_slips
from shaftwise.text import same

RULE = [
    "- id: pumps",
    "  title: {en: Pumps, zh: 泵}",
    "  when: machine.group == 'pump'",
    "  require: 1.5 * nominal_torque <= size.rated_torque",
    "- id: other",
    "  value: 1",
]


@pytest.mark.parametrize(
    ("number", "line", "english", "chinese"),
    [
        (3, "\twhen: reversing", "indented with a tab", "制表符"),
        (
            3,
            "   when: reversing",
            "indented by 3 spaces, so it is not read as part of the entry above. Indent it by 2",
            "请缩进 2 个空格",
        ),
        (4, "     require: reversing", "Indent it by 2, under 'when'", "缩进了 5 个空格"),
        (3, " when: reversing", "indented by 1 spaces", "请缩进 2 个空格"),
        (3, "when: reversing", "indented by 0 spaces", "请缩进 2 个空格"),
        (5, " - id: other", "Indent it by 0", "请缩进 0 个空格"),
        (3, "  when：reversing", "the colon after 'when' is the full-width", "全角冒号"),
        (1, "- id：pumps", "the colon after 'id' is the full-width", "全角冒号"),
        (3, "  when:reversing", "no space after 'when:'", "缺少空格"),
        (3, "\u3000\u3000when: reversing", "full-width or non-breaking space", "全角空格"),
        (2, "  title: {en: Pumps，zh: 泵}", "full-width ， does not part", "半角逗号"),
        (2, '  title: {en: "Pumps”, zh: 泵}', "curly quotation mark", "弯引号"),
        (2, "  title: {en: Pumps, zh: 泵", "never closed", "没有闭合"),
        (2, "  title: Pumps: all of them", "holds a colon", "冒号加空格"),
        (3, "  when: 'pump' == machine.group", "begins with a quotation mark", "以引号开头"),
    ],
)
def test_a_file_that_cannot_be_parsed(number, line, english, chinese):
    with pytest.raises(YamlError) as raised:
        read_yaml("\n".join([*RULE[: number - 1], line, *RULE[number:]]) + "\n")
    assert raised.value.line == number
    assert english in raised.value.text.en and chinese in raised.value.text.zh


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("  title: {en: Pumps, zh：泵}", "the colon after 'zh'"),
        ("  about: [machine，speed]", "full-width ，"),
        ("  title: {en: Pumps, zh: 水泵，含：离心泵}", None),
    ],
)
def test_a_line_that_is_parsed_otherwise_than_was_meant(tmp_path, line, says):
    pack = Bundle(tmp_path, True, {"rules/a.yaml": f"- id: a\n{line}\n".encode()})
    [problem] = with_slips([Problem(pack.origin("rules/a.yaml").at(2), same("wrong"))], [pack])
    assert says in problem.text.en if says else problem.text.en == "wrong"


@pytest.mark.parametrize(
    ("source", "plain"),
    [("machine.group == ‘pump’", "'"), ("max(1，2)", ","), ("speed ≤ 3000 [r/min]", "<="), ("1.5 × torque", "*")],
)
def test_a_sign_in_an_expression(source, plain):
    with pytest.raises(InputError) as raised:
        parse(source)
    assert f"Write {plain} instead" in raised.value.text.en and f"半角的 {plain}" in raised.value.text.zh

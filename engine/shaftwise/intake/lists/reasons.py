"""Why a column is read as it is, in words."""

from __future__ import annotations

from shaftwise.intake.lists.headings import Heading
from shaftwise.knowledge.columns import PART, ColumnWords, Word
from shaftwise.text import SEMICOLON, SPACE, Text, join

BY_MAPPING = Text("as your mapping says", "按对照文件")
BY_NAME = Text("by its heading", "按表头")
NOT_KNOWN = Text("not recognised", "未识别")
NO_FIGURES = Text("it holds no figures", "其中没有数值")
ANOTHER_NAMES_THE_PART = Text("another column names the part", "零件型号另有一列")
REMOVED_PARTS = Text(
    "parts taken off, judged only where a row names no other", "拆下的零件，仅在该行没有其他零件时校核"
)
PARTS_IN_TEXT = Text("its text names known designations", "其文字中含有已知型号")
SPLIT = Text("its figures are read one by one", "其中各数值已分别读取")
AMONG_WORDS = Text("it stands among the words of that column", "取自该列的文字")
NAMES_NO_SHAFT = Text("it names no shaft", "未指明哪根轴")
FOR_ANOTHER_COMPONENT = Text("it does not bear on these parts", "与这些零件无关")
MAY_BE = Text("not understood; its figures may be: {quantities}", "未能理解；其数值可能是：{quantities}")
LOOK_LIKE = Text("not recognised; its figures look like {what}", "未识别；其数值像是{what}")
MISSPELT = Text("it may be a misspelt heading for the {title}", "可能是“{title}”的误写")
UNITS_OF = Text("the units of '{column}'", "“{column}”的单位")
_HOLDING = {
    "part": Text("it holds known designations", "其内容为已知型号"),
    "motor": Text("it holds known motor types", "其内容为已知的电动机型号"),
    "machine": Text("it holds names of machines", "其内容为工作机名称"),
    "driver": Text("it holds kinds of driver", "其内容为动力机种类"),
}


def holding(key: str) -> Text:
    return _HOLDING[key]


def described(vocabulary: ColumnWords, heading: Heading) -> Text:
    """`the reducer's rated torque`."""
    if not heading.quantity:
        return NOT_KNOWN
    words = (
        [Word("owner", name) for name in heading.owners],
        [Word("role", name) for name in heading.roles - {"at_shaft", "end", "geared_motor", "without"}],
    )
    owners, roles = ([title for word, title in vocabulary.titles.items() if word in each] for each in words)
    owners = [Text("the part's", "零件的")] if PART in heading.owners else owners[:1]
    return join([*owners, *roles, vocabulary.quantities[heading.quantity].title], SPACE)


def not_understood(heading: Heading) -> Text:
    words = "".join(word if word > "\u3000" else f" {word} " for word in heading.unknown).split()
    return Text("'{words}' is not understood", "未能理解“{words}”").fill(words=" ".join(words))


def with_unit_from_title(why: Text) -> Text:
    return join([why, Text("the unit is from a title or note", "单位取自标题或附注")], SEMICOLON)

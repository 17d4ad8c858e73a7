"""The sheets and columns of a workbook pack. `rules new workbook` writes them, and the reader looks for them."""

from __future__ import annotations

from typing import NamedTuple

from shaftwise.spelling import fold
from shaftwise.text import Text

WORKBOOK_SCHEMA = 2  # the schema of the pack that it stands for


class Heading(NamedTuple):
    """A sheet, a column or a word of a pick-list."""

    key: str
    title: Text
    aliases: tuple[str, ...] = ()
    takes_unit: bool = False  # as in `Price (CNY)`

    def is_called(self, typed: str) -> bool:
        return fold(typed) in map(fold, (self.key, *self.title, *self.aliases))


class SheetLayout(NamedTuple):
    name: Heading
    columns: tuple[Heading, ...]
    needed: tuple[str, ...]  # the columns by which its row of headings is known
    takes_figures: bool = False  # any other column is a figure, which the sheet's reader must account for

    def column(self, key: str) -> Heading:
        return next(column for column in self.columns if column.key == key)


def called(typed: str, headings: tuple[Heading, ...]) -> Heading | None:
    return next((heading for heading in headings if heading.is_called(typed)), None)


def spellings(headings: tuple[Heading, ...]) -> list[str]:
    return [word for heading in headings for word in heading.title]


STATUS = Heading("status", Text("Status", "状态"))
NOTE = Heading("note", Text("Note", "备注"), ("notes", "remarks", "comment"))
_COMPONENT = Heading("component", Text("Component", "部件种类"), ("部件",))
_SERIES = Heading("series", Text("Series", "系列"), ("系列代号",))
_SIZE = Heading("size", Text("Size", "型号"), ("model", "规格", "规格型号"))
_MACHINE = Heading("machine", Text("Machine", "工作机"), ("driven machine",))
_MAKER = Heading("maker", Text("Maker", "制造厂"), ("厂家",))
_REASON = Heading("reason", Text("Reason", "理由"), ("原因",))
_SOURCE = Heading("source", Text("Source", "出处"), ("clause", "依据", "条款"))
_ALIASES = Heading("aliases", Text("Other names", "别名"))

IN_USE = Heading("on", Text("in use", "启用"), ("yes", "是"))
OFF = Heading("off", Text("off", "停用"), ("no", "否"))
WORKED = Heading("example", Text("example", "示例"))

ABOUT = SheetLayout(
    Heading("about", Text("About", "概况"), ("pack", "规则包")),
    (Heading("item", Text("Item", "项目")), Heading("value", Text("Value", "内容")), NOTE),
    ("item", "value"),
)
APPROVAL_ITEMS = {  # by their keys in pack.yaml
    "by": Heading("approved_by", Text("Approved by", "批准人"), ("approver", "审批人")),
    "date": Heading("approved_on", Text("Approved on", "批准日期"), ("approval date", "审批日期")),
    "code": Heading("approval_code", Text("Approval code", "批准码"), ("审批码",)),
}
ABOUT_ITEMS = (
    Heading("schema", Text("Schema", "格式版本")),
    Heading("name", Text("Name", "名称")),
    Heading("version", Text("Version", "版本")),
    Heading("document", Text("Document", "依据文件")),
    Heading("currency", Text("Currency", "币种")),
    Heading("rank_by", Text("Rank by", "排序依据")),
    Heading("confirmed", Text("Confirmed", "已确认")),
    *APPROVAL_ITEMS.values(),
)
CRITERIA = (
    Heading("stock", Text("stock", "库存")),
    Heading("suitability", Text("suitability", "适用性")),
    Heading("price", Text("price", "价格"), ("单价",)),
)

POLICY = SheetLayout(
    Heading("policy", Text("Policy", "规定"), ("policies", "企业规定")),
    (
        STATUS,
        Heading("rule", Text("Rule", "规定")),
        Heading("figure", Text("Figure", "数值"), ("value",)),
        _COMPONENT,
        Heading("group", Text("Machine group", "工作机大类")),
        _MACHINE,
        Heading("driver", Text("Driver", "动力机")),
        _SERIES,
        Heading("family", Text("Family", "类型")),
        _MAKER,
        _SIZE,
        Heading("input", Text("Where", "条件项")),
        Heading("is", Text("Is", "条件取值")),
        _REASON,
        _SOURCE,
        NOTE,
    ),
    ("rule",),
)
RULES = (
    Heading("factor_at_least", Text("factor at least", "系数不小于")),
    Heading("factor_times", Text("factor times", "系数乘以")),
    Heading("ban", Text("ban", "禁用")),
    Heading("prefer", Text("prefer", "优先选用")),
    Heading("avoid", Text("avoid", "尽量不用")),
)

MACHINES = SheetLayout(
    Heading("machines", Text("Machines", "工作机")),
    (
        STATUS,
        _MACHINE,
        Heading("like", Text("New, and like", "新增，参照"), ("参照",)),
        Heading("zh", Text("Chinese name", "中文名称")),
        _ALIASES,
        _REASON,
        _SOURCE,
        NOTE,
    ),
    ("machine",),
    takes_figures=True,
)
STOCK = SheetLayout(
    Heading("stock", Text("Stock and prices", "库存与价格"), ("prices", "库存", "价格")),
    (
        STATUS,
        _SIZE,
        _SERIES,
        _COMPONENT,
        Heading("quantity", Text("Quantity", "数量"), ("qty", "in stock", "库存", "库存数量"), takes_unit=True),
        Heading("price", Text("Price", "单价"), ("unit price", "价格"), takes_unit=True),
        NOTE,
    ),
    ("size",),
)
CORRECTIONS = SheetLayout(
    Heading("corrections", Text("Corrections", "更正")),
    (
        STATUS,
        _SIZE,
        _SERIES,
        _COMPONENT,
        Heading("field", Text("Figure", "数据项")),
        Heading("was", Text("Was", "原值")),
        Heading("to", Text("Is now", "新值")),
        _REASON,
        _SOURCE,
        NOTE,
    ),
    ("size", "field", "to"),
)
SERIES = SheetLayout(
    Heading("series", Text("Series", "系列")),
    (
        STATUS,
        _SERIES,
        Heading("like", Text("New, and like", "新增，参照"), ("参照",)),
        Heading("name", Text("Name", "名称")),
        _MAKER,
        Heading("method", Text("Method", "选型方法")),
        Heading("printed", Text("Printed table", "样本表"), ("sheet", "工作表")),
        _COMPONENT,
        _SIZE,
        _SOURCE,
        NOTE,
    ),
    ("series",),
    takes_figures=True,
)
FACTORS = SheetLayout(
    Heading("factors", Text("Factors", "系数"), ("系数表",)),
    (
        STATUS,
        _SERIES,
        Heading("by", Text("Goes by", "查表项")),
        Heading("is", Text("Is", "取值")),
        Heading("driver", Text("Driver", "动力机")),
        Heading("factor", Text("Factor", "系数")),
        _SOURCE,
        NOTE,
    ),
    ("by", "is", "factor"),
)
EXAMPLES = SheetLayout(
    Heading("examples", Text("Examples", "算例")),
    (
        STATUS,
        Heading("example", Text("Example", "算例")),
        _COMPONENT,
        Heading("part", Text("Part", "型号")),
        _SERIES,
        Heading("verdict", Text("Expected verdict", "预期结论")),
        Heading("first", Text("Expected first choice", "预期首选")),
        Heading("working", Text("Working", "计算过程")),
        NOTE,
    ),
    ("example",),
    takes_figures=True,
)
EXPECTED = Text("Expected", "预期")  # before the title of a value, as in `Expected design torque`
VERDICTS = (
    Heading("pass", Text("pass", "合格"), ("passes",)),
    Heading("fail", Text("fail", "不合格"), ("fails",)),
    Heading("undetermined", Text("undetermined", "无法判定"), ("未定",)),
)

SHEETS = (ABOUT, POLICY, MACHINES, STOCK, CORRECTIONS, SERIES, FACTORS, EXAMPLES)
LISTS = Heading("lists", Text("Lists", "选项"))  # what the pick-lists offer
UNREAD_SHEETS = (LISTS, Heading("notes", Text("Notes", "备注")))
UNREAD_MARK = "#"  # a sheet or column whose name begins so is the author's own

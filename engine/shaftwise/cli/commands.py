"""The commands and their options. Any option that is not listed here is a duty key, so a pack's inputs need no entry."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, TypedDict

from shaftwise.text import Text


class _Settings(TypedDict, total=False):
    """What argparse is told of an argument."""

    action: str
    choices: Sequence[str]
    const: str
    default: object
    metavar: str
    nargs: str
    type: Callable[[str], object]


Argument = tuple[str, Text, _Settings]
_FLAG: _Settings = {"action": "store_true"}
_FILE: _Settings = {"nargs": "?", "type": Path}
_WORD: _Settings = {"nargs": "?", "default": ""}
_SHEET: Argument = (
    "--sheet",
    Text("the sheet of a workbook to read", "要读取的工作表"),
    {"default": "", "metavar": "NAME"},
)
_ENCODING: Argument = (
    "--encoding",
    Text("the encoding of a text file, such as cp1251 or shift_jis", "文本文件的编码，如 gb18030 或 big5"),
    {"default": "", "metavar": "NAME"},
)
_MAPPING: Argument = (
    "--mapping",
    Text("your corrections to how a list is read", "对清单读法的更正（对照文件）"),
    {"type": Path, "metavar": "FILE"},
)
_WRITE_MAPPING: Argument = (
    "--write-mapping",
    Text("write how the list was read, as a file to correct", "把清单的读法写成对照文件，供修改"),
    {"type": Path, "metavar": "FILE"},
)
_ANNEX: Argument = (
    "--annex",
    Text("add the full trace to a calculation sheet", "在计算书后附上完整推导"),
    _FLAG,
)
SHEET_FORMATS = ("html", "markdown", "pdf", "docx")
_REPORTS = ("text", "json", *SHEET_FORMATS, "csv", "xlsx")


def _text_option(flag: str, metavar: str, en: str, zh: str) -> Argument:
    return flag, Text(en, zh), {"default": "", "metavar": metavar}


class Command(NamedTuple):
    summary: Text
    arguments: tuple[Argument, ...] = ()
    formats: tuple[str, ...] = ()
    takes_duty: bool = False


COMMANDS = {
    "select": Command(
        Text(
            "a ranked shortlist for a duty, or for each duty of a list",
            "按工况给出排序后的候选型号（也可处理多个工况）",
        ),
        (
            (
                "file",
                Text("a duty or a list: YAML, JSON, CSV or XLSX", "工况或清单文件：YAML、JSON、CSV 或 XLSX"),
                _FILE,
            ),
            ("--all", Text("every size, with the reason why it lost", "列出所有规格及落选原因"), _FLAG),
            _SHEET,
            _ENCODING,
            _MAPPING,
            _WRITE_MAPPING,
            _ANNEX,
        ),
        _REPORTS,
        True,
    ),
    "explain": Command(
        Text("why, why not, and what would change it", "解释为何合格、为何不合格，以及怎样才能改变结论"),
        (
            (
                "file",
                Text("the duty, unless options give it; or a drive line", "工况文件（也可用选项给出）或传动链文件"),
                _FILE,
            ),
            ("target", Text("a size, a series or a value; in a line, a tag", "型号、系列或计算值；对传动链为位号"), {}),
            (
                "--check",
                Text("explain this check alone; an unknown ID lists them", "只解释这一项校核；ID 不存在时列出各项"),
                {"metavar": "ID"},
            ),
        ),
        ("text", "json", "svg", "dot", "mermaid", "graphml"),
        True,
    ),
    "audit": Command(
        Text("judge parts already chosen: one, or an equipment list", "审核已选定的零件：单个或整份设备清单"),
        (
            ("file", Text("YAML, JSON, CSV or XLSX", "YAML、JSON、CSV 或 XLSX 文件"), _FILE),
            ("--template", Text("write a list to fill in", "生成供填写的清单模板"), _FLAG),
            _SHEET,
            _ENCODING,
            _MAPPING,
            _WRITE_MAPPING,
            _ANNEX,
        ),
        _REPORTS,
        True,
    ),
    "line": Command(
        Text("size and audit a whole drive line", "对整条传动链选型和审核"),
        (
            ("file", Text("the line: YAML or JSON", "传动链文件：YAML 或 JSON"), _FILE),
            (
                "--what-if",
                Text(
                    "list what changes with power=75kW or G1.ratio=40; may be repeated",
                    "列出改为 power=75kW 或 G1.ratio=40 等之后的变化，可重复",
                ),
                {"action": "append", "default": [], "metavar": "KEY=VALUE"},
            ),
            (
                "--starter",
                Text("start from a usual layout; with no name, lists them", "从典型方案开始；不给名称时列出全部方案"),
                {"nargs": "?", "const": "", "metavar": "NAME"},
            ),
            (
                "--save",
                Text("save the starter's line as a file to edit", "把典型方案保存为供修改的传动链文件"),
                {"type": Path, "metavar": "FILE"},
            ),
            _ANNEX,
        ),
        (*_REPORTS, "svg"),
        True,
    ),
    "replace": Command(
        Text("today's parts that can take the place of an old one", "列出可替换旧零件的现行型号"),
        (
            (
                "part",
                Text("the old part; leave it out to give only its ratings", "旧零件的型号；只给额定值时可省略"),
                _WORD,
            ),
            ("file", Text("its duty, if that is known", "工况文件（如有）"), _FILE),
            ("--all", Text("every offer, not only the first few", "列出全部可选型号"), _FLAG),
            _SHEET,
            _ENCODING,
        ),
        ("text", "json"),
        True,
    ),
    "consult": Command(
        Text("an interview in the terminal", "在终端中问答选型"),
        (
            ("file", Text("a duty to start from", "作为起点的工况文件"), _FILE),
            (
                "--save",
                Text("save the answers as a duty file", "把回答保存为工况文件"),
                {"type": Path, "metavar": "FILE"},
            ),
        ),
        ("text", "json", "html", "markdown"),
        True,
    ),
    "serve": Command(
        Text("the interview, the audit and the catalogue in a browser", "在浏览器中选型、审核和查阅目录"),
        (
            ("--port", Text("default 8000", "默认 8000"), {"type": int, "default": 8000}),
            (
                "--host",
                Text("default 127.0.0.1: this machine only", "默认 127.0.0.1，仅限本机访问"),
                {"default": "127.0.0.1"},
            ),
            (
                "--allow-host",
                Text("a further name by which the server is reached", "允许用来访问服务器的其他主机名"),
                {"action": "append", "default": [], "metavar": "NAME"},
            ),
        ),
    ),
    "catalog": Command(
        Text("the series, the sizes of one, or a search", "列出各系列或某一系列的全部规格，或搜索目录"),
        (
            (
                "series",
                Text(
                    "a series or a component; or a size, a standard or words to look for",
                    "系列或部件种类；也可以是要查找的型号、标准号或名称",
                ),
                {"nargs": "*"},
            ),
            ("--errata", Text("every corrected and lost figure", "列出所有已更正和已缺损的数值"), _FLAG),
        ),
        ("text", "json", "markdown"),
    ),
    "machines": Command(
        Text("the driven machines and their factors", "列出工作机及其工况系数"),
        (("words", Text("words to look for, in English or Chinese", "要查找的词，中英文均可"), {"nargs": "*"}),),
        ("text", "json"),
    ),
    "replay": Command(
        Text("does a saved JSON result still hold?", "检验已保存的 JSON 结果是否仍然成立"),
        (
            (
                "record",
                Text("the JSON that select, audit or line wrote", "select、audit 或 line 输出的 JSON 文件"),
                {"type": Path},
            ),
            ("--all", Text("every figure and check that moved", "列出所有有变化的数值和校核"), _FLAG),
        ),
        ("text", "json"),
    ),
    "rules check": Command(
        Text("report every problem in the rules and facts", "报告规则和数据中的全部问题"), (), ("text", "json")
    ),
    "rules test": Command(
        Text("run the examples, and list rules that have none", "运行示例，并列出没有示例的规则"), (), ("text", "json")
    ),
    "rules show": Command(
        Text("a rule in words, with what it reads and what reads it", "用文字显示一条规则及其依赖关系"),
        (
            (
                "id",
                Text(
                    "a rule, a value or an input; with none, lists the rules",
                    "规则、计算值或输入项；省略时列出全部规则",
                ),
                _WORD,
            ),
            (
                "--patterns",
                Text("also the facts and patterns that durable-rules gets", "同时显示交给 durable-rules 的事实和模式"),
                _FLAG,
            ),
        ),
        ("text", "json"),
    ),
    "rules new": Command(
        Text("write a working starter to edit", "生成可直接运行、供修改的起始文件"),
        (
            (
                "kind",
                Text("what to start", "要新建的内容"),
                {"choices": ("workbook", "pack", "series", "rule", "component")},
            ),
            (
                "name",
                Text(
                    "the workbook, the pack's folder, the series' code, or the id of the rule or component",
                    "工作簿、规则包文件夹、系列代号，或规则、部件的 id",
                ),
                {},
            ),
            ("--component", Text("which component it is for", "所属部件种类"), {"default": ""}),
        ),
    ),
    "rules import": Command(
        Text("read a catalogue table as it is printed, and add it to a pack", "按原样读取样本表格，并加入规则包"),
        (
            ("file", Text("the table, as a workbook or CSV", "样本表格（工作簿或 CSV）"), {"type": Path}),
            _text_option("--like", "SERIES", "a known series of the same build", "结构相同的已有系列"),
            _text_option(
                "--code",
                "CODE",
                "the new series' code; by default, how its sizes begin",
                "新系列的代号；默认取型号开头的字母",
            ),
            _text_option("--name", "TEXT", "the new series' name", "新系列的名称"),
            _text_option("--maker", "TEXT", "whose table it is", "制造厂"),
            _text_option(
                "--source", "TEXT", "the catalogue to cite; by default, the file's name", "引用的样本名称；默认取文件名"
            ),
            _text_option("--method", "NAME", "the method by which the maker sizes it", "厂家的选型方法"),
            (
                "--factors",
                Text("the maker's own factors, a row to each", "厂家自己的系数表，每行一个系数"),
                {"type": Path, "metavar": "FILE"},
            ),
            (
                "--common",
                Text(
                    "a figure that holds for every size, such as temperature_max=90",
                    "各规格相同的数值，如 temperature_max=90",
                ),
                {"action": "append", "default": [], "metavar": "FIELD=FIGURE"},
            ),
            ("--component", Text("which component it is for", "所属部件种类"), {"default": ""}),
            _SHEET,
            _ENCODING,
        ),
    ),
    "rules review": Command(
        Text("check and test a pack, and say what it lets through", "检查、测试规则包，并说明它放行和限制了什么"),
        (
            ("file", Text("your own list, to judge with and without it", "您的清单，按改动前后分别判定"), _FILE),
            (
                "--against",
                Text("an earlier version of the pack to compare with", "用作对比的规则包旧版本"),
                {"action": "append", "default": [], "type": Path, "metavar": "PACK"},
            ),
            (
                "--records",
                Text("a folder of saved JSON results to judge again", "存有 JSON 结果的文件夹，其中的工况将重新判定"),
                {"type": Path, "metavar": "DIR"},
            ),
            _SHEET,
            _ENCODING,
        ),
        ("text", "json", "html"),
    ),
    "rules diff": Command(
        Text("what a pack changes, and which verdicts flip", "显示规则包带来的改动及结论的变化"),
        (
            (
                "file",
                Text("your own list; with none, the examples", "您的清单；省略时使用示例"),
                _FILE,
            ),
            _SHEET,
            _ENCODING,
        ),
        ("text", "json"),
    ),
}
COMMON: tuple[Argument, ...] = (
    ("--lang", Text("the language; default from the locale", "语言，默认随系统"), {"choices": ("en", "zh")}),
    (
        "--pack",
        Text("a workbook or folder that amends the knowledge; may be repeated", "修订知识库的工作簿或文件夹，可重复"),
        {"action": "append", "default": [], "type": Path, "metavar": "PACK"},
    ),
)
OUTPUT: Argument = (
    "--output",
    Text("write to this file; its suffix sets the format", "写入此文件；格式由后缀决定"),
    {"type": Path, "metavar": "FILE"},
)

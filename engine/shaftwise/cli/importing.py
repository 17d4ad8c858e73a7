"""rules import."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from shaftwise.cli.common import knowledge_with
from shaftwise.cli.console import emit
from shaftwise.errors import refusal
from shaftwise.intake.duty import read_component
from shaftwise.knowledge.loading.amending.figures import Fields
from shaftwise.knowledge.loading.amending.naming import Catalogue, size_fields
from shaftwise.knowledge.loading.amending.sizes import A_SIZE_FIGURE
from shaftwise.knowledge.loading.printed.series import NewSeries, checked_code, method_named, series_like
from shaftwise.knowledge.settings import configured_packs
from shaftwise.report.layout import Page
from shaftwise.text import Text
from shaftwise.workbench.importing import Importer, Sheet, add_to_pack, chosen_sheet, is_of_factors, sheets_of


def run_rules_import(arguments: Namespace) -> int:
    knowledge, page = knowledge_with(arguments.pack), Page(arguments.lang)
    importer, catalogue = Importer(knowledge), Catalogue(knowledge)
    sheets = sheets_of(arguments.file, arguments.encoding)
    sheet = chosen_sheet(sheets, arguments.sheet)
    named = [read_component(knowledge, arguments.component).name] if arguments.component else []
    if not arguments.like:
        component = knowledge.components[named[0]] if named else knowledge.default_component
        printed = importer.table(sheet, component, is_rated=not named)
        _write_account(page, printed.summary(arguments.code or printed.code), importer)
        page.line(
            Text(
                "Nothing was written. To add the series, give --pack DIR, and --like with a known series of the same build.",
                "未写入任何文件。要加入此系列，请给出 --pack 文件夹，并用 --like 指明结构相同的已有系列。",
            )
        )
        emit(str(page), None)
        return 0
    root = _folder(arguments)
    like = series_like(catalogue, arguments.like, catalogue.series_of(named))
    series = NewSeries("", like, knowledge.components[like.component], {}, arguments.name, arguments.maker)
    printed = importer.table(sheet, series.component, series.is_rated)
    factors = _factors(arguments, sheets)
    _describe(series, arguments, arguments.code or printed.code, importer, has_tables=bool(factors))
    series.account = printed.summary(series.code)
    files, cited = importer.files(series, printed, factors), arguments.source or arguments.file.name
    written, doubts = add_to_pack([*configured_packs(), root], series, files, cited)
    _write_account(page, series.account, importer)
    page.lines += [Text("Wrote {path}", "已生成 {path}").fill(path=path).say(page.lang) for path in written]
    for doubt in doubts:
        page.line(doubt.describe())
    emit(str(page), None)
    return 1 if doubts else 0


def _folder(arguments: Namespace) -> Path:
    packs: list[Path] = arguments.pack or configured_packs()
    if len(packs) != 1:
        raise refusal("say which pack to add it to, with --pack DIR", "请用 --pack 文件夹 指明要加入哪个规则包")
    if packs[0].is_file():
        raise refusal(
            "to add a table to a workbook, paste it into a new sheet, and name that under 'Printed table' on the sheet Series",
            "要把样本表加入工作簿，请将其粘贴到新的工作表，并在“系列”工作表的“样本表”列中填写该工作表的名称",
        )
    return packs[0]


def _factors(arguments: Namespace, sheets: list[Sheet]) -> Sheet | None:
    if not arguments.factors:
        return next(filter(is_of_factors, sheets), None)
    sheets = sheets_of(arguments.factors, "")
    return next(filter(is_of_factors, sheets), None) or chosen_sheet(sheets, "")


def _describe(series: NewSeries, arguments: Namespace, code: str, importer: Importer, has_tables: bool) -> None:
    if not code:
        raise refusal("give the series a code, with --code", "请用 --code 给出系列代号")
    series.code, series.has_tables = checked_code(code), has_tables
    if code in series.component.series and not series.component.series[code].absent:
        raise refusal(
            "the series {code} exists already; give another --code",
            "系列 {code} 已存在，请用 --code 另取代号",
            code=code,
        )
    series.source = {"ref": f"{code.lower()}-catalogue"}
    series.method = method_named(arguments.method, series.component) if arguments.method else None
    series.check()
    fields = Fields(importer.reader, size_fields(series.component), A_SIZE_FIGURE)
    for stated in arguments.common:
        heading, equals, typed = stated.partition("=")
        if not equals:
            raise refusal("write --common as FIELD=FIGURE", "--common 应写作 数据项=数值")
        series.state_for_all(fields, heading, typed)


def _write_account(page: Page, account: list[Text], importer: Importer) -> None:
    for index, line in enumerate([*account, *(remark.describe() for remark in importer.remarks)]):
        page.line(line, indent=2 if index else 0)
    page.gap()

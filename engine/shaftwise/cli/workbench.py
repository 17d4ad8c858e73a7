"""rules check, test, show, new and diff; and replay."""

from __future__ import annotations

from argparse import Namespace

from shaftwise import limits
from shaftwise.cli.common import document_of, emit_json, knowledge_with
from shaftwise.cli.console import emit, refuse_overwriting
from shaftwise.errors import Problem, refusal
from shaftwise.files.disk import read_bytes
from shaftwise.intake.duty import read_component
from shaftwise.knowledge.cache import load, load_to_compare
from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.settings import configured_packs
from shaftwise.report.layout import Page
from shaftwise.text import Text, join, printable


def _finish(page: Page, data: dict[str, object], arguments: Namespace) -> None:
    if arguments.format == "json":
        emit_json({"schema": 1, **data}, arguments)
    else:
        emit(str(page), arguments.output)


def _listed(page: Page, problems: list[Problem]) -> list[dict[str, object]]:
    """One to a line, as editors expect."""
    page.lines += [printable(problem.describe().say(page.lang)) for problem in problems]
    return [
        {"file": each.origin.file, "line": each.origin.line, "message": each.text.say(page.lang)}
        | ({"cell": each.origin.cell} if each.origin.sheet else {})
        for each in problems
    ]


def _write_printed_tables(page: Page, knowledge: Knowledge) -> None:
    """The notes of a workbook's series are the account of how its table was read."""
    for component in knowledge.components.values():
        for series in (each for each in component.series.values() if each.origin.sheet and each.notes):
            page.line(Text("How the table of {code} was read", "{code} 系列样本表的读法").fill(code=series.code))
            for note in series.notes:
                page.line(note, indent=2)
            page.gap()


def run_rules_check(arguments: Namespace) -> int:
    from shaftwise.workbench.check import check

    knowledge, problems = check([*configured_packs(), *arguments.pack])
    page = Page(arguments.lang)
    if knowledge:
        _write_printed_tables(page, knowledge)
    listed = [
        data | {"stops_loading": not each.advisory}
        for each, data in zip(problems, _listed(page, problems), strict=True)
    ]
    if problems or not knowledge:
        text = Text(
            "{n} problem(s); {fatal} of them stop the rules from loading.",
            "共 {n} 个问题，其中 {fatal} 个会使规则无法加载。",
        )
        page.line(text.fill(n=len(problems), fatal=sum(not each.advisory for each in problems)))
    else:
        components = knowledge.components.values()
        rules = len({rule.path for component in components for rule in component.rules})
        sizes = sum(len(series.sizes) for component in components for series in component.series.values())
        page.line(
            Text("No problems in {rules} rules and {sizes} sizes.", "{rules} 条规则、{sizes} 个规格均无问题。").fill(
                rules=rules, sizes=sizes
            )
        )
    _finish(page, {"problems": listed}, arguments)
    return 1 if problems else 0


def run_rules_test(arguments: Namespace) -> int:
    from shaftwise.workbench.examples import try_example, unexercised

    knowledge, page = knowledge_with(arguments.pack), Page(arguments.lang)
    # A pack changes bundled results on purpose; `rules diff` shows those.
    trials = [
        try_example(knowledge, each) for each in knowledge.examples if bool(each.origin.pack) == bool(knowledge.packs)
    ]
    said = Text("{title}: {fault}", "{title}：{fault}")
    failures = _listed(
        page,
        [
            Problem(each.example.origin, said.fill(title=each.example.title, fault=fault))
            for each in trials
            for fault in each.faults
        ],
    )
    idle = [rule.path for rule in unexercised(knowledge, trials) if bool(rule.origin.pack) == bool(knowledge.packs)]
    failed = sum(bool(trial.faults) for trial in trials)
    page.labelled(Text("Rules that no example exercises", "没有示例覆盖的规则"), join(idle))
    page.line(
        Text("{passed} passed, {failed} failed", "{passed} 个通过，{failed} 个未通过").fill(
            passed=len(trials) - failed, failed=failed
        )
    )
    _finish(
        page, {"passed": len(trials) - failed, "failed": failed, "failures": failures, "unexercised": idle}, arguments
    )
    return 1 if failed else 0


def run_rules_show(arguments: Namespace) -> int:
    from shaftwise.workbench import show

    knowledge, page = knowledge_with(arguments.pack), Page(arguments.lang)
    if arguments.id:
        rules = show.describe(knowledge, arguments.id, arguments.lang, arguments.patterns)
        show.write_rules(page, rules)
    else:
        rules = show.index(knowledge, arguments.lang)
        show.write_index(page, rules)
    _finish(page, {"rules": rules}, arguments)
    return 0


def run_rules_new(arguments: Namespace) -> int:
    from shaftwise.workbench import starters

    if arguments.kind == "workbook":
        from shaftwise.workbench.workbook_starter import new_workbook

        written = new_workbook(arguments.name, load(), arguments.lang)
    elif arguments.kind == "pack":
        written = starters.new_pack(arguments.name)
    else:
        packs = arguments.pack or configured_packs()
        if len(packs) != 1 or packs[0].is_file():
            raise refusal("say which pack to add it to, with --pack DIR", "请用 --pack 文件夹 指明要加入哪个规则包")
        knowledge = knowledge_with(arguments.pack)
        component = (
            read_component(knowledge, arguments.component) if arguments.component else knowledge.default_component
        )
        if arguments.kind == "component":
            written = starters.new_component(packs[0], knowledge, arguments.name)
        else:
            start = starters.new_series if arguments.kind == "series" else starters.new_rule
            written = start(packs[0], component, arguments.name)
    wrote = Text("Wrote {path}\n", "已生成 {path}\n")
    emit([wrote.fill(path=path).say(arguments.lang) for path in written], None)
    return 0


def run_rules_diff(arguments: Namespace) -> int:
    from shaftwise.workbench import diff

    packs = arguments.pack or configured_packs()
    if not packs:
        raise refusal("name the pack to compare, with --pack DIR", "请用 --pack 文件夹 指明要比较的规则包")
    compared = {pack.resolve() for pack in packs}
    after = knowledge_with(packs)
    before = load_to_compare([pack for pack in configured_packs() if pack.resolve() not in compared], after)
    documents = [document_of(knowledge, arguments) for knowledge in (before, after)] if arguments.file else None
    data, page = diff.compare(before, after, documents, arguments.lang), Page(arguments.lang)
    diff.write_diff(page, data)
    _finish(page, data, arguments)
    return 0


def run_replay(arguments: Namespace) -> int:
    from shaftwise.workbench.replay.records import read_record
    from shaftwise.workbench.replay.replay import replay
    from shaftwise.workbench.replay.text import write_replay

    refuse_overwriting(arguments.output, [arguments.record])
    saved = read_record(read_bytes(arguments.record, limits.RECORD_BYTES), str(arguments.record))
    data, page = replay(knowledge_with(arguments.pack), saved, arguments.lang), Page(arguments.lang)
    write_replay(page, data, arguments.all)
    _finish(page, data, arguments)
    return 0 if data["holds"] else 1

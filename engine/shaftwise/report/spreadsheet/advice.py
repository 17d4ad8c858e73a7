"""What a summary says of one item: the reason for its verdict, and what to do next."""

from __future__ import annotations

import re
from collections.abc import Iterable

from shaftwise.explain import wording
from shaftwise.explain.remedies import remedies
from shaftwise.inference.audit import Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.inference.coverage import coverage
from shaftwise.intake.batch import Item
from shaftwise.intake.keys import ENGINE_KEYS
from shaftwise.knowledge.model import Component
from shaftwise.report.shortlist import capacity_check, order_text, order_with_needs, why_no_size
from shaftwise.text import SEMICOLON, SPACE, Text, join, same

_OR = Text(", or ", "，或 ")
_WHAT_IS_MEANT = Text("which part or duty is meant", "所指的零件或工况")
_KEY = re.compile(r"`(\w+)`|(?<![\w'“])([a-z]+(?:_[a-z]+)+)\b")


def candidate_of(item: Item) -> Candidate | None:
    if isinstance(item.result, Audit):
        return item.result.candidate
    return item.result.leading[0] if item.result and item.result.leading else None


def findings_of(item: Item) -> list[Text]:
    return [finding.text for finding in item.result.findings] if isinstance(item.result, Audit) else []


def reason_for(item: Item) -> Text:
    """With each finding on a line of its own."""
    candidate = candidate_of(item)
    if item.result is None:
        return _sentences([item.error.text if item.error else None])
    if candidate is None:
        assert not isinstance(item.result, Audit)
        return _in_words(_sentences([why_no_size(item.result)]), item.result.component)
    if candidate.verdict == "pass":
        reason = _sentences([*_figures(candidate), _not_covered(candidate)])
    elif candidate.verdict == "fail":
        reason = _sentences([wording.reason(candidate)])
    else:
        reason = _sentences([_open_checks(candidate)])
    lines = [reason, *(join(["•", finding], same(" ")) for finding in (*item.assumed, *findings_of(item)))]
    return _in_words(join(lines, same("\n")), candidate.component)


def next_step(item: Item) -> Text:
    candidate = candidate_of(item)
    if item.result is None:
        step = (
            Text("Correct cell {cell}.", "请更正单元格 {cell}。")
            if item.cell
            else Text("Correct the row.", "请更正此行。")
        )
        return step.fill(cell=item.cell)
    if candidate is None:
        return same("")
    others = item.result.alternatives if isinstance(item.result, Audit) else []
    parts = join(map(order_text, others), _OR)
    if candidate.verdict == "undetermined":
        steps = [_question(candidate), Text("or use {parts}", "或改用 {parts}").fill(parts=parts) if others else None]
    elif candidate.verdict == "fail":
        steps = [Text("use {parts}", "改用 {parts}").fill(parts=parts)] if others else _without_alternative(candidate)
    elif isinstance(item.result, Audit):
        steps = [Text("when it is replaced, use {parts}", "更换时可选用 {parts}").fill(parts=parts) if others else None]
    else:
        steps = [Text("order {part}", "订购 {part}").fill(part=order_with_needs(candidate))]
    return _in_words(_sentences(steps), candidate.component)


def _figures(candidate: Candidate) -> list[Text]:
    """Of the capacity, and of the check whose margin is shown if that is another."""
    checks = {check.id: check for check in (capacity_check(candidate), candidate.least_margin) if check}
    return [
        join([wording.short_name(candidate.component, check), wording.comparison_text(check)], same(" "))
        for check in checks.values()
    ]


def _not_covered(candidate: Candidate) -> Text | None:
    """A way to fail that was not checked is named beside a pass."""
    titles = [mode.title.lowered() for mode, status, _ in coverage(candidate) if status == "not_covered"]
    return Text("not covered: {titles}", "未校核：{titles}").fill(titles=join(titles, SEMICOLON)) if titles else None


def _open_checks(candidate: Candidate) -> Text:
    names = dict.fromkeys(
        _WHAT_IS_MEANT if _is_a_doubt(candidate, check) else wording.short_name(candidate.component, check)
        for check in candidate.having("undetermined")
    )
    return Text("not settled: {checks}", "尚不能确定：{checks}").fill(checks=join(names, SEMICOLON))


def _is_a_doubt(candidate: Candidate, check: Check) -> bool:
    return check.rule is None and candidate.is_guarded


def _question(candidate: Candidate) -> Text:
    """Which part or duty is meant comes first, since its answer may settle the rest."""
    open_checks = candidate.having("undetermined")
    doubts = [check for check in open_checks if _is_a_doubt(candidate, check)]
    return wording.needs(candidate, [cause for check in doubts[:1] or open_checks for cause in check.causes])


def _without_alternative(candidate: Candidate) -> list[Text | None]:
    changes = dict.fromkeys(remedy.text for remedy in remedies(candidate) if remedy.settles)
    none_known = Text("no part in the catalogue is known to pass this duty", "目录中没有确定能满足此工况的零件")
    return [none_known, join(changes, SEMICOLON) if changes else Text("ask a maker", "请咨询制造厂")]


def _sentences(clauses: Iterable[Text | None]) -> Text:
    return join((_sentence(clause) for clause in clauses if clause and clause.en), SPACE)


def _sentence(clause: Text) -> Text:
    en, zh = clause
    is_a_word = en.split(" ", 1)[0].rstrip(",:").isalpha()  # and not a key, or something that the user typed
    en = en[0].upper() + en[1:] if is_a_word else en
    return Text(en if en.endswith((".", "?")) else en + ".", zh if zh.endswith(("。", "？")) else zh + "。")


def _in_words(text: Text, component: Component) -> Text:
    """A reader of the summary knows an input by its title, and not by its key."""

    def title(key: re.Match[str]) -> Text:
        name = key[1] or key[2]
        declared = component.inputs.get(name) or ENGINE_KEYS.get(name)
        return Text("'{title}'", "“{title}”").fill(title=declared.title.lowered()) if declared else same(key[0])

    if "`" not in text.en and "_" not in text.en:
        return text
    chinese = re.sub(f" ?(?:{_KEY.pattern}) ?", lambda key: title(key).zh, text.zh)
    return Text(_KEY.sub(lambda key: title(key).en, text.en), chinese)

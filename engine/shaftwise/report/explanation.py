"""An explanation as text or JSON. The working is a walk over its graph."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from shaftwise.explain import derivations, wording
from shaftwise.explain.export import to_data
from shaftwise.explain.graph import VERDICT, Graph, derivation
from shaftwise.explain.query import Explanation
from shaftwise.explain.remedies import Remedy, remedies
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.stock import is_at_hand, price_of
from shaftwise.report.layout import Page
from shaftwise.report.record import Recorder, plain_value
from shaftwise.report.shortlist import headline, order_with_needs, write_candidate, write_companions
from shaftwise.text import SEMICOLON, Text, join, same

if TYPE_CHECKING:
    from shaftwise.report import schema


def standing(explanation: Explanation) -> Text | None:
    """Why it is, or is not, at the top of the shortlist."""
    candidate, picks, place = explanation.candidate, explanation.selection.picks, explanation.place
    code = candidate.series.code
    if explanation.exclusion:
        return Text("{code} is left out: {why}", "{code} 系列已排除：{why}").fill(
            code=code, why=explanation.exclusion.text.lowered()
        )
    if candidate.series.stand_in:
        return None
    if place is None:
        return Text("No size of {code} is known to pass.", "{code} 系列没有确定合格的规格。").fill(code=code)
    pick = picks[place - 1]
    text = Text(
        "{size} is the lightest {code} that passes. It ranks {place} of {count}, with {points} points{behind}.",
        "{size} 是 {code} 系列中最轻的合格规格，得 {points} 分，在 {count} 个系列中列第 {place}{behind}。",
    )
    if pick.displaced:
        text = Text(
            "{size} is taken for its {reason}, though {lighter} is lighter and passes. It ranks {place} of {count}, with {points} points{behind}.",
            "{lighter} 更轻且同样合格，但按{reason}选用 {size}；得 {points} 分，在 {count} 个系列中列第 {place}{behind}。",
        )
    behind = _behind(pick, picks[place - 2]) if place > 1 else ""
    return text.fill(
        size=pick.size.name,
        lighter=pick.displaced[0].size.name if pick.displaced else "",
        reason=wording.sized_by(pick) if pick.displaced else "",
        code=code,
        place=place,
        count=len(picks),
        points=wording.points_text(pick.points),
        behind=behind,
    )


def _behind(pick: Candidate, ahead: Candidate) -> Text:
    criteria = pick.consultation.knowledge.rank_by
    is_ahead = {
        "stock": is_at_hand(ahead) and not is_at_hand(pick),
        "suitability": ahead.points > pick.points,
        "price": price_of(ahead) < price_of(pick),
    }
    decisive = next((criterion for criterion in criteria if is_ahead[criterion]), None)
    if decisive == "stock":
        why = Text("which is in stock", "后者有库存")
    elif decisive == "price":
        why = Text("which has the lower known price", "后者已知单价更低")
    elif ahead.points > pick.points:
        why = Text("which has {points}", "后者得 {points} 分").fill(points=wording.points_text(ahead.points))
    elif ahead.points < pick.points and ahead.series.code != pick.series.superseded_by:
        why = Text("since a current series of its kind comes first", "因为同类的现行系列优先")
    elif ahead.series.code == pick.series.superseded_by:
        why = Text("since a series never ranks above its successor", "因为旧系列不排在其替代系列之前")
    elif ahead.weight < pick.weight:
        why = Text("which has as many, and the lower known mass", "后者同分而已知质量更小")
    else:
        why = Text("which has as many; ties are in alphabetical order", "二者同分，按字母顺序排列")
    return Text(", behind {size}, {why}", "，位于 {size} 之后（{why}）").fill(size=ahead.size.name, why=why)


def _write_working(page: Page, graph: Graph, *targets: str) -> None:
    page.gap()
    nodes = [graph.nodes[name] for name in derivation(graph, *targets)]
    facts = [node for node in nodes if node["kind"] == "fact"]
    steps = [node for node in nodes if _is_a_step(node)]
    for heading, wanted in ((Text("From the tables:", "表中数据："), facts), (Text("Working:", "计算过程："), steps)):
        if wanted:
            page.line(heading)
        for node in wanted:
            page.line(f"{_in_words(node)}  [{node['source']}]", 2, "- ")
            if node["kind"] in ("fact", "assumption") or node["verdict"] == "undetermined":
                page.line(node["note"], 6)


def _is_a_step(node: Mapping[str, str]) -> bool:
    if node["kind"] == "check":
        return bool(node["working"])
    return node["kind"] in ("value", "assumption") and bool(node["working"] or node["rule"])


def _in_words(node: Mapping[str, str]) -> str:
    label, working, value = node["label"], node["working"], node["value"]
    if node["kind"] == "check":
        return f"{label}: {working}"
    if value.startswith(("≥ ", "≤ ")):  # only a bound is known
        return f"{label} {value} ({working})" if working else f"{label} {value}"
    if " = " in working:
        return f"{label} = {working} = {value}"
    return f"{label} = {value} ({working})" if working else f"{label} = {value}"


def write_check(page: Page, graph: Graph, changes: Sequence[Text] = ()) -> None:
    """Of a graph that is narrowed to one check: the check, what would change it, and all that it rests on."""
    checks = [name for name in graph if not graph.out_degree(name)]
    page.gap()
    for node in (graph.nodes[name] for name in checks):
        verdict = wording.VERDICTS[node["verdict"]].say(page.lang)
        page.labelled(same(node["label"]), join(dict.fromkeys([node["value"], verdict]), Text(", ", "，")))
        page.line(f"[{node['source']}]", 2)
        page.line(node["note"], 2)
    for change in changes:
        page.line(change, 2, "-> ")
    given = [node for node in graph.nodes.values() if not node["rule"] and not node["working"]]
    page.gap()
    for kind, heading in (("input", Text("Stated", "已给出")), ("assumption", Text("Assumed", "假定"))):
        of_the_kind = [node for node in given if node["kind"] == kind and not node["verdict"]]
        page.labelled(heading, join((f"{node['label']} = {node['value']}" for node in of_the_kind), SEMICOLON))
    _write_working(page, graph, *checks)


def _remedies(explanation: Explanation) -> list[Remedy]:
    return [each for each in remedies(explanation.candidate) if explanation.check in (None, each.check)]


def write_explanation(page: Page, explanation: Explanation) -> None:
    candidate, graph = explanation.candidate, explanation.graph(page.lang)
    page.gap()
    if explanation.check is not None:
        page.line(headline(candidate))
        page.line(join([candidate.series.name, candidate.series.source], SEMICOLON), 2)
        write_check(page, graph, [remedy.text for remedy in _remedies(explanation)])
    elif explanation.kind == "value":
        step = candidate.scope.step(explanation.name)
        page.labelled(
            Text("For {size}", "对于 {size}").fill(size=candidate.size.name),
            wording.statement(candidate.consultation, step.name, step.value),
        )
        _write_working(page, graph, explanation.name)
    elif explanation.kind == "series":
        _write_series(page, explanation, graph)
    else:
        write_candidate(page, candidate, candidate.warnings)
        if candidate.verdict == "pass":
            page.labelled(Text("Order as", "订货标记"), order_with_needs(candidate), 2)
            write_companions(page, candidate)
        page.gap()
        page.line(standing(explanation) or "")
        _write_working(page, graph, VERDICT)


def _write_series(page: Page, explanation: Explanation, graph: Graph) -> None:
    candidate, exclusion = explanation.candidate, explanation.exclusion
    page.line(join([candidate.series.name, candidate.series.source], SEMICOLON))
    page.line(standing(explanation))
    if exclusion:
        for node in (graph.nodes[name] for name in derivation(graph, VERDICT)[:-2]):
            page.line(f"{node['label']}: {node['value']}  [{node['source']}]", 2, "- ")
        if rule := exclusion.rule:
            page.labelled(Text("Rule", "规则"), join([rule.path, derivations.source_of(rule)], SEMICOLON), 2)
            if rule.kind == "only_when":
                page.line(
                    Text(
                        "To have it considered all the same, name it under `series`.",
                        "如仍需考虑该系列，请在 `series` 中指定。",
                    ),
                    2,
                )
        return
    if explanation.place:
        ranking = [(each.rule, each.text) for each in candidate.preferences if each.rule]
        page.table(
            (
                [wording.points_text(rule.points), join([text, "  [", derivations.source_of(rule), "]"], Text("", ""))]
                for rule, text in ranking
            ),
            (0,),
            2,
        )
    page.gap()
    for size in candidate.series.sizes:
        page.line(headline(candidate.run.candidate(size)), 2)


def explanation_data(recorder: Recorder, explanation: Explanation) -> schema.Explanation:
    candidate, lang = explanation.candidate, recorder.lang
    said = standing(explanation)
    graph = to_data(explanation.graph(lang))
    return {
        "about": explanation.kind,
        "name": explanation.name,
        "rank": explanation.place,
        "standing": said.say(lang) if said else None,
        "candidate": recorder.pick(candidate),
        "assumptions": recorder.assumptions([candidate]),
        "remedies": [
            {
                "check": each.check,
                "key": each.key,
                "value": plain_value(each.value),
                "passes": each.settles,
                "message": each.text.say(lang),
            }
            for each in _remedies(explanation)
        ],
        "graph": {"nodes": graph["nodes"], "edges": graph["edges"]},
    }


def explanations_record(recorder: Recorder, explanations: list[Explanation]) -> schema.Explanations:
    return {**recorder.head("explain"), "explanations": [explanation_data(recorder, each) for each in explanations]}

"""Why a question of the interview is asked."""

from __future__ import annotations

import networkx as nx

from shaftwise.explain.dependencies import dependency_graph, generic_title
from shaftwise.explain.wording import title_of
from shaftwise.inference.interview import Interview, Question
from shaftwise.knowledge.model import Input
from shaftwise.text import SPACE, Text, join, same

_ROUTES_SHOWN = 2


def why_asked(interview: Interview, question: Question) -> Text:
    """The route from each input to a check or exclusion that it decides, and what waits for the answer."""
    if not question.inputs:
        return Text(
            "Each of these can rule a series in or out, or change its size. "
            "What you do not choose is taken not to apply, and is listed as assumed or not checked.",
            "其中每一项都可能改变可用的系列或规格。未选的项目视为不涉及，并在结果中列为假定或未校核。",
        )
    shown = _ROUTES_SHOWN if len(question.inputs) == 1 else 1
    # The rules that would read an input which is not yet consulted are idle, so its route may pass through any rule.
    is_live = all(interview.survey.touches[declared.name] for declared in question.inputs)
    routes = [route for declared in question.inputs for route in _routes(interview, declared, is_live)[:shown]]
    notes = [declared.note for declared in question.inputs if declared.note]
    return join([*routes, *_claims(interview, question), *notes], SPACE)


def _routes(interview: Interview, declared: Input, only_in_play: bool) -> list[Text]:
    component, in_play = interview.component, interview.survey.rules
    graph = dependency_graph(interview.selection.consultation.knowledge, component)
    idle = {rule.path for rule in component.rules if only_in_play and rule.kind == "value" and rule not in in_play}
    routes = nx.single_source_shortest_path(graph.subgraph(set(graph) - idle), declared.name)
    ends = sorted(
        (rule for rule in in_play if rule.kind != "value" and rule.path in routes),
        key=lambda rule: (
            rule.name not in component.essential,
            rule.kind != "check",
            len(routes[rule.path]),
            rule.path,
        ),
    )
    return [
        Text("{names} → “{title}”.", "{names} → “{title}”。").fill(
            names=join(
                (title_of(component, node) for node in routes[rule.path] if node in component.names), same(" → ")
            ),
            title=generic_title(rule),
        )
        for rule in ends[:_ROUTES_SHOWN]
    ]


def _claims(interview: Interview, question: Question) -> list[Text]:
    claims = []
    waiting, decided = interview.series_waiting_for(question)
    if decided:
        text = Text(
            "{n} series cannot be judged without this answer{other}.", "缺少此项{other}时，有 {n} 个系列无法判定。"
        )
    else:
        text = Text(
            "{n} series are undetermined, and this answer{other} is part of what they lack.",
            "有 {n} 个系列尚无法判定，此项{other}是所缺的条件之一。",
        )
    if waiting:
        other = Text(" or one in its place", "或可代替它的条件") if question.other_ways else ""
        claims.append(text.fill(n=decided or waiting, other=other))
    elif any(interview.survey.touches[declared.name] for declared in question.inputs):
        claims.append(Text("The rules consult it, so it may change the choice.", "规则用到此项，它可能改变选型结果。"))
    first = interview.survey.first
    if first and any(declared.name in interview.survey.for_order for declared in question.inputs):
        size = first.size.name
        claims.append(Text("The order for {size} needs it.", "订购 {size} 时需要此项。").fill(size=size))
    if question.other_ways and not claims:
        titles = join((declared.title.lowered() for declared in question.other_ways), Text(" or ", "或"))
        claims.append(
            Text("It saves you working out the {titles}.", "给出后就不必另行计算{titles}。").fill(titles=titles)
        )
    return claims

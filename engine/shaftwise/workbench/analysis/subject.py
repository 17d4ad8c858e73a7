"""One component as the checkers see it: the packs' share of it, and what is worked out once for all of them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property

from shaftwise.explain.wording import title_of
from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import Constant, Node
from shaftwise.expressions.unknown import unknown
from shaftwise.expressions.values import Closure
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.plan import Plan, plan_for
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import PLACEHOLDER, Component, Knowledge, Rule, Series
from shaftwise.text import Text
from shaftwise.workbench.analysis.senses import is_handwritten, senses
from shaftwise.workbench.analysis.slopes import Slopes, by_name, merged, slopes, turned
from shaftwise.workbench.analysis.trees import formulas_of, with_conditions
from shaftwise.workbench.analysis.usual import Usual

Bearing = Callable[[Candidate], bool]
IN_DOUBT = Constant(unknown("refer", ""))  # stands for a comparison that may have been meant either way


class Subject:
    def __init__(self, knowledge: Knowledge, component: Component) -> None:
        self.knowledge, self.component = knowledge, component
        self.rules = [rule for rule in component.rules if is_handwritten(rule) and rule.kind != "plausible"]
        self.series = [series for series in component.series.values() if series.origin.pack]
        self.usual = Usual(knowledge, component)

    @property
    def plan(self) -> Plan:
        return plan_for(self.knowledge, self.component)

    @cached_property
    def senses(self) -> dict[str, int]:
        return senses(self.component)

    @cached_property
    def own_values(self) -> dict[str, list[Rule]]:
        values: dict[str, list[Rule]] = {}
        for rule in self.rules:
            if rule.kind == "value":
                values.setdefault(rule.name, []).append(rule)
        return values

    def title(self, name: str) -> Text:
        return title_of(self.component, name).lowered()

    def has_unit(self, name: str) -> bool:
        return name in self.component.names and bool(self.component.names[name].type.unit.dimension)

    def readers(self, name: str) -> list[Rule]:
        return [rule for rule in self.component.rules if name in rule.reads]

    def with_own_values(self, rule: Rule) -> list[Rule]:
        """The rule, and the packs' values that it rests on."""
        names = self.plan.reach_of(rule.reads, self.own_values)
        return [rule, *(each for name, rules in self.own_values.items() if name in names for each in rules)]

    def slopes(self, node: Node) -> dict[str, int]:
        """A value that only packs define is replaced by what it is calculated from."""
        found: list[Slopes] = []
        for leaf, slope in slopes(node).items():
            name = getattr(leaf, "name", "")
            found.append(turned(self._through(name), slope) if self._is_own(name) else {leaf: slope})
        return by_name(merged(*found))

    def _is_own(self, name: str) -> bool:
        return name in self.own_values and len(self.own_values[name]) == len(self.plan.definers[name])

    def _through(self, name: str) -> Slopes:
        return self._own_slopes.get(name, {})

    @cached_property
    def _own_slopes(self) -> dict[str, Slopes]:
        """Each value stands after those that it reads, so one pass is enough."""
        found: dict[str, Slopes] = {}
        for name in filter(self._is_own, self.own_values):
            direct = merged(*(slopes(each.tree) for rule in self.own_values[name] for each in formulas_of(rule)))
            parts = (turned(found.get(getattr(leaf, "name", ""), {leaf: 1}), slope) for leaf, slope in direct.items())
            found[name] = merged(*parts)
        return found

    def steady_loads(self, check: Rule) -> set[str]:
        """The demand of a check, and all that the general method works it out from."""
        general = {name: [rule for rule in rules if not rule.applies] for name, rules in self.plan.definers.items()}
        return self.plan.reach_of(check.comparison.demand.names if check.comparison else (), general)

    def kin(self, series: Series, trait: str) -> list[Series]:
        """The bundled series that share this trait with it."""
        bundled = (each for each in self.component.series.values() if not each.origin.pack and each is not series)
        return [each for each in bundled if trait in each.traits and each.traits[trait] == series.traits.get(trait)]

    def doubt(self, rule: Rule, kind: str, text: Text, bears_on: Bearing | None = None) -> Suspicion:
        title = Text(*(PLACEHOLDER.sub("…", words) for words in rule.title))
        bearing = bears_on or self.bearing(rule)
        return Suspicion(
            rule.id, kind, title, rule.origin, text, lambda each: each.component is self.component and bearing(each)
        )

    def bearing(self, rule: Rule, meant: Mapping[Node, Node] | None = None) -> Bearing:
        """Whether the rule may apply to a candidate, as written or with some comparisons as they were `meant`."""
        return lambda candidate: self._may_apply(rule, candidate, meant or {}, set())

    def _may_apply(self, rule: Rule, candidate: Candidate, meant: Mapping[Node, Node], seen: set[Rule]) -> bool:
        seen.add(rule)
        if rule.about and candidate.consultation.given.isdisjoint(rule.about):
            return False
        for condition in filter(None, (rule.applies, rule.when)):
            if all(run(candidate.scope) is False for run in _readings(condition, meant)):
                return False
        readers = self.readers(rule.name) if rule.kind == "value" else []
        if readers and all(map(is_handwritten, readers)):
            return any(self._may_apply(each, candidate, {}, seen) for each in readers if each not in seen)
        return not readers or rule.name in candidate.trace


def _readings(condition: Expr, meant: Mapping[Node, Node]) -> Iterator[Closure]:
    yield condition.run
    if meant:
        yield compile_tree(with_conditions(condition.tree, meant))

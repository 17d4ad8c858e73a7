"""A rule that is true or false, compiled: a check, an exclusion, a warning or a preference."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from shaftwise.expressions.unknown import Truth, unknown_from
from shaftwise.expressions.values import Closure, Values
from shaftwise.inference.scope import Scope
from shaftwise.inference.sharing import gathered
from shaftwise.knowledge.model import Rule


@dataclass(frozen=True, slots=True, eq=False)
class CompiledRule:
    rule: Rule
    when: Closure | None
    holds: Closure  # for a rule-out, true means that it does not strike
    per_size: bool  # its `when` cannot be settled for the series as a whole

    def truth(self, values: Values) -> Truth | None:
        """None where the rule's `when` does not hold."""
        applies = self.when(values) if self.when else True
        if applies is False:
            return None
        truth: Truth = self.holds(values)
        if applies is True or (truth is True and self.rule.kind in ("check", "rule_out")):
            return truth
        # A check that may not apply cannot fail; and its referral would be premature.
        return unknown_from(applies, truth if self.rule.comparison else None)


def applicable(scope: Scope, group: Iterable[CompiledRule]) -> list[CompiledRule]:
    """Those whose `when` holds or may hold. A fallback stands back for a rule that certainly applies."""
    compiled_rules, covered = [], False
    for compiled in group:
        if not (covered and compiled.rule.fallback):
            applies = compiled.when(scope) if compiled.when else True
            covered = covered or (applies is True and not compiled.rule.fallback)
            if applies is not False:
                compiled_rules.append(compiled)
    return compiled_rules


def firing(compiled_rules: Iterable[CompiledRule], scope: Scope) -> list[CompiledRule]:
    return gathered(scope, _if_true, compiled_rules)


def striking(compiled_rules: Iterable[CompiledRule], scope: Scope) -> list[CompiledRule]:
    """Those that are certainly not met."""
    return gathered(scope, _if_false, compiled_rules)


def truths_of(compiled_rules: Iterable[CompiledRule], scope: Scope) -> list[tuple[CompiledRule, Truth]]:
    """Of those whose `when` holds or may hold."""
    return gathered(scope, _with_truth, compiled_rules)


def _if_true(scope: Scope, compiled: CompiledRule) -> list[CompiledRule]:
    return [compiled] if compiled.truth(scope) is True else []


def _if_false(scope: Scope, compiled: CompiledRule) -> list[CompiledRule]:
    return [compiled] if compiled.truth(scope) is False else []


def _with_truth(scope: Scope, compiled: CompiledRule) -> list[tuple[CompiledRule, Truth]]:
    truth = compiled.truth(scope)
    return [] if truth is None else [(compiled, truth)]

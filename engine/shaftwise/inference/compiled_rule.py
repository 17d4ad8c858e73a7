"""A rule that is true or false, compiled: a check, an exclusion, a warning or a preference."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from shaftwise.expressions.unknown import Truth, unknown_from
from shaftwise.expressions.values import Closure, Values
from shaftwise.inference.scope import Scope
from shaftwise.knowledge.model import Rule


@dataclass(frozen=True, slots=True)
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


def applicable(group: list[CompiledRule], scope: Scope) -> list[CompiledRule]:
    """Those whose `when` holds or may hold. A fallback stands back for a rule that certainly applies."""
    compiled_rules, covered = [], False
    for compiled in group:
        if not (covered and compiled.rule.fallback):
            applies = compiled.when(scope) if compiled.when else True
            covered = covered or (applies is True and not compiled.rule.fallback)
            if applies is not False:
                compiled_rules.append(compiled)
    return compiled_rules


def firing(compiled_rules: Iterable[CompiledRule], scope: Scope) -> Iterator[CompiledRule]:
    return (compiled for compiled in compiled_rules if compiled.truth(scope) is True)

"""Lines of policy become ordinary rules, so that they are judged, explained and recorded as any other."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import count

from shaftwise import limits
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.amending.conditions import Conditions, Wanted
from shaftwise.knowledge.loading.amending.machines import LOAD_CLASSES, MACHINE, machines_of
from shaftwise.knowledge.loading.amending.ranges import range_as_expression
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.loading.reuse import BuiltRules
from shaftwise.knowledge.loading.rules import RuleBuilder
from shaftwise.knowledge.model import Band, Component, Knowledge, Rule
from shaftwise.text import Text, clipped

_NAMES_IN_A_LIST = 40  # so that no expression outgrows its limit


def words(text: Text) -> dict[str, str]:
    """As a rule's title. A brace in what the user typed would be read as a name to fill in."""
    safe = (clipped(each, limits.TEXT_CHARACTERS - 1).replace("{", "(").replace("}", ")") for each in text)
    return dict(zip(("en", "zh"), safe, strict=True))


class RuleWriter:
    """Adds rules to one component that is already built."""

    def __init__(self, reader: Reader, component: Component, knowledge: Knowledge) -> None:
        self.component, self._reader, self._knowledge = component, reader, knowledge
        self._scratch = Reader()  # what is only advice about a rule would be no use to the author of a line
        self._scratch.units = reader.units
        self.builder = RuleBuilder(self._scratch, component, BuiltRules(None))
        self._ids = {rule.id for rule in component.rules}

    def free_name(self, stem: str) -> str:
        names = (stem if number == 1 else f"{stem}_{number}" for number in count(1))
        name = next(name for name in names if name not in self._ids and name not in self.component.names)
        self._ids.add(name)
        return name

    def add(self, amendment: Amendment, rule_id: str, title: Text, **keys: object) -> Rule | None:
        """A key that is empty is left out. `for_` stands for `for`."""
        raw = {"id": rule_id, "title": words(title)}
        raw |= {key.removesuffix("_"): value for key, value in keys.items() if value != ""}  # type: ignore[misc]
        model = next(model for key, model in schema.ENTRY_KINDS.items() if key in raw)
        before = len(self.component.rules)
        if entry := self._scratch.validate(model, raw, amendment.origin):
            entry.folder = self.component.name
            self.builder.build([entry])
        self._reader.problems |= {problem: None for problem in self._scratch.problems if not problem.advisory}
        for rule in self.component.rules[before:]:
            rule.source, rule.amendment = amendment.source, amendment
            return rule
        return None

    def among(self, name: str, options: Iterable[str]) -> str:
        return f"{name} in {list(options)!r}"

    def of_duty(self, stem: str, amendment: Amendment, conditions: Conditions) -> str:
        """The condition on the duty, or nothing if there is none."""
        wanted = conditions.inputs.get(self.component.name, {})
        tests = [self._test(name, each) for name, each in wanted.items()]
        if conditions.machines:
            tests.insert(0, self._machine_test(stem, amendment, conditions.machines))
        return " and ".join(tests)

    def _test(self, name: str, wanted: Wanted) -> str:
        if isinstance(wanted, Band):
            return range_as_expression(name, wanted, self.component.names[name])
        if isinstance(wanted, bool):
            return name if wanted else f"not {name}"
        return self.among(name, wanted)

    def _machine_test(self, stem: str, amendment: Amendment, machines: list[str]) -> str:
        """A class of load names no machine, so it may be one of these."""
        cases: list[dict[str, object]] = [
            {"when": self.among(MACHINE, machines[start : start + _NAMES_IN_A_LIST]), "value": True}
            for start in range(0, len(machines), _NAMES_IN_A_LIST)
        ]
        if classes := machines_of(LOAD_CLASSES, self._knowledge):
            ask = Text("name the machine itself, and not its class of load", "请给出具体的工作机，而不是载荷类别")
            cases.append({"when": self.among(MACHINE, classes), "refer": words(ask)})
        name = self.free_name(f"{stem}_machine")
        title = Text("The policy is for this machine", "此规定适用于该工作机")
        self.add(amendment, name, title, cases=[*cases, {"value": False}])
        return name

    def finish(self) -> None:
        """Puts the values first again, each after those that it reads."""
        definers: dict[str, list[Rule]] = {}
        for rule in self.component.rules:
            if rule.kind == "value":
                definers.setdefault(rule.name, []).append(rule)
        ordered: list[Rule] = []

        def place(name: str) -> None:
            rules = definers.pop(name, [])
            for read in (read for rule in rules for read in rule.reads):
                place(read)
            ordered.extend(rules)

        for name in list(definers):
            place(name)
        self.component.rules = ordered + [rule for rule in self.component.rules if rule.kind != "value"]

"""The values that a name takes in the catalogue, in the vocabularies and in the bundled examples."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.workbench.analysis.guide import guide


class Usual:
    def __init__(self, knowledge: Knowledge, component: Component) -> None:
        self._knowledge, self._component = knowledge, component

    def words(self, name: str) -> set[str] | None:
        """All that a text can be. None where that is not known."""
        owner = name.partition(".")[0]
        declared = self._component.inputs.get(name)
        if declared and declared.vocabulary:
            return set(self._knowledge.vocabularies[declared.vocabulary].terms)
        if "." not in name or owner == "duty":
            return None
        return {value for value, _ in self.values(name) if isinstance(value, str)}

    def values(self, name: str) -> Iterator[tuple[object, bool]]:
        """Of a trait, a field or a term's field: each value, and whether a pack gives it."""
        owner = name.partition(".")[0]
        if owner == "series":
            yield from ((each.traits.get(name), bool(each.origin.pack)) for each in self._component.every_series)
        elif owner == "size":
            rows = (row for series in self._component.series.values() for row in series.sizes)
            yield from ((row.cells.get(name), bool(row.origin.pack)) for row in rows)
        elif vocabulary := self._knowledge.vocabularies.get(owner):
            yield from ((term.cells.get(name), bool(term.origin.pack)) for term in vocabulary.terms.values())

    def figures(self, name: str) -> list[float]:
        """In rising order; empty where too few are known. A value with a unit is like the inputs of that unit."""
        declared = self._component.names.get(name)
        if declared is None or (declared.origin.pack and name in self._component.inputs):
            return []
        if "." in name:
            found = [value for value, _ in self.values(name) if isinstance(value, float)]
        elif name in self._component.inputs:
            found = self._stated.get(name, [])
        else:
            alike = (other for other, each in self._component.inputs.items() if declared.unit == each.unit != "")
            found = [figure for other in alike for figure in self._stated.get(other, [])]
        return sorted(found) if len(found) >= guide().least_peers["usual"] else []

    def typical(self, name: str) -> float | None:
        figures = sorted(self._stated.get(name, []))
        return figures[len(figures) // 2] if figures else None

    @cached_property
    def _stated(self) -> dict[str, list[float]]:
        stated = defaultdict(list)
        for example in self._knowledge.examples:
            is_ours = example.duty.get("component", self._component.name) == self._component.name
            if is_ours and not example.origin.pack and "refused" not in example.expect:
                for key, value in example.duty.items():
                    if isinstance(value, int | float) and not isinstance(value, bool):
                        stated[key].append(float(value))
        return stated

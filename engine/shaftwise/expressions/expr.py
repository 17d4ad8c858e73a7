"""An expression of a rule: as it was written, and checked."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.nodes import Constant, Name, Node, names_of
from shaftwise.expressions.types import Type
from shaftwise.expressions.values import Closure, Value


@dataclass(eq=False)
class Expr:
    source: str
    tree: Node
    type: Type

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_of(self.tree)

    @cached_property
    def run(self) -> Closure:
        return compile_tree(self.tree, self.source)

    @property
    def is_name(self) -> bool:
        return isinstance(self.tree, Name)

    @property
    def constant(self) -> Value | None:
        return self.tree.value if isinstance(self.tree, Constant) else None

    def __getstate__(self) -> dict[str, object]:
        """Closures cannot be cached, so `run` is left out."""
        return {"source": self.source, "tree": self.tree, "type": self.type, "names": self.names}

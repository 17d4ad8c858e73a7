"""What duties of one shape have in common, found once for them all.

The rows of a list state the same keys with other figures. A `Shared` scope is such a duty with its figures held back:
to read one raises `Varies`. So whatever can be found in it holds for every row, and by the very same steps.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any, TypeVar, TypeVarTuple

from shaftwise.expressions.values import Values
from shaftwise.inference.scope import Resolver, Scope, Step

About = TypeVarTuple("About")
Answer = TypeVar("Answer")
Item = TypeVar("Item")
_VARIES = object()


class Varies(Exception):  # noqa: N818 (it is no error)
    """What was asked for differs from one duty to the next."""


class Fixed(tuple[Item, ...]):
    """Items of the knowledge that are asked about again and again. It is known by its identity, however long it is."""

    __slots__ = ()
    __hash__ = object.__hash__
    __eq__ = object.__eq__


class Shared(Scope):
    """It only ever gains values, and each is the same whoever finds it, so threads may use it together."""

    __slots__ = ("answers", "general", "held_back", "traces", "varying")
    # It is known by its identity, as the key of the scopes that are shared below it.
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__

    def __init__(
        self, values: Values, held_back: Iterable[str], resolvers: Mapping[str, Resolver], parent: Shared | None = None
    ) -> None:
        super().__init__(values)
        self.held_back = frozenset(held_back)
        self.varying = set(self.held_back)  # and each value that turns out to read one of them
        for name in self.held_back:
            self.pop(name, None)
        self.resolvers, self.parent, self.steps, self.shared = resolvers, parent, {}, None
        self.general: Shared | None = None  # one that holds more back, and so serves more duties
        self.answers: dict[Hashable, Any] = {}
        self.traces: dict[str, dict[str, Step]] = {}

    def __missing__(self, name: str) -> Any:
        if name in self.varying:
            raise Varies
        try:
            return super().__missing__(name)
        except Varies:
            self.varying.add(name)
            raise

    def settles(self, name: str) -> bool:
        try:
            self[name]
        except Varies:
            return False
        return name in self

    def trace_of(self, name: str) -> dict[str, Step]:
        """Empty if any of its steps varies."""
        if name not in self.traces:
            try:
                self.traces[name] = self.trace([name]) if self.settles(name) else {}
            except Varies:
                self.traces[name] = {}
        return self.traces[name]


def once(scope: Scope, question: Callable[[Scope, *About], Answer], *about: *About) -> Answer:
    """`question(scope, *about)`, asked once for all duties of this shape unless it reads a figure.

    The question must be a plain function of its arguments, which come from the knowledge and never from a figure.
    Its answer must not be changed.
    """
    shared = scope.shared
    if shared is None:
        return question(scope, *about)
    key = question, about
    try:
        answer: Answer = shared.answers[key]
    except KeyError:
        answer = shared.answers[key] = _tried(shared, question, *about)
    return question(scope, *about) if answer is _VARIES else answer


def gathered(scope: Scope, question: Callable[[Scope, Item], Sequence[Answer]], items: Iterable[Item]) -> list[Answer]:
    """The answers for all these items, end to end. Only those that read a figure are asked for again, as with `once`."""
    answers: list[Answer] = []
    for item, answer in once(scope, _sifted, question, items if type(items) is Fixed else tuple(items)):
        answers += question(scope, item) if answer is _VARIES else answer
    return answers


def _sifted(
    scope: Scope, question: Callable[[Scope, Item], Sequence[Answer]], items: Iterable[Item]
) -> list[tuple[Item, Sequence[Answer]]]:
    """Most rules have nothing to say of any duty of a given shape, and are left out."""
    return [(item, answer) for item in items if (answer := _tried(scope, question, item))]


def _tried(scope: Scope, question: Callable[[Scope, *About], object], *about: *About) -> Any:
    try:
        return question(scope, *about)
    except Varies:
        return _VARIES

"""Builds a `compare` rule: how a figure of a replacement must stand to that of the old part."""

from __future__ import annotations

from shaftwise.errors import refusal
from shaftwise.expressions.typecheck import Checker
from shaftwise.expressions.types import FLAG
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.reading import Located, Reader
from shaftwise.knowledge.model import Likeness, Relation

_KINDS: dict[Relation | None, tuple[str, ...]] = {
    "at_least": ("number", "curve", "flag"),
    "at_most": ("number", "curve", "flag"),
    "equal": ("number", "flag", "text"),
    "true": ("flag",),
}


def build_likeness(reader: Reader, checker: Checker, entry: Located[schema.CompareEntry]) -> Likeness:
    spec = entry.spec
    must_be: Relation | None = "true" if spec.must_be is True else spec.must_be
    figure = checker.expression(spec.compare)
    if must_be and figure.type.kind not in _KINDS[must_be]:
        raise refusal(
            "`must_be: {must_be}` cannot judge a {kind}",
            "`must_be: {must_be}` 不能用于 {kind} 类型",
            must_be=must_be,
            kind=figure.type.kind,
        )
    if spec.if_not != "exclude" and not (must_be and spec.message):
        raise refusal("`if_not` needs `must_be` and a `message`", "`if_not` 须与 `must_be` 和 `message` 同用")
    return Likeness(
        figure=figure,
        against=checker.expression(spec.against, figure.type) if spec.against else figure,
        must_be=must_be,
        if_not=spec.if_not,
        message=reader.optional_words(spec.message, entry.at("message")),
        unless=checker.expression(spec.unless, FLAG) if spec.unless else None,
        is_rating=spec.is_rating,
        is_kind=spec.is_kind,
        needed=spec.needed,
        shown=spec.shown,
    )

"""Builds how a value is found: formulas, texts, and lookups by key, band, case and interpolation."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from math import inf

from shaftwise.errors import refusal
from shaftwise.expressions import syntax
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import (
    Call,
    Constant,
)
from shaftwise.expressions.typecheck import Checker, Term
from shaftwise.expressions.types import FLAG, TEXT, Type, number
from shaftwise.expressions.values import Curve
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.declarations import band_of, word_of
from shaftwise.knowledge.loading.reading import Located, Path, Reader, require_among
from shaftwise.knowledge.model import PLACEHOLDER, Band, Outcome
from shaftwise.text import Text, figure
from shaftwise.units.quantities import read_flag, read_quantity

_WAYS = ("value", "formula", "text", "range", "refer", "bands", "table", "points", "cases")


def nested_specs(spec: schema.OutcomeSpec) -> Iterator[schema.OutcomeSpec]:
    yield spec
    for inner in (*(spec.bands or ()), *(spec.cases or ()), *(spec.table or {}).values(), spec.otherwise):
        if isinstance(inner, schema.OutcomeSpec):
            yield from nested_specs(inner)


def placeholders(words: schema.Words | Text | None) -> list[str]:
    both = "" if words is None else words if isinstance(words, str) else f"{words.en} {words.zh}"
    return PLACEHOLDER.findall(both)


class OutcomeBuilder:
    """Builds one rule's outcome. `type` is the value's, or None until the first formula or constant settles it."""

    def __init__(self, reader: Reader, checker: Checker, entry: Located[schema.ValueEntry], type_: Type | None) -> None:
        self.reader, self.checker, self.entry, self.type = reader, checker, entry, type_
        self.words: set[str] | None = set()  # every text that the value can take; None if not known
        self._unit = reader.units.declared(entry.spec.unit) if entry.spec.unit or not type_ else type_.unit

    def build(self, spec: schema.OutcomeSpec | schema.Scalar, path: Path = (), row: str = "") -> Outcome:
        if not isinstance(spec, schema.OutcomeSpec):
            spec = schema.OutcomeSpec.model_validate({"value": spec})
        origin = self.entry.at(*path)
        outcome = Outcome("refer", origin.line, text=Text("", ""), row=row)
        ways = [way for way in _WAYS if getattr(spec, way) is not None]
        with self.reader.reporting(self.entry.at(*path, *ways[:1]), self.entry.spec.id):
            if len(ways) != 1:
                raise refusal("give exactly one of {ways}", "应恰好给出以下之一：{ways}", ways=", ".join(_WAYS))
            if (spec.by is None) == (ways[0] in ("bands", "table", "points")):
                raise refusal("`by` goes with bands, table or points", "`by` 应与 bands、table 或 points 同用")
            if ways[0] != "refer" and (spec.at_least, spec.at_most) != (None, None):
                raise refusal("at_least and at_most go with refer", "at_least 和 at_most 应与 refer 同用")
            if spec.otherwise is not None and spec.table is None:
                raise refusal("`otherwise` goes with table", "`otherwise` 应与 table 同用")
            outcome.assumption = self._template(spec.assume, (*path, "assume"))
            getattr(self, f"_{ways[0]}")(spec, outcome, path)
        return outcome

    def _settle(self, outcome: Outcome, term: Term, source: str = "") -> None:
        if self.type is None:
            if term.type.unit.dimension and term.type.kind == "number":
                raise refusal("declare the `unit` of this value", "请用 `unit` 声明此值的单位")
            self.type = number() if term.type.kind == "number" else term.type._replace(choices=None)
        choices = term.type.choices
        self.words = None if choices is None or self.words is None else self.words | choices
        outcome.kind, outcome.text, outcome.expr = "formula", None, self.checker.finish(term, self.type, source)

    def _constant(self, value: float) -> Term:
        return Term(Constant(value), number(self._unit), figure(value, 10))

    def _value(self, spec: schema.OutcomeSpec, outcome: Outcome, path: Path) -> None:
        value = spec.value
        if isinstance(value, bool | str):
            type_ = FLAG if isinstance(value, bool) else Type("text", choices=frozenset([value]))
            self._settle(outcome, Term(Constant(value), type_, str(value)))
        elif value is not None:
            self._settle(outcome, self._constant(value))

    def _formula(self, spec: schema.OutcomeSpec, outcome: Outcome, path: Path) -> None:
        source = " ".join(str(spec.formula).split())
        self._settle(outcome, self.checker.term(syntax.parse(source)), source)

    def _text(self, spec: schema.OutcomeSpec, outcome: Outcome, path: Path) -> None:
        self._settle(outcome, Term(Constant(""), TEXT, "text"))
        outcome.kind, outcome.expr, outcome.text = (
            "text",
            None,
            self._template(spec.text, (*path, "text"), bilingual=False),
        )

    def _range(self, spec: schema.OutcomeSpec, outcome: Outcome, path: Path) -> None:
        if not self.entry.spec.safe or not spec.range:
            raise refusal(
                "a range needs `safe: higher` or `safe: lower` on its rule",
                "使用 range 时规则须注明 `safe: higher` 或 `safe: lower`",
            )
        low, high = sorted(spec.range)
        self._settle(outcome, self._constant(high if self.entry.spec.safe == "higher" else low))
        outcome.bounds = low, high
        taken = Text("the safe end of the printed range {low} to {high}", "表列 {low}～{high}，偏于安全取值")
        outcome.assumption = outcome.assumption or taken.fill(low=figure(low), high=figure(high))

    def _refer(self, spec: schema.OutcomeSpec, outcome: Outcome, path: Path) -> None:
        scale = self._unit.scale / self.type.unit.scale if self.type else 1
        outcome.text = self._template(spec.refer, (*path, "refer"))
        outcome.bounds = (
            -inf if spec.at_least is None else spec.at_least * scale,
            inf if spec.at_most is None else spec.at_most * scale,
        )

    def _points(self, spec: schema.OutcomeSpec, outcome: Outcome, path: Path) -> None:
        by = self._numeric_key(spec)
        curve = Curve(self.entry.spec.defines or self.entry.spec.id, tuple(sorted((spec.points or {}).items())))
        listed = ", ".join(f"{figure(x, 8)}: {figure(y, 8)}" for x, y in sorted((spec.points or {}).items()))
        self._settle(
            outcome, Term(Call("at", (Constant(curve), by.tree)), number(self._unit)), f"at([{listed}], {by.source})"
        )

    def _bands(self, spec: schema.OutcomeSpec, outcome: Outcome, path: Path) -> None:
        by = self._numeric_key(spec)
        outcome.kind, outcome.text, outcome.expr = "bands", None, by
        band: Band | None = None
        for index, inner in enumerate(spec.bands or ()):
            with self.reader.reporting(self.entry.at(*path, "bands", index), self.entry.spec.id):
                band = band_of(inner, band)
                self._branch(outcome, band, inner, (*path, "bands", index), band.describe(by.source))
        self._check_joints(by, sorted(outcome.branches, key=lambda branch: (branch[0].low, not branch[0].with_low)))

    def _check_joints(self, by: Expr, branches: list[tuple[Band, Outcome]]) -> None:
        for (lower, before), (upper, after) in pairwise(branches):
            origin, parts = self.entry.origin.at(after.line), {"id": self.entry.spec.id, "line": before.line}
            if lower.high > upper.low or (lower.high == upper.low and lower.with_high and upper.with_low):
                end = min(lower, upper, key=lambda band: (band.high, band.with_high))
                self.reader.report(
                    origin,
                    "{id}: this band and the one on line {line} overlap at {span}. Start it `above` where that one ends.",
                    "{id}：此分段与第 {line} 行的分段在 {span} 重叠。请用 `above` 从上一段的终点开始。",
                    span=Band(upper.low, end.high, upper.with_low, end.with_high).describe(by.source),
                    advisory=False,
                    **parts,
                )
            elif lower.high < upper.low or not (lower.with_high or upper.with_low):
                self.reader.report(
                    origin,
                    "{id}: there is a gap at {span}, after the band on line {line}. Close it, or add a band with `refer`.",
                    "{id}：第 {line} 行的分段之后在 {span} 有空缺。请补上，或加入带 `refer` 的分段。",
                    span=Band(lower.high, upper.low, not lower.with_high, not upper.with_low).describe(by.source),
                    advisory=True,
                    **parts,
                )

    def _table(self, spec: schema.OutcomeSpec, outcome: Outcome, path: Path) -> None:
        by = self.checker.expression(str(spec.by))
        outcome.kind, outcome.text, outcome.expr = "table", None, by
        for written, inner in (spec.table or {}).items():
            with self.reader.reporting(self.entry.at(*path, "table", written), self.entry.spec.id):
                key = self._table_key(written, by)
                self._branch(outcome, key, inner, (*path, "table", written), f"{by.source} = {word_of(key)}")
        if spec.otherwise is not None:
            self._branch(outcome, None, spec.otherwise, (*path, "otherwise"), "")

    def _table_key(self, written: schema.Scalar, by: Expr) -> schema.Scalar:
        if by.type.kind == "flag":
            return read_flag(written)
        if by.type.kind == "number":
            return read_quantity(written, by.type.unit, self.reader.units)
        if by.type.choices is not None:
            require_among(word_of(written), by.type.choices, Text(f"a value of {by.source}", f" {by.source} 的取值"))
        return word_of(written)

    def _cases(self, spec: schema.OutcomeSpec, outcome: Outcome, path: Path) -> None:
        outcome.kind, outcome.text = "cases", None
        for index, case in enumerate(spec.cases or ()):
            with self.reader.reporting(self.entry.at(*path, "cases", index), self.entry.spec.id):
                if outcome.branches and outcome.branches[-1][0] is None:
                    raise refusal(
                        "this case is never reached: the one before has no `when`",
                        "此分支永远不会用到：上一分支没有 `when`",
                    )
                condition = self.checker.expression(case.when, FLAG) if case.when else None
                self._branch(outcome, condition, case, (*path, "cases", index), condition.source if condition else "")

    def _branch(
        self,
        outcome: Outcome,
        key: Band | Expr | schema.Scalar | None,
        spec: schema.OutcomeSpec | schema.Scalar,
        path: Path,
        label: str,
    ) -> None:
        branch = self.build(spec, path, "; ".join(filter(None, (outcome.row, label))))
        for inner in branch.walk():
            inner.assumption = inner.assumption or outcome.assumption
        outcome.branches.append((key, branch))

    def _numeric_key(self, spec: schema.OutcomeSpec) -> Expr:
        by = self.checker.expression(str(spec.by))
        plain = not by.type.unit.dimension and not by.type.unit.label
        if by.type.kind != "number" or not (plain or by.type.unit.label):
            raise refusal(
                "`by` must be a number in a declared unit; define '{by}' as a value first",
                "`by` 必须是已声明单位的数值；请先把“{by}”定义为一个值",
                by=by.source,
            )
        return self.checker.expression(str(spec.by), number()) if plain else by

    def _template(self, words: schema.Words | None, path: Path, bilingual: bool = True) -> Text | None:
        for name in placeholders(words):
            self.checker.type_of(name)
        return None if words is None else self.reader.words(words, self.entry.at(*path), bilingual)

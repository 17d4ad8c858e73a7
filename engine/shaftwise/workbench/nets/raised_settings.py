"""A pass that a floor or multiplier brought about. A brake that is set higher stops sooner, and so takes less heat."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.inference.amended import amendments_behind, line_that_raises
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.suspicions import Query
from shaftwise.knowledge.amendments import Amendment
from shaftwise.text import Text
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.nets.nearness import name_of
from shaftwise.workbench.nets.supposing import held_back

_ONLY_IF_SET = Text(
    "it passes only because “{title}” raises its setting, so it must really be set that high. Without that line: {outcome}.",
    "此零件合格，只因“{title}”提高了其整定值，故实际整定值必须达到此数。若无此规定：{outcome}。",
)


def raises_a_setting(line: Amendment) -> bool:
    return line.kind in ("floor", "multiplier") and any(name in line.components for name in guide().set_by_factor)


def raised_settings(candidate: Candidate) -> Iterator[Query]:
    if candidate.component.name not in guide().set_by_factor:
        return
    lines = [line for line in amendments_behind(candidate) if raises_a_setting(line)]
    if not lines:
        return
    # Each line's own figure is put out of action, and all that follows from it is worked out anew.
    neutral = {
        name: 0.0 if line.kind == "floor" else 1.0
        for name, step in candidate.basis.items()
        if (line := line_that_raises(step))
    }
    if outcome := held_back(candidate, neutral):
        line = max(lines, key=lambda each: each.value if isinstance(each.value, float) else 0.0)
        yield Query(
            line.origin.pack, name_of(line), "let_through", _ONLY_IF_SET.fill(title=line.words, outcome=outcome)
        )

"""A pack's own example that expects a part to be held back, where the part passes."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from shaftwise.errors import InputError
from shaftwise.inference.audit import audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.suspicions import Suspicion
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text, same
from shaftwise.workbench.analysis.bearings import of_series

_MOST_EXAMPLES = 10  # they are run at every start


def unmet_examples(knowledge: Knowledge) -> Iterator[Suspicion]:
    text = Text(
        "this example of the pack expects {size} not to pass, and it passes. Run `shaftwise rules test`.",
        "规则包的此示例预期 {size} 不合格，结果却合格。请运行 `shaftwise rules test`。",
    )
    own = (each for each in knowledge.examples if each.origin.pack and "part" in each.duty)
    strict = (each for each in own if each.expect.get("verdict") in ("fail", "undetermined"))
    for example in islice(strict, _MOST_EXAMPLES):
        if candidate := _passing(knowledge, example.duty):
            filled = text.fill(size=candidate.size.name)
            yield Suspicion(
                "example", "unmet", same(example.title), example.origin, filled, of_series(candidate.series)
            )


def _passing(knowledge: Knowledge, duty: dict[str, object]) -> Candidate | None:
    try:
        candidate = audit(knowledge, read_duty(knowledge, duty, auditing=True)).candidate
    except InputError:
        return None
    return candidate if candidate.verdict == "pass" else None

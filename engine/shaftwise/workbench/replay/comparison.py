"""One recorded decision beside the same duty judged today."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress

from shaftwise.errors import InputError
from shaftwise.explain import derivations
from shaftwise.expressions.unknown import is_given
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.selection import Selection
from shaftwise.inference.series_run import SeriesRun
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.model import Knowledge, Rule
from shaftwise.report.names import qualified_name
from shaftwise.report.record import Json, duty_data, number, plain_value
from shaftwise.text import Lang, Text
from shaftwise.workbench.replay.records import Decision, Record, RecordedCandidate, Selected

NOT_LISTED = Text("it is no longer in the catalogue", "目录中已无此规格")


def _differs(before: object, after: object) -> bool:
    if isinstance(before, int | float) and isinstance(after, int | float):
        return not math.isclose(before, after, rel_tol=1e-9)
    return before != after


class Comparison:
    def __init__(self, record: Record, decision: Decision, lang: Lang) -> None:
        self.record, self.decision, self.lang = record, decision, lang
        self.moves: list[Json] = []

    def note(self, size: str | None, what: str, before: object, after: object, causes: Iterable[Text] = ()) -> None:
        if _differs(before, after):
            because = [cause.say(self.lang) for cause in dict.fromkeys(causes)]
            self.moves.append(
                {
                    "row": self.decision.row,
                    "tag": self.decision.duty.get("tag"),
                    "size": size,
                    "what": what,
                    "before": before,
                    "after": after,
                    "because": because,
                }
            )

    def inputs(self, knowledge: Knowledge) -> None:
        """What was typed must still be read as the duty that was judged."""
        cause = Text("what was typed does not give the recorded duty", "原始输入与记录中的工况不一致")
        with suppress(InputError):  # a name that has since become ambiguous is settled by the record
            for key, value in duty_data(read_duty(knowledge, self.decision.typed, auditing=True)).items():
                self.note(None, key, self.decision.duty.get(key), value, [cause])

    def rule_causes(self, rule: Rule | None) -> Iterator[Text]:
        if rule and self.record.rules.get(rule.path) != rule.digest:
            form = (
                Text("rule {path} has changed", "规则 {path} 已改动")
                if rule.path in self.record.rules
                else Text("rule {path} now applies", "现适用规则 {path}")
            )
            yield Text("{change} ({origin})", "{change}（{origin}）").fill(
                change=form.fill(path=rule.path), origin=rule.origin
            )

    def causes(self, old: RecordedCandidate, new: Candidate, names: Iterable[str]) -> Iterator[Text]:
        """What has changed among all that these values rest on."""
        assumed = {each.key: each.value for each in self.decision.assumptions}
        for name, step in new.scope.trace(names).items():
            yield from self.rule_causes(step.rule)
            earlier = old.figures if "." in name else {} if step.rule else assumed
            now = plain_value(step.value) if is_given(step.value) else None
            if (name in earlier and _differs(earlier[name], now)) or (
                "." in name and now is not None and name not in earlier and not name.startswith(("series.", "duty."))
            ):
                form = Text(
                    "{name} was {before} and is now {after} ({source})",
                    "{name} 原为 {before}，现为 {after}（{source}）",
                )
                yield form.fill(
                    name=name,
                    before=earlier.get(name, "–"),
                    after="–" if now is None else now,
                    source=derivations.step_source(new, step),
                )

    def candidate(self, old: RecordedCandidate, new: Candidate, given: Iterable[Text] = ()) -> None:
        """`given` says what has changed in the duty itself."""
        start = len(self.moves)
        for name, before in old.values.items():
            known = name in new.component.names
            after = number(new.scope[name]) if known else None
            self.note(old.size, name, before, after, self._or_gone(self.causes(old, new, [name] * known), new))
        earlier = list(old.checks)
        for check in new.checks:
            path = check.rule.path if check.rule else None
            was = max(
                (each for each in earlier if each.id == check.id), key=lambda each: each.rule == path, default=None
            )
            now: dict[str, object] = {"verdict": check.verdict}
            if was:
                earlier.remove(was)
                now |= {"demand": number(check.demand), "limit": number(check.limit)}
            for key, value in now.items() if was or check.verdict != "not_checked" else ():
                causes = self._or_gone(self._check_causes(old, new, check.rule, check.reads), new)
                self.note(old.size, f"{check.id} {key}", getattr(was, key, None), value, causes)
        for lost in (check for check in earlier if check.verdict != "not_checked"):
            self.note(old.size, f"{lost.id} verdict", lost.verdict, None, [gone(lost.rule or lost.id)])
        behind = [
            Text(cause, cause)
            for move in self.moves[start:]
            if move["what"].endswith(" verdict")
            for cause in move["because"]
        ]
        self.note(old.size, "verdict", old.verdict, new.verdict, [*given, *behind])

    def _check_causes(
        self, old: RecordedCandidate, new: Candidate, rule: Rule | None, reads: tuple[str, ...]
    ) -> Iterator[Text]:
        yield from self.rule_causes(rule)
        yield from self.causes(old, new, reads)

    def _or_gone(self, causes: Iterator[Text], new: Candidate) -> Iterator[Text]:
        """Where nothing that applies today has changed, a rule that applied then has gone."""
        found = list(causes)
        paths = (
            {rule.path for component in new.consultation.knowledge.rule_sets for rule in component.rules}
            if not found
            else self.record.rules
        )
        yield from found or (gone(path) for path in self.record.rules if path not in paths)

    def selection(self, old: Selected, new: Selection) -> None:
        for earlier in old.candidates + old.nearest:
            series = new.component.series.get(earlier.series or "")
            size = next((size for size in series.sizes if size.name == earlier.size), None) if series else None
            if series and size:
                self.candidate(earlier, SeriesRun(new.consultation, series).candidate(size))
            else:
                self.note(
                    earlier.size,
                    "verdict",
                    earlier.verdict,
                    None,
                    [NOT_LISTED],
                )
        causes = [Text(cause, cause) for move in self.moves if move["what"] == "verdict" for cause in move["because"]]
        causes += self._shortlist_causes(old, new)
        # Whether a name stands with its series depends on what else the catalogue holds, and is no decision.
        recommended = [
            qualified
            if (qualified := qualified_name(pick.series.code, pick.size.name)) in old.recommended
            else pick.size.name
            for pick in new.picks
        ]
        self.note(None, "recommended", old.recommended, recommended, causes)
        self.note(None, "verdict", old.verdict, new.verdict, causes)

    def _shortlist_causes(self, old: Selected, new: Selection) -> Iterator[Text]:
        was_excluded = {each.series for each in old.excluded_series}
        yield from (
            cause
            for code, why in new.exclusions.items()
            if code not in was_excluded
            for cause in self.rule_causes(why.rule)
        )
        before = {(each.series, each.size): each for each in old.candidates if each.ranking is not None}
        for pick in new.picks:
            earlier = before.get((pick.series.code, pick.size.name))
            yield from (cause for each in pick.preferences for cause in self.rule_causes(each.rule))
            if earlier:
                now = {each.rule.path for each in pick.preferences if each.rule}
                yield from (gone(str(each.rule)) for each in earlier.ranking or () if each.rule not in now)
            elif pick.series.code not in {series for series, _ in before}:
                yield Text("{size} now passes ({origin})", "{size} 现已合格（{origin}）").fill(
                    size=pick.size.name, origin=pick.size.origin
                )


def gone(rule: str) -> Text:
    return Text("rule {rule} no longer applies", "规则 {rule} 已不再适用").fill(rule=rule)

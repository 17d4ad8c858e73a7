"""`replay`: runs a decision record on today's knowledge, and names the rule or figure behind whatever moved."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Literal

from pydantic import BaseModel, ConfigDict, ValidationError

from shaftwise.errors import InputError, refusal
from shaftwise.explain import wording
from shaftwise.expressions.unknown import Unknown, is_given
from shaftwise.files.structured import read_json
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import judge_line
from shaftwise.inference.selection import Selection
from shaftwise.inference.series_run import SeriesRun
from shaftwise.intake.doubts import Doubt, Option, audit_readings, select_readings
from shaftwise.intake.duty import read_duty
from shaftwise.intake.line import read_line
from shaftwise.knowledge.model import Knowledge, Rule
from shaftwise.report.layout import Page
from shaftwise.report.line_wording import shown_candidate
from shaftwise.report.names import qualified_name
from shaftwise.report.record import RECORD_SCHEMA, Json, duty_data, number, plain_value
from shaftwise.text import SEMICOLON, Lang, Text, clipped, figure, join, same


class _Part(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)


class _Cited(_Part):
    series: str | None = None
    rule: str | None = None


class _Check(_Part):
    id: str
    verdict: str
    demand: float | None
    limit: float | None
    rule: str | None = None


class _Assumption(_Part):
    key: str
    value: object


class _Candidate(_Part):
    series: str | None
    size: str
    verdict: str
    values: dict[str, float]
    figures: dict[str, object]
    checks: list[_Check]
    ranking: list[_Cited] | None = None


class _Option(_Part):
    label: str
    values: dict[str, object]
    doubts: list[_Doubt]


class _Doubt(_Part):
    question: str
    all_occur: bool
    first_is_likely: bool = False
    options: list[_Option]

    def rebuilt(self) -> Doubt:
        options = (
            Option(same(each.label), each.values, tuple(inner.rebuilt() for inner in each.doubts))
            for each in self.options
        )
        return Doubt(same(self.question), (), tuple(options), self.all_occur, self.first_is_likely)


class _InDoubt(_Part):
    typed: dict[str, object]
    doubts: list[_Doubt]


class _Decision(_Part):
    in_doubt: _InDoubt | None = None
    row: int | None = None
    duty: dict[str, object]
    typed: dict[str, object]
    verdict: str
    assumptions: list[_Assumption]


class _Audited(_Decision, _Candidate):
    findings: list[dict[str, str]]


class _Selected(_Decision):
    recommended: list[str]
    candidates: list[_Candidate]
    nearest: list[_Candidate]
    excluded_series: list[_Cited]


class _Pack(_Part):
    name: str


class _Knowledge(_Part):
    fingerprint: str
    packs: list[_Pack]


class _Figure(_Part):
    id: str
    value: object


class _LineCheck(_Check):
    place: int


class _Line(_Part):
    typed: dict[str, object]
    verdict: str
    proposed: dict[str, str]
    figures: list[_Figure]
    checks: list[_LineCheck]


class Record(_Part):
    kind: Literal["select", "select_list", "audit", "line"]
    knowledge: _Knowledge
    rules: dict[str, str]
    unreadable: list[object] = []
    audited: list[_Audited] = []
    selected: list[_Selected] = []
    line: _Line | None = None


def read_record(data: bytes, name: str) -> Record:
    try:
        raw = read_json(data)
        if not isinstance(raw, dict) or not isinstance(raw.get("schema"), int) or raw.get("kind") == "explain":
            raise refusal(
                "it is not a result of `select` or `audit`, or of `line`", "不是 `select` 或 `audit` 或 `line` 的结果"
            )
        if raw.get("kind") == "replace":
            raise refusal(
                "it lists replacements, and decides nothing that could be replayed. Run `shaftwise replace` again; "
                "to keep a decision, audit the part that you choose",
                "这是替换型号的清单，其中没有可检验的结论。请重新运行 `shaftwise replace`；如需留存结论，请审核所选的型号",
            )
        if raw["schema"] > RECORD_SCHEMA:
            raise refusal(
                "it has schema {n}; upgrade Shaftwise to read it", "其格式版本为 {n}，请升级 Shaftwise", n=raw["schema"]
            )
        if raw.get("kind") == "line":
            return Record.model_validate({**raw, "audited": raw.get("items"), "line": raw})
        items = [raw] if raw.get("kind") == "select" else raw.get("items")
        return Record.model_validate({**raw, "audited" if raw.get("kind") == "audit" else "selected": items})
    except ValidationError as error:
        place = ".".join(map(str, error.errors()[0]["loc"]))
        why = Text("the record is damaged at {place}", "记录在 {place} 处已损坏").fill(place=clipped(place))
    except InputError as error:
        why = error.text
    raise refusal("{name}: {why}", "{name}：{why}", name=clipped(name, 200), why=why)


def _differs(before: object, after: object) -> bool:
    if isinstance(before, int | float) and isinstance(after, int | float):
        return not math.isclose(before, after, rel_tol=1e-9)
    return before != after


class _Comparison:
    def __init__(self, record: Record, decision: _Decision, lang: Lang) -> None:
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

    def causes(self, old: _Candidate, new: Candidate, names: Iterable[str]) -> Iterator[Text]:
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
                    source=wording.step_source(new, step),
                )

    def candidate(self, old: _Candidate, new: Candidate) -> None:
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
        for gone in (check for check in earlier if check.verdict != "not_checked"):
            self.note(old.size, f"{gone.id} verdict", gone.verdict, None, [_gone(gone.rule or gone.id)])
        behind = [
            Text(cause, cause)
            for move in self.moves[start:]
            if move["what"].endswith(" verdict")
            for cause in move["because"]
        ]
        self.note(old.size, "verdict", old.verdict, new.verdict, behind)

    def _check_causes(
        self, old: _Candidate, new: Candidate, rule: Rule | None, reads: tuple[str, ...]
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
        yield from found or (_gone(path) for path in self.record.rules if path not in paths)

    def selection(self, old: _Selected, new: Selection) -> None:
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
                    [Text("it is no longer in the catalogue", "目录中已无此规格")],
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

    def _shortlist_causes(self, old: _Selected, new: Selection) -> Iterator[Text]:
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
                yield from (_gone(str(each.rule)) for each in earlier.ranking or () if each.rule not in now)
            elif pick.series.code not in {series for series, _ in before}:
                yield Text("{size} now passes ({origin})", "{size} 现已合格（{origin}）").fill(
                    size=pick.size.name, origin=pick.size.origin
                )


def _gone(rule: str) -> Text:
    return Text("rule {rule} no longer applies", "规则 {rule} 已不再适用").fill(rule=rule)


def _line_moves(knowledge: Knowledge, record: Record, old: _Line, lang: Lang) -> list[Json]:
    """The line is judged again as it was written, since each part's duty follows from the others."""
    whole = _Comparison(record, _Decision(duty={}, typed={}, verdict=old.verdict, assumptions=[]), lang)
    try:
        judged = judge_line(knowledge, read_line(knowledge, old.typed))
    except InputError as error:
        whole.note(None, "verdict", old.verdict, "unreadable", [error.text])
        return whole.moves
    changed = [cause for each in judged.figures.values() for cause in whole.rule_causes(each.rule)]
    proposed = {each.key: each.term.name for each in judged.proposed}
    for key in old.proposed | proposed:
        whole.note(None, key, old.proposed.get(key), proposed.get(key), changed)
    recorded = {each.id: each.value for each in old.figures}
    for address, found in judged.figures.items():
        if str(address) in recorded:
            now = None if isinstance(found.value, Unknown) else plain_value(found.value)
            whole.note(None, str(address), recorded[str(address)], now, whole.rule_causes(found.rule))
    before = {f"{each.place}:{each.id}": each.verdict for each in old.checks}
    after = {f"{each.element.place}:{each.check.id}": each.check.verdict for each in judged.checks}
    for name in before | after:
        whole.note(None, f"{name} verdict", before.get(name), after.get(name))
    parts = {part.element.place: part for part in judged.parts}
    for item in record.audited:
        whole.moves += _part_moves(_Comparison(record, item, lang), item, parts.get(item.row or 0), changed)
    whole.note(None, "verdict", old.verdict, judged.verdict)
    return whole.moves


def _part_moves(comparison: _Comparison, old: _Audited, part: JudgedPart | None, changed: list[Text]) -> list[Json]:
    if part is None or part.result is None:
        comparison.note(
            old.size, "verdict", old.verdict, "unreadable", [part.error.text] if part and part.error else []
        )
        return comparison.moves
    duty = duty_data(part.result.duty)
    for key in old.duty | duty:
        comparison.note(old.size, key, old.duty.get(key), duty.get(key), changed)
    candidate = shown_candidate(part)
    comparison.note(old.size, "size", old.size, candidate.size.name if candidate else "", changed)
    if candidate and candidate.size.name == old.size:
        comparison.candidate(old, candidate)
    else:
        comparison.note(old.size, "verdict", old.verdict, part.verdict, changed)
    return comparison.moves


def replay(knowledge: Knowledge, record: Record, lang: Lang) -> Json:
    if record.line:
        return _outcome(
            knowledge, record, max(len(record.audited), 1), _line_moves(knowledge, record, record.line, lang)
        )
    moves: list[Json] = []
    decisions: list[_Audited | _Selected] = [*record.audited, *record.selected]
    for decision in decisions:
        comparison = _Comparison(record, decision, lang)
        try:
            typed = decision.in_doubt.typed if decision.in_doubt else decision.duty
            doubts = [each.rebuilt() for each in decision.in_doubt.doubts] if decision.in_doubt else []
            comparison.inputs(knowledge)
            if isinstance(decision, _Audited):
                audited = audit_readings(knowledge, typed, doubts)
                comparison.note(decision.size, "size", decision.size, audited.candidate.size.name)
                comparison.candidate(decision, audited.candidate)
                causes = (cause for finding in audited.findings for cause in comparison.rule_causes(finding.rule))
                comparison.note(
                    decision.size,
                    "findings",
                    sorted(each.get("id", "") for each in decision.findings),
                    sorted(each.id for each in audited.findings),
                    causes,
                )
            else:
                comparison.selection(decision, select_readings(knowledge, typed, doubts))
        except InputError as error:
            comparison.note(None, "verdict", decision.verdict, "unreadable", [error.text])
        moves += comparison.moves
    return _outcome(knowledge, record, len(decisions), moves)


def _outcome(knowledge: Knowledge, record: Record, decisions: int, moves: list[Json]) -> Json:
    return {
        "holds": bool(decisions) and not moves,
        "unreadable": len(record.unreadable),
        "decisions": decisions,
        "same_knowledge": record.knowledge.fingerprint == knowledge.fingerprint,
        "missing_packs": [
            pack.name for pack in record.knowledge.packs if pack.name not in [each.name for each in knowledge.packs]
        ],
        "moves": moves,
    }


def _said(value: list[str] | str | float | None) -> Text | str:
    if isinstance(value, list):
        return join(value[:8] + ["…"] * (len(value) > 8)) if value else "–"
    return "–" if value is None else wording.VERDICTS.get(value, value) if isinstance(value, str) else figure(value, 7)


def write_replay(page: Page, data: Json) -> None:
    if data["missing_packs"]:
        page.line(
            Text(
                "The record was made with packs that are not loaded (see --pack): {packs}",
                "生成该记录时使用的规则包未加载（见 --pack）：{packs}",
            ).fill(packs=join(data["missing_packs"]))
        )
    if data["unreadable"]:
        unjudged = Text(
            "{n} row(s) could not be read then, and hold no decision.", "当时有 {n} 行无法读取，其中没有任何决定。"
        )
        page.line(unjudged.fill(n=data["unreadable"]))
    for move in data["moves"]:
        place = [
            move["tag"] or (move["row"] and Text("row {n}", "第 {n} 行").fill(n=move["row"])),
            move["size"],
            move["what"],
        ]
        page.labelled(
            join(filter(None, place), Text(" ", " ")),
            join([_said(move["before"]), _said(move["after"])], Text(" -> ", " -> ")),
        )
        page.labelled(Text("because", "原因"), join(move["because"], SEMICOLON), 4)
    knowledge = (
        Text("The knowledge is the same as then.", "知识库与当时相同。")
        if data["same_knowledge"]
        else Text("The knowledge has changed since.", "知识库此后有过改动。")
    )
    if data["holds"]:
        result = Text(
            "The record still holds: nothing moved in {n} decision(s). {knowledge}",
            "记录仍然成立：{n} 项决定均无变化。{knowledge}",
        )
    else:
        result = Text(
            "{moves} thing(s) moved in {n} decision(s). {knowledge}", "{n} 项决定中有 {moves} 处变化。{knowledge}"
        )
    page.gap()
    page.line(result.fill(n=data["decisions"], moves=len(data["moves"]), knowledge=knowledge))

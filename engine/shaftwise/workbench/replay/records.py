"""A saved result, as far as a replay reads it."""

from __future__ import annotations

from typing import Literal

from pydantic import BaseModel, ConfigDict, ValidationError

from shaftwise.errors import InputError, refusal
from shaftwise.files.structured import read_json
from shaftwise.intake.doubts import Doubt, Option
from shaftwise.report.record import RECORD_SCHEMA
from shaftwise.text import Text, clipped, same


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


class RecordedCandidate(_Part):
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


class Decision(_Part):
    in_doubt: _InDoubt | None = None
    row: int | None = None
    duty: dict[str, object]
    typed: dict[str, object]
    verdict: str
    assumptions: list[_Assumption]

    def as_asked(self) -> tuple[dict[str, object], tuple[Doubt, ...]]:
        """The duty, and the other ways in which its row could be read."""
        if self.in_doubt is None:
            return self.duty, ()
        return self.in_doubt.typed, tuple(each.rebuilt() for each in self.in_doubt.doubts)


class Audited(Decision, RecordedCandidate):
    findings: list[dict[str, str]]


class Selected(Decision):
    recommended: list[str]
    candidates: list[RecordedCandidate]
    nearest: list[RecordedCandidate]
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


class RecordedLine(_Part):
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
    audited: list[Audited] = []
    selected: list[Selected] = []
    line: RecordedLine | None = None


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

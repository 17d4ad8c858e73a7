"""A review as data, in one language. The text, the page and the browser are all written from it."""

from __future__ import annotations

from typing import Literal, TypedDict

from shaftwise.errors import Problem
from shaftwise.explain.wording import VERDICTS
from shaftwise.knowledge.approval import Pack
from shaftwise.text import Lang, Text, clipped, join
from shaftwise.version import __version__
from shaftwise.workbench.review.approving import ApprovalData, approvals
from shaftwise.workbench.review.cases import Source
from shaftwise.workbench.review.change import Action, Change
from shaftwise.workbench.review.moves import Direction, Move
from shaftwise.workbench.review.review import Group, Review

REVIEW_SCHEMA = 1
Outcome = Literal["faulty", "loosens", "incomplete", "sound"]
EXIT_CODES: dict[Outcome, int] = {"sound": 0, "faulty": 1, "loosens": 3, "incomplete": 3}


class PackData(TypedDict):
    name: str
    version: str
    fingerprint: str


class ProblemData(TypedDict):
    file: str
    line: int
    place: str
    message: str
    stops_loading: bool


class ConfirmedData(TypedDict):
    id: str
    title: str
    doubt: str
    reason: str


class ChangeData(TypedDict):
    number: int
    action: Action
    kind: str
    name: str
    title: str
    before: list[str]
    after: list[str]
    source: str | None
    reason: str | None
    place: str | None
    moves: list[Direction]
    at_work: bool


class MoveData(TypedDict):
    source: str
    label: str | None
    duty: dict[str, object]
    part: str | None
    before: str
    after: str
    words: str


class GroupData(TypedDict):
    causes: list[int]
    title: str
    duties: int
    example: MoveData
    own: list[MoveData]


class ReviewData(TypedDict):
    schema: int
    kind: Literal["review"]
    shaftwise: str
    outcome: Outcome
    summary: str
    packs: list[PackData]
    against: list[PackData]
    fingerprints: dict[str, str] | None
    problems: list[ProblemData]
    confirmed: list[ConfirmedData]
    examples_run: int
    failed_examples: list[ProblemData]
    changes: list[ChangeData]
    loosened: list[GroupData]
    picks: list[GroupData]
    stricter: list[GroupData]
    compared: dict[str, int]
    scope: str
    approvals: list[ApprovalData]


_DIRECTIONS: tuple[Direction, ...] = ("loosened", "picks", "stricter")
_ACTIONS = {
    "added": Text("New: {title}", "新增：{title}"),
    "changed": Text("Changed: {title}", "修改：{title}"),
    "removed": Text("Removed: {title}", "取消：{title}"),
}
_SOURCES: dict[Source, Text] = {
    "list": Text("{n} from the list", "清单中的 {n} 个"),
    "records": Text("{n} from records", "记录中的 {n} 个"),
    "made": Text("{n} made near the changed limits", "在改动的限值附近生成的 {n} 个"),
    "examples": Text("{n} from the examples", "示例中的 {n} 个"),
}
_SENTENCES = Text(" ", "")


def review_record(review: Review, lang: Lang) -> ReviewData:
    numbers = {change: number for number, change in enumerate(review.changes, 1)}
    loosened, picks, stricter = ([_group(each, numbers, lang) for each in review.moved(way)] for way in _DIRECTIONS)
    return {
        "schema": REVIEW_SCHEMA,
        "kind": "review",
        "shaftwise": __version__,
        "outcome": _outcome(review),
        "summary": _summary(review).say(lang),
        "packs": list(map(_pack, review.packs)),
        "against": list(map(_pack, review.against)),
        "fingerprints": dict(zip(("before", "after"), review.fingerprints, strict=True))
        if review.fingerprints
        else None,
        "problems": [_problem(each, not each.advisory, lang) for each in review.problems],
        "confirmed": [
            {"id": each.id, "title": each.title.say(lang), "doubt": each.text.say(lang), "reason": reason}
            for each, reason in review.confirmed
        ],
        "examples_run": review.examples_run,
        "failed_examples": [_problem(each, False, lang) for each in review.failures],
        "changes": [_change(review, change, number, lang) for change, number in numbers.items()],
        "loosened": loosened,
        "picks": picks,
        "stricter": stricter,
        "compared": {source: review.compared[source] for source in _SOURCES},
        "scope": _scope(review).say(lang),
        "approvals": approvals(review, _outcome(review) == "faulty", lang),
    }


def _outcome(review: Review) -> Outcome:
    if review.problems or review.failures:
        return "faulty"
    if review.moved("loosened"):
        return "loosens"
    return "sound" if review.is_complete and not review.unreadable else "incomplete"


def _summary(review: Review) -> Text:
    if review.fingerprints is None:
        return Text(
            "The pack does not load. Mend the problems, and review it again.",
            "规则包无法加载。请改正下列问题后重新评审。",
        )
    said = []
    if review.problems:
        said.append(
            Text("{n} problem(s) must be mended or confirmed.", "有 {n} 个问题须改正或确认。").fill(
                n=len(review.problems)
            )
        )
    if review.failures:
        said.append(Text("{n} of its examples fail.", "有 {n} 个示例未通过。").fill(n=len(review.failures)))
    said += _to_look_at(review)
    if not said:
        said.append(Text("No problem was found.", "未发现问题。"))
    if review.raised_settings:
        text = Text(
            "“{title}” also raises the setting of a brake or limiter, which may then pass a check that it failed.",
            "“{title}”也会提高制动器或限矩部件的整定值，原先不合格的校核项可能因此合格。",
        )
        said.append(text.fill(title=review.raised_settings[0].words))
    if review.moved("loosened"):
        said.append(
            Text(
                "It lets parts through that did not pass before; judge each case before you approve it.",
                "有原先未获通过的零件被放行，批准前请逐项判断。",
            )
        )
    else:
        said.append(
            Text(
                "On the duties that were tried, it lets no further part through.", "在所试工况中，没有新放行任何零件。"
            )
        )
    if not review.is_complete or review.unreadable:
        said.append(Text("Not every duty could be compared.", "部分工况未能比较。"))
    return join(said, _SENTENCES)


def _to_look_at(review: Review) -> list[Text]:
    """What is no fault in itself, but is how a slip most often shows."""
    said = []
    if eased := [words for change in review.changes for words in change.eased]:
        text = Text(
            "It makes {n} figure(s) more favourable; compare each with its source. {first}.",
            "有 {n} 个数值被放宽，请逐一对照出处。{first}。",
        )
        said.append(text.fill(n=len(eased), first=eased[0]))
    low = Text(
        "“{title}” asks no more than the table already gives those machines.",
        "“{title}”不高于表中这些工作机已有的系数。",
    )
    said += [low.fill(title=line.words) for line in review.low_floors]
    changes = enumerate(review.changes, 1) if review.is_complete else ()
    if idle := [number for number, change in changes if change.is_a_new_restriction and change not in review.at_work]:
        text = Text(
            "A new restriction moved no duty that was tried, so check that it says what you mean (change {numbers}).",
            "有新增的限制未影响任何所试工况，请核对其是否符合原意（改动 {numbers}）。",
        )
        said.append(text.fill(numbers=join(idle)))
    return said


def _scope(review: Review) -> Text:
    if review.fingerprints is None:
        return Text("", "")
    counts = join(
        (text.fill(n=review.compared[source]) for source, text in _SOURCES.items() if review.compared[source]),
        Text(", ", "，"),
    )
    said = [
        Text("Duties judged both ways: {counts}.", "按改动前后分别判定的工况：{counts}。").fill(counts=counts)
        if counts.en
        else Text("No duty is reached by the changes.", "没有工况受这些改动影响。")
    ]
    if review.examples_left:
        said.append(
            Text("{n} more bundled examples were not run.", "另有 {n} 个内置示例未运行。").fill(n=review.examples_left)
        )
    if review.unreadable:
        said.append(
            Text("{n} of your duties could not be read.", "您的工况中有 {n} 个无法读取。").fill(n=review.unreadable)
        )
    if not review.is_complete:
        said.append(
            Text(
                "The time ran out; `shaftwise rules review` has no such limit.",
                "已到时间上限；`shaftwise rules review` 没有此限制。",
            )
        )
    passed = review.examples_run - len(review.failures)
    own = Text("{passed} of the pack's {n} examples pass.", "规则包的 {n} 个示例中有 {passed} 个通过。")
    said.append(
        own.fill(passed=passed, n=review.examples_run)
        if review.examples_run
        else Text("The pack has no examples of its own.", "规则包没有自己的示例。")
    )
    return join(said, _SENTENCES)


def _pack(pack: Pack) -> PackData:
    return {"name": pack.name, "version": pack.version, "fingerprint": pack.fingerprint}


def _problem(problem: Problem, stops_loading: bool, lang: Lang) -> ProblemData:
    origin = problem.origin
    message = problem.text.say(lang)
    return {
        "file": origin.file,
        "line": origin.line,
        "place": str(origin),
        "message": message,
        "stops_loading": stops_loading,
    }


def _titled(change: Change) -> Text:
    return _ACTIONS[change.action].fill(title=change.title)


def _change(review: Review, change: Change, number: int, lang: Lang) -> ChangeData:
    return {
        "number": number,
        "action": change.action,
        "kind": change.kind,
        "name": change.name,
        "title": _titled(change).say(lang),
        "before": [line.say(lang) for line in change.before],
        "after": [line.say(lang) for line in change.after],
        "source": change.source.say(lang) if change.source else None,
        "reason": change.reason.say(lang) if change.reason else None,
        "place": str(change.origin) if change.origin else None,
        "moves": [way for way in _DIRECTIONS if (change, way) in review.effects],
        "at_work": change in review.at_work,
    }


def _group(group: Group, numbers: dict[Change, int], lang: Lang) -> GroupData:
    titles = [
        Text("{title} (change {n})", "{title}（改动 {n}）").fill(title=_titled(each), n=numbers[each])
        for each in group.causes
    ]
    title = join(titles, Text("; ", "；")) if titles else Text("No single change explains it", "无法归因于某一处改动")
    return {
        "causes": [numbers[each] for each in group.causes],
        "title": title.say(lang),
        "duties": group.counts.total(),
        "example": _move(group.example, lang),
        "own": [_move(each, lang) for each in group.own],
    }


def _move(move: Move, lang: Lang) -> MoveData:
    return {
        "source": move.source,
        "label": move.label.say(lang) if move.label else None,
        "duty": {
            str(key): value if isinstance(value, str | float | int | list | dict) else clipped(value)
            for key, value in move.typed.items()
        },
        "part": move.part or None,
        "before": move.before,
        "after": move.after,
        "words": _in_words(move).say(lang),
    }


def _in_words(move: Move) -> Text:
    label = Text("{label}: ", "{label}：").fill(label=move.label) if move.label else ""
    if move.direction == "picks":
        none = Text("none", "无")
        text = Text(
            "{label}For {duty}, the first choice was {before} and is now {after}.",
            "{label}工况为{duty}时，首选由 {before} 变为 {after}。",
        )
        return text.fill(label=label, duty=move.duty, before=move.before or none, after=move.after or none)
    text = Text(
        "{label}{part} goes from {before} to {after} at {duty}.",
        "{label}{part} 由“{before}”变为“{after}”，工况为{duty}。",
    )
    said = [
        text.fill(label=label, part=move.part, duty=move.duty, before=VERDICTS[move.before], after=VERDICTS[move.after])
    ]
    if move.why:
        why = (
            Text("What held it back: {why}.", "原先未通过的原因：{why}。")
            if move.direction == "loosened"
            else Text("Why: {why}.", "原因：{why}。")
        )
        said.append(why.fill(why=move.why))
    return join([*said, *filter(None, [move.shift])], _SENTENCES)

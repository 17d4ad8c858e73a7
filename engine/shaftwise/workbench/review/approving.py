"""The end of a review: the pack's approval code, and the words that record an approval."""

from __future__ import annotations

from typing import TypedDict

from shaftwise.explain.drafts.standing import standing_of
from shaftwise.knowledge.approval import Pack, Standing
from shaftwise.knowledge.loading.workbook import layout
from shaftwise.knowledge.loading.workbook.files import as_yaml
from shaftwise.text import SPACE, Lang, Text, join, width
from shaftwise.workbench.review.review import Review

_BLANKS = {"by": Text("<name>", "<姓名>"), "date": Text("<date>", "<日期>")}
_NO_CODE = Text("No approval code is given until the faults are mended.", "问题改正之前不给出批准码。")
_CODE = Text(
    "Its approval code is {code}. Compare every figure with its source, and then record your approval {where}:",
    "其批准码为 {code}。请对照出处核对每个数值，然后{where}记录批准：",
)
_ON_THE_SHEET = Text(
    "in these rows of the sheet {sheet}, adding any that it lacks", "在“{sheet}”工作表的以下各行（没有的请添加）"
)
_IN_THE_FILE = Text("in pack.yaml", "在 pack.yaml 中")
_ONLY_CHANGES = Text(
    "This review shows only what differs from a version that is not approved, and the code covers the whole pack.",
    "本评审只列出与一个未经批准的版本的差异，而批准码涵盖整个规则包。",
)


class ApprovalData(TypedDict):
    pack: str
    standing: Standing
    code: str | None  # None where the review is faulty
    words: str
    to_copy: list[str]


def approvals(review: Review, is_faulty: bool, lang: Lang) -> list[ApprovalData]:
    if review.fingerprints is None:
        return []
    return [_approval(review, pack, is_faulty, lang) for pack in review.packs]


def _approval(review: Review, pack: Pack, is_faulty: bool, lang: Lang) -> ApprovalData:
    said, to_copy = [standing_of(pack)], []
    if pack.is_approved:
        said += [] if is_faulty else [Text("Its approval code is {code}.", "其批准码为 {code}。").fill(code=pack.code)]
    elif is_faulty:
        said.append(_NO_CODE)
    else:
        said += [] if all(earlier.is_approved for earlier in review.against) else [_ONLY_CHANGES]
        where = _ON_THE_SHEET.fill(sheet=layout.ABOUT.name.title) if pack.form == "workbook" else _IN_THE_FILE
        said.append(_CODE.fill(code=pack.code, where=where))
        to_copy = _to_copy(pack, lang)
    return {
        "pack": pack.name,
        "standing": pack.standing,
        "code": None if is_faulty else pack.code,
        "words": join(said, SPACE).say(lang),
        "to_copy": to_copy,
    }


def _to_copy(pack: Pack, lang: Lang) -> list[str]:
    values = {key: blank.say(lang) for key, blank in _BLANKS.items()} | {"code": pack.code}
    if pack.form == "workbook":
        titles = {key: item.title.say(lang) for key, item in layout.APPROVAL_ITEMS.items()}
        column = max(map(width, titles.values())) + 3
        return [title + " " * (column - width(title)) + values[key] for key, title in titles.items()]
    opening = ["schema: 1", f"name: {as_yaml(pack.name)}"] if pack.form == "bare_folder" else []
    return [*opening, "approved:", *(f"  {key}: {value}" for key, value in values.items())]

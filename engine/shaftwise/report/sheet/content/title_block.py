"""The title block of a sheet, and the frame of a whole report."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from shaftwise.explain.drafts.standing import standing_of
from shaftwise.intake.title_block import FIELDS
from shaftwise.knowledge.model import Knowledge
from shaftwise.report.sheet.content.voice import Voice
from shaftwise.report.sheet.model import Block, Report, Sheet
from shaftwise.text import SPACE, Lang, Text, clipped, join, printable
from shaftwise.version import __version__

_ALWAYS = ("name", "number", "revision")
_SIGNERS = {
    "author": Text("Calculated", "设计"),
    "checker": Text("Checked", "校核"),
    "approver": Text("Approved", "审核"),
    "date": FIELDS["date"],
}
_FOOTER = Text(
    "Shaftwise {version}, knowledge {knowledge}. Catalogue figures are OCR readings; confirm them before ordering.",
    "Shaftwise {version}，知识库 {knowledge}。目录数据读自 OCR 文本，未与标准原文核对；订货前请核实。",
)


def titled_sheet(
    voice: Voice,
    title: Text,
    anchor: str,
    project: Mapping[str, str],
    blocks: Iterable[Block],
    tag: Text | str | None = None,
    signed: bool = True,
) -> Sheet:
    """A sheet about no single part has None for its tag."""
    keys = [key for key in FIELDS if key not in _SIGNERS and (key in _ALWAYS or project.get(key))]
    fields = [(voice.say(FIELDS[key]), voice.say(project.get(key))) for key in keys]
    if tag is not None:
        fields.append((voice.say(Text("Tag", "位号")), voice.say(tag)))
    signatures = [(voice.say(label), voice.say(project.get(key))) for key, label in _SIGNERS.items() if signed]
    marks = (clipped(voice.say(each), 24) for each in (project.get("number"), project.get("revision"), tag) if each)
    running_title = " · ".join(marks)
    return Sheet(voice.say(title), anchor, tuple(fields), tuple(signatures), tuple(blocks), running_title)


def report_of(knowledge: Knowledge, lang: Lang, sheets: list[Sheet]) -> Report:
    basis = " + ".join([knowledge.fingerprint, *(f"{pack.name} {pack.version}" for pack in knowledge.packs)])
    footer = _FOOTER.fill(version=__version__, knowledge=printable(basis))
    footer = join([footer, *(standing_of(pack) for pack in knowledge.packs if pack.is_approved)], SPACE)
    return Report(sheets[0].title, lang, footer.say(lang), sheets)

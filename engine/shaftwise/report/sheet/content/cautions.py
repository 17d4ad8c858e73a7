"""What a signer must see on the first page: findings, warnings, and the doubtful figures under the verdict."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from shaftwise.explain import wording
from shaftwise.expressions.unknown import is_given
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.cautions import SECOND_HAND
from shaftwise.inference.remarks import Remark
from shaftwise.knowledge.model import Series
from shaftwise.report.sheet.content.voice import Voice
from shaftwise.report.sheet.model import Block, Panel
from shaftwise.text import SPACE, Text, clipped, join, same

_CORRECTED = Text("The verdict rests on a corrected figure: {figures}.", "结论依据了更正过的数值：{figures}。")
_CONFIRM = Text(" Confirm it before ordering.", "订货前请核实。")
_SECONDARY = Text("The verdict rests on a second-hand figure: {figures}.", "结论依据了转引的数值：{figures}。")


def cautions_of(candidate: Candidate, remarks: Iterable[Remark]) -> list[Text]:
    """The engine warns of doubtful figures only beside a possible pass, but a failure is signed for too."""
    kept = [remark for remark in remarks if remark.id != "corrected"]  # said here with what was printed
    said = [remark.text for remark in kept]
    if candidate.series.secondary:
        said.append(SECOND_HAND)
    already = {name for remark in kept if remark.id == "secondary" for name in remark.reads}
    return list(dict.fromkeys([*said, *_doubtful_figures(candidate, already)]))


def _doubtful_figures(candidate: Candidate, already: set[str]) -> Iterator[Text]:
    deciding = candidate.having("fail") or candidate.checks
    basis = candidate.scope.trace(name for check in deciding for name in check.reads)
    corrected, secondary, is_doubted = [], [], False
    for name, erratum in candidate.errata():
        if name not in basis or name in already or not is_given(candidate.scope[name]):
            continue
        value = candidate.scope[name]
        figure = (
            wording.statement(candidate.consultation, name, value)
            if isinstance(value, float)
            else wording.title_of(candidate.component, name).lowered()
        )
        if erratum.status == "corrected":
            is_doubted |= erratum.warns
            printed = Text("{figure} (printed as {printed})", "{figure}（原印为 {printed}）")
            corrected.append(
                printed.fill(figure=figure, printed=clipped(erratum.printed)) if erratum.printed else figure
            )
        elif erratum.status == "secondary" and not candidate.series.secondary:
            secondary.append(figure)
    if corrected:
        yield join([_CORRECTED.fill(figures=join(corrected)), _CONFIRM if is_doubted else ""], same(""))
    if secondary:
        yield _SECONDARY.fill(figures=join(secondary))


def with_second_hand_references(voice: Voice, said: list[Text], series: Series | None = None) -> list[Text]:
    """To be asked for once all else is cited."""
    sources = [
        source for source in voice.second_hand() if not (series and series.secondary and source == series.source)
    ]
    if not sources:
        return said
    numbers = voice.cite(*sources).text
    if SECOND_HAND in said:
        both = join(
            [SECOND_HAND, Text("So do references {numbers}.", "参考资料 {numbers} 也是转引。").fill(numbers=numbers)],
            SPACE,
        )
        return [both if text == SECOND_HAND else text for text in said]
    text = Text(
        "Second-hand, and not checked against the originals: references {numbers}.",
        "参考资料 {numbers} 为转引，未与原文核对。",
    )
    return [*said, text.fill(numbers=numbers)]


def caution_panel(voice: Voice, findings: list[Text], warnings: list[Text]) -> list[Block]:
    lines = [voice.sentence(text, "bold") for text in findings] + [voice.sentence(text) for text in warnings]
    heading = Text("Findings and warnings", "问题与注意事项") if findings else Text("Warnings", "注意事项")
    return [Panel(tuple(lines), "undetermined", voice.say(heading))] if lines else []

"""What a drive line's own figures and checks took from draft packs. Each of its parts speaks for itself."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.errors import Origin
from shaftwise.explain import wording
from shaftwise.explain.drafts.standing import at_its_place
from shaftwise.explain.drafts.taken import check_in_words
from shaftwise.explain.drafts.unapplied import rule_in_words, switched_off
from shaftwise.explain.drafts.warnings import ReadBack
from shaftwise.expressions.unknown import is_given
from shaftwise.inference.line.figures import Figure
from shaftwise.inference.line.result import JudgedLine
from shaftwise.inference.remarks import Remark
from shaftwise.inference.suspicions import DRAFT_PACK
from shaftwise.text import Text


def line_warnings(judged: JudgedLine) -> Iterator[Remark]:
    """A part may pass where the line does not, and it rests on the line's figures all the same."""
    if judged.errors or not (judged.verdict == "pass" or any(part.verdict == "pass" for part in judged.parts)):
        return
    whole = judged.rules.whole
    for pack in (pack for pack in judged.knowledge.packs if not pack.is_approved):
        taken = [(origin, words) for origin, words in _taken(judged) if origin.pack == pack.name]
        said = [*dict.fromkeys(at_its_place(words, origin) for origin, words in taken)]
        said += switched_off(judged.knowledge, pack, whole)
        places = {origin for origin, _ in taken}
        own = (rule for rule in whole.rules if rule.origin.pack == pack.name and rule.origin not in places)
        unapplied = [rule_in_words(whole, rule) for rule in own if rule.kind in ("check", "refuse") or rule.overrides]
        if said or unapplied:
            yield Remark(DRAFT_PACK, ReadBack(pack, said, unapplied, len(unapplied)).in_words())


def _taken(judged: JudgedLine) -> Iterator[tuple[Origin, Text]]:
    whole = judged.rules.whole
    for figure in judged.figures.values():
        declared = whole.names.get(figure.address.name)
        if declared and is_given(figure.value) and (origin := _origin_of(judged, figure)) and origin.pack:
            value = wording.quantity(figure.value, declared.unit)
            yield origin, Text("{title} {value}", "{title} {value}").fill(title=declared.title.lowered(), value=value)
    for _, check in judged.checks:
        if check.rule and check.rule.origin.pack and check.verdict == "pass":
            yield check.rule.origin, check_in_words(whole, check, check.rule)


def _origin_of(judged: JudgedLine, figure: Figure) -> Origin | None:
    """Of the rule that found it, or of the row of a table that holds it."""
    if figure.rule:
        return figure.rule.origin
    owner, dot, _ = figure.address.name.partition(".")
    vocabulary = judged.knowledge.vocabularies.get(owner) if dot else None
    if vocabulary is None:
        return None
    key = judged.stations[figure.address.place or 0][owner]
    term = vocabulary.terms.get(key) if isinstance(key, str) else None
    if term and figure.address.name in term.amended:
        return term.amended[figure.address.name].origin
    return term.origin if term and figure.address.name not in term.kept else None

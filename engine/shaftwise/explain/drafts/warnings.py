"""The warning on a pass under a draft pack. It reads back what the pass took from the pack."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, zip_longest
from typing import NamedTuple, TypeVar

from shaftwise.explain.drafts.standing import at_its_place, standing_of
from shaftwise.explain.drafts.taken import Taken, taken_by, taken_for
from shaftwise.explain.drafts.unapplied import nearest_first, switched_off
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.offers import Offer
from shaftwise.inference.remarks import Remark
from shaftwise.inference.suspicions import DRAFT_PACK
from shaftwise.knowledge.approval import Pack
from shaftwise.text import SEMICOLON, SPACE, Text, join

_MOST_TAKEN, _MOST_UNAPPLIED = 5, 3
_RESTS_ON = Text("This pass rests on it for: {items}.", "此合格结论采用了其中的：{items}。")
_REST_ON = Text("These passes rest on it for: {items}.", "这些合格结论采用了其中的：{items}。")
_ONLY_UNAPPLIED = Text(
    "Nothing in it bore on the checks here. Its nearest entries: {items}.",
    "其内容均未影响此处的校核，最接近的条目是：{items}。",
)
_ALSO_UNAPPLIED = Text("Without effect here: {items}.", "在此未起作用的：{items}。")
Key = TypeVar("Key")


class ReadBack(NamedTuple):
    pack: Pack
    taken: list[Text]  # the most decisive first
    unapplied: list[Text]  # the nearest few
    unapplied_count: int

    def in_words(self, lead: Text = _RESTS_ON) -> Text:
        said = [standing_of(self.pack)]
        if self.taken:
            said.append(lead.fill(items=_some(self.taken[:_MOST_TAKEN], len(self.taken))))
        if self.unapplied and len(self.taken) < _MOST_TAKEN:
            text, most = (_ALSO_UNAPPLIED, 1) if self.taken else (_ONLY_UNAPPLIED, _MOST_UNAPPLIED)
            said.append(text.fill(items=_some(self.unapplied[:most], self.unapplied_count)))
        return join(said, SPACE)


def _some(items: list[Text], count: int) -> Text:
    more = [Text("and {n} more", "另有 {n} 项").fill(n=count - len(items))] if count > len(items) else []
    return join([*items, *more], SEMICOLON)


def draft_warnings(candidate: Candidate) -> list[Remark]:
    return [Remark(DRAFT_PACK, each.in_words()) for each in of_a_pass(candidate)]


def standings_behind(candidate: Candidate) -> list[Text]:
    """Of each pack that is not approved, and that this pass warns of."""
    warnings = [each.text.en for each in candidate.warnings if is_of_a_draft(each)] if _drafts(candidate) else []
    standings = map(standing_of, _drafts(candidate))
    return [standing for standing in standings if any(each.startswith(standing.en) for each in warnings)]


def of_a_pass(candidate: Candidate) -> list[ReadBack]:
    if candidate.verdict != "pass" or not _drafts(candidate):
        return []
    return list(_read_backs(candidate, _under_every_reading(candidate)))


def of_an_offer(offer: Offer) -> list[ReadBack]:
    """An offer rests on the old part's figures too, and with no duty on the two parts' figures alone."""
    candidate = offer.candidate
    if not _drafts(candidate) or offer.verdict != "pass":
        return []
    compared = [each.likeness for each in offer.comparisons if each.met is not None]
    taken = _under_every_reading(candidate) if offer.has_duty else []
    taken += taken_for(candidate, (name for each in compared for name in each.figure.names))
    for old in offer.old_parts:
        taken += taken_for(old, (name for each in compared for name in each.against.names))
    return list(_read_backs(candidate, taken))


def once_for_all(read_backs: Mapping[Key, Sequence[ReadBack]]) -> dict[Key, list[Text]]:
    """For a shortlist: one wording for each pack, which every part that it concerns refers to."""
    by_pack: dict[Pack, list[ReadBack]] = {}
    for each in (each for found in read_backs.values() for each in found):
        by_pack.setdefault(each.pack, []).append(each)
    said = {pack: _together(found) for pack, found in by_pack.items()}
    return {key: [said[each.pack] for each in found] for key, found in read_backs.items()}


def shortlist_warnings(picks: Sequence[Candidate]) -> dict[Candidate, list[Text]]:
    """Each pick's own warnings, and those of draft packs in one wording."""
    drafts = once_for_all({pick: of_a_pass(pick) for pick in picks if any(map(is_of_a_draft, pick.warnings))})
    return {
        pick: [*drafts.get(pick, ()), *(each.text for each in pick.warnings if not is_of_a_draft(each))]
        for pick in picks
    }


def is_of_a_draft(warning: Remark) -> bool:
    return warning.id == DRAFT_PACK


def _together(found: list[ReadBack]) -> Text:
    """Each part's most decisive figure comes before any part's second."""
    first = found[0]
    taken = list(
        dict.fromkeys(filter(None, (item for rank in zip_longest(*(e.taken for e in found)) for item in rank)))
    )
    unapplied = [item for item in first.unapplied if item not in taken]
    count = max(len(unapplied), min(each.unapplied_count for each in found))
    return ReadBack(first.pack, taken, unapplied, count).in_words(_REST_ON if len(found) > 1 else _RESTS_ON)


def _drafts(candidate: Candidate) -> list[Pack]:
    return [pack for pack in candidate.consultation.knowledge.packs if not pack.is_approved]


def _under_every_reading(candidate: Candidate) -> list[Taken]:
    return [each for reading in dict.fromkeys([candidate, *candidate.readings]) for each in taken_by(reading)]


def _read_backs(candidate: Candidate, taken: Sequence[Taken]) -> Iterator[ReadBack]:
    for pack in _drafts(candidate):
        own: dict[object, Taken] = {}
        for each in (each for each in taken if each.origin.pack == pack.name):
            own.setdefault(each.identity, each)
        said = [at_its_place(each.words, each.origin) for each in own.values()] + _leaving_no_trace(pack, candidate)
        places = {each.entry.origin if each.entry else each.origin for each in own.values()}
        others = [each for each in nearest_first(pack, candidate) if each.origin not in places]
        if said or others:
            yield ReadBack(pack, said, [each.words for each in islice(others, _MOST_UNAPPLIED)], len(others))


def _leaving_no_trace(pack: Pack, candidate: Candidate) -> list[Text]:
    """Any pass may rest on a rule that was switched off, or on the words by which the duty was read."""
    said = switched_off(candidate.consultation.knowledge, pack, candidate.component)
    if pack.vocabulary_files:
        text = Text("any names that were read by {files}", "按 {files} 识别的名称（如有）")
        said.append(text.fill(files=join(pack.vocabulary_files)))
    return said

"""The parts that one cell names: `高速：YOX400 低速：JS13`, `COUPLING,JAW,ROTEX 38,98 SHA`, `原TL8改为LX5`.

Each keeps the words that are about it, so that one which is not understood still keeps it from passing.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple

from shaftwise.inference.part_words import part_words_of
from shaftwise.intake.lists.content import is_term
from shaftwise.intake.lists.cues import cues_of, tidy
from shaftwise.intake.lists.designations import Span, designations_of, is_like_a_tag
from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.lists.prose import prose_of
from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.names import Cue

_BETWEEN_SENTENCES = re.compile(r"[\n;。]|\.\s+(?=[A-Z][a-z])")
_BETWEEN_CLAUSES = re.compile(r"[、+]|(?<!\d),|,(?!\d{1,3}(?![\d ]?[A-Za-z\d]))|(?<=\d)/(?=\s*[A-Za-z]{2})|\s/\s(?=\D)")
_BRACKETED = re.compile(r"\(([^()]*)\)")
_CODE = re.compile(r"(?<![A-Za-z\d])(?:[A-ZА-Я]{1,8}[- ]?\d|\d{2,}[A-Z])")
_FIGURE = re.compile(r"(?<![A-Za-z\d.])\d[\d.,]*\s*([^\s\d,;()、]+)")
Shaft = Literal["high", "low"]
_SIDES: tuple[Shaft, ...] = ("high", "low")
_LOADS = {"power", "speed", "torque", "temperature"}
_HAVE_THEIR_OWN_MODELS = {"motor", "driver", "reducer", "driven"}
_LONGEST_CHINESE_MARK = 6
_PUNCTUATION = " :,/-&"


class Mention(NamedTuple):
    text: str
    side: Shaft | None = None
    component: str = ""


@dataclass
class _Piece:
    """A clause, or so much of it as is about one part."""

    text: str
    sentence: int
    name: Span | None = None
    is_a_part: bool = False
    place: int = 0  # among the pieces of its cell

    @property
    def lead(self) -> str:
        return self.text[: self.name[0]] if self.name else ""


class Mentions:
    def __init__(self, knowledge: Knowledge, is_running_text: bool, figures_read: set[str]) -> None:
        """`figures_read` are the quantities that were split off this column, and so are not lost with their words."""
        self._is_running_text, self._figures_read = is_running_text, figures_read
        self._designations, self._cues = designations_of(knowledge), cues_of(knowledge, "part")
        self._knowledge, self._headings = knowledge, headings_of(knowledge)
        self._prose, self._part_words = prose_of(knowledge), part_words_of(knowledge)
        self._machine = knowledge.columns.drive.keys["machine"]

    def in_cell(self, written: str) -> list[Mention]:
        text = tidy(written)
        may_be_one = not (self._is_running_text and _BETWEEN_SENTENCES.search(text))
        if may_be_one and len(self._designations.spans_in(text)) < 2 and self._designations.is_understood(written):
            return [Mention(written, self._side(text))]
        if not self._designations.is_mentioned(text) and self._is_another_thing_altogether(text):
            return []
        pieces = self._pieces(text)
        parts = [piece for piece in pieces if piece.is_a_part]
        if not parts:
            return self._without_a_known_name(written, pieces)
        if len(parts) == 1 and not parts[0].name:
            return [Mention(parts[0].text if self._is_running_text else written, *self._told_by(parts[0].text))]
        words = self._words_of_each(pieces)
        removed = self._removed(parts, text)
        return [self._mention(own, len(parts) > 1) for index, own in enumerate(words) if index not in removed]

    def _is_another_thing_altogether(self, text: str) -> bool:
        """`chain` alone, where `chain 6018` is a coupling; or a coupling for pipes."""
        rest, count = self._cues.patterns["other_alone"].subn("", text)
        if count and not self._without_sides(rest, self._side(rest)).strip(f"{_PUNCTUATION}()."):
            return True
        text = re.sub(r"\s*,\s*", ",", text)
        # `COUPLING, HOSE PUMP` is for a machine.
        found = self._cues.patterns["other_coupling"].finditer(text)
        return any("," not in each[0] or not re.match(r" [^\W\d]", text[each.end() :]) for each in found)

    def _without_a_known_name(self, written: str, pieces: list[_Piece]) -> list[Mention]:
        has_a_figure = bool(re.search(r"\d", written))
        if self._cues.has("other_drive", written) and not self._component(written):
            return []
        if not self._is_running_text:
            return [Mention(written)] if has_a_figure or not self._cues.has("no_part", written) else []
        component = self._component(pieces[0].text) if pieces else ""
        return [Mention(written, None, component)] if component and has_a_figure else []

    def _pieces(self, text: str) -> list[_Piece]:
        is_of_a_component = bool(self._headings.words_in(text, ["component"])) or self._designations.is_known(text)
        pieces = (
            piece
            for number, sentence in enumerate(_BETWEEN_SENTENCES.split(text))
            for clause in _BETWEEN_CLAUSES.split(sentence)
            if clause.strip(_PUNCTUATION)
            for piece in self._cut(clause.strip(), number, is_of_a_component)
        )
        return [replace(piece, place=place) for place, piece in enumerate(pieces)]

    def _cut(self, clause: str, sentence: int, is_of_a_component: bool) -> list[_Piece]:
        spans = [span for span in self._designations.spans_in(clause) if not self._is_anothers(clause[: span[0]])]
        if self._is_running_text and not is_of_a_component:
            spans = [(start, end) for start, end in spans if not is_like_a_tag(clause[start:end])]
        if not spans:
            is_labelled = bool(self._component(clause) or self._side(clause))
            return [_Piece(clause, sentence, None, is_labelled and bool(_CODE.search(clause)))]
        # Where the first part has its label before it, so have the others.
        labels: tuple[Cue, ...] = ("removed", "fitted", *(_SIDES if self._side(clause[: spans[0][0]]) else ()))
        cuts = [0]
        for (_, end), (start, _) in pairwise(spans):
            found = (self._cues.patterns[cue].search(clause, end, start) for cue in (*labels, "weakening"))
            cuts.append(min((each.start() for each in found if each), default=start))
        pieces = []
        for (start, end), (cut, next_cut) in zip(spans, pairwise([*cuts, len(clause)]), strict=True):
            # Between two names, a word that may weaken one is held against both.
            following = next((each for each, _ in spans if each >= end), next_cut)
            shared = self._cues.patterns["weakening"].findall(clause, next_cut, following)
            pieces.append(_Piece(" ".join([clause[cut:next_cut], *shared]), sentence, (start - cut, end - cut), True))
        return pieces

    def _is_anothers(self, lead: str) -> bool:
        """In 减速机JS110 it is the reducer's model."""
        if not self._is_running_text or self._component(lead) or self._side(lead):
            return False
        return bool(self._headings.words_in(lead[-12:], ["owner"]) & _HAVE_THEIR_OWN_MODELS)

    def _words_of_each(self, pieces: list[_Piece]) -> list[list[_Piece]]:
        """Each part, and then the clauses that are about it."""
        groups = {index: [piece] for index, piece in enumerate(pieces) if piece.is_a_part}
        for index, piece in enumerate(pieces):
            if piece.is_a_part:
                continue
            near = [at for at in groups if pieces[at].sentence == piece.sentence]
            nearest = [at for at in near if at < index][-1:] or near[:1]
            if self._may_weaken(piece.text) or not self._is_running_text:
                owners = nearest or list(groups)
            else:
                owners = [at for at in nearest or groups if self._adds_to(pieces, at, piece, bool(nearest))]
            for at in owners:
                groups[at].append(piece)
        return list(groups.values())

    def _may_weaken(self, text: str) -> bool:
        """A load that is read nowhere else counts as such a word."""
        read = self._figures_read & {each.kind.quantity for each in self._prose.mentions(text)}
        return self._cues.has("weakening", text) or bool(self._loads_in(text) - read)

    def _loads_in(self, text: str) -> set[str]:
        return {self._headings.measures.told_by(unit) for unit in _FIGURE.findall(text)} & _LOADS

    def _without_loads(self, text: str) -> str:
        """Less a power or a speed that is read as the row's."""
        if not self._loads_in(text) or self._may_weaken(text):
            return text
        rest = self._prose.without_loads(text)
        # The words that say whose figure it is go with it: 滚筒46转/分.
        label = self._knowledge.columns.words.find(self._cues.patterns["slow_place"].sub(" ", rest))
        is_a_label = not label.unknown and all(word.kind in ("owner", "quantity") for word in label.senses)
        is_a_label = is_a_label and not (re.search(r"\d", rest) or self._cues.has("piece", rest))
        return "".join(re.findall("[()]", rest)) if is_a_label else rest

    def _after_the_loads(self, lead: str) -> str:
        """In `pump 15 kW 970 rpm coupling HL3`, what stands before the figures is about the machine."""
        loads = [found for found in _FIGURE.finditer(lead) if self._loads_in(found[0])]
        return lead[loads[-1].end() :] if loads and self._is_running_text and not self._may_weaken(lead) else lead

    def _adds_to(self, pieces: list[_Piece], at: int, clause: _Piece, is_in_its_sentence: bool) -> bool:
        if self._bores(clause.text):
            return is_in_its_sentence
        if self._side(clause.text) and sum(each.is_a_part for each in pieces) == 1:
            return is_in_its_sentence or self._side(clause.text) == "low"
        # A stores description begins with the kind of part, and all the rest is about it.
        first = pieces[0].text
        is_a_description = first.isascii() and bool(self._component(first.split()[0]))
        has_figures = any(map(self._headings.measures.told_by, _FIGURE.findall(clause.text)))
        may_be_a_mark = is_in_its_sentence and (clause.text.isascii() or len(clause.text) <= _LONGEST_CHINESE_MARK)
        is_a_mark = may_be_a_mark and self._designations.is_understood(f"{pieces[at].text} {clause.text}")
        if self._cues.has("piece", clause.text) and not self._is_of_another_thing(clause.text):
            return is_in_its_sentence or not self._is_harmless(clause.text)
        if is_in_its_sentence and (is_a_mark or (is_a_description and not has_figures)):
            return True
        if self._component(clause.text) not in ("", self._component(pieces[at].text)):
            return False
        # What follows a clause about another thing is about that thing.
        between = pieces[at + 1 : clause.place]
        follows_it = is_in_its_sentence and clause.place > at
        follows_it = follows_it and not any(self._is_of_another_thing(each.text) for each in between)
        return follows_it and not (self._is_harmless(clause.text) or self._is_of_another_thing(clause.text))

    def _is_harmless(self, text: str) -> bool:
        """It tells of work or wear, or holds only a count, a date or figures that are read."""
        names_a_piece = self._cues.has("piece", text)
        rest = self._without_loads(text)
        for cue in ("routine", "piece", "high", "low"):
            rest = self._cues.patterns[cue].sub(" ", rest)
        if not re.search(r"[^\W\d]", self._part_words.unwrap(rest).designation):
            return True
        return not names_a_piece and (self._cues.has("routine", text) or bool(self._prose.mentions(text)))

    def _is_of_another_thing(self, text: str) -> bool:
        """A bearing, the motor, the machine or a reading of vibration."""
        rest = self._cues.patterns["piece"].sub(" ", text)
        if self._headings.words_in(rest, ["owner"]) and not self._component(text):
            return True
        return not self._cues.has("piece", text) and is_term(self._knowledge, self._machine, text)

    def _bores(self, text: str) -> list[float]:
        if self._cues.has("other_spare", text) and not (self._cues.has("piece", text) or self._component(text)):
            return []  # a bearing's bore
        diameters = self._part_words.diameters
        is_of_a_shaft = "shaft" in self._headings.words_in(text, ["quantity"])
        return diameters.take(text)[1] if is_of_a_shaft or diameters.names_a_bore(text) else []

    def _removed(self, parts: list[_Piece], text: str) -> set[int]:
        """Only of two parts that are named as the old and the new."""
        removed: set[int] = set()
        for index, (first, second) in enumerate(pairwise(parts)):
            if first.sentence != second.sentence or self._side(first.text) != self._side(second.text):
                continue
            if self._cues.has("removed", second.lead) and not self._cues.has("removed", first.lead):
                removed.add(index + 1)
            elif self._cues.has("fitted", second.lead) and not self._cues.has("fitted", first.lead):
                removed.add(index)
        return set() if self._cues.has("proposed", text) else removed

    def _mention(self, pieces: list[_Piece], is_one_of_several: bool) -> Mention:
        part = pieces[0]
        own = part.text
        if part.name:
            lead, (start, end) = part.lead, part.name
            for cue in ("fitted", "removed") if is_one_of_several else ():
                lead = self._cues.patterns[cue].sub(" ", lead)
            rest = self._without_asides(own[end:])
            rest = f" {self._without_loads(rest)}" if self._loads_in(rest) else rest
            own = f"{self._after_the_loads(lead)} {own[start:end]}{rest}"
        side, component = self._told_by(" ".join(each.text for each in pieces))
        words = []
        for clause in sorted(pieces, key=lambda each: each.place):
            has_bores = self._is_running_text and clause is not part and not self._may_weaken(clause.text)
            bores = [f"φ{bore:g}" for bore in self._bores(clause.text)] if has_bores else []
            words += bores or [self._without_sides(own if clause is part else self._without_loads(clause.text), side)]
        text = " ".join(re.sub(r"\(\s*\)", "", " ".join(words)).split()).strip(_PUNCTUATION)
        if text.count("(") != text.count(")"):
            text = " ".join(re.sub("[()]", " ", text).split())
        return Mention(text, side, component)

    def _without_asides(self, text: str) -> str:
        """In running text, a remark in brackets such as （今年第3次）."""

        def kept(found: re.Match[str]) -> str:
            inner = found[1]
            has_bores = bool(self._part_words.diameters.take(inner)[1])
            if not self._is_running_text or inner.isascii() or self._may_weaken(inner) or has_bores:
                return found[0]
            return " " if self._is_harmless(inner) or self._is_of_another_thing(inner) else found[0]

        return _BRACKETED.sub(kept, text)

    def _without_sides(self, text: str, side: Shaft | None) -> str:
        if side is None:
            return text
        before, *after = self._cues.patterns[side].split(text)
        # In `gearmotor to screw`, the machine goes with the words of the position.
        rest = [each for each in after if not self._is_only_a_machine(each)]
        return " ".join([before, *rest])

    def _is_only_a_machine(self, text: str) -> bool:
        return not re.search(r"\d", text) and is_term(self._knowledge, self._machine, text.strip(" ()"))

    def _told_by(self, text: str) -> tuple[Shaft | None, str]:
        return self._side(text), self._component(text)

    def _side(self, text: str) -> Shaft | None:
        sides = [side for side in _SIDES if self._cues.patterns[side].search(text)]
        return sides[0] if len(sides) == 1 else None

    def _component(self, text: str) -> str:
        named = self._headings.words_in(text, ["component"])
        return named.pop() if len(named) == 1 else ""

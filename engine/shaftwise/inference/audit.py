"""Audit: judge a part that someone has already chosen, and say what is wrong with how it was chosen."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from shaftwise.errors import InputError
from shaftwise.expressions.unknown import Cause
from shaftwise.inference import makes
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import Consultation, consult
from shaftwise.inference.check import Check
from shaftwise.inference.compiled_rule import CompiledRule, firing
from shaftwise.inference.designation import Part, read_part
from shaftwise.inference.duty import Duty
from shaftwise.inference.editions import (
    EDITION_DEPENDENT,
    NamedEdition,
    named_edition,
    on_nearest_edition,
    since_revised,
)
from shaftwise.inference.largest_factor import LargestFactor, largest_factor
from shaftwise.inference.marked_bores import with_designation
from shaftwise.inference.offers import Search, is_obsolete
from shaftwise.inference.pattern_names import read_pattern
from shaftwise.inference.readings import PART, alternatives, choices_of, deciding_doubts, severity, worst
from shaftwise.inference.remarks import Remark, remark
from shaftwise.inference.scope import shown
from shaftwise.inference.selection import Selection
from shaftwise.inference.series_run import SeriesRun
from shaftwise.inference.size_names import Match, known_names
from shaftwise.inference.stated_ratings import own_figures, rating_mismatches, stated_ratings, with_stated_ratings
from shaftwise.inference.stock import listed_series
from shaftwise.inference.suspicions import DRAFT_PACK
from shaftwise.knowledge.model import Component, Knowledge, Row, Series
from shaftwise.lazy import cached_property
from shaftwise.spelling import key_of
from shaftwise.text import SEMICOLON, SPACE, Text, clipped, join, marked, same, suggestion

VERDICT_WORDS = {
    "pass": Text("passes", "合格"),
    "fail": Text("fails", "不合格"),
    "undetermined": Text("is undetermined", "无法判定"),
}
_ALTERNATIVES = 2


@dataclass
class Audit:
    candidate: Candidate
    notes: list[Remark]  # the findings about the part's identity and its stated ratings
    cautions: list[Remark]
    namesakes: list[Candidate] = field(
        default_factory=list
    )  # each row that the name may mean, if it is in the catalogue
    identity_doubts: list[Text] = field(default_factory=list)  # why the part may be none of those
    duty_is_open: bool = False  # its row can be read in a way that this duty does not show

    @property
    def parts(self) -> list[Candidate]:
        return self.namesakes or [self.candidate]

    @property
    def duty(self) -> Duty:
        return self.candidate.consultation.duty

    @property
    def warnings(self) -> list[Remark]:
        return self.cautions + self.candidate.warnings + self._on_the_alternative()

    def _on_the_alternative(self) -> list[Remark]:
        """The part that is offered in place of one that does not pass may itself pass only under a draft pack."""
        if self.candidate.verdict == "pass" or not self.candidate.consultation.knowledge.packs:
            return []
        text = Text("Of {size}, which is offered instead: {warning}", "关于替代型号 {size}：{warning}")
        return [
            warning._replace(text=text.fill(size=other.size.name, warning=warning.text))
            for other in self.alternatives[:1]
            for warning in other.warnings
            if warning.id == DRAFT_PACK
        ]

    @cached_property
    def _selecting(self) -> Consultation:
        """The same duty, for a part that is yet to be ordered."""
        return consult(self.candidate.consultation.knowledge, replace(makes.as_stated(self.duty), part="", series=()))

    @cached_property
    def _lightest(self) -> Candidate | None:
        run = SeriesRun(self._selecting, self.candidate.series)
        best = None if run.ruled_out() else run.best()
        return best if best and best.verdict == "pass" and best.size.name != self.candidate.size.name else None

    @cached_property
    def findings(self) -> list[Remark]:
        raised = filter(self._is_found, firing(self.candidate.run.plan.of_kind("finding"), self.candidate.scope))
        return self.notes + self._factor_carried() + [remark(compiled, self.candidate.scope) for compiled in raised]

    def _is_found(self, compiled: CompiledRule) -> bool:
        if not self.duty.unknown_names.keys().isdisjoint(compiled.rule.reads):
            return False  # the rule would take an input with an unknown name to be unstated
        if not all(compiled.truth(reading.scope) is True for reading in self.candidate.readings):
            return False  # a fault that some reading of the duty does not have is not known to be one
        if compiled.rule.if_smaller_passes:
            return self.candidate.verdict == "pass" and self._lightest is not None and self._is_lighter(self._lightest)
        return True

    @cached_property
    def largest_factor(self) -> LargestFactor | None:
        return None if self.candidate.is_guarded else largest_factor(self.candidate)

    def _factor_carried(self) -> list[Remark]:
        if self.largest_factor is None:
            return []
        text = Text("It passes with a {title} of up to {value}.", "{title}不超过 {value} 时，此零件合格。")
        declared, value = self.largest_factor
        return [Remark("largest_factor", text.fill(title=declared.title.lowered(), value=shown(value)))]

    def _is_lighter(self, other: Candidate) -> bool:
        names = [size.name for size in self.candidate.run.plan.sizes]
        return names.index(other.size.name) < names.index(self.candidate.size.name)

    @cached_property
    def alternatives(self) -> list[Candidate]:
        """Parts that pass the duty: replacements for an obsolete part, and else a better size for one that needs it."""
        if self.duty_is_open:
            return []  # they would pass under one reading alone
        oversized = any(finding.rule and finding.rule.if_smaller_passes for finding in self.findings)
        may_fail = any(reading.verdict == "fail" for reading in self.candidate.readings)
        if not may_fail and not oversized:
            # A name that also fits a current edition can simply be ordered again.
            return self._replacements(closest_only=True) if all(map(is_obsolete, self.parts)) else []
        nearest = self._nearest()
        at_hand = self._in_stock(only_lighter=not may_fail)
        return at_hand + [each for each in nearest if all(each.size is not other.size for other in at_hand)]

    def _in_stock(self, only_lighter: bool) -> list[Candidate]:
        """Its own series comes first, since that is the likeliest to fit where it stands."""
        own = self.candidate
        listed = listed_series(own.consultation.knowledge, own.component)
        at_hand = Selection(self._selecting, among=listed).in_stock if listed else []
        if only_lighter:
            at_hand = [each for each in at_hand if each.series is own.series and self._is_lighter(each)]
        others = [each for each in at_hand if (each.series, each.size.name) != (own.series, own.size.name)]
        return sorted(others, key=lambda each: each.series is not own.series)[:_ALTERNATIVES]

    def _nearest(self) -> list[Candidate]:
        if is_obsolete(self.candidate) and (replacements := self._replacements(closest_only=False)):
            return replacements
        if self._lightest:
            return [self._lightest]
        return sorted(Selection(self._selecting).picks, key=is_obsolete)[:_ALTERNATIVES]

    def _replacements(self, closest_only: bool) -> list[Candidate]:
        """From the nearest relatives that have a pass, so that a long list seldom searches the whole catalogue."""
        search = Search(self.parts)
        for relation in search.relations if search.has_duty else ():
            offers = search.of_relation(relation)
            passing = [offer.candidate for offer in offers if offer.verdict == "pass"]
            # What leaves the old part and its relatives undetermined is most likely a gap in the duty.
            if passing or (closest_only and self.candidate.verdict != "pass"):
                return passing[:_ALTERNATIVES]
        return []


def audit(knowledge: Knowledge, duty: Duty) -> Audit:
    if not duty.part:
        raise InputError(Text("part: name the part to audit, such as its size", "part：请给出要审核的零件型号"), "part")
    named = read_pattern(knowledge, duty.part, duty.component)
    if named is None:
        return _as_read(knowledge, duty, makes.of_named_maker(read_part(knowledge, duty.part, duty.component)))
    part = makes.narrowed(named, duty)
    audited = _as_read(knowledge, duty, part, makes.why_not_rated(named, duty))
    if not audited.candidate.series.stand_in:
        audited.cautions += makes.on_other_makes(named, part, duty)
    return audited


def _as_read(knowledge: Knowledge, duty: Duty, part: Part, why_not_rated: Text | None = None) -> Audit:
    has_ratings = any(duty.component.inputs[name].states for name in duty.values)
    if (
        part.is_a_guess and has_ratings
    ):  # another maker's part may share a size's name, and is judged on its own figures
        part = replace(part, matches=[], stated={}, diameters=[])
    consultation = consult(knowledge, makes.with_unmarked_ends(knowledge, with_designation(duty, part), part))
    matches = [match for match in part.matches if not duty.series or match[0].code in duty.series]
    if part.matches and not matches:
        text = Text("series: {part} is not of {series}", "series：{part} 不属于 {series}")
        raise InputError(text.fill(part=clipped(duty.part), series=join(duty.series)), "series")
    edition = named_edition(knowledge, duty, part)
    if held := edition.rows_among(matches):
        audited = _in_catalogue(consultation, part, held)
        audited.notes += [] if edition.years else since_revised(audited.candidate)
        return audited
    # With ratings of its own, a part of another edition is judged on those.
    if not stated_ratings(consultation) and (nearest := edition.nearest(matches)):
        return _of_another_edition(_in_catalogue(consultation, part, nearest), edition)
    return _outside_catalogue(consultation, matches, part, why_not_rated)


def _in_catalogue(consultation: Consultation, part: Part, matches: list[Match]) -> Audit:
    # Where editions tie, a name keeps the meaning that it had before the later one was added.
    matches = sorted(matches, key=lambda match: match[0].added_later)
    candidates = [_judged(consultation, series, _as_named(size, part)) for series, size in matches]
    chosen, doubts = _settled(candidates)
    original = next(size for series, size in matches if (series, size.name) == (chosen.series, chosen.size.name))
    cautions = own_figures(chosen)
    identity_doubts: list[Text] = []
    if part.makers:
        text = Text(
            "It is judged on the table of {source}; {makers}'s own was not seen.",
            "按 {source} 的数据判定，未查阅{makers}自己的样本。",
        )
        cautions.append(Remark("maker", text.fill(source=chosen.series.source, makers=join(map(clipped, part.makers)))))
    if part.unread:
        text = Text("these words of the designation were not read: {words}", "型号中的这些文字未被采用：{words}")
        text = text.fill(words=join(map(clipped, part.unread)))
        # The name of another kind of part is harmless. Anything else, such as 铸铁 or 铸铁联轴器, may weaken it.
        if all(_names_a_kind(consultation.component, word) for word in part.unread):
            cautions.append(Remark("unread", text))
        else:
            chosen = chosen.guarded(_identity_guard(text))
            identity_doubts.append(text)
    if part.is_a_guess:
        text = Text(
            "'{typed}' is not in the catalogue as written. The checks shown are those of {size}; if that is meant, write it alone.",
            "目录中没有与“{typed}”完全相符的型号。所示为 {size} 的校核结果；若即指该型号，请只填型号。",
        )
        doubts.append(Remark("unknown_part", text.fill(typed=clipped(consultation.duty.part), size=chosen.size.name)))
        identity_doubts.append(doubts[-1].text)
    if len(candidates) > 1 and not doubts:
        text = Text(
            "The name fits {all}. All give this verdict; the weakest is shown.",
            "此型号可指 {all}。结论均相同，此处显示最弱者。",
        )
        cautions.append(Remark("editions", text.fill(all=join(map(_identity, candidates)))))
    return Audit(
        chosen, doubts + rating_mismatches(chosen, original, part.matches), cautions, candidates, identity_doubts
    )


def _names_a_kind(component: Component, word: str) -> bool:
    return word.endswith(component.title.zh) and any(word in series.name.zh for series in component.series.values())


def _of_another_edition(nearest: Audit, edition: NamedEdition) -> Audit:
    """The verdict carries over, marked, only to the known revision of the same sizes. Of any other edition nothing is known."""
    candidate = nearest.candidate
    notes = [on_nearest_edition(candidate, edition, VERDICT_WORDS[candidate.verdict]), *nearest.notes]
    if not edition.is_revision_of(candidate.series):
        why = Text(
            "that edition ({edition}) is not held; give its ratings, or leave the edition out",
            "目录未收录该版本（{edition}）；请给出其额定值，或不注明版本",
        )
        candidate = candidate.guarded(_identity_guard(why.fill(edition=edition.label)))
        notes.append(Remark("unknown_part", _edition_not_held(candidate.size.name, [candidate.series])))
    not_held = _edition_not_held(candidate.size.name, [candidate.series])
    return Audit(candidate, notes, nearest.cautions, nearest.namesakes, [*nearest.identity_doubts, not_held])


def _edition_not_held(name: str, held: list[Series]) -> Text:
    text = Text(
        "That edition of {part} is not in the catalogue, which holds {held}.",
        "目录中没有 {part} 的这一版本，只有 {held}。",
    )
    return text.fill(part=name, held=join(dict.fromkeys(series.standard or series.code for series in held)))


def _as_named(size: Row, part: Part) -> Row:
    return (
        replace(size, cells=size.cells | {"size.by_alias": True})
        if size.aliases and part.name in map(key_of, size.aliases)
        else size
    )


def _identity(candidate: Candidate) -> str:
    return f"{candidate.size.name} ({candidate.series.standard or candidate.series.maker or candidate.series.code})"


def _identity_guard(remedy: Text) -> Check:
    title = Text("The part is identified", "零件型号明确")
    return Check("identity", "undetermined", title, causes=(Cause("refer", "", remedy),))


def _judged(consultation: Consultation, series: Series, size: Row) -> Candidate:
    return SeriesRun(consultation, series).candidate(with_stated_ratings(consultation, size))


def _settled(candidates: list[Candidate]) -> tuple[Candidate, list[Remark]]:
    """The worst reading where all agree. Otherwise the best, kept from passing until the doubt is settled."""
    readings = alternatives(reading for candidate in candidates for reading in candidate.readings)
    doubts = deciding_doubts(readings)
    if not doubts:
        return worst(readings), []
    chosen, findings = max(readings, key=severity), []
    for doubt in doubts:
        guard, finding = _which_part(readings) if doubt == PART else _which_option(doubt, readings)
        chosen = chosen.guarded(guard)
        findings.append(finding)
    return chosen, findings


def _verdicts_by_choice(doubt: str, readings: list[Candidate]) -> dict[Candidate, str]:
    """One reading for each way to settle this doubt, with the verdict that would then hold whatever the other doubts."""
    groups: dict[object, list[Candidate]] = {}
    for reading in readings:
        groups.setdefault(choices_of(reading)[doubt], []).append(reading)
    return {group[0]: "undetermined" if deciding_doubts(group) else group[0].verdict for group in groups.values()}


def _which_part(readings: list[Candidate]) -> tuple[Check, Remark]:
    if len({reading.series for reading in readings}) > 1:
        remedy = Text("state `edition` or `series`", "请给出 `edition` 或 `series`")
    else:
        remedy = Text("give the full designation", "请给出完整型号")
    verdicts = [
        join([_identity(reading), VERDICT_WORDS[verdict]], same(" "))
        for reading, verdict in _verdicts_by_choice(PART, readings).items()
    ]
    text = Text("The verdict depends on which is meant: {verdicts}.", "结论取决于所指的是哪一个：{verdicts}。")
    guard = _identity_guard(remedy)
    if question := makes.which_make(readings):
        guard = replace(guard, causes=(question,))
    return guard, Remark(EDITION_DEPENDENT, text.fill(verdicts=join(verdicts[:8], SEMICOLON)))


def _which_option(key: str, readings: list[Candidate]) -> tuple[Check, Remark]:
    consultation = readings[0].consultation
    title = consultation.component.inputs[key].title
    options: dict[str, list[str]] = {verdict: [] for verdict in VERDICT_WORDS}
    for reading, verdict in _verdicts_by_choice(key, readings).items():
        options[verdict].append(reading.consultation.stated[key])
    verdicts = [
        Text("It {verdict} for {titles}.", "若为{titles}，{verdict}。").fill(
            verdict=VERDICT_WORDS[verdict], titles=consultation.titles_of(key, named)
        )
        for verdict, named in options.items()
        if named
    ]
    question = Text("which {title} is it? Name it more exactly in `{key}`", "{title}是哪一种？请在 `{key}` 中写明")
    cause = Cause("refer", key, question.fill(title=title.lowered(), key=key))
    guard = Check(f"{key}_identity", "undetermined", title, causes=(cause,), reads=(key,))
    return guard, Remark("reading_dependent", join(verdicts, SPACE))


def _outside_catalogue(
    consultation: Consultation, other_editions: list[Match], part: Part, why_not_rated: Text | None
) -> Audit:
    component, typed = consultation.component, consultation.duty.part
    stand_in = component.every_series[-1]
    name = re.sub(r"\s+", "", clipped(typed))
    candidate, doubts = _settled([_judged(consultation, stand_in, Row(name, {"size.name": name}, stand_in.origin))])
    identity_doubts: list[Text] = []
    if part.begins_like:  # it must not pass on a rating that the catalogue would have shown to be wrong
        text = Text(
            "it begins like {size}, and the rest is not understood; give {size} alone, or another name if it is another part",
            "型号以 {size} 开头，但其余部分无法识别；请只填 {size}，若是别的零件则另取名称",
        )
        identity_doubts.append(text.fill(size=part.begins_like))
        candidate = candidate.guarded(_identity_guard(identity_doubts[0]))
    if other_editions:
        why = _edition_not_held(other_editions[0][1].name, [series for series, _ in other_editions])
    elif why_not_rated:
        why = why_not_rated
    else:
        why = Text("'{part}' is not in the catalogue.{hint}", "目录中没有“{part}”。{hint}").fill(
            part=clipped(typed),
            hint=_absent_note(component, typed) or suggestion(typed, known_names(component), cutoff=80),
        )
    if candidate.size.supplied:
        then = Text("It is judged on the ratings that you gave.", "按您提供的额定值判定。")
    elif _absent_note(component, typed):
        then = same("")
    else:
        ratings = [declared for declared in component.inputs.values() if declared.states]
        keys = marked(declared.name for declared in [each for each in ratings if each.column] or ratings)
        then = Text("To have it judged, give its ratings: {keys}.", "如需判定，请给出其额定值：{keys}。").fill(
            keys=keys
        )
    unknown = Remark("unknown_part", join([why, then] if then.en else [why], SPACE))
    return Audit(candidate, [unknown, *doubts], own_figures(candidate), identity_doubts=identity_doubts)


def _absent_note(component: Component, typed: str) -> Text | None:
    for series in component.series.values():
        if series.absent and re.match(rf"{re.escape(key_of(series.code))}(\d|$)", key_of(typed)):
            return join(["", series.absent], SPACE)
    return None

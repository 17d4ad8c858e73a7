"""The search for replacements: of each current series, the lightest size that can take an old part's place."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Literal

from shaftwise.expressions.unknown import Unknown, lowest
from shaftwise.expressions.values import Value
from shaftwise.inference import makes, stock
from shaftwise.inference.amended import bans_on
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import consult
from shaftwise.inference.check import Check, Verdict
from shaftwise.inference.duty import Duty
from shaftwise.inference.likeness import Compared, Requirement, matches_rating, requirements
from shaftwise.inference.plan import Plan
from shaftwise.inference.scope import new_scope
from shaftwise.inference.series_run import SeriesRun
from shaftwise.knowledge.model import Row, Rule, Series
from shaftwise.lazy import cached_property

Kinship = Literal["successor", "same_kind", "another_kind"]
_NEAREST_FIRST: tuple[Kinship, ...] = ("successor", "same_kind", "another_kind")
WITHDRAWN = "withdrawn"  # the value by which rules mark a series that has no successor and is not for new use
_Screens = tuple[tuple[Rule, tuple[Value, ...]], ...]  # each rule, with the old part's figures


def is_obsolete(candidate: Candidate) -> bool:
    return _is_obsolete(candidate.consultation.plan, candidate.series)


def _is_obsolete(plan: Plan, series: Series) -> bool:
    if series.superseded_by:
        return True
    derived, key = plan.knowledge.derived, (_is_withdrawn, plan, series)
    if key not in derived:
        derived[key] = _is_withdrawn(plan, series)
    return derived[key] is True


def _is_withdrawn(plan: Plan, series: Series) -> bool:
    if not any(rule in series.rules for rule in plan.definers.get(WITHDRAWN, ())):
        return False
    no_duty = new_scope(plan.blank, plan.resolvers)
    return new_scope(series.traits, plan.of_series(series).resolvers, no_duty)[WITHDRAWN] is True


class Offer:
    """One size, held against the old part and against whatever is stated."""

    def __init__(self, search: Search, candidate: Candidate) -> None:
        self.candidate = candidate
        self.relation = search.relation_of(candidate.series)
        self.has_duty, self.old_parts = search.has_duty, search.parts
        self._stated = search.stated
        scopes = [reading.scope for reading in candidate.readings]
        self.comparisons: list[Compared] = [each.held_against(scopes) for each in search.requirements]

    @cached_property
    def checks(self) -> list[Check]:
        """Without a duty, those of the ordinary checks that turn on what is stated, and wait for nothing more."""
        if self.has_duty:
            return self.candidate.checks
        readings = self.candidate.readings
        checks = [check for reading in readings for check in self._without_a_load(reading)]
        # A ban holds whatever the load.
        return checks + [ban for reading in readings for ban in bans_on(reading) if ban not in checks]

    def _without_a_load(self, reading: Candidate) -> list[Check]:
        if not self._stated:
            return []
        made = reading.having("pass", "fail", "undetermined")
        of_the_load = {cause for check in made if check.id in reading.component.essential for cause in check.causes}
        settled: list[Check] = []
        waiting: list[tuple[Check, set[str]]] = []
        unread = self._left_to_checks()
        for check in made:
            reads = set(reading.scope.trace(check.reads))
            if self._stated.isdisjoint(name.partition(".")[0] for name in reads):
                continue
            if any(cause.kind == "unstated" or cause in of_the_load for cause in check.causes):
                waiting.append((check, reads))
            else:
                settled.append(check)
                unread -= reads
        # A check that alone has taken the place of a comparison cannot be passed over for want of an input.
        return settled + [check for check, reads in waiting if reads & unread]

    def _left_to_checks(self) -> set[str]:
        """The figures in which it may fall short of the old part, and whose comparison a stated input has waived."""
        waived = (each for each in self.comparisons if each.requirement.is_waived and each.likeness.if_not != "warn")
        return {name for each in waived if each.met is not True for name in each.likeness.figure.names}

    @cached_property
    def not_checked(self) -> list[str]:
        """Without a duty, the stated inputs that neither a check, a comparison nor the order code could use."""
        if self.has_duty:
            return []
        candidate, inputs = self.candidate, self.candidate.component.inputs
        reads = [name for check in self.checks for name in check.reads]
        reads += [name for each in self.comparisons for name in each.likeness.figure.names]
        reads += candidate.scope.reads(lambda values: values["designation"]) if candidate.designation else ()
        used = {name.partition(".")[0] for name in candidate.scope.trace(reads)}
        used |= {inputs[name].default_from for name in used if name in inputs}
        assumed = candidate.consultation.assumed
        used |= {about for name in used if name in assumed for about in assumed[name].rule.about}
        return [name for name in candidate.consultation.duty.values if name not in used]

    @cached_property
    def verdict(self) -> Verdict:
        if any(each.fails for each in self.comparisons):
            return "fail"
        verdicts = {self.candidate.verdict} if self.has_duty else {check.verdict for check in self.checks}
        if "fail" in verdicts:
            return "fail"
        return "undetermined" if "undetermined" in verdicts or self.open_points else "pass"

    @property
    def open_points(self) -> list[Compared]:
        return [each for each in self.comparisons if each.is_open]

    @property
    def avoidable_shortfall(self) -> Compared | None:
        """The figure that alone rules it out, if stating an input could lift that requirement."""
        failed = [each for each in self.comparisons if each.fails]
        shown = [each for each in failed if each.likeness.shown]
        if len(shown) != 1 or not all(each.likeness.unless for each in failed) or shown[0].likeness.must_be == "equal":
            return None
        return None if any(check.verdict == "fail" for check in self.checks) else shown[0]

    @property
    def matches_old_rating(self) -> bool | None:
        return matches_rating(self.comparisons)

    @property
    def doubt(self) -> tuple[bool, int, int]:
        """Least for the size that is nearest to being known to serve. An open duty is no ground for a weaker part."""
        is_open_duty = self.has_duty and self.candidate.verdict != "pass"
        caveats = sum(each.warns and each.likeness.is_rating for each in self.comparisons)
        return is_open_duty and not self.matches_old_rating, len(self.open_points), caveats


class Search:
    """It is given each reading of the old part, judged for the duty. Each series is searched when it is first asked for."""

    def __init__(self, parts: Sequence[Candidate]) -> None:
        self.parts = parts
        old = parts[0].consultation
        self.component, self._plan = old.component, old.plan
        self.has_duty = any(map(_is_loaded, parts))
        self.requirements = requirements(parts, self.has_duty)
        self.consultation = consult(old.knowledge, _for_a_new_part(old.duty))
        self.stated = set(self.consultation.stated)
        self._catalogue = _catalogue_of(self._plan)
        self._offers: dict[Kinship, list[Offer]] = {}

    @cached_property
    def _successors(self) -> set[Series]:
        found = set()
        for part in self.parts:
            series = part.series
            while (later := self.component.series.get(series.superseded_by)) and later not in found:
                found.add(later)
                series = later
        return found

    @cached_property
    def _old_kinds(self) -> set[tuple[Value, ...]]:
        return {self._catalogue.kind_of(part.series) for part in self.parts if not part.series.stand_in}

    def relation_of(self, series: Series) -> Kinship:
        if series in self._successors:
            return "successor"
        return "same_kind" if self._catalogue.kind_of(series) in self._old_kinds else "another_kind"

    @property
    def relations(self) -> list[Kinship]:
        """Those that some current series has, nearest first."""
        return [each for each in _NEAREST_FIRST if each != "successor" or self._successors]

    def offers(self, verdict: Verdict) -> list[Offer]:
        """The successor, the rest of its kind, and then the best of each other kind."""
        offers = [offer for each in self.relations for offer in self.of_relation(each) if offer.verdict == verdict]
        if not self._old_kinds:  # nothing says of which kind the old part is, so none is passed over
            return offers
        best: dict[object, Offer] = {}
        for offer in offers:
            series = offer.candidate.series
            best.setdefault(self._catalogue.kind_of(series) if offer.relation == "another_kind" else series, offer)
        return list(best.values())

    def of_relation(self, relation: Kinship) -> list[Offer]:
        if relation not in self._offers:
            # A successor is told without asking what kind every other series is.
            current = self._catalogue.current
            among = [series for series in current if series in self._successors] if relation == "successor" else current
            related = (series for series in among if self.relation_of(series) == relation)
            self._offers[relation] = sorted(filter(None, map(self._best_of, related)), key=_merit)
        return self._offers[relation]

    def near_miss(self) -> Offer | None:
        """Of the successor, or else of the old part's kind, the lightest size that falls short in just one figure."""
        relation: Kinship = "successor" if self._successors else "same_kind"
        if self.has_duty or any(offer.verdict == "pass" for offer in self.of_relation(relation)):
            return None
        related = (series for series in self._catalogue.current if self.relation_of(series) == relation)
        runs = [SeriesRun(self.consultation, series) for series in related]
        offers = (Offer(self, run.candidate(size)) for run in runs for size in run.plan.sizes)
        misses = [offer for offer in offers if offer.avoidable_shortfall and not self._is_the_old_part(offer.candidate)]
        return min(misses, key=lambda offer: offer.candidate.weight, default=None)

    def judged(self, series: Series, size: Row) -> Offer:
        return Offer(self, SeriesRun(self.consultation, series).candidate(size))

    def _best_of(self, series: Series) -> Offer | None:
        """The lightest size that serves; failing that, the one with least in doubt. The old part is not its own offer."""
        undetermined, survivors = [], self._survivors(series)
        for offer in survivors:
            if offer.verdict == "pass":
                return None if self._is_the_old_part(offer.candidate) else self._by_stock(offer, survivors)
            if not self.has_duty or offer.candidate.is_plausible:
                undetermined.append(offer)
        best = min(undetermined, key=lambda offer: offer.doubt, default=None)
        return None if best is None or self._is_the_old_part(best.candidate) else best

    def _by_stock(self, lightest: Offer, heavier: Iterator[Offer]) -> Offer:
        """As in a selection, a pack's stock or prices may speak for a heavier size that serves as surely."""
        knowledge = self.consultation.knowledge
        if lightest.candidate.series.code not in stock.listed_series(knowledge, self.component):
            return lightest
        serving = (each for each in heavier if each.verdict == "pass" and each.doubt <= lightest.doubt)
        offers = [lightest, *(each for each in serving if not self._is_the_old_part(each.candidate))]
        best = stock.best_of_series([each.candidate for each in offers], knowledge.rank_by)
        return next(each for each in offers if each.candidate is best)

    def _survivors(self, series: Series) -> Iterator[Offer]:
        sizes = self._catalogue.like(self._screens, series)
        if not sizes:
            return
        run = SeriesRun(self.consultation, series)
        if not self._is_called_for(run) or (self.has_duty and run.ruled_out()):
            return
        for candidate in run.survivors(sizes) if self.has_duty else map(run.candidate, sizes):
            if (offer := Offer(self, candidate)).verdict != "fail":
                yield offer

    @cached_property
    def _screens(self) -> _Screens:
        """The requirements that the catalogue alone can show a size to fail."""
        return tuple(
            (each.rule, each.figures)
            for each in self.requirements
            if each.excludes
            and _is_of_the_catalogue(each)
            and not any(isinstance(old, Unknown) for old in each.figures)
        )

    def _is_called_for(self, run: SeriesRun) -> bool:
        """A specialist series must be called for by the duty, or by an old part of the same speciality."""
        relatives = [run] if run.series in self._successors else [part.run for part in self.parts]
        shared = {rule for each in relatives if not each.series.stand_in for rule in _specialities(each)}
        calls = [each for each in run.plan.of_kind("only_when") if each.rule not in shared]
        return any(all(_is_met(call.truth(each.scope)) for call in calls) for each in run.readings)

    def _is_the_old_part(self, candidate: Candidate) -> bool:
        return all((part.series, part.size.name) == (candidate.series, candidate.size.name) for part in self.parts)


def _specialities(run: SeriesRun) -> list[Rule]:
    """A rule that is for every series marks no speciality: it is a wish of the user's, such as where parts come from."""
    return [compiled.rule for compiled in run.plan.of_kind("only_when") if compiled.rule.applies]


def _is_met(truth: object) -> bool:
    return truth is True or truth is None


def _is_of_the_catalogue(requirement: Requirement) -> bool:
    return all(name.startswith(("size.", "series.")) for name in requirement.likeness.figure.names)


def _merit(offer: Offer) -> tuple[object, ...]:
    """Least in doubt, then as a selection ranks them, then nearest in rating."""
    excess = [each.new for each in offer.comparisons if each.likeness.is_rating and isinstance(each.new, float)][:1]
    candidate = offer.candidate
    costs = {
        "stock": not stock.is_at_hand(candidate),
        "suitability": -candidate.points,
        "price": stock.price_of(candidate),
    }
    ranking = [costs[criterion] for criterion in (*candidate.consultation.knowledge.rank_by, "suitability")]
    return offer.doubt, ranking, candidate.weight, excess, candidate.series.code


def _is_loaded(part: Candidate) -> bool:
    """Whether a duty is stated: whether anything is known of the load on this part, or on any part."""
    if _has_a_demand(part):
        return True
    stand_in = part.component.every_series[-1]
    return _has_a_demand(SeriesRun(part.consultation, stand_in).candidate(Row("", {}, stand_in.origin)))


def _has_a_demand(part: Candidate) -> bool:
    essential = part.component.essential
    comparisons = (compiled.rule.comparison for compiled, _ in part.truths if compiled.rule.name in essential)
    return any(lowest(each.demand.run(part.scope)) > 0 for each in comparisons if each)


def _for_a_new_part(duty: Duty) -> Duty:
    """What was said of the old part, such as its ratings or its maker's word, does not hold for another."""
    inputs, values = duty.component.inputs, makes.as_stated(duty).values
    carried = {inputs[name].carries_over_as: value for name, value in values.items() if inputs[name].carries_over_as}
    kept = {name: value for name, value in values.items() if not inputs[name].audit_only}
    return replace(duty, values=carried | kept, part="", edition="", series=())


class _Catalogue:
    """What does not depend on the duty, kept for all the rows of a list."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        listed = plan.component.series.values()
        self.current = [series for series in listed if series.sizes and not _is_obsolete(plan, series)]
        self._kinds = [rule.likeness for rule in plan.component.rules if rule.likeness and rule.likeness.is_kind]
        self.kind_of: Callable[[Series], tuple[Value, ...]] = lru_cache(maxsize=None)(self._kind_of)
        self.like: Callable[[_Screens, Series], list[Row]] = lru_cache(maxsize=20_000)(self._like)

    def _kind_of(self, series: Series) -> tuple[Value, ...]:
        """Where no rule names the kinds, all series are of one."""
        traits = new_scope(series.traits, {})
        return tuple(likeness.figure.run(traits) for likeness in self._kinds)

    def _like(self, screens: _Screens, series: Series) -> list[Row]:
        """The sizes, lightest first, that are not known to fall short of the old part."""
        wanted = [Requirement(rule, rule.likeness, old, False, False) for rule, old in screens if rule.likeness]
        traits = new_scope(series.traits, {})
        scopes = ((size, new_scope(size.cells, {}, traits)) for size in self._plan.of_series(series).sizes)
        return [size for size, scope in scopes if not any(each.held_against([scope]).fails for each in wanted)]


def _catalogue_of(plan: Plan) -> _Catalogue:
    derived, key = plan.knowledge.derived, (_Catalogue, plan.component)
    if key not in derived:
        derived[key] = _Catalogue(plan)
    catalogue: _Catalogue = derived[key]
    return catalogue

"""What there is to say of an old part and of each offer. The text and the JSON record both use these words."""

from __future__ import annotations

from shaftwise.explain import wording
from shaftwise.explain.drafts.warnings import is_of_a_draft, of_an_offer
from shaftwise.expressions.unknown import Cause, Unknown
from shaftwise.inference.audit import VERDICT_WORDS
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.likeness import Compared
from shaftwise.inference.offers import Offer, is_obsolete
from shaftwise.inference.replacement import Replacement
from shaftwise.text import SEMICOLON, Text, join, same

_OR = Text(" or ", " 或 ")


def identity(part: Candidate) -> Text:
    owner = part.series.standard or part.series.maker
    if not part.size.name:
        return Text("the old part", "旧零件")
    return (
        Text("{size} ({owner})", "{size}（{owner}）").fill(size=part.size.name, owner=owner)
        if owner
        else same(part.size.name)
    )


def distinct_parts(replacement: Replacement) -> list[Candidate]:
    return list({(part.series, part.size.name): part for part in replacement.search.parts}.values())


def notes(replacement: Replacement) -> list[Text]:
    parts, old = distinct_parts(replacement), replacement.old
    said = [_standing(part) for part in parts]
    if len(parts) > 1:
        text = Text(
            "The name fits {parts}; each figure is the strongest of them.", "此型号可指 {parts}；各项均按其中最高者。"
        )
        said = [text.fill(parts=join(map(identity, parts))), *(_standing(each) for each in parts if is_obsolete(each))]
    if mismatches := [note.text for note in old.notes if note.id == "rating_mismatch"]:
        said += [*mismatches, Text("The more demanding figure is matched.", "按其中要求较高者匹配。")]
    said += [caution.text for caution in old.cautions if caution.id == "maker"]
    said += old.identity_doubts
    return [*said, _basis(replacement), *filter(None, [_near_miss(replacement)])]


def _standing(part: Candidate) -> Text:
    if part.series.stand_in:
        return Text(
            "The old part is not in the catalogue, and is taken as you describe it.",
            "旧零件不在目录中，按您所给的数据处理。",
        )
    if part.series.superseded_by:
        text = Text("{part}: {name}. It is superseded by {successor}.", "{part}：{name}，已被 {successor} 代替。")
    elif is_obsolete(part):
        text = Text("{part}: {name}. It is not for new designs.", "{part}：{name}，新设计不再采用。")
    else:
        text = Text(
            "{part}: {name}. It has no successor in the catalogue, so it may still be ordered.",
            "{part}：{name}，目录中没有其替代系列，或仍可订购。",
        )
    return text.fill(part=identity(part), name=part.series.name, successor=part.series.superseded_by)


def _basis(replacement: Replacement) -> Text:
    if not replacement.search.has_duty:
        return Text(
            "No load is stated, so the offers match its ratings, with no factor. Whether those suit the machine is not checked.",
            "未给出载荷，故按旧件的额定值匹配，不乘任何系数；这些额定值是否适合该机器未作校核。",
        )
    old = replacement.old.candidate
    basis = Text("The offers are sized for the duty", "所列型号按工况选定")
    if old.series.stand_in and not old.size.supplied:
        return Text("{basis}.", "{basis}。").fill(basis=basis)
    verdict = join(filter(None, [VERDICT_WORDS[old.verdict], wording.reason(old)]), Text(": ", "："))
    return Text("{basis}, on which the old part {verdict}.", "{basis}；旧件在此工况下{verdict}。").fill(
        basis=basis, verdict=verdict
    )


def _near_miss(replacement: Replacement) -> Text | None:
    miss = replacement.search.near_miss()
    shortfall = miss.avoidable_shortfall if miss else None
    if miss is None or shortfall is None:
        return None
    text = Text(
        "{part} is not offered: its {title} is {new}, against {old}. It may serve if you give {keys}.",
        "未列入 {part}：其{title}为 {new}，而旧件为 {old}。给出 {keys} 后或可采用。",
    )
    unit = shortfall.likeness.figure.type.unit.label
    return text.fill(
        part=identity(miss.candidate),
        title=shortfall.rule.title.lowered(),
        new=wording.quantity(shortfall.new, unit, 6),
        old=wording.quantity(shortfall.old, unit, 6),
        keys=join(_keys(miss, _waiving_inputs(miss, shortfall)), _OR),
    )


def _waiving_inputs(offer: Offer, compared: Compared) -> list[str]:
    unless = compared.likeness.unless
    return [name for name in (unless.names if unless else ()) if name in offer.candidate.component.inputs]


def _keys(offer: Offer, names: list[str]) -> list[str]:
    """Those that are yet to be stated. Where one key gives both ends, that is the one to ask for."""
    inputs, stated = offer.candidate.component.inputs, offer.candidate.consultation.stated
    has_one_end = any(inputs[name].default_from for name in stated)
    wanted = [name if has_one_end else inputs[name].default_from or name for name in names if name not in stated]
    return [f"`{name}`" for name in dict.fromkeys(wanted)]


def to_confirm(replacement: Replacement, offer: Offer) -> list[Text]:
    explained = {cause for each in offer.open_points if each.likeness.shown for cause in _causes(each)}
    distinct = [each for each in offer.open_points if each.likeness.shown or not _is_explained(each, explained)]
    points = [_open_point(replacement, offer, each) for each in distinct]
    if causes := [cause for check in offer.checks if check.verdict == "undetermined" for cause in check.causes]:
        points.append(wording.needs(offer.candidate, causes))
    if replacement.old.identity_doubts and not offer.has_duty:
        points.append(Text("that the old part has the ratings shown", "旧件的额定值是否与所示相同"))
    return list(dict.fromkeys(points))


def _causes(compared: Compared) -> tuple[Cause, ...]:
    return compared.met.causes if isinstance(compared.met, Unknown) else ()


def _is_explained(compared: Compared, explained: set[Cause]) -> bool:
    return bool(_causes(compared)) and explained.issuperset(_causes(compared))


def _open_point(replacement: Replacement, offer: Offer, compared: Compared) -> Text:
    likeness, inputs = compared.likeness, offer.candidate.component.inputs
    if compared.met is False and likeness.message:
        return likeness.message
    lacks_old, lacks_new = (isinstance(figure, Unknown) for figure in (compared.old, compared.new))
    causes = _causes(compared)
    if lacks_old and lacks_new:
        why = Text("not known for either part", "新旧件的此项均不详")
    elif lacks_old:
        why = Text("not known for the old part", "旧件的此项不详")
    elif lacks_new:
        why = Text("not known for the new part; ask its maker", "新件的此项不详，请咨询制造厂")
    else:
        why = wording.needs(replacement.old.candidate, causes)
    settling = _waiving_inputs(offer, compared)
    if lacks_old:
        settling += [cause.name for cause in causes if cause.kind == "unstated"]
        settling += [name for name, each in inputs.items() if each.states in likeness.against.names]
    answers: list[Text | str] = [*_keys(offer, settling)]
    answers += [Text("the duty", "工况")] if likeness.is_rating else []
    hint = (
        Text(" (or give {keys})", "（或给出 {keys}）")
        if lacks_new and not lacks_old
        else Text(" (give {keys})", "（请给出 {keys}）")
    )
    return Text("{title}: {why}{hint}", "{title}：{why}{hint}").fill(
        title=compared.rule.title.lowered(), why=why, hint=hint.fill(keys=join(answers, _OR)) if answers else ""
    )


def warnings(offer: Offer) -> list[Text]:
    return [*(each.in_words() for each in of_an_offer(offer)), *own_warnings(offer)]


def own_warnings(offer: Offer) -> list[Text]:
    """Without a duty, the ordinary warnings are kept only where a stated input or the series itself raises them."""
    said = [each.likeness.message for each in offer.comparisons if each.likeness.message and each.warns]
    candidate = offer.candidate
    raised = (each for each in candidate.warnings if not is_of_a_draft(each))
    said += [each.text for each in raised if offer.has_duty or not _needs_a_duty(candidate, each.reads)]
    return list(dict.fromkeys(said))


def _needs_a_duty(candidate: Candidate, reads: tuple[str, ...]) -> bool:
    inputs = [name for name in candidate.scope.trace(reads) if name in candidate.component.inputs]
    return bool(inputs) and candidate.consultation.stated.keys().isdisjoint(inputs)


def not_compared(offer: Offer) -> list[Text]:
    """What is unknown and blocks nothing. A shown figure that only warns is left to the table."""
    titles = [
        each.rule.title.lowered()
        for each in offer.comparisons
        if isinstance(each.met, Unknown) and not each.requirement.is_waived and _goes_unsaid(each)
    ]
    return list(dict.fromkeys(titles))


def _goes_unsaid(compared: Compared) -> bool:
    if compared.likeness.if_not != "warn":
        return compared.requirement.is_unstated
    return not compared.likeness.shown and (compared.likeness.is_rating or not isinstance(compared.old, Unknown))


def why_none(replacement: Replacement) -> Text:
    """For a search that finds nothing: what was asked."""
    ruling_out = [each for each in replacement.search.requirements if each.excludes and not each.is_unstated]
    asked = [each.rule.title.lowered() for each in ruling_out if each.likeness.shown]
    asked += [Text("the duty", "所给工况")] if replacement.search.has_duty else []
    text = Text(
        "No other current part in the catalogue has the old part's function and meets all of these: {asked}.",
        "目录中没有其他现行型号既与旧件功能相同，又满足以下各项：{asked}。",
    )
    advice = Text(
        "State its shafts, speed or duty: they may ask for less than the old part's ratings do.",
        "请给出轴径、转速或工况：其要求可能低于旧件的额定值。",
    )
    text = text.fill(asked=join(dict.fromkeys(asked), SEMICOLON))
    return text if replacement.search.has_duty else join([text, advice], Text(" ", ""))

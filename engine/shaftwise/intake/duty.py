"""Turns what a user typed into a duty, or refuses it with one message that names the key."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from shaftwise import limits
from shaftwise.errors import InputError
from shaftwise.inference.duty import Between, Duty, Stated, TypedName
from shaftwise.inference.pattern_names import read_any_part, read_pattern
from shaftwise.inference.standards import standards_of
from shaftwise.inference.unknown_parts import component_named, series_begun_with
from shaftwise.intake.keys import ENGINE_KEYS, TypedKeys, find_key, key_index
from shaftwise.intake.names import conditions_in, read_name
from shaftwise.intake.namesakes import with_namesakes
from shaftwise.intake.terms import EITHER
from shaftwise.intake.title_block import is_project_key, split_project
from shaftwise.intake.values import as_word, keyed, not_among, read_stated, unknown_name
from shaftwise.knowledge.model import Component, Knowledge, Series
from shaftwise.spelling import fold, key_of
from shaftwise.text import Text, clipped, join, marked, suggestion


def is_blank(value: object) -> bool:
    return value is None or (
        isinstance(value, str | list | tuple) and not (value.strip() if isinstance(value, str) else value)
    )


def read_duty(knowledge: Knowledge, typed: TypedKeys, auditing: bool = False) -> Duty:
    return read_duty_of(knowledge, component_of(knowledge, typed), typed, auditing)


def read_duty_of(knowledge: Knowledge, component: Component, typed: TypedKeys, auditing: bool) -> Duty:
    project, typed = split_project(typed)
    entries = _entries(knowledge, component, typed)
    entries |= {
        key: value for key, value in knowledge.settings.items() if key in component.inputs and key not in entries
    }
    values: dict[str, Stated] = {}
    names: dict[str, TypedName] = {}
    meant = with_namesakes(knowledge, component, entries, auditing) if component.own_names else entries
    for key in (key for key in meant if key in component.inputs):
        stated = read_stated(knowledge, component, key, meant[key])
        for name, value in stated.values.items():
            if values.setdefault(name, value) != value:
                twice = Text("it is given twice, with different values", "重复给出，且取值不同")
                raise keyed(name, twice)
        names |= {key: stated.name} if stated.name else {}
    # `gear coupling` and `downhill conveyor` each state a further input, unless the user states that too.
    for key, implied in _implied(knowledge, component, meant).items():
        if key in component.inputs and key not in values:
            values |= read_stated(knowledge, component, key, implied).values
    # A range sets its flag, whatever else is said of that.
    values |= {
        component.inputs[key].range_sets: True
        for key, value in values.items()
        if _is_flagged_range(component, key, value)
    }
    _refuse_overruled(component, values)
    if not auditing:
        for key in meant:
            if key in ("part", "edition") or (key in component.inputs and component.inputs[key].audit_only):
                raise keyed(
                    key,
                    Text(
                        "it describes a part already chosen; use `shaftwise audit`",
                        "此项用于已选定的零件，请用 `shaftwise audit`",
                    ),
                    Text("it describes a part already chosen, so it is for an audit", "此项用于审核已选定的零件"),
                )
        _refuse_unknown_names(knowledge, component, values, names)
    tag, part, edition = (as_word(key, entries.get(key, "")) for key in ("tag", "part", "edition"))
    series = read_series(component, entries.get("series", ()))
    own_series, part = _split_series(component, part)
    if own_series and series and own_series not in series:
        raise keyed("series", Text("the part is of {code}", "该零件属于 {code} 系列").fill(code=own_series))
    series = (own_series,) if own_series else series
    return Duty(component, values, entries, series, tag, part, edition, names, project)


def _split_series(component: Component, part: str) -> tuple[str, str]:
    """The series and the size of `SERIES:SIZE`. Any other designation has no series, and is left whole."""
    prefix, _, size = part.partition(":")
    codes = [code for code in component.series if key_of(code) == key_of(prefix)] if size.strip() else []
    return (codes[0], size.strip()) if codes else ("", part)


def _implied(knowledge: Knowledge, component: Component, entries: Mapping[str, object]) -> dict[str, object]:
    implied = _named_component(knowledge, entries["component"])[1] if "component" in entries else {}
    for key, typed in entries.items():
        declared = component.inputs.get(key)
        # Keys, as a record writes them, say only themselves.
        if (
            declared
            and key in knowledge.names
            and not set(str(typed).split(EITHER)) <= (declared.type.choices or set())
        ):
            implied |= conditions_in(knowledge.names[key], str(typed))
    return implied


def _entries(knowledge: Knowledge, component: Component, typed: TypedKeys) -> dict[str, object]:
    """What was typed, under the keys' own names."""
    entries: dict[str, object] = {}
    for written, value in typed.items():
        key = find_key(knowledge, component, written)
        if key is None:
            raise _unknown_key(knowledge, component, written)
        if is_blank(value):
            continue
        if key.name in entries:
            raise keyed(key.name, Text("it is given twice", "重复给出"))
        value = _recordable(key.name, value)
        is_bare = key.unit and str(value).strip()[-1].isdigit()
        entries[key.name] = f"{value} {key.unit}" if is_bare else value
    return entries


def _refuse_unknown_names(
    knowledge: Knowledge, component: Component, values: Mapping[str, Stated], names: Mapping[str, TypedName]
) -> None:
    """Nothing can be selected for a machine that is not known, unless its factor is given."""
    for key, name in names.items():
        declared = component.inputs[key]
        if key not in values and not declared.ignores_unknown and values.keys().isdisjoint(component.stand_ins(key)):
            raise unknown_name(knowledge, component, key, name.typed)


def refuse_unknown_keys(knowledge: Knowledge, keys: Iterable[str]) -> None:
    for key in keys:
        if is_project_key(key):
            continue
        if not any(find_key(knowledge, component, key) for component in knowledge.components.values()):
            raise _unknown_key(knowledge, knowledge.default_component, key)


def _is_flagged_range(component: Component, key: str, value: Stated) -> bool:
    return isinstance(value, Between) and bool(component.inputs[key].range_sets)


def _refuse_overruled(component: Component, values: Mapping[str, Stated]) -> None:
    """`shaft` gives whichever end is not stated. If both are, and differ from it, it would count for nothing."""
    for source in {component.inputs[name].default_from for name in values} & values.keys():
        ends = [name for name, declared in component.inputs.items() if declared.default_from == source]
        if len(ends) > 1 and all(values.get(name, values[source]) != values[source] for name in ends):
            why = Text("it differs from {ends}", "与 {ends} 均不一致")
            raise keyed(source, why.fill(ends=join(ends)), why.fill(ends=marked(ends)))


def _recordable(key: str, value: object) -> str | float | list[str]:
    """The value as JSON can hold it."""
    if isinstance(value, list | tuple) and key == "series":
        return [as_word(key, item) for item in value]
    if isinstance(value, Mapping | list | tuple | set):
        raise keyed(key, Text("it takes one value, not a list or mapping", "应为单个值，而非列表或映射"))
    if isinstance(value, int | float) and not abs(value) <= limits.LARGEST_NUMBER:
        raise keyed(key, Text("it must be a finite number of ordinary size", "必须是有限且大小正常的数"))
    return value if isinstance(value, str | int | float) else str(value)


def component_of(knowledge: Knowledge, typed: TypedKeys) -> Component:
    """The one that is named; else the one that the part or series belongs to; else the default."""
    default = knowledge.default_component
    keys = {written: find_key(knowledge, default, written) for written in typed}
    own = {key.name: typed[written] for written, key in keys.items() if key and not is_blank(typed[written])}
    if "component" in own:
        return read_component(knowledge, own["component"])
    names: set[str] = set()
    owners: list[Series] = []
    if "part" in own:
        designation = as_word("part", own["part"])
        prefixed = knowledge.components.values() if ":" in designation else ()
        names = {each.name for each in prefixed if _split_series(each, designation)[0]}
        part = read_any_part(knowledge, designation)
        if not part.matches and (named := read_pattern(knowledge, designation)):
            names = names or {named.pattern.component}
        standards = standards_of(knowledge)
        cited = [series for series, _ in part.matches if standards.is_edition_of(series, part.citation)]
        owners = cited or [series for series, _ in part.matches]
        if not owners and not names:
            names = set(filter(None, [component_named(knowledge, designation)]))
            owners = series_begun_with(knowledge, designation)
    elif "series" in own:
        first = next(iter(_codes(own["series"])), "")
        every_series = (series for each in knowledge.components.values() for series in each.series.values())
        owners = [series for series in every_series if key_of(series.code) == key_of(first)]
    names = names or {series.component for series in owners}
    if len(names) > 1 and default.name not in names:
        owners = [series for series in owners if series.component in names]
        names = _meant_components(knowledge, owners, str(own.get("part", ""))) or names
    if len(names) > 1 and default.name not in names:
        why = Text("say which is meant: {names}", "请指明是哪一种：{names}")
        raise keyed("component", why.fill(names=join(sorted(names))), why.fill(names=_titles(knowledge, sorted(names))))
    return knowledge.components[names.pop()] if len(names) == 1 else default


def _titles(knowledge: Knowledge, components: Iterable[str]) -> Text:
    return join(knowledge.components[name].title.lowered() for name in components)


def _meant_components(knowledge: Knowledge, owners: list[Series], designation: str) -> set[str]:
    """Of those that share a name: the one that the designation mentions, or else the one that had the name first."""
    mentioned = {
        series.component
        for series in owners
        if any(fold(word) in fold(designation) for word in knowledge.components[series.component].title)
    }
    earlier = {series.component for series in owners if not series.added_later}
    return mentioned or earlier


def read_component(knowledge: Knowledge, typed: object) -> Component:
    return _named_component(knowledge, typed)[0]


def _named_component(knowledge: Knowledge, typed: object) -> tuple[Component, dict[str, object]]:
    """The component, and the inputs that its name states. No word is passed over, since it may be the kind that is wanted."""
    if component := knowledge.components.get(str(typed)):
        return component, {}
    reading = read_name(knowledge.names["component"], as_word("component", typed))
    read = reading.meanings[0] if reading and not reading.passed_over and len(reading.meanings) == 1 else ""
    listed = (
        each.name
        for each in knowledge.components.values()
        if fold(typed) in map(fold, (each.name, *each.title, *each.aliases))
    )
    if name := next(listed, read):
        return knowledge.components[name], dict(reading.states) if reading and name == read else {}
    without_keys = Text("'{typed}' is not one of: {titles}", "“{typed}”不是以下之一：{titles}")
    raise keyed(
        "component",
        not_among(typed, knowledge.components).text,
        without_keys.fill(typed=clipped(typed), titles=_titles(knowledge, knowledge.components)),
    )


def _unknown_key(knowledge: Knowledge, component: Component, written: object) -> InputError:
    owners = [other.name for other in knowledge.components.values() if fold(written) in key_index(knowledge, other)]
    if owners:
        why = Text(
            "it does not apply to the component {own}, only to {owners}", "不适用于部件 {own}，仅适用于 {owners}"
        )
        without_keys = Text("it does not apply to a {own}, only to: {owners}", "不适用于{own}，仅适用于{owners}")
        return keyed(
            str(written),
            why.fill(own=component.name, owners=join(owners)),
            without_keys.fill(own=component.title.lowered(), owners=_titles(knowledge, owners)),
        )
    hint = suggestion(
        written, [*component.inputs, *ENGINE_KEYS, *(each.title.zh for each in component.inputs.values())]
    )
    why = Text("unknown key.{hint}", "未知的键。{hint}").fill(hint=hint)
    return keyed(str(written), why, Text("there is no such input", "没有这一项"))


def _codes(typed: object) -> list[str]:
    items = typed if isinstance(typed, list | tuple) else [typed]
    return [code for item in items for code in re.split(r"[\s,;，、；]+", as_word("series", item)) if code]


def read_series(component: Component, typed: object) -> tuple[str, ...]:
    codes = _codes(typed)
    known = {key_of(code): code for code in component.series} if codes else {}
    for code in codes:
        if key_of(code) not in known:
            clashing = [other for other in component.series if other.upper().startswith(code.upper() + "-")]
            hint = (
                Text(" Choose from {codes}.", "请从 {codes} 中选择。").fill(codes=join(clashing))
                if clashing
                else suggestion(code, component.series)
            )
            why = Text("'{code}' is not a {component} series.{hint}", "“{code}”不是{component}的系列。{hint}")
            raise keyed("series", why.fill(code=clipped(code), component=component.title.lowered(), hint=hint))
    return tuple(dict.fromkeys(known[key_of(code)] for code in codes))

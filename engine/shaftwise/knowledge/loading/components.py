"""Assembles one component from its own folder of rules and the shared folders that it uses."""

from __future__ import annotations

from shaftwise.errors import refusal
from shaftwise.expressions.types import FLAG, TEXT
from shaftwise.expressions.unknown import Unknown, unknown, unknown_from
from shaftwise.knowledge.amendments import Factor
from shaftwise.knowledge.loading import own_methods, schema
from shaftwise.knowledge.loading.declarations import build_field, build_input, build_trait
from shaftwise.knowledge.loading.first_names import FolderNames
from shaftwise.knowledge.loading.namespaces import Namespaces, entries_of
from shaftwise.knowledge.loading.overrides import merge
from shaftwise.knowledge.loading.reading import AnyEntry, Located, Reader, of_kind, require_among
from shaftwise.knowledge.loading.reuse import BuiltRules
from shaftwise.knowledge.loading.rules import RuleBuilder
from shaftwise.knowledge.loading.subjects import add_subjects
from shaftwise.knowledge.model import AUDITED, Component, Declared, Input, Knowledge, Marking, Rule, Series
from shaftwise.text import Text

_BUILT_IN = {
    AUDITED: (FLAG, Text("The part is already chosen", "零件已选定")),
    "size.name": (TEXT, Text("Size", "型号")),
    "size.by_alias": (FLAG, Text("Named by one of its aliases", "按别名指定")),
    "series.code": (TEXT, Text("Series", "系列")),
    "series.standard": (TEXT, Text("Standard", "标准")),
    "series.superseded_by": (TEXT, Text("Successor", "替代系列")),
    "series.maker": (TEXT, Text("Maker", "制造厂")),
    "series.secondary": (FLAG, Text("Second-hand figures", "数据为转引")),
    "series.stand_in": (FLAG, Text("Outside the catalogue", "目录之外的零件")),
    **own_methods.TRAITS,
}
_AN_INPUT = Text("an input", "输入项")
_ON_THE_DUTY = ("refuse", "assume")  # kinds of rule that are settled before any series is looked at


def build_component(
    reader: Reader, head: Located[schema.ComponentEntry], entries: list[AnyEntry], knowledge: Knowledge
) -> Component:
    spec = head.spec.component
    component = Component(
        head.spec.id,
        reader.words(head.spec.title, head.at("title")),
        head.origin,
        default=spec.default and not head.origin.pack,
        uses=tuple(spec.uses),
        aliases=tuple(spec.aliases),
        essential=tuple(spec.essential),
        lightest_by=spec.lightest_by,
        running_load=spec.running_load,
        headline=tuple(spec.headline),
        chart=tuple(spec.chart),
        starter=spec.starter,
        factors=_factors(head.spec, knowledge),
        marking=_marking(spec.marking) if spec.marking else Marking(),
        names={name: Declared(name, type_, title, head.origin) for name, (type_, title) in _BUILT_IN.items()},
    )
    folders = [*spec.uses, component.name]
    first = reader.first_names.of_folders(folders)
    namespaces = Namespaces(reader, first)
    merged = merge(reader, namespaces.separated(entries_of(head, folders, entries)), knowledge.disabled, first)
    merged += own_methods.own_factors(list(merged))
    component.own_names = namespaces.renames_by_pack
    for entry in merged:
        with reader.reporting(entry.origin, entry.spec.id):
            _declare(reader, entry, component, knowledge)
    _note_later_names(component, first)
    _keep_written_keys(component)
    for declared in component.inputs.values():
        with reader.reporting(declared.origin, declared.name):
            _check_input(declared, component)
    builder = RuleBuilder(reader, component, BuiltRules(knowledge.components.get(component.name)))
    builder.build(of_kind(merged, schema.RuleEntry))
    builder.build_failure_modes(of_kind(merged, schema.FailureModeEntry))
    builder.build_kinds(of_kind(merged, schema.KindEntry))
    add_subjects(reader, of_kind(merged, schema.SubjectEntry), component, builder.checker)
    _check_reach(reader, component)
    return component


def _factors(head: schema.ComponentEntry, knowledge: Knowledge) -> tuple[Factor, ...]:
    """A pack that replaces a component's entry, and lists none, does not take it out of reach of policy."""
    listed = tuple(Factor(**factor.model_dump()) for factor in head.component.factors)
    return listed or (knowledge.components[head.id].factors if head.id in knowledge.components else ())


def _note_later_names(component: Component, first: FolderNames) -> None:
    for name, declared in component.names.items():
        is_of_a_rule_file = name in component.inputs or name.startswith("size.")
        declared.yields_to_packs = is_of_a_rule_file and not declared.origin.pack and name not in first.names


def _keep_written_keys(component: Component) -> None:
    for renames in component.own_names.values():
        for written, own in renames.items():
            if own in component.inputs and written not in component.inputs:
                component.inputs[own].aliases += (written,)


def _marking(spec: schema.MarkingSpec) -> Marking:
    return Marking(
        inputs=tuple(spec.inputs),
        bore_codes=tuple(spec.bore_codes),
        keyway_codes=tuple(spec.keyway_codes),
        listed_in=tuple(spec.listed_in),
        bore_type_inputs=tuple(spec.bore_type_inputs),
        keyway_inputs=tuple(spec.keyway_inputs),
        length_inputs=tuple(spec.length_inputs),
        unmarked_keyway=tuple(spec.unmarked_keyway.items()),
    )


def assign_rules(component: Component) -> None:
    """Settle the `for` of each rule and kind, once the catalogue is whole."""
    if component.stand_in is None:
        component.stand_in = Series(
            "", component.name, component.title, component.title, component.origin, stand_in=True
        )
        component.stand_in.traits = {
            name: each.default
            for name, each in component.names.items()
            if name.startswith("series.") and each.default is not None
        }
        component.stand_in.traits |= {
            "series.stand_in": True,
            "series.secondary": False,
            "series.code": "",
            "series.standard": "",
            "series.maker": "",
            "series.superseded_by": "",
        }
    absent = _absent_traits(component)
    for series in component.every_series:
        series.traits |= own_methods.GENERAL
        _assign_to(series, component, absent)
        if (of_its_method := own_methods.traits_of(component, series)) != own_methods.GENERAL:
            series.traits |= of_its_method
            _assign_to(series, component, absent)


def assign_rules_again(component: Component) -> None:
    """After policy has added its own. What a method accounts for stands, since policy only wraps the method's values."""
    absent = _absent_traits(component)
    for series in component.every_series:
        _assign_to(series, component, absent)


def _absent_traits(component: Component) -> dict[str, Unknown]:
    return {name: unknown("absent", name) for name in component.names if name.startswith("series.")}


def _assign_to(series: Series, component: Component, absent: dict[str, Unknown]) -> None:
    traits = absent | series.traits
    # A pack's kinds come last, so one of them may take a series out of a bundled kind.
    series.kind = next((kind for kind in reversed(component.kinds.values()) if kind.applies.run(traits) is True), None)
    series.rules, series.doubts = [], {}
    # A bundled rule that names this code means the series that was bundled later, and not the pack's.
    for_bundled = traits | {"series.code": f"{series.code}@{series.origin.pack}"} if series.is_namesake else traits
    for rule in component.rules:
        applies = rule.applies.run(traits if rule.origin.pack else for_bundled) if rule.applies else True
        # A trait that the series does not state must not let it slip past a check.
        if isinstance(applies, Unknown) and rule.kind in ("check", "rule_out"):
            series.doubts[rule] = unknown_from(applies)
        if applies is True or rule in series.doubts:
            series.rules.append(rule)


def check_displacements(reader: Reader, component: Component) -> None:
    """A pack's rule would silence a fallback of the same name. For someone else's series it must say that it means to."""
    for series in component.every_series:
        fallbacks = {(rule.kind, rule.group or rule.name): rule for rule in series.rules if rule.fallback}
        for rule in series.rules:
            other = fallbacks.get((rule.kind, rule.group or rule.name))
            is_foreign = other and rule.origin.pack not in ("", other.origin.pack, series.origin.pack)
            if other and is_foreign and rule.kind in ("value", "check") and not rule.fallback and not rule.overrides:
                reader.report(
                    rule.origin,
                    "{id} would take the place of {other} wherever it applies. To add to that rule, give this one a name "
                    "of its own; to replace it, add `replaces: <reason>`.",
                    "{id} 会在其适用之处取代 {other}。若只是追加要求，请另取名称；若确要取代，请加上 `replaces: <理由>`。",
                    id=rule.id,
                    other=other.path,
                )


def _declare(reader: Reader, entry: AnyEntry, component: Component, knowledge: Knowledge) -> None:
    if isinstance(entry.spec, schema.InputEntry):
        declared = component.names[entry.spec.id] = component.inputs[entry.spec.id] = build_input(
            reader, entry, knowledge.vocabularies
        )
        if declared.vocabulary:
            component.names |= knowledge.vocabularies[declared.vocabulary].fields
    elif isinstance(entry.spec, schema.FieldEntry | schema.TraitEntry):
        fact = (
            build_field(reader, entry, "size")
            if isinstance(entry.spec, schema.FieldEntry)
            else build_trait(reader, entry)
        )
        if fact.name in _BUILT_IN:
            raise refusal("{name} is built in", "{name} 是内置名称", name=fact.name)
        component.names[fact.name] = fact
    elif isinstance(entry.spec, schema.TopicEntry):
        component.topics[entry.spec.id] = reader.words(entry.spec.title, entry.at("title"))


def _check_input(declared: Input, component: Component) -> None:
    for other in filter(None, (declared.instead_of, declared.range_sets, declared.carries_over_as, *declared.or_else)):
        require_among(other, component.inputs, _AN_INPUT)
    if declared.topic:
        require_among(declared.topic, component.topics, Text("a topic", "主题"))
    if declared.default_from:
        require_among(declared.default_from, component.inputs, _AN_INPUT)
    if declared.states:
        require_among(declared.states, component.names, Text("a declared field", "已声明的字段"))
    for other in filter(None, (declared.default_from, declared.states)):
        if component.names[other].type != declared.type:
            raise refusal(
                "it must have the same type and unit as {other}", "其类型和单位须与 {other} 相同", other=other
            )


def _check_reach(reader: Reader, component: Component) -> None:
    """A rule that is settled before any size is looked at cannot read one."""
    of_series = {name for name in component.names if name.startswith("series.")}
    of_size = {name for name in component.names if name.startswith("size.")}
    for rule in component.rules:
        if rule.kind == "value":
            if not of_size.isdisjoint(rule.reads):
                of_size.add(rule.name)
            if rule.applies or not of_series.isdisjoint(rule.reads):
                of_series.add(rule.name)
        elif rule.kind in ("rule_out", "only_when", *_ON_THE_DUTY):
            _refuse_reading(reader, rule, (of_size | of_series) if rule.kind in _ON_THE_DUTY else of_size)


def _refuse_reading(reader: Reader, rule: Rule, names: set[str]) -> None:
    read = next(
        (name for name in rule.reads if name in names), "for" if rule.kind in _ON_THE_DUTY and rule.applies else ""
    )
    if read:
        reader.report(
            rule.origin,
            "{id}: a {kind} rule cannot use '{read}', which depends on the candidate. Write a check with `require`.",
            "{id}：{kind} 规则不能使用取决于候选件的“{read}”。请改用 `require` 写成校核。",
            id=rule.id,
            kind=rule.kind,
            read=read,
        )

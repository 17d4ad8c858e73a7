"""Builds the rules of drive lines. They may read the names of any component, so they are built after all of those."""

from __future__ import annotations

from shaftwise.errors import refusal
from shaftwise.expressions.types import FLAG, Type, number
from shaftwise.knowledge import line as names
from shaftwise.knowledge.line import LineRules, ShaftTable, Target
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.declarations import build_input
from shaftwise.knowledge.loading.namespaces import Namespaces
from shaftwise.knowledge.loading.overrides import merge
from shaftwise.knowledge.loading.reading import AnyEntry, Located, Reader, of_kind, require_among
from shaftwise.knowledge.loading.reuse import BuiltRules
from shaftwise.knowledge.loading.rules import RuleBuilder, written_names
from shaftwise.knowledge.model import Component, Declared, Knowledge
from shaftwise.text import Text

_OWN_ENTRIES = (schema.LineEntry, schema.ElementInputEntry, schema.LineValueEntry)
_KINDS_OF_RULE = ("value", "check", "warn", "refuse", "assume")
# A rule in words must tell a figure from its namesake at another place.
_TITLES = {
    names.BEFORE: Text("{title} (element before)", "{title}（前一元件）"),
    names.AFTER: Text("{title} (element after)", "{title}（后一元件）"),
    names.MOTOR_END: Text("{title} (at the motor)", "{title}（电动机处）"),
    names.MACHINE_END: Text("{title} (at the machine)", "{title}（工作机处）"),
    names.OWN: Text("{title} (as the element states it)", "{title}（该元件所给）"),
}
_A_VALUE = Text("a value of the line", "传动链的计算值")


def line_folders(entries: list[AnyEntry]) -> list[str]:
    """The shared folders that the rules of lines use, and last their own."""
    heads = of_kind(entries, schema.LineEntry)
    return [*heads[0].spec.drive_line.uses, heads[0].folder] if heads else []


def add_line_rules(reader: Reader, entries: list[AnyEntry], knowledge: Knowledge) -> None:
    folders = line_folders(entries)
    for entry in entries:
        if isinstance(entry.spec, _OWN_ENTRIES) and entry.folder not in folders[-1:]:
            reader.report(entry.origin, "this entry belongs in rules/line/", "此条目应放在 rules/line/ 中")
    own = [entry for entry in entries if entry.folder in folders and not entry.in_own_folder]
    own = [entry for entry in own if not isinstance(entry.spec, schema.ExampleEntry)]
    own.sort(key=lambda entry: len(folders) if entry.origin.pack else folders.index(entry.folder))
    first = reader.first_names.of_folders(folders)
    merged = merge(reader, Namespaces(reader, first).separated(own), knowledge.disabled, first)
    for head in of_kind(merged, schema.LineEntry)[:1]:
        knowledge.line = _build(reader, head, merged, knowledge)


def _build(reader: Reader, head: Located[schema.LineEntry], entries: list[AnyEntry], knowledge: Knowledge) -> LineRules:
    spec, title = head.spec.drive_line, reader.words(head.spec.title, head.at("title"))
    whole = Component(head.spec.id, title, head.origin, uses=tuple(spec.uses), headline=tuple(spec.headline))
    rules = LineRules(whole, Component(names.ELEMENT, title, head.origin), ShaftTable(**spec.shafts.model_dump()))
    _declare_inputs(reader, of_kind(entries, schema.InputEntry), rules, knowledge)
    values = of_kind(entries, schema.LineValueEntry)
    rule_entries = of_kind(entries, schema.RuleEntry)
    carried = _carried(reader, values)
    for entry in rule_entries:
        for name in written_names(entry.spec):
            _declare_borrowed(name, carried, rules, knowledge)
    RuleBuilder(reader, whole, BuiltRules(knowledge.line.whole if knowledge.line else None)).build(rule_entries)
    for entry in values:
        with reader.reporting(entry.origin, entry.spec.id):
            _add_roles(entry.spec, carried, rules, knowledge)
    for rule in whole.rules:
        if rule.kind not in _KINDS_OF_RULE or rule.applies:
            reader.report(rule.origin, "{id}: a line has no series or sizes", "{id}：传动链没有系列和规格", id=rule.id)
    if not reader.problems:
        with reader.reporting(head.origin, head.spec.id):
            for name in (*rules.shafts, *whole.headline):
                require_among(name, whole.names, _A_VALUE)
    return rules


def _declare_inputs(
    reader: Reader, entries: list[Located[schema.InputEntry]], rules: LineRules, knowledge: Knowledge
) -> None:
    whole = rules.whole
    kinds = Type("text", choices=frozenset([*knowledge.components, names.MOTOR, names.STAGE, names.MACHINE]))
    whole.names[names.KIND] = Declared(names.KIND, kinds, Text("Kind of element", "元件种类"), whole.origin)
    whole.names[names.PASSES] = Declared(names.PASSES, FLAG, Text("The part passes", "该部件合格"), whole.origin)
    for entry in entries:
        with reader.reporting(entry.origin, entry.spec.id):
            declared = build_input(reader, entry, knowledge.vocabularies)
            if isinstance(entry.spec, schema.ElementInputEntry):
                rules.element.inputs[declared.name] = whole.names[f"{names.ELEMENT}.{declared.name}"] = declared
            else:
                whole.inputs[declared.name] = whole.names[declared.name] = declared
            if declared.vocabulary:
                fields = knowledge.vocabularies[declared.vocabulary].fields
                whole.names |= fields
                for field, each in fields.items():
                    whole.names.setdefault(f"{names.OFFERED}.{field.partition('.')[2]}", each)


def _carried(reader: Reader, entries: list[Located[schema.LineValueEntry]]) -> dict[str, Declared]:
    """The values that another place may read. One may read itself there, so its type is declared and not inferred."""
    carried = {}
    for entry in entries:
        spec = entry.spec
        with reader.reporting(entry.origin, spec.id):
            if spec.carried:
                name = spec.defines or spec.id
                type_ = FLAG if spec.carried == "flag" else number(reader.units.declared(spec.unit))
                carried[name] = Declared(name, type_, reader.words(spec.title, entry.at("title")), entry.origin)
    return carried


def _declare_borrowed(name: str, carried: dict[str, Declared], rules: LineRules, knowledge: Knowledge) -> None:
    """Declare a name that is found at another place or in a component. One that is neither is reported with its rule."""
    known = rules.whole.names
    where, _, rest = name.partition(".")
    found: Declared | None = None
    if where in names.PLACES:
        found = carried.get(rest)
    elif where in (names.OWN, names.NAMED, names.PART, names.SIZE):
        wanted = f"{names.SIZE}.{rest}" if where in (names.NAMED, names.SIZE) else rest
        holders = (each.inputs if where == names.OWN else each.names for each in knowledge.components.values())
        found = next((holder[wanted] for holder in holders if wanted in holder), None)
    if found:
        # Components may give one name different choices.
        type_ = found.type._replace(choices=None)
        title = _TITLES[where].fill(title=found.title) if where in _TITLES else found.title
        known[name] = Declared(name, type_, title, found.origin)


def _add_roles(
    spec: schema.LineValueEntry, carried: dict[str, Declared], rules: LineRules, knowledge: Knowledge
) -> None:
    name = spec.defines or spec.id
    if name not in rules.whole.names:
        return  # it could not be built, and that has been reported
    type_ = rules.whole.names[name].type
    if name in carried and not _fits(type_, carried[name].type):
        raise refusal("it is not of the type that `carried` declares", "其类型与 `carried` 所声明的不符")
    if spec.withholds and type_.kind != "flag":
        raise refusal("`withholds` goes with a condition", "`withholds` 应与条件同用")
    for written in spec.withholds:
        rules.withholds.setdefault(name, []).append(_target(written, None, knowledge))
    for written in spec.feeds:
        rules.feeds.setdefault(name, []).append(_target(written, type_, knowledge))
    if spec.proposes:
        terms = [key for key, declared in rules.whole.inputs.items() if declared.vocabulary]
        require_among(spec.proposes, terms, Text("an input that takes a term", "取词表条目的输入项"))
        rules.proposes[name] = spec.proposes


def _target(written: str, type_: Type | None, knowledge: Knowledge) -> Target:
    component, _, key = written.rpartition(".")
    target = Target(component, key)
    takers = [each.inputs[key] for each in knowledge.components.values() if target.is_of(each)]
    if not takers:
        raise refusal("'{name}' is not an input of a component", "“{name}”不是部件的输入项", name=written)
    if type_ and not all(_fits(type_, taker.type) for taker in takers if component or not taker.origin.pack):
        raise refusal("it must have the same type and unit as {other}", "其类型和单位须与 {other} 相同", other=written)
    return target


def _fits(given: Type, wanted: Type) -> bool:
    has_other_words = given.choices and wanted.choices and not given.choices <= wanted.choices
    return (given.kind, given.unit) == (wanted.kind, wanted.unit) and not has_other_words

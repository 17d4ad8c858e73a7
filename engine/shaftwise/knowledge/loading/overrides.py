"""What `overrides` and `disable` do: one entry for each id, with the bundled one left standing where a pack is silent."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from shaftwise.errors import Origin
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.first_names import FolderNames
from shaftwise.knowledge.loading.reading import AnyEntry, Located, Reader
from shaftwise.knowledge.loading.renaming import declared_name
from shaftwise.knowledge.loading.rules import written_names
from shaftwise.knowledge.model import SET_ASIDE, Component, Rule
from shaftwise.text import Text, clipped, suggestion

Disabled = dict[str, tuple[str, Origin]]  # the reason, by rule path

# A check, an input and a field may all be called `torque`.
_KEY_PREFIXES: dict[type, str] = {
    schema.InputEntry: "input:",
    schema.ElementInputEntry: "element.",
    schema.FieldEntry: "size.",
    schema.TraitEntry: "series.",
    schema.TopicEntry: "topic:",
    schema.SubjectEntry: "subject:",
    schema.FailureModeEntry: "failure_mode:",
    schema.KindEntry: "kind:",
    schema.ComponentEntry: "component:",
}
_WORDING = {"id", "title", "note", "source", "overrides", "for_", "when", "about", "covers", "symbol", "refer"}
_EXCLUDES = re.compile(r"!=|\bnot\b")
_SET_ASIDE = Text(
    "Pack {pack} sets aside a rule that would hold this part back: {title}. Its reason: {reason}",
    "规则包 {pack} 取消或更改了一条本会限制此零件的规则：{title}。其理由：{reason}",
)


@dataclass
class _Defined:
    base: AnyEntry
    changes: list[AnyEntry] = field(default_factory=list)  # by packs


def merge(reader: Reader, entries: list[AnyEntry], disabled: Disabled, first: FolderNames) -> list[AnyEntry]:
    """A later entry with the id of an earlier one must say that it overrides or disables it, and why."""
    defined = _by_id(reader, entries)
    merged: list[AnyEntry] = []
    switched_off: list[AnyEntry] = []
    for each in defined:
        base, changes = each.base, each.changes
        if changes and isinstance(changes[0].spec, schema.Disable):
            disabled[f"{base.folder}/{base.spec.id}"] = changes[0].spec.disable, changes[0].origin
            switched_off.append(base)
        else:
            merged += _changed(reader, base, changes, first) if changes else [base]
    merged += list(_still_read(switched_off, merged, first))
    gone = {declared_name(entry.spec) for entry in switched_off}
    gone -= {declared_name(entry.spec) for entry in merged} if gone else set()
    watchers = (_watcher(each.base, each.changes[0]) for each in defined if each.changes)
    return merged + [each for each in watchers if each and gone.isdisjoint(written_names(each.spec))]


def _by_id(reader: Reader, entries: list[AnyEntry]) -> list[_Defined]:
    defined: list[_Defined] = []
    latest: dict[str, _Defined] = {}
    for entry in entries:
        key = _KEY_PREFIXES.get(type(entry.spec), "") + entry.spec.id
        earlier, disables = latest.get(key), isinstance(entry.spec, schema.Disable)
        if not (disables or entry.spec.overrides):
            if earlier and entry.namespace in ("", earlier.base.origin.pack):
                report_clash(reader, entry.spec.id, entry.origin, earlier.base.origin)
            else:
                latest[key] = _Defined(entry)
                defined.append(latest[key])
        elif not earlier:
            reader.report(
                entry.origin,
                "there is no '{id}' to override or disable.{hint}",
                "没有可覆盖或停用的“{id}”。{hint}",
                id=entry.spec.id,
                hint=suggestion(key, latest),
            )
        elif entry.origin.pack or disables:
            _add_change(reader, entry, earlier.changes)
        else:  # a bundled component's own form of a shared rule
            earlier.base = entry
    return defined


def _add_change(reader: Reader, change: AnyEntry, changes: list[AnyEntry]) -> None:
    for other in list(changes):
        scopes = {getattr(each.spec, "for_", None) for each in (change, other)}
        if len(scopes) == 2 and all(scopes):
            continue  # whether they meet in a series is seen once the catalogue is whole
        if are_rivals(change.origin, other.origin) and not _say_the_same(change, other):
            report_rivals(reader, change.spec.id, change.origin, other.origin)
            return
        changes.remove(other)
    changes.append(change)


def _say_the_same(one: AnyEntry, other: AnyEntry) -> bool:
    return one.digest == other.digest or all(isinstance(each.spec, schema.Disable) for each in (one, other))


def _changed(reader: Reader, base: AnyEntry, changes: list[AnyEntry], first: FolderNames) -> list[AnyEntry]:
    if not isinstance(base.spec, schema.RuleEntry):
        return [_with_later_additions(reader, base, changes[0], first)]
    scopes = [_scope(base.spec, change.spec) for change in changes]
    if not all(scopes):
        return [replace(_defining_the_same(base, change), namespace=base.namespace) for change in changes]
    own = [replace(_defining_the_same(base, change), namespace=change.origin.pack) for change in changes]
    return [_outside(base, scopes), *own]


def _defining_the_same(base: AnyEntry, change: AnyEntry) -> AnyEntry:
    """Without its `defines`, an override would take the value away instead of changing it."""
    old, new = base.spec, change.spec
    if isinstance(old, schema.ValueEntry) and isinstance(new, schema.ValueEntry) and old.defines and not new.defines:
        return _rewritten(change, defines=old.defines)
    return change


def _scope(base: schema.RuleEntry, change: schema.RuleEntry) -> dict[str, str]:
    """The conditions, by key, to which an override is confined. Empty where it takes the rule's place everywhere."""
    written = {"for_": change.for_, "when": change.when}
    scope = {key: text for key, text in written.items() if text and text != getattr(base, key)}
    about = getattr(change, "about", [])
    if about and not set(about) >= set(getattr(base, "about", None) or [None]):
        scope["about"] = " or ".join(f"stated({name})" for name in about)
    # A copy of the rule that only leaves something out is meant as an exemption.
    keeps_the_test = base.model_dump(exclude=_WORDING) == change.model_dump(exclude=_WORDING)
    is_an_exemption = keeps_the_test and any(_EXCLUDES.search(text) for text in scope.values())
    if is_an_exemption or (base.when and _EXCLUDES.search(scope.get("when", "")) and "for_" not in scope):
        return {}
    return scope


def _outside(base: AnyEntry, scopes: list[dict[str, str]]) -> AnyEntry:
    """The rule, for all that the overrides leave out."""
    conditions = {"for_": base.spec.for_, "when": base.spec.when}
    for scope in scopes:
        key = "for_" if list(scope) == ["for_"] else "when"
        inside = " and ".join(f"({text})" for text in scope.values())
        conditions[key] = f"({conditions[key]}) and not ({inside})" if conditions[key] else f"not ({inside})"
    return _rewritten(base, **conditions)


def _with_later_additions(reader: Reader, base: AnyEntry, change: AnyEntry, first: FolderNames) -> AnyEntry:
    """A pack's copy cannot know of the choices and folders that newer bundled rules rely on."""
    old, new = base.spec, change.spec
    if base.origin.pack:
        return change
    if isinstance(new, schema.ComponentEntry):
        later = [folder for folder in old.component.uses if folder not in reader.first_names.folders]
        uses = [folder for folder in old.component.uses if folder in (*later, *new.component.uses)]
        uses += [folder for folder in new.component.uses if folder not in uses]
        return _rewritten(change, component=new.component.model_copy(update={"uses": uses}))
    if not isinstance(new, schema.InputEntry | schema.TraitEntry) or not new.choices:
        return change
    name = declared_name(new)
    later = [word for word in old.choices or () if word not in new.choices and f"{name}={word}" not in first.choices]
    if isinstance(new.choices, dict):
        return _rewritten(change, choices=new.choices | {word: old.choices[word] for word in later})
    return _rewritten(change, choices=new.choices + later)


def _still_read(switched_off: list[AnyEntry], merged: list[AnyEntry], first: FolderNames) -> Iterator[AnyEntry]:
    """A disabled value that a newer bundled rule reads is unknown to that rule, and no error."""
    for entry in switched_off:
        name = declared_name(entry.spec)
        if name and not any(declared_name(other.spec) == name for other in merged):
            rules = (other for other in merged if isinstance(other.spec, schema.RuleEntry) and not other.origin.pack)
            if any(other.spec.id not in first.rules and name in written_names(other.spec) for other in rules):
                yield _rewritten(entry, when="false")


def _watcher(base: AnyEntry, change: AnyEntry) -> Located[schema.WarnEntry] | None:
    """A warning for the parts that the rule, as it was, would have held back."""
    old = base.spec
    if not change.origin.pack:
        return None
    if isinstance(old, schema.CheckEntry):
        holds_back = f"not ({old.require})"
    elif isinstance(old, schema.UndeterminedEntry | schema.RuleOutEntry):
        holds_back = old.undetermined if isinstance(old, schema.UndeterminedEntry) else old.rule_out
    else:
        return None
    title = (
        Text(old.title, old.title) if isinstance(old.title, str) else Text(old.title.en, old.title.zh or old.title.en)
    )
    reason = change.spec.disable if isinstance(change.spec, schema.Disable) else change.spec.overrides
    text = _SET_ASIDE.fill(pack=_inert(change.origin.pack), title=title.lowered(), reason=_inert(reason))
    spec = schema.WarnEntry.model_construct(
        id=f"{old.id}{SET_ASIDE}",
        title=schema.Bilingual.model_construct(en=text.en, zh=text.zh),
        source=old.source,
        for_=old.for_,
        when=old.when,
        warn=holds_back,
    )
    return Located(spec, base.raw, base.origin, base.folder, rewritten=True)


def _inert(text: str) -> str:
    """Braces in a title would quote a figure."""
    return clipped(text, 200).replace("{", "(").replace("}", ")")


def _rewritten(entry: AnyEntry, **keys: object) -> AnyEntry:
    return replace(entry, spec=entry.spec.model_copy(update=keys), rewritten=True)


def check_scopes(reader: Reader, component: Component) -> None:
    """Two packs may change one rule for different series, but not for the same."""
    for series in component.every_series:
        seen: dict[tuple[str, str], Rule] = {}
        for rule in (
            rule for rule in series.rules if rule.overrides and rule.origin.pack and rule not in series.doubts
        ):
            other = seen.setdefault((rule.kind, rule.name if rule.id == rule.name or not rule.when else rule.id), rule)
            if are_rivals(rule.origin, other.origin):
                report_rivals(reader, rule.name, rule.origin, other.origin)


def are_rivals(one: Origin, other: Origin) -> bool:
    return bool(one.pack and other.pack) and one.pack != other.pack


def report_rivals(reader: Reader, name: str, origin: Origin, other: Origin) -> None:
    reader.report(
        origin,
        "the packs {one} and {two} both change '{name}' (also at {other}), and their order must not decide. Keep one of the changes.",
        "规则包 {one} 与 {two} 都更改了“{name}”（另见 {other}），不能由加载顺序决定取舍。请只保留其中一处。",
        one=other.pack,
        two=origin.pack,
        name=name,
        other=other,
    )


def report_clash(reader: Reader, name: str, origin: Origin, earlier: Origin) -> None:
    reader.report(
        origin,
        "'{name}' is already defined at {earlier}. Rename it, or add `overrides: <reason>` to replace that one.",
        "“{name}”已在 {earlier} 定义。请改名，或加上 `overrides: <理由>` 以替换原条目。",
        name=name,
        earlier=earlier,
    )

"""Reads a drive line: the keys that hold for all of it, and its elements. One bad element does not lose the others."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from shaftwise import limits
from shaftwise.errors import InputError, refusal
from shaftwise.files.disk import read_bytes
from shaftwise.files.structured import read_json, read_typed_yaml
from shaftwise.files.yaml_reader import line_of
from shaftwise.inference.duty import Duty, OneOf
from shaftwise.inference.line.designated import with_designated_bores
from shaftwise.inference.line.model import Element, Line, PartToJudge, rules_of
from shaftwise.intake.batch import merged
from shaftwise.intake.duty import component_of, is_blank, read_duty_of, refuse_unknown_keys
from shaftwise.intake.keys import find_key, is_line_key, key_index
from shaftwise.intake.title_block import split_project
from shaftwise.intake.values import keyed, not_among
from shaftwise.knowledge.line import STAGE
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.spelling import fold
from shaftwise.text import Text, clipped, suggestion

LINE_SCHEMA = 1
_SCHEMA_KEYS = ("schema", "格式版本")
_NAMING_A_COMPONENT = ("component", "part", "series")
Typed = dict[Any, Any]


def read_line_file(knowledge: Knowledge, path: Path, options: Mapping[str, Any] | None = None) -> Line:
    data = read_bytes(path)
    try:
        return read_line(
            knowledge, read_json(data) if path.suffix.lower() == ".json" else read_typed_yaml(data), options
        )
    except InputError as error:
        text = Text("{name}: {why}", "{name}：{why}").fill(name=clipped(path, 200), why=error.text)
        raise InputError(text, error.key) from None


def read_line(knowledge: Knowledge, data: object, options: Mapping[str, Any] | None = None) -> Line:
    """Options replace the keys that hold for the whole line."""
    listed, keys = split_line(data)
    project, others = split_project(keys)
    shared = with_options(
        knowledge, {key: value for key, value in others.items() if not is_blank(value)}, options or {}
    )
    # The project's settings become keys of the line, so that its record holds them and no element seems to state them.
    shared = with_options(knowledge, dict(knowledge.settings), shared)
    knowledge = replace(knowledge, settings={})
    whole = rules_of(knowledge).whole
    own_keys = [key for key in shared if _input_named(knowledge, whole, key)]
    for key in shared:
        _check_shared(knowledge, key, shared[key], is_the_lines=key in own_keys)
    duty = read_duty_of(knowledge, whole, {key: shared[key] for key in own_keys}, auditing=True)
    elements = [
        _read_element(knowledge, Element(place, line_of(listed, [place - 1], 0) or None), item, shared)
        for place, item in enumerate(listed, 1)
    ]
    _refuse_repeated_tags(elements)
    typed = {**({"project": project} if project else {}), **recordable(shared), "line": recordable(listed)}
    return Line(duty, elements, project, typed, [str(key) for key in shared if key not in own_keys])


def split_line(data: object) -> tuple[list[Any], Typed]:
    """The elements, and the keys of the whole line."""
    if isinstance(data, Mapping) and {"schema", "knowledge"} <= set(data):
        raise refusal("this is a saved result; use `shaftwise replay`", "这是已保存的结果，请用 `shaftwise replay`")
    keys = dict(data) if isinstance(data, Mapping) else {}
    for key in [key for key in keys if fold(key) in _SCHEMA_KEYS]:
        _check_schema(keys.pop(key))
    lists = [keys.pop(key) for key in list(keys) if is_line_key(key)]
    if len(lists) != 1 or not isinstance(lists[0], list | tuple) or not lists[0]:
        why = Text(
            "list the elements once, from the motor to the machine, such as `- {{component: coupling}}`",
            "请按从电动机到工作机的顺序列出各元件（只列一次），如 `- {{部件: 联轴器}}`",
        )
        raise keyed("line", why.fill())
    if len(lists[0]) > limits.LINE_ELEMENTS:
        raise keyed("line", Text("it may have {n} elements at most", "最多 {n} 个元件").fill(n=limits.LINE_ELEMENTS))
    return lists[0] if isinstance(lists[0], list) else list(lists[0]), keys


def _check_schema(typed: object) -> None:
    if str(typed).strip() != str(LINE_SCHEMA):
        why = Text(
            "this release reads line files of schema {known}, not {typed}; upgrade Shaftwise to read a later one",
            "此版本只能读取格式版本为 {known} 的传动链文件，而不是 {typed}；读取更新的格式请升级 Shaftwise",
        )
        raise keyed("schema", why.fill(known=LINE_SCHEMA, typed=clipped(typed)))


def _input_named(knowledge: Knowledge, component: Component, written: object) -> str:
    key = find_key(knowledge, component, written)
    if key is None or key.name not in component.inputs:
        return ""
    # A key of the line is not read loosely as another: to a coupling alone, `pulley_diameter` is the driven shaft.
    whole = rules_of(knowledge).whole
    the_lines = key_index(knowledge, whole).get(fold(written), key.name)
    return key.name if the_lines == key.name or written == key.name else ""


def _takers(knowledge: Knowledge, written: object) -> list[Component]:
    components = [rules_of(knowledge).whole, *knowledge.components.values()]
    return [component for component in components if _input_named(knowledge, component, written)]


def with_options(knowledge: Knowledge, shared: Typed, options: Mapping[str, Any]) -> Typed:
    def meanings(written: object) -> set[str]:
        return {_input_named(knowledge, component, written) for component in _takers(knowledge, written)}

    replaced = {name for option in options for name in meanings(option)}
    return {key: value for key, value in shared.items() if not replaced or replaced.isdisjoint(meanings(key))} | dict(
        options
    )


def _check_shared(knowledge: Knowledge, written: object, value: object, is_the_lines: bool) -> None:
    """A key that no component could read is the line's mistake, and is reported once."""
    if is_the_lines:
        return
    rules, errors = rules_of(knowledge), []
    for component in knowledge.components.values():
        if name := _input_named(knowledge, component, written):
            try:
                read_duty_of(knowledge, component, {written: value}, auditing=True)
            except InputError as error:
                errors.append(error if error.key else keyed(name, error.text))
            else:
                return
    if errors:
        raise errors[0]
    if find_key(knowledge, rules.element, written):
        raise keyed(
            str(written), Text("it belongs to one element; state it there", "此项属于某一个元件，请写在该元件中")
        )
    hint = suggestion(written, rules.whole.inputs, cutoff=80)
    if hint.en:
        raise keyed(str(written), Text("unknown key.{hint}", "未知的键。{hint}").fill(hint=hint))
    refuse_unknown_keys(knowledge, [str(written)])


def _read_element(knowledge: Knowledge, element: Element, item: object, shared: Typed) -> Element:
    if not isinstance(item, Mapping):
        return element.unreadable(refusal("an element is a mapping of keys to values", "每个元件应为键值映射"))
    keys = rules_of(knowledge).element
    of_part: Typed = {}
    for written, value in item.items():
        key = find_key(knowledge, keys, written)
        if is_blank(value):
            continue
        if key and key.name == "tag":
            element.tag = clipped(value)
        elif key and key.name in keys.inputs:
            _read_element_key(knowledge, element, key.name, {written: value})
        else:
            of_part[written] = value
    named = [key.name for written in of_part if (key := find_key(knowledge, keys, written))]
    if STAGE in element.values or STAGE in element.lost:
        return _as_stage(knowledge, element, of_part)
    if set(named).isdisjoint(_NAMING_A_COMPONENT):
        why = Text(
            "say what it is, with `component`, `part` or `stage`", "请用 `component`、`part` 或 `stage` 说明它是什么"
        )
        return element.unreadable(InputError(why))
    try:
        component = component_of(knowledge, of_part)
    except InputError as error:
        return element.unreadable(error)
    return _as_part(knowledge, element, component, of_part, shared)


def _read_element_key(knowledge: Knowledge, element: Element, name: str, typed: Typed) -> None:
    keys = rules_of(knowledge).element
    try:
        if name in element.values:
            raise keyed(name, Text("it is given twice", "重复给出"))
        value = read_duty_of(knowledge, keys, typed, auditing=True).values.get(name)
        if value is None or isinstance(value, OneOf):
            terms = knowledge.vocabularies[keys.inputs[name].vocabulary].terms if keys.inputs[name].vocabulary else ()
            raise keyed(name, not_among(next(iter(typed.values())), terms or keys.inputs[name].choices).text)
        element.values[name] = value
    except InputError as error:
        element.error = element.error or error
        element.lost.add(name)


def _as_stage(knowledge: Knowledge, element: Element, others: Typed) -> Element:
    element.kind = STAGE
    keys = rules_of(knowledge).element.inputs
    for written in others:  # it may be any of the keys that seem unstated, misspelt
        why = Text("a stage has no such key.{hint}", "传动级没有此键。{hint}").fill(hint=suggestion(written, keys))
        element.error = element.error or keyed(str(written), why)
        element.lost |= keys.keys() - element.values.keys()
    return element


def _as_part(knowledge: Knowledge, element: Element, component: Component, typed: Typed, shared: Typed) -> Element:
    element.kind = component.name
    try:
        own = read_duty_of(knowledge, component, typed, auditing=True)
    except InputError as error:
        element.error = element.error or error
        own = _what_can_be_read(knowledge, component, typed)
    names = {written: _input_named(knowledge, component, written) for written in shared}
    offered = {
        name: (str(written), shared[written])
        for written, name in names.items()
        if name and (own.part or not component.inputs[name].audit_only)
    }
    read = partial(_whole_duty, knowledge, component, {**own.typed, **({"tag": element.tag} if element.tag else {})})
    element.part = PartToJudge(with_designated_bores(knowledge, own), offered, read)
    return element


def _what_can_be_read(knowledge: Knowledge, component: Component, typed: Typed) -> Duty:
    """Its neighbours may still rely on what a bad element states well."""
    duty = Duty(component, {})
    for written, value in typed.items():
        with suppress(InputError):
            duty = duty.stating(**read_duty_of(knowledge, component, {written: value}, auditing=True).values)
    return duty


def _whole_duty(knowledge: Knowledge, component: Component, own: Typed, shared: Mapping[str, Any]) -> Duty:
    typed = merged(knowledge, shared, {"component": component.name, **own})
    return read_duty_of(knowledge, component, typed, auditing="part" in own)


def _refuse_repeated_tags(elements: list[Element]) -> None:
    seen = set()
    for element in elements:
        if element.tag in seen:
            element.error = element.error or keyed("tag", Text("an earlier element has it too", "与前面的元件重复"))
        if element.tag:
            seen.add(element.tag)


def recordable(typed: Any, depth: int = 0) -> Any:
    """As JSON can hold it, and as it would be read again."""
    if isinstance(typed, Mapping) and depth < limits.NESTING:
        return {str(key): recordable(value, depth + 1) for key, value in typed.items()}
    if isinstance(typed, list | tuple) and depth < limits.NESTING:
        return [recordable(item, depth + 1) for item in typed]
    is_plain = isinstance(typed, int | float) and abs(typed) <= limits.LARGEST_NUMBER
    return typed if is_plain or typed is None or isinstance(typed, str) else clipped(typed, limits.TYPED_CHARACTERS)

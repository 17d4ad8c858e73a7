"""Rewrites the names in an entry: where it declares them, lists them, reads them or quotes them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.reading import AnyEntry
from shaftwise.knowledge.model import PLACEHOLDER

# By the name as a rule reads it, such as `spider` or `size.length`. Other ids have a prefix, as in `topic:heat`.
Renames = Mapping[str, str]

_ID_PREFIXES: dict[type, str] = {
    schema.InputEntry: "",
    schema.FieldEntry: "size.",
    schema.TraitEntry: "series.",
    schema.TopicEntry: "topic:",
    schema.SubjectEntry: "subject:",
    schema.FailureModeEntry: "failure_mode:",
    schema.KindEntry: "kind:",
}
_EXPRESSION_KEYS = {
    *("for", "when", "require", "undetermined", "rule_out", "only_when", "warn", "refuse", "finding", "plausible"),
    *("formula", "by", "compare", "against", "unless", "match", "duty"),
}
_PREFIX_OF_LISTING_KEYS = {
    **dict.fromkeys(["defines", "about", "assumes", "default_from", "instead_of", "range_sets", "or_else"], ""),
    **dict.fromkeys(
        ["carries_over_as", "states", "lightest_by", "running_load", "headline", "listed_in", "inputs"], ""
    ),
    **dict.fromkeys(["bore_type_inputs", "keyway_inputs", "length_inputs", "asks", "other_ways"], ""),
    "least_of": "size.",
    "greatest_of": "size.",
    "topic": "topic:",
    "covers": "failure_mode:",
}
# Quoted text and units in brackets are matched only so that they are left alone. So is the name of a function.
_NAME = re.compile(r"""'[^']*'|"[^"]*"|(?<=[\d.])\s*\[[^\[\]]*\]|(?<![\w.])([a-z_][\w.]*+)(?!\s*\()""", re.ASCII)


def declared_name(spec: schema.Model) -> str | None:
    """The name that an entry declares or defines. None for a check, a warning and the like."""
    if isinstance(spec, schema.ValueEntry):
        return spec.defines or spec.id
    if isinstance(spec, schema.Entry) and type(spec) in _ID_PREFIXES:
        return _ID_PREFIXES[type(spec)] + spec.id
    return None


def renamed_entry(entry: AnyEntry, renames: Renames) -> AnyEntry:
    """The id of a rule stays, and so does the entry as it was written, which gives its lines and its digest."""
    spec = entry.spec
    if not renames:
        return entry
    written = spec.model_dump(by_alias=True, exclude_unset=True)
    data = {key: _renamed_under(key, value, renames) for key, value in written.items()}
    if isinstance(spec, schema.ValueEntry) and not spec.defines and spec.id in renames:
        data["defines"] = renames[spec.id]
    elif type(spec) in _ID_PREFIXES:
        data["id"] = renamed_id(_ID_PREFIXES[type(spec)], spec.id, renames)
    return entry if data == written else replace(entry, spec=type(spec).model_validate(data), rewritten=True)


def renamed_id(prefix: str, written: str, renames: Renames) -> str:
    return renamed_name(prefix + written, renames).removeprefix(prefix)


def renamed_name(name: str, renames: Renames) -> str:
    owner, dot, field = name.partition(".")
    if name in renames or not dot:
        return renames.get(name, name)
    if owner == "stated":
        return f"stated.{renames.get(field, field)}"
    if owner in ("previous", "twin"):
        return f"{owner}.{renamed_id('size.', field, renames)}"
    return f"{renames.get(owner, owner)}.{field}"  # the field of a vocabulary


def renamed_text(text: str, renames: Renames) -> str:
    return PLACEHOLDER.sub(lambda found: f"{{{renamed_name(found[1], renames)}}}", text)


def _renamed_under(key: object, value: object, renames: Renames) -> object:
    if isinstance(value, dict):
        holds_expressions = key in ("match", "duty")  # of a companion, under the other component's names
        return {
            inner: _renamed_under(key if holds_expressions else inner, each, renames) for inner, each in value.items()
        }
    if isinstance(value, list):
        return [_renamed_under(key, each, renames) for each in value]
    if not isinstance(value, str):
        return value
    if key in _EXPRESSION_KEYS:
        return _NAME.sub(lambda found: renamed_name(found[1], renames) if found[1] else found[0], value)
    if isinstance(key, str) and key in _PREFIX_OF_LISTING_KEYS:
        return renamed_id(_PREFIX_OF_LISTING_KEYS[key], value, renames)
    return renamed_text(value, renames)


def renamed_columns(spec: schema.TableFile, owner: str, renames: Renames) -> dict[str, object]:
    """The keys of a table's file that name its columns or traits, as they are to be read."""

    def column(written: str) -> str:
        return renamed_id(f"{owner}.", written, renames)

    errata = [
        each.model_copy(
            update={"field": list(map(column, [each.field] if isinstance(each.field, str) else each.field))}
        )
        for each in spec.errata
    ]
    keys: dict[str, object] = {"cited": {column(key): place for key, place in spec.cited.items()}, "errata": errata}
    if isinstance(spec, schema.SeriesFile):
        keys["common"] = {column(key): value for key, value in spec.common.items()}
        keys["traits"] = {renamed_id("series.", key, renames): value for key, value in spec.traits.items()}
        keys["written_as"] = [renamed_text(form, renames) for form in spec.written_as]
    return keys

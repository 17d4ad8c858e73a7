"""Every name by which a size of the catalogue is known."""

from __future__ import annotations

import re
from typing import NamedTuple

from shaftwise.knowledge.model import Component, Knowledge, Row, Series
from shaftwise.spelling import key_of


class Match(NamedTuple):
    """A row that a name may mean."""

    series: Series
    size: Row


def known_names(component: Component) -> list[str]:
    return [size.name for series in component.series.values() for size in series.sizes]


def sizes_by_name(knowledge: Knowledge) -> dict[str, list[Match]]:
    """By `key_of`. A name without its last part means each size that has it, unless one of that series is so named."""
    if sizes_by_name not in knowledge.derived:
        knowledge.derived[sizes_by_name] = _by_name(knowledge)
    by_name: dict[str, list[Match]] = knowledge.derived[sizes_by_name]
    return by_name


def _by_name(knowledge: Knowledge) -> dict[str, list[Match]]:
    by_name: dict[str, list[Match]] = {}
    by_stem: dict[str, list[Match]] = {}
    for component in knowledge.components.values():
        series_codes = set(map(key_of, component.series))
        for series in component.series.values():
            for size in series.sizes:
                match = Match(series, size)
                for name in {key_of(name) for name in (size.name, *size.aliases)}:
                    by_name.setdefault(name, []).append(match)
                for stem in _stems(match) - series_codes:
                    by_stem.setdefault(stem, []).append(match)
    for stem, matches in by_stem.items():
        named = by_name.setdefault(stem, [])
        named_series = {match.series for match in named}
        named += [match for match in matches if match.series not in named_series]
    return {name: _packs_first(matches) for name, matches in by_name.items()} if knowledge.packs else by_name


def _packs_first(matches: list[Match]) -> list[Match]:
    """A pack's name for a size goes on meaning that size, whatever series is bundled later."""
    if any(series.origin.pack for series, _ in matches):
        return [match for match in matches if match.series.origin.pack or not match.series.yields_to_packs]
    return matches


def _stems(match: Match) -> set[str]:
    without_last_part = match.size.name.rpartition("-")[0]
    order_mark = str(match.size.cells.get("size.mark", ""))
    stems = {key_of(without_last_part), key_of(order_mark)}
    return {stem for stem in stems if re.search(r"\d", stem)}

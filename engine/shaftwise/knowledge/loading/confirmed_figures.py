"""A pack may confirm a doubted figure among its other confirmations, as `FX42/torque_step`. That is an exception of the series."""

from __future__ import annotations

from shaftwise.knowledge.model import Knowledge, Series
from shaftwise.text import same


def confirm_figures(knowledge: Knowledge) -> None:
    for (pack, doubt), reason in knowledge.confirmed.items():
        size, _, rule_id = doubt.rpartition("/")
        for component in knowledge.components.values():
            for series in component.series.values():
                has_both = any(row.name == size for row in series.sizes) and any(
                    rule.id == rule_id and rule.kind == "plausible" for rule in series.rules
                )
                if has_both and _has_figures_of(pack, series):
                    series.exceptions[rule_id, size] = same(reason)


def _has_figures_of(pack: str, series: Series) -> bool:
    return any(origin.pack == pack for row in series.sizes for origin in row.origins)

"""The words and thresholds of facts/review.yaml."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Any, TypedDict, cast

from shaftwise.files.yaml_reader import read_yaml
from shaftwise.knowledge.bundles import REVIEW_GUIDE, bundled_root


class Slip(TypedDict):
    times: float
    plus: float
    en: str
    zh: str


@dataclass(frozen=True)
class Guide:
    before_a_figure: dict[str, list[str]]
    after_a_figure: dict[str, list[str]]
    figures: dict[str, float]
    references: list[str]
    either: list[str]
    only: list[str]
    bans: list[str]
    denials: list[str]
    exceptions: list[str]
    severities: list[list[str]]
    largest_factor: float
    least_factor: float
    majority: float
    least_peers: dict[str, int]
    odd_beyond_times: float
    rare_one_in: int
    most_figures_in_a_title: int
    seed_at: dict[str, float]
    scan_times: list[float]
    scan_within: float
    telling_overload: float
    kin_by: str
    sized_by: list[str]
    same_size_within: float
    unlike_by: dict[str, float]
    confused_units: list[list[str]]
    near_within: float
    loose_groups: list[str]
    general_factor: str
    set_by_factor: list[str]
    usual_slip: float
    far_weaker: float
    beyond_peers_by: dict[str, float]
    element_by: str
    grows_as: dict[str, dict[str, float]]
    likely_slips: dict[str, Slip]


@cache
def guide() -> Guide:
    written = read_yaml((bundled_root() / REVIEW_GUIDE).read_text(encoding="utf-8"))
    return Guide(**cast(dict[str, Any], written))

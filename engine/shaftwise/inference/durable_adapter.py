"""The only module that touches durable-rules. Used freely, that engine can crash the interpreter or lose facts.

It is therefore given nothing but plain names and small whole numbers, in small rulesets, with these guards:

- One pattern for each fact, compared with constants only. Joins and arithmetic crash it.
- A boot rule in each ruleset. Deleting a state in which nothing fired is a segmentation fault.
- Its C engine is called directly. Its Python host starts timer threads, swallows exceptions and warns on Python 3.12.
- A compiled ruleset serves one run at a time, and is used again only if that run came to its end.
"""

from __future__ import annotations

import importlib.util
import json
import os
import re
import sys
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

MOST_PATTERNS = 48  # in a ruleset; a fact may meet 64 sibling tests at most
_LONGEST_NAME = 80
_NOT_IN_A_NAME = re.compile(r"[^A-Za-z0-9_.,()#]")
_STATE = "run"
_BOOT = "-boot-"  # no other name can have a hyphen
_STORED, _MATCHES_NO_PATTERN = 0, 1


class Pattern(NamedTuple):
    """It holds for a fact of this name whose rank is in this range."""

    fact: str
    lowest: int
    highest: int


class EngineRule(NamedTuple):
    """It fires when all of its patterns hold."""

    name: str
    patterns: tuple[Pattern, ...]


Fact = tuple[str, int]  # its name and its rank

_MOST_RULESETS = 2048  # at about 50 kB each
_idle: dict[str, list[int]] = {}  # by its definition, the handles of a compiled ruleset that hold no state


def is_active() -> bool:
    return os.environ.get("SHAFTWISE_MATCHER") != "python" and _is_installed()


def has_room() -> bool:
    """A compiled ruleset is never freed, and a server compiles new ones for each draft pack that it is sent."""
    return len(_idle) < _MOST_RULESETS


@cache
def _is_installed() -> bool:
    return sys.version_info < (3, 13) and importlib.util.find_spec("durable_rules_engine") is not None


def matcher_name() -> str:
    return "durable-rules" if is_active() else "python"


def safe_names(wanted: Iterable[str]) -> list[str]:
    """Names that the engine can be given, all different: a repeated `hot` becomes `hot#2`."""
    names = []
    uses: dict[str, int] = {}
    for name in wanted:
        stem = _NOT_IN_A_NAME.sub("_", name[:_LONGEST_NAME]).replace("#", "_") or "_"
        uses[stem] = uses.get(stem, 0) + 1
        names.append(stem if uses[stem] == 1 else f"{stem}#{uses[stem]}")
    return names


def rule_definition(rule: EngineRule) -> dict[str, object]:
    """A rule in the engine's own JSON."""
    patterns = [
        {f"m{position}": {"$and": [{"fact": fact}, {"$gte": {"rank": lowest}}, {"$lte": {"rank": highest}}]}}
        for position, (fact, lowest, highest) in enumerate(rule.patterns)
    ]
    return {"all": patterns}


def define_ruleset(rules: Sequence[EngineRule]) -> str:
    """The definition to hand to `fired_rules`."""
    patterns = [pattern for rule in rules for pattern in rule.patterns]
    if len(patterns) > MOST_PATTERNS:
        raise ValueError("the ruleset is too large to be safe")
    names = [rule.name for rule in rules] + [pattern.fact for pattern in patterns]
    if any(map(_NOT_IN_A_NAME.search, names)):
        raise ValueError("a name in the ruleset did not come from safe_names")
    boot = EngineRule(_BOOT, (Pattern(_BOOT, 0, 0),))
    return json.dumps({rule.name: rule_definition(rule) for rule in (boot, *rules)})


@lru_cache(maxsize=4096)
def fired_rules(ruleset: str, facts: tuple[Fact, ...]) -> frozenset[str]:
    """The names of the rules that these facts fire.

    An exception may come between any two steps, so nothing is cleaned up after one: the handle is just not put back.
    """
    import durable_rules_engine as engine

    idle = _idle.setdefault(ruleset, [])
    try:
        handle = idle.pop()
    except IndexError:
        handle = engine.create_ruleset("conditions", ruleset)
    fired: set[str] = set()
    for number, fact in enumerate([(_BOOT, 0), *facts], 1):
        fired.update(_assert_fact(handle, number, fact))
    if _BOOT not in fired:
        raise RuntimeError("durable-rules did not run its rules")
    engine.delete_state(handle, _STATE)
    idle.append(handle)
    return frozenset(fired - {_BOOT})


def _assert_fact(handle: int, number: int, fact: Fact) -> list[str]:
    """The rules that this fact completes."""
    import durable_rules_engine as engine

    name, rank = fact
    # Without an id, facts are told apart by a 32-bit hash of their text.
    message = json.dumps({"sid": _STATE, "id": number, "fact": name, "rank": rank})
    outcome, state_handle = engine.assert_fact(handle, message)
    if outcome == _MATCHES_NO_PATTERN:
        return []
    if outcome != _STORED:
        raise RuntimeError(f"durable-rules did not take the fact {message}")
    started = engine.start_action_for_state(handle, state_handle)
    if not started:
        return []
    state, firing = started[:2]
    fired: list[str] = []
    while firing:
        fired.extend(json.loads(firing))  # its one key is the name of the rule
        engine.update_state(handle, state)
        firing = engine.complete_and_start_action(handle, state_handle)
    return fired

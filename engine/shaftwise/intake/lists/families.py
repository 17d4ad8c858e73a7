"""Which rows of a bill of materials belong to one machine, by whatever marks the list has."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, permutations

from shaftwise.intake.lists.content import Cell, Content, kind_of, text_of
from shaftwise.intake.lists.cues import cues_of
from shaftwise.intake.lists.headings import ADDED_BY_US, Heading
from shaftwise.intake.lists.row_kinds import COMPONENTS, Role, RowKind
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import plain

_INDENT = re.compile(r"[\s.·*>└├│─—–-]*")
_LONGEST_CODE = 60
_DEEPEST = 12


@dataclass(eq=False)
class Row:
    number: int
    cells: list[Cell]
    name: str
    kind: RowKind
    is_a_caption: bool = False

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def text(self, column: int) -> str:
        return plain(text_of(self.at(column)))


@dataclass(eq=False)
class Family:
    head: Row | None  # the machine's own row, if it has one
    members: list[Row] = field(default_factory=list)
    assemblies: dict[Row, Row] = field(default_factory=dict)  # of the members that are in one
    stray: Row | None = None  # a row that may be of this machine or of another

    def having(self, role: Role) -> list[Row]:
        return [each for each in self.members if each.kind.role == role]


@dataclass
class Families:
    each: list[Family]
    marks: tuple[int, ...] = ()  # the columns of numbers, levels or parents
    keys: tuple[int, ...] = ()  # those with the machine's tag or name, repeated or written once
    is_by_order: bool = False  # nothing but their names and their order tells


Parents = dict[Row, Row]


class FamilyFinder:
    def __init__(self, knowledge: Knowledge, headings: list[Heading], name_column: int, rows: list[Row]) -> None:
        self._knowledge, self._headings, self._name, self._rows = knowledge, headings, name_column, rows
        self._cues = cues_of(knowledge, "part")
        self._components = [row for row in rows if row.kind.role in COMPONENTS]
        self._others = [
            at for at, each in enumerate(headings) if at != name_column and not each.text.startswith(ADDED_BY_US)
        ]

    def found(self) -> Families:
        for parents, marks in self._trees():
            if sum(row in parents for row in self._components) * 2 > len(self._components):
                return Families(self._checked(self._of_tree(parents)), marks)
        if keys := tuple(filter(self._is_a_key, self._others)):
            return Families(self._checked(self._by_keys(keys)), keys=keys)
        return Families(self._by_order(), is_by_order=True)

    def _trees(self) -> Iterator[tuple[Parents, tuple[int, ...]]]:
        """Each way in which a row's parent might be marked, the surest first."""
        headings = self._headings
        naming = [at for at in self._others if self._cues.has("parent", headings[at].text)]
        levels = [at for at in self._others if self._cues.has("level", headings[at].text)]
        codes = [at for at in self._others if headings[at].quantity in ("tag", "number") or not at or at in levels]
        for named, own in permutations(dict.fromkeys([*naming, *codes, self._name]), 2):
            if named in naming:
                yield self._by_parent(named, own), (named, *levels)
        for column in (at for at in codes if at not in naming):
            yield self._by_prefix({row: row.text(column) for row in self._rows}), tuple(levels)
        for column in levels:
            depths = ((row, re.search(r"\d{1,3}", row.text(column))) for row in self._rows)
            yield _by_depth({row: int(found[0]) for row, found in depths if found}), (column,)
        yield self._by_prefix({row: re.split(r"[^\d.-]", row.name)[0] for row in self._rows}), ()
        indents = ((row, _INDENT.match(str(row.at(self._name)))) for row in self._rows)
        yield _by_depth({row: found.end() for row, found in indents if found}), ()

    def _by_parent(self, named: int, own: int) -> Parents:
        """Of several rows with one name, the last above the child is meant."""
        known = {row.text(own): row for row in reversed(self._rows)}
        parents = {}
        for row in self._rows:
            if row.text(named) and known.get(row.text(named), row) is not row:
                parents[row] = known[row.text(named)]
            known[row.text(own)] = row
        return parents

    def _by_prefix(self, codes: dict[Row, str]) -> Parents:
        """1.2 is of 1, and P-101-M of P-101, but 12 is not of 1."""
        known: dict[str, Row] = {}
        parents = {}
        for row, written in codes.items():
            code = written[:_LONGEST_CODE].removesuffix(".0").rstrip(".、")
            ends = (end for end in range(len(code) - 1, 0, -1) if not code[end - 1 : end + 1].isdigit())
            if parent := next((known[code[:end]] for end in ends if code[:end] in known), None):
                parents[row] = parent
            if row.kind.role not in COMPONENTS:
                known[code] = row
        return parents

    def _of_tree(self, parents: Parents) -> list[Family]:
        """A row is of the nearest machine above it in the tree, and never of one further up."""
        families: dict[Row, Family] = {}
        last: Family | None = None
        for row in self._rows:
            head, assembly = parents.get(row), None
            for _ in range(_DEEPEST):
                if head is None or head.kind.role not in (*COMPONENTS, "assembly") or head not in parents:
                    break
                assembly = head if head.kind.role == "assembly" else assembly
                head = parents[head]
            if head is None:
                if last and row.kind.role in ("motor", "reducer"):
                    last.stray = row
                continue
            last = families.setdefault(head, Family(head))
            last.members.append(row)
            last.assemblies |= {row: assembly} if assembly else {}
        for family in families.values():
            family.members = [row for row in family.members if row not in families or row.kind.role in COMPONENTS]
        return list(families.values())

    def _is_a_key(self, column: int) -> bool:
        """Most parts have a motor or a reducer under the same tag."""
        heading = self._headings[column]
        if heading.quantity not in ("tag", "number") and not self._cues.has("parent", heading.text):
            content = Content(self._knowledge, (row.at(column) for row in self._rows))
            is_named_so = heading.quantity in ("name", "") and "equipment" in heading.owners
            if not (is_named_so or (heading.quantity in ("name", "") and content.machines >= 0.5)):
                return False
        families = self._by_keys((column,))
        driven = sum(len(each.having("part")) for each in families if each.having("motor") or each.having("reducer"))
        return driven * 2 > sum(row.kind.role == "part" for row in self._components)

    def _by_keys(self, keys: tuple[int, ...]) -> list[Family]:
        runs: list[tuple[list[str], list[Row]]] = []
        for row in self._rows:
            own = ["" if kind_of(self._knowledge, row.at(at)) else row.text(at) for at in keys]
            if (
                runs
                and not row.is_a_caption
                and all(new in ("", old) for new, old in zip(own, runs[-1][0], strict=True))
            ):
                runs[-1][1].append(row)
            elif any(own):
                runs.append((own, [row]))
        # A tag that every row repeats holds wherever the row stands. A name may be that of two machines.
        tags = [at for at in keys if self._headings[at].quantity == "tag"]
        is_tagged = any(all(row.text(at) for row in self._components) for at in tags)
        groups: dict[object, list[Row]] = {}
        for at, (key, rows) in enumerate(runs):
            is_used_twice = _is_a_whole_drive(rows) and _is_a_whole_drive(groups.get(tuple(key), []))
            groups.setdefault(tuple(key) if is_tagged and not is_used_twice else at, []).extend(rows)
        families = []
        for rows in groups.values():
            head = rows[0] if rows[0].kind.role in ("machine", "unknown") else None
            head = head or next(
                (row for row in rows if row.kind.role == "machine" and not self._is_auxiliary(row)), None
            )
            families.append(Family(head, [row for row in rows if row is not head]))
        return families

    def _is_auxiliary(self, row: Row) -> bool:
        return self._cues.has("auxiliary", row.name)

    def _checked(self, families: list[Family]) -> list[Family]:
        """A second machine amid the components shows that the mark is that of a whole system."""
        for family in families:
            numbers = [row.number for row in family.members if row.kind.role in COMPONENTS]
            for row in family.having("machine") if numbers else ():
                if numbers[0] < row.number < numbers[-1] and not (row.kind.is_bare or self._is_auxiliary(row)):
                    family.stray = row
        return families

    def _by_order(self) -> list[Family]:
        """Any name that is not a component's begins a machine, since it may be one."""
        families: list[Family] = []
        for row in self._rows:
            if row.kind.role in ("machine", "unknown"):
                families.append(Family(row))
            elif families:
                families[-1].members.append(row)
        for family, following in pairwise(each for each in families if each.members):
            for own, other in ((family, following), (following, family)):
                if other.having("reducer") and not other.having("motor"):
                    own.stray = other.having("reducer")[0]
        heads = [each.head for each in families if each.head]
        # Each machine may stand below its components; or a stock list may have all its machines before its motors.
        stand_below = bool(heads) and self._components[0].number < heads[0].number
        is_a_stock_list = sum(bool(each.having("part")) for each in families) == 1 and len(families[0].members) == 0
        if stand_below or (is_a_stock_list and heads[0].kind.role == "machine"):
            for family in families:
                family.stray = family.head
        return families


def _is_a_whole_drive(rows: list[Row]) -> bool:
    return {"motor", "part"} <= {row.kind.role for row in rows}


def _by_depth(depths: dict[Row, int]) -> Parents:
    above: list[Row] = []
    parents = {}
    for row, depth in depths.items():
        while above and depths[above[-1]] >= depth:
            above.pop()
        if above:
            parents[row] = above[-1]
        above.append(row)
    return parents

"""The order in which amendments are laid over the knowledge. Machines come before any rule is built, and these after."""

from __future__ import annotations

from shaftwise.errors import Problem
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.loading.amending.likeness import extend_rules_to_new_machines, offer_new_machines
from shaftwise.knowledge.loading.amending.lines import AnyLine, conflict
from shaftwise.knowledge.loading.amending.naming import Catalogue
from shaftwise.knowledge.loading.amending.policy import add_policy
from shaftwise.knowledge.loading.amending.sizes import amend_sizes
from shaftwise.knowledge.loading.amending.stock import add_stock
from shaftwise.knowledge.loading.reading import Located, Reader
from shaftwise.knowledge.loading.schema import PackFile
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import clipped, join, same


def take_settings(reader: Reader, pack: Bundle, manifest: Located[PackFile], knowledge: Knowledge) -> None:
    """What `pack.yaml` says of the amendments. Packs that are used together must agree on how prices count."""
    spec = manifest.spec
    pack.schema, pack.document = spec.schema_, spec.document or ""
    settings: dict[str, str | tuple[str, ...]] = {
        "currency": clipped(spec.currency or "", 12),
        "rank_by": tuple(dict.fromkeys(spec.rank_by or ())),
    }
    for key, value in settings.items():
        origin = pack.cell_of("pack.yaml", manifest.at(key), key)
        if value:
            earlier, where = reader.settings.setdefault(key, (value, origin))
            setattr(knowledge, key, earlier)
            if earlier != value:
                said = same(earlier) if isinstance(earlier, str) else join(earlier)
                reader.problems[Problem(origin, conflict(where, said).text)] = None


def amend(reader: Reader, lines: list[AnyLine], knowledge: Knowledge) -> None:
    restated = (term for each in knowledge.vocabularies.values() for term in each.terms.values() if not term.like)
    changes = (amendment for term in restated for amendment in term.amended.values())
    knowledge.amendments = list(dict.fromkeys([*changes, *knowledge.amendments]))
    if not lines:
        return
    catalogue = Catalogue(knowledge)
    offer_new_machines(knowledge)
    amend_sizes(lines, catalogue)
    add_stock(lines, catalogue)
    add_policy(reader, lines, catalogue)
    extend_rules_to_new_machines(knowledge)
    order = {origin: index for index, origin in enumerate(line.origin.in_column("") for line in lines)}
    knowledge.amendments.sort(key=lambda each: order.get(each.origin.in_column(""), -1))

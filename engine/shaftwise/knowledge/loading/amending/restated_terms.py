"""A row of a pack's table that `overrides` a term changes what it states, and leaves the rest standing."""

from __future__ import annotations

from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.loading.amending.figures import are_the_same, change_in_words, is_no_bolder
from shaftwise.knowledge.model import Term, Vocabulary
from shaftwise.text import same


def keep_what_is_not_restated(term: Term, earlier: Term, vocabulary: Vocabulary) -> None:
    for name, value in term.cells.items():
        field, former = vocabulary.fields[name], earlier.cells.get(name)
        if not are_the_same(value, former, field):
            source = term.cited.get(name) or term.source or same(term.origin.pack)
            amendment = Amendment("machine", term.origin, source, change_in_words(earlier.title, field, value, former))
            amendment.cell, amendment.value, amendment.former = name, value, former
            amendment.machines, amendment.may_weaken = (term.name,), not is_no_bolder(value, former, field)
            term.amended[name] = amendment
    kept = [name for name in earlier.cells if name not in term.cells]
    term.cells = earlier.cells | term.cells
    term.cited = term.cited | {name: cited for name in kept if (cited := earlier.cited.get(name) or earlier.source)}
    term.errata = {name: earlier.errata[name] for name in kept if name in earlier.errata} | term.errata
    if term.title == same(term.name):  # the row gives no names
        term.title = earlier.title
    former_titles = [title for title in earlier.title if title not in term.title]
    term.aliases = tuple(dict.fromkeys([*term.aliases, *earlier.aliases, *former_titles]))

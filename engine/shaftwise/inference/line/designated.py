"""The bores in a part's designation, which its neighbours meet as they would a stated shaft."""

from __future__ import annotations

from shaftwise.errors import InputError
from shaftwise.inference import makes
from shaftwise.inference.designation import read_part
from shaftwise.inference.duty import Duty
from shaftwise.inference.marked_bores import with_designation
from shaftwise.inference.pattern_names import read_pattern
from shaftwise.knowledge.model import Knowledge


def with_designated_bores(knowledge: Knowledge, own: Duty) -> Duty:
    if not own.part:
        return own
    try:
        named = read_pattern(knowledge, own.part, own.component)
        part = read_part(knowledge, own.part, own.component) if named is None else makes.narrowed(named, own)
        marked = with_designation(own, part).values
    except InputError:
        return own  # its audit reports this
    if part.is_a_guess or len(set(part.diameters)) > 1:  # `φ55/φ48` does not say which end is which
        return own
    return own.stating(**{name: marked[name] for name in own.component.marking.inputs if name in marked})

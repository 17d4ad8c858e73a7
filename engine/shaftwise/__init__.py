"""Selects and audits couplings, clutches, brakes and backstops, and shows why each candidate passed or failed.

The names in `__all__` are the public API. Every other module is internal, and may change in any release.
"""

from typing import TYPE_CHECKING

from shaftwise.errors import InputError, KnowledgeError, ShaftwiseError
from shaftwise.version import __version__ as __version__

if TYPE_CHECKING:
    from shaftwise.api import (
        Audit,
        AuditItem,
        Candidate,
        Change,
        Check,
        Kind,
        Knowledge,
        Line,
        LineItem,
        Offer,
        Reason,
        Replacement,
        Selection,
        Shaft,
        WhatIf,
        audit,
        line,
        load_knowledge,
        replace,
        select,
    )

__all__ = [
    "Audit",
    "AuditItem",
    "Candidate",
    "Change",
    "Check",
    "InputError",
    "Kind",
    "Knowledge",
    "KnowledgeError",
    "Line",
    "LineItem",
    "Offer",
    "Reason",
    "Replacement",
    "Selection",
    "Shaft",
    "ShaftwiseError",
    "WhatIf",
    "audit",
    "line",
    "load_knowledge",
    "replace",
    "select",
]


def _from_api(name: str) -> object:
    """Imports the API on first use, so that the command line pays only for what it runs."""
    if name not in __all__:
        raise AttributeError(f"module 'shaftwise' has no attribute {name!r}")
    from shaftwise import api

    return getattr(api, name)


# A type checker that saw this would accept any misspelt name.
if not TYPE_CHECKING:
    __getattr__ = _from_api

"""The notes that describe each field of the result model."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Field:
    """A field of the JSON record."""

    description: str

    def __get_pydantic_json_schema__(
        self, core_schema: object, to_json_schema: Callable[[object], Mapping[str, object]]
    ) -> dict[str, object]:
        """pydantic calls this as it writes the OpenAPI document, so the model need not import it."""
        return {**to_json_schema(core_schema), "description": self.description}


@dataclass(frozen=True)
class Attribute(Field):
    """A field that the Python object has too. There a list is a tuple, unless one of these gives it another form."""

    as_mapping: tuple[str, str] | None = None  # the fields of each entry that become key and value
    as_pairs: tuple[str, str] | None = None  # the fields of each entry that become a pair
    optional: bool = False  # empty by default, so that a constructor call from before it was added still works

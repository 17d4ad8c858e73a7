"""The requests of the JSON API. Its answers are defined in report/schema.py."""

from __future__ import annotations

from pydantic import BaseModel, ConfigDict, Field


class Request(BaseModel):
    model_config = ConfigDict(extra="forbid")


class DutyRequest(Request):
    duty: dict[str, object] = Field(
        description="Duty keys, as in a duty file", examples=[{"power": "15 kW", "speed": 970, "service_factor": 1.5}]
    )


class SelectRequest(DutyRequest):
    all: bool = Field(False, description="Give every size evaluated")


class ConsultRequest(DutyRequest):
    unknown: list[str] = Field([], description="The inputs that the user could not answer", max_length=500)
    topics: list[str] | None = Field(
        None, description="The topics that apply; null until they are asked", max_length=500
    )
    asked: int | None = Field(
        None, ge=0, le=500, description="The questions so far. Without it, each input stated or unknown counts as one."
    )


class TargetRequest(DutyRequest):
    target: str = Field("", description="A size, SERIES:SIZE, a series or a value", max_length=200)


class LineRequest(Request):
    line: dict[str, object] = Field(
        description="A drive line, as in a line file",
        examples=[{"motor": "Y132S-4", "service_factor": 1.3, "line": [{"tag": "C1", "component": "coupling"}]}],
    )


class StarterRequest(Request):
    starter: str = Field(max_length=200)
    figures: dict[str, str] = Field(max_length=100)


class AuditRequest(Request):
    items: list[dict[str, object]] = Field(description="Duties, each with its `part`")

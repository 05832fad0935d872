"""The fields that every result has."""

from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel, ConfigDict, Field


class Model(BaseModel):
    # Building on first use keeps the other tools' models off a command's start-up.
    model_config = ConfigDict(defer_build=True, extra="forbid", allow_inf_nan=False)


# Notices, steps and parts are dataclasses: an answer has dozens, and a model costs several times as much to
# make.
@dataclass(slots=True)
class Notice:
    """An assumption (`assumed`), misprint (`erratum`), limit or caution to pass on."""

    code: str
    message: str


class Source(Model):
    model_config = ConfigDict(frozen=True)
    id: str
    document: str
    table: str
    page: str | None = None
    uri: str


@dataclass(slots=True)
class Step:
    name: str
    value: int | float | str
    unit: str | None
    source: str
    detail: str


@dataclass(slots=True)
class Part:
    item: str
    quantity: int


class Result(Model):
    summary: str
    notices: list[Notice] = Field(default_factory=list)
    sources: list[Source] = Field(default_factory=list)
    steps: list[Step] | None = None

    def to_dict(self) -> dict[str, Any]:
        """The structured result as clients get it: absent values are left out."""
        return self.model_dump(exclude_none=True)

    def to_json(self, indent: int | None = None) -> str:
        return self.model_dump_json(exclude_none=True, indent=indent)

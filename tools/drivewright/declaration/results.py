"""The fields that every result has."""

from typing import Any

from pydantic import BaseModel, ConfigDict, Field


class Model(BaseModel):
    # Building on first use keeps the other tools' models off a command's start-up.
    model_config = ConfigDict(defer_build=True, extra="forbid", allow_inf_nan=False)


class Notice(Model):
    """An assumption (`assumed`), misprint (`erratum`), limit or caution to pass on."""

    model_config = ConfigDict(frozen=True)
    code: str
    message: str


class Source(Model):
    model_config = ConfigDict(frozen=True)
    id: str
    document: str
    table: str
    page: str | None = None
    uri: str


class Step(Model):
    name: str
    value: float | str
    unit: str | None = None
    source: str
    detail: str


class Part(Model):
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

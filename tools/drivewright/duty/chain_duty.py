"""Service factors for roller chains: Rexnord's table first, then the wider list by load class."""

from dataclasses import dataclass
from typing import Annotated

from drivewright.catalogue import store
from drivewright.catalogue.store import Row
from drivewright.declaration.arguments import Choice, Text
from drivewright.declaration.common import ServiceFactor
from drivewright.declaration.working import Working
from drivewright.errors import InputError

from . import machines

_CLASSES = ("smooth", "moderate", "heavy")
_PRIME_MOVERS = ("electric", "engine_hydraulic", "engine_mechanical")


@dataclass(kw_only=True)
class ChainDuty:
    service_factor: ServiceFactor = None
    machine: Annotated[str | None, Text("Driven machine, English or Spanish, e.g. 'bucket elevator'")] = None
    load_class: Annotated[str | None, Choice("", _CLASSES, {"uniform": "smooth", "severe": "heavy"})] = None
    prime_mover: Annotated[
        str | None,
        Choice(
            "electric: motor or turbine. engine_*: by its coupling",
            _PRIME_MOVERS,
            dict.fromkeys(["electric motor", "motor electrico", "turbine"], "electric"),
        ),
    ] = None


def _class_of(row: Row) -> str:
    """Rexnord names no classes, but each of its rows has one class's factors."""
    if "load_class" in row:
        return str(row["load_class"])
    factor = store.keyed("chain_service")[row["machine"]]["electric"]
    return next(
        str(other["load_class"]) for other in store.rows("chain_classes") if other["electric"] == factor
    )


_LISTING = machines.Listing(("rexnord_machines", "chain_machines"), _CLASSES, _class_of)


def _matches(terms: frozenset[str]) -> list[Row]:
    rexnord = machines.matching("rexnord_machines", terms)
    wider = machines.matching("chain_machines", terms)
    # Rexnord's row stands, unless the wider list knows more of the words ("heavy" as well as "irregular").
    more_exact = [
        row
        for row in wider
        if rexnord and all(_most_terms(row, terms) > _most_terms(other, terms) for other in rexnord)
    ]
    return more_exact or rexnord or wider


def _most_terms(row: Row, terms: frozenset[str]) -> int:
    return max(len(machines.terms_in(listed) & terms) for listed in row["terms"].split(";"))


def _table_row(duty: ChainDuty, work: Working) -> tuple[str, str]:
    """The table of factors, and its row."""
    if duty.machine is None:
        if duty.load_class is None:
            raise InputError(
                "The duty is missing. Ask the customer what machine is driven and by what; then give machine "
                "(or load_class: smooth, moderate, heavy) and prime_mover. Or give service_factor."
            )
        return "chain_classes", duty.load_class
    terms = machines.terms_in(duty.machine)
    rows = _matches(terms)
    if duty.load_class:
        _LISTING.note_conflict(duty.load_class, rows, work)
        return "chain_classes", duty.load_class
    row = _LISTING.settle(duty.machine, terms, rows, work)
    return ("chain_classes", row["load_class"]) if "load_class" in row else ("chain_service", row["machine"])


def service_factor(duty: ChainDuty, work: Working) -> float:
    if duty.service_factor is not None:
        if duty.machine or duty.load_class:
            work.notice("duty", "service_factor was used as given, in place of machine and load_class.")
        work.step("Service factor", duty.service_factor, None, "chain_service", "as given")
        return duty.service_factor
    table, row = _table_row(duty, work)
    if duty.prime_mover is None:
        work.notice(
            "assumed",
            "No prime_mover was given: the harshest, an engine with a mechanical drive, is assumed.",
        )
    column = duty.prime_mover or "engine_mechanical"
    factor: float = store.keyed(table)[row][column]
    work.step("Service factor", factor, None, work.use(table, [(row,)], column), f"{row}; {column}")
    return factor

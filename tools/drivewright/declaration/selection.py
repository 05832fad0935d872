"""What the select_ tools share: their result, and how drives are ranked and picked."""

from collections.abc import Callable, Iterable, Sequence
from operator import lt
from typing import Any, Protocol, Self, TypeVar

from drivewright.catalogue import store
from drivewright.core.rounding import figure

from .common import SelectionRequest
from .results import Model, Result
from .working import Working


class Candidate(Protocol):
    @property
    def centres(self) -> float: ...
    @property
    def driven_rpm(self) -> float: ...
    @property
    def label(self) -> str: ...


D = TypeVar("D", bound=Candidate)

# What a belt search's `prefer` ranks by, ahead of its usual order. Lower is better.
PREFERENCES: dict[str | None, Callable[[Any, SelectionRequest], float]] = {
    None: lambda _drive, _request: 0,
    "fewest_belts": lambda drive, _: drive.belts,
    "compact": lambda drive, _: drive.large,
    "speed_accuracy": lambda drive, request: round(abs(drive.driven_rpm - request.driven_rpm), 6),
}


class Selection(Result):
    service_factor: float
    design_power_kw: float
    driver_rpm: float
    reasons: list[str] | None = None

    @classmethod
    def offering(
        cls, request: SelectionRequest, factor: float, drives: Sequence[Model], summary: str, **fields: Any
    ) -> Self:
        fields |= {"recommended": drives[0] if drives else None, "alternatives": list(drives[1:])}
        design_kw = figure(request.required_power() * factor)
        return cls(
            summary=summary,
            service_factor=factor,
            design_power_kw=design_kw,
            driver_rpm=request.driver_rpm,
            **fields,
        )

    @classmethod
    def nothing_found(
        cls, request: SelectionRequest, factor: float, reasons: list[str], work: Working, **fields: Any
    ) -> Self:
        summary = (
            f"No drive was found for a design power of {work.power(request.required_power() * factor)}. "
            f"{reasons[0]}"
        )
        return cls.offering(request, factor, [], summary, reasons=reasons, **fields)


def design_power(power_kw: float, factor: float, source: str, work: Working) -> float:
    work.step("Design power", figure(power_kw * factor), "kW", source, f"{power_kw:.5g} kW × {factor:g}")
    return power_kw * factor


def reserve_percent(capacity_kw: float, design_kw: float) -> float:
    return round(100 * (capacity_kw / design_kw - 1), 1) + 0.0  # never -0.0


def good_capacity_kw(design_kw: float) -> float:
    """The capacity from which a belt drive's reserve ranks it first."""
    return design_kw * (1 + store.rule("own_rules", "good_reserve_percent") / 100)


def note_oversize(reserve: float, section: str, searched: Sequence[str], work: Working) -> None:
    """For the recommended drive. `searched` holds the sections, smallest first."""
    if section != searched[0] and reserve > store.rule("own_rules", "oversize_reserve_percent"):
        work.cite("own_rules")
        work.notice(
            "oversize",
            "This drive is far stronger than the load needs. A smaller section may fit with a wider "
            "speed_tolerance_percent, or other centres, shafts or pulleys.",
        )


def fits_unknown_bore(wheel_mm: float, shaft_mm: float) -> bool:
    return shaft_mm <= store.rule("own_rules", "shaft_share_of_pulley") * wheel_mm


def pick(ranked: Sequence[D], alternatives: int, traits: Callable[[D], tuple[float, ...]]) -> list[D]:
    """The best drive, then those that beat every one before them in some trait (lower is better).

    The first trait is the drive's size class, and the first alternative comes from another if one is useful.
    Where too few are useful, the next in rank fill the list.
    """
    scores = [traits(drive) for drive in ranked]
    chosen = [0] if ranked else []

    def useful(index: int) -> bool:
        return all(any(map(lt, scores[index], scores[other])) for other in chosen)

    def add_useful(indexes: Iterable[int], most: int) -> None:
        for index in indexes:
            if len(chosen) > most:
                return
            if useful(index):
                chosen.append(index)

    everyone = range(len(ranked))
    add_useful((i for i in everyone if scores[i][0] != scores[0][0]), min(1, alternatives))
    add_useful(
        (i for i in everyone if scores[i][:2] not in [scores[other][:2] for other in chosen]), alternatives
    )
    add_useful(everyone, alternatives)
    chosen += [index for index in everyone if index not in chosen][: alternatives + 1 - len(chosen)]
    return [ranked[index] for index in sorted(chosen)]

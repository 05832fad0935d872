"""The one search for V-belt drives: every standard pair of every section, found by ratio."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Annotated

from drivewright.belts import sections, stocked
from drivewright.belts.stocked import Belt
from drivewright.catalogue import store
from drivewright.core import belt_geometry
from drivewright.core.belt_formulae import flex_rate
from drivewright.declaration.arguments import Choice, Flag, Integer
from drivewright.declaration.common import SelectionRequest, millimetres
from drivewright.declaration.selection import good_capacity_kw
from drivewright.duty.belt_duty import BeltDuty

from . import pulleys
from .drive import VDrive, belts_needed, centre_constant, touching_centres
from .rating_set import RatingSet

MOST_BELTS = 30


@dataclass(kw_only=True)
class VBeltRequest(BeltDuty, SelectionRequest):
    section: Annotated[str | None, sections.choice("", sections.V_BELTS)] = None
    driver_pulley_mm: Annotated[float | None, millimetres("To keep an existing pulley")] = None
    max_pulley_mm: Annotated[float | None, millimetres("")] = None
    max_belts: Annotated[int, Integer("", 1, MOST_BELTS)] = 8
    prefer: Annotated[str | None, Choice("", ("fewest_belts", "compact", "speed_accuracy"))] = None
    in_stock_only: Annotated[bool, Flag("Needs the desk's stock list")] = False


Rank = tuple[float, ...]
_PREFERENCES: dict[str | None, Callable[[VDrive, VBeltRequest], float]] = {
    None: lambda _drive, _request: 0,
    "fewest_belts": lambda drive, _: drive.belts,
    "compact": lambda drive, _: drive.large,
    "speed_accuracy": lambda drive, request: round(abs(drive.driven_rpm - request.driven_rpm), 6),
}


@dataclass
class Search:
    rating_set: RatingSet
    design_kw: float
    shelf: Mapping[str, float] | None = None

    def ranked(self, request: VBeltRequest) -> list[VDrive]:
        """Every drive that meets the request, best first."""
        return [
            drive for _, drive in sorted(entry for section in self._by_section(request) for entry in section)
        ]

    def leading(self, request: VBeltRequest) -> list[VDrive]:
        """As `ranked`, without the sections that can hold neither the best drive nor a useful alternative.

        In the default order, nothing in a larger section outranks a drive with a good reserve on few belts.
        So the search ends one section after the first such drive, once it has enough to offer.
        """
        found: list[tuple[Rank, VDrive]] = []
        for entries in self._by_section(request):
            settled = request.prefer is None and bool(found) and not any(min(found)[0][:3])
            found += entries
            if settled and len(found) > request.alternatives:
                break
        return [drive for _, drive in sorted(found)]

    def _by_section(self, request: VBeltRequest) -> Iterator[list[tuple[Rank, VDrive]]]:
        good = good_capacity_kw(self.design_kw)
        few = store.rule("own_rules", "few_belts")
        preference = _PREFERENCES[request.prefer]
        for size, section in enumerate(self.rating_set.sections):
            if section == request.section or not (request.section or section in sections.COGGED):
                yield [
                    (
                        (
                            preference(drive, request),
                            drive.capacity_kw < good,
                            drive.belts > few,
                            size,
                            drive.belts,
                            drive.large,
                            drive.small,
                            drive.driver,
                        ),
                        drive,
                    )
                    for drive in self._in_section(request, section)
                ]

    def _in_section(self, request: VBeltRequest, section: str) -> Iterator[VDrive]:
        rating_set, rpm, design_kw = self.rating_set, request.driver_rpm, self.design_kw
        shelf = self.shelf if request.in_stock_only else None
        largest = request.max_pulley_mm or float("inf")
        top_flex_rate = store.rule("v_tension", "max_flex_rate_hz")
        driver_shaft, driven_shaft = request.driver_shaft_mm, request.driven_shaft_mm
        most_gain = request.max_belts * _best_length_factor(rating_set, section)  # no arc factor is over 1
        smallest, belts_for = pulleys.smallest_advised(section), _belt_finder(request, section)
        pairs = pulleys.pairs_for(
            section, rating_set.pulley_limits(section)[1], *request.ratio_range(), request.driver_pulley_mm
        )
        for driver, driven in pairs:
            small, large = (driver, driven) if driver <= driven else (driven, driver)
            small_rpm = belt_geometry.faster_rpm(driver, driven, rpm)
            basic = rating_set.basic_kw(section, small, small_rpm) if large <= largest else None
            if basic is None or small < smallest:
                continue
            added = rating_set.added_kw(section, large / small, small_rpm)
            if (basic + added) * most_gain < design_kw:
                continue
            for belt, centres in belts_for(small, large):
                length_factor = rating_set.length_factor(belt)
                arc_factor = rating_set.arc_factor(small, large, centres)
                if (
                    not length_factor
                    or not arc_factor
                    or flex_rate(belt_geometry.rim_speed(driver, rpm), belt.length) > top_flex_rate
                ):
                    continue
                belts = belts_needed(design_kw, (basic + added) * length_factor * arc_factor)
                if shelf is not None and shelf.get(belt.part_number, 0) < belts:
                    continue
                if (
                    belts <= request.max_belts
                    and (not driver_shaft or pulleys.takes_shaft(section, driver, belts, driver_shaft))
                    and (not driven_shaft or pulleys.takes_shaft(section, driven, belts, driven_shaft))
                ):
                    yield VDrive(
                        belt, driver, driven, rpm, centres, basic, added, length_factor, arc_factor, belts
                    )
                break


@cache
def _best_length_factor(rating_set: RatingSet, section: str) -> float:
    return max(rating_set.length_factor(belt) or 0 for belt in stocked.in_section(section))


def _belt_finder(
    request: VBeltRequest, section: str
) -> Callable[[float, float], Iterator[tuple[Belt, float]]]:
    constant, wanted, (low, high) = centre_constant(), request.centre_distance_mm, request.centres_range()
    lengths, belts, rims = (
        stocked.lengths(section),
        stocked.by_length(section),
        touching_centres(section, 0, 0),
    )

    def belts_for(small: float, large: float) -> Iterator[tuple[Belt, float]]:
        """The stocked belts that fit these pulleys within the centres allowed, best first, with their
        centres."""
        touching = (small + large) / 2 + rims
        aim = belt_geometry.belt_length(small, large, max(wanted or small + large, touching), constant)
        too_short = too_long = False
        for length in stocked.outwards(lengths, aim, longer_first=wanted is None):
            centres = belt_geometry.centre_distance(small, large, length, constant) or 0
            if centres > high:
                too_long = True
            elif centres < low or centres <= touching:
                too_short = True
            else:
                yield belts[length][0], centres
            if (too_short or aim <= lengths[0]) and (too_long or aim > lengths[-1]):
                return

    return belts_for

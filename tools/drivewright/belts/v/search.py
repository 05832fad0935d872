"""The one search for V-belt drives: every standard pair of every section, found by ratio."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated

from drivewright.belts import sections, stocked
from drivewright.belts.stocked import Belt
from drivewright.catalogue import store
from drivewright.core import belt_geometry
from drivewright.core.belt_formulae import flex_rate
from drivewright.declaration.arguments import Choice, Flag, Integer
from drivewright.declaration.common import SelectionRequest, millimetres
from drivewright.duty.belt_duty import BeltDuty

from . import pulleys
from .drive import VDrive, belts_needed, centre_constant, faster_rpm, touching_centres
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


@dataclass
class Search:
    rating_set: RatingSet
    design_kw: float
    shelf: Mapping[str, float] | None = None

    def sections_for(self, request: VBeltRequest) -> list[str]:
        return (
            [request.section]
            if request.section
            else [s for s in self.rating_set.sections if s not in sections.COGGED]
        )

    def ranked(self, request: VBeltRequest) -> list[VDrive]:
        drives = [
            drive for section in self.sections_for(request) for drive in self._in_section(request, section)
        ]
        good = self.design_kw * (1 + store.rule("own_rules", "good_reserve_percent") / 100)
        few = store.rule("own_rules", "few_belts")
        order, prefer, wanted = self.rating_set.sections, request.prefer, request.driven_rpm

        def rank(drive: VDrive) -> tuple[float, ...]:
            belts, large = drive.belts, drive.large
            preferred = (
                0
                if prefer is None
                else belts
                if prefer == "fewest_belts"
                else large
                if prefer == "compact"
                else round(abs(drive.driven_rpm - wanted), 6)
            )
            return (
                preferred,
                drive.capacity_kw < good,
                belts > few,
                order.index(drive.belt.section),
                belts,
                large,
                drive.small,
            )

        return sorted(drives, key=rank)

    def _in_section(self, request: VBeltRequest, section: str) -> Iterator[VDrive]:
        rating_set, rpm, design_kw = self.rating_set, request.driver_rpm, self.design_kw
        shelf = self.shelf if request.in_stock_only else None
        largest = request.max_pulley_mm or float("inf")
        top_flex_rate = store.rule("v_tension", "max_flex_rate_hz")
        driver_shaft, driven_shaft = request.driver_shaft_mm, request.driven_shaft_mm
        pairs = pulleys.pairs_for(
            section, rating_set.pulley_limits(section)[1], *request.ratio_range(), request.driver_pulley_mm
        )
        for driver, driven in pairs:
            small, large = (driver, driven) if driver <= driven else (driven, driver)
            small_rpm = faster_rpm(driver, driven, rpm)
            basic = rating_set.basic_kw(section, small, small_rpm) if large <= largest else None
            if basic is None or small < pulleys.smallest_advised(section):
                continue
            added = rating_set.added_kw(section, large / small, small_rpm)
            for belt, centres in _belts_for(request, section, small, large):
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


def _belts_for(
    request: VBeltRequest, section: str, small: float, large: float
) -> Iterator[tuple[Belt, float]]:
    """The stocked belts that fit these pulleys within the centres allowed, best first, with their centres."""
    constant, wanted = centre_constant(), request.centre_distance_mm
    touching = touching_centres(section, small, large)
    low, high = request.centres_range()
    aim = belt_geometry.belt_length(small, large, max(wanted or small + large, touching), constant)
    shortest = belt_geometry.belt_length(small, large, max(low, touching), constant)
    longest = belt_geometry.belt_length(small, large, max(high, touching), constant)
    for length in stocked.candidate_lengths(section, aim, shortest, longest, longer_first=wanted is None):
        if (centres := belt_geometry.centre_distance(small, large, length, constant)) and centres > touching:
            yield stocked.by_length(section)[length][0], centres

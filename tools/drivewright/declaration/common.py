"""Arguments that several tools share."""

from dataclasses import dataclass
from typing import Annotated

from drivewright.core.quantities import LENGTH, PERCENT, POWER, ROTATION
from drivewright.errors import InputError

from .arguments import Integer, Number


def shaft_speed(description: str) -> Number:
    return Number(description, 0.1, 50000, ROTATION, "rpm", usual=(20, 20000))


def millimetres(description: str, high: float = 5000, usual_low: float = 20) -> Number:
    return Number(description, 1, high, LENGTH, "mm", usual=(usual_low, high))


def tooth_count(description: str, high: int = 500) -> Integer:
    return Integer(description, 1, high)


PowerKw = Annotated[
    float | None, Number("Absorbed power, else the motor's", 0.001, 20000, POWER, "kW", usual=(0.01, 2000))
]
PowerHp = Annotated[
    float | None,
    Number("In place of power_kw", 0.001, 25000, POWER, "hp", usual=(0.01, 2500), sibling_of="power_kw"),
]
ServiceFactor = Annotated[float | None, Number("If known; else give machine or load_class", 1, 10)]
CentresMm = Annotated[float | None, millimetres("Between the shafts", 20000)]
CentresIn = Annotated[float | None, Number("", 0.04, 780, LENGTH, "in", sibling_of="centre_distance_mm")]
ShaftMm = Annotated[float | None, millimetres("", 500, 3)]


@dataclass(kw_only=True)
class SelectionRequest:
    """What every select_ tool asks."""

    power_kw: PowerKw = None
    power_hp: PowerHp = None
    driver_rpm: Annotated[float, shaft_speed("Motor speed")]
    driven_rpm: Annotated[float, shaft_speed("Wanted machine speed")]
    centre_distance_mm: CentresMm = None
    centre_distance_in: CentresIn = None
    driver_shaft_mm: ShaftMm = None
    driven_shaft_mm: ShaftMm = None
    speed_tolerance_percent: Annotated[float, Number("", 0, 25, PERCENT, "%")] = 2
    centre_tolerance_percent: Annotated[float, Number("", 0, 50, PERCENT, "%")] = 10
    alternatives: Annotated[int, Integer("", 0, 10)] = 3

    def required_power(self) -> float:
        if self.power_kw is None:
            raise InputError(
                "power_kw is missing. Give power_kw or power_hp: what the machine absorbs, or else the "
                "motor's rating."
            )
        return self.power_kw

    def speed_error_percent(self, driven_rpm: float) -> int:
        """In whole percent: a smaller difference is no reason to offer another drive."""
        return round(100 * abs(driven_rpm / self.driven_rpm - 1))

    def ratio_range(self) -> tuple[float, float]:
        """The ratios of driven to driver size that give the speed within tolerance."""
        wanted, share = self.driver_rpm / self.driven_rpm, self.speed_tolerance_percent / 100 + 1e-12
        return wanted / (1 + share), wanted / (1 - share)

    def centres_range(self) -> tuple[float, float]:
        if self.centre_distance_mm is None:
            return 0, 1e9
        slack = self.centre_distance_mm * self.centre_tolerance_percent / 100
        return self.centre_distance_mm - slack, self.centre_distance_mm + slack

"""The select_ tools against one selection by the vbelts package."""

from collections.abc import Iterator
from statistics import median
from time import perf_counter

import vbelts

import drivewright
from drivewright.core.units import KW_PER_HP

from .workloads import Arguments, Ratio, duties_like_the_peers

_TARGETS = {
    "select_wedge_drive": 0.75,
    "select_vbelt_drive": 2,
    "select_timing_drive": 2,
    "select_chain_drive": 2,
}


def _peer(duty: Arguments) -> float:
    """It rates one given pair: 125 and 250 mm."""
    power = vbelts.power.EstPower(duty["power_kw"] / KW_PER_HP, 1, 2, duty["hours_per_day"]).calc()
    profile = vbelts.belt.SuperHC(power, duty["driver_rpm"]).profile
    length, belt = vbelts.length.PulleyBelt(125, 250, "SuperHC", profile).l_c()
    return float(
        vbelts.power.TransPower(
            "SuperHC", profile, belt, power, 0.5, length, 125, 250, duty["driver_rpm"]
        ).belt_qty()
    )


def measure() -> Iterator[Ratio]:
    for name, target in _TARGETS.items():
        tool = drivewright.get_tool(name)
        ours, theirs = [], []
        for duty in duties_like_the_peers(500):
            arguments = {key: value for key, value in duty.items() if key in tool.arguments}
            started = perf_counter()
            result = tool.run(arguments)
            between = perf_counter()
            _peer(duty)
            theirs.append(perf_counter() - between)
            ours.append(between - started)
            assert result.recommended
        yield Ratio(f"{name} in process / vbelts", 1000 * median(ours), 1000 * median(theirs), "ms", target)

"""The select_ tools against one selection by the vbelts package."""

from collections.abc import Iterator
from functools import partial
from time import perf_counter
from typing import Any

import vbelts

import drivewright
from drivewright.core.units import KW_PER_HP
from drivewright.declaration.tool import Tool

from .workloads import Arguments, Ratio, duties_like_the_peers, in_turn

_TARGETS = {
    "select_wedge_drive": 0.75,
    "select_vbelt_drive": 2,
    "select_timing_drive": 2,
    "select_chain_drive": 2,
}


def _peer(duty: Arguments) -> float:
    """It rates one given pair: 125 and 250 mm."""
    started = perf_counter()
    power = vbelts.power.EstPower(duty["power_kw"] / KW_PER_HP, 1, 2, duty["hours_per_day"]).calc()
    profile = vbelts.belt.SuperHC(power, duty["driver_rpm"]).profile
    length, belt = vbelts.length.PulleyBelt(125, 250, "SuperHC", profile).l_c()
    belts = vbelts.power.TransPower(
        "SuperHC", profile, belt, power, 0.5, length, 125, 250, duty["driver_rpm"]
    ).belt_qty()
    assert belts > 0
    return perf_counter() - started


def _select(tool: Tool[..., Any], duty: Arguments) -> float:
    arguments = {key: value for key, value in duty.items() if key in tool.arguments}
    started = perf_counter()
    result = tool.run(arguments)
    seconds = perf_counter() - started
    assert result.recommended
    return seconds


def measure() -> Iterator[Ratio]:
    duties = duties_like_the_peers(1000)
    for name, target in _TARGETS.items():
        ours, theirs = in_turn(partial(_select, drivewright.get_tool(name)), duties, _peer, duties)
        yield Ratio(f"{name} in process / vbelts", ours, theirs, "ms", target)

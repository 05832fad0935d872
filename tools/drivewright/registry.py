"""The list of tools. Each is imported on first use, so that one command loads only its own."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .declaration.tool import Tool

_PACKAGES = {
    "belts": (
        "lookup_belt search_belts select_wedge_drive select_vbelt_drive select_timing_drive "
        "check_belt_drive belt_geometry tension_force belt_advice"
    ),
    "chains": "chain_rating chain_geometry select_chain_drive",
    "gears": "lewis_factor gear_strength",
    "tables": "read_table",
}
_MODULES = {
    name: f"drivewright.{package}.{name}" for package, names in _PACKAGES.items() for name in names.split()
}
TOOL_NAMES = tuple(_MODULES)


def get_tool(name: str) -> "Tool[..., Any]":
    found: Tool[..., Any] = getattr(import_module(_MODULES[name]), name)
    return found

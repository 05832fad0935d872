"""Belt, chain and gear answers, with every figure cited.

>>> import drivewright
>>> drivewright.lookup_belt("spb 2500").belt.pitch_length_mm
2500.0
"""

from typing import TYPE_CHECKING

from .errors import CatalogueError, DrivewrightError, FileError, InputError, NotRatedError
from .registry import TOOL_NAMES, get_tool
from .version import __version__

if TYPE_CHECKING:
    from .belts.belt_advice import belt_advice
    from .belts.belt_geometry import belt_geometry
    from .belts.check_belt_drive import check_belt_drive
    from .belts.lookup_belt import lookup_belt
    from .belts.search_belts import search_belts
    from .belts.select_timing_drive import select_timing_drive
    from .belts.select_vbelt_drive import select_vbelt_drive
    from .belts.select_wedge_drive import select_wedge_drive
    from .belts.tension_force import tension_force
    from .chains.chain_geometry import chain_geometry
    from .chains.chain_rating import chain_rating
    from .chains.select_chain_drive import select_chain_drive
    from .gears.gear_strength import gear_strength
    from .gears.lewis_factor import lewis_factor
    from .tables.read_table import read_table
else:

    def __getattr__(name: str) -> object:
        if name not in TOOL_NAMES:
            raise AttributeError(f"module 'drivewright' has no attribute {name!r}")
        globals()[name] = get_tool(name)
        return globals()[name]

    def __dir__() -> list[str]:
        return __all__


__all__ = [
    "TOOL_NAMES",
    "CatalogueError",
    "DrivewrightError",
    "FileError",
    "InputError",
    "NotRatedError",
    "__version__",
    "belt_advice",
    "belt_geometry",
    "chain_geometry",
    "chain_rating",
    "check_belt_drive",
    "gear_strength",
    "get_tool",
    "lewis_factor",
    "lookup_belt",
    "read_table",
    "search_belts",
    "select_chain_drive",
    "select_timing_drive",
    "select_vbelt_drive",
    "select_wedge_drive",
    "tension_force",
]

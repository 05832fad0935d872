"""Options that several commands share."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from drivewright import TOOL_NAMES, InputError
from drivewright.core.words import nearest_name, quoted

if TYPE_CHECKING:
    from drivewright.desk.stock import StockList

FILE = click.Path(path_type=Path)
stock_option = click.option(
    "--stock",
    type=FILE,
    metavar="FILE",
    envvar="DRIVEWRIGHT_STOCK",
    show_envvar=True,
    help="The desk's stock list, CSV or XLSX.",
)


def load_stock(path: Path | None) -> "StockList | None":
    if path is None:
        return None
    from drivewright.desk.stock import read_stock, require_matches

    return require_matches(read_stock(path))


def tool_name(written: str) -> str:
    name = written.strip().lower().replace("-", "_")
    if name not in TOOL_NAMES:
        raise InputError(
            f"{quoted(written)} is not a tool. Did you mean {nearest_name(name, TOOL_NAMES)}? The tools "
            f"are: {', '.join(TOOL_NAMES)}."
        )
    return name

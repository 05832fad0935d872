"""Quantities and prices in a stock list, where "1,250" depends on the file's decimal mark."""

import math
import re
from collections.abc import Iterable
from typing import Any

from drivewright.core.quantities import WrittenNumber, read_number
from drivewright.core.words import quoted, tidy

from .formats import is_blank

CURRENCY = re.compile(r"(?:US|[ACR])?\$|[€£¥₹]|(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])")
_EACH = re.compile(r"(?i)(?:pcs?|pieces?|ea|each|units?|uds?|unidades)?\.?")
_NOT_GIVEN = {"-", "n/a", "na", "#n/a", "null", "none", "poa"}


def _written(text: str) -> WrittenNumber | None:
    return read_number(CURRENCY.sub("", tidy(text)).lstrip("'").replace("- ", "-"))


def decimal_mark(cells: Iterable[Any]) -> str | None:
    """The mark that the file's unambiguous numbers agree on."""
    marks = set()
    for cell in cells:
        if isinstance(cell, str) and ("," in cell or "." in cell) and (number := _written(cell)):
            if number.grouped is None:
                marks.add(number.mark)
            elif "," in cell and "." in cell:
                marks.add(max(",.", key=cell.rfind))
    marks.discard("")
    return marks.pop() if len(marks) == 1 else None


def amount(cell: Any, mark: str | None, counted: bool) -> float | None:
    """A cell's number, or None if it is blank.

    Raises ValueError, with the cause, where it would be a guess.
    """
    if is_blank(cell) or (isinstance(cell, str) and cell.strip().lower() in _NOT_GIVEN):
        return None
    if (
        isinstance(cell, int | float)
        and not isinstance(cell, bool)
        and abs(cell) < 1e15
        and math.isfinite(cell)
    ):
        return float(cell)
    number = _written(cell) if isinstance(cell, str) else None
    if number is None or not _EACH.fullmatch(number.unit):
        raise ValueError(f"{quoted(cell)} is not a number")
    if number.decimal is None or number.grouped is None:
        return number.grouped if number.decimal is None else number.decimal
    if mark is None and counted and not number.decimal.is_integer():
        return number.grouped  # nobody has 1.2 belts
    if mark is None:
        raise ValueError(
            f"{quoted(cell)} could be {number.decimal:g} or {number.grouped:g}: "
            "write it without a thousands mark"
        )
    return number.decimal if number.mark == mark else number.grouped

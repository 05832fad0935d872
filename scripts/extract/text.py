"""Small helpers that the extractors share."""

import csv
import re
from collections.abc import Sequence
from pathlib import Path

Rows = list[Sequence[object]]
Tables = dict[str, tuple[str, Rows]]  # name -> (space-separated header, rows)


def between(text: str, start: str, end: str | None = None) -> str:
    first = text.index(start)
    return text[first : text.index(end, first + len(start)) if end else None]


def numeric_lines(text: str) -> list[list[str]]:
    """The lines that hold only numbers and dashes, split into cells."""
    return [line.split() for line in text.splitlines() if re.fullmatch(r"\s*\d[\d.°\s-]*", line)]


def cell(printed: str) -> str:
    return "" if printed == "-" else printed


def read_csv(folder: Path, name: str) -> list[dict[str, str]]:
    with (folder / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))

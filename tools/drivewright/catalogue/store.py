"""Reads catalogue.db. Each table is loaded once, checked against its digest, and kept."""

import hashlib
import os
import sqlite3
from collections.abc import Sequence
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from drivewright.errors import CatalogueError

FORMAT_VERSION = 1
Row = dict[str, Any]
Key = tuple[Any, ...]


class TableInfo(NamedTuple):
    source: str
    key: tuple[str, ...]
    digest: str


def path() -> Path:
    if chosen := os.environ.get("DRIVEWRIGHT_CATALOGUE"):
        return Path(chosen).absolute()
    package = Path(__file__).resolve().parents[1]
    in_checkout = package.parent.name == "tools"
    return (package.parents[1] if in_checkout else package) / "catalogue.db"


def digest(records: Sequence[tuple[Any, ...]]) -> str:
    return hashlib.sha256(ascii(list(records)).encode()).hexdigest()[:16]


def _unusable(problem: str) -> CatalogueError:
    return CatalogueError(
        f"The catalogue {path()} is {problem}: reinstall Drivewright, or run "
        "`drivewright build-catalogue` in a checkout."
    )


def _select(name: str) -> tuple[list[str], list[tuple[Any, ...]]]:
    file = path()
    if not file.is_file():
        raise _unusable("missing")
    try:
        with closing(sqlite3.connect(f"{file.as_uri()}?mode=ro", uri=True)) as database:
            (version,) = database.execute("pragma user_version").fetchone()
            if version > FORMAT_VERSION:
                raise CatalogueError(
                    f"The catalogue {file} has format {version}, newer than this Drivewright reads "
                    f"({FORMAT_VERSION}): upgrade Drivewright."
                )
            cursor = database.execute(f'select * from "{name}" order by position_in_table')
            return [column[0] for column in cursor.description], cursor.fetchall()
    except (sqlite3.Error, UnicodeError):
        raise _unusable("damaged") from None


@cache
def tables() -> dict[str, TableInfo]:
    _, records = _select("tables")
    # The last record holds the digest of the others.
    if not records or records[-1][-1] != digest(records[:-1]):
        raise _unusable("damaged")
    return {
        name: TableInfo(source, tuple(key.split()), check) for _, name, source, key, check in records[:-1]
    }


@cache
def rows(name: str) -> tuple[Row, ...]:
    """A table's rows in printed order, with the errata applied."""
    expected = tables()[name].digest
    columns, records = _select(name)
    if digest([tuple(columns), *records]) != expected:
        raise _unusable("damaged")
    kept = [column for column in columns[1:] if column != "source"]
    return tuple(dict(zip(kept, record[1:], strict=False)) for record in records)


@cache
def keyed(name: str) -> dict[Any, Row]:
    """A table's rows by key: a bare value for a one-column key, else a tuple."""
    key = tables()[name].key
    if len(key) == 1:
        return {row[key[0]]: row for row in rows(name)}
    return {tuple(row[column] for column in key): row for row in rows(name)}


@cache
def grouped(name: str) -> dict[Any, list[Row]]:
    """A table's rows by the first column of its key."""
    column = tables()[name].key[0]
    groups: dict[Any, list[Row]] = {}
    for row in rows(name):
        groups.setdefault(row[column], []).append(row)
    return groups


@cache
def rule(table: str, name: str) -> float:
    return float(keyed(table)[name]["value"])


def key_text(key: Key) -> str:
    """A key as errata.csv writes it."""
    return ";".join(part if isinstance(part, str) else f"{part:g}" for part in key)


@cache
def errata(name: str) -> dict[Key, dict[str, str]]:
    """The reasons for a table's errata, by row key and then by column."""
    found: dict[Key, dict[str, str]] = {}
    if listed := grouped("errata").get(name):
        keys = (tuple(row[column] for column in tables()[name].key) for row in rows(name))
        by_text = {key_text(key): key for key in keys}
        for erratum in listed:
            found.setdefault(by_text[erratum["row"]], {})[erratum["column"]] = erratum["reason"]
    return found


def version() -> str:
    """A short hash of all the catalogue's content."""
    return digest(list(tables().items()))[:12]


def load_all() -> None:
    """Read every table now, so that damage shows at start-up and no call waits on the file."""
    for name in tables():
        rows(name)

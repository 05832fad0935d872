"""Reads catalogue.db. The file is checked once, and each table is loaded once and kept."""

import os
import sqlite3
import threading
import zlib
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from drivewright.errors import CatalogueError

FORMAT_VERSION = 1
_HEADER_BYTES = 100
_ONE_READER = threading.Lock()
Row = dict[str, Any]
Key = tuple[Any, ...]


class TableInfo(NamedTuple):
    source: str
    key: tuple[str, ...]


def path() -> Path:
    if chosen := os.environ.get("DRIVEWRIGHT_CATALOGUE"):
        return Path(chosen).absolute()
    package = Path(__file__).resolve().parents[1]
    in_checkout = package.parent.name == "tools"
    return (package.parents[1] if in_checkout else package) / "catalogue.db"


def checksum(content: bytes) -> int:
    """Of everything after SQLite's header, which keeps this as its application_id.

    SQLite's own checks do not notice a changed figure; this does.
    """
    return zlib.crc32(memoryview(content)[_HEADER_BYTES:]) >> 1


def _unusable(problem: str) -> CatalogueError:
    return CatalogueError(
        f"The catalogue {path()} is {problem}: reinstall Drivewright, or run "
        "`drivewright build-catalogue` in a checkout."
    )


@cache
def _database() -> sqlite3.Connection:
    file = path()
    if not file.is_file():
        raise _unusable("missing")
    try:
        content = file.read_bytes()
        database = sqlite3.connect(f"{file.as_uri()}?mode=ro&immutable=1", uri=True, check_same_thread=False)
        found, stored = (
            database.execute(f"pragma {name}").fetchone()[0] for name in ("user_version", "application_id")
        )
    except (OSError, sqlite3.Error):
        raise _unusable("damaged or unreadable") from None
    if found > FORMAT_VERSION:
        raise CatalogueError(
            f"The catalogue {file} has format {found}, newer than this Drivewright reads "
            f"({FORMAT_VERSION}): upgrade Drivewright."
        )
    if not found or stored != checksum(content):
        raise _unusable("damaged")
    return database


def _select(query: str) -> tuple[list[str], list[tuple[Any, ...]]]:
    with _ONE_READER:
        try:
            cursor = _database().execute(query)
            return [column[0] for column in cursor.description], cursor.fetchall()
        except sqlite3.Error:
            raise _unusable("damaged") from None


@cache
def tables() -> dict[str, TableInfo]:
    _, records = _select("select name, source, key from tables order by position_in_table")
    return {name: TableInfo(source, tuple(key.split())) for name, source, key in records}


@cache
def rows(name: str) -> tuple[Row, ...]:
    """A table's rows in printed order, with the errata applied."""
    columns, records = _select(f'select * from "{name}" order by position_in_table')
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


@cache
def version() -> str:
    """A short hash of all the catalogue's content. Reading it also proves that the file is sound."""
    return str(_select("select content_hash from catalogue")[1][0][0])

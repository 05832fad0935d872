"""Builds catalogue.db from data/."""

import os
from pathlib import Path

import sqlite_utils

from drivewright.errors import CatalogueError

from .checks import unexplained_faults
from .data_files import DataTable, read_data
from .store import FORMAT_VERSION, digest

_LISTING = ["position_in_table", "name", "source", "key", "digest"]


def _write_table(database: sqlite_utils.Database, table: DataTable) -> str:
    """Create and fill one table, and return the digest that the reader will check."""
    cited = {"source": table.source} if table.source else {}
    columns = {"position_in_table": int, **table.columns, **dict.fromkeys(cited, str)}
    references = [("source", "sources", "id")] if cited else []
    if table.name == "sources":
        references = [("document", "documents", "id")]
    created = database.create_table(
        table.name,
        columns,
        pk=table.key if len(table.key) > 1 else table.key[0],
        foreign_keys=references,
        not_null=[*table.key, *cited],
        strict=True,
    )
    rows = [{"position_in_table": number, **row, **cited} for number, row in enumerate(table.rows)]
    created.insert_all(rows)
    if table.index:
        created.create_index([table.index])
    return digest([tuple(columns), *(tuple(row.values()) for row in rows)])


def build(data_folder: Path, target: Path) -> int:
    """Check the data, replace `target` in one step, and return the number of rows."""
    data = read_data(data_folder)
    if faults := unexplained_faults(data):
        listed = "\n".join(f"  {fault}" for fault in faults)
        raise CatalogueError(f"data/ has faults that errata.csv does not explain:\n{listed}")
    partial = target.with_name(f".{target.name}.{os.getpid()}")
    database = sqlite_utils.Database(partial, recreate=True)
    try:
        database.execute("pragma page_size = 1024")  # most tables are small
        with database.atomic():
            listing = [
                (number, table.name, table.source, " ".join(table.key), _write_table(database, table))
                for number, table in enumerate(data.tables.values())
            ]
            listing.append((len(listing), "tables", "", "name", digest(listing)))
            database.table("tables").insert_all(
                (dict(zip(_LISTING, row, strict=True)) for row in listing), pk="name"
            )
        database.execute(f"pragma user_version = {FORMAT_VERSION}")
        database.vacuum()
        database.close()
        partial.replace(target)
    finally:
        database.close()
        partial.unlink(missing_ok=True)
    return sum(len(table.rows) for table in data.tables.values())

"""Turns a source's id into its citation."""

from functools import cache

from drivewright.catalogue import store

from .results import Source

URI_PREFIX = "drivewright://table/"
STOCK_ID = "stock"


@cache
def citation(source_id: str) -> Source:
    row = store.keyed("sources")[source_id]
    return Source(
        id=source_id,
        document=store.keyed("documents")[row["document"]]["document"],
        table=row["title"],
        page=row["page"],
        uri=URI_PREFIX + source_id,
    )

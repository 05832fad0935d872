"""Finds a driven machine in a table's list, from English or Spanish words.

A row matches when the text holds all of one of its sets of terms. A partial match is never taken:
"screen" alone would otherwise be rated as the one, gentle screen that a list happens to name.
"""

from collections.abc import Callable
from functools import cache

from drivewright.catalogue import store
from drivewright.catalogue.store import Row
from drivewright.core.words import quoted, words
from drivewright.errors import InputError

_LONGEST_PHRASE = 4


def _singular(word: str) -> str:
    return word.removesuffix("s").removesuffix("e") if len(word) > 3 else word


@cache
def _vocabulary() -> dict[tuple[str, ...], list[str]]:
    return {
        tuple(map(_singular, words(phrase))): [_singular(term) for term in row["term"].split()]
        for row in store.rows("machine_words")
        for phrase in row["words"].split(";")
    }


def terms_in(text: str) -> frozenset[str]:
    rest = [_singular(word) for word in words(text)]
    found: list[str] = []
    while rest:
        size = next((n for n in range(_LONGEST_PHRASE, 1, -1) if tuple(rest[:n]) in _vocabulary()), 1)
        found += _vocabulary().get(tuple(rest[:size]), rest[:1])
        rest = rest[size:]
    return frozenset(found)


@cache
def _entries(table: str) -> list[tuple[str, frozenset[str], Row]]:
    """Each set of terms, led by the one that names the kind of machine."""
    return [
        (_singular(terms.split()[0]), frozenset(map(_singular, terms.split())), row)
        for row in store.rows(table)
        for terms in row["terms"].split(";")
    ]


def matching(table: str, terms: frozenset[str]) -> list[Row]:
    """The rows that match in full, without those that a more exact match covers."""
    full = [(needed, row) for _, needed, row in _entries(table) if needed <= terms]
    return [row for needed, row in full if not any(needed < other for other, _ in full)]


def related(table: str, terms: frozenset[str]) -> list[Row]:
    return [row for head, _, row in _entries(table) if head in terms]


def choices_error(
    text: str, rows: list[Row], every_row: list[Row], load_class: Callable[[Row], str]
) -> InputError:
    by_class: dict[str, dict[str, None]] = {}
    for row in rows or every_row:
        by_class.setdefault(load_class(row), {})[row["machine"]] = None
    listed = " ".join(f"{name}: {'; '.join(machines)}." for name, machines in by_class.items())
    problem = "does not settle the load class" if rows else "is not a machine in the service factor table"
    return InputError(
        f"machine: {quoted(text)} {problem}. Ask the customer which is closest, then give that as machine, "
        f"or its class as load_class. {listed}"
    )

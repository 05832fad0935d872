"""Finds a driven machine in a table's list, from English or Spanish words.

A row matches when the text holds all of one of its sets of terms. A partial match is never taken:
"screen" alone would otherwise be rated as the one, gentle screen that a list happens to name.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from drivewright.catalogue import store
from drivewright.catalogue.store import Row
from drivewright.core.words import quoted, words
from drivewright.declaration.working import Working
from drivewright.errors import InputError

_LONGEST_PHRASE = 4
_ROUGH = frozenset({"impact", "reversing"})
_Entry = tuple[str, frozenset[str], Row]


def _singular(word: str) -> str:
    """A stem that a word shares with its plural."""
    for ending in "se":
        if len(word) > 3 and not word.endswith("ss"):
            word = word.removesuffix(ending)
    return word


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
def _entries(table: str) -> list[_Entry]:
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


class Listing(NamedTuple):
    """The lists of machines that go with one table of service factors."""

    tables: tuple[str, ...]
    classes: tuple[str, ...]  # gentlest first
    class_of: Callable[[Row], str]

    def note_conflict(self, load_class: str, matched: list[Row], work: Working) -> None:
        classes = {self.class_of(row) for row in matched}
        if classes and load_class not in classes:
            listed = " or ".join(sorted(classes))
            work.notice(
                "duty", f"load_class {load_class} was used, but the table lists this machine as {listed}."
            )

    def settle(self, text: str, terms: frozenset[str], matched: list[Row], work: Working) -> Row:
        """The row that the text names, or an error with the choices."""
        classes = {self.class_of(row) for row in matched}
        if len(classes) != 1:
            raise self._choices_error(text, matched or self._named_by(terms))
        if harsher := self._harsher(terms, matched):
            raise self._choices_error(text, matched + harsher)
        row = matched[0]
        if row["machine"] != text:
            work.notice(
                "assumed", f"{quoted(text)} was taken as: {row['machine']} ({self.class_of(row)} load)."
            )
        return row

    def _all_entries(self) -> list[_Entry]:
        return [entry for table in self.tables for entry in _entries(table)]

    def _named_by(self, terms: frozenset[str]) -> list[Row]:
        return [row for head, _, row in self._all_entries() if head in terms]

    def _harsher(self, terms: frozenset[str], matched: list[Row]) -> list[Row]:
        """The harsher machines that the other words point to: a "fan mill" is no fan."""
        spare = terms.difference(*(needed for _, needed, row in self._all_entries() if row in matched))
        rivals = [row for *_, row in self._all_entries()] if spare & _ROUGH else self._named_by(spare)
        harsher = self.classes[self.classes.index(self.class_of(matched[0])) + 1 :]
        return [row for row in rivals if self.class_of(row) in harsher]

    def _choices_error(self, text: str, rows: list[Row]) -> InputError:
        by_class: dict[str, dict[str, None]] = {}
        for row in rows or [row for *_, row in self._all_entries()]:
            by_class.setdefault(self.class_of(row), {})[row["machine"]] = None
        listed = " ".join(f"{name}: {'; '.join(machines)}." for name, machines in by_class.items())
        problem = "does not settle the load class" if rows else "is not a machine in the service factor table"
        return InputError(
            f"machine: {quoted(text)} {problem}. Ask the customer which is closest, then give that as "
            f"machine, or its class as load_class. {listed}"
        )

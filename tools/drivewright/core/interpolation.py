"""Look-ups between a table's rows. Nothing here extrapolates: past an edge the answer is None."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise, product

Bracket = tuple[int, int, float]  # lower index, upper index, share of the way between them


def bracket(axis: Sequence[float], value: float, logarithmic: bool = False) -> Bracket | None:
    """Where a value falls on a rising axis. On a row, both indexes are that row's.

    >>> bracket([10, 20, 40], 25), bracket([10, 20, 40], 20), bracket([10, 20, 40], 41)
    ((1, 2, 0.25), (1, 1, 0.0), None)
    """
    upper = bisect_left(axis, value)
    if upper == len(axis):
        return None
    high = axis[upper]
    if high == value:
        return upper, upper, 0.0
    if upper == 0:
        return None
    low = axis[upper - 1]
    share = math.log(value / low) / math.log(high / low) if logarithmic else (value - low) / (high - low)
    return upper - 1, upper, share


class Curve:
    """A one-way table."""

    def __init__(self, points: Iterable[tuple[float, float]]) -> None:
        ordered = sorted(points)
        self.xs = [x for x, _ in ordered]
        self.ys = [y for _, y in ordered]
        # A search reads a curve for every pulley pair, so these are worked out beforehand.
        self._slopes = [(y2 - y1) / (x2 - x1) for (x1, y1), (x2, y2) in pairwise(ordered)] + [0]
        self._half_ways = [x1 + (0.5 - 1e-9) * (x2 - x1) for x1, x2 in pairwise(self.xs)]

    def at(self, x: float) -> float | None:
        """Linear between rows.

        >>> curve = Curve([(0, 1.0), (10, 2.0)])
        >>> curve.at(5), curve.at(10), curve.at(-1), curve.at(11)
        (1.5, 2.0, None, None)
        """
        row = bisect_right(self.xs, x) - 1
        if row < 0 or x > self.xs[-1]:
            return None
        return self.ys[row] + (x - self.xs[row]) * self._slopes[row]

    def nearest(self, x: float) -> int | None:
        """The index of the nearest row; half-way goes to the later one.

        >>> [Curve([(0, 1.0), (10, 2.0)]).nearest(x) for x in (-1, 4.9, 5, 10, 11)]
        [None, 0, 1, 1, None]
        """
        return bisect_right(self._half_ways, x) if self.xs[0] <= x <= self.xs[-1] else None

    def lesser(self, x: float) -> float | None:
        """The lesser of the rows on either side, as a limit between two printed ones must be."""
        place = bracket(self.xs, x)
        return None if place is None else min(self.ys[place[0]], self.ys[place[1]])

    def rows_at(self, x: float) -> list[float]:
        """The one or two rows that `at` reads."""
        return _ends(self.xs, x)


class Grid:
    """A two-way table. A cell that is None or zero is not rated, and nothing is read across it."""

    def __init__(self, cells: Iterable[tuple[float, float, float | None]], logarithmic: bool = False) -> None:
        values = {(row, column): value for row, column, value in cells}
        self.rows = sorted({row for row, _ in values})
        self.columns = sorted({column for _, column in values})
        self._logarithmic = logarithmic
        self._on_column = {column: (index, index, 0.0) for index, column in enumerate(self.columns)}
        scale = math.log if logarithmic else float
        self._cells = [
            [scale(value) if (value := values[row, column]) else None for column in self.columns]
            for row in self.rows
        ]

    def at(self, row: float, column: float) -> float | None:
        """Bilinear, on logarithms if the grid was built so.

        >>> Grid([(1, 1, 1.0), (1, 3, 3.0), (3, 1, 3.0), (3, 3, 5.0)]).at(2, 2)
        3.0
        """
        down = bracket(self.rows, row, self._logarithmic)
        across = self._on_column.get(column) or bracket(self.columns, column, self._logarithmic)
        if down is None or across is None:
            return None
        upper, lower = self._cells[down[0]], self._cells[down[1]]
        left, right, share = across
        first, second, third, fourth = upper[left], upper[right], lower[left], lower[right]
        if first is None or second is None or third is None or fourth is None:
            return None
        top = first + share * (second - first)
        value = top + down[2] * (third + share * (fourth - third) - top)
        return math.exp(value) if self._logarithmic else value

    def rows_at(self, row: float) -> list[float]:
        return _ends(self.rows, row)

    def columns_at(self, column: float) -> list[float]:
        return _ends(self.columns, column)

    def cells_at(self, row: float, column: float) -> list[tuple[float, float]]:
        """The one, two or four cells that `at` reads."""
        return list(product(self.rows_at(row), self.columns_at(column)))

    def last_rated_row(self, column: float) -> float:
        return max(row for row in self.rows if self.at(row, column) is not None)


def _ends(axis: list[float], value: float) -> list[float]:
    place = bracket(axis, value)
    return [] if place is None else axis[place[0] : place[1] + 1]

"""A linear least-squares fit, small enough to spare the installed package NumPy."""

from collections.abc import Sequence


def _without(vector: Sequence[float], direction: Sequence[float]) -> list[float]:
    pairs = list(zip(vector, direction, strict=True))
    share = sum(v * d for v, d in pairs) / sum(d * d for d in direction)
    return [v - share * d for v, d in pairs]


def least_squares_residuals(terms: Sequence[Sequence[float]], values: Sequence[float]) -> Sequence[float]:
    """What is left of `values` after the best sum of `terms`, by Gram-Schmidt.

    >>> least_squares_residuals([[1, 1, 1]], [1, 2, 6])
    [-2.0, -1.0, 3.0]
    """
    if not terms:
        return values
    first, *others = terms
    return least_squares_residuals([_without(term, first) for term in others], _without(values, first))

"""Roller chain geometry and ratings. Centres are in pitches."""

import math


def pitch_diameter(pitch: float, teeth: int) -> float:
    """p / sin(180°/N), in the pitch's unit (design tables).

    >>> round(pitch_diameter(0.5, 17), 3)
    2.721
    """
    return pitch / math.sin(math.pi / teeth)


def outside_diameter(pitch: float, teeth: int) -> float:
    """p (0.6 + cot(180°/N)), in the pitch's unit."""
    return pitch * (0.6 + 1 / math.tan(math.pi / teeth))


def links(small: int, large: int, centres: float) -> float:
    """2C + (N1 + N2)/2 + (N2 − N1)²/(4π² C), unrounded (design tables).

    >>> round(links(17, 65, 30), 1)
    102.9
    """
    return 2 * centres + (small + large) / 2 + (large - small) ** 2 / (4 * math.pi**2 * centres)


def even_links(exact: float) -> int:
    """The next even count: an odd one needs an offset link."""
    return 2 * math.ceil(exact / 2 - 1e-9)


def centres(small: int, large: int, count: int) -> float | None:
    """The inverse of `links`: (A + √(A² − 2 (N2 − N1)²/π²)) / 4. None if the chain is too short.

    >>> round(centres(17, 65, 104) * 0.5, 3)
    15.272
    """
    a = count - (small + large) / 2
    square = a * a - 2 * (large - small) ** 2 / math.pi**2
    return (a + math.sqrt(square)) / 4 if a > 0 and square >= 0 else None


def chain_speed(pitch_mm: float, teeth: int, rpm: float) -> float:
    """Mean speed in m/s."""
    return pitch_mm * teeth * rpm / 60_000


def link_plate_hp(pitch_in: float, teeth: int, rpm: float, constant: float) -> float:
    """One strand's fatigue limit, K N^1.08 n^0.9 p^(3 − 0.07p). Checked for 11 to 40 teeth.

    >>> round(link_plate_hp(0.75, 17, 500, 0.004), 2)
    9.81
    """
    return float(constant * teeth**1.08 * rpm**0.9 * pitch_in ** (3 - 0.07 * pitch_in))


def roller_impact_hp(pitch_in: float, teeth: int, rpm: float, constant: float) -> float:
    """One strand's roller and bush limit, 1000 Kr N^1.5 p^0.8 / n^1.5. It ignores galling.

    >>> round(roller_impact_hp(0.75, 17, 2000, 17), 1)
    10.6
    """
    return float(1000 * constant * teeth**1.5 * pitch_in**0.8 / rpm**1.5)

"""Field names and values as a person reads them."""

from typing import Any

from .markdown import inline

_UNITS = {
    "_mm_per_m": "mm/m",
    "_m_s": "m/s",
    "_mm": "mm",
    "_in": "in",
    "_kw": "kW",
    "_hp": "hp",
    "_kgf": "kgf",
    "_lbf": "lbf",
    "_kg": "kg",
    "_n": "N",
    "_hz": "Hz",
    "_deg": "°",
    "_percent": "%",
    "_mpa": "MPa",
    "_gpa": "GPa",
}
_NAMES = {
    "sku": "SKU",
    "kv": "Kv",
    "fitting": "Fitting allowance",
    "take_up": "Take-up allowance",
    "other_set_belts": "Belts by the other rating set",
}


def labelled(name: str, value: Any) -> tuple[str, str]:
    """
    >>> labelled("centre_distance_mm", 1191.0), labelled("driven_rpm", 403.2)
    (('Centre distance', '1191 mm'), ('Driven speed', '403.2 rev/min'))
    """
    suffix = next((suffix for suffix in _UNITS if name.endswith(suffix)), "")
    stem, unit = name.removesuffix(suffix), _UNITS.get(suffix, "")
    if name.endswith("rpm"):
        stem, unit = name.removesuffix("rpm") + "speed", "rev/min"
    text = ("yes" if value else "no") if isinstance(value, bool) else inline(value)
    # An argument may have come with its own unit, as "10 hp" does.
    if unit and text[-1:].isdigit():
        text += unit if unit == "°" else f" {unit}"
    return _NAMES.get(stem, stem.replace("_", " ").capitalize()), text


def flattened(fields: dict[str, Any]) -> list[tuple[str, str]]:
    pairs = []
    for name, value in fields.items():
        pairs += flattened(value) if isinstance(value, dict) else [labelled(name, value)]
    return pairs

"""Hypothesis strategies for plausible duties."""

import math

from hypothesis import strategies as st


def spread(low, high):
    """Evenly spread on a logarithmic scale, as powers and speeds are."""
    return st.integers(0, 1000).map(
        lambda share: float(f"{low * math.exp(share / 1000 * math.log(high / low)):.4g}")
    )


@st.composite
def duties(draw, power=(0.3, 250), rpm=(150, 3600), centres=(250, 2500)):
    driver = draw(spread(*rpm))
    optional = {
        "centre_distance_mm": spread(*centres),
        "driver_shaft_mm": st.sampled_from([19, 28, 38, 42, 55]),
        "driven_shaft_mm": st.sampled_from([25, 40, 60, 90]),
    }
    return draw(st.fixed_dictionaries({}, optional=optional)) | {
        "power_kw": draw(spread(*power)),
        "driver_rpm": driver,
        "driven_rpm": round(driver / draw(spread(0.4, 6)), 1),
        "service_factor": draw(st.sampled_from([1, 1.2, 1.5])),
    }


def offered(result):
    assert bool(result.recommended) != bool(result.reasons)
    return [result.recommended, *result.alternatives] if result.recommended else []


def assert_on_speed_and_centres(duty, driven_rpm, centres):
    assert abs(driven_rpm / duty["driven_rpm"] - 1) <= 0.02 + 1e-9
    if wanted := duty.get("centre_distance_mm"):
        assert abs(centres - wanted) <= 0.1 * wanted + 0.5

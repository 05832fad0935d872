"""What a drawing shows, read from a structured result."""

from typing import Any, Literal, NamedTuple

from drivewright_server.markdown import inline

Fields = dict[str, Any]


class Wheel(NamedTuple):
    name: str
    diameter: float  # pitch, mm
    rpm: float
    teeth: int | None = None
    outside: float | None = None


class Scene(NamedTuple):
    kind: Literal["belt", "timing", "chain", "gear"]
    title: str
    wheels: list[Wheel]  # the driver first
    centres: float
    press: str | None = None


def drives_in(result: Fields) -> list[Fields]:
    """The recommended drive and its alternatives, or the one that was checked."""
    if "alternatives" in result:
        return [result["recommended"], *result["alternatives"]] if "recommended" in result else []
    return [result] if "parts" in result else []


def _press(drive: Fields) -> str | None:
    tension = drive.get("timing_tension") or drive.get("tension") or {}
    if "test_force_n" in tension:
        force = f"{tension['test_force_n']:g} N"
    elif "basic_force_kgf" in tension:
        force = (
            "–".join(
                f"{tension[name]:g}" for name in ("basic_force_kgf", "basic_force_max_kgf") if name in tension
            )
            + " kgf"
        )
    elif "calculated" in tension:
        return f"Pluck here: {tension['calculated']['span_frequency_hz']:g} Hz"
    else:
        return None
    return f"Press here: {tension['deflection_mm']:g} mm at {force}"


def scene_of(drive: Fields, result: Fields) -> Scene:
    if "gear" in drive:
        members = [(name.capitalize(), drive[name]) for name in ("gear", "mate") if name in drive]
        wheels = [
            Wheel(name, gear["pitch_diameter_mm"], gear["rpm"], gear["teeth"], gear["outside_diameter_mm"])
            for name, gear in members
        ]
        pitch = drive.get("diametral_pitch")
        tooth = f"{inline(pitch)} DP" if pitch else f"Module {inline(drive['module_mm'])}"
        title = f"{tooth}, face {inline(drive['face_width_mm'])} mm"
        return Scene("gear", title, wheels, drive.get("centre_distance_mm", 0))
    wheels = [
        Wheel(
            shaft.capitalize(),
            drive.get(f"{shaft}_pulley_mm") or drive[f"{shaft}_pitch_diameter_mm"],
            rpm,
            drive.get(f"{shaft}_teeth"),
            drive.get(f"{shaft}_outside_diameter_mm"),
        )
        for shaft, rpm in (("driver", result["driver_rpm"]), ("driven", drive["driven_rpm"]))
    ]
    centres = drive["centre_distance_mm"]
    if "chain" in drive:
        strands = f"-{drive['strands']}" if drive["strands"] > 1 else ""
        return Scene("chain", f"No. {drive['chain']}{strands}, {drive['links']} links", wheels, centres)
    if "driver_teeth" in drive:
        return Scene("timing", drive["belt"], wheels, centres, _press(drive))
    return Scene("belt", f"{drive['belts']} × {drive['belt']}", wheels, centres, _press(drive))

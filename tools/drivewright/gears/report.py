"""A gear of a known size, checked: its result fields, steps and summary."""

from typing import Any

from drivewright.core import gear_formulae
from drivewright.core.rounding import figure
from drivewright.declaration.results import Model, Part, Result
from drivewright.declaration.working import Working

from . import factors, materials
from .mesh import Member, Mesh, face_range


class GearMember(Model):
    teeth: int
    rpm: float
    pitch_diameter_mm: float
    outside_diameter_mm: float
    y: float
    kv: float
    bending_stress_mpa: float | None = None
    allowable_stress_mpa: float | None = None
    safety_factor: float | None = None
    max_power_kw: float | None = None


class GearStrength(Result):
    """kv and bending_stress_mpa are the first gear's; safety_factor and max_power_kw the weaker member's."""

    adequate: bool | None = None
    module_mm: float | None = None
    diametral_pitch: float | None = None
    face_width_mm: float | None = None
    pressure_angle_deg: float
    pitch_line_speed_m_s: float | None = None
    kv: float | None = None
    tangential_force_n: float | None = None
    bending_stress_mpa: float | None = None
    safety_factor: float | None = None
    max_power_kw: float | None = None
    max_tangential_force_n: float | None = None
    gear: GearMember | None = None
    mate: GearMember | None = None
    centre_distance_mm: float | None = None
    contact_ratio: float | None = None
    interference: bool | None = None
    contact_stress_mpa: float | None = None
    parts: list[Part] | None = None
    reasons: list[str] | None = None


def _member(mesh: Mesh, member: Member, module: float, face: float) -> GearMember:
    force, most, speed = mesh.force(module), mesh.max_force(member, module, face), mesh.speed(module)
    return GearMember(
        teeth=member.teeth,
        rpm=figure(mesh.request.rpm * mesh.request.teeth / member.teeth, 1),
        pitch_diameter_mm=round(module * member.teeth, 2),
        outside_diameter_mm=round(module * (member.teeth + 2), 2),
        y=round(member.y, 4),
        kv=round(member.method.kv(speed), 3),
        bending_stress_mpa=force and figure(force * mesh.stress_per_newton(member, module, face), 1),
        allowable_stress_mpa=member.method.allowable_mpa and figure(member.method.allowable_mpa, 1),
        safety_factor=most and force and figure(most / force),
        max_power_kw=most and figure(most * speed / 1000),
    )


def _pair_fields(mesh: Mesh, module: float, face: float, work: Working) -> dict[str, Any]:
    angle = mesh.request.pressure_angle_deg
    few, many = sorted(member.teeth for member in mesh.members)
    interference = mesh.interference()
    fields: dict[str, Any] = {
        "centre_distance_mm": round(module * (few + many) / 2, 3),
        "interference": bool(interference),
    }
    if interference:
        work.notice(
            "interference", f"{interference} No contact ratio is given, since the formula then overstates it."
        )
    else:
        fields["contact_ratio"] = round(gear_formulae.contact_ratio(few, many, angle), 3)
        work.step(
            "Contact ratio", fields["contact_ratio"], None, "own_rules", "length of action / base pitch"
        )
    if (force := mesh.force(module)) and (coefficient := materials.elastic_coefficient(mesh.request, work)):
        kv = mesh.members[0].method.kv(mesh.speed(module))
        fields["contact_stress_mpa"] = figure(
            gear_formulae.contact_stress(coefficient, kv * force, face, (few * module, many * module), angle),
            1,
        )
        work.step(
            "Contact stress",
            fields["contact_stress_mpa"],
            "MPa",
            "gear_formulae",
            "Cp √(Kv Wt / (F cos φ) × (1/r1 + 1/r2))",
        )
        work.notice(
            "contact_stress",
            "The contact stress is not judged: the allowable contact stresses found go only with AGMA's "
            "equations.",
        )
    return fields


def _tooth_size(module: float, diametral_pitch: float | None) -> str:
    return f"{diametral_pitch:g} DP" if diametral_pitch else f"module {module:g}"


def summary(result: GearStrength, sized: bool, work: Working) -> str:
    lead = ""
    if sized:
        tooth = _tooth_size(result.module_mm or 0, result.diametral_pitch)
        lead = f"Use {tooth} with a face of {work.length(result.face_width_mm or 0)}. "
    facts = []
    if stress := max(member.bending_stress_mpa or 0 for member in (result.gear, result.mate) if member):
        facts.append(f"the {'higher ' * bool(result.mate)}bending stress is {work.stress(stress)}")
    if result.safety_factor:
        facts.append(
            f"the {'weaker gear' if result.mate else 'gear'} has a safety factor of {result.safety_factor:g}"
        )
    if result.max_power_kw:
        facts.append(f"it can carry at most {work.power(result.max_power_kw)} in bending")
    if result.contact_stress_mpa:
        facts.append(f"the contact stress is {work.stress(result.contact_stress_mpa)}")
    if result.interference:
        facts.append("the teeth interfere")
    text = "; ".join(facts)
    verdict = {True: "It holds in bending: ", False: "It is not adequate: ", None: ""}[result.adequate]
    return f"{lead}{verdict}{text if verdict else text[0].upper() + text[1:]}. {factors.FIRST_ESTIMATE}"


def check(mesh: Mesh, module: float, face: float, work: Working) -> GearStrength:
    request, speed, force = mesh.request, mesh.speed(module), mesh.force(module)
    work.step("Pitch-line speed", figure(speed), "m/s", "gear_formulae", "π m N n")
    for method in dict.fromkeys(member.method._replace(allowable_mpa=None) for member in mesh.members):
        method.explain(speed, work)
    gear, *mate = (_member(mesh, member, module, face) for member in mesh.members)
    if force:
        work.step(
            "Tangential force",
            figure(force, 0),
            "N",
            "gear_formulae",
            "power / V" if request.power_kw else "as given",
        )
        work.step("Bending stress", gear.bending_stress_mpa or 0, "MPa", "gear_formulae", "Kv Wt / (F m Y)")
    limits = [limit for member in mesh.members if (limit := mesh.max_force(member, module, face))]
    most = min(limits) if len(limits) == len(mesh.members) else None
    if most:
        work.step(
            "Most power", figure(most * speed / 1000), "kW", "gear_formulae", "σ F m Y V / Kv, weaker member"
        )
    else:
        wanted = "a mate_material with a listed stress" if limits else "allowable_stress_mpa or material"
        work.notice("not_judged", f"There is no verdict without an allowable stress: give {wanted}.")
    narrowest, widest = face_range(module)
    if not narrowest <= face <= widest:
        work.notice(
            "face_width",
            f"The face is outside the advised 3 to 5 circular pitches ({narrowest:.1f} to {widest:.1f} mm).",
        )
    pair = _pair_fields(mesh, module, face, work) if mate else {}
    tooth = _tooth_size(module, request.diametral_pitch)
    return GearStrength(
        summary="",
        adequate=most >= force * (request.min_safety_factor or 1) * (1 - 1e-9)
        and not pair.get("interference")
        if most and force
        else None,
        module_mm=round(module, 4),
        diametral_pitch=request.diametral_pitch,
        face_width_mm=round(face, 2),
        pressure_angle_deg=request.pressure_angle_deg,
        pitch_line_speed_m_s=figure(speed),
        kv=gear.kv,
        tangential_force_n=force and figure(force, 0),
        bending_stress_mpa=gear.bending_stress_mpa,
        safety_factor=most and force and figure(most / force),
        max_power_kw=most and figure(most * speed / 1000),
        max_tangential_force_n=most and figure(most, 0),
        gear=gear,
        mate=mate[0] if mate else None,
        parts=[
            Part(
                item=(
                    f"spur gear, {member.teeth} teeth, {tooth}, {request.pressure_angle_deg:g}°, face "
                    f"{work.length(round(face, 2))}"
                ),
                quantity=1,
            )
            for member in mesh.members
        ],
        **pair,
    )

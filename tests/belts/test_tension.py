import pytest
from pytest import approx

from drivewright import check_belt_drive, tension_force
from tests.support import codes, notice, printed, refusal

# Optibelt V-belt manual, pp. 78-80.
EXAMPLE = {
    "section": "SPB",
    "small_pulley_mm": 280,
    "large_pulley_mm": 500,
    "small_pulley_rpm": 1485,
    "belts": 8,
    "centre_distance_mm": 1383,
    "power_kw": 132,
    "service_factor": 1.3,
}


def test_every_row_of_the_table():
    for row in printed("belt_tension"):
        result = tension_force(
            section=row["section"], small_pulley_mm=row["from_mm"] + 1, centre_distance_mm=1500
        )
        assert (
            result.basic_force_kgf,
            result.basic_force_max_kgf,
            result.new_force_kgf,
            result.new_force_max_kgf,
        ) == tuple(row.values())[3:]
        assert (result.basic_force_n, result.new_force_lbf) == approx(
            (row["basic_kgf"] * 9.807, row["new_kgf"] * 2.2046), abs=0.06
        )
        assert result.deflection_mm == 24
        assert ("erratum" in codes(result)) == (row["section"] == "C")


@pytest.mark.parametrize(
    ("section", "pulley", "kgf"),
    [
        ("SPZ", 90, 1.8),
        ("SPZ", 125, 2.0),
        ("SPA", 200, 3.7),
        ("SPB", 355, 6.3),
        ("SPB", 228, 5.1),
        ("SPB", 232, 6.3),
        ("SPC", 370, 12.0),
    ],
)
def test_a_shared_edge_takes_the_first_band_and_a_gap_the_nearer(section, pulley, kgf):
    result = tension_force(section=section, small_pulley_mm=pulley)
    assert (result.basic_force_kgf, codes(result), result.deflection_mm) == (kgf, ["erratum"], None)


@pytest.mark.parametrize(
    ("section", "row", "kgf"), [("XPB", "SPB", 4.0), ("5V", "SPB", 4.0), ("3V", "SPZ", 2.1), ("AX", "A", 1.0)]
)
def test_cogged_and_narrow_belts_use_another_row(section, row, kgf):
    result = tension_force(section=section, small_pulley_mm=140)
    assert result.basic_force_kgf == kgf
    assert f"{row}'s is used" in notice(result, "assumed")


def test_optibelts_example():
    checked = check_belt_drive(
        belt="SPB4000",
        belts=8,
        driver_pulley_mm=280,
        driven_pulley_mm=500,
        driver_rpm=1485,
        power_kw=132,
        service_factor=1.3,
    )
    assert (checked.centre_distance_mm, checked.take_up_mm, checked.fitting_mm) == (1383, 45, 20)
    assert checked.belt_speed_m_s == approx(21.76, abs=0.011)
    for calculated in (tension_force(**EXAMPLE).calculated, checked.tension.calculated):
        assert (
            calculated.static_tension_n,
            calculated.new_static_tension_n,
            calculated.shaft_load_n,
        ) == approx((593, 771, 9452), rel=0.0015)
        assert calculated.span_frequency_hz == approx((593 / (4 * 0.190 * 1.3786**2)) ** 0.5, abs=0.1)


def test_outside_the_table_only_a_calculation_answers():
    assert "80 to 140 mm" in refusal(tension_force, section="A", small_pulley_mm=150)
    assert "100 mm and over" in refusal(tension_force, section="SPB", small_pulley_mm=99)
    assert "no row for 8V" in refusal(tension_force, section="8V", small_pulley_mm=400)
    result = tension_force(**EXAMPLE | {"section": "8V", "small_pulley_mm": 400})
    assert result.basic_force_kgf is None
    assert result.calculated.static_tension_n == approx(
        500 * 1.02 * 171.6 / (8 * 31.10) + 0.575 * 31.10**2, abs=1
    )


def test_impossible_drives_are_errors():
    assert "also give belts" in refusal(tension_force, **EXAMPLE | {"belts": None})
    assert "overlap" in refusal(tension_force, **EXAMPLE | {"centre_distance_mm": 380})
    assert "Swap" in refusal(tension_force, **EXAMPLE | {"large_pulley_mm": 200})
    assert "42 m/s" in refusal(tension_force, **EXAMPLE | {"small_pulley_rpm": 3000})


def test_the_load_is_held_against_the_belts():
    """The catalogue's example: each belt carries 23.95 kW, of a design power of 105.3."""
    drive = {
        "section": "SPB",
        "small_pulley_mm": 280,
        "large_pulley_mm": 1000,
        "centre_distance_mm": 1191,
        "small_pulley_rpm": 1440,
        "power_kw": 81,
        "service_factor": 1.3,
    }
    assert "overload" not in codes(tension_force(**drive, belts=5))
    assert "95.8 kW" in notice(tension_force(**drive, belts=4), "overload")
    assert "47.9 kW" in refusal(tension_force, **drive, belts=2)

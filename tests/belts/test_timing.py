import pytest
from pytest import approx

from drivewright import belt_geometry, check_belt_drive, select_timing_drive
from tests.support import codes, refusal, step

# Optibelt timing manual, pp. 42-45.
EXAMPLE = {"power_kw": 18.5, "service_factor": 1.6, "driver_rpm": 2850, "driver_teeth": 36}


def test_optibelts_example_selected():
    drive = select_timing_drive(**EXAMPLE, driven_rpm=1830, section="8M", centre_distance_mm=415).recommended
    assert (drive.belt, drive.driven_teeth, drive.centre_distance_mm, drive.teeth_in_mesh) == (
        "1200-8M-85",
        56,
        415.22,
        17,
    )
    assert (drive.tension.pull_n, drive.tension.shaft_load_n) == approx((1352, 1487), abs=1)
    assert (drive.tension.span_tension_n, drive.tension.test_force_n, drive.tension.deflection_mm) == approx(
        (1487 / 2, 1352 / 20, 414.44 / 50), rel=0.002
    )
    assert drive.tension.span_frequency_hz == approx((743.8 / (4 * 0.0058 * 85 * 0.41444**2)) ** 0.5, abs=0.1)
    assert (drive.driver_bush, drive.driven_bush, drive.fitting_mm) == ("1615", "2517", 33)


def test_optibelts_example_checked():
    narrow = check_belt_drive(**EXAMPLE, belt="1200-8M-50", driven_teeth=56)
    assert narrow.adequate is False
    assert narrow.capacity_kw == approx(9.67 * 2.73, rel=0.01)
    assert "1200-8M-85" in narrow.problems[0].remedy
    assert check_belt_drive(**EXAMPLE, belt="1200-8M-85", driven_pulley_mm=142.6).adequate
    assert (
        belt_geometry(section="8M", driver_teeth=36, driven_teeth=56, belt_length_mm=1200).centre_distance_mm
        == 415.22
    )


@pytest.mark.parametrize(
    ("belt", "teeth", "rpm", "printed_kw", "factors"),
    [  # Optibelt timing manual, pp. 55-68; then the width and length factors
        ("200XL037", 20, 3000, 0.92, 0.30),
        ("300L075", 24, 1400, 1.29, 0.71),
        ("600H300", 24, 1400, 4.38, 3.36),
        ("980XH400", 24, 1000, 7.33, 4.76),
        ("450-5M-15", 32, 1450, 0.545, 1.87 * 0.9),
        ("420-3M-6", 32, 2850, 0.362, 0.61 * 1.1),
        ("1760-8M-30", 40, 1450, 6.64, 1.58 * 1.1),
        ("1778-14M-55", 40, 950, 21.4, 1.5 * 0.95),
    ],
)
def test_the_fits_stay_close_under_the_print(belt, teeth, rpm, printed_kw, factors):
    result = check_belt_drive(belt=belt, driver_teeth=teeth, driven_teeth=teeth, driver_rpm=rpm)
    assert 0.96 <= result.capacity_kw / (printed_kw * factors) <= 1.012


def test_few_teeth_in_mesh_cut_the_rating():
    result = check_belt_drive(belt="300L100", driver_teeth=10, driven_teeth=30, driver_rpm=1000)
    assert (result.teeth_in_mesh, step(result, "Mesh factor").value) == (4, 0.6)
    assert [problem.code for problem in result.problems] == ["teeth_in_mesh"]


@pytest.mark.parametrize(
    ("driven_rpm", "factor"), [(500, 1.6), (1200, 1.6), (1500, 1.7), (2000, 1.8), (3000, 1.9), (4000, 2.0)]
)
def test_a_speed_up_adds_to_the_service_factor(driven_rpm, factor):
    assert (
        select_timing_drive(
            power_kw=1,
            driver_rpm=1000,
            driven_rpm=driven_rpm,
            load_class="medium",
            start="soft",
            hours_per_day=16,
        ).service_factor
        == factor
    )


def test_prefer_puts_its_measure_first():
    duty = {"power_kw": 7.5, "service_factor": 1.5, "driver_rpm": 1450, "driven_rpm": 500, "alternatives": 10}
    usual = select_timing_drive(**duty)
    for prefer, measure in (
        ("compact", lambda drive: drive.driven_pulley_mm),
        ("speed_accuracy", lambda drive: abs(drive.driven_rpm - 500)),
    ):
        best = measure(select_timing_drive(**duty, prefer=prefer).recommended)
        assert best < measure(usual.recommended)
        assert best <= min(map(measure, usual.alternatives))


def test_limits_are_errors():
    drive = {"belt": "1200-8M-30", "driver_teeth": 36, "driven_teeth": 56, "driver_rpm": 1450}
    assert "stop at 3000 rev/min" in refusal(check_belt_drive, **drive | {"driver_rpm": 3001})
    assert "22 to 80 teeth" in refusal(check_belt_drive, **drive | {"driver_teeth": 20})
    assert "too short" in refusal(check_belt_drive, **drive | {"driven_teeth": 192})
    assert "Count the teeth" in refusal(
        check_belt_drive, **drive | {"driver_teeth": None, "driver_pulley_mm": 90.3}
    )
    assert "one to a drive" in refusal(check_belt_drive, **drive, belts=2)
    assert "below_table" in codes(check_belt_drive(**drive | {"driver_rpm": 5}))
    assert (
        "two stages"
        in select_timing_drive(power_kw=1, service_factor=1, driver_rpm=3000, driven_rpm=50).reasons[0]
    )

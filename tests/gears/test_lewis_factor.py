import pytest
from pytest import approx

from drivewright import lewis_factor
from tests.support import codes, printed, refusal


def test_every_row_of_both_tables():
    for row in printed("lewis_y") + printed("boston_y"):
        size = {"rack": True} if row["teeth"] == "rack" else {"teeth": row["teeth"]}
        result = lewis_factor(**size, pressure_angle_deg=row.get("pressure_angle_deg"))
        assert (result.y, result.basis) == (row["y"], "table")


@pytest.mark.parametrize(
    ("teeth", "angle", "y"),
    [(25, 20, (0.337 + 0.346) / 2), (800, 20, (0.480 + 0.485) / 2), (600, 14.5, (0.382 + 0.390) / 2)],
)
def test_linear_between_rows_and_in_1_over_n_to_the_rack(teeth, angle, y):
    result = lewis_factor(teeth=teeth, pressure_angle_deg=angle)
    assert (result.y, result.basis) == (approx(y), "interpolated")


@pytest.mark.parametrize(
    ("finish", "kv"),
    [
        ("cast", 7.05 / 3.05),
        ("Milled", 10.1 / 6.1),
        ("hobbed", 5.56 / 3.56),
        ("shaved", (7.56 / 5.56) ** 0.5),
    ],
)
def test_kv_at_4_m_s(finish, kv):
    assert lewis_factor(teeth=20, pitch_line_speed_m_s=4, finish=finish).kv == approx(kv, abs=0.0005)


@pytest.mark.parametrize(
    ("teeth", "angle", "undercut"),
    [(10, 20, True), (17, 20, True), (18, 20, False), (31, 14.5, True), (32, 14.5, False)],
)
def test_undercut_notices(teeth, angle, undercut):
    assert ("undercut" in codes(lewis_factor(teeth=teeth, pressure_angle_deg=angle))) == undercut


def test_refusals():
    assert "from 10 teeth" in refusal(lewis_factor, teeth=9)
    assert "20 or 14.5" in refusal(lewis_factor, teeth=20, pressure_angle_deg=17.5)
    assert "one of" in refusal(lewis_factor)
    assert "one of" in refusal(lewis_factor, teeth=20, rack=True)
    assert "finish" in refusal(lewis_factor, teeth=20, pitch_line_speed_m_s=4)


@pytest.mark.parametrize(("speed", "cautioned"), [(7.6, False), (7.7, True)])
def test_kv_past_1500_ft_a_minute_gets_a_caution(speed, cautioned):
    assert (
        "gear_speed" in codes(lewis_factor(teeth=20, pitch_line_speed_m_s=speed, finish="cast"))
    ) == cautioned

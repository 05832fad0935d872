from pytest import approx

from drivewright import chain_geometry
from tests.support import codes, notice, printed, refusal

MOTT_7_3 = {"chain": "40", "driver_teeth": 17, "driven_teeth": 65}


def test_motts_example_7_3():
    result = chain_geometry(**MOTT_7_3, centre_distance_in=15)
    assert (
        result.driver_pitch_diameter_mm / 25.4,
        result.driven_pitch_diameter_mm / 25.4,
        result.centre_distance_mm / 25.4,
    ) == approx((2.721, 10.349, 15.272), abs=0.0007)
    assert (result.exact_links, result.links, result.shorter.links) == (approx(102.9, abs=0.06), 104, 102)
    assert "15.27 in" in result.summary
    assert result.driver_outside_diameter_mm == approx(12.7 * (0.6 + 5.3495), abs=0.06)
    assert (result.chain_length_mm, result.chain_mass_kg) == approx(
        (1320.8, 52 / 12 * 0.41 * 0.4536), abs=0.001
    )


def test_links_and_centres_give_each_other_back():
    for links in range(84, 200, 2):
        centres = chain_geometry(**MOTT_7_3, links=links).centre_distance_mm
        assert chain_geometry(**MOTT_7_3, centre_distance_mm=centres).links == links


def test_the_wear_limit_is_2_percent_or_200_over_the_teeth():
    for teeth, percent in ((65, 2), (125, 1.6)):
        result = chain_geometry(**MOTT_7_3 | {"driven_teeth": teeth}, centre_distance_mm=900)
        assert (result.wear_limit_percent, result.wear_links) == (percent, 46)
        assert result.wear_limit_length_mm == approx(46 * 12.7 * (1 + percent / 100), abs=0.05)


def test_a_measured_chain_gets_a_verdict():
    def wear(length, **sprockets):
        result = chain_geometry(chain="80 doble", measured_links=20, measured_length_mm=length, **sprockets)
        return result.elongation_percent, result.worn_out

    assert (wear("20.7 in"), wear("20.35 in"), wear("20.35 in", driven_teeth=120)) == (
        (3.5, True),
        (1.75, False),
        (1.75, True),
    )
    assert "Check the chain's size" in refusal(
        chain_geometry, chain=60, measured_links=20, measured_length_mm="20 in"
    )
    assert "measured_links" in refusal(chain_geometry, chain=80, links=20)
    assert chain_geometry(chain="08B").inner_width_mm == 7.75


def test_iso_b_chains_have_dimensions_and_no_rating():
    for row in printed("iso_b_chains"):
        result = chain_geometry(chain=row["chain"], driver_teeth=20, driven_teeth=20, links=100)
        assert (result.pitch_mm, result.roller_diameter_mm, result.centre_distance_mm) == approx(
            (row["pitch_mm"], row["roller_mm"], 40 * row["pitch_mm"])
        )
        assert "No power rating" in notice(result, "not_rated")


def test_poor_layouts_get_notices_and_impossible_ones_errors():
    assert "odd_links" in codes(chain_geometry(**MOTT_7_3, links=103))
    assert {"wrap", "centres"} <= set(codes(chain_geometry(**MOTT_7_3, centre_distance_mm=175)))
    assert chain_geometry(**MOTT_7_3 | {"chain": "60H"}, links=104).chain_mass_kg is None
    assert "more than 173 mm" in refusal(chain_geometry, **MOTT_7_3, centre_distance_mm=170)
    assert "overlap" in refusal(chain_geometry, **MOTT_7_3, links=60)
    assert "one of" in refusal(chain_geometry, **MOTT_7_3)
    assert "driver_teeth" in refusal(chain_geometry, **MOTT_7_3 | {"driver_teeth": 3}, links=104)

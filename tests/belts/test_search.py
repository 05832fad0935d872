from drivewright import search_belts
from tests.support import codes, printed, refusal


def test_a_tape_measure_finds_the_belt_and_its_look_alikes():
    result = search_belts(top_width_mm=13, length_mm=1120, length_kind="outside")
    assert [(belt.part_number, belt.length_difference_mm) for belt in result.belts[:3]] == [
        ("A42", 0),
        ("AX42", 0),
        ("SPA1107", 5),
    ]
    assert "height: A 8 mm, SPA 10 mm" in result.to_tell_apart[0]
    assert "cogs mean AX" in result.to_tell_apart[1]
    assert (
        search_belts(top_width_mm=13, height_mm=10, length_mm=1120, length_kind="La").belts[0].part_number
        == "SPA1107"
    )


def test_timing_belts_are_found_by_pitch_teeth_and_width():
    assert search_belts(tooth_pitch_mm=8, teeth=120, top_width_mm=49).belts[0].part_number == "960-8M-50"
    assert "5M 50 mm, XL 50.8 mm" in search_belts(tooth_pitch_mm=5, teeth=100).to_tell_apart[0]


def test_a_section_is_listed_in_pages():
    listed, offset = [], 0
    while offset is not None:
        page = search_belts(section="SPB", limit=30, offset=offset)
        listed, offset = listed + [belt.part_number for belt in page.belts], page.next_offset
    assert listed == [row["part_number"] for row in printed("wedge_belts") if row["section"] == "SPB"]


def test_nothing_near_is_an_empty_answer_with_a_reason():
    result = search_belts(top_width_mm=60, length_mm=1000)
    assert result.belts == []
    assert "Measure again" in result.reasons[0]
    assert "Nothing to search by" in refusal(search_belts)
    assert "timing belts" in refusal(search_belts, section="A", teeth=50)


def test_a_belt_from_outside_the_range_is_not_passed_off_as_a_fit():
    """A 10 mm pitch is 0.475 mm from L's 3/8 in."""
    result = search_belts(tooth_pitch_mm=10, teeth=98, top_width_mm=25)
    assert "fits poorly" in result.summary
    assert {"poor_fit", "tooth_form"} <= set(codes(result))
    assert "poor_fit" not in codes(search_belts(tooth_pitch_mm=9.5, teeth=98, top_width_mm=25))

import pytest

from drivewright import belt_advice
from drivewright.belts.belt_advice import TOPICS
from tests.support import notice, printed, refusal

EVERYDAY = {
    "Loose Cover & Swell": "it is swollen and sticky",
    "Weathering or Cracks": "lots of little cracks",
    "Gouges": "there are nicks in it",
    "Spin Burn": "it smells burnt",
    "Envelope Wear": "the sides are worn",
    "Uneven Envelope Wear": "worn on one side",
    "Ply Separation": "the layers are peeling",
    "Side Split": "split along the seam",
    "Broken Belts": "se rompe cada semana",
    "Belt Turn Over": "flips over",
    "Hardening & Premature Cracking": "gone hard and brittle",
    "Belt Squeal": "squeals",
    "Excessive Stretch": "keeps stretching",
    "Excessive Vibration": "flapping about",
    "Belts too Long at Installation": "the new ones are too long",
    "Belts too Short at Installation": "they won't fit",
    "Mismatched Belts at Installation": "one is loose and the rest are tight",
}


def test_all_17_symptoms_are_found_by_name_and_from_everyday_words():
    rows = printed("trouble_shooting")
    assert list(EVERYDAY) == [row["name"] for row in rows if row["kind"] == "symptom"]
    for name, everyday in EVERYDAY.items():
        assert belt_advice(symptom=name).symptoms == [name]
        advice = belt_advice(symptom=everyday)
        assert advice.symptoms[0] == name
        assert {cause.cause for cause in advice.causes} <= {
            row["name"] for row in rows if row["kind"] == "cause"
        }
        assert len(advice.checks) == len(advice.causes) > 0
        assert len(advice.questions) == 6


def test_the_links_are_never_presented_as_challenges():
    advice = belt_advice(symptom="squeals")
    assert {cause.label for cause in advice.causes} == {"model-labelled"}
    assert "not Challenge's" in advice.summary
    assert "model-labelled" in notice(advice, "model_labelled")


@pytest.mark.parametrize("topic", TOPICS)
def test_every_topic_has_cited_guidance(topic):
    advice = belt_advice(topic=topic)
    assert advice.checks + advice.questions == [
        row["text"] for row in printed("guidance") if row["topic"] == topic
    ]
    assert advice.sources[0].document.startswith("Challenge")


def test_other_kinds_of_drive_and_denied_symptoms_get_no_diagnosis():
    for symptom in ("timing belt is jumping teeth", "my chain is jumping off the sprocket"):
        advice = belt_advice(symptom=symptom)
        assert (advice.symptoms, "V and wedge belts only" in advice.summary) == (None, True)
    assert belt_advice(symptom="no squeal but they wear fast").symptoms == ["Envelope Wear"]
    assert belt_advice(symptom="they will not fit").symptoms == ["Belts too Short at Installation"]
    assert "whole set" in belt_advice(symptom="se cortan las correas").checks[-1]


def test_an_unknown_symptom_lists_the_choices():
    advice = belt_advice(symptom="the hardware rotates purple")
    assert advice.causes is None
    assert "Belt Squeal" in advice.reasons[0]
    assert "topic" in refusal(belt_advice)

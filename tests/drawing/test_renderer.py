import math
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest
from pytest import approx

from tests.drawing.layouts import drawings

DRAWINGS = drawings()


def shapes(svg, part):
    return [node for node in ElementTree.fromstring(svg) if part in node.get("class", "").split()]


def circles(svg):
    return [
        tuple(float(node.get(name)) for name in ("cx", "cy", "r")) for node in shapes(svg, "pitch-circle")
    ]


def test_the_example_is_to_scale_and_fully_labelled():
    (x1, _, r1), (x2, _, r2) = circles(DRAWINGS["example"])
    assert (r2 / r1, (x2 - x1) / r1) == approx((1000 / 280, 1191 / 140), rel=0.001)
    labels = set(ElementTree.fromstring(DRAWINGS["example"]).itertext())
    assert {
        "Ø 280 mm",
        "Ø 1000 mm",
        "1191 mm centres",
        "1440 rev/min",
        "403.2 rev/min",
        "Arc of contact 145°",
        "Press here: 19.1 mm at 6.3 kgf",
        "5 × SPB4500",
    } <= labels


@pytest.mark.parametrize("name", [name for name in DRAWINGS if "gear" not in name])
def test_the_spans_are_true_tangents(name):
    path = shapes(DRAWINGS[name], "loop")[0].get("d")
    spans = re.findall(r"([\d.]+),([\d.]+) L([\d.]+),([\d.]+)", path)
    assert len(spans) == 2
    for x1, y1, x2, y2 in (map(float, span) for span in spans):
        for x, y, radius in circles(DRAWINGS[name]):
            assert abs((x2 - x1) * (y1 - y) - (x1 - x) * (y2 - y1)) / math.hypot(x2 - x1, y2 - y1) == approx(
                radius, abs=0.05
            )


@pytest.mark.parametrize("font", ["Helvetica, Arial, sans-serif", "DejaVu Sans"])
def test_no_label_overlaps_or_clips(page, font):
    for name, svg in DRAWINGS.items():
        page.set_content(f"<style>svg {{ width: 480px; font-family: {font} }}</style>{svg}")
        frame, labels, figure = (
            page.eval_on_selector_all(
                selector, "nodes => nodes.map(node => node.getBoundingClientRect().toJSON())"
            )
            for selector in ("svg", "text", "circle, polygon, path")
        )
        for box in labels + figure:
            assert frame[0]["left"] <= box["left"] <= box["right"] <= frame[0]["right"], name
            assert frame[0]["top"] <= box["top"] <= box["bottom"] <= frame[0]["bottom"], name
        for one, other in [
            *combinations(labels, 2),
            *((label, shape) for label in labels for shape in figure),
        ]:
            assert (
                one["right"] <= other["left"]
                or other["right"] <= one["left"]
                or one["bottom"] <= other["top"]
                or other["bottom"] <= one["top"]
            ), name

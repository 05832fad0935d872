"""Challenge's belts catalogue, Spanish edition: the narrow belts, and a second reading of the rest."""

import re

from . import challenge_common as common
from .text import Rows, Tables, between, numeric_lines


def _without_blank_lines(text: str) -> str:
    return "\n".join(line.strip() for line in text.splitlines() if line.strip())


def narrow_belts(text: str) -> Tables:
    text = _without_blank_lines(text)
    head = between(text, "Sección 3V 5V 8V", "Correas de Cuña ISO")
    columns = [re.findall(r"\d\.\d\d", line) for line in head.splitlines() if "." in line]
    masses = between(text, "lbs/foot", "\n").split()[1:]
    sections: Rows = list(zip(["3V", "5V", "8V"], *columns, masses, strict=True))
    belts = re.findall(r"^(([358]V)\d+) ([\d.]+)$", text, re.MULTILINE)
    return {
        "narrow_sections": ("section top_width_in height_in inside_offset_in mass_lb_ft", sections),
        "narrow_belts": ("part_number section outside_length_in", belts),
    }


def _wedge_belts(text: str) -> Tables:
    # The lists come out of the PDF in this order, apart from their headings.
    order = [
        "SPA",
        "SPA",
        "SPA",
        "SPZ",
        "SPZ",
        "SPZ",
        "SPC",
        "SPB",
        "SPB",
        "SPCX",
        "SPBX",
        "SPZX",
        "SPAX",
        "SPZX",
        "SPAX",
    ]
    lists = re.findall(r"Métrico\nLp\n((?:\d+\n)+)", text)
    belts = sorted((s, int(n)) for s, found in zip(order, lists, strict=True) for n in found.split())
    return {"wedge_belts": ("part_number section pitch_length_mm", [(f"{s}{n}", s, n) for s, n in belts])}


def _ratings(text: str) -> Tables:
    found = re.findall(r"^((?:\d+ +){8,})1\.00.*\nrev/min.*\n([\d.\s-]+)\n", text, re.MULTILINE)
    blocks = {
        section: (diameters.split(), [line for line in numeric_lines(body) if len(line) > 9])
        for section, (diameters, body) in zip(["SPB", "SPZ", "SPA", "SPC"], found, strict=True)
    }
    return common.wedge_ratings(blocks)


def shared_tables(text: str) -> Tables:
    text = _without_blank_lines(text)
    labels = [
        "Ancho Superior",
        "Ancho del Paso",
        "Altura de la Sección",
        "Largo Interior x",
        "Largo Exterior y",
    ]
    masses = " ".join(re.findall(r"^kg/m (.*)", text, re.MULTILINE)).split()
    factors = re.findall(r"^((?:1\.\d ?){6})$", text, re.MULTILINE)
    return {
        "v_sections": (common.SECTION_HEADER, common.section_dimensions(text, labels, masses)),
        **common.belt_lists(text),
        **_wedge_belts(text),
        **common.service_factors([line.split() for line in factors]),
        **common.pulley_pairs(text),
        **_ratings(text),
        **common.corrections(text),
        **common.tension(text),
    }

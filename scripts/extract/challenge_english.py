"""Challenge's belts catalogue, English edition."""

import re

from . import challenge_common as common
from .text import Rows, Tables, between, numeric_lines


def _wedge_belts(text: str) -> Tables:
    layouts = [  # the section of each printed column; "=" is an RMA equivalent
        ("SPZ 10N", "# Wedge Belts", "SPZ = SPZ = SPZ = SPA SPA SPA"),
        ("SPB 16N", "**Equivalent", "SPB = SPB = SPC"),
        ("SPZX\t", "# Selection", "SPZX SPZX SPAX SPAX SPBX SPCX"),
    ]
    belts, equivalents = [], []
    for start, end, layout in layouts:
        columns = layout.split()
        for line in between(text, start, end).splitlines()[2:]:
            cells = line.split("\t")
            for index, (section, value) in enumerate(zip(columns, cells, strict=False)):
                if value and section == "=":
                    equivalents.append((columns[index - 1], int(cells[index - 1]), value))
                elif value:
                    belts.append((section, int(value)))
    return {
        "wedge_belts": ("part_number section pitch_length_mm", [(f"{s}{n}", s, n) for s, n in sorted(belts)]),
        "rma_equivalents": ("part_number rma", [(f"{s}{n}", rma) for s, n, rma in sorted(equivalents)]),
    }


def _timing_sections(text: str) -> Tables:
    sections = ["XL", "L", "H", "XH", "3M", "5M", "8M", "14M"]
    columns = [
        re.findall(r"\d+\.\d+", " ".join(re.findall(rf"{re.escape(label)}(.*)", text)))
        for label in ("Belt Pitch (P)", "Tooth Depth (T)", "Belt Thickness (H)")
    ]
    headings = [line for line in text.splitlines() if "Part Number" in line]
    widths: Rows = []
    for section, heading in zip(sections, dict.fromkeys(headings), strict=True):
        for inch, mm in re.findall(r'([\d./]+)" \(([\d.]+) mm\)', heading):
            whole, _, fraction = inch.rpartition(".")
            top, _, bottom = fraction.partition("/")
            inches = int(whole or 0) + int(top) / int(bottom or 1)
            widths.append((section, f"{int(inches * 100):03}", inches, mm))
        widths += [(section, mm, "", mm) for mm in re.findall(r"(\d+)mm Part", heading)]
    return {
        "timing_sections": (
            "section pitch_mm tooth_depth_mm height_mm",
            list(zip(sections, *columns, strict=True)),
        ),
        "timing_widths": ("section width_code width_in width_mm", widths),
    }


def _ratings(text: str) -> Tables:
    blocks = {}
    for section in common.WEDGE:
        block = between(text, f"{section} power ratings (kW)", "\n\n")
        diameters = [c for c in block.splitlines()[1].split("\t") if c.isdigit()]
        blocks[section] = (diameters, numeric_lines(block))
    return common.wedge_ratings(blocks)


def _trouble_shooting(text: str) -> Tables:
    _, causes, *symptoms = between(text, "Problem\tProbable", "\n\n").splitlines()
    # The last two headings are solutions. The marks are not read: extraction garbled them.
    rows: Rows = [(line.split("\t")[0], "symptom") for line in symptoms]
    rows += [(name, "cause") for name in causes.strip().split("\t")[:-2]]
    return {"trouble_shooting": ("name kind", rows)}


def extract(text: str) -> Tables:
    labels = ["Top Width Nominal", "Pitch Width", "Section Height", "Inside Length <", "Outside Length <"]
    masses = re.findall(r"0\.\d{3}", between(text, "Belt Mass", "Working"))
    factors = re.findall(r"<b>(1\.\d)</b>", between(text, "## Table 1", "Table 2 -"))
    return {
        "v_sections": (common.SECTION_HEADER, common.section_dimensions(text, labels, masses)),
        **common.belt_lists(text),
        **_wedge_belts(text),
        **_timing_sections(text),
        **common.service_factors([factors[i : i + 6] for i in range(0, 24, 6)]),
        **common.pulley_pairs(text),
        **_ratings(text),
        **common.corrections(text),
        **common.tension(text),
        **_trouble_shooting(text),
    }

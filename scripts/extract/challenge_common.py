"""Challenge's tables that both editions lay out alike, once tabs are read as spaces."""

import re

from .text import Rows, Tables, cell, numeric_lines

WEDGE = ["SPZ", "SPA", "SPB", "SPC"]
V_SECTIONS = ["Z", "A", "B", "C", "D", *WEDGE]
SECTION_HEADER = "section top_width_mm pitch_width_mm height_mm inside_offset_mm outside_offset_mm mass_kg_m"
_RATIO_BANDS = [("1.00", "1.05"), ("1.06", "1.25"), ("1.26", "2.00"), ("2.01", "3.00"), ("3.01", "")]


def section_dimensions(text: str, labels: list[str], masses: list[str]) -> Rows:
    columns = [
        re.findall(r"\d+(?:\.\d+)?", " ".join(re.findall(rf"{label}(.*)", text)[:2])) for label in labels
    ]
    return list(zip(V_SECTIONS, *columns, masses, strict=True))


def belt_lists(text: str) -> Tables:
    classical = re.findall(r"\b((Z|AX?|BX?|C|D)([\d.]+))\s+\d+ x (\d+)\s+(\d+)", text)
    order = ["Z", "A", "B", "C", "D", "AX", "BX"]
    classical.sort(key=lambda row: (order.index(row[1]), float(row[2])))
    timing: Rows = []
    for line in text.splitlines():
        parts = re.findall(r"\b(\d+(XL|L|H|XH)(\d{3}))\b", line)
        for position, (name, section, code) in enumerate(parts, 1):
            length, teeth = line.split()[-2:]
            timing.append((section, teeth, position, name, code, length))
        parts = re.findall(r"\b((\d+)-(\d+M)-(\d+))\b", line)
        for position, (name, length, section, code) in enumerate(parts, 1):
            timing.append((section, line.split()[-1], position, name, code, length))
    return {
        "classical_belts": ("part_number section size_in pitch_length_mm inside_length_mm", classical),
        "timing_belts": ("section teeth width_column part_number width_code pitch_length_mm", timing),
    }


def service_factors(lines: list[list[str]]) -> Tables:
    columns = [(s, h) for s in ("soft", "heavy") for h in ("under 10", "10-16", "over 16")]
    rows: Rows = [
        (load, *column, factor)
        for load, line in zip(["uniform", "moderate", "heavy", "severe"], lines, strict=True)
        for column, factor in zip(columns, line, strict=True)
    ]
    return {"service_factors": ("load_class start hours factor", rows)}


def pulley_pairs(text: str) -> Tables:
    rows: Rows = []
    for section in WEDGE:
        found = re.search(rf"^{section}((?:\s\d+){{10,}})\s*\n([\d.\s]+)", text, re.MULTILINE)
        assert found, section
        for large, *ratios in numeric_lines(found[2]):
            pairs = zip(found[1].split(), ratios, strict=False)
            rows += [(section, small, large, ratio) for small, ratio in pairs]
    return {"pulley_pairs": ("section small_mm large_mm ratio", rows)}


def wedge_ratings(blocks: dict[str, tuple[list[str], list[list[str]]]]) -> Tables:
    ratings: Rows = []
    additions: Rows = []
    for section in WEDGE:
        diameters, lines = blocks[section]
        for rpm, *cells in lines:
            basic = zip(diameters, cells[:-5], strict=True)
            ratings += [(section, rpm, diameter, cell(kw)) for diameter, kw in basic]
            added = zip(_RATIO_BANDS, cells[-5:], strict=True)
            additions += [(section, rpm, *band, kw) for band, kw in added]
    return {
        "wedge_ratings": ("section rpm pulley_mm kw", ratings),
        "wedge_additions": ("section rpm ratio_from ratio_to added_kw", additions),
    }


def corrections(text: str) -> Tables:
    band = r"(\d{3,4}) ?[-–] ?(\d+)\s+([01]\.\d\d)"
    lines = [found for line in text.splitlines() if len(found := re.findall(band, line)) == 4]
    lengths: Rows = [(s, *line[i]) for i, s in enumerate(WEDGE) for line in lines]
    arcs = sorted(re.findall(r"(\d\.\d\d)\s+(\d+)°\s+(\d\.\d\d)", text))
    return {
        "wedge_length": ("section from_mm to_mm factor", lengths),
        "wedge_arc": ("difference_over_centres arc_deg factor", list(arcs)),
    }


def tension(text: str) -> Tables:
    force = r"(\d+\.\d)(?: – (\d+\.\d))?"
    pattern = rf"^([A-Z]*)[\t ]*(\d+) (?:[-–] (\d+)|\+)\s+{force}\s+{force}\s*$"
    rows: Rows = []
    section = ""
    for name, *figures in re.findall(pattern, text, re.MULTILINE):
        section = name or section
        rows.append((section, *figures))
    header = "section from_mm to_mm basic_kgf basic_max_kgf new_kgf new_max_kgf"
    return {"belt_tension": (header, rows)}

"""The Spanish machine design tables: B and C belts, Rexnord's chains, and gears."""

import re

from .text import Rows, Tables, between, cell, numeric_lines


def _belt_ratings(text: str) -> Tables:
    ratings: Rows = []
    additions: Rows = []
    for section, start, end in [("B", "Sección B", "Tabla N° 2"), ("C", "Sección C", "Tabla N° 6")]:
        block = between(text, start, end)
        bands = [*re.findall(r"(\d\.\d\d) al (\d\.\d\d)", block), ("2.00", "")]
        heading = re.search(r"^\t((?:\d{3}\t)+)", block, re.MULTILINE)
        assert heading
        lines = [line for line in numeric_lines(block) if "." in line[1]]
        for rpm, *cells in sorted(lines, key=lambda line: int(line[0])):
            basic = zip(heading[1].split(), cells[:-10], strict=True)
            ratings += [(section, rpm, diameter, cell(hp)) for diameter, hp in basic]
            added = zip(bands, cells[-10:], strict=True)
            additions += [(section, rpm, *band, hp) for band, hp in added]
    return {
        "design_ratings": ("section rpm pulley_mm hp", ratings),
        "design_additions": ("section rpm ratio_from ratio_to added_hp", additions),
    }


def _by_section(block: str) -> Rows:
    lines = numeric_lines(block)
    return [(s, line[0], line[i]) for i, s in enumerate("ZABCDE", 1) for line in lines if line[i] != "-"]


def _belt_factors(text: str) -> Tables:
    columns = [(s, h) for s in ("soft", "heavy") for h in ("up to 7", "8-15", "over 16")]
    lines = re.findall(r"((?:\t1,\d){6})", text)
    service: Rows = [
        (load, *column, factor.replace(",", "."))
        for load, line in zip(["uniform", "moderate", "heavy", "severe"], lines, strict=True)
        for column, factor in zip(columns, line.split(), strict=True)
    ]
    arcs = re.findall(r"(\d+)°\t([\d.]+)\t([\d.]+)", between(text, "Tabla N° 5", "Tabla N° 4"))
    return {
        "design_service": ("load_class start hours factor", service),
        "design_length": ("section size_in factor", _by_section(between(text, "Tabla N° 4", "Cadenas"))),
        "design_arc": ("arc_deg factor flat_factor", arcs[::-1]),
        "design_belt_lengths": (
            "section size_in pitch_length_mm",
            _by_section(between(text, "Tabla N° 6", "Tabla N° 5")),
        ),
    }


def _chains(text: str) -> Tables:
    ratings: Rows = []
    bores: Rows = []
    lubrication: Rows = []
    for chain in ("60", "80"):
        block = between(text, f"No. {chain} chain", "Multiple strand factors")
        speeds, *lines = numeric_lines(block)
        for teeth, bore, *cells in lines:
            bores.append((chain, teeth, bore))
            ratings += [(chain, teeth, n, cell(hp)) for n, hp in zip(speeds, cells, strict=True)]
        lubrication.append((chain, *re.findall(r"(\d+) FPM", block)))
    strands = numeric_lines(between(text, "Multiple strand factors", "7 or more"))
    service: Rows = []
    group = ""
    for line in between(text, "Agitators, liquid", "\n\n").splitlines():
        name, *factors = line.rstrip("\t").split("\t")
        if factors:
            service.append((f"{group}, {name}" if name[0].islower() else name, *factors))
        else:
            group = name
    return {
        "chain_ratings": ("chain teeth rpm hp", ratings),
        "chain_bores": ("chain teeth max_bore_in", bores),
        "chain_lubrication": ("chain type_a_max_ft_min type_b_max_ft_min", lubrication),
        "chain_strands": ("strands factor", list(strands)),
        "chain_service": ("machine engine_hydraulic electric engine_mechanical", service),
    }


def _gears(text: str) -> Tables:
    finishes = ["cast", "milled", "hobbed", "ground"]
    dynamic: Rows = [
        (
            finish,
            re.findall(r"\d\.\d+", line)[0],
            0.5 if r"\sqrt{V}" in line else 1,
            0.5 if r"= \sqrt" in line else 1,
            re.findall(r"text\{(.*)\}", line)[0],
        )
        for finish, line in zip(finishes, re.findall(r"K_v.*", text), strict=True)
    ]
    pairs = re.findall(r"(\d+|Cremallera)\t(0\.\d{3})", between(text, "Número de dientes\tY"))
    lewis: Rows = [(n.replace("Cremallera", "rack"), y) for n, y in sorted(pairs, key=lambda p: p[1])]
    return {
        "gear_kv": ("finish constant speed_exponent outer_exponent label", dynamic),
        "lewis_y": ("teeth y", lewis),
    }


def extract(text: str) -> Tables:
    return {**_belt_ratings(text), **_belt_factors(text), **_chains(text), **_gears(text)}

"""Consistency checks on the corrected data. The build fails on a fault that no erratum explains."""

import math
from collections.abc import Iterator
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from drivewright.core import chain_formulae
from drivewright.core.belt_formulae import fitted_rating
from drivewright.core.least_squares import least_squares_residuals
from drivewright.core.units import MM_PER_IN

from .data_files import Data, DataTable
from .store import Row


class Fault(NamedTuple):
    table: str
    row: str
    column: str
    problem: str

    def __str__(self) -> str:
        return f"{self.table} {self.row} {self.column}: {self.problem}"


def _fault(table: DataTable, row: Row, column: str, problem: str) -> Fault:
    return Fault(table.name, table.key_of(row), column, problem)


def _by(table: DataTable, *columns: str) -> dict[tuple[object, ...], list[Row]]:
    groups: dict[tuple[object, ...], list[Row]] = {}
    for row in table.rows:
        groups.setdefault(tuple(row[column] for column in columns), []).append(row)
    return groups


def _editions_agree(data: Data) -> Iterator[Fault]:
    for name, second in data.spanish_edition.items():
        first = data.printed[name]
        english = {first.key_of(row): row for row in first.rows}
        spanish = {second.key_of(row): row for row in second.rows}
        for key in sorted(english.keys() ^ spanish.keys()):
            yield Fault(name, key, "", "only one edition has this row")
        for key in sorted(english.keys() & spanish.keys()):
            for column, value in english[key].items():
                if value != spanish[key][column]:
                    yield Fault(name, key, column, f"the Spanish edition has {spanish[key][column]}")


def _offsets(data: Data) -> Iterator[Fault]:
    sections, narrow, belts = (
        data.tables[name] for name in ("v_sections", "narrow_sections", "classical_belts")
    )
    for table, offset, height in (
        (sections, "outside_offset_mm", "height_mm"),
        (narrow, "inside_offset_in", "height_in"),
    ):
        for row in table.rows:
            if not math.isclose(row[offset], 2 * math.pi * row[height], rel_tol=0.02):
                yield _fault(table, row, offset, "is not 2π × height")
    inside_offset = {row["section"]: row["inside_offset_mm"] for row in sections.rows}
    for row in belts.rows:
        if row["pitch_length_mm"] - row["inside_length_mm"] != inside_offset[row["section"][0]]:
            yield _fault(belts, row, "inside_length_mm", "is not the pitch length less the offset")
        if abs(row["inside_length_mm"] - row["size_in"] * MM_PER_IN) > 25:
            yield _fault(belts, row, "pitch_length_mm", "does not fit the name")


def _timing_belts(data: Data) -> Iterator[Fault]:
    belts, widths = data.tables["timing_belts"], data.tables["timing_widths"]
    pitch = {row["section"]: row["pitch_mm"] for row in data.tables["timing_sections"].rows}
    columns = _by(widths, "section")
    for row in belts.rows:
        if abs(row["teeth"] * pitch[row["section"]] - row["pitch_length_mm"]) > 0.1:
            yield _fault(belts, row, "pitch_length_mm", "is not teeth × pitch")
        if not row["part_number"].endswith(columns[row["section"],][row["width_column"] - 1]["width_code"]):
            yield _fault(belts, row, "part_number", "is in another width's column")
    for row in widths.rows:
        exact = row["width_in"] and row["width_in"] * MM_PER_IN
        if exact and row["width_mm"] not in (round(exact), round(exact, 1)):
            yield _fault(widths, row, "width_mm", "is not the inch width")


def _equivalents(data: Data) -> Iterator[Fault]:
    table = data.tables["rma_equivalents"]
    stocked = {row["part_number"] for row in data.tables["narrow_belts"].rows}
    for row in table.rows:
        if row["rma"] not in stocked:
            yield _fault(table, row, "rma", "is not in the narrow belt list")
        if abs(int(row["part_number"][3:]) - int(row["rma"][2:]) * MM_PER_IN / 10) > 15:
            yield _fault(table, row, "rma", "is more than 15 mm from its equivalent")


def _ratios(data: Data) -> Iterator[Fault]:
    table = data.tables["pulley_pairs"]
    for row in table.rows:
        if abs(row["large_mm"] / row["small_mm"] - row["ratio"]) > 0.0051:
            yield _fault(table, row, "ratio", "is not large / small")


def _departures(table: DataTable, across: str, along: str, value: str) -> dict[str, float]:
    """How far each cell stands from the line through its two nearest neighbours, as a share of it."""
    departures = {}
    for cells in _by(table, "section", across).values():
        line = [row for row in cells if row[value]]
        for index, row in enumerate(line if len(line) > 2 else []):
            start = min(max(index - 1, 0), len(line) - 3)
            first, second = (other for other in line[start : start + 3] if other is not row)
            slope = (second[value] - first[value]) / (second[along] - first[along])
            departures[table.key_of(row)] = (
                1 - (first[value] + slope * (row[along] - first[along])) / row[value]
            )
    return departures


def _ratings_smooth(data: Data) -> Iterator[Fault]:
    for name, value in (("wedge_ratings", "kw"), ("design_ratings", "hp")):
        table = data.tables[name]
        by_diameter = _departures(table, "rpm", "pulley_mm", value)
        by_speed = _departures(table, "pulley_mm", "rpm", value)
        for row in table.rows:
            # A misprint stands out both ways; its neighbours do so only one way.
            first, second = (found.get(table.key_of(row), 0) for found in (by_diameter, by_speed))
            if first * second > 0 and min(abs(first), abs(second)) > 0.035:
                yield _fault(table, row, value, f"is {first:+.1%} and {second:+.1%} from its neighbours")


def _ratings_follow_trend(data: Data) -> Iterator[Fault]:
    """Catches what neighbours cannot: corner cells, and runs of cells that are wrong together."""
    for name, value in (("wedge_ratings", "kw"), ("design_ratings", "hp")):
        table = data.tables[name]
        for cells in _by(table, "section").values():
            rated = [row for row in cells if row[value]]
            # The fitted rating formula is linear in its coefficients: set each to 1 in turn.
            terms = [
                [fitted_rating(row["pulley_mm"], row["rpm"], *unit) / row[value] for row in rated]
                for unit in ((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1))
            ]
            for row, share in zip(rated, least_squares_residuals(terms, [1.0] * len(rated)), strict=True):
                if abs(share) > 0.035 and abs(share * row[value]) > 0.025:
                    yield _fault(table, row, value, f"is {share:+.1%} from the section's trend")


def _additions_follow_speed(data: Data) -> Iterator[Fault]:
    for name, value in (("wedge_additions", "added_kw"), ("design_additions", "added_hp")):
        table = data.tables[name]
        for column in _by(table, "section", "ratio_from").values():
            slope = median(row[value] / row["rpm"] for row in column)
            for row in column:
                if abs(row[value] - slope * row["rpm"]) > 0.01 + 0.01 * row[value]:
                    yield _fault(table, row, value, f"should be about {slope * row['rpm']:.2f}")


def _chains_follow_formulae(data: Data) -> Iterator[Fault]:
    table = data.tables["chain_ratings"]
    pitch = {row["chain"]: row["pitch_in"] for row in data.tables["ansi_chains"].rows}
    constants = next(row for row in data.tables["chain_formulae"].rows if row["chain"] == "other")
    for row in table.rows:
        drive = (pitch[row["chain"]], row["teeth"], row["rpm"])
        expected = min(
            chain_formulae.link_plate_hp(*drive, constants["plate"]),
            chain_formulae.roller_impact_hp(*drive, constants["roller"]),
        )
        if row["hp"] and abs(row["hp"] - expected) > 0.005 + 0.008 * expected:
            yield _fault(table, row, "hp", f"should be about {expected:.2f}")


def _tension(data: Data) -> Iterator[Fault]:
    table = data.tables["belt_tension"]
    for row in table.rows:
        for basic, new in (("basic_kgf", "new_kgf"), ("basic_max_kgf", "new_max_kgf")):
            if row[basic] and abs(1.3 * row[basic] - row[new]) > 0.1:
                yield _fault(table, row, new, "is not 1.3 × the basic force")


def _factors_rise(data: Data) -> Iterator[Fault]:
    for name in ("wedge_length", "design_length", "optibelt_length", "timing_length", "timing_width_factors"):
        for rows in _by(data.tables[name], "section").values():
            for before, row in pairwise(rows):
                if row["factor"] < before["factor"]:
                    yield _fault(data.tables[name], row, "factor", "is under the row before")
    for before, row in pairwise(data.tables["lewis_y"].rows):
        if row["y"] <= before["y"]:
            yield _fault(data.tables["lewis_y"], row, "y", "is not over the row before")


def _every_table_cited(data: Data) -> Iterator[Fault]:
    used = {table.source for table in data.tables.values() if table.source}
    for source in sorted(used ^ {row["id"] for row in data.tables["sources"].rows}):
        yield Fault("sources", source, "id", "needs both a row in sources.csv and a table")


_CHECKS = (
    _editions_agree,
    _offsets,
    _timing_belts,
    _equivalents,
    _ratios,
    _ratings_smooth,
    _ratings_follow_trend,
    _additions_follow_speed,
    _chains_follow_formulae,
    _tension,
    _factors_rise,
    _every_table_cited,
)


def unexplained_faults(data: Data) -> list[Fault]:
    explained = {(row["table"], row["row"], row["column"]) for row in data.tables["errata"].rows}
    return [fault for check in _CHECKS for fault in check(data) if fault[:3] not in explained]

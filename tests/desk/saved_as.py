"""A sample table, saved again in the ways that people and spreadsheets save it."""

import csv
import io
import re

from openpyxl import Workbook

from tests.support import EXAMPLES


def sample(name):
    with (EXAMPLES / name).open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def text(rows, delimiter=",", encoding="utf-8", **options):
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter, **options).writerows(rows)
    return stream.getvalue().encode(encoding)


def workbook(*sheets):
    book = Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append([float(cell) if re.fullmatch(r"[\d.]+", str(cell)) else cell for cell in row])
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _decimal_commas(rows):
    return [[re.sub(r"^(\d+)\.(\d+)$", r"\1,\2", cell) for cell in row] for row in rows]


def _headed(rows, change):
    return [list(map(change, rows[0])), *rows[1:]]


def _titled(rows):
    return [["Exported 20 December; all branches"], [], rows[0], [""] * len(rows[0]), *rows[1:], [], []]


VARIANTS = {
    "byte-order mark": lambda rows: text(rows, encoding="utf-8-sig"),
    "UTF-16 tabs": lambda rows: text(rows, "\t", "utf-16"),
    "UTF-16 with no mark": lambda rows: text(rows, encoding="utf-16-le"),
    "UTF-16 big-endian": lambda rows: text(rows, encoding="utf-16-be"),
    "Windows-1252": lambda rows: text(rows, encoding="cp1252"),
    "semicolons and decimal commas": lambda rows: text(_decimal_commas(rows), ";"),
    "quoted decimal commas": lambda rows: text(_decimal_commas(rows), quoting=csv.QUOTE_ALL),
    "sep line": lambda rows: b"sep=;\r\n" + text(rows, ";"),
    "old Mac line ends": lambda rows: text(rows, lineterminator="\r"),
    "no last line end": lambda rows: text(rows).rstrip(),
    "upper-case headings": lambda rows: text(_headed(rows, lambda heading: f" {heading.upper()} ")),
    "run-together headings": lambda rows: text(_headed(rows, lambda heading: heading.replace(" ", ""))),
    "title and empty rows": lambda rows: text(_titled(rows)),
    "trailing separators": lambda rows: text([[*row, "", ""] for row in rows]),
    "XLSX": workbook,
    "XLSX with a cover and title": lambda rows: workbook([["Read me first"]], _titled(rows)),
}

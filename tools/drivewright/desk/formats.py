"""Rows from CSV, XLSX and JSON Lines, read as a stream. Each reader yields the header first."""

import csv
import json
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import IO, Any, NamedTuple

from drivewright.errors import FileError

MAX_UNPACKED_BYTES = 250_000_000
MAX_COLUMNS = 500
_TITLE_ROWS = 50
_DELIMITERS = ",;\t|"

Recognise = Callable[[str], bool]


class Record(NamedTuple):
    number: int  # as a spreadsheet numbers the row
    cells: list[Any]
    problem: str | None = None


class NoHeaderError(Exception):
    """No row near the top names a known column."""

    def __init__(self, first_row: list[Any]) -> None:
        self.first_row = first_row


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def _header_score(record: Record, recognise: Recognise) -> tuple[int, int]:
    known = sum(isinstance(cell, str) and recognise(cell) for cell in record.cells)
    # A one-word title can look like a heading too, so the fuller row wins a tie.
    return known, known and sum(not is_blank(cell) for cell in record.cells)


def _from_header(records: Iterable[Record], recognise: Recognise) -> Iterator[Record]:
    rest = iter(records)
    top = list(islice(rest, _TITLE_ROWS))
    header = max(top, key=lambda record: _header_score(record, recognise), default=None)
    if header is None or not _header_score(header, recognise)[0]:
        raise NoHeaderError(
            next((record.cells for record in top if not all(map(is_blank, record.cells))), [])
        )
    return chain(top[top.index(header) :], rest)


def _csv_records(lines: Iterable[str], delimiter: str, name: str) -> Iterator[Record]:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    number = 0
    while True:
        number += 1
        first_line = reader.line_num + 1
        try:
            yield Record(number, next(reader))
        except StopIteration:
            return
        except csv.Error as error:
            if reader.line_num > first_line or "expected after" not in str(error):
                raise FileError(
                    f"{name}, row {number}: a quotation mark is never closed, or a cell is over 128 KB. "
                    "Mend the row, or export the file again."
                ) from None
            yield Record(
                number, [], "text follows a closing quotation mark. Double the marks inside a quoted cell."
            )


def read_csv(text: IO[str], name: str, recognise: Recognise) -> Iterator[Record]:
    top = list(islice(text, _TITLE_ROWS))

    def fitness(delimiter: str) -> tuple[tuple[int, int], int]:
        rows = [line.strip().split(delimiter) for line in top]
        best = max(
            (_header_score(Record(0, [cell.strip('" ') for cell in row]), recognise) for row in rows),
            default=(0, 0),
        )
        # In a file of one column, the delimiter is whichever splits nothing: "Z20,5" is one cell.
        return best, sum(map(len, rows)) * (-1 if best[0] else 1)

    return _from_header(_csv_records(chain(top, text), max(_DELIMITERS, key=fitness), name), recognise)


def read_json_lines(text: IO[str]) -> Iterator[Record]:
    """The header grows as new keys appear, so it is whole only once every record has been read."""
    header: list[Any] = []
    places: dict[str, int] = {}
    yield Record(0, header)
    for number, line in enumerate(text, 1):
        if not line.strip():
            continue
        try:
            fields = json.loads(line, parse_constant=str)
        except (ValueError, RecursionError):
            fields = None
        if not isinstance(fields, dict):
            yield Record(number, [], "it is not one JSON object. Put each object on a line of its own.")
            continue
        for key in fields:
            if places.setdefault(key, len(header)) == len(header):
                header.append(key)
        yield Record(number, [fields.get(key) for key in header])


def _has_formulae(archive: zipfile.ZipFile) -> bool:
    for entry in archive.namelist():
        if entry.startswith("xl/worksheets/"):
            with archive.open(entry) as sheet:
                tail = b""
                while chunk := sheet.read(1 << 16):
                    if re.search(rb"<(?:\w+:)?f[ >]", tail + chunk):
                        return True
                    tail = chunk[-16:]
    return False


def _sheet_records(values: Any, formulae: Any) -> Iterator[Record]:
    for sheet in filter(None, (values, formulae)):
        sheet.reset_dimensions()  # exports often state a wrong size
    rows = values.iter_rows()
    written = formulae.iter_rows(values_only=True) if formulae else None
    for number, row in enumerate(rows, 1):
        cells = [_cell_value(cell) for cell in row]
        unsaved = written and any(
            cell.value is None and cell.data_type != "str" and text is not None
            for cell, text in zip(row, next(written), strict=False)
        )
        yield Record(
            number,
            cells,
            "a formula has no saved value. Open the file in a spreadsheet and save it." if unsaved else None,
        )


def _cell_value(cell: Any) -> Any:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        return f"{value * 100:.10g}%" if "%" in cell.number_format else value
    return value if value is None or isinstance(value, str | bool) else str(value)


def read_xlsx(
    file: IO[bytes], name: str, recognise: Recognise, warn: Callable[[str], None]
) -> Iterator[Record]:
    """The first visible sheet with a known heading."""
    from openpyxl import load_workbook

    try:
        archive = zipfile.ZipFile(file)
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise FileError(
                f"{name} unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB. "
                "Export it as CSV, or split it."
            )
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles, which are not read
            book = load_workbook(file, read_only=True, data_only=True)
            formulae = load_workbook(file, read_only=True) if _has_formulae(archive) else None
        missing = NoHeaderError([])
        sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        for sheet in sheets:
            try:
                records = _from_header(_sheet_records(sheet, formulae and formulae[sheet.title]), recognise)
            except NoHeaderError as error:
                missing = error if error.first_row else missing
                continue
            if len(sheets) > 1:
                warn(f"{name} has {len(sheets)} sheets: only {sheet.title!r} was read.")
            yield from records
            return
        raise missing
    except (FileError, NoHeaderError):
        raise
    except Exception:  # openpyxl has no one error for a damaged workbook
        raise FileError(
            f"{name} is not a whole XLSX workbook. Wait for the export to finish, or save it again as XLSX "
            "or CSV."
        ) from None

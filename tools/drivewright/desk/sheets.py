"""The one reader of users' tables. It takes files as people save them, and only ever reads them."""

import io
import marshal
import re
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

from drivewright.core.words import quoted, words
from drivewright.errors import FileError

from . import formats
from .decoding import find_encoding
from .formats import Recognise, Record, is_blank

MAX_FILE_BYTES = 100_000_000
MAX_ROWS = 1_000_000
PART_NUMBER_HEADINGS = (
    "partnumber",
    "partno",
    "partnr",
    "partnum",
    "pn",
    "beltnumber",
    "beltno",
    "numerodepieza",
    "numerodeparte",
    "codigopieza",
    "part",
    "belt",
    "correa",
    "referencia",
    "reference",
)


def heading_key(heading: str) -> str:
    """
    >>> heading_key("Power (kW)"), heading_key("Center Distance, mm")
    ('powerkw', 'centredistancemm')
    """
    return "".join(words(heading[:200])).replace("center", "centre")


@dataclass
class Sheet:
    name: str
    spool: IO[bytes]
    header: list[str] = field(default_factory=list)
    count: int = 0
    warnings: list[str] = field(default_factory=list)
    # Signs that a text file was cut off as it was being written.
    last_row_is_short: bool = False
    ends_mid_line: bool = False

    def records(self) -> Iterator[Record]:
        """The rows under the header that are not empty, each as wide as the header."""
        self.spool.seek(0)
        for _ in range(self.count):
            number, cells, problem = marshal.loads(self.spool.read(int.from_bytes(self.spool.read(4))))
            yield Record(number, cells + [None] * (len(self.header) - len(cells)), problem)


def _copy(source: IO[bytes], name: str, copy: IO[bytes]) -> None:
    """Work on a private copy: standard input cannot be read twice, and an export may change under us."""
    while chunk := source.read(1 << 16):
        copy.write(chunk)
        if copy.tell() > MAX_FILE_BYTES:
            raise _too_large(name)
    copy.seek(0)


def _too_large(name: str) -> FileError:
    return FileError(f"{name} is over {MAX_FILE_BYTES // 10**6} MB. Split it into smaller files.")


def _records(
    file: IO[bytes], sheet: Sheet, recognise: Recognise, encoding: str | None
) -> tuple[Iterator[Record], bool]:
    """The records, and whether they are delimited text."""
    magic = file.read(4)
    if magic == b"PK\x03\x04":
        return formats.read_xlsx(file, sheet.name, recognise, sheet.warnings.append), False
    if magic == b"\xd0\xcf\x11\xe0":
        raise FileError(
            f"{sheet.name} is an old or password-protected Excel file. Save it as plain XLSX or CSV."
        )
    found = find_encoding(file, sheet.name, encoding)
    if found == "cp1252" and not encoding:
        sheet.warnings.append(
            f"{sheet.name} is not UTF-8, and was read as Windows-1252. "
            "If letters look wrong, save it as CSV UTF-8."
        )
    file.seek(-min(4, file.seek(0, 2)), 2)
    sheet.ends_mid_line = not file.read().rstrip(b"\0").endswith((b"\n", b"\r"))
    file.seek(0)
    text = io.TextIOWrapper(file, encoding=found, newline="")
    opening = text.read(4096).strip()
    if not opening:
        raise formats.NoHeaderError([])
    if re.match(r"\[\s*\{", opening):
        raise FileError(
            f"{sheet.name} is a JSON array. Give JSON Lines: one object a line, with no brackets or commas "
            "between."
        )
    is_json = re.match(r'\{\s*["}]', opening) or sheet.name.lower().endswith((".jsonl", ".ndjson"))
    text.seek(0)
    return (
        (formats.read_json_lines(text), False)
        if is_json
        else (formats.read_csv(text, sheet.name, recognise), True)
    )


def _fill(sheet: Sheet, records: Iterator[Record], delimited: bool) -> None:
    header = next(records).cells
    width = 0
    for number, cells, problem in records:
        sheet.last_row_is_short = delimited and len(cells) < len(header)
        while cells and is_blank(cells[-1]):
            cells.pop()
        if not problem and (not cells or cells == header):
            continue
        if delimited and len(cells) > len(header):
            problem = (
                f"it has {len(cells)} cells under {len(header)} headings. "
                "Put quotation marks round any cell that holds the separator."
            )
        width = max(width, len(cells))
        sheet.count += 1
        if sheet.count > MAX_ROWS or width > formats.MAX_COLUMNS:
            raise FileError(
                f"{sheet.name} has more than {MAX_ROWS:,} rows or {formats.MAX_COLUMNS} columns. "
                "Split it into smaller files."
            )
        packed = marshal.dumps((number, cells, problem))
        sheet.spool.write(len(packed).to_bytes(4) + packed)
    while len(header) > width and is_blank(header[-1]):
        header.pop()
    sheet.header = ["" if cell is None else str(cell).strip() for cell in header] + [""] * (
        width - len(header)
    )


@contextmanager
def open_sheet(
    path: Path | None, recognise: Recognise, wanted: str, encoding: str | None = None
) -> Iterator[Sheet]:
    """Read a file, or standard input, into a spool on disk, so that memory stays flat.

    `recognise` tells the header from title rows; `wanted` names the headings that an error should suggest.
    """
    name = path.name if path else "standard input"
    with ExitStack() as stack:
        copy, spool = (stack.enter_context(tempfile.TemporaryFile()) for _ in range(2))
        sheet = Sheet(name, spool)
        try:
            if path and path.stat().st_size > MAX_FILE_BYTES:
                raise _too_large(name)
            with path.open("rb") if path else open(sys.stdin.fileno(), "rb", closefd=False) as source:
                _copy(source, name, copy)
            _fill(sheet, *_records(copy, sheet, recognise, encoding))
        except OSError as error:
            raise FileError(
                f"Cannot read {path or name}: {error.strerror}. Check the path and its permissions."
            ) from None
        except formats.NoHeaderError as missing:
            seen = ", ".join(quoted(cell) for cell in missing.first_row[:8] if not is_blank(cell))
            raise FileError(
                f"{name} has no heading that names {wanted}"
                + (f": its first row is {seen}. Add or rename a heading." if seen else ": it is empty.")
            ) from None
        yield sheet

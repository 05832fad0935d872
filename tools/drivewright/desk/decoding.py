"""Finds a text file's encoding."""

import codecs
from typing import IO

from drivewright.core.words import quoted
from drivewright.errors import FileError

_CHUNK = 1 << 16
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def _first_undecodable_chunk(file: IO[bytes], encoding: str) -> bytes | None:
    file.seek(0)
    decoder = codecs.getincrementaldecoder(encoding)()
    chunk = b""
    try:
        while following := file.read(_CHUNK):
            chunk = following
            decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeError:
        return chunk
    return None


def _detected(sample: bytes, candidates: list[str]) -> str | None:
    from charset_normalizer import from_bytes

    # Part lists are mostly codes, which the detector's default finds too noisy to be text.
    best = from_bytes(sample, cp_isolation=candidates, threshold=0.6, enable_fallback=False).best()
    return best.encoding if best else None


def _is_damaged_utf8(sample: bytes) -> bool:
    """Sound multi-byte characters beside the bad bytes mean a cut or mixed file, not a legacy one."""
    return not sample.decode("utf-8", errors="ignore").isascii()


def find_encoding(file: IO[bytes], name: str, given: str | None) -> str:
    """An encoding in which the whole file decodes."""
    file.seek(0)
    head = file.read(_CHUNK)
    encoding = next((marked for mark, marked in _MARKS if head.startswith(mark)), given)
    if encoding is None and b"\0" in head:
        encoding = _detected(head, ["utf_16_le", "utf_16_be"])
    elif encoding is None:
        if (sample := _first_undecodable_chunk(file, "utf-8")) is None:
            return "utf-8"
        encoding = None if _is_damaged_utf8(sample) else _detected(sample, ["cp1252"])
    try:
        "".encode(encoding or "utf-8")  # refuses codecs, such as base64, that are not for text
        if encoding and _first_undecodable_chunk(file, encoding) is None:
            return encoding
    except LookupError:
        raise FileError(
            f"{quoted(given)} is not a text encoding. Give one such as utf-8, cp1250 or cp1251."
        ) from None
    raise FileError(
        f"{name} is cut short, mixes encodings, or is not {given or 'UTF-8, UTF-16 or Windows-1252'} text. "
        "Save it again as CSV UTF-8 or XLSX."
    )

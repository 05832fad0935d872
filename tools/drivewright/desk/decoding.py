"""Finds a text file's encoding."""

import codecs
from typing import IO, NamedTuple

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
_REMEDY = "Save it again as CSV UTF-8 or XLSX; batch also takes --encoding."


class _Undecodable(NamedTuple):
    line: int
    chunk: bytes


def _first_fault(file: IO[bytes], encoding: str) -> _Undecodable | None:
    file.seek(0)
    decoder = codecs.getincrementaldecoder(encoding)()
    chunk, line = b"", 1
    try:
        while following := file.read(_CHUNK):
            chunk = following
            line += decoder.decode(chunk).count("\n")
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        return _Undecodable(line + error.object.count(b"\n", 0, error.start), chunk)
    except UnicodeError:
        return _Undecodable(line, chunk)
    return None


def _detected(sample: bytes, candidates: list[str]) -> str | None:
    from charset_normalizer import from_bytes

    # Part lists are mostly codes, which the detector's default finds too noisy to be text.
    best = from_bytes(sample, cp_isolation=candidates, threshold=0.6, enable_fallback=False).best()
    return best.encoding if best else None


def _unmarked_utf16(head: bytes, name: str) -> str:
    if wide := head.count(0) > len(head) / 8 and _detected(head, ["utf_16_le", "utf_16_be"]):
        return wide
    raise FileError(f"{name} holds NUL bytes, so it is damaged or is not text. {_REMEDY}")


def _legacy_encoding(not_utf8: bytes) -> str | None:
    """Sound multi-byte characters beside the bad bytes mean a cut or mixed file, not a legacy one."""
    return _detected(not_utf8, ["cp1252"]) if not_utf8.decode("utf-8", errors="ignore").isascii() else None


def find_encoding(file: IO[bytes], name: str, given: str | None) -> str:
    """An encoding in which the whole file decodes."""
    try:
        "".encode(given or "utf-8")  # refuses codecs, such as base64, that are not for text
    except (LookupError, UnicodeError):
        raise FileError(
            f"{quoted(given)} is not a text encoding. Give one such as utf-8, cp1250 or cp1251."
        ) from None
    file.seek(0)
    head = file.read(_CHUNK)
    known = next((marked for mark, marked in _MARKS if head.startswith(mark)), given)
    if not known and b"\0" in head:
        known = _unmarked_utf16(head, name)
    encoding = known or "utf-8"
    fault = _first_fault(file, encoding)
    if fault and not known and (legacy := _legacy_encoding(fault.chunk)):
        encoding, fault = legacy, _first_fault(file, legacy)
    if fault:
        raise FileError(
            f"{name}, line {fault.line}, is not {encoding} text: the file is cut short, mixes encodings, or "
            f"uses another code page. {_REMEDY}"
        )
    return encoding

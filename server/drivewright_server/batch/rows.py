"""Turns a file's rows into calls, and each result into cells."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from drivewright.core.words import nearest_name, quoted
from drivewright.declaration.tool import Tool
from drivewright.desk.sheets import PART_NUMBER_HEADINGS, Sheet, heading_key
from drivewright.desk.stock import StockList
from drivewright.errors import FileError, InputError
from drivewright_server.markdown import inline, source_lines

_CLOSING_COLUMNS = ("summary", "notices", "sources", "error")


class Answered(NamedTuple):
    own: list[Any]
    added: list[Any]
    result: dict[str, Any] | None  # None if the row failed


def argument_headings(tool: Tool[..., Any]) -> dict[str, str]:
    """Each heading that names an argument, the exact ones first."""
    headings = {heading_key(name): name for name in tool.arguments}
    if belt := next((name for name in ("part_number", "belt") if name in tool.arguments), None):
        headings |= {key: belt for key in PART_NUMBER_HEADINGS if key not in headings}
    return headings


def _cell(result: dict[str, Any], path: str) -> Any:
    value: Any = result
    for name in path.split("."):
        value = value.get(name) if value else None
    if isinstance(value, list):
        return "; ".join(map(_entry, value)) or None
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _entry(entry: Any) -> str:
    if isinstance(entry, dict):
        return str(entry.get("part_number") or f"{entry['message']} {entry.get('remedy', '')}".strip())
    return inline(entry)


class Batch:
    def __init__(self, tool: Tool[..., Any], sheet: Sheet, stock: StockList | None) -> None:
        self._tool, self._sheet, self._stock = tool, sheet, stock
        self.warnings = list(sheet.warnings)
        self._columns = self._match_columns()
        self._paths = [path for path in tool.columns if stock or "stock." not in path]
        self.added_header = []
        taken = {heading_key(heading) for heading in sheet.header}
        for path in (*self._paths, *_CLOSING_COLUMNS):
            name = (
                path.removeprefix("recommended.")
                .removeprefix("belt.")
                .removeprefix("calculated.")
                .replace(".", "_")
            )
            while heading_key(name) in taken:
                name = f"result_{name}"
            taken.add(heading_key(name))
            self.added_header.append(name)

    def _match_columns(self) -> dict[str, int]:
        tool, sheet = self._tool, self._sheet
        keys = [heading_key(heading) for heading in sheet.header]
        columns: dict[str, int] = {}
        for key, name in argument_headings(tool).items():
            if key in keys and name not in columns:
                if keys.count(key) > 1:
                    raise FileError(
                        f"{sheet.name} has more than one column for {name}. Rename all but the one to use."
                    )
                columns[name] = keys.index(key)
        unused = {heading_key(name): name for name in tool.arguments if name not in columns}
        for index, key in enumerate(keys):
            # "Centre distance (m)" and "Hours" are near misses as much as "Powr (kW)" is.
            near = nearest_name(key, unused, cutoff=0.75) or next(
                (other for other in unused if len(key) > 4 and other.startswith(key)), None
            )
            if near and index not in columns.values():
                self.warnings.append(
                    f"Column {quoted(sheet.header[index])} is kept but not used. Did you mean {unused[near]}?"
                )
        if missing := [
            name for name, argument in tool.arguments.items() if argument.required and name not in columns
        ]:
            raise FileError(
                " ".join(
                    [
                        f"{sheet.name} has no column for {', '.join(missing)}, which {tool.name} needs.",
                        *self.warnings,
                        "Add or rename a heading.",
                    ]
                )
            )
        return columns

    def answers(self) -> Iterator[Answered]:
        for number, cells, problem in self._sheet.records():
            try:
                if problem:
                    raise InputError(f"Row {number} cannot be read: {problem}")
                result = self._tool.run(
                    {name: cells[index] for name, index in self._columns.items()}, self._stock
                ).to_dict()
            except InputError as error:
                yield Answered(cells, [None] * (len(self.added_header) - 1) + [str(error)], None)
                continue
            notices = " ".join(notice["message"] for notice in result["notices"])
            closing = [
                result["summary"],
                notices or None,
                ". ".join(source_lines(result["sources"])) or None,
                None,
            ]
            yield Answered(cells, [_cell(result, path) for path in self._paths] + closing, result)

"""MCP resources: every cited table, the inline page, and the views that the page fetches."""

import json
from collections.abc import Mapping
from importlib.resources import files
from typing import TYPE_CHECKING, Any
from urllib.parse import unquote

from mcp import MCPError, types
from mcp.server.apps import Apps

from drivewright import InputError
from drivewright.core.words import quoted
from drivewright.declaration.citations import URI_PREFIX, citation
from drivewright.declaration.tool import Tool
from drivewright.tables.cited import cited_table, source_ids
from drivewright_server.drawing import DRAWN_TOOLS
from drivewright_server.markdown import table_markdown

if TYPE_CHECKING:
    from drivewright.desk.stock import StockList

PAGE_URI = "ui://drivewright/drive.html"
# Followed by a URL-encoded {"tool", "arguments", "table"?, "drive"?}. Not listed: it is for the page, not the
# model.
VIEW_PREFIX = "drivewright://view/"
_MAX_URI = 20_000


def page_extension() -> Apps:
    folder = files("drivewright_server") / "templates"
    page = (folder / "page.html").read_text(encoding="utf-8")
    for name in ("page.css", "page.js"):
        page = page.replace(f"/* {name} */", (folder / name).read_text(encoding="utf-8"))
    apps = Apps()
    apps.add_html_resource(PAGE_URI, page, name="drive", title="Drive drawing and parts", prefers_border=True)
    return apps


def listed(stock: "StockList | None") -> list[types.Resource]:
    sources = [citation(source_id) for source_id in source_ids()] + ([stock.citation([])] if stock else [])
    return [
        types.Resource(
            uri=source.uri,
            name=source.id,
            title=source.table,
            description=source.document,
            mime_type="text/markdown",
        )
        for source in sources
    ]


def _view(encoded: str, tools: Mapping[str, Tool[..., Any]], stock: "StockList | None") -> dict[str, Any]:
    from drivewright_server.drawing.page_views import drives_view, table_view

    try:
        call = json.loads(unquote(encoded))
        tool, arguments = tools[call["tool"]], {**call["arguments"]}
        table, drive = call.get("table"), int(call.get("drive", 0))
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError):
        raise InputError('A view\'s address ends in URL-encoded JSON: {"tool", "arguments"}.') from None
    if tool.name not in DRAWN_TOOLS:
        raise InputError(f"{tool.name} has no drawing.")
    # Answers are deterministic, so the call is made again rather than kept.
    result, work = tool.trace(arguments, stock)
    return table_view(str(table), drive, work) if table else drives_view(result.to_dict())


def read(
    uri: str, tools: Mapping[str, Tool[..., Any]], stock: "StockList | None"
) -> types.TextResourceContents:
    try:
        if uri.startswith(URI_PREFIX):
            return types.TextResourceContents(
                uri=uri,
                mime_type="text/markdown",
                text=table_markdown(cited_table(uri.removeprefix(URI_PREFIX), stock)),
            )
        if uri.startswith(VIEW_PREFIX) and len(uri) < _MAX_URI:
            return types.TextResourceContents(
                uri=uri,
                mime_type="application/json",
                text=json.dumps(_view(uri.removeprefix(VIEW_PREFIX), tools, stock)),
            )
    except InputError as error:
        raise MCPError(types.INVALID_PARAMS, str(error)) from None
    raise MCPError(
        types.INVALID_PARAMS,
        f"Unknown resource {quoted(uri)}. Tables are at {URI_PREFIX}ID; resources/list names them.",
    )

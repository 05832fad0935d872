"""Serves MCP on standard input and output."""

from collections.abc import Sequence
from pathlib import Path

import anyio
from mcp.server.stdio import stdio_server

from . import log
from .mcp_server import build_server


def serve_stdio(tool_names: Sequence[str], stock: Path | None) -> None:
    log.configure()
    server = build_server(tool_names, stock)

    async def run() -> None:
        async with stdio_server() as (reader, writer):
            await server.run(reader, writer, server.create_initialization_options())

    anyio.run(run)

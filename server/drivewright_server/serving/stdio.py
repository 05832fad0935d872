"""Serves MCP on standard input and output."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import anyio
from mcp.server.stdio import stdio_server

from . import log, pipes
from .mcp_server import build_server


def serve_stdio(tool_names: Sequence[str], stock: Path | None) -> None:
    log.configure()
    server = build_server(tool_names, stock)

    async def run(stdin: Any = None, stdout: Any = None) -> None:
        async with stdio_server(stdin, stdout) as (reader, writer):
            await server.run(reader, writer, server.create_initialization_options())

    if pipes.usable():
        with pipes.Output() as output:
            anyio.run(run, pipes.input_lines(), output)
    else:
        anyio.run(run)

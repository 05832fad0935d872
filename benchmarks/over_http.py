"""Calls a second over HTTP on loopback, with 16 connections, against the floor."""

import asyncio
import json
import re
import socket
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from statistics import median

from . import workloads
from .workloads import DRIVEWRIGHT, FLOOR, Arguments, Ratio

_CONNECTIONS = 16
_CALLS = 1600
_ROUNDS = 5


@contextmanager
def _serving(command: list[str]) -> Iterator[int]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with subprocess.Popen(
        [*command, str(port)], stderr=subprocess.DEVNULL, stdout=subprocess.DEVNULL
    ) as process:
        try:
            for _ in range(200):
                with socket.socket() as attempt:
                    if attempt.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.1)
            yield port
        finally:
            process.terminate()


def _request(port: int, tool: str, arguments: Arguments) -> bytes:
    body = json.dumps(
        {"jsonrpc": "2.0", "id": 1, "method": "tools/call", "params": {"name": tool, "arguments": arguments}}
    )
    head = (
        f"POST /mcp HTTP/1.1\r\nHost: 127.0.0.1:{port}\r\nContent-Type: application/json\r\nAccept: "
        "application/json, text/event-stream\r\nMCP-Protocol-Version: 2025-11-25\r\nContent-Length: "
        f"{len(body)}\r\n\r\n"
    )
    return (head + body).encode()


async def _calls_a_second(port: int, requests: list[bytes]) -> float:
    async def connection(share: list[bytes]) -> None:
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        for request in share:
            writer.write(request)
            length = re.search(rb"(?i)content-length: (\d+)", await reader.readuntil(b"\r\n\r\n"))
            assert length
            assert b"structuredContent" in await reader.readexactly(int(length[1]))
        writer.close()

    started = time.perf_counter()
    async with asyncio.timeout(120):
        await asyncio.gather(*(connection(requests[index::_CONNECTIONS]) for index in range(_CONNECTIONS)))
    return len(requests) / (time.perf_counter() - started)


def measure() -> Iterator[Ratio]:
    with _serving([*DRIVEWRIGHT, "serve", "--http", "--port"]) as ours, _serving(FLOOR) as floor:
        loads = {
            ours: [_request(ours, "select_wedge_drive", duty) for duty in workloads.duties(_CALLS)],
            floor: [_request(floor, "add", numbers) for numbers in workloads.sums(_CALLS)],
        }
        rounds = [[asyncio.run(_calls_a_second(*load)) for load in loads.items()] for _ in range(_ROUNDS)]
    mine, theirs = (median(side) for side in zip(*rounds, strict=True))
    yield Ratio("select_wedge_drive HTTP calls / floor", mine, theirs, "/s", 0.6, at_least=True)

"""The floor: a one-tool async server on the same SDK. With a port as its argument, it serves HTTP."""

import sys

from mcp.server import MCPServer

server = MCPServer("floor", log_level="WARNING")


@server.tool()
async def add(a: float, b: float) -> float:
    return a + b


if sys.argv[1:]:
    server.run(
        "streamable-http", host="127.0.0.1", port=int(sys.argv[1]), stateless_http=True, json_response=True
    )
else:
    server.run()

"""The MCP server, made from the tools' declarations.

It uses the SDK's low-level Server: MCPServer would derive its own schemas, drop unknown arguments
and validate each call twice. Calls take about a millisecond, so they run on the event loop.
"""

import logging
import time
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mcp import types
from mcp.server import Server, apply_extensions

from drivewright import TOOL_NAMES, DrivewrightError, __version__, get_tool
from drivewright.catalogue import store
from drivewright.core.words import nearest_name, quoted
from drivewright.declaration.schemas import input_schema, output_schema
from drivewright_server.drawing import DRAWN_TOOLS
from drivewright_server.markdown import escaped, result_markdown

from . import log, prompts, resources, structured

if TYPE_CHECKING:
    from drivewright.desk.stock import StockList

_ANNOTATIONS = types.ToolAnnotations(
    read_only_hint=True, destructive_hint=False, idempotent_hint=True, open_world_hint=False
)


Reply = dict[str, Any]


def _reply(text: str, is_error: bool) -> Reply:
    """In wire form: the SDK validates it, and a CallToolResult would only be dumped back to this."""
    return {"content": [{"type": "text", "text": text}], "resultType": "complete", "isError": is_error}


def _error(message: str) -> Reply:
    return _reply(escaped(message), is_error=True)


class _Handlers:
    def __init__(self, tool_names: Sequence[str], stock: Path | None, log_calls: bool) -> None:
        store.version()  # a bad catalogue stops the server here, with its remedy
        self.tools = {name: get_tool(name) for name in tool_names}
        self.input_schemas = {name: input_schema(tool) for name, tool in self.tools.items()}
        self._log_calls = log_calls
        self._stock_file = None
        if stock:
            from drivewright.desk.stock_file import StockFile

            self._stock_file = StockFile(stock)

    def _stock(self) -> "StockList | None":
        return self._stock_file.current() if self._stock_file else None

    @cached_property
    def _listing(self) -> list[types.Tool]:
        return [
            types.Tool(
                name=name,
                title=tool.title,
                description=tool.description,
                input_schema=self.input_schemas[name],
                output_schema=output_schema(tool),
                annotations=_ANNOTATIONS,
                _meta={"ui": {"resourceUri": resources.PAGE_URI}} if name in DRAWN_TOOLS else None,
            )
            for name, tool in self.tools.items()
        ]

    def _answer(self, name: str, arguments: dict[str, Any]) -> tuple[Reply, str]:
        try:
            result = self.tools[name].run(arguments, self._stock()).to_dict()
            reply = _reply(result_markdown(result), is_error=False)
            structured.hold(result)
            return reply, "ok"
        except DrivewrightError as error:
            return _error(str(error)), "refused"
        except Exception:
            logging.getLogger("drivewright").exception("%s failed", name)
            return _error(
                f"{name} met a fault of its own, and has no answer. The server's log has the details: "
                "please report it."
            ), "fault"

    async def list_tools(self, _context: Any, _params: Any) -> types.ListToolsResult:
        return types.ListToolsResult(tools=self._listing)

    async def call_tool(self, _context: Any, params: types.CallToolRequestParams) -> Reply:
        started, name = time.perf_counter(), params.name
        if name in self.tools:
            reply, outcome = self._answer(name, params.arguments or {})
        else:
            reply = _error(
                f"Unknown tool {quoted(name)}. Did you mean {nearest_name(name, self.tools)}? The tools "
                f"are: {', '.join(self.tools)}."
            )
            name, outcome = "unknown", "refused"
        if self._log_calls:
            log.write(
                tool=name, outcome=outcome, duration_ms=round(1000 * (time.perf_counter() - started), 2)
            )
        return reply

    async def list_resources(self, _context: Any, _params: Any) -> types.ListResourcesResult:
        return types.ListResourcesResult(resources=resources.listed(self._stock()))

    async def read_resource(
        self, _context: Any, params: types.ReadResourceRequestParams
    ) -> types.ReadResourceResult:
        return types.ReadResourceResult(contents=[resources.read(params.uri, self.tools, self._stock())])

    async def list_prompts(self, _context: Any, _params: Any) -> types.ListPromptsResult:
        return types.ListPromptsResult(prompts=prompts.listed(self.tools))

    async def get_prompt(self, _context: Any, params: types.GetPromptRequestParams) -> types.GetPromptResult:
        return prompts.filled(params.name, params.arguments or {}, self.tools)


def build_server(
    tool_names: Sequence[str] = TOOL_NAMES, stock: Path | None = None, log_calls: bool = False
) -> Server[Any]:
    handlers = _Handlers(tool_names, stock, log_calls)
    server: Server[Any] = Server(
        "drivewright",
        version=__version__,
        title="Drivewright",
        instructions=prompts.INSTRUCTIONS,
        get_tool_input_schema=handlers.input_schemas.get,
        on_list_tools=handlers.list_tools,
        on_list_resources=handlers.list_resources,
        on_read_resource=handlers.read_resource,
        on_list_prompts=handlers.list_prompts,
        on_get_prompt=handlers.get_prompt,
    )
    server.middleware[:] = [structured.attach]  # in place of OpenTelemetry spans, which nothing exports
    server.add_request_handler("tools/call", types.CallToolRequestParams, handlers.call_tool)
    apply_extensions(server, [resources.page_extension()])
    return server

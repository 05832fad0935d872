"""Puts a structured result into its reply after the SDK has shaped that reply for the wire.

The SDK's shaping copies every value. A result is plain JSON from its own model already, so the copy changes
nothing, and it takes a twentieth of a call.
"""

from contextvars import ContextVar
from typing import Any

from mcp.server.context import CallNext, HandlerResult, ServerRequestContext

_held: ContextVar[dict[str, Any]] = ContextVar("structured result")


def hold(result: dict[str, Any]) -> None:
    """Called by a handler, inside `attach`."""
    _held.get()["structuredContent"] = result


async def attach(ctx: ServerRequestContext[Any, Any], call_next: CallNext) -> HandlerResult:
    held: dict[str, Any] = {}
    token = _held.set(held)
    try:
        reply = await call_next(ctx)
    finally:
        _held.reset(token)
    return reply | held if isinstance(reply, dict) else reply

"""drivewright config"""

import json
import sys
from pathlib import Path
from typing import Any

import click

from .options import load_stock, stock_option

_WHERE = {
    "claude-desktop": "claude_desktop_config.json (Settings, Developer, Edit Config)",
    "claude-code": ".mcp.json in your project",
    "cursor": "~/.cursor/mcp.json, or .cursor/mcp.json in your project",
    "vscode": ".vscode/mcp.json in your project",
    "codex": "~/.codex/config.toml",
}


@click.command()
@click.argument("client", type=click.Choice([*_WHERE, "vs-code"], case_sensitive=False), metavar="CLIENT")
@stock_option
def config(client: str, stock: Path | None) -> None:
    """Print an MCP client's entry for this server.

    CLIENT is claude-desktop, claude-code, cursor, vscode or codex.
    """
    client = client.replace("vs-code", "vscode")
    # Not resolved: following a venv's link to the system's Python would leave the venv.
    command, arguments = str(Path(sys.executable).absolute()), ["-m", "drivewright_server", "serve"]
    if load_stock(stock) and stock:
        arguments += ["--stock", str(stock.absolute())]
    click.echo(f"Add this to {_WHERE[client]}:", err=True)
    if client == "codex":
        # JSON's strings and arrays are also TOML's.
        click.echo(
            f"[mcp_servers.drivewright]\ncommand = {json.dumps(command, ensure_ascii=False)}\nargs = "
            f"{json.dumps(arguments, ensure_ascii=False)}"
        )
        return
    entry: dict[str, Any] = {"type": "stdio"} if client in ("vscode", "claude-code") else {}
    entry |= {"command": command, "args": arguments}
    click.echo(
        json.dumps(
            {"servers" if client == "vscode" else "mcpServers": {"drivewright": entry}},
            indent=2,
            ensure_ascii=False,
        )
    )

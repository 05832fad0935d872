import ast
import doctest
import importlib
import pkgutil
import subprocess
import sys

import pytest

import drivewright
import drivewright_server
from tests.support import ROOT

ABOVE_THE_LIBRARY = ("mcp", "mcp_types", "drivewright_server", "click")
TOOL_PACKAGES = tuple(
    f"drivewright.{name}"
    for name in ("belts", "chains", "gears", "tables", "duty", "desk", "declaration", "registry")
)
INPUT_AND_OUTPUT = ("os", "io", "sys", "pathlib", "sqlite3", "csv", "drivewright.catalogue")


def imports(file):
    package = ".".join(file.relative_to(ROOT / "tools").parts[:-1])
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize(
    ("folder", "barred"),
    [("", ABOVE_THE_LIBRARY), ("catalogue", TOOL_PACKAGES), ("core", TOOL_PACKAGES + INPUT_AND_OUTPUT)],
)
def test_imports_run_one_way(folder, barred):
    found = [
        (file.name, name)
        for file in (ROOT / "tools/drivewright" / folder).rglob("*.py")
        for name in imports(file)
    ]
    assert found
    assert [pair for pair in found if f"{pair[1]}.".startswith(tuple(f"{name}." for name in barred))] == []


def test_one_command_loads_no_heavy_library():
    script = (
        "import sys; from drivewright_server.cli.main import drivewright\n"
        "drivewright(['lookup-belt', 'A42'], standalone_mode=False)\n"
        "sys.exit(sorted({'mcp', 'sqlite_utils', 'openpyxl', 'charset_normalizer', 'jinja2', 'rich'} & "
        "set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr) == (0, "")


def test_the_docstrings_examples():
    names = [
        module.name
        for package in (drivewright, drivewright_server)
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    ]
    results = [doctest.testmod(importlib.import_module(name)) for name in ["drivewright", *names]]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > 25

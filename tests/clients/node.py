"""Runs the pinned Node packages, which `npm ci` in this folder installs."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from tests.support import require

FOLDER = Path(__file__).parent


def run_node(program, *arguments):
    require(
        shutil.which("node") and (FOLDER / "node_modules").is_dir(), "tests/clients/node_modules (npm ci)"
    )
    command = (
        ["node", FOLDER / program] if program.endswith(".mjs") else [FOLDER / "node_modules/.bin" / program]
    )
    with tempfile.TemporaryDirectory() as scratch:  # these programs write into their home and working folders
        done = subprocess.run(
            [*command, *map(str, arguments)],
            capture_output=True,
            encoding="utf-8",
            timeout=180,
            cwd=scratch,
            env=os.environ | {"HOME": scratch},
        )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout

"""A batch of 100,000 rows against one of 10,000."""

import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil

from . import workloads
from .workloads import DRIVEWRIGHT, Ratio


def _run(rows: int, folder: Path) -> tuple[float, float]:
    """Seconds, and the most resident megabytes seen."""
    source = folder / f"{rows}.csv"
    lines = (
        f"{number},{marking['part_number']}\n" for number, marking in enumerate(workloads.markings(rows))
    )
    source.write_text("Line,Part Number\n" + "".join(lines), encoding="utf-8")
    started, peak = time.perf_counter(), 0
    # Sampled, because the kernel's own peak for a child starts from its parent's.
    with psutil.Popen(
        [*DRIVEWRIGHT, "batch", "lookup-belt", source, "-o", folder / "out.csv"], stdin=subprocess.DEVNULL
    ) as process:
        while (status := process.poll()) is None:
            time.sleep(0.01)
            with suppress(psutil.NoSuchProcess):
                peak = max(peak, process.memory_info().rss)
    assert status == 0
    return time.perf_counter() - started, peak / 1e6


def measure() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        small, large = (_run(rows, Path(folder)) for rows in (10_000, 100_000))
    yield Ratio("Batch time, 100,000 / 10,000 rows", large[0], small[0], "s", 11)
    yield Ratio("Batch memory, 100,000 / 10,000 rows", large[1], small[1], "MB", 1.2)

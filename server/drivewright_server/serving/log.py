"""JSON log lines on standard error. Arguments, results and tokens are never logged."""

import json
import logging
import sys
from datetime import UTC, datetime
from typing import Any


def write(**fields: Any) -> None:
    sys.stderr.write(
        json.dumps({"time": datetime.now(UTC).isoformat(timespec="milliseconds"), **fields}) + "\n"
    )
    sys.stderr.flush()


class _JsonLines(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        write(level=record.levelname.lower(), logger=record.name, message=self.format(record))


def configure() -> None:
    logging.basicConfig(level=logging.WARNING, format="%(message)s", handlers=[_JsonLines()], force=True)
    logging.getLogger("drivewright").setLevel(logging.INFO)

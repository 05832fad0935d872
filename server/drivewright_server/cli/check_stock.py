"""drivewright check-stock"""

import json
import sys
from pathlib import Path

import click

from drivewright.core.words import counted, quoted

from .options import FILE


@click.command("check-stock")
@click.argument("file", type=FILE)
@click.option("--json", "as_json", is_flag=True, help="Print the matched belts and the findings as JSON.")
def check_stock(file: Path, as_json: bool) -> None:
    """List a stock file's unmatched or repeated rows.

    Exits 1 if there are any. The file is only read.
    """
    from drivewright.desk.stock import read_stock

    stock = read_stock(file)
    for note in stock.notes:
        click.echo(f"Warning: {note}", err=True)
    if as_json:
        report = {
            "rows": stock.row_count,
            "matched": stock.rows(),
            "findings": [finding._asdict() for finding in stock.findings],
        }
        click.echo(json.dumps(report, indent=2, ensure_ascii=False))
    else:
        for finding in stock.findings:
            click.echo(f"Row {finding.row}, {quoted(finding.written)}, {finding.kind}: {finding.message}")
        click.echo(
            f"{counted(stock.row_count, 'row')}: {counted(len(stock.items), 'belt')} matched, "
            f"{len(stock.findings)} to look at."
        )
    sys.exit(1 if stock.findings or not stock.items else 0)

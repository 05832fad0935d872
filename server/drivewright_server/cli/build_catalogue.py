"""drivewright build-catalogue"""

from pathlib import Path

import click

from .options import FILE


@click.command("build-catalogue")
@click.option(
    "--data", type=FILE, default="data", show_default=True, metavar="FOLDER", help="The CSV tables."
)
@click.option("-o", "--output", type=FILE, default="catalogue.db", show_default=True, metavar="FILE")
def build_catalogue(data: Path, output: Path) -> None:
    """Check data/ and build catalogue.db from it."""
    from drivewright.catalogue.build import build

    if not output.absolute().parent.is_dir() or output.is_dir():
        raise click.BadParameter("give a file in a folder that exists.", param_hint="--output")
    click.echo(f"Wrote {build(data, output):,} rows to {output}.")

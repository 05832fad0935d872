"""Usage: python -m scripts.extract SOURCES_FOLDER REFERENCE_FOLDER"""

import argparse
import csv
from pathlib import Path

from . import challenge_english, challenge_spanish, design_tables, fits, other_makers
from .text import Tables

DATA = Path(__file__).parents[2] / "data"


def write(tables: Tables, folder: Path) -> None:
    for name, (header, rows) in tables.items():
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows([header.split(), *rows])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", type=Path)
    parser.add_argument("reference", type=Path)
    folders = parser.parse_args()

    def text(name: str) -> str:
        return str((folders.sources / name).read_text(encoding="utf-8"))

    spanish = text("challenge-belts-es-2013.txt")
    write(challenge_english.extract(text("challenge-belts-en.txt")), DATA)
    write(challenge_spanish.narrow_belts(spanish), DATA)
    write(challenge_spanish.shared_tables(spanish), DATA / "spanish_edition")
    write(design_tables.extract(text("design-tables-es.txt")), DATA)
    write(other_makers.extract(folders.reference), DATA)
    write(fits.extract(folders.reference), DATA)


main()

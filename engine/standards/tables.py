"""Reading the data files, and the size steps that nearly every table is divided into."""

import csv
import sys
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from importlib.resources import files

from engine.text import Say

Row = dict[str, str]


@cache
def rows(module: str, name: str) -> tuple[Row, ...]:
    """The rows of `data/<name>.csv` in the nearest package around a module. Callers must not change them."""
    package = module.rpartition(".")[0]
    folder = files(package).joinpath("data")
    if not folder.is_dir():
        return rows(package, name)
    with folder.joinpath(f"{name}.csv").open(encoding="utf-8") as file:
        # Most cells repeat.
        return tuple(
            {column: sys.intern(cell) for column, cell in row.items()} for row in csv.DictReader(file)
        )


def is_verified(row: Row, column: str = "confidence") -> bool:
    """False for a figure that was never compared with a published copy."""
    return row[column] != "recalled"


@dataclass(frozen=True, order=True)
class SizeStep:
    """Sizes over one bound, up to and including the other, in mm: 30 belongs to 18–30."""

    over: Decimal
    up_to: Decimal

    def __contains__(self, size: Decimal) -> bool:
        return self.over < size <= self.up_to

    def show(self, say: Say) -> str:
        return f"{say(self.over)}–{say(self.up_to)}"


def step_of(row: Row, over: str = "over_mm", up_to: str = "up_to_mm") -> SizeStep:
    return SizeStep(Decimal(row[over]), Decimal(row[up_to]))

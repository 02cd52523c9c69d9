"""The catalogue's own files."""

import csv
from collections.abc import Iterator
from pathlib import Path

from codecheck.resources import shipped_toml

NAMES = shipped_toml(Path(__file__).with_name("names.toml"))


def rows_of(file: str) -> Iterator[dict[str, str]]:
    return csv.DictReader(Path(__file__).with_name(file).read_text(encoding="utf-8").splitlines())

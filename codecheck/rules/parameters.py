"""The parameters of every shipped code and annex, read without building their registries."""

import tomllib
from collections.abc import Iterator
from functools import cache
from typing import Any

from codecheck.resources import CLAUSES
from codecheck.rules.codes import RECOMMENDED, known_codes
from codecheck.rules.expansion import expand, listed
from codecheck.rules.pack import clause_files


@cache
def shipped_parameters() -> dict[str, list[tuple[str, str]]]:
    """For each parameter, the codes and annexes that set it, each with the formula as written."""
    found: dict[str, list[tuple[str, str]]] = {}
    for code in known_codes().values():
        packs = [(RECOMMENDED, pack) for pack in ([code.own] if code.own else code.packs)]
        for annex, pack in (*packs, *code.annexes.items()):
            for name, formula in _parameters_in(pack):
                found.setdefault(name, []).append((f"{code.name}, {annex}", formula))
    return found


def _parameters_in(pack: str) -> Iterator[tuple[str, str]]:
    for file in clause_files(CLAUSES / pack):
        if "parameter" in (text := file.read_text(encoding="utf-8")):
            document = tomllib.loads(text, parse_float=str)
            tables = [table for table in document.get("table", []) if table.get("kind") == "parameter"]
            for raw in (*document.get("parameter", []), *tables):
                for entry in expand(raw, document.get("for", {})):
                    yield from _cells(entry)


def _cells(entry: dict[str, Any]) -> Iterator[tuple[str, str]]:
    names = listed(entry["gives"])
    rows = [row[1:] for row in entry.get("rows", [])] or [
        [entry["formula"]] * len(names) if "formula" in entry else []
    ]
    for row in rows:
        yield from zip(names, map(str, row), strict=False)

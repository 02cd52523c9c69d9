"""What changed since an earlier result."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from codecheck.commands.audit.run import Finding
from codecheck.engine import Status
from codecheck.engine.ranking import severity
from codecheck.errors import InputError, Problem, quoted
from codecheck.files import MEGABYTE, read_text, unfenced

MAX_BYTES = 500 * MEGABYTE
NOTICEABLE = 0.005  # in the utilisation

_NO_RESULT = "is not a result that codecheck wrote as JSON."


class Earlier(NamedTuple):
    status: Status
    utilisation: float | None
    section: str | None


@dataclass(frozen=True)
class Change:
    id: str
    kind: str  # worse, better, section, utilisation, added, removed
    before: Earlier | None
    now: Finding | None


def read_earlier(path: Path) -> dict[str, Earlier]:
    cause = ""
    try:
        data = json.loads(unfenced(read_text(path, MAX_BYTES)))
        if data["format"] not in (1, "1"):
            cause = " Its format is not 1."
            raise ValueError
        earlier = {}
        for element in data["elements"]:
            cause = f" The entry of {quoted(element['id'])} is damaged."
            ratio = None if element["utilisation"] is None else float(element["utilisation"])
            if not math.isfinite(ratio or 0):
                raise ValueError
            section = element.get("section")
            earlier[str(element["id"])] = Earlier(Status(element["status"]), ratio, section and str(section))
    except json.JSONDecodeError as error:
        raise InputError(
            Problem(f"{_NO_RESULT} It is not valid JSON here.", str(path), error.lineno)
        ) from None
    except (ValueError, KeyError, TypeError, RecursionError):
        raise InputError(Problem(_NO_RESULT + cause, str(path))) from None
    return earlier


def changes_since(earlier: dict[str, Earlier], findings: list[Finding]) -> list[Change]:
    """The gravest kind first, and within it the worst member first."""
    order = ("worse", "added", "removed", "better", "section", "utilisation")
    return sorted(_changes(earlier, findings), key=lambda change: order.index(change.kind))


def _changes(earlier: dict[str, Earlier], findings: list[Finding]) -> Iterator[Change]:
    left = {name.casefold(): (name, before) for name, before in earlier.items()}
    for now in findings:
        _, before = left.pop(now.id.casefold(), (None, None))
        if kind := _kind(before, now):
            yield Change(now.id, kind, before, now)
    yield from (Change(name, "removed", before, None) for name, before in left.values())


def _kind(before: Earlier | None, now: Finding) -> str | None:
    if before is None:
        return "added"
    if before.status is not now.status:
        return "worse" if severity(now.status) > severity(before.status) else "better"
    if before.section not in (None, now.section):
        return "section"
    return "utilisation" if abs((before.utilisation or 0) - (now.utilisation or 0)) >= NOTICEABLE else None

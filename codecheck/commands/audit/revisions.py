"""What changed since an earlier result."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from codecheck.elements.member.batch.verdicts import Finding
from codecheck.engine import Status
from codecheck.engine.ranking import severity
from codecheck.errors import InputError, Problem, quoted
from codecheck.files import MEGABYTE, read_text, unfenced
from codecheck.words import Words, message, sentences

MAX_BYTES = 500 * MEGABYTE
NOTICEABLE = 0.005  # in the utilisation


class EarlierVerdict(NamedTuple):
    status: Status
    utilisation: float | None
    section: str | None


@dataclass(frozen=True)
class Change:
    id: str
    kind: str  # worse, better, section, utilisation, added, removed
    before: EarlierVerdict | None
    now: Finding | None


def read_earlier(path: Path) -> dict[str, EarlierVerdict]:
    cause: Words | None = None
    try:
        data = json.loads(unfenced(read_text(path, MAX_BYTES)))
        if data["format"] not in (1, "1"):
            cause = message("audit.other_format")
            raise ValueError
        earlier = {}
        for element in data["elements"]:
            cause = message("audit.damaged_entry", name=quoted(element["id"]))
            ratio = None if element["utilisation"] is None else float(element["utilisation"])
            if not math.isfinite(ratio or 0):
                raise ValueError
            section = element.get("section")
            earlier[str(element["id"])] = EarlierVerdict(
                Status(element["status"]), ratio, section and str(section)
            )
    except json.JSONDecodeError as error:
        fault = sentences(message("audit.no_result"), message("audit.invalid_json"))
        raise InputError(Problem(fault, str(path), error.lineno)) from None
    except (ValueError, KeyError, TypeError, RecursionError):
        raise InputError(Problem(sentences(message("audit.no_result"), cause), str(path))) from None
    return earlier


def changes_since(earlier: dict[str, EarlierVerdict], findings: list[Finding]) -> list[Change]:
    """The gravest kind first, and within it the worst member first."""
    order = ("worse", "added", "removed", "better", "section", "utilisation")
    return sorted(_changes(earlier, findings), key=lambda change: order.index(change.kind))


def _changes(earlier: dict[str, EarlierVerdict], findings: list[Finding]) -> Iterator[Change]:
    left = {name.casefold(): (name, before) for name, before in earlier.items()}
    for now in findings:
        _, before = left.pop(now.id.casefold(), (None, None))
        if kind := _kind(before, now):
            yield Change(now.id, kind, before, now)
    yield from (Change(name, "removed", before, None) for name, before in left.values())


def _kind(before: EarlierVerdict | None, now: Finding) -> str | None:
    if before is None:
        return "added"
    if before.status is not now.status:
        return "worse" if severity(now.status) > severity(before.status) else "better"
    if before.section not in (None, now.section):
        return "section"
    return "utilisation" if abs((before.utilisation or 0) - (now.utilisation or 0)) >= NOTICEABLE else None

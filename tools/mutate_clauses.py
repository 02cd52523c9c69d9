"""Changes each number, operator and comparison in clauses/ in turn, and runs the cases of the second reading.

    python tools/mutate_clauses.py [en1993_1_1.buckling]

It prints the changes that no case catches, and fails if those are more than 2 %.
"""

import argparse
import gc
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).parent.parent))

from codecheck.resources import CLAUSES
from codecheck.rules import Formula
from codecheck.rules.registry import shipped_registries
from tests.equivalents import equivalences
from tests.reach import key_of
from tests.second_reading.readings import Reading, all_readings, entries_of, targets_of

TARGET = 0.98

_TOKEN = re.compile(
    r"'[^']*'|not in\b|not (?=stated)|[A-Za-z_]\w*|[0-9]+\.?[0-9]*(?:e-?[0-9]+)?|\*\*|[<>=!]=|\S"
)
_BEFORE_A_SIGN = re.compile(r"(^|[(,*/<>=+-]|\band|\bor)\s*$")
_OPPOSITES = [
    *[("+", "-"), ("*", "/"), ("<", ">"), ("<=", ">="), ("==", "!=")],
    *[("min", "max"), ("and", "or"), ("in", "not in"), ("sin", "cos")],
]
_SWAPS = {**dict(_OPPOSITES), **{second: first for first, second in _OPPOSITES}, "**": "*", "not ": ""}


@dataclass
class Change:
    """One token of one written entry, in all the copies that `for` and other codes make of it."""

    description: str
    edits: dict[int, tuple[Any, str, int | None, str]] = field(default_factory=dict)
    readings: list[Reading] = field(default_factory=list)

    @contextmanager
    def applied(self) -> Iterator[None]:
        before = [(holder, name, vars(holder)[name]) for holder, name, _, _ in self.edits.values()]
        for holder, name, index, text in self.edits.values():
            old, new = vars(holder)[name], Formula(text, is_lazy=True)
            vars(holder)[name] = new if index is None else (*old[:index], new, *old[index + 1 :])
        forget_conditions()
        yield
        for holder, name, old in before:
            vars(holder)[name] = old
        forget_conditions()

    def caught_by(self) -> str | None:
        """What the catching reading rests on. One that only restates a choice is asked last."""
        readings = sorted(self.readings, key=lambda reading: reading.basis == "restated")
        with self.applied():
            return next((reading.basis for reading in readings if any(reading.disagreements())), None)


def forget_conditions() -> None:
    """Only this tool alters a rule in place, behind the back of its registry."""
    for registry in shipped_registries():
        registry.decision_trees.clear()


def replacement(token: str) -> str | None:
    """A tenth more, or for a whole number under 10, one more."""
    if not token[0].isdigit():
        return _SWAPS.get(token)
    number = float(token)
    return str(int(number) + 1) if not number or (token.isdigit() and number < 10) else f"{number * 1.1:.12g}"


def slots(entry: Any) -> Iterator[tuple[str, Any, str, int | None, Formula]]:
    for name in ("formula", "when", "demand", "resistance"):
        if formula := getattr(entry, name, None):
            is_cell = name == "formula" and entry.row
            yield formula.text if is_cell else name, entry, name, None, formula
    for name in ("context", "equivalents", "solved", "shows"):
        for index, formula in enumerate(getattr(entry, name, None) or ()):
            yield f"{name} {index}", entry, name, index, formula
    for index, requirement in enumerate((*getattr(entry, "requires", ()), *getattr(entry, "provided", ()))):
        yield f"requirement {index}", requirement, "that", None, requirement.that


def all_changes(readings: list[Reading]) -> list[Change]:
    readers = defaultdict(list)
    for reading in readings:
        for entry in reading.entries:
            readers[id(entry)].append(reading)
    entries = {
        id(entry): (target, entry)
        for registry in shipped_registries()
        for target in targets_of(registry)
        for entry in entries_of(registry, target)
    }
    changes: dict[tuple[Any, ...], Change] = {}
    for target, entry in entries.values():
        where = f"{Path(entry.file).relative_to(CLAUSES).as_posix()}: {target}"
        for slot, holder, name, index, formula in slots(entry):
            # A table's rows share its context and requirements.
            key = key_of(entry)[: 2 if slot.startswith(("context", "requirement")) else None]
            seen = Counter[str]()
            for found in _TOKEN.finditer(formula.text):
                token, before, after = found[0], formula.text[: found.start()], formula.text[found.end() :]
                is_sign = token == "-" and _BEFORE_A_SIGN.search(before)
                if (new := "" if is_sign else replacement(token)) is not None:
                    seen[token] += 1
                    blank = Change(f"{where}: {before}«{token} to {new}»{after}")
                    change = changes.setdefault((key, slot, token, seen[token]), blank)
                    change.edits[id(holder)] = (holder, name, index, before + new + after)
                    change.readings += (r for r in readers[id(entry)] if r not in change.readings)
    return list(changes.values())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "module", nargs="?", help="only the rules of the readings whose module has this in its name"
    )
    chosen = parser.parse_args().module
    gc.disable()
    readings = [reading for reading in all_readings() if (chosen or "") in reading.function.__module__]
    if difference := next((line for reading in readings for line in reading.disagreements()), None):
        sys.exit(f"With no change, {difference}")
    changes = all_changes([*readings, *equivalences()])
    changes = [change for change in changes if not chosen or set(change.readings) & set(readings)]
    counts = Counter[str | None]()
    for change in changes:
        counts[basis := change.caught_by()] += 1
        if basis is None:
            print(change.description)
    missed = counts.pop(None, 0)
    shares = ", ".join(f"{count} {basis}" for basis, count in counts.most_common())
    print(f"Caught {1 - missed / len(changes):.2%} of {len(changes)} changes ({shares}); missed {missed}.")
    sys.exit(missed > (1 - TARGET) * len(changes))


if __name__ == "__main__":
    main()

"""Writes clauses/confirmed.tsv from the second reading, the published examples and the peers, and prints a tally.

    python tools/record_confirmations.py [PEER_PYTHON]

PEER_PYTHON holds the peers of benchmarks/peer_members.py and peer_joints.py. Without it their marks are kept.
"""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).parent.parent
sys.path[:0] = [str(ROOT), str(ROOT / "benchmarks")]

import peer_joints
import peer_members

from codecheck.design.checking import check_design
from codecheck.design.loading import registry_for
from codecheck.files import write_atomically
from codecheck.rules import Check, Rule
from codecheck.rules.confirmation import RECORD, SOURCES, identity
from codecheck.rules.registry import shipped_registries
from tests.confirmations import behind, record

HEADING = "# Written by tools/record_confirmations.py. An id, a digest of its formulas, and its evidence.\n"
COLUMNS = ("rules", *SOURCES, "second reading only", "none")


def by_peers(peer_python: str) -> Iterator[tuple[Rule | Check, str]]:
    for name, benchmark in (("steelsnakes", peer_members), ("metku", peer_joints)):
        for design, agreed in benchmark.agreements(peer_python):
            result = check_design(design)
            cases = result.elements[0].cases
            figures = [step for case in cases for step in case.steps if step.symbol.name in agreed]
            figures += [outcome for case in cases for outcome in case.outcomes if outcome.id in agreed]
            yield from ((entry, f"peer:{name}") for entry in behind(figures, registry_for(design)))


def print_tally(marks: dict[tuple[str, str], list[str]]) -> None:
    packs = {
        identity(entry): entry.rule_id.partition(":")[0]
        for registry in reversed(shipped_registries())
        for entry in registry.entries
    }
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for key, pack in packs.items():
        kinds = {mark.partition(":")[0] for mark in marks.get(key, ())}
        for row in (pack, "all"):
            counts[row].update(
                ["rules", *(kinds.intersection(SOURCES) or [COLUMNS[-2] if kinds else COLUMNS[-1]])]
            )
    print("pack", *COLUMNS, sep=" | ")
    for pack, count in sorted(counts.items()):
        print(pack, *(count[column] for column in COLUMNS), sep=" | ")


def main(peer_python: str | None = None) -> None:
    marks = record(by_peers(peer_python) if peer_python else None)
    lines = ("\t".join((*key, *own)) + "\n" for key, own in marks.items())
    write_atomically(RECORD, "".join((HEADING, *lines)).encode())
    print_tally(marks)


if __name__ == "__main__":
    main(*sys.argv[1:2])

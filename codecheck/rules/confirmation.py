"""How each shipped rule was confirmed. tools/record_confirmations.py writes the record from the evidence."""

import hashlib
from functools import cache

from codecheck.resources import CLAUSES
from codecheck.rules.model import Check, Rule
from codecheck.rules.tree import Junction, Node, as_text
from codecheck.words import Words, joined, message

RECORD = CLAUSES / "confirmed.tsv"

# Each kind of evidence, strongest first.
SOURCES = ("text", "example", "peer")
SECOND_READINGS = ("derived", "recalled")


def identity(entry: Rule | Check) -> tuple[str, str]:
    """Its id, and a digest of all that it computes. It keeps its record if it is reworded, but not if it is changed."""
    if isinstance(entry, Check):
        how = [as_text(entry.demand.tree), as_text(entry.resistance.tree)]
    else:
        formulas = (entry.formula,) if entry.formula else entry.solved or ()
        how = [*(as_text(formula.tree) for formula in formulas), entry.within or "", entry.by or ""]
    applies = Junction("and", tuple(test.tree for test in entry.tests()))
    parts = [
        *how,
        _in_any_order(applies),
        *(_in_any_order(limit.that.tree) + limit.otherwise for limit in entry.ranges()),
    ]
    return entry.rule_id, hashlib.sha256("\n".join(parts).encode()).hexdigest()[:8]


def _in_any_order(condition: Node, among: str = "") -> str:
    """The same text, however the parts of a condition are ordered, grouped or named."""
    if not isinstance(condition, Junction):
        return as_text(condition)
    parts = sorted(
        line for part in condition.parts for line in _in_any_order(part, condition.operator).split("\n")
    )
    return "\n".join(parts) if condition.operator == among else f"{condition.operator}({', '.join(parts)})"


@cache
def recorded() -> dict[tuple[str, str], list[str]]:
    """By identity, marks such as `example:beam-sx001`."""
    lines = (line.split("\t") for line in RECORD.read_text("utf-8").splitlines() if not line.startswith("#"))
    return {(name, digest): marks for name, digest, *marks in lines}


def confirmation(entry: Rule | Check) -> Words:
    marks = [mark.partition(":") for mark in recorded().get(identity(entry), ())]
    against = [message(f"confirmed.{kind}", source=source) for kind, _, source in marks if kind in SOURCES]
    agreeing = [message(f"confirmed.{kind}") for kind, _, _ in marks if kind in SECOND_READINGS]
    if not against:
        against = [message("confirmed.by_no_source") if agreeing else message("confirmed.not_at_all")]
    return joined([*against, *agreeing], message("confirmed.semicolon"))

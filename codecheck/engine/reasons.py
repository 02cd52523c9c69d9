"""The engine's own reasons for giving no value, the same for one row as for a column."""

from collections.abc import Sequence

from codecheck.engine.trace import Status, Stop
from codecheck.rules import Alternative, Formula, Reference, Symbol
from codecheck.words import Phrase, Words


def not_stated(symbol: Symbol) -> Stop:
    return _not_covered(f"The design does not state {symbol.name} ({symbol.title.en}).", None)


def not_finite(formula: Formula, reference: Reference) -> Stop:
    return _not_covered(f"{formula.text} has no finite value for these inputs.", reference)


def unsolved(symbol: Symbol, reference: Reference) -> Stop:
    return _not_covered(f"{symbol.name} ({symbol.title.en}) cannot be solved for these inputs.", reference)


def impossible(symbol: Symbol, objection: str, reference: Reference) -> Stop:
    return _not_covered(f"The result is impossible: {symbol.name} {objection}", reference)


def negative_demand(reference: Reference) -> Stop:
    return _not_covered("The demand comes out negative, so the rule does not hold here.", reference)


def no_resistance(reference: Reference) -> Stop:
    return Stop(Status.FAIL, Phrase("No resistance is left."), reference)


def unchecked(force: str) -> Stop:
    return _not_covered(f"None of the encoded checks takes this force, {force}.", None)


def turns_on(alternatives: Sequence[Alternative]) -> Stop:
    keys, cases = _keys_and_cases(alternatives)
    lead = "The verdict depends on an input that is not stated."
    return _not_covered(f"{lead} It does not pass if {cases}. State {keys}.", None)


def lifted_by(alternatives: Sequence[Alternative], still_open: Sequence[Alternative]) -> Words:
    """`still_open` are the unfavourable alternatives that would then overturn the pass."""
    keys, cases = _keys_and_cases(alternatives)
    if others := ", ".join(sorted({each.key for each in still_open})):
        return Phrase(
            f"This fails on a cautious default. It may pass if {cases}. If that is so, state {keys}. "
            f"The verdict then depends on {others}: state that too."
        )
    return Phrase(
        f"This fails only on a cautious default. It passes if {cases}. If that is so, state {keys}."
    )


def least_forces() -> Words:
    return Phrase(
        "The splice carries the stated forces. It fails under the code's least forces for ends that do not bear: "
        "a moment and a shear about each axis. Strengthen the part that fails."
    )


def in_that_case(check: Words, utilisation: float) -> Words:
    return Phrase(f"In that case: {check.en}, {max(utilisation, 1.001):.3f}.")


def _keys_and_cases(alternatives: Sequence[Alternative]) -> tuple[str, str]:
    return ", ".join(a.key for a in alternatives), ", and if ".join(a.case.en for a in alternatives)


def overloaded(title: Words) -> str:
    return f"{title.en}: the utilisation is above 1."


def _not_covered(reason: str, reference: Reference | None) -> Stop:
    return Stop(Status.NOT_COVERED, Phrase(reason), reference)

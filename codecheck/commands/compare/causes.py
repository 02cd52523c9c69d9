"""Why a check comes out differently under two codes: a step, or the criterion itself, as each code has it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from codecheck.commands.compare.differences import criterion
from codecheck.commands.compare.run import CheckPair, CodeOutcome
from codecheck.engine import Origin, Outcome, Step
from codecheck.rules import Reference, Symbol, Value
from codecheck.sheet.data import Data
from codecheck.words import Words


@dataclass(frozen=True)
class CauseSide:
    """One code's side of a cause. Equal terms of several checks or cases are shown once."""

    reference: Reference | None
    formula: str | None
    condition: str | None = None
    value: Value | None = None
    combination: str | None = None  # that gave this force
    step: Step | None = field(default=None, compare=False)
    outcome: Outcome | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Cause:
    name: str | None  # of the symbol; None for the check's own criterion
    terms: tuple[CauseSide, ...]
    title: Words = field(compare=False)
    symbol: Symbol | None = field(default=None, compare=False)

    def data(self, codes: Sequence[str]) -> Data:
        return {
            "symbol": self.name,
            "unit": self.symbol and self.symbol.display_unit.dimension.base_unit,
            "results": {
                code: {
                    "value": term.value,
                    "origin": term.step and term.step.origin.released,
                    "clause": term.reference and str(term.reference),
                    "equation": term.reference and term.reference.equation,
                    "formula": term.formula,
                    "when": term.condition,
                    **({"combination": term.combination} if term.combination else {}),
                }
                for code, term in zip(codes, self.terms, strict=True)
            },
        }


def causes_of(pair: CheckPair) -> list[Cause]:
    return list(dict.fromkeys(_causes(pair, [side for side in pair.sides if side])))


def _causes(pair: CheckPair, sides: list[CodeOutcome]) -> Iterator[Cause]:
    for steps in pair.differences:
        symbol = steps.first.symbol
        yield Cause(symbol.name, tuple(map(_term, steps, sides)), symbol.title, symbol)
    if pair.criteria_differ:
        terms = (
            CauseSide(side.outcome.reference, criterion(side.outcome), outcome=side.outcome) for side in sides
        )
        yield Cause(None, tuple(terms), sides[0].outcome.title)


def _term(step: Step, side: CodeOutcome) -> CauseSide:
    if step.rule:
        formula, when = (one.text if one else None for one in (step.rule.formula, step.rule.when))
        return CauseSide(step.rule.reference, formula, when, step.value, step=step)
    is_combined = side.case.is_generated and step.origin is Origin.INPUT and step in side.case.inputs
    if not is_combined:
        return CauseSide(None, None, value=step.value, step=step)
    return CauseSide(side.combined_by, None, None, step.value, side.case.label(), step)

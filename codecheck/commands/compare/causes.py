"""Why a check comes out differently under two codes: a step, or the criterion itself, as each code has it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from codecheck.commands.compare.differences import criterion
from codecheck.commands.compare.run import CheckPair, CodeOutcome
from codecheck.engine import Origin, Outcome, Step
from codecheck.report.listing import Row, in_display_unit
from codecheck.report.numbers import value_text
from codecheck.rules import Reference, Symbol, Value, tree
from codecheck.sheet.data import Data
from codecheck.sheet.options import Options
from codecheck.words import Words


@dataclass(frozen=True)
class Term:
    """One code's side of a cause. Equal terms of several checks or cases are shown once."""

    reference: Reference | None
    formula: str | None
    condition: str | None = None
    value: Value | None = None
    combination: str | None = None  # that gave this force
    step: Step | None = field(default=None, compare=False)
    outcome: Outcome | None = field(default=None, compare=False)

    def source(self, options: Options) -> str:
        if self.reference:
            equation = self.reference.equation
            return options.cited(self.reference) + (f" ({equation})" if equation else "")
        return str(options.words["origin"].get(self.step.origin, "")) if self.step else ""

    def line(self, options: Options) -> str:
        parts = [self.formula]
        if self.step:
            shown = value_text(self.step.value, options.unit_of(self.step.symbol))
            parts = [self.step.symbol.name, self.formula if self._is_worked else None, shown]
        because = self.combination or self.condition
        return (
            f"{' = '.join(filter(None, parts))}{f' [{because}]' if because else ''}; {self.source(options)}"
        )

    def cells(self, options: Options) -> Row:
        symbol = self.step.symbol if self.step else None
        shown = (
            in_display_unit(self.value, symbol, options.units),
            options.unit_of(symbol).name if symbol else None,
        )
        return (
            symbol.name if symbol else None,
            *shown,
            self.formula,
            self.combination or self.condition,
            self.source(options),
        )

    @property
    def _is_worked(self) -> bool:
        working = self.step.working if self.step else None
        return working is not None and not isinstance(working.formula.tree, tree.Number | tree.Choice)


@dataclass(frozen=True)
class Cause:
    name: str | None  # of the symbol; None for the check's own criterion
    terms: tuple[Term, ...]
    title: Words = field(compare=False)
    symbol: Symbol | None = field(default=None, compare=False)

    def heading(self, options: Options) -> str:
        return self.title.text(options.language)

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
            Term(side.outcome.reference, criterion(side.outcome), outcome=side.outcome) for side in sides
        )
        yield Cause(None, tuple(terms), sides[0].outcome.title)


def _term(step: Step, side: CodeOutcome) -> Term:
    if step.rule:
        formula, when = (one.text if one else None for one in (step.rule.formula, step.rule.when))
        return Term(step.rule.reference, formula, when, step.value, step=step)
    is_combined = side.case.is_generated and step.origin is Origin.INPUT and step in side.case.inputs
    if not is_combined:
        return Term(None, None, value=step.value, step=step)
    return Term(side.combined_by, None, None, step.value, side.case.label(), step)

"""Which symbol an engineer means by a name that leaves out the axis."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from codecheck.elements.shared.running import CaseRun
from codecheck.engine import in_working_order
from codecheck.engine.ranking import rank
from codecheck.engine.trial import value_if_any
from codecheck.errors import BadValue
from codecheck.rules import Symbol
from codecheck.rules.spelling import AXES, Spellings
from codecheck.words import either, message


class Meaning(NamedTuple):
    symbol: Symbol
    by_context: bool = False
    twins: tuple[str, ...] = ()


def meaning_of(written: str, case: CaseRun, spellings: Spellings, taken: Collection[str] = ()) -> Meaning:
    """The one that is not zero, or else the one that governs. Raises BadValue if nothing tells."""
    symbols, names = case.calculation.registry.symbols, spellings.candidates(written)
    if len(names) == 1:
        return Meaning(symbols[names[0]])
    if written in symbols and set(names) & set(taken):  # other lines have the specific ones
        return Meaning(symbols[written])
    values = {name: value_if_any(case.calculation, name) for name in names}
    live = [name for name in names if values[name]] or names
    name = next((choice[0] for choice in (live, *_narrowed(live, case)) if len(choice) == 1), None)
    if name is None and len({values[name] for name in live}) > 1:
        raise BadValue(message("verify.which_symbol", names=either(live)))
    name = name or live[0]
    twins = tuple(other for other in live if other != name and values[other] == values[name] is not None)
    return Meaning(symbols[name], True, twins)


def _narrowed(names: list[str], case: CaseRun) -> Iterator[list[str]]:
    """Those that each check reads, worst check first; then those that are about each check's axis."""
    resisting = {check.id: check.resistance.names for check in case.calculation.registry.checks}
    # Checks of a single force come first: an interaction check reads both axes.
    outcomes = [outcome for outcome in case.outcomes if outcome.id in resisting]
    outcomes.sort(key=lambda outcome: (bool(resisting[outcome.id]), rank(outcome)), reverse=True)
    for outcome in outcomes:
        steps = in_working_order(outcome.operands, formulas_only=True)
        yield [step.symbol.name for step in steps if step.symbol.name in names]
    for outcome in outcomes:
        axes = {index for name in resisting[outcome.id] for index in name.split("_") if index in set(AXES)}
        yield [name for name in names if axes & set(name.split("_"))]

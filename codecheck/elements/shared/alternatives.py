"""An unstated input may be assumed only where the verdict does not turn on it."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from functools import cache, cached_property, partial
from itertools import chain
from math import prod

from codecheck.elements.shared.model import Element
from codecheck.elements.shared.running import CaseRun, ElementRun, stopped_case
from codecheck.engine import Outcome, Status, reasons
from codecheck.engine.alternatives import AlternativeSet, overturning
from codecheck.results import worst_part
from codecheck.rules import Alternative, Basis, Reference, Registry, Side
from codecheck.words import message

OWN_CHOICE = Reference(document="codecheck", basis=Basis.CHOICE)  # what a withheld pass cites

# Checks the element under these rules, and gives the alternatives of the defaults that it used.
Run = Callable[[Registry], tuple[ElementRun, list[Alternative]]]


def with_alternatives_tried(run: Run, registry: Registry, element: Element | None = None) -> ElementRun:
    """A pass that an unfavourable alternative overturns is not covered. A fail names the key that lifts it.

    With the `element` of a design file, a key is named by its place in it.
    """
    trials = _Trials(run, registry)
    doubts, lifts = trials.overturning(Side.UNFAVOURABLE), trials.overturning(Side.FAVOURABLE)
    if not (doubts or lifts):
        return trials.result

    @cache
    def doubts_after(lift: AlternativeSet) -> dict[str, list[AlternativeSet]]:
        return _Trials(run, registry.assuming(lift)).overturning(Side.UNFAVOURABLE)

    cases: list[CaseRun] = []
    for name, parts in trials.result.parts_by_case.items():
        if name in lifts:
            lift = lifts[name][0]
            still_open = tuple(chain(*doubts_after(lift).get(name, ())))
            remark = reasons.lifted_by(_placed(lift, element), _placed(still_open, element))
            cases += (part.remarking_on_failures(remark, joins=True) for part in parts)
        else:
            cases += parts
        for alternatives in doubts.get(name, ()):
            outcome = _doubt(alternatives, trials.governing[alternatives].get(name), element)
            cases.append(
                stopped_case(name, outcome, parts[0].calculation, is_generated=parts[0].is_generated)
            )
    return replace(trials.result, cases=tuple(cases))


class _Trials:
    """An element under these rules, and under the alternatives of their defaults."""

    def __init__(self, run: Run, registry: Registry) -> None:
        self._run, self._registry = run, registry
        self.result, self._met = run(registry)
        self.governing: dict[AlternativeSet, dict[str, Outcome | None]] = {}

    def overturning(self, side: Side) -> dict[str, list[AlternativeSet]]:
        """By load case."""
        before = Status.PASS if side is Side.UNFAVOURABLE else Status.FAIL
        return overturning(side, self._met, partial(self._overturned_by, before))

    @cached_property
    def _worst(self) -> dict[str, CaseRun]:
        return {name: worst_part(parts) for name, parts in self.result.parts_by_case.items()}

    def _overturned_by(
        self, before: Status, alternatives: AlternativeSet, settled: Collection[str]
    ) -> Iterator[str]:
        harmless = _harmless_below(alternatives, self._met)
        at_stake = {
            name: part for name, part in self._worst.items() if part.status is before and name not in settled
        }
        if all((part.utilisation or 0) < harmless for part in at_stake.values()):
            return
        other, more = self._run(self._registry.assuming(alternatives))
        self._met.extend(more)
        after = {name: worst_part(parts) for name, parts in other.parts_by_case.items()}
        self.governing[alternatives] = {name: part.governing for name, part in after.items()}
        for name in at_stake:
            # An alternative may combine the actions differently, and then the whole element answers.
            if (after.get(name, other).status is Status.PASS) != (before is Status.PASS):
                yield name


def _harmless_below(alternatives: AlternativeSet, met: Iterable[Alternative]) -> float:
    """Every default that names one of their keys changes with them, and each may take its own share."""
    keys = {(alternative.side, alternative.key) for alternative in alternatives}
    return prod(sorted(each.harmless_below for each in set(met) if (each.side, each.key) in keys))


def unstated_outcome(alternatives: AlternativeSet, element: Element | None = None) -> Outcome:
    name = "_".join(alternative.key.replace(".", "_") for alternative in alternatives)
    stop = reasons.turns_on(_placed(alternatives, element))
    return Outcome(f"unstated_{name}", message("engine.unstated_title"), OWN_CHOICE, stop=stop)


def _doubt(alternatives: AlternativeSet, then: Outcome | None, element: Element | None) -> Outcome:
    outcome = unstated_outcome(alternatives, element)
    if then and then.utilisation:
        outcome.remark = reasons.in_that_case(then.title, then.utilisation)
    return outcome


def _placed(alternatives: AlternativeSet, element: Element | None) -> AlternativeSet:
    if element is None:
        return alternatives
    return tuple(each.model_copy(update={"key": element.path_to(each.key)}) for each in alternatives)

"""Where two workings first differ: the steps that differ, and not merely because what they read does."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from codecheck.engine import Outcome, Step, in_working_order
from codecheck.rules import Registry, Rule, Value, tree

SAME_WITHIN = 1e-9


class StepPair(NamedTuple):
    first: Step
    second: Step


def is_same(first: Value, second: Value) -> bool:
    if isinstance(first, str) or isinstance(second, str):
        return first == second
    return math.isclose(first, second, rel_tol=SAME_WITHIN)


def criterion(outcome: Outcome) -> str | None:
    if outcome.demand is None or outcome.resistance is None:
        return None
    return f"{outcome.demand.formula.text} <= {outcome.resistance.formula.text}"


class DifferenceFinder:
    """Walks two workings together from a check downwards, and only along values that differ."""

    def __init__(self, first: Registry, second: Registry) -> None:
        self.registries = (first, second)
        self._known: dict[StepPair, list[StepPair]] = {}

    def between(self, first: Outcome, second: Outcome) -> list[StepPair]:
        return self.among(_counterparts(first.operands, second.operands))

    def among(self, pairs: Iterable[StepPair]) -> list[StepPair]:
        return list(dict.fromkeys(found for pair in pairs for found in self._of(pair)))

    def _of(self, pair: StepPair) -> list[StepPair]:
        if is_same(pair.first.value, pair.second.value):
            return []
        if pair not in self._known:
            self._known[pair] = self._beneath(pair)
        return self._known[pair]

    def _beneath(self, pair: StepPair) -> list[StepPair]:
        ours, theirs = pair
        if ours.rule is None or theirs.rule is None:
            return [pair]
        if _formula(ours.rule) == _formula(theirs.rule) and ours.operands.keys() == theirs.operands.keys():
            names = dict.fromkeys([*_deciding(ours), *_deciding(theirs)])
            return self.among(StepPair(ours.operands[n], theirs.operands[n]) for n in names) or [pair]
        read = self.among(_counterparts(ours.operands.values(), theirs.operands.values()))
        chose = self.among(_counterparts(_tested(ours), _tested(theirs)))
        # Both codes have both rules, so an earlier difference picked another branch.
        is_branch = _has(self.registries[1], ours.rule) and _has(self.registries[0], theirs.rule)
        return list(dict.fromkeys([*chose, *read, *([] if is_branch and chose else [pair])]))


def _deciding(step: Step) -> list[str]:
    """Its operands; of a plain min or max, only the one that it took."""
    match step.working and step.working.formula.tree:
        case tree.Call("min" | "max", arguments) if all(isinstance(one, tree.Name) for one in arguments):
            return [name for name, operand in step.operands.items() if operand.value == step.value]
    return list(step.operands)


def _tested(step: Step) -> list[Step]:
    return [read for test in (*step.context, *step.conditions) for read in test.operands.values()]


def _counterparts(ours: Iterable[Step], theirs: Iterable[Step]) -> Iterator[StepPair]:
    """The nearest steps of ours whose symbols the other working has too, however far down."""
    direct = list(theirs)
    by_name: dict[str, list[Step]] = {}
    for step in dict.fromkeys([*direct, *reversed(in_working_order(direct, formulas_only=True))]):
        by_name.setdefault(step.symbol.name, []).append(step)
    pending, seen = list(ours)[::-1], set[Step]()
    while pending:
        if (step := pending.pop()) in seen:
            continue
        seen.add(step)
        candidates = by_name.get(step.symbol.name, [])
        # Of several, as in the rows of a joint, only that of the same part will do.
        if match := next((s for s in candidates if len(candidates) == 1 or s.scope == step.scope), None):
            yield StepPair(step, match)
        else:
            pending += reversed(list(step.operands.values()))


def _formula(rule: Rule) -> tuple[object, ...]:
    return rule.formula and rule.formula.text, rule.within, rule.by


def _has(registry: Registry, rule: Rule) -> bool:
    def texts(one: Rule) -> list[str]:
        return [formula.text for formula in one.formulas()]

    return any(texts(other) == texts(rule) for other in registry.rules_for(rule.gives))

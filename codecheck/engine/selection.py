"""Finds the rules and checks that apply, without trying each in turn.

Most conditions open with a test of words, such as `shape == 'I'` or `stated(f_y)`, and fail on it. Each such
question is asked once, and which entries an answer leaves is remembered for as long as the registry lives.
"""

from collections.abc import Collection, Generator, Iterable, Iterator, Mapping, Sequence
from typing import Generic, TypeVar

from codecheck.engine import reasons
from codecheck.engine.evaluator import Evaluator
from codecheck.engine.scope import Scope
from codecheck.engine.trace import Evaluation, NoValue
from codecheck.errors import RuleError
from codecheck.rules import Check, Rule
from codecheck.rules.model import Entry
from codecheck.rules.tree import Among, Junction, Node, Stated

Ruled = TypeVar("Ruled", bound=Entry)
Question = tuple[str, bool]  # a symbol, and whether it asks if that is stated or what its value is


class _Branch(Generic[Ruled]):
    """Of a decision tree that grows as it is walked. Questions come in the order that the conditions ask them."""

    def __init__(self, entries: Sequence[Ruled], answers: Mapping[Question, object]) -> None:
        self._answers = answers
        self._possible: list[Ruled] = []
        self._question: Question | None = None  # it must be answered before the rest can be told
        self._rest: Sequence[Ruled] = ()
        self._next: dict[object, _Branch[Ruled]] = {}
        for place, entry in enumerate(entries):
            for gate in _gates(condition.tree for condition in (*entry.context, entry.when) if condition):
                question = (gate.name, True) if isinstance(gate, Stated) else (gate.subject.name, False)
                if question not in answers:
                    self._question, self._rest = question, entries[place:]
                    return
                answer = answers[question]
                if (answer if isinstance(gate, Stated) else answer in gate.choices) is not gate.wanted:
                    break
            else:
                self._possible.append(entry)

    def possible(self, evaluator: Evaluator) -> Iterator[Ruled]:
        """It asks nothing until the entries before have been dealt with, as trying each in turn would."""
        yield from self._possible
        while question := self._question:
            try:
                answer = evaluator.ask(*question)
            except NoValue:  # each entry that asks will meet it for itself
                yield from self._rest
                return
            if answer not in self._next:
                self._next[answer] = _Branch(self._rest, {**self._answers, question: answer})
            self = self._next[answer]
            yield from self._possible


def applying_rule(name: str, evaluator: Evaluator) -> tuple[Rule, tuple[Evaluation, ...]]:
    """The one rule that gives the symbol here, with its context and `when` evaluated."""
    registry = evaluator.scope.registry
    known = registry.decision_trees
    if name not in known:
        rules = registry.rules_for(name)
        known[name] = [_Branch([r for r in rules if r.last_resort is last], {}) for last in (False, True)]
    applying = []
    for tree in known[name]:
        for rule in tree.possible(evaluator):
            if (tests := evaluator.applies(rule)) is not None:
                applying.append((rule, tests))
        if len(applying) == 1:
            return applying[0]
        if applying:
            break
    if rules := registry.rules_for(name):
        raise RuleError(reasons.not_one_rule(rules, [rule for rule, _ in applying]))
    raise NoValue(reasons.not_stated(registry.symbols[name]))


def possible_checks(scope: Scope, element_type: str, chosen: Collection[str] | None) -> Iterator[Check]:
    """Those of the type's checks, or of the `chosen` ones, that no test of words rules out."""
    known = scope.registry.decision_trees
    key = (element_type, None if chosen is None else frozenset(chosen))
    if key not in known:
        checks = scope.registry.checks_for(element_type)
        known[key] = _Branch([check for check in checks if chosen is None or check.id in chosen], {})
    tree: _Branch[Check] = known[key]
    return tree.possible(Evaluator(scope))


def _gates(conditions: Iterable[Node]) -> Generator[Among | Stated, None, bool]:
    """The tests of words with which the conditions open. It returns whether they hold nothing else."""
    for node in conditions:
        if isinstance(node, Among | Stated):
            yield node
        elif not (isinstance(node, Junction) and node.operator == "and" and (yield from _gates(node.parts))):
            return False
    return True

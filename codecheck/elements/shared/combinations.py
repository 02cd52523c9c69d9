"""Which actions act together and under which factors, by the code's [[combination]] entries."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import compress, product
from typing import NamedTuple

from codecheck.engine import Calculation, NoValue, Status, Step, Stop
from codecheck.engine.evaluator import Evaluator
from codecheck.errors import BadValue
from codecheck.rules import Registry
from codecheck.rules.combinations import (
    ACCIDENTAL,
    KIND,
    PERMANENT,
    VARIABLE,
    ActionGroup,
    Combination,
    Combining,
    LimitState,
)
from codecheck.words import message

MAX_COMBINATIONS = 400  # of one limit state

_Symbols = tuple[str | None, ...]  # for each action that of its factor, or None if it is left out


class NamedAction(NamedTuple):
    name: str
    scope: Calculation  # it states the kind, and the factors are worked out in it
    exclusive: str | None = None  # actions with the same word here never act together

    @property
    def kind(self) -> str:
        return str(self.scope.value(KIND))


class LoadCombination(NamedTuple):
    name: str
    factors: tuple[float, ...]  # for each action


def expressions_of(registry: Registry, state: LimitState) -> list[Combination]:
    return [
        each for each in registry.combining.values() if isinstance(each, Combination) and each.state is state
    ]


class Combiner:
    """Keeps the steps that it used, for a sheet: `choices` chose the expressions, and `factors` are each action's."""

    def __init__(self, scope: Calculation, actions: Sequence[NamedAction]) -> None:
        self._scope, self._actions = scope, actions
        self._kinds = [action.kind for action in actions]
        self._variable = [n for n, kind in enumerate(self._kinds) if kind not in (PERMANENT, ACCIDENTAL)]
        self._accidents = [n for n, kind in enumerate(self._kinds) if kind == ACCIDENTAL]
        self.choices: dict[str, Step] = {}
        self.factors: list[dict[str, Step]] = [{} for _ in actions]

    def combinations(self, state: LimitState) -> list[LoadCombination]:
        """Each distinct set of factors once. Raises NoValue where the code has none, and BadValue for too many."""
        if state is LimitState.ACCIDENTAL and not self._accidents:
            return []
        expressions = [each for each in expressions_of(self._scope.registry, state) if self._holds(each)]
        found = dict.fromkeys(symbols for each in expressions for symbols in self._made_by(each))
        distinct = dict.fromkeys(tuple(map(self._factor, range(len(each)), each)) for each in found)
        self._refuse_left_out(state, list(found))
        if len(distinct) > MAX_COMBINATIONS:
            raise BadValue(message("combinations.too_many", count=len(distinct), limit=MAX_COMBINATIONS))
        return [
            LoadCombination(f"{state} {number}: {self._written(factors)}", factors)
            for number, factors in enumerate(filter(any, distinct), 1)
        ]

    def _holds(self, entry: Combining) -> bool:
        evaluator = Evaluator(self._scope)
        for condition in filter(None, (*entry.context, entry.when)):
            test = evaluator.evaluate(condition, entry.reference)
            self.choices |= test.operands
            if not test.result:
                return False
        evaluator.require(entry.requires, entry.reference)
        return True

    @cached_property
    def _groups(self) -> list[ActionGroup]:
        """The code is asked only about those that these actions bring into play."""
        groups = (each for each in self._scope.registry.combining.values() if isinstance(each, ActionGroup))
        return [
            group
            for group in groups
            if self._has(self._variable, group.kinds)
            and self._has(self._variable, group.apart_from or group.kinds)
            and self._holds(group)
        ]

    def _has(self, numbers: Sequence[int], kinds: Sequence[str]) -> bool:
        """Among these variable actions."""
        return any(VARIABLE in kinds or self._kinds[number] in kinds for number in numbers)

    def _made_by(self, expression: Combination) -> Iterator[_Symbols]:
        """Each variable action present and absent, each kind of them leading, and accidents one at a time."""
        if expression.not_covered:
            raise NoValue(Stop(Status.NOT_COVERED, expression.not_covered, expression.reference))
        taken = [number for number in self._variable if self._has([number], expression.takes)]
        accidents = [[number] for number in self._accidents] if expression.accidental else [[]]
        for accident, chosen in product(accidents, product((True, False), repeat=len(taken))):
            varying = list(compress(taken, chosen))
            if self._may_act(accident, varying) and all(self._has(varying, k) for k in expression.needs):
                # Actions of one kind may be parts of one load, so they lead together.
                for leader in dict.fromkeys(map(self._source, varying)) or [None]:
                    options: list[_Symbols] = [
                        expression.permanent or (None,) if kind == PERMANENT else (None,)
                        for kind in self._kinds
                    ]
                    for number in varying:
                        leads = self._source(number) == leader
                        options[number] = (expression.leading if leads else expression.accompanying,)
                    for number in accident:
                        options[number] = (expression.accidental,)
                    yield from product(*options)

    def _may_act(self, accident: list[int], varying: list[int]) -> bool:
        words = [word for number in (*accident, *varying) if (word := self._actions[number].exclusive)]
        return len(set(words)) == len(words) and not any(
            self._has(varying, group.kinds) and self._has(varying, group.apart_from) for group in self._groups
        )

    def _source(self, number: int) -> tuple[str, ...]:
        own = (group.kinds for group in self._groups if self._has([number], group.kinds))
        return next(own, (self._kinds[number],))

    def _factor(self, number: int, symbol: str | None) -> float:
        if symbol is None:
            return 0.0
        return float(self.factors[number].setdefault(symbol, self._actions[number].scope.step(symbol)).value)

    def _refuse_left_out(self, state: LimitState, found: list[_Symbols]) -> None:
        """An action that no expression takes would never be checked. In service a code may leave some out."""
        for number, (action, kind) in enumerate(zip(self._actions, self._kinds, strict=True)):
            is_due = state is (LimitState.ACCIDENTAL if kind == ACCIDENTAL else LimitState.ULTIMATE)
            if not found or (is_due and not any(symbols[number] for symbols in found)):
                limit_state = message(f"limit_state.{state}")
                reason = message("combinations.left_out", state=limit_state, action=action.name)
                raise NoValue(Stop(Status.NOT_COVERED, reason, None))

    def _written(self, factors: tuple[float, ...]) -> str:
        terms = zip(factors, self._actions, strict=True)
        return " + ".join(f"{factor:.4g} {action.name}" for factor, action in terms if factor)

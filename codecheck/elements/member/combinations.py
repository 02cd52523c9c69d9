"""Which actions act together, and under which of the code's factors."""

from collections.abc import Iterator, Sequence
from itertools import compress, product
from typing import NamedTuple

from codecheck.elements.member.action_model import Action

Factors = tuple[str | None, ...]  # for each action the symbol of its factor, or None if it is left out


class Expression(NamedTuple):
    """The symbols of the factors for each role."""

    permanent: tuple[str, ...]
    leading: str | None
    accompanying: str | None  # None leaves them out
    accidental: str | None = None
    needs_variable: bool = False  # another expression is for the permanent actions alone


ULTIMATE = {
    "LRFD": [
        Expression(("f_G_alone",), None, None),
        Expression(("f_G_sup",), "f_Q_1", "f_Q_i", needs_variable=True),
    ],
    "6.10": [Expression(("f_G_sup", "f_G_inf"), "f_Q_1", "f_Q_i")],
    "6.10ab": [
        Expression(("f_G_sup", "f_G_inf"), "f_Q_i", "f_Q_i"),
        Expression(("f_G_xi", "f_G_inf"), "f_Q_1", "f_Q_i"),
    ],
    "simplified": [
        Expression(("f_G_sup", "f_G_inf"), "f_Q_1", None),
        Expression(("f_G_sup", "f_G_inf"), "f_Q_all", "f_Q_all"),
    ],
}
ACCIDENTAL = Expression(("f_A",), "f_A_1", "f_A_i", "f_A")
SERVICE = [Expression(("f_G_ser",), "f_ser_1", "f_ser_i")]
SIMPLIFIED_SERVICE = [
    Expression(("f_G_ser",), "f_ser_1", None),
    Expression(("f_G_ser",), "f_ser_all", "f_ser_all"),
]

# Imposed floor loads count as one action, whatever their categories (EN 1991-1-1 3.3.1).
_FLOORS = frozenset({"domestic", "office", "congregation", "shopping", "storage", "cars", "lorries"})
_WEATHER = frozenset({"snow", "snow_high", "wind"})


def combinations(
    actions: Sequence[Action], expression: Expression, *, is_roof_apart: bool
) -> Iterator[Factors]:
    """Each permanent action unfavourable and favourable, each variable one present and absent, each kind leading.

    Accidents come one at a time.
    """
    variable = [action for action in actions if action.kind not in ("permanent", "accidental")]
    accidents = (
        [[action] for action in actions if action.kind == "accidental"] if expression.accidental else [[]]
    )
    for accident, chosen in product(accidents, product((True, False), repeat=len(variable))):
        varying = list(compress(variable, chosen))
        present = accident + varying
        rivals = [action.exclusive for action in present if action.exclusive]
        if len(set(rivals)) < len(rivals) or (expression.needs_variable and not present):
            continue
        if is_roof_apart and has_roof_and_weather(varying):
            continue
        # Actions of one kind may be parts of one load, so they lead together.
        for leader in dict.fromkeys(map(_source, varying)) or [None]:
            yield from product(*(_options(action, present, leader, expression) for action in actions))


def has_roof_and_weather(actions: Sequence[Action]) -> bool:
    kinds = {action.kind for action in actions}
    return "roof" in kinds and not kinds.isdisjoint(_WEATHER)


def factor_symbols(*, in_service: bool) -> set[str]:
    ultimate = [ACCIDENTAL, *(expression for listed in ULTIMATE.values() for expression in listed)]
    expressions = [*SERVICE, *SIMPLIFIED_SERVICE] if in_service else ultimate
    return {
        name for e in expressions for name in (*e.permanent, e.leading, e.accompanying, e.accidental) if name
    }


def _source(action: Action) -> str:
    return "floors" if action.kind in _FLOORS else action.kind


def _options(action: Action, present: list[Action], leader: str | None, expression: Expression) -> Factors:
    if action.kind == "permanent":
        return expression.permanent
    if action not in present:
        return (None,)
    if action.kind == "accidental":
        return (expression.accidental,)
    return (expression.leading if _source(action) == leader else expression.accompanying,)

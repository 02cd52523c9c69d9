"""A parsed formula and the forms derived from it."""

from collections.abc import Sequence
from functools import cached_property, lru_cache, partial, reduce
from itertools import takewhile
from typing import TYPE_CHECKING, Any

from pydantic_core import core_schema

from codecheck.rules.compiler import FLOATS, Compiled, Values, compile_tree
from codecheck.rules.parser import parse
from codecheck.rules.tree import Among, Arithmetic, Call, Junction, Name, Node, Stated, walk

if TYPE_CHECKING:
    import sympy

__all__ = ["Formula", "Value", "Values"]

# A number in N and mm, or one of a symbol's named choices.
Value = float | str

# The validation context of the shipped packs, whose formulas are parsed only when a design needs them.
LINTED = "linted"


class Formula:
    def __init__(self, text: str, *, is_linted: bool = False) -> None:
        """Raises ValueError for anything outside the formula language."""
        self.text = " ".join(text.split())
        if not is_linted:
            self.tree = parse(self.text)

    @classmethod
    def gathering(cls, how: str, names: Sequence[str]) -> "Formula":
        """The sum, min or max of values whose names need not be symbols'."""
        terms: list[Node] = [Name(name) for name in names]
        if how == "sum" or len(terms) == 1:
            formula = cls(" + ".join(names) or "0", is_linted=bool(terms))
            formula.tree = reduce(partial(Arithmetic, "+"), terms) if terms else formula.tree
        else:
            formula = cls(f"{how}({', '.join(names)})", is_linted=True)
            formula.tree = Call(how, tuple(terms))
        return formula

    @cached_property
    def tree(self) -> Node:
        return parse(self.text)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The symbols whose values it may read, in order of appearance."""
        return tuple(dict.fromkeys(node.name for node in walk(self.tree) if isinstance(node, Name)))

    @cached_property
    def gates(self) -> tuple[Among | Stated, ...]:
        """The tests of words with which a condition opens, and without which it is false."""
        tree = self.tree
        parts = tree.parts if isinstance(tree, Junction) and tree.operator == "and" else (tree,)
        opening = takewhile(lambda part: isinstance(part, Among | Stated), parts)
        return tuple(part for part in opening if isinstance(part, Among | Stated))

    @cached_property
    def evaluate(self) -> Compiled:
        """Works on floats. Raises ArithmeticError or ValueError where the formula has no value."""
        return compile_tree(self.tree, FLOATS)

    @cached_property
    def expression(self) -> "sympy.Basic":
        from codecheck.rules.symbolic import to_sympy

        return to_sympy(self.tree)

    def __getstate__(self) -> dict[str, Any]:
        """Closures do not pickle. They are made again on demand."""
        return {name: value for name, value in vars(self).items() if name not in ("evaluate", "expression")}

    def __repr__(self) -> str:
        return f"Formula({self.text!r})"

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: Any) -> core_schema.CoreSchema:
        as_text = core_schema.plain_serializer_function_ser_schema(lambda formula: formula.text)
        return core_schema.with_info_plain_validator_function(_validate, serialization=as_text)


_shared = lru_cache(maxsize=8192)(Formula)


def _validate(raw: object, info: core_schema.ValidationInfo) -> Formula:
    if isinstance(raw, Formula):
        return raw
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise ValueError("expected a formula in quotes.")
    return _shared(str(raw), is_linted=info.context == LINTED)

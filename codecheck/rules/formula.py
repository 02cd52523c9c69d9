"""A parsed formula and the forms derived from it."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property, partial, reduce
from typing import TYPE_CHECKING, Any

from pydantic_core import core_schema

from codecheck.errors import BadValue
from codecheck.rules.compiler import FLOATS, Compiled, Values, compile_tree
from codecheck.rules.parser import Named, parse
from codecheck.rules.tree import Arithmetic, Call, Name, Node, as_text, walk
from codecheck.words import message

if TYPE_CHECKING:
    import sympy

__all__ = ["Formula", "Formulas", "Value", "Values"]

# A number in N and mm, or one of a symbol's named choices.
Value = float | str

_NAME = re.compile(r"'[^']*'|(\w+)( ?\()?")


class Formula:
    """`written` is its text in the clause file. In all else, named conditions and functions are written out."""

    def __init__(self, text: str, named: Mapping[str, Named] | None = None, *, is_lazy: bool = False) -> None:
        """Raises BadValue for anything outside the formula language; if lazy, only when the tree is asked for."""
        self.written = " ".join(text.split())
        self.named = {} if named is None else named
        if not is_lazy:
            self.tree = parse(self.written, self.named)

    @classmethod
    def gathering(cls, how: str, names: Sequence[str]) -> "Formula":
        """The sum, min or max of values whose names need not be symbols'."""
        terms: list[Node] = [Name(name) for name in names]
        if how == "sum" or len(terms) == 1:
            formula = cls(" + ".join(names) or "0", is_lazy=bool(terms))
            formula.tree = reduce(partial(Arithmetic, "+"), terms) if terms else formula.tree
        else:
            formula = cls(f"{how}({', '.join(names)})", is_lazy=True)
            formula.tree = Call(how, tuple(terms))
        return formula

    @cached_property
    def tree(self) -> Node:
        return parse(self.written, self.named)

    @cached_property
    def text(self) -> str:
        return as_text(self.tree) if self.uses else self.written

    @cached_property
    def uses(self) -> tuple[str, ...]:
        """The named conditions and functions in its text as written."""
        found = _NAME.findall(self.written) if self.named else ()
        used = (n for n, call in found if n in self.named and (call or not self.named[n].parameters))
        return tuple(dict.fromkeys(used))

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The symbols whose values it may read, in order of appearance."""
        return tuple(dict.fromkeys(node.name for node in walk(self.tree) if isinstance(node, Name)))

    @cached_property
    def evaluate(self) -> Compiled:
        """Works on floats. Raises ArithmeticError or ValueError where the formula has no value."""
        return compile_tree(self.tree, FLOATS)

    @cached_property
    def expression(self) -> "sympy.Basic":
        from codecheck.rules.symbolic import to_sympy

        return to_sympy(self.tree)

    def __getstate__(self) -> dict[str, Any]:
        """Without its closures, which do not pickle, and the names of its whole pack."""
        return {name: getattr(self, name) for name in ("written", "tree", "text", "uses")} | {"named": {}}

    def __repr__(self) -> str:
        return f"Formula({self.written!r})"

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: Any) -> core_schema.CoreSchema:
        as_text = core_schema.plain_serializer_function_ser_schema(lambda formula: formula.text)
        return core_schema.with_info_plain_validator_function(_validate, serialization=as_text)


class Formulas(dict[str, Formula]):
    """Those of one pack, by their text, so that each is parsed once. It is the context of the pack's validation."""

    def __init__(self, named: Mapping[str, Named], *, is_lazy: bool) -> None:
        self._named, self._is_lazy = named, is_lazy

    def __missing__(self, text: str) -> Formula:
        formula = self[text] = Formula(text, self._named, is_lazy=self._is_lazy)
        return formula


def _validate(raw: object, info: core_schema.ValidationInfo) -> Formula:
    if isinstance(raw, Formula):
        return raw
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise BadValue(message("formula.expected"))
    return info.context[str(raw)] if isinstance(info.context, Formulas) else Formula(str(raw))

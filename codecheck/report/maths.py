"""Formulas as they are printed. Brackets are settled here, so that every writer prints the same ones."""

import unicodedata
from collections.abc import Callable, Iterable
from decimal import Decimal
from enum import IntEnum
from typing import NamedTuple

from codecheck.report.direction import TextRun
from codecheck.rules import Symbol, tree

_GREEK = {unicodedata.name(letter).split()[-1].lower(): letter for letter in "αβγδεζηθκμνξρστφχψω"}
_GREEK |= {"lambda": "λ", "lambdabar": "λ\u0304", "Phi": "Φ", "Sigma": "Σ"}
_GREEK |= {f"Delta{name}": f"Δ{_GREEK.get(name, name)}" for name in ("", "A", "M", "F", "sigma", "tau")}


class MathSymbol(NamedTuple):
    letters: str
    subscript: str = ""
    is_word: bool = False  # upright, as min is
    link: str = ""  # the anchor of the step that gives it


class MathNumber(NamedTuple):
    number: Decimal
    unit: str = ""

    @property
    def power_of_ten(self) -> int:
        """The power that is printed apart from the digits, or 0."""
        power = self.number.adjusted()
        return power if self.number and not -4 <= power < 7 else 0


class MathRow(NamedTuple):
    parts: tuple["MathNode", ...]


class MathFraction(NamedTuple):
    above: "MathNode"
    below: "MathNode"


class MathPower(NamedTuple):
    base: "MathNode"
    exponent: "MathNode"
    is_tall: bool  # the base holds a fraction


class MathRoot(NamedTuple):
    inside: "MathNode"


class MathBrackets(NamedTuple):
    inside: "MathNode"
    pair: str  # () or ||
    is_tall: bool


class MathEquation(NamedTuple):
    """symbol = formula = numbers = result, without the sides that are None."""

    symbol: "MathNode | None"
    formula: "MathNode | None"
    numbers: "MathNode | None"
    result: "MathNode"


# A string is a sign, with its spaces. A run is words, such as the name of a buckling curve.
MathNode = (
    str
    | TextRun
    | MathSymbol
    | MathNumber
    | MathRow
    | MathFraction
    | MathPower
    | MathRoot
    | MathBrackets
    | MathEquation
)


def row(*parts: MathNode) -> MathRow:
    return MathRow(parts)


def separated(parts: Iterable[MathNode], sign: str = "; ") -> MathRow:
    return MathRow(tuple(node for part in parts for node in (sign, part))[1:])


def math_symbol(symbol: Symbol, part: str = "", link: str = "") -> MathSymbol:
    """N_b_y_Rd is N with the subscript b,y,Rd."""
    base, *indices = [*(symbol.printed or symbol.name).split("_"), *([f"({part})"] if part else [])]
    letters = f"({base})" if "/" in base and indices else _GREEK.get(base, base)
    is_word = len(base) > 1 and base not in _GREEK and "/" not in base
    return MathSymbol(letters, ",".join(_GREEK.get(index, index) for index in indices), is_word, link)


def typeset(
    formula: tree.Node, leaf: Callable[[str], MathSymbol | MathNumber], *, numbers: bool, stacked: bool = True
) -> MathNode:
    """`leaf` prints a name: as its symbol or, where `numbers` says so, as its value."""
    return _Typesetter(leaf, numbers).piece(formula, stacked).node


class _Binding(IntEnum):
    """How tightly a piece holds together, and so whether it needs brackets."""

    SUM = 0
    SIGNED = 1
    QUOTIENT = 2  # written with a slash
    PRODUCT = 3  # a number with a unit is one
    STACKED = 4
    POWER = 5
    ATOM = 6


class _Piece(NamedTuple):
    node: MathNode
    binding: _Binding = _Binding.ATOM
    tall: bool = False
    negative: bool = False  # starts with a minus sign


class _Typesetter(NamedTuple):
    leaf: Callable[[str], MathSymbol | MathNumber]
    numbers: bool

    def piece(self, node: tree.Node, stacked: bool) -> _Piece:
        match node:
            case tree.Number(reading):
                return _leaf(MathNumber(reading.number, reading.unit.name))
            case tree.Pi():
                return _Piece("π")
            case tree.Name(name):
                return _leaf(self.leaf(name))
            case tree.Choice(text):
                return _Piece(MathSymbol(text, is_word=True))
            case tree.Negative(operand):
                inner = _held(self.piece(operand, stacked), _Binding.QUOTIENT)
                return _Piece(row("−", inner.node), _Binding.SIGNED, inner.tall, negative=True)
            case tree.Arithmetic("/", left, right):
                return _quotient(self.piece(left, False), self.piece(right, False), stacked)
            case tree.Arithmetic("**", left, right):
                base = _held(self.piece(left, stacked), _Binding.ATOM)
                power = MathPower(base.node, self.piece(right, False).node, base.tall)
                return _Piece(power, _Binding.POWER, base.tall)
            case tree.Arithmetic("*", left, right):
                return self._product(self.piece(left, stacked), self.piece(right, stacked), right)
            case tree.Arithmetic(sign, left, right):
                first = self.piece(left, stacked)
                second = _held(self.piece(right, stacked), _Binding.QUOTIENT)
                return _joined(first, " −\u00a0" if sign == "-" else " +\u00a0", second, _Binding.SUM)
            case tree.Call(function, arguments):
                return _call(function, [self.piece(argument, stacked) for argument in arguments])
        raise ValueError(f"{node} is no arithmetic")

    def _product(self, left: _Piece, right: _Piece, right_node: tree.Node) -> _Piece:
        # Side by side, a/b c could be read as a/(b c); with a times sign it cannot.
        needed = _Binding.QUOTIENT if self.numbers else _Binding.PRODUCT
        first = left if left.binding is _Binding.SIGNED else _held(left, needed)
        second = _held(right, needed)
        has_sign = self.numbers or isinstance(right_node, tree.Number) or _starts_with_number(second.node)
        return _joined(first, " ×\u00a0" if has_sign else " ", second, min(first.binding, _Binding.PRODUCT))


def _leaf(node: MathSymbol | MathNumber) -> _Piece:
    if isinstance(node, MathSymbol):
        is_quotient = "/" in node.letters and not node.subscript
        return _Piece(node, _Binding.QUOTIENT if is_quotient else _Binding.ATOM)
    if node.number < 0:
        return _Piece(node, _Binding.SIGNED, negative=True)
    if "/" in node.unit:
        return _Piece(node, _Binding.QUOTIENT)
    return _Piece(node, _Binding.PRODUCT if node.unit or node.power_of_ten else _Binding.ATOM)


def _starts_with_number(node: MathNode) -> bool:
    if isinstance(node, MathRow | MathPower):
        return _starts_with_number(node.parts[0] if isinstance(node, MathRow) else node.base)
    return isinstance(node, MathNumber)


def _joined(first: _Piece, sign: str, second: _Piece, binding: _Binding) -> _Piece:
    return _Piece(row(first.node, sign, second.node), binding, first.tall or second.tall, first.negative)


def _quotient(above: _Piece, below: _Piece, stacked: bool) -> _Piece:
    if stacked:
        return _Piece(MathFraction(above.node, below.node), _Binding.STACKED, tall=True)
    above, below = _held(above, _Binding.PRODUCT), _held(below, _Binding.POWER)
    return _Piece(row(above.node, "\u2009/\u2009", below.node), _Binding.QUOTIENT)


def _call(function: str, arguments: list[_Piece]) -> _Piece:
    inside, tall = separated(piece.node for piece in arguments), any(piece.tall for piece in arguments)
    if function == "sqrt":
        return _Piece(MathRoot(inside), _Binding.POWER, tall)
    if function == "abs":
        return _Piece(MathBrackets(inside, "||", tall), _Binding.ATOM, tall)
    name = MathSymbol(_GREEK.get(function, function).replace("_", "\u00a0"), is_word=True)
    if not arguments:
        return _Piece(name)
    return _Piece(row(name, "\u2060", MathBrackets(inside, "()", tall)), _Binding.POWER, tall)


def _held(piece: _Piece, needed: _Binding) -> _Piece:
    if piece.binding >= needed and not piece.negative:
        return piece
    return _Piece(MathBrackets(piece.node, "()", piece.tall), _Binding.ATOM, piece.tall)

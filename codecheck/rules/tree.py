"""The tree of a formula. The printed line, the number, the dimension and the sympy form all come from it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from codecheck.units import Reading

# Functions of a plain number, named as in math, numpy and sympy.
OF_A_NUMBER = ("tanh", "sin", "cos", "acos", "exp")


@dataclass(frozen=True, slots=True)
class Number:
    """A constant, perhaps with a unit: `0.90`, `235 MPa`."""

    reading: Reading


@dataclass(frozen=True, slots=True)
class Pi:
    pass


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Choice:
    """One of a symbol's named values: `'b'` for a buckling curve."""

    text: str


@dataclass(frozen=True, slots=True)
class Negative:
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Arithmetic:
    operator: str  # + - * / **
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Comparison:
    operator: str  # < <= == != >= >
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class Among:
    """`shape == 'I'`, `shape in ('RHS', 'CHS')`, or their opposites."""

    subject: Name
    choices: tuple[str, ...]
    wanted: bool


@dataclass(frozen=True, slots=True)
class Stated:
    """`stated(A_net)`: whether the design itself supplies the symbol."""

    name: str
    wanted: bool


@dataclass(frozen=True, slots=True)
class Junction:
    operator: str  # and, or
    parts: tuple["Node", ...]


Condition = Comparison | Among | Stated | Junction
Node = Number | Pi | Name | Choice | Negative | Arithmetic | Call | Condition

_OPPOSITES = {"<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "==", "and": "or", "or": "and"}


def walk(node: Node) -> Iterator[Node]:
    """The node and everything under it, left to right."""
    yield node
    match node:
        case Negative(child) | Among(child):
            yield from walk(child)
        case Arithmetic(_, left, right) | Comparison(_, left, right):
            yield from walk(left)
            yield from walk(right)
        case Call(_, children) | Junction(_, children):
            for child in children:
                yield from walk(child)


def extremes(node: Node) -> Iterator[Call]:
    """Each min and max within it."""
    return (each for each in walk(node) if isinstance(each, Call) and each.function in ("min", "max"))


def replaced(node: Node, old: Node, new: Node) -> Node:
    """The arithmetic of `node` with `new` wherever it has `old`."""
    if node == old:
        return new
    match node:
        case Negative(operand):
            return Negative(replaced(operand, old, new))
        case Arithmetic(operator, left, right):
            return Arithmetic(operator, replaced(left, old, new), replaced(right, old, new))
        case Call(function, arguments):
            return Call(function, tuple(replaced(argument, old, new) for argument in arguments))
    return node


def opposite(node: Node) -> Condition | None:
    """What holds where a condition does not. It reads the same symbols, in the same order. A number has none."""
    match node:
        case Among() | Stated():
            return replace(node, wanted=not node.wanted)
        case Comparison(operator, left, right):
            return Comparison(_OPPOSITES[operator], left, right)
        case Junction(operator, parts):
            return Junction(_OPPOSITES[operator], tuple(opposite(part) or part for part in parts))
    return None

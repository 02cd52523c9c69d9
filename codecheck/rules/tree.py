"""The tree of a formula. The printed line, the number, the dimension and the sympy form all come from it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from codecheck.units import WrittenQuantity

# Functions of a plain number, named as in math, numpy and sympy.
OF_A_NUMBER = ("tanh", "sin", "cos", "acos", "exp")


@dataclass(frozen=True, slots=True)
class Number:
    """A constant, perhaps with a unit: `0.90`, `235 MPa`."""

    reading: WrittenQuantity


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


_BINDING = {"or": 0, "and": 1, "+": 3, "-": 3, "*": 4, "/": 4, "**": 6}
_COMPARISON, _NEGATIVE, _WHOLE = 2, 5, 7


def as_text(node: Node, least: int = 0) -> str:
    """With no more brackets than it needs to be read back. The whole has them if it binds less tightly than `least`."""
    text, binding = _written(node)
    return f"({text})" if binding < least else text


def _written(node: Node) -> tuple[str, int]:
    match node:
        case Number(reading):
            return f"{reading.number:g} {reading.unit.name}".strip(), _WHOLE
        case Pi():
            return "pi", _WHOLE
        case Name(name):
            return name, _WHOLE
        case Choice(text):
            return f"'{text}'", _WHOLE
        case Negative(operand):
            return f"-{as_text(operand, _NEGATIVE)}", _NEGATIVE
        case Arithmetic("**", base, exponent):
            return f"{as_text(base, _WHOLE)}**{as_text(exponent, _NEGATIVE)}", _BINDING["**"]
        case Arithmetic(sign, left, right):
            binding = _BINDING[sign]
            return f"{as_text(left, binding)} {sign} {as_text(right, binding + 1)}", binding
        case Call(function, arguments):
            return f"{function}({', '.join(map(as_text, arguments))})", _WHOLE
        case Comparison(sign, left, right):
            return f"{as_text(left)} {sign} {as_text(right)}", _COMPARISON
        case Among(subject, (choice,), wanted):
            return f"{subject.name} {'==' if wanted else '!='} '{choice}'", _COMPARISON
        case Among(subject, choices, wanted):
            return f"{subject.name} {'in' if wanted else 'not in'} {choices}", _COMPARISON
        case Stated(name, wanted):
            return f"{'' if wanted else 'not '}stated({name})", _COMPARISON
        case Junction(word, parts):
            return f" {word} ".join(as_text(part, _BINDING[word]) for part in parts), _BINDING[word]
    raise AssertionError(node)

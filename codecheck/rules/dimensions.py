"""What kind of thing a formula gives: a pint dimensionality, a truth, or a choice."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum

from pint.util import UnitsContainer

from codecheck.errors import BadValue, closest, hint
from codecheck.rules import tree
from codecheck.rules.symbol import Symbol
from codecheck.units import pint_unit
from codecheck.words import Words, joined, message, sentences

DIMENSIONLESS = UnitsContainer()


class Special(Enum):
    TRUTH = message("formula.a_condition")
    ZERO = message("formula.zero")  # the one number that fits every dimension


@dataclass(frozen=True)
class Choices:
    words: frozenset[str]


Sort = UnitsContainer | Special | Choices


def sort_of_symbol(symbol: Symbol) -> Sort:
    if symbol.choices is not None:
        return Choices(frozenset(symbol.choices))
    return pint_unit(symbol.display_unit.dimension).dimensionality


def describe(sort: Sort) -> Words | str:
    if isinstance(sort, Choices):
        return message("formula.one_of", choices=joined(sorted(sort.words)))
    return sort.value if isinstance(sort, Special) else str(sort)


def fits(sort: Sort, wanted: Sort) -> bool:
    if isinstance(wanted, Choices):
        return isinstance(sort, Choices) and sort.words <= wanted.words
    if isinstance(wanted, UnitsContainer):
        return sort is Special.ZERO or (isinstance(sort, UnitsContainer) and sort == wanted)
    return sort is wanted


def sort_of(node: tree.Node, symbols: Mapping[str, Symbol]) -> Sort:
    """Raises BadValue at an unknown symbol or where dimensions clash."""
    match node:
        case tree.Number(reading):
            bare_zero = not reading.number and not reading.unit.name
            return Special.ZERO if bare_zero else pint_unit(reading.unit.dimension).dimensionality
        case tree.Pi():
            return DIMENSIONLESS
        case tree.Name(name):
            return sort_of_symbol(_declared(name, symbols))
        case tree.Choice(text):
            return Choices(frozenset([text]))
        case tree.Negative(operand):
            return common_dimension([operand], symbols)
        case tree.Arithmetic("+" | "-", left, right):
            return common_dimension([left, right], symbols)
        case tree.Arithmetic("**", base, exponent):
            return _power(base, exponent, symbols)
        case tree.Arithmetic(operator, left, right):
            first, second = common_dimension([left], symbols), common_dimension([right], symbols)
            combined: UnitsContainer = first * second if operator == "*" else first / second
            return combined
        case tree.Call(function, arguments):
            dimension = common_dimension(arguments, symbols)
            if function in tree.OF_A_NUMBER and dimension != DIMENSIONLESS:
                raise BadValue(message("formula.takes_a_number", name=function))
            return _raised(dimension, 0.5) if function == "sqrt" else dimension
        case tree.Comparison(_, left, right):
            common_dimension([left, right], symbols)
        case tree.Among(tree.Name(name), choices):
            allowed = _declared(name, symbols).choices or {}
            for choice in choices:
                if choice not in allowed:
                    never = message("formula.unknown_choice", name=name, choice=choice)
                    raise BadValue(sentences(never, hint(closest(choice, allowed))))
        case tree.Stated(name):
            _declared(name, symbols)
        case tree.Junction(word, parts):
            if any(sort_of(part, symbols) is not Special.TRUTH for part in parts):
                raise BadValue(message("formula.joins_conditions", word=word))
    return Special.TRUTH


def common_dimension(nodes: Iterable[tree.Node], symbols: Mapping[str, Symbol]) -> UnitsContainer:
    """The dimension of terms that are added or compared."""
    dimensions = []
    for sort in (sort_of(node, symbols) for node in nodes):
        if isinstance(sort, UnitsContainer):
            dimensions.append(sort)
        elif sort is not Special.ZERO:
            raise BadValue(message("formula.expected_number", found=describe(sort)))
    for other in dimensions[1:]:
        if other != dimensions[0]:
            raise BadValue(message("formula.mismatch", first=str(dimensions[0]), second=str(other)))
    return dimensions[0] if dimensions else DIMENSIONLESS


def _power(base: tree.Node, exponent: tree.Node, symbols: Mapping[str, Symbol]) -> UnitsContainer:
    if common_dimension([exponent], symbols) != DIMENSIONLESS:
        raise BadValue(message("formula.exponent_has_unit"))
    dimension = common_dimension([base], symbols)
    if dimension == DIMENSIONLESS:
        return dimension
    match exponent:
        case tree.Number(reading):
            return _raised(dimension, reading.value)
        case tree.Negative(tree.Number(reading)):
            return _raised(dimension, -reading.value)
    raise BadValue(message("formula.exponent_varies"))


def _raised(dimension: UnitsContainer, power: float) -> UnitsContainer:
    raised: UnitsContainer = dimension**power
    return raised


def _declared(name: str, symbols: Mapping[str, Symbol]) -> Symbol:
    if name not in symbols:
        raise BadValue(sentences(message("formula.unknown_symbol", name=name), hint(closest(name, symbols))))
    return symbols[name]

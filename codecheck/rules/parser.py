"""Formula text to tree. Python's parser reads the text; only what is listed here is let through."""

import ast
import re
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import partial
from itertools import count
from typing import Protocol

from codecheck.errors import BadValue, closest, hint, quoted
from codecheck.rules import tree
from codecheck.units import WrittenQuantity, parse_unit
from codecheck.words import message, sentences

MAX_LENGTH = 600
MAX_DEPTH = 40
MAX_TERMS = 2000  # with every named condition and function written out

# The least and the most arguments of each function.
FUNCTIONS = {**dict.fromkeys(("sqrt", "abs", *tree.OF_A_NUMBER), (1, 1)), "min": (2, 12), "max": (2, 12)}

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Eq: "==", ast.NotEq: "!=", ast.GtE: ">=", ast.Gt: ">"}
_STRAY_CHARACTER = re.compile(r"[^A-Za-z0-9_ .,'()+\-*/<>=!]")
_DECIMAL = r"[0-9]+(?:\.[0-9]+)?(?:e[+-]?[0-9]{1,2})?"
_NUMBER_WITH_UNIT = re.compile(rf"(?<![\w.'])({_DECIMAL}) (?!(?:and|or|in|not|if|else)\b)([A-Za-z]\w*)")
_LAMBDA = re.compile(r"(?<![\w'])lambda\b")  # a slenderness to us, and a keyword to Python


class Named(Protocol):
    """A named condition or a function, as the parser needs it."""

    @property
    def parameters(self) -> tuple[str, ...]: ...

    @property
    def is_condition(self) -> bool: ...

    @property
    def source(self) -> tuple[str, Mapping[str, "Named"]]:
        """Its text, and the names that the text may use."""


def parse(text: str, named: Mapping[str, Named]) -> tree.Node:
    """The tree, with each of `named` written out. Raises BadValue for anything outside the formula language."""
    return _Translator(text, named, {}, count()).whole(0)


def parse_as_written(text: str, named: Mapping[str, Named]) -> tree.Node:
    """For printing only: each of `named` stays a Call, and so does a `not` before it."""
    return _AsWritten(text, named, {}, count()).whole(0)


class _Translator:
    def __init__(
        self,
        text: str,
        named: Mapping[str, Named],
        arguments: Mapping[str, Callable[[int], tree.Node]],
        terms: Iterator[int],
    ) -> None:
        if len(text) > MAX_LENGTH:
            raise BadValue(message("formula.too_long", most=MAX_LENGTH))
        if stray := _STRAY_CHARACTER.search(text):
            power = message("formula.write_a_power") if stray[0] == "^" else None
            raise BadValue(sentences(message("formula.not_allowed", text=repr(stray[0])), power))
        self._text, self._named, self._arguments, self._terms = text, named, arguments, terms
        # `235 MPa` is no Python, but `235["MPa"]` is, binds as tightly, and cannot have been typed.
        self._source = _NUMBER_WITH_UNIT.sub(r'\1["\2"]', text)

    def whole(self, depth: int) -> tree.Node:
        try:
            body = ast.parse(_LAMBDA.sub("LAMBDA", self._source), mode="eval").body
        except (SyntaxError, RecursionError, MemoryError):
            raise BadValue(message("formula.ill_formed", text=quoted(self._text))) from None
        return self.node(body, depth)

    def node(self, node: ast.expr, depth: int) -> tree.Node:
        if depth > MAX_DEPTH or next(self._terms) > MAX_TERMS:
            raise BadValue(message("formula.too_deep"))
        depth += 1
        match node:
            case ast.Constant(str(text)):
                return tree.Choice(text)
            case ast.Constant():
                return self._number(node, "")
            case ast.Subscript(ast.Constant() as number, ast.Constant(str(unit))):
                return self._number(number, unit)
            case ast.Name(name) if not name.startswith("_"):
                return self._name(self._typed(node), depth)
            case ast.UnaryOp(ast.USub(), operand):
                return tree.Negative(self.node(operand, depth))
            case ast.UnaryOp(ast.Not(), ast.Name() | ast.Call() as operand):
                if opposite := self._opposite(self.node(operand, depth)):
                    return opposite
            case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
                return tree.Arithmetic(_ARITHMETIC[type(op)], self.node(left, depth), self.node(right, depth))
            case ast.Call(ast.Name("stated"), [argument], []):
                if isinstance(symbol := self.node(argument, depth), tree.Name):
                    return tree.Stated(symbol.name, True)
            case ast.Call(ast.Name(function), arguments, []):
                return self._call(function, arguments, depth)
            case ast.Compare():
                return self._comparison(node, depth)
            case ast.BoolOp(op, parts):
                return self._junction("and" if isinstance(op, ast.And) else "or", parts, depth)
        raise self._refusal(node)

    def _opposite(self, condition: tree.Node) -> tree.Node | None:
        return tree.opposite(condition)

    def _number(self, node: ast.expr, unit_name: str) -> tree.Number:
        text, unit = self._typed(node), parse_unit(unit_name)
        if not re.fullmatch(_DECIMAL, text):
            raise self._refusal(node)
        if unit is None:
            raise BadValue(message("formula.unknown_unit", unit=quoted(unit_name)))
        return tree.Number(WrittenQuantity(Decimal(text), unit))

    def _name(self, name: str, depth: int) -> tree.Node:
        if name in self._arguments:
            return self._arguments[name](depth)
        if name in self._named and not self._named[name].parameters:
            return self._call(name, [], depth)
        return tree.Pi() if name == "pi" else tree.Name(name)

    def _call(self, function: str, arguments: list[ast.expr], depth: int) -> tree.Node:
        named = self._named.get(function)
        if not named and function not in FUNCTIONS:
            others = hint(closest(function, [*FUNCTIONS, *self._named]))
            raise BadValue(sentences(message("formula.unknown_function", name=function), others))
        least, most = (len(named.parameters),) * 2 if named else FUNCTIONS[function]
        if not least <= len(arguments) <= most:
            raise BadValue(message("formula.arguments", name=function, count=len(arguments)))
        if not named:
            return tree.Call(function, tuple(self.node(argument, depth) for argument in arguments))
        return self._use(function, named, arguments, depth)

    def _use(self, function: str, named: Named, arguments: list[ast.expr], depth: int) -> tree.Node:
        # An argument is read wherever it is used, so that the limits hold for the tree that results.
        given = {name: partial(self.node, a) for name, a in zip(named.parameters, arguments, strict=True)}
        found = _Translator(*named.source, given, self._terms).whole(depth)
        if isinstance(found, tree.Condition) != named.is_condition:
            raise BadValue(message("formula.condition_or_function", name=function))
        return found

    def _junction(self, word: str, parts: list[ast.expr], depth: int) -> tree.Junction:
        """A named condition needs no brackets among its like, as if it had been typed in."""
        joined: list[tree.Node] = []
        for part in parts:
            match found := self.node(part, depth):
                case tree.Junction(own, inner) if own == word and not isinstance(
                    part, ast.BoolOp | ast.Compare
                ):
                    joined += inner
                case _:
                    joined.append(found)
        return tree.Junction(word, tuple(joined))

    def _comparison(self, node: ast.Compare, depth: int) -> tree.Node:
        first = self.node(node.left, depth)
        match first, node.ops, node.comparators:
            case tree.Name() as name, [ast.In() | ast.NotIn() as op], [ast.Tuple(items)]:
                parsed = [self.node(item, depth) for item in items]
                choices = tuple(item.text for item in parsed if isinstance(item, tree.Choice))
                if choices and len(choices) == len(items):
                    return tree.Among(name, choices, isinstance(op, ast.In))
        if any(type(op) not in _COMPARISONS for op in node.ops):
            raise self._refusal(node)
        terms = [first, *(self.node(term, depth) for term in node.comparators)]
        match terms, node.ops:
            case [tree.Name() as name, tree.Choice(choice)], [ast.Eq() | ast.NotEq() as sign]:
                return tree.Among(name, (choice,), isinstance(sign, ast.Eq))
        links = tuple(
            tree.Comparison(_COMPARISONS[type(op)], left, right)
            for op, left, right in zip(node.ops, terms, terms[1:], strict=False)
        )
        return links[0] if len(links) == 1 else tree.Junction("and", links)

    def _typed(self, node: ast.expr) -> str:
        return self._source[node.col_offset : node.end_col_offset]

    def _refusal(self, node: ast.expr) -> BadValue:
        return BadValue(message("formula.not_allowed", text=quoted(self._typed(node))))


class _AsWritten(_Translator):
    def _use(self, function: str, named: Named, arguments: list[ast.expr], depth: int) -> tree.Node:
        return tree.Call(function, tuple(self.node(argument, depth) for argument in arguments))

    def _opposite(self, condition: tree.Node) -> tree.Node | None:
        return (
            tree.Call("not", (condition,)) if isinstance(condition, tree.Call) else tree.opposite(condition)
        )

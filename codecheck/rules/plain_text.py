"""Tree to the text of a formula, with no more brackets than it needs to be read back."""

from codecheck.rules import tree

_BINDING = {"or": 0, "and": 1, "+": 3, "-": 3, "*": 4, "/": 4, "**": 6}
_COMPARISON, _NEGATIVE, _WHOLE = 2, 5, 7


def as_text(node: tree.Node, least: int = 0) -> str:
    """In brackets, if it binds less tightly than `least`."""
    text, binding = _written(node)
    return f"({text})" if binding < least else text


def _written(node: tree.Node) -> tuple[str, int]:
    match node:
        case tree.Number(reading):
            return f"{reading.number:g} {reading.unit.name}".strip(), _WHOLE
        case tree.Pi():
            return "pi", _WHOLE
        case tree.Name(name):
            return name, _WHOLE
        case tree.Choice(text):
            return f"'{text}'", _WHOLE
        case tree.Negative(operand):
            return f"-{as_text(operand, _NEGATIVE)}", _NEGATIVE
        case tree.Arithmetic("**", base, exponent):
            return f"{as_text(base, _WHOLE)}**{as_text(exponent, _NEGATIVE)}", _BINDING["**"]
        case tree.Arithmetic(sign, left, right):
            binding = _BINDING[sign]
            return f"{as_text(left, binding)} {sign} {as_text(right, binding + 1)}", binding
        case tree.Call(function, arguments):
            return f"{function}({', '.join(map(as_text, arguments))})", _WHOLE
        case tree.Comparison(sign, left, right):
            return f"{as_text(left)} {sign} {as_text(right)}", _COMPARISON
        case tree.Among(subject, (choice,), wanted):
            return f"{subject.name} {'==' if wanted else '!='} '{choice}'", _COMPARISON
        case tree.Among(subject, choices, wanted):
            return f"{subject.name} {'in' if wanted else 'not in'} {choices}", _COMPARISON
        case tree.Stated(name, wanted):
            return f"{'' if wanted else 'not '}stated({name})", _COMPARISON
        case tree.Junction(word, parts):
            return f" {word} ".join(as_text(part, _BINDING[word]) for part in parts), _BINDING[word]
    raise AssertionError(node)

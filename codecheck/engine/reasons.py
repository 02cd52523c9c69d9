"""The engine's own reasons for giving no value, the same for one row as for a column."""

from collections.abc import Iterable, Sequence

from codecheck.engine.trace import Status, Stop
from codecheck.errors import Problem
from codecheck.rules import Alternative, Formula, Reference, Rule, Symbol
from codecheck.words import Words, joined, message


def not_stated(symbol: Symbol) -> Stop:
    return _not_covered(message("engine.not_stated", symbol=symbol.name, title=symbol.title))


def not_finite(formula: Formula, reference: Reference) -> Stop:
    return _not_covered(message("engine.not_finite", formula=formula.text), reference)


def unsolved(symbol: Symbol, reference: Reference) -> Stop:
    return _not_covered(message("engine.unsolved", symbol=symbol.name, title=symbol.title), reference)


def impossible(symbol: Symbol, objection: Words, reference: Reference) -> Stop:
    return _not_covered(message("engine.impossible", symbol=symbol.name, objection=objection), reference)


def negative_demand(reference: Reference) -> Stop:
    return _not_covered(message("engine.negative_demand"), reference)


def no_resistance(reference: Reference) -> Stop:
    return Stop(Status.FAIL, message("engine.no_resistance"), reference)


def unchecked(force: str) -> Stop:
    return _not_covered(message("engine.unchecked_force", symbol=force))


def overloaded(title: Words) -> Words:
    return message("engine.overloaded", title=title)


def turns_on(alternatives: Sequence[Alternative]) -> Stop:
    return _not_covered(message("engine.depends_on_unstated", **_keys_and_cases(alternatives)))


def lifted_by(alternatives: Sequence[Alternative], still_open: Sequence[Alternative]) -> Words:
    """`still_open` are the unfavourable alternatives that would then overturn the pass."""
    if others := sorted({each.key for each in still_open}):
        return message("engine.may_pass_if", others=joined(others), **_keys_and_cases(alternatives))
    return message("engine.passes_if", **_keys_and_cases(alternatives))


def in_that_case(check: Words, utilisation: float) -> Words:
    return message("engine.in_that_case", title=check, ratio=max(utilisation, 1.001))


def not_one_rule(rules: Sequence[Rule], applying: Sequence[Rule]) -> Problem:
    """A fault of the clause files: of a symbol's `rules`, none applies, or several do."""
    words = (
        message("engine.several_rules", rules=joined(_described(applying), message("engine.and")))
        if applying
        else message("engine.no_rule", rules=joined(_described(rules), "; "))
    )
    return Problem(words, rules[0].file, key=rules[0].gives)


def _described(rules: Iterable[Rule]) -> list[Words | str]:
    return [
        message("engine.rule_when", clause=rule.clause, condition=rule.when.text)
        if rule.when
        else rule.clause
        for rule in rules
    ]


def _keys_and_cases(alternatives: Sequence[Alternative]) -> dict[str, Words]:
    cases = joined((each.case for each in alternatives), message("engine.and_if"))
    return {"keys": joined(each.key for each in alternatives), "cases": cases}


def _not_covered(reason: Words, reference: Reference | None = None) -> Stop:
    return Stop(Status.NOT_COVERED, reason, reference)

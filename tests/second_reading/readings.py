"""Declaring a reading, and asking it and the engine for the same value."""

import inspect
import math
import pkgutil
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from importlib import import_module
from itertools import product
from pathlib import Path

from codecheck.engine import Calculation, NoValue, Origin, Status, Step, assess
from codecheck.errors import RuleError
from codecheck.rules import load_registry
from codecheck.rules.registry import shipped_registries
from tests.reach import key_of
from tests.second_reading.draws import Draws

Answer = Enum("Answer", "NOT_COVERED FAILS NOT_MADE SOLVED UNREAL")
NOT_COVERED, FAILS = Answer.NOT_COVERED, Answer.FAILS
NOT_MADE = Answer.NOT_MADE  # the check does not apply
SOLVED = Answer.SOLVED  # a numerical model gives the value
UNREAL = Answer.UNREAL  # no design can have these inputs together, so nothing is expected

SCOPE = "scope of "
_STOPS = {Status.NOT_COVERED: NOT_COVERED, Status.FAIL: FAILS}
_READINGS = []


class Reader:
    """Declares readings of one code. Each decorator says what the reading rests on.

    A target is a symbol, `type.check`, or `scope of type`. Keywords fill its {placeholders}, and the same
    parts of the function's argument names; `each` lists such fillings where they form no grid.

    An argument is a symbol in N, mm and rad, `stated_` and a symbol, or `each_` and a symbol for its values
    in two parts. Its default, or else `ranges`, is what it is drawn from: a (low, high) pair, a list or a value.

    A check returns (demand, resistance), and a third item if a pass stands only on a condition.
    """

    def __init__(self, code="EN1993", annex="recommended", reading="corrected", ranges=None):
        self._variant, self._ranges = (code, annex, reading), ranges or {}

    def text(self, target, **options):
        """From the source's own text."""
        return self._declaring("text", target, **options)

    def derived(self, target, **options):
        """From geometry, statics or elasticity."""
        return self._declaring("derived", target, **options)

    def recalled(self, target, **options):
        """From secondary sources and recall: the text was not at hand."""
        return self._declaring("recalled", target, **options)

    def restated(self, target, **options):
        """A choice of codecheck's own, said again. It guards against a slip in editing, and confirms nothing."""
        return self._declaring("restated", target, **options)

    def _declaring(self, basis, target, *, each=({},), effort=1, **grid):
        def declare(function):
            for own, values in product(each, product(*(words.split() for words in grid.values()))):
                filling = own | dict(zip(grid, values, strict=True))
                _READINGS.append(
                    Reading(self._variant, basis, target, filling, function, self._ranges, effort)
                )
            return function

        return declare


@dataclass(eq=False)
class Reading:
    variant: tuple[str, str, str]
    basis: str
    pattern: str
    filling: dict
    function: object
    shared_ranges: dict
    effort: int

    @cached_property
    def target(self):
        return self.pattern.format(**self.filling)

    @cached_property
    def registry(self):
        code, annex, reading = self.variant
        return load_registry(code, annex, reading=reading)

    @cached_property
    def entries(self):
        found = entries_of(self.registry, self.target)
        assert found, f"{self.variant} has no {self.target}"
        return found

    @cached_property
    def cases(self):
        """Inputs, each with what the reading expects of them."""
        parameters = inspect.signature(self.function).parameters.values()
        names = {p.name: self._symbol_for(p.name) for p in parameters}
        own = {names[p.name]: p.default for p in parameters if p.default is not p.empty}
        draws = Draws(self.registry.symbols, self.shared_ranges | own, self.target)
        cases = [(draw, self._expected(draw, names)) for draw in draws.for_entries(self.entries, self.effort)]
        return [(draw, expected) for draw, expected in cases if expected is not UNREAL]

    def _symbol_for(self, argument):
        if argument in self.filling:
            meant = self.filling[argument]
            is_word = f"{{{argument}}}" in self.pattern or meant not in self.registry.symbols
            return None if is_word else meant
        return "_".join(filter(None, (str(self.filling.get(part, part)) for part in argument.split("_"))))

    def _expected(self, draw, names):
        arguments = {key: draw[name] if name else self.filling[key] for key, name in names.items()}
        try:
            answer = self.function(**arguments)
        except (ArithmeticError, ValueError):
            return NOT_COVERED
        if isinstance(answer, tuple):
            return _utilisation(*answer)
        symbol = self.registry.symbols.get(self.target)
        if isinstance(answer, complex) or (
            symbol and not isinstance(answer, Answer) and symbol.objection(answer)
        ):
            return NOT_COVERED
        return answer

    def ours(self, draw):
        """The engine's answer, and the entry that gave it."""
        probe, first = _Probe(self.registry, draw, self.target, self.entries), self.entries[0]
        try:
            if self.target.startswith(SCOPE):
                return all(requirement.that.evaluate(probe) for requirement in first.provided), first
            if "." in self.target:
                element = self.registry.elements[first.element]
                element = element.model_copy(update={"provided": (), "advisory": False})
                outcomes = assess(probe, element, [first.id], all_forces=False)
                if not outcomes:
                    return NOT_MADE, None
                return (_STOPS[outcomes[0].status] if outcomes[0].stop else outcomes[0].utilisation), first
            step = probe.step(self.target)
        except NoValue as error:
            return _STOPS[error.stop.status], next(
                (e for e in self.entries if e.not_covered is error.stop.reason), None
            )
        except RuleError as error:
            return str(error), None
        return (SOLVED if step.rule.solved is not None else step.value), step.rule

    def disagreements(self):
        for draw, expected in self.cases:
            ours, _ = self.ours(draw)
            if not _agree(ours, expected):
                yield f"{self.target}: the rules give {ours}, the reading {expected}, for {draw}"

    def applied(self):
        return list({id(entry): entry for draw, _ in self.cases if (entry := self.ours(draw)[1])}.values())


class _Probe(Calculation):
    """Works out the target alone. Every other symbol is drawn."""

    def __init__(self, registry, draw, target=None, entries=(), name="first"):
        solved = [entry.gives for entry in entries if getattr(entry, "solved", None) is not None]
        super().__init__(registry, {}, name=name, solvers=dict.fromkeys(solved, lambda *_: draw[target]))
        self._draw, self._target = draw, target
        for entry in entries:
            if getattr(entry, "within", None):
                self.parts[entry.within] = [
                    _Probe(registry, draw),
                    _Probe(registry, draw.twin, name="second"),
                ]

    def step(self, name):
        if name == self._target:
            return super().step(name)
        return Step(self.registry.symbols[name], self._draw[name], Origin.GIVEN, None, 0)

    def stated(self, name):
        return name != self._target and self._draw.stated(name)


def _utilisation(demand, resistance, provided=True):
    if demand < 0:
        return NOT_COVERED
    if resistance <= 0:
        return FAILS
    return demand / resistance if provided or demand > resistance else NOT_COVERED


def _agree(ours, expected):
    if isinstance(ours, float) and isinstance(expected, int | float):
        return math.isclose(ours, expected, rel_tol=1e-8, abs_tol=1e-12)
    return ours == expected


def entries_of(registry, target):
    if target.startswith(SCOPE):
        return [registry.elements[target.removeprefix(SCOPE)]]
    element, _, check = target.partition(".")
    return [c for c in registry.checks_for(element) if c.id == check] if check else registry.rules_for(target)


def targets_of(registry):
    return [
        *dict.fromkeys(rule.gives for rule in registry.rules),
        *(f"{check.element}.{check.id}" for check in registry.checks),
        *(SCOPE + element.id for element in registry.elements.values() if element.provided),
    ]


def unread():
    """Each registry and target that has an entry for which there is no reading of that target."""
    read = {(reading.target, key_of(entry)) for reading in all_readings() for entry in reading.entries}
    for registry in shipped_registries():
        for target in targets_of(registry):
            if missing := {(target, key_of(entry)) for entry in entries_of(registry, target)} - read:
                read |= missing
                yield registry, target


def all_readings():
    for module in pkgutil.walk_packages([str(Path(__file__).parent)], f"{__package__}."):
        import_module(module.name)
    return _READINGS

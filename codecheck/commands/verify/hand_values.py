"""What each line of a hand calculation states, and how exactly."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property

from codecheck.commands.verify.meanings import meaning_of
from codecheck.commands.verify.written_lines import WrittenLine
from codecheck.elements.shared.running import CaseRun
from codecheck.engine import Calculation, Origin, Step
from codecheck.engine.evaluator import Evaluator
from codecheck.errors import BadValue, Problem, cause_of
from codecheck.rules import Formula, Reference, Rule, Symbol, Value
from codecheck.rules.spelling import Spellings
from codecheck.units import WrittenQuantity, read_in
from codecheck.words import message, sentences

# However few digits are written, 1 does not stand for 0.6.
COARSEST_SHARE = 0.05
COARSEST_FACTOR = 0.005

_LEADING_WORD = re.compile(r"^(?:class|curve) *", re.IGNORECASE)
_RATIO = Symbol(name="ratio", title=message("sweep.utilisation"), sign="any")


@dataclass(frozen=True, eq=False)
class HandValue:
    written: str
    symbol: Symbol
    value: Value
    reading: WrittenQuantity | None  # None for a choice
    ratio: Formula | None = None  # for a line such as M_Ed/M_b,Rd, which is no symbol of the registry
    by_context: bool = False  # the name fitted several symbols
    twins: tuple[str, ...] = ()  # those of them with the same value, as for both axes of a tube
    symbols: Mapping[str, Symbol] = field(default_factory=dict)  # those of its ratio

    @cached_property
    def rounding(self) -> float:
        """How far the value may lie from the unrounded one that it stands for."""
        if self.reading is None or self.symbol.whole:
            return 0.0
        number, size = self.reading.number, self.reading.unit.size
        last_place = int(number.as_tuple().exponent)
        if last_place == 0 and number:  # the last zero of 5010 may only fill a place
            last_place = max(0, min(int(number.normalize().as_tuple().exponent), number.adjusted() - 2))
        coarsest = max(COARSEST_SHARE * abs(self.reading.value), 0 if self.symbol.unit else COARSEST_FACTOR)
        return min(float(Decimal("0.5").scaleb(last_place) * size), coarsest)

    def rounds_from(self, value: Value) -> bool:
        if isinstance(value, str) or isinstance(self.value, str):
            return value == self.value
        return abs(value - self.value) <= self.rounding + 0.001 * abs(value)

    def is_near(self, right: Value) -> bool:
        """Roundings that each pass must not add up to any amount."""
        if isinstance(right, str) or isinstance(self.value, str):
            return True
        return abs(self.value - right) <= max(COARSEST_SHARE * abs(right), self.rounding + 1e-12)

    @property
    def name(self) -> str:
        return self.ratio.text if self.ratio else self.symbol.name

    @property
    def names(self) -> tuple[str, ...]:
        """The symbols that take its value in later lines. A ratio is read by none."""
        return () if self.ratio else (self.name, *self.twins)

    def step_in(self, calculation: Calculation) -> Step:
        if self.ratio is None:
            return calculation.step(self.symbol.name)
        registry = calculation.registry
        checks = (check for check in registry.checks if check.resistance.names == self.ratio.names[-1:])
        reference = next((check.reference for check in checks), Reference(document=registry.code.name))
        rule = Rule(symbol=self.symbol, formula=self.ratio, reference=reference, file="")
        evaluator = Evaluator(calculation)
        working = evaluator.evaluate(self.ratio, reference)
        return Step(self.symbol, working.result, Origin.RULE, None, evaluator.depends_on, rule, working)


def read_hand_values(
    entries: list[WrittenLine], case: CaseRun, spellings: Spellings, problems: list[Problem]
) -> list[HandValue]:
    hand_values: dict[str, HandValue] = {}
    taken = {names[0] for entry in entries if len(names := spellings.candidates(entry.name)) == 1}
    for entry in entries:
        try:
            hand = _hand_value(entry, case, spellings, taken)
            if (earlier := hand_values.setdefault(hand.name, hand)) is not hand:
                raise BadValue(message("verify.twice", symbol=hand.name, earlier=earlier.written))
        except ValueError as error:
            problems.append(replace(entry.place, words=cause_of(error)))
    return list(hand_values.values())


def _hand_value(entry: WrittenLine, case: CaseRun, spellings: Spellings, taken: set[str]) -> HandValue:
    if entry.fault:
        raise BadValue(entry.fault)
    if isinstance(entry.value, str) and not entry.value:
        raise BadValue(sentences(message("verify.no_value"), message("verify.quote_commas")))
    is_ratio = "/" in entry.name and not spellings.candidates(entry.name)
    parts = [part.strip() for part in entry.name.split("/", 1)] if is_ratio else [entry.name]
    meanings = [meaning_of(part, case, spellings, () if is_ratio else taken) for part in parts]
    ratio = _ratio(meanings[0].symbol, meanings[1].symbol) if is_ratio else None
    symbol = _RATIO if ratio else meanings[0].symbol
    context = (any(meaning.by_context for meaning in meanings), meanings[-1].twins)
    value = _LEADING_WORD.sub("", entry.value) if isinstance(entry.value, str) else entry.value
    if symbol.choices is not None:
        return HandValue(entry.part + entry.name, symbol, symbol.read(value), None, None, *context)
    reading = read_in(value, symbol.display_unit)
    if symbol.input and symbol.sign == "not_negative":  # a force, whose sign the rules drop
        reading = replace(reading, number=abs(reading.number))
    sides = {meaning.symbol.name: meaning.symbol for meaning in meanings}
    return HandValue(entry.part + entry.name, symbol, reading.value, reading, ratio, *context, sides)


def _ratio(demand: Symbol, resistance: Symbol) -> Formula:
    are_numbers = not demand.choices and not resistance.choices
    if not are_numbers or demand.display_unit.dimension != resistance.display_unit.dimension:
        raise BadValue(message("verify.no_ratio", demand=demand.name, resistance=resistance.name))
    return Formula(f"{demand.name} / {resistance.name}")

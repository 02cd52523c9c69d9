"""One element of a design, with inputs that can be changed.

A change is made to the design's own keys and validated like any input, so section properties follow a
dimension and impossible geometry is refused.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from pydantic import ValidationError

from codecheck.commands.shared.paths import NOT_INPUTS, keys_of, matching, put
from codecheck.design import Design
from codecheck.design.checking import check_design, run_element
from codecheck.design.loading import registry_for
from codecheck.design.selection import pick_case, pick_element, with_elements
from codecheck.elements.shared.connections.model import Connection
from codecheck.elements.shared.model import Element
from codecheck.elements.shared.running import ElementRun
from codecheck.engine import Step
from codecheck.engine.ranking import rank
from codecheck.errors import BadValue, InputError, Problem, cause_of, closest, hint, quoted
from codecheck.inputs.declarations import declarations_of
from codecheck.inputs.faults import faults_in, key_path
from codecheck.inputs.model import InputContext, InputModel
from codecheck.results import DesignResult
from codecheck.rules import Kind, Symbol, Value
from codecheck.rules.spelling import spellings_of
from codecheck.units import read_in
from codecheck.words import Words, either, joined, message, sentences

Keys = dict[str, Any]

LOAD_FACTOR = Symbol(name="load_factor", title=message("study.load_factor"), printed="alpha_load")


class ImpossibleInput(BadValue):
    """The changed element is not a valid input."""


class KeyPlace(Enum):
    """Where a variable's value is written."""

    ELEMENT = auto()
    SECTION = auto()  # a dimension of the element's own
    PART = auto()  # a key at the end of a path
    CASE = auto()
    GIVEN = auto()
    FORCES = auto()  # a factor on them all


@dataclass(frozen=True, eq=False)
class Variable:
    name: str
    symbol: Symbol | None  # None for a key that takes a name, such as `section`
    place: KeyPlace

    @property
    def changes_section(self) -> bool:
        return self.place is KeyPlace.SECTION or (self.place is KeyPlace.ELEMENT and self.name == "section")

    def read(self, raw: object) -> Value:
        if self.symbol is None or self.symbol.choices:
            return str(raw).strip()
        try:
            return read_in(raw, self.symbol.display_unit).value
        except ValueError as error:
            raise InputError(Problem(cause_of(error), key=self.name)) from None

    def written(self, value: Value) -> str:
        if isinstance(value, str) or self.symbol is None:
            return str(value)
        unit = self.symbol.display_unit
        return f"{value!r} {unit.dimension.base_unit or (unit.name and 'rad')}".strip()


class VariedElement:
    def __init__(self, design: Design, element: str | None, case: str | None) -> None:
        self.design = design
        self.registry = registry_for(design)
        chosen = pick_element(design, element)
        self.element = chosen.with_only(pick_case(chosen, case)) if case else chosen
        self._keys = self.element.dump_as_typed(exclude_none=True)
        self._shape = self.element.with_section_as_shape().model_dump(exclude_none=True).get("section", {})
        self._paths = dict(keys_of(self.element))
        self.as_stated = run_element(self.element, design, self.registry)

    def variable(self, written: str) -> Variable:
        """A connection's keys are known by their paths. Other elements' keys are symbols, however they are spelt."""
        if written == LOAD_FACTOR.name:
            return Variable(written, LOAD_FACTOR, KeyPlace.FORCES)
        is_of_parts = isinstance(self.element, Connection)
        places = self._places(with_own_keys=not is_of_parts)
        paths = [path for path in self._paths if is_of_parts or not path.startswith("section")]
        names = [written] if written in places else spellings_of(self.registry).candidates(written)
        stated = [name for name in names if any(getattr(case, name, None) for case in self.element.cases)]
        names = stated or names
        if is_of_parts:
            found = self._by_path(written, paths) or self._by_symbol(names, places)
        else:
            found = self._by_symbol(names, places) or self._by_path(written, paths)
        if found:
            return found
        known = sorted({*places, *(paths if is_of_parts else ())})
        alike = closest(written, [*known, LOAD_FACTOR.name, *self.registry.parameters], 2)
        advice = may_be(names) or hint(alike) or message("study.keys", keys=joined(known))
        unknown = message("study.no_input", name=quoted(written), element=self.element.id)
        raise InputError(sentences(unknown, advice))

    def _places(self, *, with_own_keys: bool) -> dict[str, KeyPlace]:
        """The keys that hold one value. Those of a case may hold a diagram's ordinates."""
        case_keys = type(self.element.cases[0]).model_fields if self.element.cases else ()
        declared = declarations_of(type(self.element)) if with_own_keys else {}
        own = [key for key, declaration in declared.items() if not declaration.container]
        places = dict.fromkeys(self._shape.keys() - {"shape"}, KeyPlace.SECTION)
        places |= dict.fromkeys(case_keys, KeyPlace.CASE) | dict.fromkeys(own, KeyPlace.ELEMENT)
        return {key: place for key, place in places.items() if key not in (*NOT_INPUTS, "name")}

    def _by_path(self, written: str, known: Collection[str]) -> Variable | None:
        if len(paths := matching(written, known)) > 1:
            raise InputError(message("study.which_key", name=quoted(written), paths=either(paths)))
        return Variable(paths[0], self._paths[paths[0]].symbol, KeyPlace.PART) if paths else None

    def _by_symbol(self, names: Sequence[str], places: Mapping[str, KeyPlace]) -> Variable | None:
        if len(names) != 1:
            return None
        symbols, cases = self.registry.symbols, self.element.cases
        owners = (self.element, *cases[:1])
        renamed = {key: own for owner in owners for key, _ in owner if (own := owner.symbol_of(key)) != key}
        name = {symbol: key for key, symbol in renamed.items()}.get(names[0], names[0])
        if name not in places:
            is_worked = name in symbols and not symbols[name].input and not symbols[name].quiet
            return Variable(name, symbols[name], KeyPlace.GIVEN) if is_worked else None
        if places[name] is KeyPlace.CASE:
            pick_case(self.element, None)  # there must be only one
        symbol = symbols.get(renamed.get(name, name))
        if symbol is None and name in self._paths and self._paths[name].symbol:  # a number that no rule reads
            return self._by_path(name, [name])
        return Variable(name, symbol, places[name])

    def check_titles(self) -> dict[str, Words]:
        """By id: those of its type, and any that it makes of a member that it joins."""
        made = {outcome.id: outcome.title for outcome in self.as_stated.outcomes}
        return made | {check.id: check.title for check in self.registry.checks_within(self.element.type)}

    def stated_value(self, variable: Variable) -> float | None:
        """The value that the design has now, stated or by default."""
        if variable.place is KeyPlace.FORCES:
            return 1.0
        if variable.place is KeyPlace.PART:
            return self._paths[variable.name].value
        parts = self.as_stated.parts_by_case[self.as_stated.governing_case.name]
        steps = (*parts[0].inputs, *self.as_stated.inputs, *worked_steps(self.as_stated))
        value = next((step.value for step in steps if step.symbol is variable.symbol), None)
        return value if isinstance(value, float) else None

    def changed(self, changes: Mapping[Variable, Value]) -> Element:
        keys = deepcopy(self._keys)
        # A factor on the forces comes last, so that it scales a changed force too.
        for variable, value in sorted(changes.items(), key=lambda change: change[0].place is KeyPlace.FORCES):
            self._change(keys, variable, value)
        try:
            return type(self.element).model_validate(keys, context=InputContext(self.registry))
        except ValidationError as error:
            faults = (Problem(fault, key=key_path(place)) for place, fault in faults_in(error))
            raise ImpossibleInput(joined(faults, "; ")) from None

    def run(self, changes: Mapping[Variable, Value]) -> ElementRun:
        return run_element(self.changed(changes), self.design, self.registry)

    def sheet_for(self, changes: Mapping[Variable, Value]) -> DesignResult:
        return check_design(with_elements(self.design, self.changed(changes)), self.registry)

    def held_fixed(self, variables: Collection[Variable]) -> list[str]:
        """Given values and stated movements that will not follow the variables. A new section refuses most."""
        varied = {variable.symbol.name if variable.symbol else variable.name for variable in variables}
        cases = self.element.cases
        given = {*self.element.given, *(name for case in cases for name in case.given)} - varied
        movements = cases[0].movements if cases else ()
        moved = {key for key in movements if any(getattr(case, key) for case in cases)}
        moved = moved - varied if varied - {LOAD_FACTOR.name, *movements} else set()
        if LOAD_FACTOR.name in varied:
            varied |= {*self.registry.elements[self.element.type].forces}
            varied |= {case.symbol_of(force) for case in cases for force in case.forces}
        if any(variable.changes_section for variable in variables):
            if stale := sorted(moved | {name for name in given if not self._is_portable(name)}):
                raise InputError(
                    message("study.given_for_section", element=self.element.id, symbols=joined(stale))
                )
            return sorted(given)
        if any(variable.place is KeyPlace.PART for variable in variables):
            return sorted(given | moved)  # any of them may rest on the geometry
        return sorted(moved | {name for name in given if varied & self._all_needs(name, set())})

    def _is_portable(self, name: str) -> bool:
        kinds = {rule.kind for rule in self.registry.rules_for(name)}
        return self.registry.symbols[name].portable or Kind.RULE not in kinds

    def _all_needs(self, name: str, seen: set[str]) -> set[str]:
        for needed in self.registry.needs[name]:
            if needed not in seen:
                seen.add(needed)
                self._all_needs(needed, seen)
        return seen

    def _change(self, keys: Keys, variable: Variable, value: Value) -> None:
        name, text, cases = variable.name, variable.written(value), keys["cases"]
        for owner in (keys, *cases):
            owner["given"].pop(name, None)
        match variable.place:
            case KeyPlace.ELEMENT:
                keys[name] = text or None
            case KeyPlace.PART:
                put(keys, name, text or None, self._paths[name].shape)
            case KeyPlace.GIVEN:
                keys["given"][name] = text
            case KeyPlace.SECTION:
                shape = keys["section"] if isinstance(keys["section"], dict) else self._shape
                keys["section"] = shape | {name: text}
            case KeyPlace.CASE if isinstance(ordinates := cases[0].get(name), list):
                peak = self.stated_value(variable) or 1.0
                cases[0][name] = _scaled(self.element.cases[0], name, ordinates, float(value) / peak)
            case KeyPlace.CASE:
                cases[0][name] = text
            case KeyPlace.FORCES:
                _scale_forces(self.element, keys, float(value))


def worked_steps(element: ElementRun) -> Iterator[Step]:
    """The governing case's first, and the worst part's before another's."""
    governing = element.governing_case.name
    for part in sorted(element.cases, key=lambda p: (p.name == governing, rank(p.governing)), reverse=True):
        yield from part.steps


def may_be(names: Sequence[str]) -> Words | None:
    """For a name that fits several symbols."""
    return message("selection.may_be", names=either(names)) if len(names) > 1 else None


def _scale_forces(stated: object, keys: Any, factor: float) -> None:
    """Wherever they stand: in a case, an action or a load. Each model lists its own `forces`."""
    if isinstance(stated, list) and isinstance(keys, list):
        for entry, written in zip(stated, keys, strict=True):
            _scale_forces(entry, written, factor)
    elif isinstance(stated, InputModel) and isinstance(keys, dict):
        for key, value in stated:
            if key in keys and key in getattr(stated, "forces", ()):
                keys[key] = _scaled(stated, key, keys[key], factor)
            else:
                _scale_forces(value, keys.get(key), factor)


def _scaled(owner: InputModel, key: str, typed: object, factor: float) -> Any:
    """A force, or the ordinates of a diagram."""
    quantity = declarations_of(type(owner))[key].quantity
    assert quantity is not None
    force = quantity.read(typed)
    scaled = tuple(each * factor for each in force) if isinstance(force, tuple) else force * factor
    return quantity.written(scaled)

"""One element of a design, with inputs that can be changed.

A change is made to the design's own keys and validated like any input, so section properties follow a
dimension and impossible geometry is refused.
"""

from collections.abc import Iterable, Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from codecheck.commands.shared.paths import keys_of, matching, put
from codecheck.design import Design
from codecheck.design.checking import check_design, run_element
from codecheck.design.loading import registry_for
from codecheck.design.selection import pick_case, pick_element
from codecheck.elements.member.action_model import EFFECTS
from codecheck.elements.shared.connections.parts import Connection
from codecheck.elements.shared.model import Element
from codecheck.elements.shared.runs import ElementRun
from codecheck.engine import Step
from codecheck.engine.ranking import rank
from codecheck.errors import InputError, quoted, suggestion
from codecheck.inputs.model import InputContext, faults_in, key_path
from codecheck.results import DesignResult
from codecheck.rules import Kind, Symbol, Value
from codecheck.rules.spelling import spellings_of
from codecheck.units import read_in
from codecheck.words import Phrase, Words

Keys = dict[str, Any]

LOAD_FACTOR = Symbol(name="load_factor", title=Phrase("Factor on all forces"), printed="alpha_load")
_NOT_INPUTS = {"id", "type", "name", "cases", "given", "hand", "actions", "holes", "restraints"}
_LOADS = ("w", "w_end", "P")
_MOVEMENTS = ("delta_H_Ed", "drift", "delta_q")  # found by the engineer's own analysis


class Impossible(ValueError):
    """The changed element is not a valid input."""


@dataclass(frozen=True, eq=False)
class Variable:
    name: str
    symbol: Symbol | None  # None for a key that takes a name, such as `section`
    place: str  # element, section, part, case, given or forces

    def read(self, raw: object) -> Value:
        if self.symbol is None or self.symbol.choices:
            return str(raw).strip()
        try:
            return read_in(raw, self.symbol.display_unit).value
        except ValueError as error:
            raise InputError(f"{self.name}: {error}") from None

    def written(self, value: Value) -> str:
        if isinstance(value, str) or self.symbol is None:
            return str(value)
        unit = self.symbol.display_unit
        return f"{value!r} {unit.dimension.base_unit or (unit.name and 'rad')}".strip()


class Subject:
    def __init__(self, design: Design, element: str | None, case: str | None) -> None:
        self.design = design
        self.registry = registry_for(design)
        chosen = pick_element(design, element)
        self.element = chosen.with_only(pick_case(chosen, case)) if case else chosen
        self._keys = self.element.model_dump(exclude_none=True)
        self._shape = self.element.with_section_as_shape().model_dump(exclude_none=True).get("section", {})
        self._parts = dict(keys_of(self.element)) if isinstance(self.element, Connection) else {}
        self.as_stated = run_element(self.element, design, self.registry)

    def variable(self, written: str) -> Variable:
        symbols = self.registry.symbols
        cases = self.element.cases
        renamed = {**self.element.renamed, **(cases[0].renamed if cases else {})}
        places = {
            **dict.fromkeys(self._shape.keys() - {"shape"}, "section"),
            **dict.fromkeys(type(cases[0]).model_fields.keys() - _NOT_INPUTS if cases else (), "case"),
            **dict.fromkeys(
                () if self._parts else type(self.element).model_fields.keys() - _NOT_INPUTS, "element"
            ),
        }
        if written == LOAD_FACTOR.name:
            return Variable(written, LOAD_FACTOR, "forces")
        if len(paths := matching(written, self._parts)) == 1:
            return Variable(paths[0], self._parts[paths[0]].symbol, "part")
        if paths:
            raise InputError(f"{quoted(written)} may be {' or '.join(paths)}. Say which.")
        names = [written] if written in places else spellings_of(self.registry).candidates(written)
        stated = [name for name in names if any(getattr(case, name, None) for case in self.element.cases)]
        names = stated or names
        name = (
            {symbol: key for key, symbol in renamed.items()}.get(names[0], names[0])
            if len(names) == 1
            else ""
        )
        if name in places:
            if places[name] == "case" and len(self.element.cases) > 1:
                pick_case(self.element, None)
            return Variable(name, symbols.get(renamed.get(name, name)), places[name])
        if name in symbols and not symbols[name].input and not symbols[name].quiet:
            return Variable(name, symbols[name], "given")
        hint = suggestion(written, [*places, *self._parts, LOAD_FACTOR.name, *self.registry.parameters], 2)
        hint = (
            f" It may be {' or '.join(names)}."
            if len(names) > 1
            else hint or f" Its keys: {', '.join(sorted([*places, *self._parts]))}."
        )
        raise InputError(f"{quoted(written)} is not an input of {self.element.id}.{hint}")

    def check_titles(self) -> dict[str, Words]:
        """By id: those of its type, and any that it makes of a member that it joins."""
        made = {outcome.id: outcome.title for case in self.as_stated.cases for outcome in case.outcomes}
        return made | {check.id: check.title for check in self.registry.checks_within(self.element.type)}

    def stated_value(self, variable: Variable) -> float | None:
        """The value that the design has now, stated or by default."""
        if variable.place == "forces":
            return 1.0
        if variable.place == "part":
            return self._parts[variable.name].value
        parts = self.as_stated.parts_by_case[self.as_stated.governing_case.name]
        steps = (*parts[0].inputs, *self.as_stated.inputs, *worked_steps(self.as_stated))
        value = next((step.value for step in steps if step.symbol is variable.symbol), None)
        return value if isinstance(value, float) else None

    def changed(self, changes: Mapping[Variable, Value]) -> Element:
        keys = deepcopy(self._keys)
        # A factor on the forces comes last, so that it scales a changed force too.
        for variable, value in sorted(changes.items(), key=lambda change: change[0].place == "forces"):
            self._change(keys, variable, value)
        try:
            return type(self.element).model_validate(keys, context=InputContext(self.registry))
        except ValidationError as error:
            raise Impossible(
                "; ".join(f"{key_path(place)}: {text}" for place, text in faults_in(error))
            ) from None

    def run(self, changes: Mapping[Variable, Value]) -> ElementRun:
        return run_element(self.changed(changes), self.design, self.registry)

    def sheet_for(self, changes: Mapping[Variable, Value]) -> DesignResult:
        return check_design(self.design.model_copy(update={"elements": [self.changed(changes)]}))

    def held_fixed(self, variables: Iterable[Variable]) -> list[str]:
        """Given values and stated movements that will not follow the variables. A new section refuses most."""
        varied = {variable.symbol.name if variable.symbol else variable.name for variable in variables}
        given = {*self.element.given, *(name for case in self.element.cases for name in case.given)} - varied
        cases = self.element.cases
        moved = {key for key in _MOVEMENTS if any(getattr(case, key, None) for case in cases)}
        moved = moved - varied if varied - {LOAD_FACTOR.name, *_MOVEMENTS} else set()
        if LOAD_FACTOR.name in varied:
            varied |= {*self.registry.elements[self.element.type].forces}
            varied |= {case.renamed.get(force, force) for case in cases for force in case.forces}
        if any(variable.place == "part" for variable in variables):
            return sorted(given)  # any of them may rest on the geometry
        if any(variable.place == "section" or variable.name == "section" for variable in variables):
            if stale := sorted(moved | {name for name in given if not self._is_portable(name)}):
                raise InputError(
                    f"{self.element.id} has given values that belong to its present section: {', '.join(stale)}. "
                    "Remove them, or another section could pass on them."
                )
            return sorted(given)
        return sorted(moved | {name for name in given if varied & set(self._all_needs(name, set()))})

    def _is_portable(self, name: str) -> bool:
        kinds = {rule.kind for rule in self.registry.rules_for(name)}
        return self.registry.symbols[name].portable or Kind.RULE not in kinds

    def _all_needs(self, name: str, seen: set[str]) -> Iterator[str]:
        for needed in self.registry.needs[name]:
            if needed not in seen:
                seen.add(needed)
                yield needed
                yield from self._all_needs(needed, seen)

    def _change(self, keys: Keys, variable: Variable, value: Value) -> None:
        name, text = variable.name, variable.written(value)
        for owner in (keys, *keys["cases"]):
            owner["given"].pop(name, None)
        match variable.place:
            case "element":
                keys[name] = text or None
            case "part":
                put(keys, name, text or None, self._parts[name].shape)
            case "given":
                keys["given"][name] = text
            case "section":
                keys["section"] = {
                    **(keys["section"] if isinstance(keys["section"], dict) else self._shape),
                    name: text,
                }
            case "case" if isinstance(keys["cases"][0].get(name), list):
                peak = self.stated_value(variable) or 1.0
                keys["cases"][0][name] = _scaled(keys["cases"][0][name], float(value) / peak)
            case "case":
                keys["cases"][0][name] = text
            case "forces":
                actions = keys.get("actions", [])
                holders = [
                    *(
                        (case, stated.forces)
                        for case, stated in zip(keys["cases"], self.element.cases, strict=True)
                    ),
                    *((action, EFFECTS) for action in actions),
                    *((load, _LOADS) for action in actions for load in action["loads"]),
                ]
                for holder, forces in holders:
                    holder |= {
                        force: _scaled(holder[force], float(value)) for force in forces if force in holder
                    }


def worked_steps(element: ElementRun) -> Iterator[Step]:
    """The governing case's first, and the worst part's before another's."""
    governing = element.governing_case.name
    for part in sorted(element.cases, key=lambda p: (p.name == governing, rank(p.governing)), reverse=True):
        yield from part.steps


def _scaled(force: str | list[str], factor: float) -> Any:
    """A force as the model writes it, a number and a unit; or a list of ordinates."""
    if isinstance(force, list):
        return [_scaled(ordinate, factor) for ordinate in force]
    number, _, unit = force.partition(" ")
    return f"{float(number) * factor!r} {unit}"

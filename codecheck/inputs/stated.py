"""The keys of one model as they stand, valid or half typed, held against their declarations."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, Literal

from pydantic import BaseModel

from codecheck.inputs.conditions import UNKNOWN, Condition, is_stated
from codecheck.inputs.declarations import Declaration, declarations_of
from codecheck.inputs.faults import Fault, Location, under
from codecheck.words import Words, either, message, sentences

Need = Literal["required", "optional", "not_applicable"]


class StatedKeys:
    def __init__(
        self, model: type[BaseModel], stated: BaseModel | Mapping[str, Any], above: "StatedKeys | None" = None
    ) -> None:
        self._model, self._declared, self._above = model, declarations_of(model), above
        self._is_read = isinstance(stated, BaseModel)
        self._values = vars(stated) if isinstance(stated, BaseModel) else stated

    def needs(self) -> dict[Location, Need]:
        """For a form: which keys apply now, here and in each group that is stated. A key in doubt is optional."""
        needs: dict[Location, Need] = {}
        for name, key in self._declared.items():
            if any(part.holds(self) is False and not any(part.allowed) for part in key.restrictions):
                needs[name,] = "not_applicable"
            else:
                needs[name,] = "required" if key.info.is_required() or self._need_for(key) else "optional"
            for place, group in self._groups(name):
                needs |= {(*place, *inner): need for inner, need in group.needs().items()}
        return needs

    def faults(self) -> Iterator[Fault]:
        """Of its own keys; and of those in its groups that depend on its own, which a group cannot see alone."""
        for key in _conditional(self._model):
            if fault := self._fault(key):
                yield (key.name,), fault
        for name in _groups_that_look_up(self._model):
            for place, group in self._groups(name):
                yield from under(place, group.faults())

    def at(self, path: str, *, as_typed: bool) -> Iterator[Any]:
        name, _, rest = path.partition(".")
        if path.startswith("../"):
            yield from self._above.at(path[3:], as_typed=as_typed) if self._above else [UNKNOWN]
        elif not rest:
            yield self._values.get(name) if as_typed or self._is_read else self._read(name)
        elif self._declared[name].models:
            for _, group in self._groups(name):
                yield from group.at(rest, as_typed=as_typed)
        elif isinstance(values := self._values.get(name), Mapping):
            yield values.get(rest)

    def _read(self, name: str) -> Any:
        key, raw = self._declared[name], self._values.get(name)
        if raw is None:
            return UNKNOWN if key.info.is_required() else key.default
        try:
            return raw if self._is_read else key.read(raw)
        except ValueError:
            return UNKNOWN

    def _groups(self, name: str) -> Iterator[tuple[Location, "StatedKeys"]]:
        key, value = self._declared[name], self._values.get(name)
        entries = enumerate(value) if isinstance(value, list | tuple) else [(None, value)]
        for index, entry in entries if key.models else ():
            place = (name,) if index is None else (name, index)
            if isinstance(entry, BaseModel):
                yield place, StatedKeys(type(entry), entry, self)
            elif isinstance(entry, Mapping) and (model := _tagged(key.models, entry)):
                yield place, StatedKeys(model, entry, self)

    def _fault(self, key: Declaration) -> Words | None:
        if not is_stated(self._values.get(key.name)):
            need = self._need_for(key)
            return sentences(message("inputs.missing"), _why_needed(key, need)) if need else None
        for part in key.restrictions:
            tolerated = key.tolerates(part)
            if part.holds(self) is False and not (tolerated and self._read(key.name) in tolerated):
                return message(part.reason) if part.reason else message("inputs.only_if", that=part.words())
        return None

    def _need_for(self, key: Declaration) -> Condition | None:
        """The condition that makes it needed, if one does."""
        parts = key.needed_if.parts("any") if key.needed_if else ()
        need = next((part for part in parts if part.holds(self)), None)
        if need and key.needed is True:
            return need.because("")  # any reason is for the key's being refused
        return need if need and (key.only is None or key.only.holds(self) is not False) else None


def _why_needed(key: Declaration, need: Condition) -> Words:
    if need.reason:
        return message(need.reason)
    choices = ("true", "false") if key.is_switch else key.choices
    offer = message("inputs.state", choices=either(choices)) if choices else None
    return sentences(message("inputs.needed_if", that=need.words()), offer)


def _tagged(models: tuple[type[BaseModel], ...], entry: Mapping[str, Any]) -> type[BaseModel] | None:
    for model in models:
        tags = (key for key in declarations_of(model).values() if key.is_tag)
        if all(tag.as_listed(entry.get(tag.name)) == tag.default for tag in tags):
            return model
    return None


@cache
def _conditional(model: type[BaseModel]) -> list[Declaration]:
    return [key for key in declarations_of(model).values() if key.only or key.needed]


@cache
def _groups_that_look_up(model: type[BaseModel]) -> list[str]:
    def looks_up(group: type[BaseModel]) -> bool:
        terms = (term for key in _conditional(group) for term in (key.only, key.needed))
        paths = (path for term in terms if isinstance(term, Condition) for path in term.paths())
        return any(path.startswith("../") for path in paths)

    # A shape or a steel stands alone.
    own = (key for key in declarations_of(model).values() if not key.catalogue)
    return [key.name for key in own if any(map(looks_up, key.models))]

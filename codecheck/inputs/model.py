"""The base of all input models. It gathers every fault, each under its own key, and keeps values as typed."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, ClassVar, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    PrivateAttr,
    SerializationInfo,
    ValidationError,
    ValidationInfo,
    model_serializer,
    model_validator,
)

from codecheck.errors import BadValue, Problem, hint, quoted
from codecheck.inputs.declarations import Amendments, declarations_of
from codecheck.inputs.faults import Fault, Location, faults_in, key_path, meant_by, validation_error
from codecheck.inputs.stated import StatedKeys
from codecheck.rules import Registry, Value
from codecheck.words import Words, either, joined, message, sentences

_AS_TYPED = "as typed"  # the context of such a dump
_MOST_GROUPS = 3  # a key that more groups have, such as `steel`, is not helped by their list


@dataclass(frozen=True)
class DesignSource:
    """Where a design came from. Two designs that say the same are equal wherever they came from."""

    file: str | None = field(default=None, compare=False)
    lines: dict[Location, int] = field(default_factory=dict, compare=False)
    decimal: str | None = field(default=None, compare=False)  # the mark of the tables that it names
    found_valid: set[str] = field(default_factory=set, compare=False)  # fingerprints of it and its copies

    @property
    def folder(self) -> Path:
        return Path(self.file).parent if self.file else Path()

    def problem(self, location: Location, words: Words) -> Problem:
        """A key that is not in the file is placed at the nearest one above it."""
        ancestors = (location[:length] for length in range(len(location), 0, -1))
        line = next((self.lines[place] for place in ancestors if place in self.lines), 1)
        return Problem(words, self.file, line if self.file else None, key_path(location) or None)


@dataclass(frozen=True)
class InputContext:
    """What a file's validation knows beyond the file."""

    registry: Registry | None = None
    source: DesignSource | None = None
    needs_cases: bool = True  # not where a table supplies the forces


class _Typed(dict[str, tuple[Any, Any]]):
    """By key: the text, and the value that it gave. Models are equal however their values were typed."""

    def __eq__(self, other: object) -> bool:
        return True


class InputModel(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    amended: ClassVar[Amendments] = ()
    _typed: _Typed = PrivateAttr(default_factory=_Typed)

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterable[Fault]:
        """Faults among the keys as written, which no declaration can state. They are found even if others are wrong."""
        return ()

    def _value_faults(self) -> Iterable[Fault]:
        """Faults among values that are each valid alone, such as parts that do not fit."""
        return ()

    def cautions(self) -> Iterable[Fault]:
        """What is allowed, and yet is probably a slip."""
        return ()

    def symbols(self) -> dict[str, Value]:
        """A switch that is off is as if it were not stated."""
        values = vars(self)
        return {
            symbol: "yes" if value is True else value
            for key, symbol in _supplied_by(type(self))
            if isinstance(value := values.get(key), float | str) or value is True
        }

    @classmethod
    def symbol_of(cls, key: str) -> str:
        declared = declarations_of(cls).get(key)
        return (declared and declared.symbol) or key

    def path_to(self, key: str) -> str:
        """`bolts.threads`, for a key that belongs in a group which is stated."""
        groups = () if key in type(self).model_fields else _groups_with(key, type(self))
        return next((f"{group}.{key}" for group in groups if getattr(self, group.split(".")[0])), key)

    def dump_as_typed(self, **options: Any) -> dict[str, Any]:
        """`model_dump` with the user's own text: "5,7 m", where that gives "5700.0 mm"."""
        return self.model_dump(context=_AS_TYPED, **options)

    @model_serializer(mode="wrap")
    def _with_typed_text(self, handler: Any, info: SerializationInfo) -> Any:
        dumped = handler(self)
        for key, (text, value) in self._typed.items() if info.context == _AS_TYPED else ():
            if key in dumped and getattr(self, key) == value:  # a changed copy has the text of its original
                dumped[key] = _copied(text)
        return dumped

    @model_validator(mode="wrap")
    @classmethod
    def _gather_faults(cls, raw: Any, handler: Any, info: ValidationInfo) -> Self:
        model: Self
        if not isinstance(raw, Mapping):
            model = handler(raw)
            return model
        keys = declarations_of(cls)
        unknown = [str(key) for key in raw if key not in keys]
        known = {
            key: keys[key].as_listed(value) for key, value in raw.items() if key in keys and value is not None
        }
        faults: list[Fault] = [((key,), _unknown_key(key, raw.get(key), cls)) for key in unknown]
        try:
            model = handler(known)
            declared = dict(StatedKeys(cls, model).faults())
            faults += (fault for fault in model._value_faults() if fault[0] not in declared)
        except ValidationError as error:
            misspelt = {((meant,), "inputs.missing") for key in unknown for meant in meant_by(key, keys)}
            found = faults_in(error)
            faults += ((place, words) for place, words in found if (place, words.id) not in misspelt)
            told = {place for place, _ in found if len(place) > 1}  # by a group, of what it could see alone
            declared = {place: words for place, words in StatedKeys(cls, known).faults() if place not in told}
        faults += (*cls._key_faults(known, info.context or InputContext()), *declared.items())
        if faults:
            raise validation_error(faults)
        model._typed.update(
            (key, (_copied(text), _copied(getattr(model, key))))
            for key, text in known.items()
            if (keys[key].quantity or keys[key].catalogue) and _is_plain(text)
        )
        return model


def one_of(
    key: str, names: Collection[str], model_of: Callable[[str], type[InputModel]]
) -> Callable[[Any, ValidationInfo], InputModel]:
    """A validator that picks a model by one key, so that only that model's faults are reported."""

    def validate(raw: Any, info: ValidationInfo) -> InputModel:
        if isinstance(raw, InputModel) and getattr(raw, key, None) in names:
            return raw
        if not isinstance(raw, Mapping):
            raise BadValue(message("inputs.expected_keys"))
        typed = str(raw.get(key, "")).strip().replace(" ", "_")
        for name in names:
            if name.lower() == typed.lower():
                return model_of(name).model_validate(raw, context=info.context)
        if not typed:
            raise validation_error([((key,), message("inputs.missing_kind", names=joined(names)))])
        fault = message("inputs.unknown_kind", value=quoted(typed), names=joined(names))
        raise validation_error([((key,), sentences(fault, hint(meant_by(typed, names))))])

    return validate


@cache
def _supplied_by(model: type[InputModel]) -> list[tuple[str, str]]:
    return [
        (name, key.symbol) for name, key in declarations_of(model).items() if key.symbol and not key.indirect
    ]


def _is_plain(text: object) -> bool:
    """A pint quantity has no text to keep."""
    return all(map(_is_plain, text)) if isinstance(text, list | tuple) else type(text) in (str, int, float)


def _copied(value: Any) -> Any:
    return [_copied(entry) for entry in value] if isinstance(value, list) else value


def _groups_with(key: str, model: type[BaseModel]) -> list[str]:
    """The groups of keys inside the model, such as `bolts`, that have this key."""
    return [
        group
        for name, declared in declarations_of(model).items()
        for inner in declared.models
        for group in (
            [name] if key in inner.model_fields else (f"{name}.{g}" for g in _groups_with(key, inner))
        )
    ]


def _unknown_key(key: str, value: object, model: type[InputModel]) -> Words:
    keys = model.model_fields
    if key[:1].isdigit():
        return message("inputs.unknown_key_in_number")
    if value == "" and not meant_by(key, keys):
        return message("inputs.unknown_key_in_text")
    if 0 < len(groups := dict.fromkeys(_groups_with(key, model))) <= _MOST_GROUPS:
        return message("inputs.key_belongs_under", groups=either(groups))
    others = hint(meant_by(key, keys, 2)) or message("inputs.keys_here", keys=joined(keys))
    return sentences(message("inputs.unknown_key"), others)

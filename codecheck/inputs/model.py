"""The base of all input models. It gathers every fault, each under its own key."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ClassVar, Literal, Self, get_args, get_origin

from pydantic import BaseModel, ConfigDict, ValidationError, ValidationInfo, model_validator
from pydantic_core import ErrorDetails, InitErrorDetails, PydanticCustomError

from codecheck.errors import Problem, closest, did_you_mean, quoted
from codecheck.rules import Registry, Value

Location = tuple[str | int, ...]
Fault = tuple[Location, Any]

_NO_SYMBOLS = frozenset({"id", "type", "name", "section", "finish", "steel", "given", "hand"})
_MISSING = "is missing."
_MOST_GROUPS = 3  # a key that more groups have, such as `steel`, is not helped by their list
_MESSAGES = {
    "missing": _MISSING,
    "model_type": "expected keys with values.",
    "dict_type": "expected keys with values.",
    "list_type": "expected a list.",
    "too_short": "needs at least one entry.",
    "bool_parsing": "expected true or false.",
    "bool_type": "expected true or false.",
}
# The words of the office and of analysis programs, and ours. Spelling alone would suggest none, or a wrong one.
_USUAL_WORDS = {
    **dict.fromkeys(("beam", "column", "brace", "strut", "tie", "rafter"), ("member",)),
    **dict.fromkeys(("span", "height", "l"), ("length",)),
    **dict.fromkeys(("grade", "material"), ("steel",)),
    "profile": ("section",),
    "p": ("N_c_Ed", "N_t_Ed"),
    "m3": ("M_y_Ed", "M_Ed"),
    "m2": ("M_z_Ed",),
    "v2": ("V_z_Ed", "V_Ed"),
    "v3": ("V_y_Ed",),
    "pinned": ("simple",),
    "dead": ("permanent",),
    **dict.fromkeys(("live", "imposed", "variable"), ("office", "domestic")),
    "web": ("column_web", "beam_web"),
}


@dataclass(frozen=True)
class Source:
    """Where a design came from. Two designs that say the same are equal wherever they came from."""

    file: str | None = field(default=None, compare=False)
    lines: dict[Location, int] = field(default_factory=dict, compare=False)
    decimal: str | None = field(default=None, compare=False)  # the mark of the tables that it names

    @property
    def folder(self) -> Path:
        return Path(self.file).parent if self.file else Path()

    def problem(self, location: Location, message: str) -> Problem:
        """A key that is not in the file is placed at the nearest one above it."""
        ancestors = (location[:length] for length in range(len(location), 0, -1))
        line = next((self.lines[place] for place in ancestors if place in self.lines), 1)
        return Problem(message, self.file, line if self.file else None, key_path(location) or None)


@dataclass(frozen=True)
class InputContext:
    """What a file's validation knows beyond the file."""

    registry: Registry | None = None
    source: Source | None = None
    needs_cases: bool = True  # not where a table supplies the forces


class InputModel(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    renamed: ClassVar[Mapping[str, str]] = {}
    no_symbols: ClassVar[frozenset[str]] = frozenset()

    def symbols(self) -> dict[str, Value]:
        """A switch that is off is as if it were not stated."""
        return {
            self.renamed.get(key, key): "yes" if value is True else value
            for key, value in self
            if (isinstance(value, float | str) or value is True) and key not in _NO_SYMBOLS | self.no_symbols
        }

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterable[Fault]:
        """Faults among the keys as written. They are found even if other keys are wrong."""
        return ()

    def _value_faults(self) -> Iterable[Fault]:
        """Faults among values that are each valid alone."""
        return ()

    def path_to(self, key: str) -> str:
        """`bolts.threads`, for a key that belongs in a group which is stated."""
        groups = () if key in type(self).model_fields else groups_with(key, type(self))
        return next((f"{group}.{key}" for group in groups if getattr(self, group.split(".")[0])), key)

    @model_validator(mode="wrap")
    @classmethod
    def _gather_faults(cls, raw: Any, handler: Any, info: ValidationInfo) -> Self:
        model: Self
        if not isinstance(raw, Mapping):
            model = handler(raw)
            return model
        fields = cls.model_fields
        unknown = [str(key) for key in raw if key not in fields]
        known = {
            key: _as_listed(value, fields[key].annotation)
            for key, value in raw.items()
            if key in fields and value is not None
        }
        faults: list[Fault] = [((key,), _unknown_key(key, raw.get(key), cls)) for key in unknown]
        try:
            model = handler(known)
            faults += model._value_faults()
        except ValidationError as error:
            misspelt = {((meant,), _MISSING) for key in unknown for meant in meant_by(key, fields)}
            faults += [fault for fault in faults_in(error) if fault not in misspelt]
        faults += cls._key_faults(known, info.context or InputContext())
        if faults:
            raise validation_error(faults)
        return model


def validation_error(faults: Iterable[Fault]) -> ValidationError:
    details = [
        InitErrorDetails(type=PydanticCustomError("design", "{text}", {"text": text}), loc=place, input=None)
        for place, text in faults
    ]
    return ValidationError.from_exception_data("design", details, hide_input=True)


def faults_in(error: ValidationError) -> list[Fault]:
    return [(detail["loc"], _words(detail) or _message(detail)) for detail in error.errors(include_url=False)]


def _words(detail: ErrorDetails) -> Any:
    about = detail.get("ctx", {})
    return about.get("text") or getattr(about.get("error"), "words", None)


def key_path(location: Location) -> str:
    """elements[2].cases[1].M_y_Ed, counting from 1 as the people who read it do."""
    parts = (f"[{part + 1}]" if isinstance(part, int) else f".{_printable(part)}" for part in location)
    return "".join(parts).removeprefix(".")


def repeated(entries: object, list_key: str, name_key: str) -> Iterator[Fault]:
    """A fault for each entry of a list that has the name of an earlier one."""
    seen = set()
    for index, entry in enumerate(entries if isinstance(entries, list | tuple) else ()):
        name = entry.get(name_key) if isinstance(entry, Mapping) else getattr(entry, name_key, None)
        if isinstance(name, str | int):
            name = " ".join(str(name).split())
            if name in seen:
                yield (list_key, index, name_key), f"{quoted(name)} is used twice. Each needs its own."
            seen.add(name)


def meant_by(word: str, known: Collection[str], count: int = 1) -> list[str]:
    return [ours for ours in _USUAL_WORDS.get(word.lower(), ()) if ours in known] or closest(
        word, known, count
    )


def hint_for(word: str, known: Collection[str], count: int = 1) -> str:
    return did_you_mean(meant_by(word, known, count))


def _printable(key: str) -> str:
    return key if key.isprintable() and 0 < len(key) <= 60 else quoted(key)


def _message(detail: ErrorDetails) -> str:
    if detail["type"] == "literal_error":
        options = detail["ctx"]["expected"].replace("'", "")
        hint = hint_for(str(detail["input"]), options.replace(" or ", ", ").split(", "))
        return f"{quoted(detail['input'])} is not allowed: expected {options}.{hint}"
    return _MESSAGES.get(detail["type"], detail["msg"].removeprefix("Value error, "))


def groups_with(key: str, model: type[InputModel]) -> list[str]:
    """The groups of keys inside the model, such as `bolts`, that have this key."""
    return [
        group
        for name, declared in model.model_fields.items()
        for inner in _models_in(declared.annotation)
        for group in (
            [name] if key in inner.model_fields else (f"{name}.{g}" for g in groups_with(key, inner))
        )
    ]


def _models_in(annotation: Any) -> Iterator[type[InputModel]]:
    if get_origin(annotation) is None and isinstance(annotation, type) and issubclass(annotation, InputModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)


def _unknown_key(key: str, value: object, model: type[InputModel]) -> str:
    fields = model.model_fields
    if key[:1].isdigit():
        return "unknown key. Inside { }, put a number with a decimal comma in quotes: '12,5 mm'."
    if value == "" and not meant_by(key, fields):
        return "unknown key. Inside { }, put a text that holds a comma in quotes: 'Clinic, block B'."
    if 0 < len(groups := list(dict.fromkeys(groups_with(key, model)))) <= _MOST_GROUPS:
        return f"unknown key here. It belongs under {' or '.join(groups)}."
    return "unknown key." + (hint_for(key, fields, 2) or f" The keys here are {', '.join(fields)}.")


def _as_listed(value: Any, annotation: Any) -> Any:
    """A word that the field lists, whatever its letter case."""
    if isinstance(value, str):
        for option in _options(annotation):
            if option.lower() == value.strip().lower().replace(" ", "_").replace("-", "_"):
                return option
    return value


def _options(annotation: Any) -> Iterator[str]:
    for argument in get_args(annotation):
        if get_origin(annotation) is Literal:
            yield str(argument)
        else:
            yield from _options(argument)

"""What is known of each key of a design, declared once.

    root: Root | None = optional("restraints", only=has("supports", "cantilever"))

The annotation gives the dimension, range or choices. `required` and `optional` give the rest. The label and the help
are in keys.toml beside the model, and the default that a code gives is in its rules.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import BaseModel, Field, TypeAdapter
from pydantic.fields import FieldInfo

from codecheck.inputs.conditions import Condition, is_stated
from codecheck.inputs.fields import Quantity

# In the order in which a form and the manual show them.
Group = Literal[
    "essentials", "geometry", "material", "restraints", "sheeting", "ends", "holes", "stiffeners", "bolts", "welds",
    "roof", "crane", "loads", "diagram", "local_force", "serviceability", "method", "other", "own_values",
]  # fmt: skip

OWN_NAME = ""


@dataclass(frozen=True)
class KeyTerms:
    """What `required`, `optional` and `amend` take."""

    group: Group | None = None  # None only in an amendment
    symbol: str | None = OWN_NAME  # the one that it supplies, if any
    indirect: bool = False  # the checks supply that symbol themselves: with no sign, say, or to one part only
    only: Condition | None = None  # otherwise the key is refused
    needed: Condition | bool = False  # True: whenever it applies


Amendments = tuple[dict[str, KeyTerms], ...]


@dataclass(frozen=True)
class Catalogued:
    """Marks a type that takes a name from a catalogue. It supplies no symbol."""

    catalogue: str


def required(
    group: Group = "essentials", *, symbol: str | None = OWN_NAME, indirect: bool = False, **limits: Any
) -> Any:
    """`limits` are pydantic's min_length and max_length, for a list."""
    return _carrying(Field(**limits), KeyTerms(group, symbol, indirect))


def optional(
    group: Group = "other",
    *,
    default: Any = None,
    symbol: str | None = OWN_NAME,
    indirect: bool = False,
    only: Condition | None = None,
    needed: Condition | bool = False,
    **limits: Any,
) -> Any:
    """Give no `default` where the code's rules have one."""
    return _carrying(Field(default, **limits), KeyTerms(group, symbol, indirect, only, needed))


def amend(*keys: str, **terms: Any) -> dict[str, KeyTerms]:
    """For a model's `amended`: more terms for keys that it inherits. `only` narrows theirs, and `needed` widens."""
    return dict.fromkeys(keys, KeyTerms(**terms))


def _carrying(info: FieldInfo, terms: KeyTerms) -> FieldInfo:
    info.metadata.append(terms)
    return info


@dataclass(frozen=True, kw_only=True)
class Declaration(KeyTerms):
    """A key's terms, and what its annotation says."""

    name: str
    info: FieldInfo = field(repr=False)
    group: Group
    quantity: Quantity | None
    choices: tuple[str, ...]
    catalogue: str | None
    models: tuple[type[BaseModel], ...]  # for a group of keys: its model, or those of which its tag picks one
    container: type | None  # list or dict
    is_switch: bool

    @cached_property
    def default(self) -> Any:
        return None if self.info.is_required() else self.info.get_default(call_default_factory=True)

    @cached_property
    def restrictions(self) -> tuple[Condition, ...]:
        """The parts of `only`. Each has its own reason, and its own values that it allows."""
        return self.only.parts("all") if self.only else ()

    @property
    def needed_if(self) -> Condition | None:
        return self.only if self.needed is True else self.needed or None

    @property
    def is_tag(self) -> bool:
        """It tells its model from others, as `type` and `shape` do."""
        return self.choices == (self.info.default,)

    def as_listed(self, raw: Any) -> Any:
        """One of the choices, whatever its letter case."""
        if self.choices and isinstance(raw, str):
            typed = raw.strip().lower().replace(" ", "_").replace("-", "_")
            return next((choice for choice in self.choices if choice.lower() == typed), raw)
        return raw

    def read(self, raw: Any) -> Any:
        """Apart from the model's other keys. Raises ValueError."""
        return self._reader.validate_python(self.as_listed(raw))

    @cached_property
    def _reader(self) -> TypeAdapter[Any]:
        annotation: Any = (self.info.annotation, *self.info.metadata, None)
        return TypeAdapter(Annotated[annotation])

    def tolerates(self, condition: Condition) -> tuple[object, ...]:
        """The values that it may have where the condition does not hold."""
        return (*condition.allowed, self.default) if is_stated(self.default) else condition.allowed


@cache
def declarations_of(model: type[BaseModel]) -> dict[str, Declaration]:
    amendments = [each for base in reversed(model.__mro__) for each in vars(base).get("amended", ())]
    return {
        name: _declared(model, name, info, [each[name] for each in amendments if name in each])
        for name, info in model.model_fields.items()
    }


def _declared(model: type[BaseModel], name: str, info: FieldInfo, amendments: list[KeyTerms]) -> Declaration:
    parts = [part for annotation in (info.annotation, *info.metadata) for part in _parts_of(annotation)]

    def first(kind: type) -> Any:
        return next((part for part in parts if isinstance(part, kind)), None)

    terms = first(KeyTerms) or KeyTerms("essentials" if info.is_required() else "other")
    for more in amendments:
        terms = _amended(terms, more)
    classes = (part for part in parts if get_origin(part) is None and isinstance(part, type))
    declared = Declaration(
        name=name,
        info=info,
        **{**vars(terms), "symbol": name if terms.symbol == OWN_NAME else terms.symbol},
        quantity=first(Quantity),
        choices=tuple(str(each) for part in parts if get_origin(part) is Literal for each in get_args(part)),
        catalogue=getattr(first(Catalogued), "catalogue", None),
        models=tuple(part for part in classes if issubclass(part, BaseModel)),
        container=next((kind for part in parts if (kind := get_origin(part)) in (list, dict)), None),
        is_switch=any(part is bool for part in parts),
    )
    if declared.is_tag:
        return replace(declared, group="essentials", symbol=None)
    return replace(declared, symbol=None) if declared.catalogue or declared.models else declared


def _amended(terms: KeyTerms, more: KeyTerms) -> KeyTerms:
    old, new = terms.needed, more.needed
    return KeyTerms(
        more.group or terms.group,
        terms.symbol if more.symbol == OWN_NAME else more.symbol,
        more.indirect or terms.indirect,
        more.only & terms.only if more.only and terms.only else more.only or terms.only,
        old | new if isinstance(old, Condition) and isinstance(new, Condition) else new or old,
    )


def _parts_of(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in () if get_origin(annotation) is Literal else get_args(annotation):
        yield from _parts_of(argument)

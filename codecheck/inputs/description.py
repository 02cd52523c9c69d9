"""A model's keys as plain data in one language, for a form, the JSON Schema and the manual."""

import re
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from operator import and_
from pathlib import Path
from typing import Any, get_args

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema
from pydantic_core.core_schema import ModelSchema

from codecheck.inputs.conditions import is_stated
from codecheck.inputs.declarations import Declaration, Group, declarations_of
from codecheck.resources import shipped_toml
from codecheck.rules import Kind, Registry, Symbol
from codecheck.words import Words, either, joined, message

_NAME = re.compile(r"(?<![\w'])[A-Za-z]\w*")


@dataclass(frozen=True)
class KeyDescription:
    """`dataclasses.asdict` makes JSON of it. Within its sentences, `backticks` mark what is typed."""

    name: str
    label: str
    help: str
    group: str
    group_label: str
    kind: str  # quantity, choice, switch, text, keys (a group of them) or values (for any symbols)
    is_list: bool
    takes: str  # all of that and its range, in words
    dimension: dict[str, int] | None  # the powers of force and length
    unit: str | None  # the usual one
    limits: dict[str, float]  # in N, mm and rad
    choices: dict[str, str]  # with their labels
    catalogue: str | None  # it also takes a name from there
    symbol: str | None
    required: bool  # whatever else is stated
    default: str
    only: dict[str, Any] | None  # conditions, as data
    needed: dict[str, Any] | None
    when: str  # those conditions, as sentences
    parts: dict[str, list["KeyDescription"]]  # of a group: its keys, under its tag if it has several forms


def describe(model: type[BaseModel], registries: Sequence[Registry], language: str) -> list[KeyDescription]:
    """Essentials first. A symbol's title and default come from the first registry that has them."""
    order = get_args(Group)
    keys = sorted(declarations_of(model).values(), key=lambda key: (order.index(key.group), not key.is_tag))
    return [_Describer(model, key, registries, language).description() for key in keys]


def _tag_of(model: type[BaseModel]) -> str:
    return next((key.default for key in declarations_of(model).values() if key.is_tag), "")


@dataclass(frozen=True)
class _Describer:
    model: type[BaseModel]
    key: Declaration
    registries: Sequence[Registry]
    language: str

    def description(self) -> KeyDescription:
        key, quantity, symbol = self.key, self.key.quantity, self._symbol(self.key.symbol)
        default = joined(dict.fromkeys(self._defaults()), message("description.or_else"))
        return KeyDescription(
            name=key.name,
            label=self._worded() or (symbol.title.text(self.language) if symbol else ""),
            help=self._worded("help"),
            group=key.group,
            group_label=message(f"description.group_{key.group}").text(self.language),
            kind=self._kind(),
            is_list=key.container is list,
            takes=self._takes().text(self.language),
            dimension=quantity.dimension._asdict() if quantity else None,
            unit=((symbol and symbol.unit) or quantity.usual_unit) if quantity else None,
            limits=quantity.limits if quantity else {},
            choices=self._choices(),
            catalogue=key.catalogue,
            symbol=symbol.name if symbol else None,
            required=key.info.is_required(),
            default=default.text(self.language),
            only=key.only.data() if key.only else None,
            needed=key.needed_if.data() if key.needed_if else None,
            when=joined(self._when(), " ").text(self.language),
            parts={_tag_of(part): describe(part, self.registries, self.language) for part in key.models},
        )

    def _symbol(self, name: str | None) -> Symbol | None:
        return next((each.symbols[name] for each in self.registries if name and name in each.symbols), None)

    def _worded(self, *path: str) -> str:
        """By the nearest of the model's classes that words it."""
        for owner in self.model.__mro__:
            steps = (owner.__name__, self.key.name, *path)
            table = reduce(lambda found, step: found.get(step, {}), steps, _words_beside(owner.__module__))
            if self.language in table:
                return str(table[self.language])
        return ""

    def _choices(self) -> dict[str, str]:
        """A text that supplies a symbol has that symbol's."""
        symbol = self._symbol(self.key.symbol)
        titles = dict(symbol.choices or {}) if symbol and self._kind() in ("choice", "text") else {}
        if self.key.is_tag:
            titles = {kind.id: kind.title for each in self.registries for kind in each.elements.values()}
        return {
            name: self._worded("choices", name)
            or (titles[name].text(self.language) if name in titles else name)
            for name in self.key.choices or titles
        }

    def _kind(self) -> str:
        key = self.key
        kinds = {"quantity": key.quantity, "choice": key.choices, "switch": key.is_switch, "keys": key.models}
        return next((kind for kind in kinds if kinds[kind]), "values" if key.container is dict else "text")

    def _takes(self) -> Words:
        key = self.key
        if key.quantity:
            takes = joined([key.quantity.noun, *([key.quantity.range()] if key.quantity.limits else [])])
        elif key.choices:
            takes = either(f"`{choice}`" for choice in key.choices)
        else:
            takes = message(f"description.takes_{key.catalogue or self._kind()}")
        return message("description.list", each=takes) if key.container is list else takes

    def _when(self) -> Iterator[Words]:
        parts, needed = self.key.restrictions, self.key.needed
        if strict := [part for part in parts if not any(part.allowed)]:
            yield message("description.only_if", that=reduce(and_, strict).words("`"))
        for part in (part for part in parts if any(part.allowed)):
            values = either(f"`{value}`" for value in part.allowed)
            yield message("description.others_only_if", values=values, that=part.words("`"))
        if needed is True or (
            needed and needed.data() in (part.data() for part in (*parts, self.key.only) if part)
        ):
            yield message("description.then_needed")
        elif needed:
            yield message("description.needed_if", that=needed.words("`"))

    def _defaults(self) -> Iterator[Words | str]:
        key = self.key
        if key.info.is_required() or key.is_tag or key.models:
            return
        if is_stated(key.default):
            values = key.default if isinstance(key.default, list) else [key.default]
            shown = key.quantity.shown if key.quantity else str
            yield from (f"`{shown(each)}`" for each in values if each != "")
            return
        symbol = key.symbol or ""
        stated = ([r for r in each.rules_for(symbol) if r.kind is Kind.DEFAULT] for each in self.registries)
        for rule in next(filter(None, stated), []):
            if rule.formula:
                value = self._value(rule.formula.text)
                if rule.when and all(name in self._keys_by_symbol() for name in rule.when.names):
                    value = message("description.default_if", value=value, that=self._in_keys(rule.when.text))
                yield value

    def _value(self, formula: str) -> Words | str:
        """As it would be typed; or else by the title of what stands in."""
        word, own, other = formula.strip("'"), self._symbol(self.key.symbol), self._symbol(formula)
        if self.key.is_switch:
            return "`true`" if word == "yes" else "`false`"
        if word != formula:
            return own.choices[word] if own and own.choices and word not in self._choices() else f"`{word}`"
        return other.title if other and formula not in self._keys_by_symbol() else self._in_keys(formula)

    def _in_keys(self, formula: str) -> str:
        keys = self._keys_by_symbol()
        return f"`{_NAME.sub(lambda name: keys.get(name[0], name[0]), formula)}`"

    def _keys_by_symbol(self) -> dict[str, str]:
        return {key.symbol: name for name, key in declarations_of(self.model).items() if key.symbol}


@cache
def _words_beside(module: str) -> dict[str, Any]:
    file = Path(getattr(sys.modules[module], "__file__", "-")).with_name("keys.toml")
    return shipped_toml(file) if file.exists() else {}


def json_schema(model: type[BaseModel], registries: Sequence[Registry], language: str) -> dict[str, Any]:
    """With all that the declarations say. What the standard has no word for starts with x-."""

    class Described(GenerateJsonSchema):
        def model_schema(self, schema: ModelSchema) -> dict[str, Any]:
            found = super().model_schema(schema)
            for key in describe(schema["cls"], registries, language):
                _annotate(found["properties"][key.name], key, language)
            found.pop("description", None)  # the class's own is for programmers
            return found

    dialect = {"$schema": GenerateJsonSchema.schema_dialect}
    return dialect | model.model_json_schema(schema_generator=Described)


def _annotate(entry: dict[str, Any], key: KeyDescription, language: str) -> None:
    takes = message("description.takes", what=key.takes).text(language)
    default = key.default and message("description.default", value=key.default).text(language)
    entry |= {"title": key.label, "description": " ".join(filter(None, [key.help, takes, key.when, default]))}
    if key.default.strip("`") in key.choices:
        entry["default"] = key.default.strip("`")
    elif entry.get("default") is None or key.dimension:  # pydantic's has no unit
        entry.pop("default", None)
    if key.unit and any(form.get("type") == "string" for form in entry.get("anyOf", [entry])):
        entry["examples"] = [f"45 {key.unit}"]
    extras = ("group", "dimension", "unit", "limits", "choices", "symbol", "default", "only", "needed")
    entry |= {f"x-{name}": getattr(key, name) for name in extras if getattr(key, name)}

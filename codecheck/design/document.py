"""A whole design: the code, the project's details and the elements."""

from collections.abc import Iterator, Mapping
from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import BeforeValidator, Field, GetJsonSchemaHandler, PrivateAttr, TypeAdapter
from pydantic_core.core_schema import CoreSchema, simple_ser_schema, with_info_plain_validator_function

from codecheck.elements import ELEMENT_TYPES, registration
from codecheck.elements.shared.model import Element
from codecheck.errors import BadValue, quoted
from codecheck.inputs.declarations import Catalogued, optional, required
from codecheck.inputs.faults import Fault, repeated
from codecheck.inputs.fields import Name, Written
from codecheck.inputs.given import given_faults
from codecheck.inputs.model import DesignSource, InputContext, InputModel, one_of
from codecheck.inputs.project import Project
from codecheck.rules import Registry, load_registry
from codecheck.rules.codes import DEFAULT_CODE, READINGS, RECOMMENDED, known_codes
from codecheck.rules.loading import MAX_OVERLAYS
from codecheck.tables.marks import DecimalMark
from codecheck.units import plain_text
from codecheck.words import message

FORMAT = 1

if TYPE_CHECKING:
    ReadingName = str
else:
    ReadingName = Literal[READINGS]


def model_of(element_type: str) -> type[InputModel]:
    return registration(element_type).model


class _ByType:
    """Validates an element by its own model alone. Building all the others would slow the start."""

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: Any) -> CoreSchema:
        return with_info_plain_validator_function(
            one_of("type", ELEMENT_TYPES, model_of), serialization=simple_ser_schema("any")
        )

    @classmethod
    def __get_pydantic_json_schema__(cls, _: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return handler(TypeAdapter(reduce(or_, map(model_of, ELEMENT_TYPES))).core_schema)


def _format(raw: object) -> int:
    if plain_text(str(raw)).removesuffix(".0") != str(FORMAT):
        raise BadValue(message("design.unknown_format", format=FORMAT, stated=quoted(raw)))
    return FORMAT


class Design(InputModel):
    """A codecheck design."""

    format: Annotated[Literal[1], BeforeValidator(_format)] = optional("essentials", default=FORMAT)
    code: Name = optional("essentials", default=DEFAULT_CODE)
    annex: Name = optional("essentials", default=RECOMMENDED)
    overlays: list[Name] | None = optional("method", max_length=MAX_OVERLAYS)
    reading: ReadingName | None = optional("method")
    parameters: dict[str, Written] = optional("own_values", default={})
    project: Project = Field(default_factory=Project)
    forces: Name | None = optional("loads")
    decimal: DecimalMark | None = optional("loads")
    elements: list[Annotated[Element, _ByType, Catalogued("types")]] = required(min_length=1)

    _source: DesignSource = PrivateAttr(default_factory=DesignSource)

    def model_post_init(self, context: Any, /) -> None:
        if context and context.source:
            self._source = context.source

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from given_faults(raw, "parameters", context)
        if "forces" in raw:
            yield ("forces",), message("design.forces_without_file")
        yield from repeated(raw.get("elements"), "elements", "id")


def registries_of_all_codes() -> list[Registry]:
    """For describing keys: the default code's titles and defaults come first, and the others fill its gaps."""
    return [load_registry(code) for code in known_codes()]


def source_of(design: Design) -> DesignSource:
    return design._source

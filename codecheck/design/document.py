"""A whole design: the code, the project's details and the elements."""

from collections.abc import Iterator, Mapping
from functools import reduce
from operator import or_
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, GetJsonSchemaHandler, PrivateAttr, TypeAdapter
from pydantic_core.core_schema import CoreSchema, simple_ser_schema, with_info_plain_validator_function

from codecheck.elements import ELEMENT_TYPES, registration
from codecheck.elements.shared.model import Element
from codecheck.errors import quoted
from codecheck.inputs.fields import Name, Written, one_of
from codecheck.inputs.given import given_faults
from codecheck.inputs.model import Fault, InputContext, InputModel, Source, repeated
from codecheck.inputs.project import Project
from codecheck.tables import DecimalMark
from codecheck.units import plain_text

FORMAT = 1


def _model(element_type: str) -> type[InputModel]:
    return registration(element_type).model


class _ByType:
    """Validates an element by its own model alone. Building all the others would slow the start."""

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: Any) -> CoreSchema:
        return with_info_plain_validator_function(
            one_of("type", ELEMENT_TYPES, _model), serialization=simple_ser_schema("any")
        )

    @classmethod
    def __get_pydantic_json_schema__(cls, _: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return handler(TypeAdapter(reduce(or_, map(_model, ELEMENT_TYPES))).core_schema)


def _format(raw: object) -> int:
    if plain_text(str(raw)).removesuffix(".0") != str(FORMAT):
        raise ValueError(
            f"this version reads format {FORMAT}, not {quoted(raw)}. A later format needs an update."
        )
    return FORMAT


class Design(InputModel):
    """A codecheck design."""

    format: Annotated[Literal[1], BeforeValidator(_format)] = 1
    code: Name = Field("EN1993", description="EN1993, SY2020, or AISC-LRFD for tension members.")
    annex: Name = Field("recommended", description="recommended, UK, or the path of an overlay folder.")
    reading: Literal["corrected", "as-printed"] | None = Field(None, description="Of a code's misprints.")
    parameters: dict[str, Written] = Field({}, description="Overrides, such as gamma_M1.")
    project: Project = Field(default_factory=Project)
    forces: Name | None = Field(None, description="Path of a CSV or XLSX with more load cases.")
    decimal: DecimalMark | None = Field(None, description="Of its tables, where they do not show it.")
    elements: list[Annotated[Element, _ByType]] = Field(min_length=1)

    _source: Source = PrivateAttr(default_factory=Source)

    def model_post_init(self, context: Any, /) -> None:
        if context and context.source:
            self._source = context.source

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from given_faults(raw, "parameters", context)
        if "forces" in raw:
            yield ("forces",), "must be the path of a table, in a design file that codecheck.load reads."
        yield from repeated(raw.get("elements"), "elements", "id")


def source_of(design: Design) -> Source:
    return design._source

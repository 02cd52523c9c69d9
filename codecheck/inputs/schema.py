"""The JSON Schema of a model, with all that its declarations say. What the standard has no word for starts with x-."""

from collections.abc import Sequence
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema
from pydantic_core.core_schema import ModelSchema

from codecheck.inputs.description import KeyDescription, describe
from codecheck.rules import Registry
from codecheck.words import message


def json_schema(model: type[BaseModel], registries: Sequence[Registry], language: str) -> dict[str, Any]:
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

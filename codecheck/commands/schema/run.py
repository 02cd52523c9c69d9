"""schema: what a design file may hold."""

from typing import Any

from codecheck.design import Design


def schema() -> dict[str, Any]:
    """The JSON Schema of design files."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Design.model_json_schema()}

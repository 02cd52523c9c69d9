"""schema: what a design file may hold."""

from typing import Any

from codecheck.design.document import Design, registries_of_all_codes
from codecheck.inputs.description import json_schema
from codecheck.report.options import Options


def schema(lang: str = "en") -> dict[str, Any]:
    """The JSON Schema of design files, with its titles and descriptions in that language."""
    return json_schema(Design, registries_of_all_codes(), Options.read("full", lang).language)

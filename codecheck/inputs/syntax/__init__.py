"""YAML, TOML and JSON to plain data, remembering the line of each key."""

from pathlib import Path

from codecheck.errors import InputError, Problem
from codecheck.files import read_text, unfenced
from codecheck.inputs.syntax.parsed import MAX_BYTES, Parsed
from codecheck.inputs.syntax.toml_json import parse_json, parse_toml
from codecheck.inputs.syntax.yaml_events import parse_yaml

__all__ = ["Parsed", "read_document"]

_PARSERS = {".yaml": parse_yaml, ".yml": parse_yaml, ".toml": parse_toml, ".json": parse_json}
_FOR_A_TABLE = (
    " `codecheck new` starts one. A model's tables go to `codecheck audit`, "
    "and a hand calculation to `codecheck verify DESIGN.yaml --hand`."
)
_HINTS = {".xlsx": _FOR_A_TABLE, ".csv": _FOR_A_TABLE, ".txt": " If Notepad added .txt, take it off."}


def read_document(path: Path) -> Parsed:
    parse = _PARSERS.get(path.suffix.lower())
    if parse is None:
        hint = _HINTS.get(path.suffix.lower(), "")
        raise InputError(Problem(f"a design file's name must end in {', '.join(_PARSERS)}.{hint}", str(path)))
    document = Parsed(str(path))
    parse(unfenced(read_text(path, MAX_BYTES)), document)
    return document

"""YAML, TOML and JSON to plain data, remembering the line of each key."""

from pathlib import Path

from codecheck.errors import InputError, Problem
from codecheck.files import read_text, unfenced
from codecheck.inputs.syntax.parsed import MAX_BYTES, Parsed
from codecheck.inputs.syntax.toml_json import parse_json, parse_toml
from codecheck.inputs.syntax.yaml_events import parse_yaml
from codecheck.words import joined, message, sentences

__all__ = ["Parsed", "read_document"]

_PARSERS = {".yaml": parse_yaml, ".yml": parse_yaml, ".toml": parse_toml, ".json": parse_json}
_REMEDIES = {
    ".xlsx": message("syntax.is_a_table"),
    ".csv": message("syntax.is_a_table"),
    ".txt": message("syntax.notepad"),
}


def read_document(path: Path) -> Parsed:
    parse = _PARSERS.get(path.suffix.lower())
    if parse is None:
        wrong = message("syntax.unknown_suffix", suffixes=joined(_PARSERS))
        raise InputError(Problem(sentences(wrong, _REMEDIES.get(path.suffix.lower())), str(path)))
    document = Parsed(str(path))
    parse(unfenced(read_text(path, MAX_BYTES)), document)
    return document

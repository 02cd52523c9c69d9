"""A result as data, as a file or in the terminal. Only here are the commands' reports called."""

from importlib import import_module
from pathlib import Path
from typing import Any, Protocol

from codecheck.files import write_atomically
from codecheck.sheet.document import Document, suffix_of
from codecheck.sheet.options import Options

__all__ = ["data", "render", "show", "suffix_of", "write"]

_DOCUMENTS = {
    "Verification": "MarkedUp",
    "Comparison": "ComparisonReport",
    "Solution": "SolveReport",
    "Sizing": "SizeReport",
    "Sweep": "SweepReport",
    "Tornado": "TornadoReport",
    "CurvePoints": "CurveReport",
    "Validation": "ValidationReport",
}


class Reportable(Protocol):
    _command: str
    _found: Any


def _document(result: Reportable) -> Document:
    if isinstance(result._found, Document):
        return result._found
    if result._command == "check":
        return Document(result._found)
    report = import_module(f"codecheck.commands.{result._command}.report")
    document: Document = getattr(report, _DOCUMENTS[type(result._found).__name__])(result._found)
    return document


def data(result: Reportable, options: Options) -> dict[str, Any]:
    return _document(result).data(options)


def render(result: Reportable, suffix: str, options: Options) -> bytes:
    return _document(result).render(suffix, options)


def show(result: Reportable, options: Options) -> None:
    _document(result).print(options)


def write(result: Reportable, path: Path, options: Options) -> None:
    write_atomically(path, render(result, suffix_of(path), options))

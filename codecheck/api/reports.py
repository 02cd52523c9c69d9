"""A result as data, as a file or in the terminal. Only here are the commands' reports called."""

from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Any, Protocol

from codecheck import report
from codecheck.errors import OutputError, Problem
from codecheck.files import write_atomically
from codecheck.report.options import Options
from codecheck.report.tree import Form, Report
from codecheck.sheet.data import to_json
from codecheck.words import message

SUFFIXES = (".pdf", ".html", ".json", ".xlsx", ".csv")


class Reportable(Protocol):
    _command: str
    _found: Any


def suffix_of(path: Path) -> str:
    if path.suffix.lower() not in SUFFIXES:
        raise OutputError(Problem(message("report.unknown_suffix", suffixes=", ".join(SUFFIXES)), str(path)))
    return path.suffix.lower()


def data(result: Reportable, options: Options) -> dict[str, Any]:
    found: dict[str, Any] = _report_module(result).data(result._found, options)
    return found


def render(result: Reportable, suffix: str, options: Options) -> bytes:
    if suffix == ".json":
        return to_json(data(result, options))
    return report.render(_tree(result, options, report.FORMS[suffix]), suffix)


def show(result: Reportable, options: Options) -> None:
    report.show(_tree(result, options, Form.TERMINAL))


def write(result: Reportable, path: Path, options: Options) -> None:
    write_atomically(path, render(result, suffix_of(path), options))


def _tree(result: Reportable, options: Options, form: Form) -> Report:
    tree: Report = _report_module(result).tree(result._found, replace(options, forms=form))
    return tree


def _report_module(result: Reportable) -> Any:
    return import_module(f"codecheck.commands.{result._command}.report")

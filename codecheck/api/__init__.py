"""The one way in, for Python, the command line and any other front end.

A command is the function of its name in commands/<folder>/run.py, which declares its options. It is imported when it
is first asked for. Within `progress_to(listener)` it reports how far it has come.
"""

from collections.abc import Callable
from functools import cache, wraps
from importlib import import_module
from inspect import signature
from typing import TYPE_CHECKING, Any, ParamSpec

from codecheck.api.auditing import audit, audit_result
from codecheck.api.result import Outputs, Result, suffix_of
from codecheck.commands.shared.codes import CODES, COMPARED_CODES, load_for_any_code
from codecheck.design import Design, load
from codecheck.progress import progress_to
from codecheck.report.lettering import SPELL_OUT
from codecheck.report.options import Detail, Options
from codecheck.rules.codes import READINGS
from codecheck.version import __version__

__all__ = [
    "CODES",
    "COMPARED_CODES",
    "READINGS",
    "SPELL_OUT",
    "Design",
    "Detail",
    "Options",
    "Outputs",
    "Result",
    "__version__",
    "audit",
    "audit_result",
    "load",
    "load_for_any_code",
    "progress_to",
    "suffix_of",
]

# By function, its folder. These give a Result, whose report is in the same folder.
_REPORTING = {
    **{name: name for name in ("check", "verify", "compare", "solve", "size", "sweep", "curve", "validate")},
    "tornado": "sweep",
    "sections": "sections",
    **dict.fromkeys(
        (
            "list_rules",
            "search_rules",
            "show_rules",
            "rule_book",
            "clause_coverage",
            "diff_rules",
            "lint_rules",
        ),
        "clauses",
    ),
}
# These give text or data as it is.
_PLAIN = {
    "new": "new",
    "save_starter": "new",
    "schema": "schema",
    "untranslated": "clauses",
    "coverage_as_markdown": "clauses",
}

_Options = ParamSpec("_Options")


def _giving_result(run: Callable[_Options, object]) -> Callable[_Options, Result]:
    @wraps(run)
    def command(*arguments: _Options.args, **options: _Options.kwargs) -> Result:
        return Result(_REPORTING[run.__name__], run(*arguments, **options))

    command.__module__ = __name__  # where pickle finds it, for a pool of processes
    vars(command)["__signature__"] = signature(run).replace(return_annotation=Result)
    return command


@cache
def _command(name: str) -> Any:
    if not (folder := (_REPORTING | _PLAIN).get(name)):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    run = getattr(import_module(f"codecheck.commands.{folder}.run"), name)
    return _giving_result(run) if name in _REPORTING else run


if TYPE_CHECKING:  # what `_command` gives, for editors and type checkers
    import codecheck.commands.check.run as _check
    import codecheck.commands.clauses.run as _clauses
    import codecheck.commands.compare.run as _compare
    import codecheck.commands.curve.run as _curve
    import codecheck.commands.new.run as _new
    import codecheck.commands.schema.run as _schema
    import codecheck.commands.sections.run as _sections
    import codecheck.commands.size.run as _size
    import codecheck.commands.solve.run as _solve
    import codecheck.commands.sweep.run as _sweep
    import codecheck.commands.validate.run as _validate
    import codecheck.commands.verify.run as _verify

    check = _giving_result(_check.check)
    verify = _giving_result(_verify.verify)
    compare = _giving_result(_compare.compare)
    solve = _giving_result(_solve.solve)
    size = _giving_result(_size.size)
    sweep = _giving_result(_sweep.sweep)
    tornado = _giving_result(_sweep.tornado)
    curve = _giving_result(_curve.curve)
    validate = _giving_result(_validate.validate)
    sections = _giving_result(_sections.sections)
    list_rules = _giving_result(_clauses.list_rules)
    search_rules = _giving_result(_clauses.search_rules)
    show_rules = _giving_result(_clauses.show_rules)
    rule_book = _giving_result(_clauses.rule_book)
    clause_coverage = _giving_result(_clauses.clause_coverage)
    diff_rules = _giving_result(_clauses.diff_rules)
    lint_rules = _giving_result(_clauses.lint_rules)
    untranslated, coverage_as_markdown = _clauses.untranslated, _clauses.coverage_as_markdown
    new, save_starter, schema = _new.new, _new.save_starter, _schema.schema
else:
    __getattr__ = _command

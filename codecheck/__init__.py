"""Checks steel designs against design codes. The names here are the whole public interface."""

from typing import TYPE_CHECKING

from codecheck import api
from codecheck.api import Result, audit
from codecheck.design import Design, load
from codecheck.elements.member.model import Member, MemberCase
from codecheck.elements.shared.model import Steel
from codecheck.errors import CodecheckError, InputError, OutputError, RuleError
from codecheck.inputs.project import Project
from codecheck.rules import load_registry
from codecheck.version import __version__

__all__ = [
    "CodecheckError",
    "Design",
    "InputError",
    "Member",
    "MemberCase",
    "OutputError",
    "Project",
    "Result",
    "RuleError",
    "Steel",
    "__version__",
    "audit",
    "check",
    "compare",
    "load",
    "load_registry",
    "size",
    "solve",
    "sweep",
    "tornado",
    "verify",
]

if TYPE_CHECKING:
    check, compare, size, solve = api.check, api.compare, api.size, api.solve
    sweep, tornado, verify = api.sweep, api.tornado, api.verify
else:

    def __getattr__(name: str) -> object:
        """A command is imported when it is first asked for."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(api, name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})

"""Checks steel designs against design codes. The names here are the whole public interface."""

from codecheck.api import Result, audit, check, compare, size, solve, sweep, tornado, verify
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

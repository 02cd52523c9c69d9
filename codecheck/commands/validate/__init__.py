"""Runs published examples, and sets each printed figure beside ours."""

from codecheck.commands.validate.run import Finding, Line, Run, Validation, validate

__all__ = ["Finding", "Line", "Run", "Validation", "validate"]

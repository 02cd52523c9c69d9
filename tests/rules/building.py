"""Overlays for the tests of the rules."""

from codecheck import load_registry
from tests.support import overlay


def rule(gives, formula, extra='clause = "1"'):
    return f'[[rule]]\ngives = "{gives}"\nformula = "{formula}"\n{extra}\n'


def laid(tmp_path, text, code="EN1993"):
    return load_registry(code, overlays=[overlay(tmp_path / "office", text)])

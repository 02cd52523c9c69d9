"""Formulas, rules and the registry that holds them. Nothing here knows about steel."""

from codecheck.rules.formula import Formula, Value, Values
from codecheck.rules.loading import load_registry
from codecheck.rules.model import (
    Alternative,
    Basis,
    Check,
    Definition,
    ElementType,
    Erratum,
    Kind,
    Reference,
    Requirement,
    Rule,
    Side,
)
from codecheck.rules.registry import Registry
from codecheck.rules.symbol import Symbol

__all__ = [
    "Alternative",
    "Basis",
    "Check",
    "Definition",
    "ElementType",
    "Erratum",
    "Formula",
    "Kind",
    "Reference",
    "Registry",
    "Requirement",
    "Rule",
    "Side",
    "Symbol",
    "Value",
    "Values",
    "load_registry",
]

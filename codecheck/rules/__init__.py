"""Formulas, rules and the registry that holds them. Nothing here knows about steel."""

from codecheck.rules.formula import Formula, Value, Values
from codecheck.rules.model import (
    Alternative,
    Basis,
    Check,
    ElementType,
    Erratum,
    Kind,
    Reference,
    Requirement,
    Rule,
    Side,
    Table,
)
from codecheck.rules.registry import Registry, load_registry
from codecheck.rules.symbol import Symbol

__all__ = [
    "Alternative",
    "Basis",
    "Check",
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
    "Table",
    "Value",
    "Values",
    "load_registry",
]

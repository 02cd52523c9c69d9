"""The entries of a clause file, made into the objects of the model. Each gets its id here."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from codecheck.errors import BadValue, closest, hint, quoted
from codecheck.rules import by_clause
from codecheck.rules.adoption import Adoption
from codecheck.rules.combinations import COMBINING, Combining
from codecheck.rules.expansion import Raw, as_table, listed
from codecheck.rules.formula import Formula, Formulas
from codecheck.rules.model import Check, Definition, ElementType, KnownType, Omission, Rule, Side
from codecheck.rules.parser import FUNCTIONS
from codecheck.rules.symbol import Symbol
from codecheck.words import Phrase, message, sentences

_NAME = r"[A-Za-z][A-Za-z0-9_]*"
_SIGNATURE = re.compile(rf"({_NAME})(?:\(({_NAME}(?:, ?{_NAME})*)\))?")
_WORD = re.compile(r"[A-Za-z0-9_]{1,60}")
_RESERVED = {*FUNCTIONS, "stated", "pi", "and", "or", "not", "in"}


@dataclass
class Builder:
    """For one pack. Each method takes an entry whose `for` is expanded, with its file and its reference."""

    pack: str
    symbols: Mapping[str, Symbol]
    types: Mapping[str, KnownType]
    definitions: Mapping[str, Definition]
    formulas: Formulas

    def rules(self, entry: Raw) -> Iterator[Rule]:
        """The same rule for each symbol that it gives."""
        for symbol in self._given(entry):
            yield self._rule(entry, symbol)

    def table(self, entry: Raw) -> Iterator[Rule]:
        """Each cell is a rule, under the condition of its row."""
        symbols, rows, otherwise = self._given(entry), entry.pop("rows", None), entry.pop("otherwise", None)
        if not isinstance(rows, list) or not rows or "when" in entry:
            raise BadValue(message("rules.table_needs_rows"))
        names = set[str]()
        for number, written in enumerate(rows, 1):
            row = list(listed(written))
            name = _word(row.pop()["name"]) if row and _is_row_name(row[-1]) else None
            if len(row) != len(symbols) + 1:
                raise BadValue(message("rules.row_length", row=number, count=len(symbols)))
            if name in names:
                raise BadValue(message("rules.already_declared", name=name))
            names.update([name] if name else [])
            for symbol, cell in zip(symbols, row[1:], strict=True):
                formula = f"'{cell}'" if symbol.choices and str(cell) in symbol.choices else cell
                yield self._rule(
                    entry | {"when": row[0], "formula": formula, "row": number, "row_name": name}, symbol
                )
        for symbol in symbols if otherwise is not None else ():
            gap = {"not_covered": otherwise, "last_resort": True, "requires": [], "row_name": "otherwise"}
            yield self._rule(entry | gap, symbol)

    def checks(self, entry: Raw) -> Iterator[Check]:
        """The same check for each element type that it names."""
        for element in listed(entry.get("element") or None):
            own = {"element": element, "rule_id": f"{self.pack}:{element}.{entry.get('id')}"}
            yield Check.model_validate(self._with_reasons(entry | own), context=self.formulas)

    def element(self, entry: Raw) -> ElementType:
        del entry["context"]
        known = dict(self.types.get(str(entry.get("id"))) or {})
        own = self._with_reasons(entry | {"rule_id": f"{self.pack}:element.{entry.get('id')}"})
        return ElementType.model_validate(known | own, context=self.formulas)

    def omission(self, entry: Raw) -> Omission:
        own = {
            "elements": listed(entry.pop("element", [])),
            "rule_id": f"{self.pack}:not_checked.{entry.get('id')}",
        }
        return Omission.model_validate(entry | own, context=self.formulas)

    def combining(self, entry: Raw, section: str) -> Combining:
        own = self._with_reasons(entry | {"rule_id": f"{self.pack}:{section}.{entry.get('id')}"})
        return COMBINING[section].model_validate(own, context=self.formulas)

    def adoption(self, entry: Raw, action: str) -> Adoption:
        del entry["context"]
        entry["action"] = action
        if old := {key: listed(entry[key]) for key in by_clause.KEYS if key in entry}:
            return by_clause.AdoptionByClause.model_validate(entry | old)
        pack = entry.pop("from", None)
        rules = [
            name if ":" in str(name) or not pack else f"{pack}:{name}"
            for name in listed(entry.get("rules", []))
        ]
        return Adoption.model_validate(entry | {"rules": rules})

    def definition(self, entry: Raw, *, is_condition: bool) -> Definition:
        entry.pop("context", None)
        signature = _SIGNATURE.fullmatch(str(entry.get("name")))
        parameters = re.findall(_NAME, signature[2] or "") if signature else []
        if not signature or _RESERVED & {signature[1], *parameters} or len(set(parameters)) < len(parameters):
            raise BadValue(message("rules.malformed_name"))
        key = "holds" if is_condition else "formula"
        if not isinstance(text := entry.pop(key, None), str):
            raise BadValue(message("rules.needs_text", key=key))
        if unused := set(parameters) - set(re.findall(_NAME, text)):
            raise BadValue(message("rules.unused_parameter", name=min(unused)))
        formula = Formula(text, self.definitions, is_lazy=True)  # it may use one that is not yet read
        own = {
            "name": signature[1],
            "parameters": parameters,
            "is_condition": is_condition,
            "formula": formula,
        }
        if "reason" in entry:
            own["reason"] = Phrase.read(entry["reason"], f"{self.pack}:condition.{signature[1]}")
        return Definition.model_validate(entry | own)

    def _given(self, entry: Raw) -> list[Symbol]:
        names = listed(entry.pop("gives", None) or None)
        for name in names:
            if not isinstance(name, str):
                raise BadValue(message("rules.gives_a_symbol"))
            if name not in self.symbols:
                raise BadValue(
                    sentences(message("formula.unknown_symbol", name=name), hint(closest(name, self.symbols)))
                )
        return [self.symbols[name] for name in names]

    def _rule(self, entry: Raw, symbol: Symbol) -> Rule:
        fields: Raw = entry | {"symbol": symbol, "rule_id": f"{self.pack}:{symbol.name}"}
        if variant := fields.pop("variant", None):
            fields["rule_id"] += f".{_word(variant)}"
        if "replaces" in fields:
            fields["replaces"] = listed(fields["replaces"] or [])
        if sides := [side for side in Side if side in fields]:
            fields["alternatives"] = [
                {"key": symbol.name, **as_table(other), "side": side}
                for side, stated in [(side, fields.pop(side)) for side in sides]
                for other in listed(stated or None)
            ]
        return Rule.model_validate(self._with_reasons(fields), context=self.formulas)

    def _with_reasons(self, entry: Raw) -> Raw:
        """Each reason has the entry's id. A range of validity that is only named has the condition's reason."""
        for key in entry.keys() & {"requires", "provided"}:
            entry[key] = [self._range(stated, entry["rule_id"]) for stated in listed(entry[key])]
        if "not_covered" in entry:
            entry["not_covered"] = Phrase.read(entry["not_covered"], entry["rule_id"])
        return entry

    def _range(self, stated: Any, rule_id: str) -> Any:
        if isinstance(stated, dict) and "reason" in stated:
            return stated | {"reason": Phrase.read(stated["reason"], rule_id)}
        if not isinstance(stated, str):
            return stated
        named = self.definitions.get(stated.partition("(")[0].strip())
        if not named or not named.reason:
            raise BadValue(message("rules.range_needs_reason", name=quoted(stated)))
        return {"that": stated, "reason": named.reason, "otherwise": named.otherwise}


def _is_row_name(cell: object) -> bool:
    return isinstance(cell, dict) and list(cell) == ["name"]


def _word(raw: object) -> str:
    if not isinstance(raw, str) or not _WORD.fullmatch(raw):
        raise BadValue(message("rules.expected_word", text=quoted(raw)))
    return raw

"""Reading a pack: one folder of clause files, such as a standard or a national annex."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Literal

import tomli  # compiled, so several times as fast as tomllib
from pydantic import Field, ValidationError, model_validator

from codecheck.errors import InputError, Problem, RuleError, quoted, suggestion, warn
from codecheck.files import MEGABYTE, read_text, unfenced
from codecheck.resources import CLAUSES
from codecheck.rules.expansion import expand
from codecheck.rules.formula import LINTED
from codecheck.rules.model import (
    Basis,
    Check,
    ElementType,
    Erratum,
    Kind,
    Omission,
    Reference,
    Rule,
    Side,
    Table,
)
from codecheck.rules.symbol import Frozen, Symbol
from codecheck.rules.takeover import Takeover
from codecheck.words import Words

MANIFEST = "pack.toml"
CONTENTS = "contents*.toml"  # the numbered clauses of the standard; read only to report coverage

_CALCULATIONS = ("parameter", "default", "rule", "table", "check")

# What is cited for an entry that stands under a clause which does not say it.
_STAND_INS = {Basis.CHOICE: "codecheck", Basis.DERIVED: "Derivation"}

Raw = dict[str, Any]


class Source(Frozen):
    """A work outside the standard."""

    citation: Words
    basis: Basis | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_citation(cls, raw: Any) -> Any:
        return raw if isinstance(raw, dict) and "citation" in raw else {"citation": raw}


class Manifest(Frozen):
    format: Literal[1, "1"]
    name: str  # as it stands before a clause number
    title: Words
    sources: dict[str, Source] = Field(default_factory=dict)  # by the short name that rules use


class Pack:
    """The contents of one folder. `symbols` and `sources` start with those of the packs beneath it."""

    def __init__(self, folder: Path, beneath: "Pack | None") -> None:
        self.symbols: dict[str, Symbol] = dict(beneath.symbols) if beneath else {}
        self._context = LINTED if folder.is_relative_to(CLAUSES) else None
        self.rules: list[Rule] = []
        self.tables: list[Table] = []
        self.checks: list[Check] = []
        self.elements: list[ElementType] = []
        self.omissions: list[Omission] = []
        self.errata: list[Erratum] = []
        self.takeovers: list[Takeover] = []
        self.texts: list[str] = []
        self.problems: list[Problem] = []
        self.without_basis: list[Problem] = []  # an overlay may be older than the key, so it still loads

        with self._noting(str(folder / MANIFEST), None):
            self.manifest = Manifest.model_validate(self._read(folder / MANIFEST))
        if self.problems:
            raise RuleError(*self.problems)
        self.sources: dict[str, Source] = (beneath.sources if beneath else {}) | self.manifest.sources

        documents: dict[str, Raw] = {}
        for path in sorted(folder.glob("*.toml"), key=_clause_order):
            if path.name != MANIFEST and not path.match(CONTENTS):
                with self._noting(str(path), None):
                    documents[str(path)] = self._read(path)
        for file, document in documents.items():
            self._add_symbols(file, document)
        for file, document in documents.items():
            self._add_entries(file, document)

    def _read(self, path: Path) -> Raw:
        self.texts.append(unfenced(read_text(path, MEGABYTE)))
        if not self.texts[-1].strip():  # as a failed copy leaves it
            warn(Problem("is empty, so it changes no rule.", str(path)))
        return tomli.loads(self.texts[-1], parse_float=str)  # 0.90 prints as written

    def _add_symbols(self, file: str, document: Raw) -> None:
        with self._noting(file, "symbols"):
            for name, fields in _table(document.get("symbols", {})).items():
                with self._noting(file, f"symbol {name}"):
                    for entry in expand({**_table(fields), "name": name}, document.get("for", {})):
                        if entry["name"] in self.symbols:
                            raise ValueError(f"{entry['name']} is already declared.")
                        self.symbols[entry["name"]] = Symbol.model_validate(entry)

    def _add_entries(self, file: str, document: Raw) -> None:
        builders: dict[str, Callable[[Raw], None]] = {
            "parameter": lambda entry: self.rules.append(self._rule(entry, Kind.PARAMETER)),
            "default": lambda entry: self.rules.append(self._rule(entry, Kind.DEFAULT)),
            "rule": lambda entry: self.rules.append(self._rule(entry, Kind.RULE)),
            "table": self._add_table,
            "check": lambda entry: self.checks.append(Check.model_validate(entry, context=self._context)),
            "element": self._add_element,
            "not_checked": self._add_omission,
            "erratum": self._add_erratum,
            **{action: partial(self._add_takeover, action) for action in ("withdraw", "adopt", "borrow")},
        }
        known = {*builders, "symbols", "for", "context", "clause", "source", "basis"}
        for key in sorted(document.keys() - known):
            self.problems.append(Problem(f"unknown key.{suggestion(key, known)}", file, key=key))
        for section, build in builders.items():
            written = document.get(section, [])
            for number, raw in enumerate(written if isinstance(written, list) else [written], 1):
                label = isinstance(raw, dict) and (raw.get("gives") or raw.get("id"))
                with self._noting(file, f"{section} {number}" + (f" ({label})" if label else "")):
                    for entry in expand(_table(raw), document.get("for", {})):
                        place = {"place": f"{section} {number}"} if section in _CALCULATIONS else {}
                        is_cited = section != "not_checked"
                        build(
                            (self._placed(entry, file, document) if is_cited else entry)
                            | place
                            | {"file": file}
                        )

    def _placed(self, entry: Raw, file: str, document: Raw) -> Raw:
        """The entry with its reference, and with what its file states for all entries."""
        reference = self._reference(entry, file, document)
        context = [level["context"] for level in (document, entry) if level.get("context")]
        if entry.get("why") == "":  # a copy made by `for` may have none
            del entry["why"]
        return {**entry, "reference": reference, "context": context}

    def _reference(self, entry: Raw, file: str, document: Raw) -> Reference:
        """Takes its keys out of the entry."""
        own = {key: entry.pop(key) for key in ("clause", "source") if key in entry}
        origin = own or document
        clause, source, under = origin.get("clause"), origin.get("source"), entry.pop("under", None)
        if not clause and not source:
            raise ValueError("has no reference. Give its clause, or its source if it is not in the standard.")
        basis = entry.pop("basis", None) or (self._source(source).basis if source else document.get("basis"))
        if basis is None:
            message = f"states no basis. Give one of {', '.join(Basis)}."
            self.without_basis.append(Problem(message, file, key=str(source or clause)))
            basis = Basis.GUIDE if source else Basis.STANDARD
        if basis not in list(Basis):
            raise ValueError(f"the basis must be one of {', '.join(Basis)}.")
        equation = entry.pop("equation", None)
        if not source and basis in _STAND_INS:
            source, clause, under, equation = _STAND_INS[basis], None, clause, None
        return Reference(
            document=source or self.manifest.name,
            clause=clause,
            equation=equation,
            citation=self._source(source).citation if source else None,
            errata=_listed(entry.pop("errata", [])),
            basis=basis,
            under=Reference(document=self.manifest.name, clause=under) if under else None,
        )

    def _source(self, name: object) -> Source:
        if str(name) not in self.sources:
            hint = suggestion(str(name), self.sources)
            raise ValueError(f"the source {quoted(name)} is not listed in {MANIFEST}.{hint}")
        return self.sources[str(name)]

    def _symbol(self, name: object) -> Symbol:
        if not isinstance(name, str):
            raise ValueError("`gives` must name a symbol.")
        if name not in self.symbols:
            raise ValueError(f"unknown symbol {name}.{suggestion(name, self.symbols)}")
        return self.symbols[name]

    def _rule(self, entry: Raw, kind: Kind) -> Rule:
        fields = {key: value for key, value in entry.items() if key != "gives"}
        fields = {"kind": kind, **fields, "symbol": self._symbol(entry.get("gives"))}
        if sides := [side for side in Side if side in fields]:
            fields["alternatives"] = [
                {"key": entry["gives"], **_table(other), "side": side}
                for side, stated in [(side, fields.pop(side)) for side in sides]
                for other in (stated if isinstance(stated, list) and stated else [stated])
            ]
        return Rule.model_validate(fields, context=self._context)

    def _add_table(self, entry: Raw) -> None:
        gives, rows, otherwise = (entry.pop(key, None) for key in ("gives", "rows", "otherwise"))
        symbols = [self._symbol(name) for name in (gives if isinstance(gives, list) else [gives])]
        if not isinstance(rows, list) or not rows or "when" in entry:
            raise ValueError("a table needs `rows`. A condition for all of them is its `context`.")
        rules = []
        for number, row in enumerate(rows, 1):
            if not isinstance(row, list) or len(row) != len(symbols) + 1:
                raise ValueError(f"row {number} needs a condition and {len(symbols)} value(s).")
            for symbol, cell in zip(symbols, row[1:], strict=True):
                formula = f"'{cell}'" if symbol.choices and str(cell) in symbol.choices else cell
                cell_entry = {"gives": symbol.name, "when": row[0], "formula": formula, "row": number}
                rules.append(self._rule({**entry, **cell_entry}, Kind.RULE))
        if otherwise is not None:
            for symbol in symbols:
                gap = {"gives": symbol.name, "not_covered": otherwise, "last_resort": True, "requires": []}
                rules.append(self._rule({**entry, **gap}, Kind.RULE))
        self.rules += rules
        names = tuple(symbol.name for symbol in symbols)
        self.tables.append(Table(reference=entry["reference"], gives=names, rules=tuple(rules)))

    def _add_element(self, entry: Raw) -> None:
        del entry["context"]
        self.elements.append(ElementType.model_validate(entry))

    def _add_omission(self, entry: Raw) -> None:
        elements = _listed(entry.pop("element", []))
        self.omissions.append(Omission.model_validate({**entry, "elements": elements}, context=self._context))

    def _add_erratum(self, entry: Raw) -> None:
        del entry["context"]
        self.errata.append(Erratum.model_validate(entry))

    def _add_takeover(self, action: str, entry: Raw) -> None:
        del entry["context"]
        lists = {key: _listed(entry[key]) for key in ("of", "only", "where") if key in entry}
        self.takeovers.append(Takeover.model_validate({**entry, **lists, "action": action}))

    @contextmanager
    def _noting(self, file: str, key: str | None) -> Iterator[None]:
        """Record what goes wrong and carry on, so that all problems come at once."""
        try:
            yield
        except InputError as error:
            self.problems += error.problems
        except ValidationError as error:
            for detail in error.errors():
                message = detail["msg"].removeprefix("Value error, ")
                field = ".".join(map(str, detail["loc"]))
                self.problems.append(Problem(f"{field}: {message}" if field else message, file, key=key))
        except ValueError as error:
            self.problems.append(Problem(str(error), file, key=key))
        except RecursionError:
            self.problems.append(Problem("is nested too deeply.", file, key=key))


def _table(raw: object) -> Raw:
    if not isinstance(raw, dict):
        raise ValueError("expected a table of keys and values.")
    return raw


def _listed(raw: Any) -> Any:
    return raw if isinstance(raw, list) else [raw]


def _clause_order(path: Path) -> list[str]:
    """6.2.10 comes after 6.2.9."""
    return [part.zfill(9) if part.isdigit() else part for part in re.split(r"([0-9]+)", path.name)]

"""Reading a pack: one folder of clause files, such as a standard or a national annex."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import tomli  # compiled, so several times as fast as tomllib
from pydantic import ValidationError

from codecheck.errors import BadValue, InputError, Problem, RuleError, cause_of, closest, hint, warn
from codecheck.files import MEGABYTE, read_text, unfenced
from codecheck.resources import CLAUSES
from codecheck.rules.adoption import ACTIONS, Adoption
from codecheck.rules.combinations import COMBINING, Combining
from codecheck.rules.entries import Builder
from codecheck.rules.expansion import Raw, as_table, expand, listed
from codecheck.rules.formula import Formulas
from codecheck.rules.manifest import MANIFEST, Manifest, Source, take_reference
from codecheck.rules.model import Basis, Check, Definition, ElementType, Erratum, KnownType, Omission, Rule
from codecheck.rules.symbol import Symbol
from codecheck.words import Words, joined, message, sentences

CONTENTS = "contents*.toml"  # the numbered clauses of the standard; read only for coverage and the book

CALCULATIONS = ("parameter", "default", "rule", "table", "check")
_DECLARATIONS = ("type", "condition", "function")  # read first, since any file may use them
_ENTRIES = (*CALCULATIONS, "element", "not_checked", "erratum", *ACTIONS, *COMBINING)
SECTIONS = (*_DECLARATIONS, *_ENTRIES)
_UNCITED = ("condition", "type", "not_checked")
_KEYS = {*SECTIONS, "symbols", "for", "context", "clause", "source", "basis", "from"}


def clause_files(path: Path) -> list[Path]:
    """Those of a folder, in the order of their clauses. A code may also stand on one file of a pack."""
    if path.is_file():
        return [path]
    files = (file for file in path.glob("*.toml") if file.name != MANIFEST and not file.match(CONTENTS))
    return sorted(files, key=lambda file: natural_order(file.name))


def natural_order(text: str) -> str:
    """A key by which 6.2.9 comes before 6.2.10."""
    return re.sub("[0-9]+", lambda number: number[0].zfill(9), text)


class Pack:
    """The contents of one folder. What it may name starts with what the packs beneath it declare."""

    def __init__(self, path: Path, beneath: "Pack | None") -> None:
        self.symbols: dict[str, Symbol] = dict(beneath.symbols) if beneath else {}
        self.types: dict[str, KnownType] = dict(beneath.types) if beneath else {}
        self.definitions: dict[str, Definition] = dict(beneath.definitions) if beneath else {}
        self.rules: list[Rule] = []
        self.checks: list[Check] = []
        self.elements: list[ElementType] = []
        self.omissions: list[Omission] = []
        self.combining: list[Combining] = []
        self.errata: list[Erratum] = []
        self.adoptions: list[Adoption] = []
        self.texts: list[str] = []
        self.problems: list[Problem] = []
        self.without_basis: list[Problem] = []  # an overlay may be older than the key, so it still loads

        self.folder = path.parent if path.is_file() else path
        self._is_shipped = path.is_relative_to(CLAUSES)
        with self._noting(str(self.folder / MANIFEST), None):
            self.manifest = Manifest.model_validate(self._read(self.folder / MANIFEST))
        if self.problems:
            raise RuleError(*self.problems)
        self.id = self.manifest.id or self.folder.resolve().name
        self.sources: dict[str, Source] = (beneath.sources if beneath else {}) | self.manifest.sources

        # As Notepad saves them. Beside real clause files it may be a stray copy, and older overlays must load.
        for file in () if self._is_shipped else self.folder.glob("*.toml.txt"):
            misnamed = Problem(message("rules.saved_as_text", name=file.stem), str(file))
            (warn if clause_files(path) else self.problems.append)(misnamed)

        documents: dict[str, Raw] = {}
        for file in clause_files(path):
            with self._noting(str(file), None):
                documents[str(file)] = self._read(file)
        self._add_all(documents)
        if beneath and not self._is_shipped:
            self.problems += self._redefined_in_vain(beneath)

    def _redefined_in_vain(self, beneath: "Pack") -> Iterator[Problem]:
        """The rules beneath keep their own conditions and functions, which is not what the writer would expect."""
        own = [
            named for named in self.definitions.values() if beneath.definitions.get(named.name) is not named
        ]
        formulas = [
            *(named.formula for named in own),
            *(formula for entry in (*self.rules, *self.checks) for formula in entry.formulas()),
            *(limit.that for element in self.elements for limit in element.provided),
        ]
        for named in own:
            if named.name in beneath.definitions and not any(named.name in f.uses for f in formulas):
                yield Problem(message("rules.redefined_in_vain"), named.file, key=named.name)

    def _read(self, path: Path) -> Raw:
        self.texts.append(unfenced(read_text(path, MEGABYTE)))
        if not self.texts[-1].strip():  # as a failed copy leaves it
            warn(Problem(message("rules.empty_file"), str(path)))
        return tomli.loads(self.texts[-1], parse_float=str)  # 0.90 prints as written

    def _add_all(self, documents: dict[str, Raw]) -> None:
        # The lint has been over the shipped formulas, so they are parsed only when a design needs them.
        formulas = Formulas(self.definitions, is_lazy=self._is_shipped)
        build = Builder(self.id, self.symbols, self.types, self.definitions, formulas)
        for file, document in documents.items():
            for key in sorted(document.keys() - _KEYS):
                unknown = sentences(message("rules.unknown_key"), hint(closest(key, _KEYS)))
                self.problems.append(Problem(unknown, file, key=key))
            self._add_symbols(file, document)
        for sections in (_DECLARATIONS, _ENTRIES):
            for file, document in documents.items():
                for section in (section for section in sections if section in document):
                    self._add_section(file, document, section, build)

    def _add(self, section: str, entry: Raw, build: Builder) -> None:
        match section:
            case "parameter" | "default" | "rule":
                self.rules += build.rules({"kind": section} | entry)
            case "table":
                self.rules += build.table(entry)
            case "check":
                self.checks += build.checks(entry)
            case "condition" | "function":
                named = build.definition(entry, is_condition=section == "condition")
                self._claim(named.name, is_called=bool(named.parameters))
                self.definitions[named.name] = named
            case "type":
                del entry["file"]
                known = KnownType.model_validate(entry)
                self.types[known.id] = known
            case "element":
                self.elements.append(build.element(entry))
            case "not_checked":
                self.omissions.append(build.omission(entry))
            case "erratum":
                del entry["context"]
                self.errata.append(Erratum.model_validate(entry))
            case _ if section in ACTIONS:
                self.adoptions.append(build.adoption(entry, section))
            case _:
                self.combining.append(build.combining(entry, section))

    def _add_symbols(self, file: str, document: Raw) -> None:
        with self._noting(file, "symbols"):
            for name, fields in as_table(document.get("symbols", {})).items():
                with self._noting(file, f"symbol {name}"):
                    for entry in expand({**as_table(fields), "name": name}, document.get("for", {})):
                        self._claim(entry["name"], is_called=False)
                        self.symbols[entry["name"]] = Symbol.model_validate(entry)

    def _claim(self, name: str, *, is_called: bool) -> None:
        """An overlay's name hides a condition or function beneath it, which may be newer than the overlay."""
        other = self.definitions.pop(name, None)
        is_own = other and (self._is_shipped or Path(other.file).parent == self.folder)
        if is_own or (name in self.symbols and not is_called):
            raise BadValue(message("rules.already_declared", name=name))

    def _add_section(self, file: str, document: Raw, section: str, build: Builder) -> None:
        for number, raw in enumerate(listed(document[section]), 1):
            label = isinstance(raw, dict) and (raw.get("gives") or raw.get("id") or raw.get("name"))
            place = f"{section} {number}"
            with self._noting(file, f"{place} ({label})" if label else place):
                for entry in expand(as_table(raw), document.get("for", {})):
                    if section not in _UNCITED:
                        self._cite(entry, file, document)
                    if section in CALCULATIONS:
                        entry["place"] = place
                    if section in ACTIONS and "from" in document and "rules" in entry:
                        entry.setdefault("from", document["from"])
                    self._add(section, entry | {"file": file}, build)

    def _cite(self, entry: Raw, file: str, document: Raw) -> None:
        """Gives the entry its reference, and the context that its file states for all entries."""
        reference, has_basis = take_reference(entry, document, self.manifest.name, self.sources)
        if not has_basis:
            silent = message("rules.no_basis", known=joined(Basis))
            self.without_basis.append(Problem(silent, file, key=reference.clause or reference.document))
        entry["reference"] = reference
        entry["context"] = [level["context"] for level in (document, entry) if level.get("context")]
        if entry.get("why") == "":  # a copy made by `for` may have none
            del entry["why"]

    @contextmanager
    def _noting(self, file: str, key: str | None) -> Iterator[None]:
        """Record what goes wrong and carry on, so that all problems come at once."""
        try:
            yield
        except InputError as error:
            self.problems += error.problems
        except ValidationError as error:
            self.problems += [Problem(cause, file, key=key) for cause in _causes(error)]
        except ValueError as error:
            self.problems.append(Problem(cause_of(error), file, key=key))
        except RecursionError:
            self.problems.append(Problem(message("rules.too_deep"), file, key=key))


def _causes(error: ValidationError) -> Iterator[Words]:
    plain = {"missing": message("rules.missing_key"), "extra_forbidden": message("rules.unknown_key")}
    for detail in error.errors():
        raised = detail.get("ctx", {}).get("error") or ValueError(detail["msg"])
        cause = plain.get(detail["type"]) or cause_of(raised)
        yield joined([".".join(map(str, detail["loc"])), cause], ": ") if detail["loc"] else cause

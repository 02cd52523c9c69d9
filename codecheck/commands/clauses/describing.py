"""The one description of a rule, which `show` prints, `search` reads and `book` typesets."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from codecheck.rules import Check, Definition, ElementType, Erratum, Formula, Registry, Rule, Symbol
from codecheck.rules.combinations import KIND, VARIABLE, Combining
from codecheck.rules.confirmation import confirmation
from codecheck.rules.model import Entry, Omission, Requirement
from codecheck.sheet.wording import basis_words, cited
from codecheck.words import Words, joined, message, sentences

Described = Rule | Check | ElementType | Combining | Omission | Erratum

_MOST_COLUMNS = 4  # of values, on a page
_Item = TypeVar("_Item")
_Key = TypeVar("_Key", bound=Hashable)


@dataclass(frozen=True)
class Expression:
    """A formula or a condition as it is written, with the named ones that it uses."""

    text: str
    uses: tuple[Definition, ...] = field(default=(), compare=False)
    parameters: tuple[str, ...] = ()  # the names in it that are no symbols
    of: str = ""  # the symbol whose value it is, which has the words for a choice


class Line(NamedTuple):
    label: str = ""  # of a message, such as `when`
    parts: tuple[Expression | str, ...] = ()  # the strings are signs
    remark: Words | None = None

    @property
    def words(self) -> Words:
        formula = "".join(part if isinstance(part, str) else part.text for part in self.parts)
        label = message(f"clauses.label_{self.label}") if self.label else None
        return joined(filter(None, [label, joined(filter(None, [formula, self.remark]), "; ")]), " ")


class RuleTable(NamedTuple):
    gives: tuple[Expression, ...]
    rows: tuple[tuple[str, tuple[Expression, ...]], ...]  # its number and name; its condition and its cells


class Description(NamedTuple):
    place: Words | str
    title: Words
    lines: tuple[Line, ...] = ()
    remarks: tuple[Words, ...] = ()
    table: RuleTable | None = None
    defines: Definition | None = None

    @property
    def heading(self) -> Words:
        return joined(filter(None, (self.place, self.title)), ": ")

    def texts(self) -> list[Words]:
        """All that stands under its heading, with formulas as they are typed."""
        lines = list(self.lines)
        gives, rows = self.table or ((), ())
        for name, (test, *cells) in rows:
            values = ", ".join(f"{a.text} = {b.text}" for a, b in zip(gives, cells, strict=True))
            lines.append(Line("", (f"{name}: {values}",), Line("when", (test,)).words))
        return [*(line.words for line in lines), *self.remarks]


def grouped(items: Iterable[_Item], key: Callable[[_Item], _Key]) -> dict[_Key, list[_Item]]:
    groups: dict[_Key, list[_Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def name_of(entry: Described) -> str:
    return entry.gives if isinstance(entry, Rule) else entry.id


def title_of(entry: Described) -> Words:
    match entry:
        case Rule():
            return entry.title or entry.symbol.title
        case Check() | ElementType():
            return message(
                "clauses.check" if isinstance(entry, Check) else "clauses.scope", title=entry.title
            )
        case Erratum():
            return message(
                "clauses.erratum_changes_rule" if entry.changes_rule else "clauses.erratum", id=entry.id
            )
    return message("sheet.not_checked" if isinstance(entry, Omission) else "clauses.combination")


def as_written(entries: Iterable[Described]) -> Iterator[list[Described]]:
    """Together again: the copies of one `for`, and the cells of one table."""

    def origin(entry: Described) -> Hashable:
        return (entry.file, entry.place, entry.reference) if isinstance(entry, Rule | Check) else id(entry)

    for copies in grouped(entries, origin).values():
        cells = [entry for entry in copies if isinstance(entry, Rule)]
        if not any(cell.row for cell in cells):
            yield copies
            continue
        columns = grouped(cells, lambda cell: cell.rule_id).values()
        for alike in grouped(columns, _rows_of).values():
            for start in range(0, len(alike), _MOST_COLUMNS):
                yield [cell for column in alike[start : start + _MOST_COLUMNS] for cell in column]


def _rows_of(column: list[Rule]) -> Hashable:
    return tuple((cell.row, *(test.written for test in cell.conditions())) for cell in column)


def described(copies: Sequence[Described], registry: Registry, *, with_source: bool = True) -> Description:
    """Of one of `as_written`. What all the copies share is said once."""
    first, table = copies[0], _table([entry for entry in copies if isinstance(entry, Rule) and entry.row])
    working = list(dict.fromkeys(tuple(_working(entry, registry, in_table=bool(table))) for entry in copies))
    if not table and len({own[1:] for own in working}) == 1:  # only their formulas differ
        working = [*(own[:1] for own in working), working[0][1:]]
    said = [(entry, remark) for entry in copies for remark in _remarks(entry, registry, with_source)]
    remarks = [
        remark
        if len(pairs) == len(copies)
        else message("clauses.for_some", some=_which(e for e, _ in pairs), text=remark)
        for remark, pairs in grouped(said, lambda pair: pair[1]).items()
    ]
    ids = dict.fromkeys(e.rule_id if table else e.ids[0] for e in copies if not isinstance(e, Erratum))
    remarks[:0] = [message("clauses.id", id=joined(ids))] if ids else []
    title = joined(dict.fromkeys(map(title_of, copies)), message("confirmed.semicolon"))
    return Description(
        _place(first), title, tuple(line for own in working for line in own), tuple(remarks), table
    )


def described_symbol(symbol: Symbol) -> Description:
    kind = joined(symbol.choices) if symbol.choices else symbol.unit or message("clauses.no_unit")
    which = "input" if symbol.input else "worked"
    return Description(symbol.name, message(f"clauses.symbol_{which}", title=symbol.title, kind=kind))


def described_definition(named: Definition) -> Description:
    head = Expression(named.signature, (named,), named.parameters)
    body = _expression(named.formula, named.parameters)
    line = Line("means", (head, ": ", body)) if named.is_condition else Line("", (head, " = ", body))
    return Description(_place(named), named.title, (line,), defines=named)


def _place(entry: Described | Definition) -> Words | str:
    if isinstance(entry, Omission) or not entry.reference:
        return ""
    clause, equation = cited(entry.reference), entry.reference.equation
    if entry.reference.under:
        clause = message("clauses.serving", source=clause, clause=cited(entry.reference.under))
    return message("clauses.equation", clause=clause, equation=equation) if equation else clause


def _expression(formula: Formula, parameters: tuple[str, ...] = (), of: str = "") -> Expression:
    uses = (formula.named[name] for name in formula.uses if name not in parameters)
    return Expression(formula.written, tuple(d for d in uses if isinstance(d, Definition)), parameters, of)


def _table(cells: list[Rule]) -> RuleTable | None:
    rows = tuple(
        (
            f"{number} {row[0].row_name or ''}".strip(),
            tuple(_expression(f, of=row[0].gives) for f in [row[0].when] if f)
            + tuple(_expression(cell.formula, of=cell.gives) for cell in row if cell.formula),
        )
        for number, row in grouped(cells, lambda cell: cell.row).items()
    )
    gives = {cell.rule_id: Expression(cell.gives) for cell in cells}
    return RuleTable(tuple(gives.values()), rows) if len(rows) > 1 else None


def _which(entries: Iterable[Described]) -> Words:
    """Names some of the copies, or some rows."""
    rows = {
        name: joined(str(e.row or e.row_name) for e in own if isinstance(e, Rule) and (e.row or e.row_name))
        for name, own in grouped(entries, lambda e: getattr(e, "rule_id", "").partition(":")[2]).items()
    }
    return joined(
        message("clauses.rows_of", names=joined(names), rows=own) if own.en else joined(names)
        for own, names in grouped(rows, rows.__getitem__).items()
    )


def _working(entry: Described, registry: Registry, *, in_table: bool) -> Iterator[Line]:
    match entry:
        case Erratum():
            for key in ("found", "adopted", "reason"):
                yield Line(key, remark=getattr(entry, key))
            return
        case Rule() if in_table and entry.not_covered:
            yield Line("no_row", remark=message("clauses.not_covered", reason=entry.not_covered))
            return
        case Rule() if not in_table:
            yield from _value(entry)
        case Check():
            yield Line("", (_expression(entry.demand), " <= ", _expression(entry.resistance)))
        case Omission():
            yield Line(remark=entry.what)
        case ElementType():
            gap = message("clauses.not_covered", reason=entry.not_covered) if entry.not_covered else None
            advice = message("clauses.advisory") if entry.advisory else None
            yield from (Line(remark=text) for text in (gap, advice, *entry.notes) if text)
        case Combining():
            yield from _combining(entry, registry)
    tests = entry.context if in_table and isinstance(entry, Rule) else entry.tests()
    yield from (Line("when", (_expression(test),)) for test in tests)
    if isinstance(entry, Entry):
        yield from _ranges("requires", entry.requires)
    if isinstance(entry, Check | ElementType):
        yield from _ranges("to_pass" if isinstance(entry, Check) else "requires", entry.provided)
    if isinstance(entry, Rule):
        if entry.within:
            yield Line(remark=message(f"clauses.within_{entry.by or 'one'}", part=entry.within))
        for other in entry.alternatives:
            value = (Expression(entry.gives), " = ", _expression(other.formula, of=entry.gives))
            yield Line(other.side.value, value, message("clauses.if", case=other.case, key=other.key))


def _value(rule: Rule) -> Iterator[Line]:
    symbol = Expression(rule.gives)
    if rule.formula:
        yield Line("", (symbol, " = ", _expression(rule.formula, of=rule.gives)))
    if rule.not_covered:
        yield Line("", (symbol,), message("clauses.not_covered", reason=rule.not_covered))
    if rule.solved is not None:
        yield Line("", (symbol,), message("clauses.is_solved"))
    if rule.solved:
        yield Line("from", tuple(part for one in rule.solved for part in ("; ", _expression(one)))[1:])
    if rule.last_resort:
        yield Line("when", remark=message("clauses.last_resort"))


def _combining(entry: Combining, registry: Registry) -> Iterator[Line]:
    if reason := getattr(entry, "not_covered", None):
        yield Line(remark=message("clauses.not_covered", reason=reason))
    for key in ("permanent", "leading", "accompanying", "accidental"):
        names = getattr(entry, key, None) or ()
        yield from (Line(key, (Expression(name),)) for name in ([names] if isinstance(names, str) else names))
    lists = [(key, getattr(entry, key, ())) for key in ("takes", "kinds", "apart_from")]
    for key, kinds in (*lists, *(("needs", kinds) for kinds in getattr(entry, "needs", ()))):
        if kinds:
            titles = {VARIABLE: message("clauses.any_variable"), **(registry.symbols[KIND].choices or {})}
            named = joined((titles[kind] for kind in kinds), message("confirmed.semicolon"))
            yield Line(remark=message(f"clauses.actions_{key}", kinds=named))


def _ranges(label: str, limits: Iterable[Requirement]) -> Iterator[Line]:
    for limit in limits:
        outcome = message(f"clauses.else_{limit.otherwise}", reason=limit.reason)
        yield Line(label, (_expression(limit.that),), outcome)


def _remarks(entry: Described, registry: Registry, with_source: bool) -> Iterator[Words]:
    if isinstance(entry, Omission):
        yield message("clauses.for_types", types=joined(registry.elements[n].title for n in entry.elements))
    if isinstance(entry, Omission | Erratum):
        return
    if isinstance(entry, Check):
        yield message("clauses.for_types", types=registry.elements[entry.element].title)
        yield from (message(f"clauses.{key}") for key in ("detailing", "by_segment") if getattr(entry, key))
    if isinstance(entry, Rule) and entry.kind != "rule":
        flags = (message(f"clauses.{key}") for key in ("safe", "premise") if getattr(entry, key))
        yield sentences(message(f"clauses.{entry.kind}"), *flags)
    reference = entry.reference
    yield message("clauses.basis", basis=basis_words(reference))
    if isinstance(entry, Entry):
        yield from (
            message(f"clauses.{key}", text=text) for key in ("why", "note") if (text := getattr(entry, key))
        )
    if reference.citation and reference.document in registry.foreign:
        yield message("clauses.borrowed", code=registry.code.name, text=reference.citation)
    elif reference.citation and with_source:
        yield message("clauses.other_source", text=reference.citation)
    if reference.errata:
        yield message("clauses.errata", ids=joined(reference.errata))
    if isinstance(entry, Rule | Check):
        yield message("clauses.confirmed", how=confirmation(entry))

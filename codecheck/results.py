"""What a run found, from the single check up to the whole design.

All of it is plain data that pickles. What a run needs while it works is in elements/shared/running.py.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import Any, Generic, Self, TypeVar

from codecheck.catalogue import Section
from codecheck.engine import Origin, Outcome, Status, Step, in_working_order
from codecheck.engine.ranking import rank, worst_status
from codecheck.inputs.model import InputModel
from codecheck.inputs.project import Project
from codecheck.rules import ElementType, Erratum, Reference, Registry, Symbol
from codecheck.words import Words, joined, message, sentences, wordings


class Verdict:
    """What follows from the governing check. There is none only where every force is zero."""

    @property
    def governing(self) -> Outcome | None:
        raise NotImplementedError

    @property
    def status(self) -> Status:
        return self.governing.status if self.governing else Status.PASS

    @property
    def utilisation(self) -> float | None:
        return self.governing.utilisation if self.governing else 0.0

    @property
    def reason(self) -> Words | None:
        return self.governing.reason if self.governing else None


@dataclass(frozen=True)
class Diagram:
    """Values along a member, at positions from 0 to 1."""

    symbol: str
    positions: tuple[float, ...]
    values: tuple[float, ...]
    is_stated: bool = False  # the engineer's own ordinates, which the sheet lists


@dataclass(frozen=True)
class Part:
    """What a share of a case's checks is about: a segment, a chord."""

    name: str  # as programs and hand calculations name it
    title: Words


@dataclass(frozen=True)
class Matrix:
    """Values of several parts side by side: a row for each part, and a column for each symbol."""

    title: Words
    rows: tuple[tuple[Words, tuple[Step, ...]], ...]
    marked: frozenset[Step] = frozenset()  # those that govern

    @property
    def columns(self) -> list[Symbol]:
        """Each comes before whatever follows it in its row."""
        symbols: list[Symbol] = []
        for _, steps in self.rows:
            place = len(symbols)
            for step in reversed(steps):
                if step.symbol not in symbols:
                    symbols.insert(place, step.symbol)
                place = symbols.index(step.symbol)
        return symbols


@dataclass(frozen=True)
class Curve:
    """Moment against rotation, in N mm and rad."""

    name: str
    title: Words
    points: tuple[tuple[float, float], ...]
    kind: str = "curve"  # or a boundary between classes, or measured points


@dataclass(frozen=True)
class CaseResult(Verdict):
    """A load case, or one part of it. The parts of a case are neighbours and share its name."""

    name: str
    outcomes: tuple[Outcome, ...]
    inputs: tuple[Step, ...]
    diagrams: tuple[Diagram, ...] = ()
    part: Part | None = None
    station: float | None = None  # where along the member
    is_generated: bool = False  # one of many combinations, which a sheet works only if it governs a check
    extra_steps: tuple[Step, ...] = ()  # worked out for their own sake, or for a later part's checks
    matrices: tuple[Matrix, ...] = ()
    curves: tuple[Curve, ...] = ()

    @property
    def part_name(self) -> str:
        return self.part.name if self.part else ""

    def title(self, language: str) -> str:
        """The name, with the limit state of a generated combination in that language."""
        state, space, rest = self.name.partition(" ")
        if self.is_generated and state in wordings("limit_state"):
            state = message(f"limit_state.{state}").text(language)
        return state + space + rest

    def label(self, language: str = "en") -> str:
        place = "" if self.station is None else f" @ {self.station / 1e3:.4g} m"
        whole = self.title(language) + place
        return joined((whole, self.part.title)).text(language) if self.part else whole

    def remarking_on_failures(self, remark: Words, *, joins: bool = False) -> Self:
        """The remark replaces any that a failure already has, unless it `joins` it."""
        outcomes = (
            replace(o, remark=sentences(o.remark, remark) if joins else remark)
            if o.status is Status.FAIL
            else o
            for o in self.outcomes
        )
        return replace(self, outcomes=tuple(outcomes))

    @cached_property
    def governing(self) -> Outcome | None:
        return max(self.outcomes, key=rank, default=None)

    @cached_property
    def steps(self) -> list[Step]:
        return in_working_order(
            [*(step for outcome in self.outcomes for step in outcome.steps_read), *self.extra_steps]
        )

    def __getstate__(self) -> dict[str, Any]:
        """With each step after those that it needs, pickle never goes deep, however long the working."""
        return {"steps": self.steps, **vars(self)}


AnyCase = TypeVar("AnyCase", bound=CaseResult)


def worst_part(parts: Iterable[AnyCase]) -> AnyCase:
    return max(parts, key=lambda part: rank(part.governing))


@dataclass(frozen=True)
class Schedule:
    """Inputs that come in rows, such as holes or loads. Each row has a label."""

    title: Words
    rows: tuple[tuple[Words, tuple[Step, ...]], ...]

    @property
    def steps(self) -> list[Step]:
        return in_working_order(step for _, steps in self.rows for step in steps)


@dataclass(frozen=True)
class ElementCases(Verdict, Generic[AnyCase]):
    """An element's load cases, and all that follows from their steps and outcomes alone."""

    id: str
    kind: ElementType
    section: Section | None
    inputs: tuple[Step, ...]
    cases: tuple[AnyCase, ...]
    schedules: tuple[Schedule, ...] = ()
    stated: InputModel | None = None  # its keys, from which it is drawn when a sheet is asked for

    @property
    def type(self) -> str:
        return self.kind.id

    @property
    def title(self) -> Words:
        return self.kind.title

    def description(self, language: str = "en") -> str:
        if self.section and self.kind.named_by_section:
            return self.section.name
        return joined((self.title, self.section.name) if self.section else [self.title]).text(language)

    @property
    def outcomes(self) -> list[Outcome]:
        return [outcome for case in self.cases for outcome in case.outcomes]

    @property
    def steps(self) -> list[Step]:
        """Of each case in turn, so those that the cases share come more than once."""
        return [step for case in self.cases for step in case.steps]

    @property
    def scheduled_steps(self) -> list[Step]:
        return [step for schedule in self.schedules for step in schedule.steps]

    @cached_property
    def parts_by_case(self) -> dict[str, list[AnyCase]]:
        return {name: list(parts) for name, parts in groupby(self.cases, key=lambda part: part.name)}

    @cached_property
    def governing_case(self) -> AnyCase:
        return worst_part(self.cases)

    @property
    def governing(self) -> Outcome | None:
        return self.governing_case.governing

    @cached_property
    def worst_of_each_check(self) -> list[tuple[AnyCase, Outcome]]:
        """A built-up member's chords and lacing each have their own."""
        by_check: dict[tuple[str, str], list[tuple[AnyCase, Outcome]]] = {}
        for case in self.cases:
            for outcome in case.outcomes:
                by_check.setdefault((case.part_name, outcome.id), []).append((case, outcome))
        return [max(runs, key=lambda run: rank(run[1])) for runs in by_check.values()]

    @cached_property
    def assumptions(self) -> list[Words]:
        """What its verdict rests on: the premises of its type, and the notes of the rules and checks that it used."""
        kind, outcomes = self.kind, self.outcomes
        steps = in_working_order(
            [
                *self.scheduled_steps,
                *(step for outcome in outcomes for step in outcome.steps_read),
                *(step for case in self.cases for step in case.extra_steps),
            ]
        )
        notes = [
            *kind.notes,
            *(step.rule.note for step in steps if step.rule and not kind.is_among(step.rule.note_except)),
            *(outcome.note for outcome in outcomes if not kind.is_among(outcome.note_except)),
        ]
        return list({note.en: note for note in notes if note}.values())

    @cached_property
    def unused_given(self) -> list[str]:
        """Symbols that the engineer gave and no check needed: often a sign of a misunderstanding."""
        inputs = [*self.inputs, *(step for case in self.cases for step in case.inputs)]
        given = [step for step in inputs if step.origin is Origin.GIVEN]
        used = {*self.steps, *self.scheduled_steps} if given else set()
        return list(dict.fromkeys(step.symbol.name for step in given if step not in used))


@dataclass(frozen=True, kw_only=True)
class ElementResult(ElementCases[CaseResult]):
    not_checked: tuple[Words, ...]  # what its verdict leaves out
    diagram_symbols: Mapping[str, Symbol]


@dataclass(frozen=True)
class DesignBasis:
    """The rules that were used, as far as a report tells of them."""

    code: str
    title: Words  # of the code
    annex: str
    annex_title: Words | None
    overlays: tuple[tuple[str, Words], ...]  # the id and title of each, in the order that they are laid
    reading: str
    reading_title: Words | None  # where misprints are not corrected
    digest: str
    errata: tuple[Erratum, ...]  # all that the code has
    foreign: frozenset[str]  # the other standards that it may borrow from
    properties: tuple[str, ...]  # the tabulated symbols, in the order in which they are listed

    @classmethod
    def of(cls, registry: Registry) -> Self:
        return cls(
            code=registry.code.name,
            title=registry.code.title,
            annex=registry.annex,
            annex_title=registry.annex_title,
            overlays=tuple((pack.id, pack.manifest.title) for pack in registry.overlays),
            reading=registry.reading_name,
            reading_title=registry.reading_title,
            digest=registry.digest,
            errata=tuple(registry.errata.values()),
            foreign=frozenset(registry.foreign),
            properties=registry.tabulated,
        )

    def __str__(self) -> str:
        return ", ".join([self.code, self.annex, *(name for name, _ in self.overlays)])


@dataclass(frozen=True)
class DesignResult:
    basis: DesignBasis
    project: Project
    logo: str | None  # a data URI
    input_digest: str
    overrides: tuple[Step, ...]
    elements: tuple[ElementResult, ...]
    assumptions: tuple[Words, ...] = ()  # of elements that are not worked here, as in an audit

    @property
    def status(self) -> Status:
        return worst_status(element.status for element in self.elements)

    @cached_property
    def references(self) -> list[Reference]:
        """Of every step, check and refusal, once for each rule."""
        steps = [step for element in self.elements for step in element.scheduled_steps]
        steps += (step for element in self.elements for step in element.steps)
        outcomes = [outcome for element in self.elements for outcome in element.outcomes]
        cited = [step.rule.reference for step in steps if step.rule]
        cited += [outcome.reference for outcome in outcomes]
        cited += [o.stop.reference for o in outcomes if o.stop and o.stop.reference]
        return list({id(reference): reference for reference in cited}.values())

    @property
    def borrowed(self) -> list[Reference]:
        """The other standards' clauses that the results rest on. Each one's citation says why."""
        taken = (r for r in self.references if r.citation and r.document in self.basis.foreign)
        return list({(str(reference), reference.citation): reference for reference in taken}.values())

    @property
    def errata(self) -> list[Erratum]:
        """Those that the results rest on."""
        if not self.basis.errata:
            return []
        used = {name for reference in self.references for name in reference.errata}
        return [erratum for erratum in self.basis.errata if erratum.id in used]

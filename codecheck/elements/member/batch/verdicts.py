"""What the checks of many members found. It is plain data, mostly arrays with an entry for each group."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from codecheck.analysis.moment_diagram import Floats
from codecheck.elements.member.plan import MEMBER
from codecheck.engine import Outcome, Status, reasons
from codecheck.engine.columns.algebra import Indices
from codecheck.engine.columns.assessment import Worst
from codecheck.engine.ranking import NO_CHECK, PASS, verdict_of
from codecheck.rules import Reference
from codecheck.words import Words, sentences


class CheckName(NamedTuple):
    id: str
    title: Words
    reference: Reference


@dataclass(slots=True)
class Finding:
    """The verdict on a member: under one case, or under its worst."""

    id: str
    section: str
    status: Status = Status.NOT_COVERED
    utilisation: float | None = None
    case: str | None = None
    station: float | None = None  # None for a check of the whole length
    check: CheckName | None = None
    group: int | None = None  # None if the member could not be checked
    is_detailing: bool = False  # and met, so that only limits of that kind applied
    remarks: tuple[Words, ...] = ()  # what its figures do not say
    not_checked: tuple[Words, ...] = ()
    assumptions: tuple[Words, ...] = ()
    type: str = MEMBER

    @property
    def reason(self) -> Words | None:
        is_overloaded = self.status is Status.FAIL and self.utilisation is not None
        overloaded = [reasons.overloaded(self.check.title)] if self.check and is_overloaded else []
        return sentences(*overloaded, *self.remarks) if overloaded or self.remarks else None


class MemberFacts(NamedTuple):
    id: str
    section: str
    not_checked: tuple[Words, ...]
    assumptions: tuple[Words, ...]


@dataclass(frozen=True)
class Verdicts:
    members: list[MemberFacts]
    cases: list[str]
    member: NDArray[np.int32]  # of each group; it never falls
    case: NDArray[np.int32]
    worst: Worst
    station: Floats
    checks: list[Outcome]  # by `worst.check`. One with a `stop` is a reason to withhold a pass.
    stops: list[Words | None]  # by `worst.stop`
    remarks: dict[int, Words]  # by group: what a failure or a withheld pass turns on
    turning_on_inputs: frozenset[int]  # the groups whose verdicts an unstated input may overturn
    understated: list[str]  # the members that pass between stations too, but with less room than they show

    def governing_groups(self) -> Indices:
        """One for each member that has forces."""
        starts = np.flatnonzero(np.diff(self.member, prepend=-1))
        return self.worst.governing_rows(starts) if len(starts) else starts

    def without_forces(self) -> list[MemberFacts]:
        counts = np.bincount(self.member, minlength=len(self.members))
        return [self.members[number] for number in np.flatnonzero(counts == 0).tolist()]

    def findings(self, groups: Indices) -> Iterator[Finding]:
        worst, checks = self.worst[groups], [CheckName(c.id, c.title, c.reference) for c in self.checks]
        columns = (groups, self.member[groups], self.case[groups], self.station[groups])
        for group, member, case, station, score, check, stop in zip(
            *(column.tolist() for column in (*columns, worst.score, worst.check, worst.stop)), strict=True
        ):
            name, section, not_checked, assumptions = self.members[member]
            yield Finding(
                name,
                section,
                *verdict_of(score),
                self.cases[case],
                station if station == station else None,
                checks[check] if score > NO_CHECK else None,
                group,
                NO_CHECK < score < PASS,
                tuple(filter(None, (self.stops[stop], self.remarks.get(group)))),
                not_checked,
                assumptions,
            )

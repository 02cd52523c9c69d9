"""An audit from its sources to its findings."""

import os
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from codecheck.commands.audit.importers.case_keys import CASE_KEYS, as_columns, stated_case
from codecheck.commands.audit.importers.csi_frames import Frames
from codecheck.commands.audit.importers.csi_materials import Materials
from codecheck.commands.audit.importers.csi_tables import Export
from codecheck.commands.audit.importers.forces import read_forces
from codecheck.commands.audit.importers.member_builder import Builder, as_framed, unlike_model
from codecheck.commands.audit.importers.member_tables import member_tables, read_rows
from codecheck.commands.audit.importers.overwrites import displaced, shortened, take_net_areas
from codecheck.commands.audit.importers.settings import read_settings
from codecheck.commands.audit.importers.unread import (
    notes_on_unread,
    refuse_added_columns,
    refuse_shared_sheets,
)
from codecheck.commands.audit.request import Note, Request
from codecheck.design import Design
from codecheck.design.checking import result_of
from codecheck.design.loading import read_design, registry_for
from codecheck.elements.member.batch.checker import worst_rows
from codecheck.elements.member.batch.loaded import Model
from codecheck.elements.member.batch.members import Members
from codecheck.elements.member.batch.verdicts import Verdicts
from codecheck.elements.member.batch.working import worked
from codecheck.engine import Status, Stop, reasons
from codecheck.engine.ranking import NO_CHECK, severity, verdict_of, worst_status
from codecheck.errors import InputError, some_of
from codecheck.results import DesignResult, ElementResult
from codecheck.rules import Reference, load_registry
from codecheck.rules.registry import AS_PRINTED, CORRECTED, RECOMMENDED
from codecheck.tables.grids import grids_of
from codecheck.ties import level
from codecheck.words import Words

NO_FORCES = "The table of forces has no rows for this member."
_DESIGN_FILES = (".yaml", ".yml", ".toml", ".json")


class Named(NamedTuple):
    """A check."""

    id: str
    title: Words
    reference: Reference


@dataclass(slots=True)
class Finding:
    """The verdict on a member: under one case, or under its worst."""

    id: str
    section: str
    status: Status
    utilisation: float | None = None
    reason: str | None = None
    case: str | None = None
    station: float | None = None  # None for a check of the whole length
    check: Named | None = None
    group: int | None = None  # in the model; None if the member could not be checked
    remarks: tuple[Words, ...] = ()  # the sentences of its reason that its figures do not say
    not_checked: tuple[Words, ...] = ()
    assumptions: tuple[Words, ...] = ()


def run_audit(request: Request) -> "Audit":
    notes: list[Note] = []
    force_grids = grids_of(request.forces, "forces")
    design = _design(request, notes)
    is_same = isinstance(request.members, str | os.PathLike) and str(request.members) == str(request.forces)
    other_grids = [] if design or is_same else grids_of(request.members, "members")
    export = Export([*other_grids, *force_grids], request.decimal)
    refuse_shared_sheets(export.grids)
    frames, tables = Frames(export), []
    restated: set[str] = set()  # members whose steel an added sheet states
    if design:
        registry = registry_for(design, needs_cases=False)
        members = Members.of_design(design, registry)
        settings = read_settings(request)
        members.case_keys = as_columns([stated_case({}, settings, kind) for kind in members.kinds])
    else:
        registry = load_registry(
            request.code or "EN1993", request.annex or RECOMMENDED, reading=request.reading or CORRECTED
        )
        design = Design.model_construct(code=registry.code.name, annex=registry.annex, elements=[])
        tables = member_tables(other_grids or force_grids, force_grids)
        rows = read_rows(tables, request, notes)
        members = Builder(request, registry, export, frames).build(rows, notes)
        restated = {row.id for row in rows if row.added and row.added.cells.keys() & {"steel", "f_y", "f_u"}}
    if request.settings:
        notes.append(
            Note("settings", {"settings": ", ".join(f"{k} = {v}" for k, v in request.settings.items())})
        )
    members = as_framed(members, frames, notes)
    notes += displaced(members, frames, Materials(export, registry))
    notes += take_net_areas(members, frames, registry)
    if not any(table.title and "section" in table for table in tables):
        notes += unlike_model(members, export, frames, registry)
    elif restated:
        own = members.only(np.flatnonzero([name in restated for name in members.ids]))
        notes += unlike_model(own, export, frames, registry)
    notes += shortened(members, frames)
    if frames.has_overwrites():
        notes.append(Note("overwrites_unread", is_warning=True))
    forces = read_forces(force_grids, other_grids, request, notes)
    refuse_added_columns([*tables, *forces.tables])
    read = [table.grid for table in (*tables, *forces.tables)]
    notes += notes_on_unread([grid for grid in export.grids if grid not in read], forces)
    if request.reading == AS_PRINTED and not registry.reading:
        notes.append(Note("one_reading", {"code": registry.code.name}, is_warning=True))
    return Audit(
        design, Model(design, registry, members, forces), request, list({repr(n): n for n in notes}.values())
    )


def _design(request: Request, notes: list[Note]) -> Design | None:
    """None if the members come from a table."""
    source = request.members
    if isinstance(source, str | os.PathLike) and Path(source).suffix.lower() in _DESIGN_FILES:
        source = read_design(Path(source), request.code, request.annex, needs_cases=False)
    elif isinstance(source, Design):
        source = source.model_copy(
            update={k: v for k, v in (("code", request.code), ("annex", request.annex)) if v}
        )
    if not isinstance(source, Design):
        return None
    if request.sections or request.settings.keys() - set(CASE_KEYS):
        raise InputError(
            "--sections and --set are for a table of members. A design file states its own keys, "
            f"except {', '.join(CASE_KEYS)}."
        )
    if len({member.id.casefold() for member in source.elements}) < len(source.elements):
        raise InputError("Two members' ids differ only in letter case, which an audit does not tell apart.")
    if any(member.cases or getattr(member, "actions", None) for member in source.elements):
        notes.append(Note("own_cases", is_warning=True))
    return source.model_copy(update={"reading": request.reading or source.reading})


class Audit:
    def __init__(self, design: Design, model: Model, request: Request, notes: list[Note]) -> None:
        self._design = design
        self._model = model
        self.registry = model.registry
        self.notes = notes
        self.row_count, self.case_count = model.row_count, len(np.unique(model.group_case))
        self.strays = dict(
            sorted(model.strays.items())
        )  # forces with no member: their number of rows, by name
        self.not_steel = model.members.not_steel  # their materials, by id
        self._verdicts = Verdicts(model, request)
        flagged = {"lifted": np.flatnonzero(model.lifted), "understated": self._verdicts.understated()}
        for key, numbers in flagged.items():
            if names := sorted(model.members.ids[number] for number in numbers):
                self.notes.append(Note(key, {"names": some_of(names)}, is_warning=True))
        if lacking := [f"{member} ({case})" for member, case in sorted(model.lacking_cases().items())]:
            self.notes.append(Note("lacking_cases", {"names": some_of(lacking)}, is_warning=True))
        self._sections = [kind.profile().name for kind in model.members.kinds]
        self._checks = [Named(check.id, check.title, check.reference) for check in self._verdicts.checks]
        self._not_checked = self._verdicts.limits.not_checked()
        self._assumptions = self._verdicts.limits.assumptions()

    @cached_property
    def findings(self) -> list[Finding]:
        """One a member, worst first."""
        starts = np.flatnonzero(np.diff(self._model.group_member, prepend=-1))
        governing = worst_rows(self._verdicts.worst, starts) if len(starts) else starts
        findings = [*self._of_groups(governing.tolist()), *self._unchecked()]
        return sorted(findings, key=lambda f: (-severity(f.status), -level(f.utilisation or 0), f.id))

    def by_case(self) -> list[Finding]:
        return [*self._of_groups(list(range(len(self._model.group_member)))), *self._unchecked()]

    @property
    def status(self) -> Status:
        return worst_status(
            [*(finding.status for finding in self.findings), *([Status.NOT_COVERED] * bool(self.strays))]
        )

    @property
    def without_forces(self) -> list[str]:
        return [finding.id for finding in self.findings if finding.reason == NO_FORCES]

    @cached_property
    def turns_on_unstated_inputs(self) -> bool:
        return any(self._verdicts.turns_on_an_input(f.group) for f in self.findings if f.group is not None)

    @cached_property
    def counts(self) -> Counter[Status]:
        return Counter(finding.status for finding in self.findings)

    def type_of(self, finding: Finding) -> str:
        return self._types.get(finding.id, "member")

    @cached_property
    def _types(self) -> dict[str, str]:
        return {element.id: element.type for element in self._design.elements}

    def worked(self, finding: Finding, *, all_cases: bool) -> ElementResult:
        assert finding.group is not None
        groups = self._model.groups_of(int(self._model.group_member[finding.group]))
        return worked(self._model, self._verdicts, groups if all_cases else [finding.group]).result()

    def result(self, elements: list[ElementResult]) -> DesignResult:
        result = result_of(self._design, self.registry, elements, self._digest)
        return result if elements else replace(result, assumptions=self.registry.elements["member"].notes)

    @cached_property
    def _digest(self) -> str:
        return self._model.digest()

    def _of_groups(self, groups: list[int]) -> Iterator[Finding]:
        model, verdicts = self._model, self._verdicts
        worst = verdicts.worst[groups]
        members = model.group_member[groups]
        columns = (members, model.members.kind[members], model.group_case[groups], verdicts.stations[groups])
        rows = zip(
            groups, *(c.tolist() for c in (*columns, worst.score, worst.check, worst.stop)), strict=True
        )
        for group, member, kind, case, station, score, number, stop_number in rows:
            status, utilisation = verdict_of(score)
            check, stop = self._checks[number] if score > NO_CHECK else None, verdicts.stops[stop_number]
            remarks = [stop.reason] if isinstance(stop, Stop) else []
            sentences = (
                [reasons.overloaded(check.title)] if status is Status.FAIL and check and not remarks else []
            )
            remarks += filter(None, [verdicts.remark(group) if status is not Status.PASS else None])
            reason = " ".join(words.en for words in (*sentences, *remarks)) or None
            named = (model.members.ids[member], self._sections[kind])
            where = (model.case_names[case], station if station == station else None)
            limits = (self._not_checked[member], self._assumptions[member])
            yield Finding(*named, status, utilisation, reason, *where, check, group, tuple(remarks), *limits)

    def _unchecked(self) -> Iterator[Finding]:
        members = self._model.members
        for number in np.flatnonzero(
            np.bincount(self._model.group_member, minlength=len(members.ids)) == 0
        ).tolist():
            yield Finding(
                members.ids[number],
                self._sections[members.kind[number]],
                Status.NOT_COVERED,
                reason=NO_FORCES,
            )
        for name, (section, reason) in members.unknown.items():
            yield Finding(name, section, Status.NOT_COVERED, reason=reason)

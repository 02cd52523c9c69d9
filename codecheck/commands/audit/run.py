"""An audit from its sources to its result."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import compress
from pathlib import Path

from codecheck.commands.audit.importers.member_tables import KEYS
from codecheck.commands.audit.importers.options import Note, warning
from codecheck.commands.audit.importers.reading import read_model
from codecheck.commands.audit.request import Request
from codecheck.commands.audit.result import AuditResult
from codecheck.commands.audit.revisions import changes_since, read_earlier
from codecheck.design import Design
from codecheck.design.checking import result_of
from codecheck.design.loading import read_design, registry_for
from codecheck.elements.member.batch.checking import check_members
from codecheck.elements.member.batch.loaded import LoadedMembers
from codecheck.elements.member.batch.members import CASE_KEYS
from codecheck.elements.member.batch.verdicts import Finding
from codecheck.elements.member.batch.working import worked
from codecheck.elements.member.model import Member
from codecheck.elements.member.plan import MEMBER
from codecheck.engine import Status
from codecheck.engine.ranking import rank
from codecheck.errors import InputError, some_of
from codecheck.inputs.given import read_given
from codecheck.results import ElementResult
from codecheck.rules import Registry, load_registry
from codecheck.rules.codes import CORRECTED
from codecheck.words import joined, message

SHEETS_BY_DEFAULT = 5
_DESIGN_FILES = (".yaml", ".yml", ".toml", ".json")


def run_audit(request: Request) -> AuditResult:
    earlier = read_earlier(request.against) if request.against else None
    design, registry = _design(request)
    members = [element for element in design.elements if isinstance(element, Member)]
    others = list(_other_elements(design, registry, has_members=bool(members)))
    model = read_model(members or request.members, request.forces, registry, request)
    listed, overrides = model.listed, read_given(design.parameters, registry)
    loaded = LoadedMembers(
        registry, listed.members, model.forces, overrides=overrides, keys=KEYS, chunk_rows=request.chunk_rows
    )
    verdicts = check_members(loaded)

    without_forces = sorted(verdicts.without_forces())
    findings = [
        *verdicts.findings(verdicts.governing_groups()),
        *(Finding(each.id, each.section, remarks=(message("audit.no_forces"),)) for each in without_forces),
        *(Finding(name, section, remarks=(why,)) for name, (section, why) in listed.not_covered.items()),
        *others,
    ]
    findings.sort(key=lambda finding: finding.id)
    findings.sort(key=rank, reverse=True)
    groups = [finding.group for finding in findings if finding.group is not None]

    unloaded = [each.id for each in without_forces]
    notes = [*_naming(strays=list(model.strays), without_forces=unloaded, not_steel=list(listed.not_steel))]
    if not verdicts.turning_on_inputs.isdisjoint(groups):
        notes.append(Note(message("audit.where_to_state")))
    if any(element.cases or getattr(element, "actions", None) for element in design.elements):
        notes.append(warning(message("audit.own_cases")))
    notes += dict.fromkeys(model.notes)
    if request.reading and request.reading != registry.reading_name:
        notes.append(warning(message("audit.one_reading", code=registry.code.name)))
    notes += _naming(
        uplift=sorted(compress(loaded.members.ids, loaded.has_uplift)),
        understated=sorted(verdicts.understated),
        lacking_cases=[f"{member} ({case})" for member, case in sorted(loaded.lacking_cases().items())],
    )

    @cache
    def working(group: int) -> ElementResult:
        own = loaded.groups_of(int(loaded.group_member[group])) if request.all_cases else [group]
        return worked(loaded, verdicts, own).result()

    basis = result_of(design, registry, [], loaded.digest())
    bare = replace(basis, assumptions=registry.elements[MEMBER].notes)
    shown = groups[: _sheet_count(request, findings)] if request.has_pages or registry.foreign else []
    return AuditResult(
        design=bare,
        findings=findings,
        notes=notes,
        row_count=model.row_count,
        strays=model.strays,
        without_forces=unloaded,
        not_steel=listed.not_steel,
        changes=None if earlier is None else changes_since(earlier, findings),
        sheets=replace(basis, elements=tuple(map(working, shown))) if shown else bare,
        worked=replace(basis, elements=tuple(map(working, groups))) if request.work_every_member else None,
        verdicts=verdicts,
    )


def _design(request: Request) -> tuple[Design, Registry]:
    """It has no elements if the members come from a table."""
    source = request.members
    chosen = {key: value for key in ("code", "annex") if (value := getattr(request, key))}
    if isinstance(source, str | os.PathLike) and Path(source).suffix.lower() in _DESIGN_FILES:
        source = read_design(Path(source), request.code, request.annex, needs_cases=False)
    elif isinstance(source, Design):
        source = source.model_copy(update=chosen)
    else:
        registry = load_registry(**chosen, reading=request.reading or CORRECTED)
        return Design.model_construct(code=registry.code.name, annex=registry.annex, elements=[]), registry
    if request.sections or request.settings.keys() - set(CASE_KEYS):
        raise InputError(message("audit.options_of_tables", keys=joined(CASE_KEYS)))
    if len({member.id.casefold() for member in source.elements}) < len(source.elements):
        raise InputError(message("audit.ids_alike"))
    design = source.model_copy(update={"reading": request.reading or source.reading})
    return design, registry_for(design, needs_cases=False)


def _other_elements(design: Design, registry: Registry, *, has_members: bool) -> Iterator[Finding]:
    """Beside members, a type that the code does not cover is listed as such. Any other is refused."""
    refused = []
    for element in (element for element in design.elements if not isinstance(element, Member)):
        kind = registry.elements[element.type]
        if kind.not_covered and has_members:
            yield Finding(element.id, kind.title.en, remarks=(kind.not_covered,), type=kind.id)
        else:
            refused.append(element.id)
    if refused:
        raise InputError(message("audit.members_only", names=joined(refused)))


def _naming(**names_by_note: Sequence[str]) -> Iterator[Note]:
    for note, names in names_by_note.items():
        if names:
            yield warning(message(f"audit.note_{note}", count=len(names), names=some_of(names)))


def _sheet_count(request: Request, findings: list[Finding]) -> int:
    failing = sum(finding.status is Status.FAIL for finding in findings)
    if request.sheets is None:
        return min(max(failing, 1), SHEETS_BY_DEFAULT)
    return failing if request.sheets == "failing" else request.sheets

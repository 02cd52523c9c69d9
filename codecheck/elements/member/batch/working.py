"""One member of a model by the engine that keeps a trace, for its sheet."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from codecheck.design.checking import design_scope
from codecheck.elements.member.batch.loaded import Model
from codecheck.elements.member.batch.unstated import is_tried
from codecheck.elements.member.batch.verdicts import Verdicts
from codecheck.elements.member.batch.withheld import TOO_FEW_STATIONS
from codecheck.elements.member.checks import member_runner, member_schedules
from codecheck.elements.member.model import Member
from codecheck.elements.member.parts import Loading, parts_along, parts_of
from codecheck.elements.shared.alternatives import with_alternatives_tried
from codecheck.elements.shared.running import CheckRunner, stopped_case
from codecheck.elements.shared.runs import CaseRun, ElementRun
from codecheck.engine import Status
from codecheck.engine.columns.algebra import choice_of
from codecheck.results import Diagram
from codecheck.rules import Alternative, Registry, Value


def worked(model: Model, verdicts: Verdicts, groups: Sequence[int]) -> ElementRun:
    """Over its length, and at each station that governs a check. The groups are of one member."""
    number = int(model.group_member[groups[0]])
    member = model.members.member(number)
    if model.lifted[number]:
        member = member.model_copy(update={"load_position": "destabilising"})

    def run(rules: Registry) -> tuple[ElementRun, list[Alternative]]:
        scope = design_scope(model.design, rules)
        runner = member_runner(member, scope)
        parts = [part for group in groups for part in _case(model, runner, member, group)]
        met = list(filter(is_tried, scope.alternatives))
        return runner.result(member, parts, member_schedules(member, runner)), met

    result = with_alternatives_tried(run, model.registry)
    cases: list[CaseRun] = []
    for group, (name, parts) in zip(groups, result.parts_by_case.items(), strict=True):
        # The rules passed a group that is doubted. Its doubt leads any other, as it does in the summary.
        doubt = verdicts.doubt(group)
        if verdicts.lacks_stations(group):
            cases += (part.remarking_on_failures(TOO_FEW_STATIONS) for part in parts)
        elif doubt is None or any(outcome.id == doubt.id for part in parts for outcome in part.outcomes):
            cases += parts
        else:
            cases += (part for part in parts if part.status is Status.PASS)
            cases.append(stopped_case(name, doubt, parts[0].calculation))
            cases += (part for part in parts if part.status is not Status.PASS)
    return replace(result, cases=tuple(cases))


def _case(model: Model, runner: CheckRunner, member: Member, group: int) -> list[CaseRun]:
    stations, name = model.stations(np.array([group])), model.case_names[model.group_case[group]]
    registry = model.registry
    torsion = model.members.case_keys.get("torsion")
    stated = {} if torsion is None else {"torsion": torsion[model.group_member[group]]}
    at_stations = stations.at_stations() | stated
    if stations.has_single_rows:
        return parts_of(runner, Loading(name, _of_row(at_stations, 0, registry)))
    inputs, patterns = stations.over_length()
    whole = Loading(name, _of_row(inputs | stated, 0, registry))
    if patterns and whole.inputs["diagram_y"] != "unknown":
        diagrams = patterns[0].diagrams
        moments = Diagram("M_y_Ed", tuple(diagrams.positions.tolist()), tuple(diagrams.moments[0].tolist()))
        segments = member.shares_of_segments(*stations.extent(0))
        whole = replace(whole, moments=moments, segments=segments, diagrams=(moments,))
    places = enumerate(stations.positions.tolist())
    along = [Loading(name, _of_row(at_stations, row, registry), station=place) for row, place in places]
    return parts_along(runner, whole, along)


def _of_row(inputs: dict[str, Any], row: int, registry: Registry) -> dict[str, Value]:
    values = {name: float(column[row] if column.ndim else column) for name, column in inputs.items()}
    symbols = registry.symbols
    return {name: choice_of(v) if symbols[name].choices else v + 0.0 for name, v in values.items() if v == v}

"""One of many members again, by the engine that keeps a trace, for its sheet."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from codecheck.elements.member.batch.checking import TOO_FEW_STATIONS
from codecheck.elements.member.batch.loaded import LoadedMembers
from codecheck.elements.member.batch.verdicts import Verdicts
from codecheck.elements.member.checks import member_runner, member_schedules
from codecheck.elements.member.diagrams import drawn
from codecheck.elements.member.model import Member
from codecheck.elements.member.parts import Loading, Station, parts_of
from codecheck.elements.shared.alternatives import with_alternatives_tried
from codecheck.elements.shared.running import CaseRun, ElementRun, stopped_case
from codecheck.engine import Calculation, Origin, Status
from codecheck.engine.columns.algebra import choice_of
from codecheck.rules import Alternative, Registry, Value


def worked(loaded: LoadedMembers, verdicts: Verdicts, groups: Sequence[int]) -> ElementRun:
    """Over its length, and at each station that governs a check. The groups are of one member."""
    number = int(loaded.group_member[groups[0]])
    member = loaded.members.member(number)
    if loaded.has_uplift[number]:
        member = member.model_copy(update={"load_position": "destabilising"})
    loadings = [_loading(loaded, member, group) for group in groups]

    def run(rules: Registry) -> tuple[ElementRun, list[Alternative]]:
        scope = Calculation(rules, {Origin.OVERRIDE: loaded.overrides})
        runner = member_runner(member, scope)
        parts = [part for loading in loadings for part in parts_of(runner, loading)]
        met = list(filter(loaded.is_tried, scope.alternatives))
        return runner.result(member, parts, member_schedules(member, runner)), met

    result = with_alternatives_tried(run, loaded.registry)
    cases: list[CaseRun] = []
    for group, (name, parts) in zip(groups, result.parts_by_case.items(), strict=True):
        governing = verdicts.checks[verdicts.worst.check[group]]
        if verdicts.remarks.get(group) == TOO_FEW_STATIONS:
            cases += (part.remarking_on_failures(TOO_FEW_STATIONS) for part in parts)
        elif not governing.stop or any(o.id == governing.id for part in parts for o in part.outcomes):
            cases += parts
        else:
            # The rules passed it. The reason to withhold that leads any other, as it does in the summary.
            cases += (part for part in parts if part.status is Status.PASS)
            cases.append(stopped_case(name, governing, parts[0].calculation))
            cases += (part for part in parts if part.status is not Status.PASS)
    return replace(result, cases=tuple(cases))


def _loading(loaded: LoadedMembers, member: Member, group: int) -> Loading:
    stations, symbols = loaded.stations(np.array([group])), loaded.registry.symbols
    torsion = loaded.members.case_keys.get("torsion")
    stated = {} if torsion is None else {"torsion": torsion[loaded.group_member[group]]}

    def of_row(inputs: Mapping[str, Any], row: int) -> dict[str, Value]:
        values = {name: float(c[row] if c.ndim else c) for name, c in {**inputs, **stated}.items()}
        return {
            name: choice_of(v) if symbols[name].choices else v + 0.0 for name, v in values.items() if v == v
        }

    inputs, moments = stations.over_length()
    places = () if stations.has_single_rows else enumerate(stations.positions.tolist())
    along = [Station(place, of_row(stations.at_stations, row)) for row, place in places]
    loading = Loading(loaded.cases[loaded.group_case[group]].name, of_row(inputs, 0), stations=along)
    if not moments or loading.inputs["diagram_y"] == "unknown":
        return loading
    diagram = drawn(moments[0].diagrams)
    segments = member.shares_of_segments(*(float(end[0]) for end in stations.extents))
    return replace(loading, moments=diagram, segments=segments, diagrams=(diagram,))

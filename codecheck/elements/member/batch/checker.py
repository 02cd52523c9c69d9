"""Checks groups of a model on columns, under one set of rules."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

import numpy as np

from codecheck.analysis.moment_diagram import Floats
from codecheck.elements.member.batch.gaps import Places
from codecheck.elements.member.batch.loaded import Model
from codecheck.elements.member.batch.segments import Segments
from codecheck.elements.member.batch.stations import Stations
from codecheck.elements.member.diagrams import DIAGRAM_SYMBOLS, Pattern, buckling_solvers
from codecheck.elements.member.model import FORCES
from codecheck.elements.member.parts import SENSES
from codecheck.engine.alternatives import AlternativeSet
from codecheck.engine.columns import Columns, Context, Mark, Reads, Worst, assess_columns
from codecheck.engine.columns.algebra import Mask, code_of
from codecheck.engine.ranking import NO_CHECK
from codecheck.rules import Check
from codecheck.ties import levels


@dataclass
class Assessed:
    """For each group of a chunk."""

    worst: Worst
    station: Floats  # NaN for a check of the whole length
    # Each set of columns that was checked, what its checks read, and the group of each of its rows.
    scopes: list[tuple[Columns, Reads, Places]]

    @cached_property
    def marked(self) -> list[tuple[Columns, dict[Mark, Mask], Places]]:
        return [(scope, reads.marked(), groups) for scope, reads, groups in self.scopes]


class Assessor:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._element = model.registry.elements["member"]
        self.context = Context(model.registry)
        self._supplied = model.supplied
        self._members = self._of_members()
        varying = [*FORCES, *DIAGRAM_SYMBOLS, "compression_flange"]
        self._shared = self.context.independent_of(varying, self._element)
        self._variants: dict[AlternativeSet, Assessor] = {}

    def assuming(self, alternatives: AlternativeSet) -> "Assessor":
        if alternatives not in self._variants:
            self._variants[alternatives] = self._with(self.context.assuming(alternatives), {})
        return self._variants[alternatives]

    def changed(self, symbols: Mapping[str, Any]) -> "Assessor":
        """With these in place of the members' own."""
        return self._with(self.context, symbols)

    def _with(self, context: Context, symbols: Mapping[str, Any]) -> "Assessor":
        other = copy(self)
        other.context, other._supplied, other._variants = context, {**self._supplied, **symbols}, {}
        other._members = other._of_members()
        return other

    def _of_members(self) -> Columns:
        members = self._model.members
        return Columns(self.context, len(members.ids), self._supplied, members.solvers())

    def assess(
        self, stations: Stations, group_member: Places, by_defaults: Assessed | None = None
    ) -> Assessed:
        """`by_defaults` is what the same stations came to with no alternative, and saves work."""
        checks = self.context.registry.checks_for(self._element.id)
        is_whole = np.array([check.whole_length for check in checks] + [False] * len(self._element.forces))
        scopes: list[tuple[Columns, Reads, Places]] = []

        def assessed(
            groups: Places, inputs: dict[str, Any], chosen: list[Check], patterns: Sequence[Pattern] | None
        ) -> Worst:
            ids, rivals = {check.id for check in chosen}, []
            for scope in self._scopes(group_member[groups], inputs, patterns):
                reads = Reads()
                if by_defaults:
                    scope.take_over(by_defaults.scopes[len(scopes)][0])
                rivals.append(assess_columns(scope, self._element, ids, reads, all_forces=patterns is None))
                scopes.append((scope, reads, groups))
            return reduce(_worse, rivals)

        local = checks if stations.has_single_rows else [check for check in checks if not check.whole_length]
        worst = assessed(stations.group_of_row, stations.at_stations(), local, None)
        rows: Places | slice = slice(None)
        if not stations.has_single_rows:
            rows = worst_rows(worst, stations.starts)
            inputs, patterns = stations.over_length()
            segments = Segments(self._model.members, group_member, stations, patterns)
            inputs |= {"n_segments": segments.counts(len(group_member))} if len(segments.groups) else {}
            whole = [check for check in checks if check.whole_length]
            worst = _worse(worst[rows], assessed(np.arange(len(group_member)), inputs, whole, patterns))
            if len(segments.groups):
                own = {
                    name: column[segments.groups] if column.ndim else column
                    for name, column in inputs.items()
                } | segments.inputs
                by_segment = assessed(
                    segments.groups, own, [check for check in checks if check.by_segment], segments.patterns
                )
                groups, starts = np.unique(segments.groups, return_index=True)
                worst[groups] = _worse(worst[groups], by_segment[worst_rows(by_segment, starts)])
        has_station = ~is_whole[worst.check] & (worst.score > NO_CHECK) & self._model.has_stations
        return Assessed(worst, np.where(has_station, stations.positions[rows], np.nan), scopes)

    def _scopes(
        self, owners: Places, inputs: dict[str, Any], patterns: Sequence[Pattern] | None
    ) -> Iterator[Columns]:
        """A section whose top and bottom differ is checked both ways up, since programs differ in their signs."""
        members = self._members
        solvers = None if patterns is None else buckling_solvers(patterns, len(owners))
        differs = np.broadcast_to(members.column("symmetry").values == code_of("about_z"), members.length)
        if not differs[owners[0] : owners[-1] + 1].any():
            yield members.scope(owners, inputs, self._shared, solvers)
            return
        for sense in SENSES:
            side = {"compression_flange": np.where(differs[owners], code_of(sense), np.nan)}
            yield members.scope(owners, inputs | side, self._shared, solvers)


def _worse(first: Worst, second: Worst) -> Worst:
    """Of equals, that of the earlier check."""
    old, new = levels(first.score), levels(second.score)
    wins = (new > old) | ((new == old) & (second.check < first.check))
    first[wins] = second[wins]
    return first


def worst_rows(worst: Worst, starts: Places) -> Places:
    """For each run of rows, the worst: of equals, that of the first check, and then the first."""
    score = levels(worst.score)  # the last bits depend on how many rows were worked together
    highest = np.repeat(np.maximum.reduceat(score, starts), np.diff(starts, append=len(score)))
    precedence = np.where(
        score == highest, worst.check.astype(np.int64) * len(score) + np.arange(len(score)), 2**62
    )
    rows: Places = np.minimum.reduceat(precedence, starts) % len(score)
    return rows

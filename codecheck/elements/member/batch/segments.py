"""The lengths between the restraints of the members that state them: a row for each, under each case."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from codecheck.analysis.moment_diagram import Floats, is_detailed
from codecheck.elements.member.batch.members import Members
from codecheck.elements.member.batch.stations import Stations
from codecheck.elements.member.diagrams import DiagramRows, InputColumns
from codecheck.engine.columns.algebra import Indices


class Segments:
    """`groups` has the group of each row, and never falls."""

    def __init__(
        self, members: Members, owners: Indices, stations: Stations, moments: Sequence[DiagramRows]
    ) -> None:
        found = list(_cut(members, owners, stations, moments))
        groups = np.concatenate([np.zeros(0, np.intp), *(own.rows for own, _ in found)])
        order = np.argsort(groups, kind="stable")
        self.groups: Indices = groups[order]
        self.inputs = InputColumns(len(groups), {})
        self.moments: list[DiagramRows] = []
        sizes = np.cumsum([len(own.rows) for own, _ in found], dtype=np.intp)
        for rows, (own, lengths) in zip(np.split(np.argsort(order), sizes), found, strict=False):
            self.moments.append(DiagramRows(rows, own.diagrams))
            self.inputs.put(rows, {"L_segment": lengths})
            self.inputs.put_diagrams("LT", self.moments[-1])


def _cut(
    members: Members, owners: Indices, stations: Stations, moments: Sequence[DiagramRows]
) -> Iterator[tuple[DiagramRows, Floats]]:
    """Each segment's diagrams and true lengths. Members that are cut at the same shares go together."""
    is_restrained = members.flags(lambda member: member.restraints)[owners]
    for groups, diagrams in moments if is_restrained.any() else ():
        usable = np.flatnonzero(is_restrained[groups] & (diagrams.straight | is_detailed(diagrams.positions)))
        spans = np.column_stack([owners, *stations.extents])[groups[usable]]
        distinct, span_of_row = np.unique(spans, axis=0, return_inverse=True)
        cut_alike = defaultdict[tuple[float, float], dict[int, float]](dict)
        for number, (member, first, last) in enumerate(distinct.tolist()):
            for start, end, length in members.member(int(member)).shares_of_segments(first, last):
                cut_alike[start, end][number] = length
        for (start, end), lengths in sorted(cut_alike.items()):
            length_of_span = np.zeros(len(distinct))
            length_of_span[list(lengths)] = list(lengths.values())
            own = length_of_span[span_of_row.ravel()]
            rows = usable[own > 0]
            yield DiagramRows(groups[rows], diagrams.of_rows(rows).between(start, end)), own[own > 0]

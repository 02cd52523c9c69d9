"""The lengths between the restraints of the members that state them: a row for each, under each case."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from codecheck.analysis.moment_diagram import is_detailed
from codecheck.elements.member.batch.gaps import Places
from codecheck.elements.member.batch.members import Members
from codecheck.elements.member.batch.stations import Stations
from codecheck.elements.member.diagrams import Pattern, diagram_inputs
from codecheck.engine.columns.algebra import code_of


class Segments:
    def __init__(
        self, members: Members, group_member: Places, stations: Stations, patterns: Sequence[Pattern]
    ) -> None:
        restrained = np.array([bool(kind.restraints) for kind in members.kinds])[members.kind[group_member]]
        found: list[tuple[Pattern, float]] = []
        for rows, diagrams in patterns if restrained.any() else ():
            is_usable = restrained[rows] & (diagrams.straight | is_detailed(diagrams.positions))
            alike: dict[tuple[int, float, float], list[int]] = {}
            for place in np.flatnonzero(is_usable).tolist():
                alike.setdefault((int(group_member[rows[place]]), *stations.extent(rows[place])), []).append(
                    place
                )
            for (member, first, last), places in alike.items():
                own = diagrams.of_rows(np.array(places))
                shares = members.member(member).shares_of_segments(first, last)
                found += [
                    (Pattern(rows[places], own.between(start, end)), length) for start, end, length in shares
                ]

        groups = np.concatenate([np.zeros(0, np.intp), *(pattern.rows for pattern, _ in found)])
        order = np.argsort(groups, kind="stable")
        self.groups: Places = groups[order]
        self.inputs: dict[str, Any] = {}
        self.patterns: list[Pattern] = []
        sizes = np.cumsum([len(pattern.rows) for pattern, _ in found], dtype=np.intp)
        for rows, ((_, diagrams), length) in zip(np.split(np.argsort(order), sizes), found, strict=False):
            self.patterns.append(Pattern(rows, diagrams))
            self._supply(rows, {"L_segment": length, "M_y_Ed": diagrams.peak})
            for chosen, kind, symbols in diagram_inputs("LT", diagrams):
                self._supply(rows[chosen], {**symbols, "diagram_LT": code_of(kind)})

    def counts(self, length: int) -> Any:
        """For each group; NaN where it has none."""
        counts = np.bincount(self.groups, minlength=length)
        return np.where(counts > 0, counts, np.nan)

    def _supply(self, rows: Places, symbols: dict[str, Any]) -> None:
        for name, values in symbols.items():
            self.inputs.setdefault(name, np.full(len(self.groups), np.nan))[rows] = values

"""The rows of a member and case, as the symbols that the rules read: at each station, and over the length."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from codecheck.analysis.moment_diagram import STRAIGHT_WITHIN, Diagrams, Floats, is_detailed
from codecheck.analysis.named_diagrams import NAMED
from codecheck.elements.member.batch.gaps import Gaps, LeastShears, Range
from codecheck.elements.member.diagrams import DiagramRows, InputColumns
from codecheck.elements.member.plan import stated_shape
from codecheck.engine.columns.algebra import Flags, Indices, code_of

# Programs leave out the rigid ends, so stations seldom reach both. With less than this share the shape is unknown.
LEAST_SPAN = 0.75
# At a node within the member the moment is listed twice. A larger share of the peak between them is a jump.
LARGEST_JUMP = 0.05
EQUALLY_SPACED_WITHIN = 1e-3  # of the length: stations are printed rounded
LEAST_SPAN_LOAD = 0.02  # its free moment, over the peak
# A second-order analysis may list the axial force times the member's slope as shear, which bends nothing.
STEEPEST_SWAY = 0.02

_SHEARS = {"y": "V_z", "z": "V_y"}
_MAGNITUDES = {"V_y": "V_y_Ed", "V_z": "V_z_Ed", "T": "T_Ed", "M_y": "M_y_Ed", "M_z": "M_z_Ed"}
_NONE = np.float64(0)


class Stations:
    """Rows sorted by group, which is a member under a case, and within it by station."""

    def __init__(
        self,
        columns: dict[str, Floats],
        starts: Indices,
        lengths: Floats,
        is_envelope: Flags,
        stated: dict[str, Floats],
        *,
        has_shapes: bool = True,
        fullness: float = 1,
    ) -> None:
        """`stated` has the diagram that each group's member states. `fullness` multiplies the sag of each gap."""
        self._columns = columns
        self.starts = starts[:-1]  # each group's first row
        self._lasts = starts[1:] - 1
        self.count = int(starts[-1])
        self._lengths = lengths
        self._has_shapes, self._fullness = has_shapes, fullness
        self.group_of_row = np.repeat(np.arange(len(self.starts)), np.diff(starts))
        self.positions = columns.get("station", np.zeros(self.count))
        self.has_single_rows = self.count == len(self.starts) and not stated
        self._stated = {key: np.where(self._is_seen, np.nan, column) for key, column in stated.items()}
        self._is_envelope = is_envelope & ~self._has_equal_sides() if is_envelope.any() else is_envelope

    def _has_equal_sides(self) -> Flags:
        """A nonlinear case is exported as Max and Min rows even where it has one step, and so is no envelope."""
        side, firsts = self._columns.get("side", np.zeros(self.count)), self._points[0]
        is_equal = np.ones(len(firsts), np.bool_)
        for name in ["N", *_MAGNITUDES]:
            for values in (sign * self._columns.get(name, _NONE) for sign in (1, -1)):
                high, low = (
                    np.maximum.reduceat(np.where(side == s, values, -np.inf), firsts) for s in (1, -1)
                )
                is_equal &= np.isclose(high, low, rtol=1e-6, atol=0) & np.isfinite(high)
        equal: Flags = np.logical_and.reduceat(is_equal, np.searchsorted(firsts, self.starts))
        return equal

    def has_one_side(self) -> Flags:
        if (side := self._columns.get("side")) is None:
            return np.zeros(len(self.starts), np.bool_)
        has_max, has_min = (np.logical_or.reduceat(side == s, self.starts) for s in (1, -1))
        has_one: Flags = has_max != has_min
        return has_one

    @cached_property
    def at_stations(self) -> dict[str, Any]:
        axial = self._columns.get("N", _NONE)
        inputs = {"N_c_Ed": np.maximum(-axial, 0.0), "N_t_Ed": np.maximum(axial, 0.0), "F_z_Ed": _NONE}
        inputs |= {symbol: np.abs(self._columns.get(name, _NONE)) for name, symbol in _MAGNITUDES.items()}
        if not self.has_single_rows:
            known, is_seen = np.float64(code_of("yes")), self._is_seen
            inputs["forces_along"] = (
                known if is_seen.all() else np.where(is_seen, known, np.nan)[self.group_of_row]
            )
            inputs |= self._stated_at_rows()
        if self._is_envelope.any():
            # An envelope's Max and Min rows do not say what acts together, so each takes the greater of both.
            firsts, point_of_row = self._points
            for symbol in (symbol for symbol in _MAGNITUDES.values() if inputs[symbol].ndim):
                greatest = np.maximum.reduceat(inputs[symbol], firsts)[point_of_row]
                inputs[symbol] = np.where(self._is_envelope[self.group_of_row], greatest, inputs[symbol])
        return inputs

    def over_length(self) -> tuple[dict[str, Any], list[DiagramRows]]:
        """The largest of each force, and the moment diagrams where they are known; and those of M_y themselves."""
        if self.has_single_rows:
            return self.at_stations, []
        largest = {
            s: np.maximum.reduceat(v, self.starts) if v.ndim else v for s, v in self.at_stations.items()
        }
        inputs = InputColumns(len(self.starts), largest)
        inputs["N_t_Ed"] = inputs["N_t_Ed"] * (inputs["N_c_Ed"] == 0)
        firsts, _ = self._points
        moments = list(self._stated_moments(np.broadcast_to(inputs["M_y_Ed"], len(self.starts))))
        for axis, gaps in self.gaps.items():
            (highest, lowest), peak = gaps.moments, gaps.peak
            free = gaps.free_moment(self._lengths)
            is_loaded = free > LEAST_SPAN_LOAD * peak
            is_known = ~self._is_envelope & (peak > 0) & ~(is_loaded & (gaps.counts == 2)) & self._has_shapes
            is_known[
                self.group_of_row[firsts][highest - lowest > LARGEST_JUMP * peak[self.group_of_row[firsts]]]
            ] = False
            for found in self._diagrams(gaps, is_known):
                moments += [found] if axis == "y" else []
                inputs.put_diagrams(axis, found)
                is_loaded[found.rows] = False
            # A span load counts, with its height, even where the diagram's shape does not.
            if len(groups := np.flatnonzero(is_loaded)):
                symbols = {f"M_0_{axis}": free, f"M_h_{axis}": gaps.end_moment, f"M_slope_{axis}": 0 * free}
                symbols |= {"M_reverse_y": gaps.reverse_moment} if axis == "y" else {}
                own = {name: column[groups] for name, column in symbols.items()}
                inputs.put(groups, {**own, f"diagram_{axis}": "unknown"})
        return inputs, moments

    def with_peaks(self, among: Flags) -> tuple[Indices, "Stations"]:
        """Those of these groups whose moment may peak between stations, with that peak moved to the nearer one."""
        columns, point_of_row = dict(self._columns), self._points[1]
        has_peak = np.zeros(len(self.starts), np.bool_)
        for axis, gaps in self.gaps.items():
            rise, shear = (column[point_of_row] for column in gaps.peaks())
            if rise.any():
                has_peak[self.group_of_row[rise != 0]] = True
                own = columns[_SHEARS[axis]]
                columns[_SHEARS[axis]] = np.copysign(np.maximum(np.abs(own), shear), own)
                columns[f"M_{axis}"] = columns.get(f"M_{axis}", _NONE) + rise
        return self._only(has_peak & among, columns, has_shapes=True)

    def with_hidden_moments(self, among: Flags) -> tuple[Indices, "Stations"]:
        """Those of these groups whose shears imply more moment than their rows show, with that all along."""
        columns, hides = dict(self._columns), np.zeros(len(self.starts), np.bool_)
        for axis, gaps in self.gaps.items():
            if (shears := self._columns.get(_SHEARS[axis])) is None:
                continue
            hidden = gaps.hidden_moment(self._lengths, self._sway, self._least_shears(shears))
            if hidden.any():
                hides |= hidden > 0
                rows, lasts = (hidden > 0)[self.group_of_row], self._lasts
                raised = (gaps.peak + hidden)[self.group_of_row]
                columns[f"M_{axis}"] = np.where(rows, raised, columns.get(f"M_{axis}", _NONE))
                # Shears of one sign may be the magnitudes of a span load's, and then its height counts.
                turned = lasts[(hidden > 0) & (shears[self.starts] * shears[lasts] > 0)]
                columns[_SHEARS[axis]] = shears.copy()
                columns[_SHEARS[axis]][turned] *= -1
        return self._only(hides & among, columns, has_shapes=False)

    def with_flat_moments(self, among: Flags) -> tuple[Indices, "Stations"]:
        """Those of these groups whose moment changes by more than their shears give, with no credit for its shape."""
        is_steep = np.zeros(len(self.starts), np.bool_)
        for gaps in self.gaps.values():
            is_steep |= gaps.is_too_steep(self._sway)
        return self._only(is_steep & among, self._columns, has_shapes=False)

    def with_fuller_moments(self, among: Flags) -> tuple[Indices, "Stations"]:
        """Those of these groups whose gaps were given a uniform load, with each gap's load at its middle instead."""
        sags = np.zeros(len(self.starts), np.bool_)
        for gaps in self.gaps.values():
            sags |= gaps.greatest_sag > STRAIGHT_WITHIN * gaps.peak
        return self._only(sags & among, self._columns, has_shapes=True, fullness=2)

    def are_too_few(self) -> Flags:
        """For each group: M_y has a span load, and the stations do not show its diagram."""
        if self.has_single_rows or (gaps := self.gaps.get("y")) is None or not gaps.is_coarse.any():
            return np.zeros(len(self.starts), np.bool_)
        is_loaded = gaps.free_moment(self._lengths) > LEAST_SPAN_LOAD * gaps.peak
        are_too_few: Flags = gaps.is_coarse & is_loaded & np.isnan(gaps.greatest_sag)
        return are_too_few

    def with_free_end(self) -> Indices:
        """The groups that bend like a cantilever."""
        planes = (
            [] if self.has_single_rows else [gaps.has_free_end(self._lengths) for gaps in self.gaps.values()]
        )
        return np.flatnonzero(np.any(planes, axis=0))

    @cached_property
    def _sway(self) -> Floats:
        axial = np.abs(self._columns.get("N", np.zeros(self.count)))
        sway: Floats = STEEPEST_SWAY * np.maximum.reduceat(axial, self.starts)
        return sway

    def _least_shears(self, shears: Floats) -> LeastShears:
        def least(values: Floats) -> Floats:
            smallest: Floats = np.minimum.reduceat(np.where(values > 0, values, np.inf), self.starts)
            return np.where(np.isfinite(smallest), smallest, 0.0)

        size, counts = (
            np.minimum.reduceat(np.abs(shears), self.starts),
            np.diff(self.starts, append=self.count),
        )
        return LeastShears(least(shears), least(-shears), size, counts)

    def _only(
        self, kept: Flags, columns: dict[str, Floats], *, has_shapes: bool, fullness: float = 1
    ) -> tuple[Indices, "Stations"]:
        groups, rows = np.flatnonzero(kept), kept[self.group_of_row]
        starts = np.append(0, np.cumsum(np.diff(self.starts, append=self.count)[groups]))
        chosen = {name: column[rows] for name, column in columns.items() if name != "side"}
        lengths, is_envelope = self._lengths[groups], self._is_envelope[groups]
        stated = {key: column[groups] for key, column in self._stated.items() if has_shapes}
        return groups, Stations(
            chosen, starts, lengths, is_envelope, stated, has_shapes=has_shapes, fullness=fullness
        )

    def _stated_moments(self, peaks: Floats) -> Iterator[DiagramRows]:
        """The stated diagrams of M_y, each scaled to its group's peak."""
        for name in (*NAMED, "linear", "uniform") if "diagram_y" in self._stated else ():
            if len(rows := np.flatnonzero((self._stated["diagram_y"] == code_of(name)) & (peaks > 0))):
                shape = stated_shape(name, self._stated["psi_y"][rows] if name == "linear" else None)
                moments = np.column_stack([peaks[rows] * ordinate for ordinate in shape])
                yield DiagramRows(rows, Diagrams(np.linspace(0, 1, len(shape)), moments))

    def _stated_at_rows(self) -> dict[str, Floats]:
        """As in a design, only a moment that acts has a diagram."""
        inputs = {}
        for key, column in self._stated.items():
            moments = np.abs(self._columns.get(f"M_{key[-1]}", np.zeros(self.count)))
            acts = np.maximum.reduceat(moments, self.starts) > 0
            inputs[key] = np.where(acts, column, np.nan)[self.group_of_row]
        return inputs

    @cached_property
    def _is_seen(self) -> Flags:
        """The groups whose rows show a span load, or span enough of the length to show that there is none."""
        is_seen: Flags = (
            self.positions[self._lasts] - self.positions[self.starts] >= LEAST_SPAN * self._lengths
        )
        is_seen |= not self._has_shapes
        for gaps in () if is_seen.all() or self.count == len(self.starts) else self.gaps.values():
            is_seen |= gaps.free_moment(self._lengths) > LEAST_SPAN_LOAD * gaps.peak
        return is_seen

    @cached_property
    def gaps(self) -> dict[str, Gaps]:
        """By the axis of bending."""
        firsts, _ = self._points

        def at_points(name: str) -> Range:
            column = self._columns.get(name, np.zeros(self.count))
            if len(firsts) == self.count:
                return Range(column, column)
            return Range(np.maximum.reduceat(column, firsts), np.minimum.reduceat(column, firsts))

        places = (self.group_of_row[firsts], self.positions[firsts])
        return {
            axis: Gaps(*places, at_points(f"M_{axis}"), at_points(shear), self._is_envelope)
            for axis, shear in _SHEARS.items()
            if self._columns.keys() & {f"M_{axis}", shear}
        }

    @cached_property
    def extents(self) -> tuple[Floats, Floats]:
        """Where each group's diagram starts and ends."""
        first, last = self.positions[self.starts], self.positions[self._lasts]
        return first * self._is_seen, np.where(self._is_seen, last, self._lengths)

    @cached_property
    def _points(self) -> tuple[Indices, Indices]:
        """The first row at each distinct station, and each row's place among those."""
        is_new = np.ones(self.count, np.bool_)
        is_new[1:] = (np.diff(self.positions) > 1e-6) | (np.diff(self.group_of_row) != 0)
        return np.flatnonzero(is_new), np.cumsum(is_new) - 1

    def _diagrams(self, gaps: Gaps, is_known: Flags) -> Iterator[DiagramRows]:
        """Where stations are few, their shears give an ordinate in the middle of each gap."""
        at_points = gaps.moments.greatest
        for groups, positions, points in self._alike(self._points[0], is_known):
            moments, closer = at_points[points], _with_middles(positions)
            is_filled = ~np.isnan(gaps.sags[points[:, 0]]) & is_detailed(closer)
            if not is_filled.all():
                yield DiagramRows(groups[~is_filled], Diagrams(positions, moments[~is_filled]))
            if is_filled.any():
                filled, peak = _with_middles(moments[is_filled]), gaps.peak[groups[is_filled], None]
                filled[:, 1::2] += self._fullness * gaps.sags[points[is_filled, :-1]]
                yield DiagramRows(groups[is_filled], Diagrams(closer, np.clip(filled, -peak, peak)))

    def _alike(self, firsts: Indices, is_known: Flags) -> Iterator[tuple[Indices, Floats, Indices]]:
        """Groups whose stations lie alike: the groups, the shared positions from 0 to 1, and their points."""
        counts = np.bincount(self.group_of_row[firsts], minlength=len(self.starts))
        first_points = np.cumsum(counts) - counts
        for count in np.unique(counts[is_known & (counts > 1)]).tolist():
            groups = np.flatnonzero(is_known & (counts == count))
            points = first_points[groups, None] + np.arange(count)
            stations = self.positions[firsts[points]]
            span = stations[:, -1] - stations[:, 0]
            shares = (stations - stations[:, :1]) / span[:, None]
            is_long = span >= LEAST_SPAN * self._lengths[groups]
            even = np.linspace(0, 1, count)
            is_even = np.abs(shares - even).max(axis=1) <= EQUALLY_SPACED_WITHIN
            if (chosen := is_long & is_even).any():
                yield groups[chosen], even, points[chosen]
            # A member's cases are neighbours, and share its stations.
            uneven = np.flatnonzero(is_long & ~is_even)
            changes = np.flatnonzero((np.diff(shares[uneven], axis=0) != 0).any(axis=1)) + 1
            for run in np.split(uneven, changes) if len(uneven) else ():
                yield groups[run], shares[run[0]], points[run]


def _with_middles(values: Floats) -> Floats:
    """With the mean of each two neighbours between them."""
    doubled = np.repeat(values, 2, axis=-1)
    return (doubled[..., :-1] + doubled[..., 1:]) / 2

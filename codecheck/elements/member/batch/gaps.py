"""What the shears and moments at the stations show of the loads between them."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from codecheck.analysis.moment_diagram import STRAIGHT_WITHIN, WIDEST_GAP, Floats
from codecheck.engine.columns.algebra import Flags, Indices

SAME_LOAD_WITHIN = 0.02  # of a gap's load per length, and its neighbour's
FITS_WITHIN = 0.02  # of the peak: a gap's change of moment, against that which its shears give
LEAST_HIDDEN = 0.05  # of the peak: less is left to rounding and to the ends' offsets
LEAST_UNEXPLAINED = 0.2  # of the peak: a change of moment that no shear accounts for
LONGEST_OFFSET = 0.35  # of the length: an end with no station for longer is no rigid zone
NEGLIGIBLE = 0.02  # of the greatest shear, or of that times the length
FREE_WITHIN = 0.002  # of the greatest shear and moment
LEAST_TELLING_SHEAR = 100.0  # N: less may be zero at one end by rounding alone


class Range(NamedTuple):
    """A force at each point, which may have several rows: either side of a node, or an envelope's."""

    high: Floats
    low: Floats

    @property
    def greatest(self) -> Floats:
        """With its sign."""
        return np.where(self.high >= -self.low, self.high, self.low)

    def times(self, sign: int) -> "Range":
        return self if sign > 0 else Range(-self.low, -self.high)


class LeastShears(NamedTuple):
    """For each group, of its rows: the least upward and downward shear, or 0 if none; the least of any."""

    up: Floats
    down: Floats
    size: Floats
    rows: Indices


class Gaps:
    """One plane of bending. A point is a distinct station of a group, and its gap runs to the group's next."""

    def __init__(self, group: Indices, x: Floats, moments: Range, shears: Range, is_envelope: Flags) -> None:
        self.moments, self._shears, self._group, self._x = moments, shears, group, x
        self._is_envelope = is_envelope
        self._first = np.flatnonzero(np.diff(group, prepend=-1))
        self._last = np.append(self._first[1:], len(group)) - 1
        self._next = np.minimum(np.arange(len(group)) + 1, self._last[group])
        self._previous = np.maximum(np.arange(len(group)) - 1, self._first[group])
        self._width = x[self._next] - x
        self.counts = self._last - self._first + 1
        self.peak = self._most(np.abs(moments.greatest))

    def peaks(self) -> tuple[Floats, Floats]:
        """Where the shear changes sign in a gap: the most that the moment can add to the nearer point's, and
        the gap's greater shear. Programs differ in the sign of shear, so both are tried."""
        rise, shear = np.zeros(len(self._x)), np.zeros(len(self._x))
        reached = np.abs(self.moments.greatest) + STRAIGHT_WITHIN * self.peak[self._group]
        loaded = np.flatnonzero(self._loads)
        for sense, sign in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            moments = self.moments.times(sense).high
            points, extra, steepest = self._summits(loaded, moments, self._shears.times(sign))
            is_higher = moments[points] + extra > reached[points]
            points, extra = points[is_higher], extra[is_higher]
            np.maximum.at(reached, points, moments[points] + extra)
            np.maximum.at(shear, points, steepest[is_higher])
            rise[points] = sense * (reached[points] - moments[points])
        return rise, shear

    @cached_property
    def is_coarse(self) -> Flags:
        """For each group: its stations are too far apart for their moments alone to show a curve."""
        span = self._x[self._last] - self._x[self._first]
        is_coarse: Flags = (self._most(self._width) > WIDEST_GAP * span) & ~self._is_envelope
        return is_coarse

    @cached_property
    def sags(self) -> Floats:
        """How far the middle of each gap lies off its chord, under the uniform load that its shears show.

        NaN throughout a group that is not coarse, or whose shears fit no such load under either sign of shear,
        or whose peak lies between its stations.
        """
        sags, peak = np.full(len(self._x), np.nan), self.peak[self._group]
        if not (is_open := self.is_coarse & (self.counts > 2)).any():
            return sags
        moments, slack = self.moments.greatest, FITS_WITHIN * peak
        change = self._change(moments)
        for sign in (1, -1):
            low, high = self._shears.times(sign).low, self._shears.times(sign).high
            # What each end's shear gives over the gap. Of two at a node, the gap's own is the nearer to its chord.
            ends = [(low[at] * self._width, high[at] * self._width) for at in (slice(None), self._next)]
            is_clear = np.all([(change <= a + slack) | (change >= b - slack) for a, b in ends], axis=0)
            start, end = np.clip(change, *ends[0]) - change, change - np.clip(change, *ends[1])
            sag = np.clip(0, np.minimum(start, end), np.maximum(start, end)) / 4
            is_uniform = np.abs(start - end) <= 2 * slack
            is_unloaded = np.minimum(np.abs(start), np.abs(end)) <= slack
            is_lower = np.abs(moments + change / 2 + sag) <= peak + slack
            fits = np.logical_and.reduceat(is_clear & (is_uniform | is_unloaded) & is_lower, self._first)
            sags = np.where((fits & is_open)[self._group], sag, sags)
        return sags

    @property
    def greatest_sag(self) -> Floats:
        return self._most(np.abs(self.sags))

    def free_moment(self, lengths: Floats) -> Floats:
        """For each group, at mid-length of a simple span, under the loads that its shears show."""
        span, x = lengths[self._group], self._x
        # A load that is not spread like its neighbour's may stand anywhere in its gap.
        place = np.where(self._is_spread, x + self._width / 2, np.clip(span / 2, x, x + self._width))
        lever = np.maximum(np.minimum(place, span - place), 0) / 2
        # Beyond the stations the mean load goes on.
        start, end = x[self._first], x[self._last]
        beyond = _lever_area(start, lengths) + _lever_area(np.maximum(lengths - end, 0), lengths)
        lever += (beyond / np.maximum(end - start, 1.0))[self._group]
        # The first counts a load at a node twice, and the second an envelope's sway as a load.
        loads = (self._loads, np.abs(self._change(self._shears.greatest)))
        free: Floats = np.minimum(*(np.add.reduceat(load * lever, self._first) for load in loads))
        unplaced = (self._shears.high - self._shears.low)[self._first] * lengths / 8
        free = np.where((self.counts == 1) & ~self._is_envelope, unplaced, free)
        bulge = np.maximum(self._bulge(self.moments.high), self._bulge(-self.moments.low))
        has_no_shear = self._most(np.abs(self._shears.greatest)) == 0
        free = np.maximum(free, bulge * (self._is_envelope | has_no_shear))
        capped: Floats = np.minimum(free, 2 * self.peak)
        return capped

    def lifts(self, is_cantilever: Flags) -> Flags:
        """For each group, whether a load may act upwards, if sagging is positive."""
        hogging = -self.moments.low
        dip = np.maximum(self._bulge(hogging), self._most(self._above(hogging, self._previous, self._next)))
        dip = np.maximum(dip, self._most(self.moments.high) * is_cantilever)
        is_unseen = (self.counts < 3) & (self._most(self._loads) > 0) & ~is_cantilever
        lifts: Flags = (dip > STRAIGHT_WITHIN * self.peak) | is_unseen
        return lifts

    def hidden_moment(self, lengths: Floats, sway: Floats, least: LeastShears) -> Floats:
        """For each group, how much its shears may add to its peak. `sway` is the shear that needs no moment."""
        is_unplaced = (self.counts == 1) & (self._x[self._first] == 0) & (least.rows > 1)
        hidden = np.where(
            is_unplaced,
            self._without_stations(lengths, sway, least),
            self._shortfall(sway) + self._beyond_stations(lengths),
        )
        return np.where(hidden > LEAST_HIDDEN * self.peak, hidden, 0.0)

    def is_too_steep(self, sway: Floats) -> Flags:
        """For each group: its moment changes by more than its shear gives. Next to no shear counts as left out."""
        shear = self._most(np.abs(self._shears.greatest))
        change = np.add.reduceat(np.abs(self._change(self.moments.greatest)), self._first)
        span = self._x[self._last] - self._x[self._first]
        is_steep: Flags = change - (shear + sway) * span > LEAST_UNEXPLAINED * self.peak
        is_steep &= (shear * span > NEGLIGIBLE * change) & ~self._is_envelope
        return is_steep

    def has_free_end(self, lengths: Floats) -> Flags:
        """For each group: neither shear nor moment at one end, and the greatest moment at the other."""
        moments, shears = np.abs(self.moments.greatest), np.abs(self._shears.greatest)
        shear = self._most(shears)
        is_idle = (moments <= FREE_WITHIN * self.peak[self._group]) & (
            shears <= FREE_WITHIN * shear[self._group]
        )
        is_tip = is_idle[self._first] & (self._x[self._first] <= 0.01 * lengths)
        is_tip |= is_idle[self._last] & (self._x[self._last] >= 0.99 * lengths)
        is_bent = (shear >= LEAST_TELLING_SHEAR) & (self.peak >= NEGLIGIBLE * shear * lengths)
        is_free: Flags = is_tip & is_bent & (self.end_moment >= self.peak)
        return is_free

    def _shortfall(self, sway: Floats) -> Floats:
        """The moment changes by less than the least shear of a gap demands. An evenly spread load demands the mean."""
        high, low = self._shears
        slope = np.clip(0, np.minimum(low, low[self._next]), np.maximum(high, high[self._next]))
        is_plain = (high == low) & (high == low)[self._next]
        mean = (self._shears.greatest + self._shears.greatest[self._next]) / 2
        slope = np.where((self._is_spread & is_plain) | self._is_envelope[self._group], mean, slope)
        moments = self.moments
        shown = np.maximum(moments.high[self._next] - moments.low, moments.high - moments.low[self._next])
        lacking = np.maximum((np.abs(slope) - sway[self._group]) * self._width - shown, 0)
        shortfall = np.maximum(
            *(np.add.reduceat(lacking * (sign * slope > 0), self._first) for sign in (1, -1))
        )
        # An envelope's shears and moments belong to different cases, so only a want of moments tells.
        return np.where(self._is_envelope & (self.peak > NEGLIGIBLE * shortfall), 0.0, shortfall)

    def _beyond_stations(self, lengths: Floats) -> Floats:
        """The shear at the last station may go on to the member's end."""
        shears = np.abs(self._shears.greatest)
        ends = ((self._first, self._x[self._first]), (self._last, lengths - self._x[self._last]))
        rises = (shears[point] * rest * (rest > LONGEST_OFFSET * lengths) for point, rest in ends)
        beyond: Floats = np.maximum(*rises) * (self.counts > 1)
        return beyond

    def _without_stations(self, lengths: Floats, sway: Floats, least: LeastShears) -> Floats:
        """Rows that do not say where they are may be the two ends, with one load anywhere between them."""
        shear = self._most(np.abs(self._shears.greatest))
        spread = (self.moments.high - self.moments.low)[self._first]
        has_zero = least.size <= NEGLIGIBLE * shear
        is_summary = self._is_envelope & (least.rows == 2)  # the extremes of the whole member
        shows_peak = np.where(is_summary, self.peak, spread * has_zero) > NEGLIGIBLE * shear * lengths
        turning = lengths * least.up * least.down / np.maximum(least.up + least.down, 1.0)
        steady = np.maximum((least.up + least.down - sway) * lengths / (1 + has_zero) - spread, 0)
        return np.where(shows_peak, 0.0, np.where(turning > 0, turning, steady))

    @property
    def end_moment(self) -> Floats:
        sizes = np.abs(self.moments.greatest)
        larger: Floats = np.maximum(sizes[self._first], sizes[self._last])
        return larger

    @property
    def reverse_moment(self) -> Floats:
        lesser = np.minimum(self._most(self.moments.high), self._most(-self.moments.low))
        return np.where(lesser > STRAIGHT_WITHIN * self.peak, lesser, 0.0)

    def _summits(self, gaps: Indices, moments: Floats, slopes: Range) -> tuple[Indices, Floats, Floats]:
        """Loads of one sense keep the moment under its tangents. A uniform one gets at most half way to them."""
        ends, width = self._next[gaps], self._width[gaps]
        chord = (moments[ends] - moments[gaps]) / width
        is_envelope = self._is_envelope[self._group[gaps]]
        # Of the two shears at a node, the gap's own is the nearer to its chord.
        up = np.where(is_envelope, slopes.high[gaps], np.clip(chord, slopes.low[gaps], slopes.high[gaps]))
        down = np.where(is_envelope, slopes.low[ends], np.clip(chord, slopes.low[ends], slopes.high[ends]))
        # An envelope's tangents may belong to different cases, so the fall in its shears bounds the load.
        load = np.sum([np.maximum(side[gaps] - side[ends], 0) for side in slopes], axis=0)
        turns = (up > np.maximum(chord, 0)) & (down < np.minimum(chord, 0)) & (load > 0)
        gaps, ends, width, chord, up, down, load = (
            column[turns] for column in (gaps, ends, width, chord, up, down, load)
        )
        extra = width * np.minimum(up * (chord - down) / (up - down) - np.maximum(chord, 0), load / 4)
        extra /= 1 + self._is_spread[gaps]
        nearer, farther = np.where(chord > 0, ends, gaps), np.where(chord > 0, gaps, ends)
        # Under a point load the other end rises too, so that the diagram is no slimmer than the true one.
        both = ~self._is_spread[gaps] & (moments[farther] > 0)
        steepest = np.maximum(up, -down)
        return (
            np.append(nearer, farther[both]),
            np.append(extra, extra[both]),
            np.append(steepest, steepest[both]),
        )

    @cached_property
    def _loads(self) -> Floats:
        return np.maximum(np.abs(self._change(self._shears.high)), np.abs(self._change(self._shears.low)))

    @cached_property
    def _is_spread(self) -> Flags:
        """The gap carries as much per length as one beside it."""
        load = self._loads / np.where(self._width > 0, self._width, 1.0)
        as_next = (np.abs(self._change(load)) <= SAME_LOAD_WITHIN * load) & (self._width > 0)
        is_spread: Flags = as_next | as_next[self._previous]
        return is_spread

    def _change(self, values: Floats) -> Floats:
        result: Floats = values[self._next] - values
        return result

    def _most(self, values: Floats) -> Floats:
        most: Floats = np.maximum.reduceat(values, self._first)
        return most

    def _above(self, values: Floats, start: Indices, end: Indices) -> Floats:
        """How far each point lies above the chord between two others."""
        share = (self._x - self._x[start]) / np.maximum(self._x[end] - self._x[start], 1e-6)
        above: Floats = values - values[start] - share * (values[end] - values[start])
        return above

    def _bulge(self, values: Floats) -> Floats:
        return self._most(self._above(values, self._first[self._group], self._last[self._group]))


def _lever_area(reach: Floats, span: Floats) -> Floats:
    """The moment at mid-span under a unit load per length, from one end to `reach`."""
    return np.where(reach <= span / 2, reach**2 / 4, span**2 / 8 - (span - reach) ** 2 / 4)

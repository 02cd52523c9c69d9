"""The forces along a member under one combination of its actions."""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement

import numpy as np

from codecheck.analysis.moment_diagram import STRAIGHT_WITHIN, Diagrams, Floats, merged
from codecheck.analysis.named_diagrams import NAMED
from codecheck.analysis.span import POINT, Span
from codecheck.elements.member.diagrams import inputs_of_one
from codecheck.elements.member.model import Member
from codecheck.elements.member.parts import Loading, Station
from codecheck.engine import Calculation, Origin
from codecheck.results import Diagram
from codecheck.rules import Value

_ENDS = np.array([0.0, 1.0])
_GAPS = 40
_STATION_EVERY = 2  # of those gaps
_NOISE = 1e-9  # of the largest value: what rounding leaves of a zero

_LocalForce = tuple[float, dict[str, Value]]  # its station, and its symbols


class Effects:
    def __init__(self, member: Member, scope: Calculation, factors: Sequence[float], span: Span) -> None:
        self._scope = scope
        self._member = member
        self._span = span
        self._near = 1e-5 * member.length
        self._acting = [
            (factor, action) for factor, action in zip(factors, member.actions, strict=True) if factor
        ]
        even, length = np.linspace(0, 1, _GAPS + 1), member.length
        places = merged(np.array([term.place for term in span.terms if term.size]) / length, _ENDS)
        turns = span.turning_points(merged(places, even) * length) / length
        self._landmarks = merged(np.concatenate([places, turns]), even[::_STATION_EVERY])
        self._positions = merged(self._landmarks, even)

    def loading(self, name: str) -> Loading:
        x = self._positions
        moments, shears = self._moments(x), self._shears(x).T.ravel()
        lateral = self._lateral_moments(_ENDS)
        inputs = self._constant() | {"V_z_Ed": float(self._with_stated_shear(x).max()), "F_z_Ed": 0.0}
        inputs |= _sense(moments[np.abs(moments).argmax()]) | self._diagram_inputs(moments)
        inputs |= inputs_of_one("z", Diagrams(_ENDS, lateral[None])) if lateral.any() else {"M_z_Ed": 0.0}
        is_sheared = self._outruns("V_z", "M_y") or self._outruns("V_y", "M_z")
        if self._misses_a_load(is_sheared):
            del inputs["forces_along"]  # so the rules hold the diagram against the shear and the load height
        elif is_sheared:
            inputs["lone_shear"] = "yes"
        if self._member.supports == "cantilever":
            inputs["root"] = "larger_moment" if abs(moments[0]) >= abs(moments[-1]) else "smaller_moment"
        # A load that hangs below the shear centre steadies the beam only while it pulls downwards.
        if self._member.load_position == "stabilising" and self._lifts(shears):
            inputs["load_position"] = "destabilising"
        diagram = Diagram("M_y_Ed", tuple(x.tolist()), tuple(moments.tolist()))
        shear = Diagram("V_z_Ed", tuple(np.repeat(x, 2).tolist()), tuple(shears.tolist()))
        if not moments.any():
            return Loading(name, inputs, stations=self._stations())
        segments = self._member.shares_of_segments()
        return Loading(name, inputs, {}, diagram, segments, (shear, diagram), self._stations())

    def _stations(self) -> list[Station]:
        x, found = self._landmarks, dict[tuple[Value, ...], Station]()
        columns = (x, self._moments(x), self._with_stated_shear(x), self._lateral_moments(x))
        local = [*self._reactions(), *self._under_loads()]
        for place, moment, shear, lateral in zip(*(column.tolist() for column in columns), strict=True):
            inputs = self._constant() | {"V_z_Ed": shear, "M_y_Ed": abs(moment), "M_z_Ed": abs(lateral)}
            station = place * self._member.length
            here = [force for at, force in local if abs(at - station) < self._near]
            for force in here or [{"F_z_Ed": 0.0}]:
                own = inputs | _sense(moment) | force
                key = tuple(f"{value:.9g}" if isinstance(value, float) else value for value in own.values())
                found.setdefault(key, Station(station, own))
        return list(found.values())

    def _outruns(self, shear: str, moment: str) -> bool:
        """The stated shear is more than the stated moments can give. Those of the loads have their own."""
        if not (stated := abs(self._sum(shear))):
            return False
        peak = float(np.abs(self._stated_moments(moment, _ENDS)).max())
        return stated > float(self._scope.scope({Origin.INPUT: {"M_end_max": peak}}).value("V_ends"))

    def _misses_a_load(self, is_sheared: bool) -> bool:
        """No action has a load, yet there is a load height, or more shear than any end moments give."""
        member = self._member
        return not member.has_loads() and (is_sheared or member.load_position not in (None, "shear_centre"))

    def _sum(self, key: str) -> float:
        stated = ((factor, getattr(action, key)) for factor, action in self._acting)
        return sum((factor * value for factor, value in stated if isinstance(value, float)), 0.0)

    def _constant(self) -> dict[str, Value]:
        compression = self._sum("N_c") - self._sum("N_t")
        start, end = self._lateral_moments(_ENDS).tolist()
        shear = abs(self._sum("V_y")) + abs(end - start) / self._member.length
        return {
            "N_c_Ed": max(0.0, compression),
            "N_t_Ed": max(0.0, -compression),
            "V_y_Ed": shear,
            "T_Ed": abs(self._sum("T")),
            "forces_along": "yes",
        }

    def _moments(self, x: Floats) -> Floats:
        return _cleaned(self._span.moment(x * self._member.length))

    def _lateral_moments(self, x: Floats) -> Floats:
        return self._stated_moments("M_z", x)

    def _stated_moments(self, key: str, x: Floats) -> Floats:
        lines = (
            factor * np.interp(x, [0, 1], ends)
            for factor, action in self._acting
            if isinstance(ends := getattr(action, key), tuple)
        )
        return sum(lines, np.full(len(x), self._sum(key)))

    def _shears(self, x: Floats) -> Floats:
        """A row just before each place, and one just past it. A load right on a support is no shear in the span."""
        before, after = (self._span.shear(x * self._member.length, before=side) for side in (True, False))
        before[0], after[-1] = after[0], before[-1]
        return _cleaned(np.array([before, after]))

    def _with_stated_shear(self, x: Floats) -> Floats:
        """A stated shear has no sign in common with the span's, so they add."""
        return np.asarray(np.abs(self._shears(x)).max(axis=0) + abs(self._sum("V_z")))

    def _lifts(self, along: Floats) -> bool:
        at_tip = along[-1] if self._member.supports == "cantilever" else 0.0
        return bool(max(np.diff(along).max(), -at_tip) > _NOISE * np.abs(along).max())

    def _diagram_inputs(self, moments: Floats) -> dict[str, Value]:
        """By its name if it has one, so that the tabulated factors apply. Its sense is then the span's."""
        peak = float(np.abs(moments).max())
        if not peak:
            return {"M_y_Ed": 0.0}
        for name, shape in NAMED.items() if self._member.supports != "cantilever" else ():
            named = np.array([shape(x) for x in self._positions.tolist()])
            for sign in (1, -1):
                if np.abs(moments / peak - sign * named).max() <= STRAIGHT_WITHIN:
                    return {"M_y_Ed": peak, "diagram_y": name, **_sense(sign)}
        return inputs_of_one("y", Diagrams(self._positions, moments[None]))

    def _reactions(self) -> Iterator[_LocalForce]:
        """At each simple support, if its stiff bearing is stated. A stated shear ends there too."""
        member = self._member
        if member.support_bearing is None:
            return
        for end in (0.0, member.length) if member.supports == "simple" else (member.length,):
            shear = float(self._span.shear(np.array([end]), before=not end)[0])
            force = {"F_z_Ed": abs(shear) + abs(self._sum("V_z")), "s_s": member.support_bearing}
            downward = shear if end else -shear
            yield end, {**force, "bearing": "at_end", **self._loaded_flange(end, downward or -1.0)}

    def _loaded_flange(self, place: float, downward: float) -> dict[str, Value]:
        """A force bears on the top flange if it acts downwards, and sagging compresses that flange."""
        moment = float(self._span.moment(np.array([place]))[0])
        return {"loaded_flange": "tension" if downward * moment < 0 else "compression"}

    def _bearing_loads(self) -> Iterator[tuple[float, float, float]]:
        """The place, force and stiff bearing of the point loads, wherever some action states a bearing."""
        stated = [
            (load.at, load.s_s, any(action is acting for _, acting in self._acting))
            for action in self._member.actions
            for load in action.loads
            if load.at is not None and load.s_s is not None
        ]
        points = [term for term in self._span.terms if term.order == POINT]
        for place in sorted({at for at, _, _ in stated}):
            here = [(not acts, s_s) for at, s_s, acts in stated if abs(at - place) < self._near]
            if force := sum(term.size for term in points if abs(term.place - place) < self._near):
                yield place, force, min(here)[1]
                points = [term for term in points if abs(term.place - place) >= self._near]

    def _under_loads(self) -> Iterator[_LocalForce]:
        """Each load alone, and as one each run of them that the rules count as close together."""
        loads = list(self._bearing_loads())
        for first, last in combinations_with_replacement(range(len(loads)), 2):
            places, forces, bearings = zip(*loads[first : last + 1], strict=True)
            spread, bearing = places[-1] - places[0], min(bearings)
            if not spread or spread < float(self._scope.value("s_close")):
                to_end = max(min(places[0], self._member.length - places[-1]) - bearing / 2, 0.0)
                most_bent = places[np.abs(self._span.moment(np.array(places))).argmax()]
                layout = {"F_z_Ed": abs(sum(forces)), "s_load": bearing, "s_outer": spread, "c_end": to_end}
                yield most_bent, {**layout, **self._loaded_flange(most_bent, sum(forces))}


def _sense(moment: float) -> dict[str, Value]:
    return {"compression_flange": "top" if moment > 0 else "bottom"} if moment else {}


def _cleaned(values: Floats) -> Floats:
    return np.where(np.abs(values) > _NOISE * np.abs(values).max(), values, 0.0)

"""A moment joint's holes and welds."""

from collections.abc import Iterator
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.laps import Lap
from codecheck.elements.shared.connections.part_checks import DETAILING, PartChecks, PartWorking
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.connections.welds import fillet
from codecheck.elements.shared.moment_joints.components import Components
from codecheck.elements.shared.moment_joints.model import (
    CleatJoint,
    EndPlateJoint,
    MomentJoint,
    OnEndPlate,
    WeldedJoint,
)
from codecheck.elements.shared.scopes import Inputs, inner_scope, yes_if
from codecheck.engine import Calculation

# A weld that is not pulled need not be of full strength.
_NOT_PULLED: Inputs = {"sized_apart": "yes"}


class Details:
    """What is the same whichever way the moment turns."""

    def __init__(self, checker: ConnectionChecker, stated: MomentJoint) -> None:
        self._checker, self._stated = checker, stated
        self._plies: list[Calculation] = []
        checker.element.parts["plies"] = self._plies
        self.pieces: list[PartChecks | PartWorking] = []
        if isinstance(stated, OnEndPlate):
            plate, levels = stated.plate, stated.bolts.levels
            ends = plate.above + levels[0], stated.depth + plate.below - levels[-1]
            top = stated.column_end if isinstance(stated, EndPlateJoint) else None
            self.pieces += self._holes(SteelPart.plate(plate, plate.t), levels, stated.bolts.gauge, ends, top)
        elif isinstance(stated, CleatJoint):
            levels, steel_part = [-stated.bolts.offset, stated.depth + stated.bolts.offset], _cleat(stated)
            self.pieces += self._holes(
                steel_part, levels, stated.bolts.p_2, (stated.toes[0],) * 2, stated.column.above
            )
            self.pieces += self._on_the_beam(stated)
        if self._plies:
            checker.element.parts["plate"] = self._plies[0]

    def welds(self, joint: Components, pulled_too: Components | None) -> Iterator[PartChecks]:
        """`pulled_too` is the other sense, where its flange is in tension as well."""
        stated, checker = self._stated, self._checker
        if not isinstance(stated, OnEndPlate | WeldedJoint):
            return
        yield from self._beam_welds(joint, stated.welds.web, "")
        own, other = joint.layout.throats
        # Where only the pulled flange has stiffeners behind it, its weld does not stand for the other.
        is_on_bare_flange = isinstance(stated, WeldedJoint) and joint.layout.stiffened == (True, False)
        if pulled_too:
            yield from self._beam_welds(pulled_too, stated.welds.web, "other_")
        elif other and (other != own or is_on_bare_flange):
            pushed: Inputs = {"t_joined": stated.beam.size["t_f"], "n_sides": 2, **_NOT_PULLED}
            yield fillet(checker, joint.beam, self._base(joint), other, pushed, "other_flange_weld")
        if stated.column and (stiffeners := stated.column.stiffeners) and joint.column:
            scope = SteelPart.plate(stiffeners, stiffeners.t).scope_in(joint.scope, "stiffeners")
            thinner = min(stiffeners.t, stated.column.size["t_w"])
            inputs: Inputs = {"joint_weld": "stiffener", "t_joined": stiffeners.t, "n_sides": 2}
            inputs = {**inputs, "t_thinner": thinner}
            yield fillet(checker, scope, joint.column, stiffeners.weld, inputs, "stiffeners")
        if stated.haunch and (welds := stated.haunch.welds):
            size, slope = stated.beam.size, joint.layout.haunch_slope
            for kind, throat, thickness, sides in (
                ("haunch_web", welds.web, size["t_w"], 2),
                ("haunch_end", welds.end, size["t_f"], 1),
            ):
                inputs = {"joint_weld": kind, "t_joined": thickness, "n_sides": sides, "theta_haunch": slope}
                yield fillet(checker, joint.beam, None, throat, inputs, f"{kind}_weld")

    def _base(self, joint: Components) -> Calculation | None:
        """What the beam is welded to."""
        return self._plies[0] if self._plies else joint.column

    def _beam_welds(self, joint: Components, web_throat: float, prefix: str) -> Iterator[PartChecks]:
        stated, layout, size = self._stated, joint.layout, self._stated.beam.size
        base = self._base(joint)
        under = stated.plate.t if isinstance(stated, OnEndPlate) else inf
        under = stated.column.size["t_f"] if isinstance(stated, WeldedJoint) else under
        flange: Inputs = {
            "joint_weld": "flange",
            "t_joined": size["t_f"],
            "t_thinner": min(size["t_f"], under),
            "n_sides": 2,
            "l_land": layout.land,
            "theta_haunch": None if layout.is_hogging else layout.haunch_slope,
        }
        yield fillet(self._checker, joint.beam, base, layout.throats[0] or 0, flange, f"{prefix}flange_weld")
        is_pulled = isinstance(stated, WeldedJoint) or joint.scope.parts["inner rows"]
        web: Inputs = {"t_joined": size["t_w"], "t_thinner": min(size["t_w"], under), "n_sides": 2}
        web = {**web, "weld_role": "shear", **({"joint_weld": "web"} if is_pulled else _NOT_PULLED)}
        yield fillet(self._checker, joint.beam, base, web_throat, web, f"{prefix}web_weld")

    def _holes(
        self,
        steel_part: SteelPart,
        levels: list[float],
        gauge: float,
        ends: tuple[float, ...],
        column_top: float | None,
    ) -> Iterator[PartChecks]:
        checker, element, column = self._checker, self._checker.element, self._stated.column
        hole, width = float(element.value("d_0")), float(element.value("b_p"))
        lap = Lap(
            checker,
            element,
            [(level, side) for level in levels for side in (0, gauge)],
            (hole, hole),
            {"n_shear": 1, "t_thin": column.size["t_f"] if column else None},
        )
        plies = [("plate", steel_part, ends, width)]
        if column:
            top = inf if column_top is None else column_top + levels[0]
            plies.append(
                ("column_holes", SteelPart.member(column, column.size["t_f"]), (top, inf), column.size["b"])
            )
        yield checker.part_checks("bolts", inner_scope(lap.scope, {}, "bolts"), {"bolts": DETAILING})
        for key, part, (start, end), across in plies:
            margins = Margins(start, end, *[(across - gauge) / 2] * 2)
            self._plies.append(lap.plate(key, part, margins, {"p_most": None}))
            yield checker.part_checks(key, self._plies[-1], {"ply": DETAILING})

    def _on_the_beam(self, stated: CleatJoint) -> Iterator[PartChecks | PartWorking]:
        checker, bolts, size, angle = self._checker, stated.bolts, stated.beam.size, stated.cleats.size
        lap = Lap(checker, checker.element, bolts.points(), bolts.hole, {"n_shear": 1, "L_j": bolts.length})
        whole = {**lap.whole_plate(stated.cleats.b, angle["t"], None), "two_ends": yes_if(bolts.rows > 1)}
        pieces = {}
        for key, steel_part, end, width, more in (
            ("leg", _cleat(stated), stated.toes[1], stated.cleats.b, whole),
            (
                "flange",
                SteelPart.member(stated.beam, size["t_f"]),
                bolts.e_1,
                size["b"],
                {"e_most": bolts.e_1},
            ),
        ):
            margins = Margins(end, inf, *[(width - bolts.p_2) / 2] * 2)
            components = {"ply": DETAILING, **({"bolts": DETAILING} if key == "leg" else {})}
            pieces[key] = lap.ply(
                key,
                lap.plate(key, steel_part, margins, more),
                margins,
                "equal",
                components,
                has_web=key == "flange",
            )
        leg, flange = checker.element.parts["laps"] = [piece.scope for piece in pieces.values()]
        leg.parts |= {"one_way": [leg], "other_way": [flange]}
        for key, piece in pieces.items():
            yield from (checker.working(key, piece.scope, ["F_lap_Rd", "c_lap"]), piece)
        bearing: Inputs = {
            "bearing": "at_end",
            "c_end": 0,
            "s_s": max(angle["t"] + 0.8 * angle["r"] - stated.gap, 0),
        }
        checker.element.parts["seat"] = SteelPart.member(stated.beam).scope_in(
            checker.element, "seat", bearing
        )


def _cleat(stated: CleatJoint) -> SteelPart:
    return SteelPart.plate(stated.cleats, stated.cleats.size["t"])

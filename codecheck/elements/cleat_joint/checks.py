"""Flange cleats: one is a T-stub on the column, the other a seat, and each is a lap on the beam."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.cleat_joint.model import CleatJoint
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.connections.laps import Lap
from codecheck.elements.shared.connections.part_checks import DETAILING, SPACINGS, CheckedPart
from codecheck.elements.shared.moment_joints.beam_end import BeamEnd
from codecheck.elements.shared.moment_joints.checks import moment_joint_checker, moment_joint_result
from codecheck.elements.shared.moment_joints.layout import Layout, MomentSense, RowGroup
from codecheck.elements.shared.moment_joints.model import BeamCase
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import Inputs, geometry, yes_if
from codecheck.engine import Calculation


def check_cleat_joint(stated: CleatJoint, design: Calculation) -> ElementRun:
    inputs = {
        "moment_joint": "cleats",
        **stated.bolts.symbols(),
        **stated.cleats.symbols(),
        "prying": "assumed",
        "t_cleat": stated.cleats.t,
        "r_cleat": stated.cleats.size["r"],
        "w_bolts": stated.bolts.p_2,
    }
    return moment_joint_result(CleatedEnd(moment_joint_checker(stated, design, inputs), stated))


class CleatedEnd(BeamEnd):
    stated: CleatJoint

    def __init__(self, checker: ConnectionChecker, stated: CleatJoint) -> None:
        super().__init__(checker, stated, stated.column.above, welds=None)
        bolts, cleats, toe = stated.bolts, stated.cleats, stated.toes[0]
        self._cleat = SteelPart.of(cleats, cleats.t)
        self.add_holes(bolts, self._cleat, [-bolts.offset, stated.depth + bolts.offset], (toe, toe))
        self.details += self._laps()
        self.details.append(checker.working("seat", checker.element, ["s_seat"]))
        seat = {"bearing": "at_end", **geometry(c_end=0, s_s=checker.element.value("s_seat"))}
        checker.element.parts["seat"] = SteelPart.member(stated.beam).scope_in(checker.element, "seat", seat)

    def layout(self, is_hogging: bool) -> Layout:
        rows, centre = [-self.stated.bolts.offset], self.stated.depth + self.stated.cleats.t / 2
        return replace(super().layout(is_hogging), rows=rows, other_rows=1, centre_of_compression=centre)

    def on_column(self, layout: Layout) -> Inputs:
        return {"t_other": self.stated.cleats.t}

    def row_groups(self, sense: MomentSense) -> Iterator[RowGroup]:
        toe = self.stated.toes[0]
        sizes = geometry(y_x=self.stated.bolts.offset, e_T=toe, e_T_min=sense.layout.prying_edge(toe), n_b=2)
        scope = sense.add("cleat", self._cleat, {"zone": "cleat", "stub": "flange_cleat", **sizes})
        yield RowGroup("plate", range(1), scope, "cleat")

    def load_states(self, case: BeamCase) -> list[str]:
        return ["lifts_off"] if case.moment_grows else []

    def _laps(self) -> Iterator[CheckedPart]:
        """A cleat's leg on the beam, and the beam's flange."""
        checker, stated, bolts, cleats = self.checker, self.stated, self.stated.bolts, self.stated.cleats
        lap = Lap(checker, bolts, bolts.points(), geometry(n_shear=1, L_j=bolts.length))

        def margins(end: float, width: float) -> Margins:
            return Margins(end, inf, *[(width - bolts.p_2) / 2] * 2)

        whole = {**lap.whole_plate(cleats.b, cleats.t), "two_ends": yes_if(bolts.rows > 1)}
        leg = lap.ply("leg", self._cleat, margins(stated.toes[1], cleats.b), whole).checks("equal", SPACINGS)
        beam = SteelPart.member(stated.beam, stated.beam.size["t_f"])
        ply = lap.ply("flange", beam, margins(bolts.e_1, stated.beam.size["b"]), {"e_most": bolts.e_1})
        flange = ply.checks("equal", {"ply": DETAILING}, has_web=True)
        checker.element.parts["laps"] = [leg.scope, flange.scope]
        leg.scope.parts |= {"one_way": [leg.scope], "other_way": [flange.scope]}
        for checks in (leg, flange):
            yield checker.working(checks.part.name, checks.scope, ["F_lap_Rd", "c_lap"])
            yield checks

"""The components of a joint under one sense of the moment, each in its scope."""

from collections.abc import Iterator
from dataclasses import replace

from codecheck.elements.shared.connections.part_checks import PartWorking
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.moment_joints.beam_end import BeamEnd
from codecheck.elements.shared.moment_joints.column import column_row_groups, column_scope
from codecheck.elements.shared.moment_joints.layout import MomentSense
from codecheck.elements.shared.moment_joints.model import MomentJoint
from codecheck.elements.shared.moment_joints.rows import linked_rows, row_table
from codecheck.elements.shared.scopes import Inputs, geometry
from codecheck.engine import Calculation

_IN_BENDING: Inputs = {"stress_w": "bending", "N_c_Ed": 0, "N_t_Ed": 0, "M_z_Ed": 0}
_PROPERTIES = ("S_j_ini", "stiffness_class", "strength_class", "phi_Cd")


class Components:
    def __init__(self, beam_end: BeamEnd, sense: MomentSense) -> None:
        stated, self.checker = beam_end.stated, beam_end.checker
        self.beam_end, self.sense, self.layout, self.scope = beam_end, sense, sense.layout, sense.scope
        if stated.column and stated.column.backing:
            sense.steels.append(self.checker.part("backing"))
        self.beam = self.scope.parts["beam"] = sense.add("beam", SteelPart.member(stated.beam), _IN_BENDING)
        self.column = column_scope(sense, stated.column, beam_end) if stated.column else None
        self.compression = dict(self._in_compression(stated))  # by the keys of their titles
        self.scope.parts["compression"] = list(self.compression.values())
        self.groups = list(column_row_groups(sense, self.column, stated)) if self.column else []
        self.groups += beam_end.row_groups(sense)
        self.rows = linked_rows(sense, self.groups)

    def workings(self) -> Iterator[PartWorking]:
        working = self.checker.working
        for key, part in self.compression.items():
            is_pulled_too = part is self.column and not self.rows
            yield working(key, part, ["F_c_zone_Rd", "F_t_zone_Rd"] if is_pulled_too else ["F_c_zone_Rd"])
        by_size = sorted(self.groups, key=lambda group: group.size)
        for number, row in enumerate(self.rows):
            yield from (group.working(self.checker) for group in by_size if group.last == number)
            yield working("row", row, ["M_r", "k_eff"], number + 1)
        yield working("resistance", self.scope, ["M_j_Rd"], matrices=row_table(self.checker, self.rows))
        if not self.sense.prefix:
            yield working("properties", self.scope, _PROPERTIES)

    def _in_compression(self, stated: MomentJoint) -> Iterator[tuple[str, Calculation]]:
        if self.column:
            yield "column", self.column
        if self.layout.haunch_slope is None:
            yield "beam", self.beam
            return
        beam, section = SteelPart.member(stated.beam), stated.beam.profile()
        deep = replace(section, dimensions={**section.dimensions, "h": stated.depth})
        haunched = SteelPart(beam.inputs, deep).with_inputs(geometry(h=stated.depth))
        # Pulled, its flange turns the same corner as when pushed, and the web there is no weaker.
        slope = geometry(theta_haunch=self.layout.haunch_slope)
        yield "beam", self.sense.add("haunched beam", haunched, {**_IN_BENDING, **slope})
        yield "haunch", self.sense.add("haunch", beam, {**slope, "sharp_end": "yes", "beta": 0})

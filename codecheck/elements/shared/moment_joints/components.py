"""The components of a joint under one sense of the moment, each in its scope."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from codecheck.elements.shared.connections.checker import SteelPart
from codecheck.elements.shared.connections.part_checks import PartWorking
from codecheck.elements.shared.moment_joints.beam_end import BeamEnd
from codecheck.elements.shared.moment_joints.layout import MomentSense, RowGroup, row_table
from codecheck.elements.shared.moment_joints.model import JointColumn, MomentJoint
from codecheck.elements.shared.scopes import Geometry, Inputs, geometry, inner_scope, least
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
        self.column = _column_scope(sense, stated.column, beam_end) if stated.column else None
        self.compression = dict(self._in_compression(stated))  # by the keys of their titles
        self.scope.parts["compression"] = list(self.compression.values())
        self.groups = list(_column_row_groups(sense, self.column, stated)) if self.column else []
        self.groups += beam_end.row_groups(sense)
        self.rows = sense.linked_rows(self.groups)

    def workings(self) -> Iterator[PartWorking]:
        working = self.checker.working
        for key, part in self.compression.items():
            is_pulled_too = part is self.column and not self.rows
            yield working(key, part, ["F_c_zone_Rd", "F_t_zone_Rd"] if is_pulled_too else ["F_c_zone_Rd"])
        by_size = sorted(self.groups, key=lambda group: len(group.rows))
        for number, row in enumerate(self.rows):
            yield from (group.working(self.checker) for group in by_size if group.rows[-1] == number)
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


def _column_scope(sense: MomentSense, column: JointColumn, beam_end: BeamEnd) -> Calculation:
    layout, plates, stiffeners = sense.layout, column.web_plates, column.stiffeners
    to_face = layout.depth - layout.centre_of_compression
    pulled, pushed = (None if end is None else end + to_face for end in layout.column_ends)
    inputs = {"zone": "column", **geometry(e_end_t=pulled, e_end_c=pushed), **beam_end.on_column(layout)}
    if plates:
        inputs |= {**plates.symbols(), **geometry(b_wp=column.web_depth)}
    if stiffeners:
        inputs |= stiffeners.symbols()
        sense.scope.parts["stiffeners"] = sense.add("stiffeners", SteelPart.plate(stiffeners))
    if beam_end.plies:
        width, gauge = (float(sense.scope.value(name)) for name in ("b_p", "w_bolts"))
        edge, backing = (column.size["b"] - gauge) / 2, column.backing
        inputs |= {"stub": "rows", "t_stem": column.size["t_w"], "t_bp": backing.t if backing else None}
        inputs |= geometry(r_stem=column.root, e_T=edge, e_T_min=min(edge, (width - gauge) / 2))
    scope = sense.add("column", SteelPart.member(column, column.size["t_f"]), inputs)
    sense.scope.parts |= {"column": scope, "on column": scope, "bolted": scope}
    return scope


def _column_row_groups(sense: MomentSense, scope: Calculation, stated: MomentJoint) -> Iterator[RowGroup]:
    layout, end, barrier = sense.layout, sense.layout.column_ends[0], None
    if layout.stiffened[0] and stated.column and (stiffeners := stated.column.stiffeners):
        middle = stated.beam.size["t_f"] / 2
        barrier = middle - stiffeners.t / 2, middle + stiffeners.t / 2
    return sense.row_groups("column", scope, range(len(layout.rows)), barrier, None if end is None else -end)


def groups_across(near: Components, far: Components) -> dict[str, Calculation]:
    """The weakest on each part, by the key of its title. `near` and `far` are the two senses of the moment."""
    weakest = {}
    for part in ("column", "plate"):
        pairs = product(_open_to_middle(near, part), _open_to_middle(far, part))
        if groups := [_as_one(near, upper, far, lower) for upper, lower in pairs]:
            weakest[f"{part}_across"] = least(groups, lambda group: float(group.value("N_t_sense")))
    return weakest


def _open_to_middle(joint: Components, part: str) -> list[RowGroup]:
    last = sum(level < joint.layout.depth / 2 for level in joint.layout.rows) - 1
    return [
        group
        for group in joint.groups
        if (group.part, group.rows[-1]) == (part, last)
        and group.scope.value("stub") == "rows"
        and not group.scope.stated("y_2_bottom")
    ]


def _as_one(near: Components, upper: RowGroup, far: Components, lower: RowGroup) -> Calculation:
    length = near.layout.depth - near.layout.rows[upper.rows[0]] - far.layout.rows[lower.rows[0]]
    inputs = {
        "both_halves": "yes",
        "beta": 0,  # the halves' own limits allow for the panel's shear
        **geometry(n_b=2 * (len(upper.rows) + len(lower.rows)), L_zone=length),
    }
    for name in ("y_2", "e"):
        if lower.scope.stated(f"{name}_top"):
            inputs[f"{name}_bottom"] = Geometry(lower.scope.value(f"{name}_top"))
    if lower.scope.stated("a_2"):
        inputs["a_2"] = min(float(group.scope.value("a_2")) for group in (upper, lower))
    scope = inner_scope(upper.scope, inputs, f"{upper.part} across")
    scope.parts["beyond"] = [*near.rows[: upper.rows[0]], *far.rows[: lower.rows[0]]]
    return scope

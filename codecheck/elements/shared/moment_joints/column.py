"""The column's side of a joint: its web, its flange and what stiffens them."""

from collections.abc import Iterator

from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.moment_joints.beam_end import BeamEnd
from codecheck.elements.shared.moment_joints.layout import MomentSense
from codecheck.elements.shared.moment_joints.model import MomentJoint
from codecheck.elements.shared.moment_joints.part_model import JointColumn
from codecheck.elements.shared.moment_joints.rows import RowGroup, row_groups
from codecheck.elements.shared.scopes import geometry
from codecheck.engine import Calculation


def column_scope(sense: MomentSense, column: JointColumn, beam_end: BeamEnd) -> Calculation:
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


def column_row_groups(sense: MomentSense, scope: Calculation, stated: MomentJoint) -> Iterator[RowGroup]:
    layout, end, barrier = sense.layout, sense.layout.column_ends[0], None
    if layout.stiffened[0] and stated.column and (stiffeners := stated.column.stiffeners):
        middle = stated.beam.size["t_f"] / 2
        barrier = middle - stiffeners.t / 2, middle + stiffeners.t / 2
    return row_groups(sense, "column", scope, range(len(layout.rows)), barrier, None if end is None else -end)

"""What one type of moment joint must tell the component method."""

from collections.abc import Iterable
from itertools import product
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.shared.connections.bolts import Bolts
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.connections.laps import Lap
from codecheck.elements.shared.connections.part_checks import DETAILING, CheckedPart
from codecheck.elements.shared.connections.parts import Point
from codecheck.elements.shared.moment_joints.layout import Layout, MomentSense, RowGroup, by_sense
from codecheck.elements.shared.moment_joints.model import BeamCase, MomentJoint, Welds
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope
from codecheck.engine import Calculation


class BeamEnd:
    """How the beam is fixed at the joint. As it stands, it has no bolts and no plate of its own."""

    def __init__(
        self, checker: ConnectionChecker, stated: MomentJoint, column_top: float | None, welds: Welds | None
    ) -> None:
        """`column_top` is the height of the column's end over the beam, where it ends."""
        self.checker, self.stated, self.column_top, self.welds = checker, stated, column_top, welds
        self.has_short_stiffeners = False  # such count in compression only
        self.details: list[CheckedPart] = []  # the same whichever way the moment turns
        self.plies: list[Calculation] = []  # what its bolts pass through, its own part first
        checker.element.parts["plies"] = self.plies

    def layout(self, is_hogging: bool) -> Layout:
        stated, welds = self.stated, self.welds
        at = stated.column.stiffeners.at if stated.column and stated.column.stiffeners else None
        pulled, pushed = by_sense(at in ("top", "both"), at in ("bottom", "both"), is_hogging)
        column_ends = by_sense(self.column_top, None, is_hogging)
        return Layout(
            is_hogging,
            stated.depth,
            centre_of_compression=stated.depth - stated.beam.size["t_f"] / 2,
            haunch_slope=stated.haunch.slope if stated.haunch else None,
            column_ends=column_ends,
            projections=column_ends,
            throats=by_sense(*welds.flanges, is_hogging) if welds else (None, None),
            stiffened=(pulled and not self.has_short_stiffeners, pushed),
            has_short_stiffeners=pulled and self.has_short_stiffeners,
        )

    def on_column(self, layout: Layout) -> Inputs:
        """What the column's components need to know of it."""
        return {}

    def row_groups(self, sense: MomentSense) -> Iterable[RowGroup]:
        """The T-stubs of its own part."""
        return ()

    def load_states(self, case: BeamCase) -> Iterable[str]:
        """Symbols that are set by the signs of the forces, which their magnitudes no longer tell."""
        return ()

    def add_holes(self, bolts: Bolts, own: SteelPart, levels: list[float], ends: Point) -> None:
        """Rows of two bolts, through its `own` part and any column's flange."""
        checker, column = self.checker, self.stated.column
        width, gauge = (float(checker.element.value(name)) for name in ("b_p", "w_bolts"))
        inputs = {"t_thin": column.size["t_f"] if column else None, **geometry(n_shear=1)}
        lap = Lap(checker, bolts, product(levels, (0, gauge)), inputs)
        scope = inner_scope(lap.scope, {}, "bolts")
        self.details.append(checker.part_checks("bolts", scope, {"bolts": DETAILING}))
        plies = [("plate", own, ends, width)]
        if column:
            top = inf if self.column_top is None else self.column_top + levels[0]
            flange = SteelPart.member(column, column.size["t_f"])
            plies.append(("column_holes", flange, (top, inf), column.size["b"]))
        for key, part, (start, end), across in plies:
            side = (across - gauge) / 2
            self.plies.append(lap.ply(key, part, Margins(start, end, side, side), {"p_most": None}).scope)
            self.details.append(checker.part_checks(key, self.plies[-1], {"ply": DETAILING}))
        checker.element.parts["plate"] = self.plies[0]

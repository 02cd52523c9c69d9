"""A beam that ends in a bolted plate. Levels are measured down from the beam's top face."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, product

from codecheck.elements.shared.connections.bolts import Bolts, TStubMethod, WithTStubs
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.connections.clashes import clash, holes_overlap, off_the_edge, weld_leg
from codecheck.elements.shared.connections.parts import Plate
from codecheck.elements.shared.moment_joints.beam_end import BeamEnd
from codecheck.elements.shared.moment_joints.layout import Layout, MomentSense, RowGroup, by_sense
from codecheck.elements.shared.moment_joints.model import Haunch, MomentJoint, Welds
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault, under
from codecheck.inputs.fields import Length, LengthOrZero, Offset, Offsets
from codecheck.words import message

MAX_ROWS = 16


class EndPlate(Plate):
    t: Length = required(symbol="t_ep")
    b: Length = required(symbol="b_p")
    above: LengthOrZero = required(symbol=None)
    below: LengthOrZero = required(symbol=None)


class RowsOfTwo(Bolts):
    gauge: Length = required(symbol="w_bolts")
    tension_rows: Offsets = required(symbol=None)
    shear_rows: list[Offset] = optional("essentials", default=[], symbol=None)

    @property
    def levels(self) -> list[float]:
        return sorted([*self.tension_rows, *self.shear_rows])

    @property
    def is_for_sagging(self) -> bool:
        """The tension rows lie below all the others."""
        return bool(self.shear_rows) and max(self.shear_rows) < min(self.tension_rows)

    def _value_faults(self) -> Iterator[Fault]:
        if len(self.levels) > MAX_ROWS:
            yield ("tension_rows",), message("moment_joints.too_many_rows", most=MAX_ROWS)
        if self.shear_rows and min(self.shear_rows) < max(self.tension_rows) and not self.is_for_sagging:
            yield ("shear_rows",), message("moment_joints.mixed_rows")
        pitch = min((second - first for first, second in pairwise(self.levels)), default=self.gauge)
        yield from holes_overlap("tension_rows", pitch, self.diameter)


class OnEndPlate(WithTStubs, MomentJoint):
    plate: EndPlate
    bolts: RowsOfTwo
    welds: Welds
    haunch: Haunch | None = optional("geometry")
    t_stub_method: TStubMethod | None = None

    @property
    def ends(self) -> tuple[float, float]:
        """From the outer rows to the plate's top and bottom."""
        return self.plate.above + self.bolts.levels[0], self.depth + self.plate.below - self.bolts.levels[-1]

    def pulled_rows(self, *, is_hogging: bool) -> list[float]:
        """The tension rows or, under the reverse of their moment, the rows in the half that it pulls."""
        if is_hogging != self.bolts.is_for_sagging:
            return self.bolts.tension_rows
        middle = self.depth / 2
        return [level for level in self.bolts.levels if (level < middle if is_hogging else level > middle)]

    def _obstacles(self) -> Iterator[tuple[float, float, str]]:
        """Between which levels no hole may lie, and the message for one that does."""
        thickness, (top, bottom) = self.beam.size["t_f"], map(weld_leg, self.welds.flanges)
        yield -top, thickness + top, "moment_joints.in_top_flange"
        for face in {self.beam.size["h"], self.depth}:
            yield face - thickness - bottom, face + bottom, "moment_joints.in_bottom_flange"

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        bolts, plate, size, hole = self.bolts, self.plate, self.beam.size, self.bolts.diameter
        yield from clash(("plate", "b"), plate.b, size["b"], "moment_joints.narrow_plate")
        yield from off_the_edge(("bolts", "gauge"), (plate.b - bolts.gauge) / 2, hole, "plate")
        needed = size["t_w"] + 2 * weld_leg(self.welds.web) + hole
        yield from clash(("bolts", "gauge"), bolts.gauge, needed, "moment_joints.in_web_weld")
        for key, end in zip(("above", "below"), self.ends, strict=True):
            yield from off_the_edge(("plate", key), end, hole, "plate")
        yield from under(("bolts",), self._row_faults())
        if self.haunch:
            yield from clash(("haunch", "depth"), self.haunch.depth, 2 * size["t_f"], "connections.no_web")

    def _row_faults(self) -> Iterator[Fault]:
        bolts, levels = self.bolts, self.bolts.levels
        for key, (start, end, what) in product(("tension_rows", "shear_rows"), self._obstacles()):
            for index, level in enumerate(getattr(bolts, key)):
                yield from clash((key, index), max(start - level, level - end), bolts.diameter / 2, what)
        if sum(level < 0 for level in levels) > 1 or sum(level > self.depth for level in levels) > 1:
            yield ("tension_rows",), message("moment_joints.two_outer_rows")
        if bolts.is_for_sagging:
            if not levels[0] < self.depth / 2 < min(bolts.tension_rows):
                yield ("tension_rows",), message("moment_joints.sagging_rows")
        elif max(bolts.tension_rows) >= self.depth - self.beam.size["t_f"]:
            yield ("tension_rows",), message("moment_joints.hogging_rows")


def end_plate_inputs(stated: OnEndPlate) -> Inputs:
    plate = stated.plate
    depth = geometry(h_p=plate.above + stated.depth + plate.below)
    return {**stated.bolts.symbols(), **plate.symbols(), "prying": "assumed", **depth}


class PlatedEnd(BeamEnd):
    stated: OnEndPlate

    def __init__(self, checker: ConnectionChecker, stated: OnEndPlate, column_top: float | None) -> None:
        super().__init__(checker, stated, column_top, stated.welds)
        self.add_holes(stated.bolts, SteelPart.plate(stated.plate), stated.bolts.levels, stated.ends)

    def layout(self, is_hogging: bool) -> Layout:
        stated, levels = self.stated, self.stated.pulled_rows(is_hogging=is_hogging)
        return replace(
            super().layout(is_hogging),
            rows=sorted(level if is_hogging else stated.depth - level for level in levels),
            other_rows=len(stated.bolts.levels) - len(levels),
            projections=by_sense(stated.plate.above, stated.plate.below, is_hogging),
        )

    def on_column(self, layout: Layout) -> Inputs:
        return {"l_past": layout.projections[1], "t_other": self.stated.plate.t}

    def row_groups(self, sense: MomentSense) -> Iterator[RowGroup]:
        stated, layout, rows, gauge = self.stated, sense.layout, sense.layout.rows, self.stated.bolts.gauge
        edge = (stated.plate.b - gauge) / 2
        narrower = min(edge, (stated.column.size["b"] - gauge) / 2) if stated.column else edge
        inputs: Inputs = {
            "zone": "plate",
            "stub": "rows",
            "t_stem": stated.beam.size["t_w"],
            "a_t": stated.welds.web,
            "a_2": layout.throats[0],
            "t_other": None if stated.column else stated.plate.t,
            **geometry(e_T=edge, e_T_min=narrower),
        }
        plate = sense.add("end plate", SteelPart.plate(stated.plate), inputs)
        sense.scope.parts.setdefault("bolted", plate)
        inner = [number for number, level in enumerate(rows) if level > 0]
        if len(inner) < len(rows):
            end = (layout.projections[0] or 0) + rows[0]
            sizes = geometry(y_x=-rows[0], e_T=end, e_T_min=layout.prying_edge(end), e_2=edge, n_b=2)
            extension = inner_scope(plate, {"stub": "extension", **sizes}, f"{sense.prefix}plate 1")
            yield RowGroup("plate", range(1), extension)
        yield from sense.row_groups("plate", plate, inner, barrier=(0, stated.beam.size["t_f"]))

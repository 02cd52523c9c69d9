"""A beam that ends in a bolted plate."""

from collections.abc import Iterator
from dataclasses import replace

from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.moment_joints.beam_end import BeamEnd
from codecheck.elements.shared.moment_joints.end_plate_model import OnEndPlate
from codecheck.elements.shared.moment_joints.layout import Layout, MomentSense, by_sense
from codecheck.elements.shared.moment_joints.rows import RowGroup, row_groups
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope


def end_plate_inputs(stated: OnEndPlate) -> Inputs:
    plate = stated.plate
    depth = geometry(h_p=plate.above + stated.depth + plate.below)
    return {**stated.bolts.symbols(), **plate.symbols(), "prying": "assumed", **depth}


class PlatedEnd(BeamEnd):
    stated: OnEndPlate

    def __init__(
        self, checker: ConnectionChecker, stated: OnEndPlate, column_top: float | None = None
    ) -> None:
        super().__init__(checker, stated, column_top, stated.welds)
        plate, levels = stated.plate, stated.bolts.levels
        ends = plate.above + levels[0], stated.depth + plate.below - levels[-1]
        self.add_holes(stated.bolts, SteelPart.plate(plate), levels, ends)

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
            yield RowGroup("plate", 0, 0, extension)
        yield from row_groups(sense, "plate", plate, inner, barrier=(0, stated.beam.size["t_f"]))

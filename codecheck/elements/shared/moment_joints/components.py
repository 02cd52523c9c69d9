"""The components of a joint under one sense of the moment, each in its scope, and how they feed each other."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product
from math import inf

from codecheck.analysis.alpha_chart import alpha_of
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.part_checks import PartWorking
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.moment_joints.layout import Layout
from codecheck.elements.shared.moment_joints.model import CleatJoint, OnEndPlate
from codecheck.elements.shared.moment_joints.part_model import JointColumn
from codecheck.elements.shared.scopes import Inputs, inner_scope, known_steps, yes_if
from codecheck.engine import Calculation, NoValue, Step
from codecheck.results import Matrix
from codecheck.rules import Value

_CHART = {"alpha_top": alpha_of, "alpha_bottom": alpha_of}
_IN_BENDING: Inputs = {"stress_w": "bending", "N_c_Ed": 0, "N_t_Ed": 0, "M_z_Ed": 0}
_OF_A_ROW = (
    "F_t_fc_Rd",
    "F_t_wc_Rd",
    "F_t_ep_Rd",
    "F_t_wb_Rd",
    "F_leg_Rd",
    "F_group_Rd",
    "F_c_left",
    "F_linear",
)
_PROPERTIES = ("S_j_ini", "stiffness_class", "strength_class", "phi_Cd")


@dataclass(frozen=True)
class Zone:
    """Rows `first` to `last` as one T-stub, counted from 0."""

    key: str
    first: int
    last: int
    scope: Calculation

    @property
    def size(self) -> int:
        return self.last - self.first + 1


class Components:
    def __init__(
        self,
        checker: ConnectionChecker,
        layout: Layout,
        outer: Calculation,
        prefix: str = "",
        *,
        at_f_u: bool = False,
    ) -> None:
        """`prefix` tells its scopes from another's. With `at_f_u`, each steel yields at its ultimate strength."""
        self._checker, self.layout, self.outer, self._prefix, self._at_f_u = (
            checker,
            layout,
            outer,
            prefix,
            at_f_u,
        )
        stated, rows = layout.stated, layout.rows
        inputs: Inputs = {
            "tension_flange": "top" if layout.is_hogging else "bottom",
            **dict(zip(("a_flange_t", "a_flange_c"), layout.throats, strict=True)),
            **dict(zip(("stiff_t", "stiff_c"), map(yes_if, layout.stiffened), strict=True)),
            "short_stiffeners": yes_if(layout.has_stiffeners[0] and layout.has_short_stiffeners),
            "n_t_bolts": 2 * len(rows),
            "n_s_bolts": 2 * (layout.row_count - len(rows)),
        }
        self.scope = scope = inner_scope(outer, inputs, f"{prefix}resistance")
        backing = checker.element.parts.get("backing")
        self._steels = scope.parts["steels"] = [backing] if isinstance(backing, Calculation) else []
        self.beam = scope.parts["beam"] = self._steel("beam", SteelPart.member(stated.beam), _IN_BENDING)
        self.column = self._column(stated.column) if stated.column else None
        self.compression = scope.parts["compression"] = list(self._compression())
        self.zones = [*self._on_column(), *self._on_plate()]
        self.rows = [self._row(number, level) for number, level in enumerate(rows)]
        self._link()

    def stages(self) -> list[PartWorking]:
        stage, scope = self._checker.working, self.scope
        stages = [
            stage(key, part, ["F_c_zone_Rd"])
            for key, part in zip(self._compression_keys, self.compression, strict=True)
        ]
        if self.column and not self.rows:
            stages[0] = stage("column", self.column, ["F_c_zone_Rd", "F_t_zone_Rd"])
        for number, row in enumerate(self.rows):
            for zone in sorted(
                (zone for zone in self.zones if zone.last == number), key=lambda zone: zone.size
            ):
                stages.append(stage(zone.key, zone.scope, self._goals(zone), _numbers(zone.first, zone.last)))
            stages.append(stage("row", row, ["M_r", "k_eff"], number + 1))
        stages.append(stage("resistance", scope, ["M_j_Rd"], matrices=tuple(self._row_table())))
        return stages if self._prefix else [*stages, stage("properties", scope, _PROPERTIES)]

    def groups_across(self, other: "Components") -> dict[str, Calculation]:
        """On each part, the weakest group that takes rows from this sense's half and from the `other`'s."""
        weakest = {}
        for part in ("column", "plate"):
            pairs = product(self._open_to_middle(f"{part}_rows"), other._open_to_middle(f"{part}_rows"))
            if groups := [self._joined(part, near, other, far) for near, far in pairs]:
                weakest[f"{part}_across"] = groups[0]
                with suppress(NoValue):  # the check will say why there is no value
                    weakest[f"{part}_across"] = min(groups, key=lambda group: float(group.value("N_t_sense")))
        return weakest

    def _open_to_middle(self, key: str) -> list[Zone]:
        last = sum(level < self.layout.stated.depth / 2 for level in self.layout.rows) - 1
        return [
            zone
            for zone in self.zones
            if (zone.key, zone.last) == (key, last)
            and zone.scope.value("stub") == "rows"
            and not zone.scope.stated("y_2_bottom")
        ]

    def _joined(self, part: str, near: Zone, other: "Components", far: Zone) -> Calculation:
        inputs: dict[str, Value | None] = {
            "both_halves": yes_if(True),
            "beta": 0,  # the halves' own limits allow for the panel's shear
            "n_b": 2 * (near.size + far.size),
            "L_zone": self.layout.stated.depth - self.layout.rows[near.first] - other.layout.rows[far.first],
        }
        for name in ("y_2", "e"):
            if far.scope.stated(f"{name}_top"):
                inputs[f"{name}_bottom"] = far.scope.value(f"{name}_top")
        if far.scope.stated("a_2"):
            inputs["a_2"] = min(float(zone.scope.value("a_2")) for zone in (near, far))
        scope = inner_scope(near.scope, inputs, f"{part} across")
        scope.parts["beyond"] = [*self.rows[: near.first], *other.rows[: far.first]]
        return scope

    def _goals(self, zone: Zone) -> list[str]:
        if zone.size > 1:
            return ["F_left"]
        return ["F_T_Rd", *(["F_web_Rd"] if zone.scope.value("stub") == "rows" else []), "k_bend"]

    def _row_table(self) -> Iterator[Matrix]:
        rows, marked = [], set()
        for number, row in enumerate(self.rows, 1):
            if not (result := known_steps(row, ["F_tr_Rd"])):
                return
            read = {step.symbol.name: step for step in _limits_of(result[0])}
            limits = [read[name] for name in _OF_A_ROW if name in read]
            marked.add(min(limits, key=lambda step: float(step.value)))
            rows.append((self._checker.title("row", number), (row.step("h_r"), *limits, *result)))
        if rows:
            yield Matrix(self._checker.title("rows"), tuple(rows), frozenset(marked))

    def _steel(self, name: str, steel_part: SteelPart, more: Inputs) -> Calculation:
        scope = steel_part.scope_in(self.scope, self._prefix + name, more)
        self._steels.append(scope)
        with suppress(NoValue):
            return inner_scope(scope, {"f_y": scope.value("f_u")}) if self._at_f_u else scope
        return scope

    def _column(self, column: JointColumn) -> Calculation:
        stated, plates, stiffeners = self.layout.stated, column.web_plates, column.stiffeners
        to_face = stated.depth - self.layout.centre_of_compression
        ends = (None if end is None else end + to_face for end in self.layout.column_ends)
        inputs = {"zone": "column", **dict(zip(("e_end_t", "e_end_c"), ends, strict=True))}
        if plates:
            flat = column.size["h"] - 2 * (column.size["t_f"] + column.root)
            inputs |= {"n_wp": plates.count, "t_wp": plates.t, "b_wp": flat, "wp_welds": plates.welds}
        if stiffeners:
            inputs |= {
                "t_st": stiffeners.t,
                "b_st": stiffeners.b,
                "snipe": stiffeners.snipe,
                "a_2": stiffeners.weld,
            }
            self.scope.parts["stiffeners"] = self._steel(
                "stiffeners", SteelPart.plate(stiffeners, stiffeners.t), {}
            )
        if isinstance(stated, OnEndPlate):
            inputs["l_past"] = self.layout.turned(stated.plate.above, stated.plate.below)[1]
        if isinstance(stated, OnEndPlate | CleatJoint):
            width, gauge, other = (
                float(self.scope.value(name)) for name in ("b_p", "w_bolts", _other(stated))
            )
            edge = (column.size["b"] - gauge) / 2
            inputs |= {"stub": "rows", "t_stem": column.size["t_w"], "r_stem": column.root, "t_other": other}
            inputs |= {"e_T": edge, "e_T_min": min(edge, (width - gauge) / 2)}
            inputs["t_bp"] = column.backing.t if column.backing else None
        scope = self._steel("column", SteelPart.member(column, column.size["t_f"]), inputs)
        self.scope.parts |= {"column": scope, "on column": scope, "bolted": scope}
        return scope

    @property
    def _compression_keys(self) -> list[str]:
        return (["column"] if self.column else []) + ["beam", "haunch"][
            : len(self.compression) - bool(self.column)
        ]

    def _compression(self) -> Iterator[Calculation]:
        stated = self.layout.stated
        yield from [self.column] if self.column else ()
        if self.layout.haunch_slope is None:
            yield self.beam
            return
        section = stated.beam.profile()
        deep = replace(section, dimensions={**section.dimensions, "h": stated.depth})
        steel_part = SteelPart({**SteelPart.member(stated.beam).inputs, "h": stated.depth}, deep)
        # Pulled, its flange turns the same corner as when pushed, and the web there is no weaker.
        slope = {"theta_haunch": self.layout.haunch_slope}
        yield self._steel("haunched beam", steel_part, {**_IN_BENDING, **slope})
        yield self._steel(
            "haunch", SteelPart.member(stated.beam), {**slope, "sharp_end": yes_if(True), "beta": 0}
        )

    def _on_column(self) -> Iterator[Zone]:
        column, rows, flange = (
            self.layout.stated.column,
            self.layout.rows,
            self.layout.stated.beam.size["t_f"],
        )
        if self.column is None or column is None:
            return
        half = column.stiffeners.t / 2 if column.stiffeners else 0
        barrier = (flange / 2 - half, flange / 2 + half) if self.layout.stiffened[0] else None
        end = self.layout.column_ends[0]
        yield from self._zones(
            "column_rows", self.column, range(len(rows)), barrier, None if end is None else -end
        )

    def _on_plate(self) -> Iterator[Zone]:
        stated, rows = self.layout.stated, self.layout.rows
        if isinstance(stated, CleatJoint):
            toe = stated.toes[0]
            inputs: Inputs = {
                "zone": "cleat",
                "stub": "flange_cleat",
                "y_x": -rows[0],
                "e_T": toe,
                "e_T_min": self.layout.prying_edge(toe),
                "n_b": 2,
            }
            yield Zone(
                "cleat",
                0,
                0,
                self._steel("cleat", SteelPart.plate(stated.cleats, stated.cleats.size["t"]), inputs),
            )
        if not isinstance(stated, OnEndPlate):
            return
        edge, column = (stated.plate.b - stated.bolts.gauge) / 2, stated.column
        narrower = min(edge, (column.size["b"] - stated.bolts.gauge) / 2 if column else inf)
        inputs = {"zone": "plate", "stub": "rows", "t_stem": stated.beam.size["t_w"], "a_t": stated.welds.web}
        inputs = {**inputs, "e_T": edge, "e_T_min": narrower, "a_2": self.layout.throats[0]}
        inputs |= {} if column else {"t_other": stated.plate.t}
        plate = self._steel("end plate", SteelPart.plate(stated.plate, stated.plate.t), inputs)
        self.scope.parts.setdefault("bolted", plate)
        inner = [number for number, level in enumerate(rows) if level > 0]
        if len(inner) < len(rows):
            end = (self.layout.land or 0) + rows[0]
            outer: Inputs = {
                "stub": "extension",
                "y_x": -rows[0],
                "e_T": end,
                "e_T_min": self.layout.prying_edge(end),
                "e_2": edge,
                "n_b": 2,
            }
            yield Zone("plate_rows", 0, 0, inner_scope(plate, outer, f"{self._prefix}plate 1"))
        yield from self._zones("plate_rows", plate, inner, (0, stated.beam.size["t_f"]), None)

    def _zones(
        self,
        key: str,
        part: Calculation,
        numbers: range | list[int],
        barrier: tuple[float, float] | None,
        end: float | None,
    ) -> Iterator[Zone]:
        """Every row and run of rows that no `barrier`, a flange or a stiffener, parts. `end` is a free edge."""
        rows = self.layout.rows
        before = [number for number in numbers if barrier and rows[number] < barrier[0]]
        for run in filter(None, (before, [number for number in numbers if number not in before])):
            for first, last in ((first, last) for last in run for first in run if first <= last):
                is_next_to = barrier is not None and (last == run[-1] if run is before else first == run[0])
                inputs = {
                    "n_b": 2 * (last - first + 1),
                    "L_zone": rows[last] - rows[first] or None,
                    "y_2_top": rows[first] - barrier[1]
                    if barrier and is_next_to and run is not before
                    else None,
                    "y_2_bottom": barrier[0] - rows[last]
                    if barrier and is_next_to and run is before
                    else None,
                    "e_top": rows[first] - end if end is not None and first == 0 else None,
                    "p_top": rows[first] - rows[first - 1] if first == last != run[0] else None,
                    "p_bottom": rows[last + 1] - rows[last] if first == last != run[-1] else None,
                }
                name = f"{self._prefix}{key.partition('_')[0]} {_numbers(first, last)}"
                yield Zone(key, first, last, inner_scope(part, inputs, name, _CHART))

    def _row(self, number: int, level: float) -> Calculation:
        inputs = {
            "n_row": number + 1,
            "h_r": self.layout.centre_of_compression - level,
            "outside": yes_if(level < 0),
            "in_groups": yes_if(any(zone.last == number and zone.size > 1 for zone in self.zones)),
        }
        return inner_scope(self.scope, inputs, f"{self._prefix}row {number + 1}")

    def _link(self) -> None:
        rows, levels = self.rows, self.layout.rows
        for zone in self.zones:
            zone.scope.parts |= {"earlier": rows[zone.first : zone.last], "last": rows[zone.last]}
        for number, row in enumerate(rows):
            own = [zone for zone in self.zones if zone.last == number]
            row.parts |= {
                "above": rows[:number],
                "previous": rows[number - 1],
                "zones": [zone.scope for zone in own],
            }
            row.parts["groups"] = [zone.scope for zone in own if zone.size > 1]
            row.parts |= {
                "on column" if z.key == "column_rows" else "on plate": z.scope for z in own if z.size == 1
            }
        self.scope.parts |= {
            "rows": rows,
            "column zones": [zone.scope for zone in self.zones if zone.key == "column_rows"],
            "inner rows": [row for row, level in zip(rows, levels, strict=True) if level > 0],
            "outer rows": [
                row for row, level in zip(rows, levels, strict=True) if level < self.layout.stated.depth / 2
            ],
        }


def _limits_of(step: Step) -> Iterator[Step]:
    """Those of a row's limits that its force is the least of."""
    if step.symbol.name in _OF_A_ROW:
        yield step
    elif step.working:
        for operand in step.working.operands.values():
            yield from _limits_of(operand)


def _other(stated: OnEndPlate | CleatJoint) -> str:
    return "t_ep" if isinstance(stated, OnEndPlate) else "t_cleat"


def _numbers(first: int, last: int) -> str:
    return str(first + 1) if first == last else f"{first + 1}-{last + 1}"

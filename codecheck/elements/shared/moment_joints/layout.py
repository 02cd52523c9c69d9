"""A joint as one sense of the moment sees it, with its rows of bolts alone and in groups.

Levels run from the face in tension towards the one in compression.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal, TypeVar

from codecheck.analysis.alpha_chart import alpha_of
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.connections.part_checks import PartWorking
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope, known_steps, yes_if
from codecheck.engine import Calculation, NoValue, Step
from codecheck.results import Matrix

Side = TypeVar("Side")
_CHART = {"alpha_top": alpha_of, "alpha_bottom": alpha_of}
_ROW_LIMITS = ("F_t_fc_Rd", "F_t_wc_Rd", "F_t_ep_Rd", "F_t_wb_Rd", "F_leg_Rd")  # of the row by itself
_LIMITS = (*_ROW_LIMITS, "F_group_Rd", "F_c_left", "F_linear")


def by_sense(top: Side, bottom: Side, is_hogging: bool) -> tuple[Side, Side]:
    """What belongs to the side in tension, and to the side in compression."""
    return (top, bottom) if is_hogging else (bottom, top)


@dataclass(frozen=True)
class Layout:
    """Each pair is for the side in tension, then for the side in compression."""

    is_hogging: bool
    depth: float
    centre_of_compression: float
    haunch_slope: float | None
    column_ends: tuple[float | None, float | None]  # how far past each face the column stops, where it does
    projections: tuple[float | None, float | None]  # the same of what the beam is welded to
    throats: tuple[float | None, float | None]  # of the flanges' welds
    stiffened: tuple[bool, bool]
    has_short_stiffeners: bool  # at the side in tension, where they do not count
    rows: Sequence[float] = ()  # the levels of the bolts in tension
    other_rows: int = 0

    def prying_edge(self, edge: float) -> float:
        """From the outer row to where its plate or cleat, which runs on by `edge`, last bears on the column."""
        end = self.column_ends[0]
        return edge if end is None else min(edge, end + self.rows[0])


@dataclass(frozen=True)
class RowGroup:
    """One row, or several that are next to each other, as one T-stub."""

    part: Literal["column", "plate"]  # the column's flange, or what the beam brings to it
    rows: range  # counted from 0
    scope: Calculation
    heading: str | None = None  # the key of its title, if that is not the part's usual one

    def working(self, checker: ConnectionChecker) -> PartWorking:
        alone = ["F_T_Rd", *(["F_web_Rd"] if self.scope.value("stub") == "rows" else []), "k_bend"]
        key, symbols = self.heading or f"{self.part}_rows", ["F_left"] if len(self.rows) > 1 else alone
        return checker.working(key, self.scope, symbols, _numbers(self.rows))


class MomentSense:
    """The scope of a joint under one sense of the moment, and the steel parts in it."""

    def __init__(self, layout: Layout, outer: Calculation, prefix: str = "", *, at_f_u: bool = False) -> None:
        """`prefix` tells its scopes from another's. With `at_f_u`, each steel yields at its ultimate strength."""
        self.layout, self.outer, self.prefix, self._at_f_u = layout, outer, prefix, at_f_u
        inputs: Inputs = {
            "tension_flange": "top" if layout.is_hogging else "bottom",
            "a_flange_t": layout.throats[0],
            "a_flange_c": layout.throats[1],
            "stiff_t": yes_if(layout.stiffened[0]),
            "stiff_c": yes_if(layout.stiffened[1]),
            "short_stiffeners": yes_if(layout.has_short_stiffeners),
            **geometry(n_t_bolts=2 * len(layout.rows), n_s_bolts=2 * layout.other_rows),
        }
        self.scope = inner_scope(outer, inputs, f"{prefix}resistance")
        self.steels: list[Calculation] = []
        self.scope.parts["steels"] = self.steels

    def add(self, name: str, part: SteelPart, more: Inputs | None = None) -> Calculation:
        scope = part.scope_in(self.scope, self.prefix + name, more)
        self.steels.append(scope)
        if self._at_f_u:
            with suppress(NoValue):
                return inner_scope(scope, {"f_y": scope.value("f_u")})
        return scope

    def row_groups(
        self,
        part: Literal["column", "plate"],
        scope: Calculation,
        numbers: Sequence[int],
        barrier: tuple[float, float] | None,
        end: float | None = None,
    ) -> Iterator[RowGroup]:
        """Every row and run of rows that no `barrier`, a flange or a stiffener, parts. `end` is a free edge."""
        rows = self.layout.rows
        before = [number for number in numbers if barrier and rows[number] < barrier[0]]
        after = [number for number in numbers if number not in before]
        for run in (before, after):
            for first, last in ((first, last) for last in run for first in run if first <= last):
                sizes = geometry(
                    n_b=2 * (last - first + 1),
                    L_zone=rows[last] - rows[first] or None,
                    y_2_top=rows[first] - barrier[1] if barrier and [first] == after[:1] else None,
                    y_2_bottom=barrier[0] - rows[last] if barrier and [last] == before[-1:] else None,
                    e_top=rows[first] - end if end is not None and first == 0 else None,
                    p_top=rows[first] - rows[first - 1] if first == last != run[0] else None,
                    p_bottom=rows[last + 1] - rows[last] if first == last != run[-1] else None,
                )
                own = range(first, last + 1)
                name = f"{self.prefix}{part} {_numbers(own)}"
                yield RowGroup(part, own, inner_scope(scope, sizes, name, _CHART))

    def linked_rows(self, groups: Sequence[RowGroup]) -> list[Calculation]:
        """A scope for each row. The rules find its groups and its neighbours by the names that are given here."""
        layout = self.layout
        rows: list[Calculation] = []
        for number, level in enumerate(layout.rows):
            own = [group for group in groups if group.rows[-1] == number]
            shared = [group.scope for group in own if len(group.rows) > 1]
            inputs = {
                "outside": yes_if(level < 0),
                "in_groups": yes_if(shared),
                **geometry(n_row=number + 1, h_r=layout.centre_of_compression - level),
            }
            rows.append(row := inner_scope(self.scope, inputs, f"{self.prefix}row {number + 1}"))
            row.parts |= {
                "above": rows[:number],
                "previous": rows[number - 1],
                "zones": [group.scope for group in own],
                "groups": shared,
                **{f"on {group.part}": group.scope for group in own if len(group.rows) == 1},
            }
            for group in own:
                group.scope.parts |= {"earlier": rows[group.rows[0] : number], "last": row}
        self.scope.parts |= {
            "rows": rows,
            "column zones": [group.scope for group in groups if group.part == "column"],
            "inner rows": [row for row, level in zip(rows, layout.rows, strict=True) if level > 0],
            "outer rows": [
                row for row, level in zip(rows, layout.rows, strict=True) if level < layout.depth / 2
            ],
        }
        return rows


def row_table(checker: ConnectionChecker, rows: Sequence[Calculation]) -> tuple[Matrix, ...]:
    """The rows against the components, with the least of each row marked. None unless every row has a force."""
    lines, marked = [], set()
    for number, row in enumerate(rows, 1):
        if not (force := known_steps(row, ["F_tr_Rd"])):
            return ()
        read = {step.symbol.name: step for step in _limits_of(force[0])}
        limits = [read[name] for name in _LIMITS if name in read]
        marked.add(min(limits, key=lambda step: float(step.value)))
        lines.append((checker.title("row", number), (row.step("h_r"), *limits, *force)))
    return (Matrix(checker.title("rows"), tuple(lines), frozenset(marked)),) if lines else ()


def _limits_of(step: Step) -> Iterator[Step]:
    """Those of a row's limits that its force is the least of."""
    if step.symbol.name in _LIMITS:
        yield step
    elif step.working:
        for operand in step.working.operands.values():
            yield from _limits_of(operand)


def _numbers(rows: range) -> str:
    return str(rows.stop) if len(rows) == 1 else f"{rows.start + 1}-{rows.stop}"

"""The rows of bolts in tension: alone, in groups, and how each is limited by those above it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from codecheck.analysis.alpha_chart import alpha_of
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.part_checks import PartWorking
from codecheck.elements.shared.moment_joints.layout import MomentSense
from codecheck.elements.shared.scopes import geometry, inner_scope, known_steps, yes_if
from codecheck.engine import Calculation, Step
from codecheck.results import Matrix

_CHART = {"alpha_top": alpha_of, "alpha_bottom": alpha_of}
_LIMITS = (
    "F_t_fc_Rd",
    "F_t_wc_Rd",
    "F_t_ep_Rd",
    "F_t_wb_Rd",
    "F_leg_Rd",
    "F_group_Rd",
    "F_c_left",
    "F_linear",
)


@dataclass(frozen=True)
class RowGroup:
    """Rows `first` to `last`, counted from 0, as one T-stub."""

    part: Literal["column", "plate"]  # the column's flange, or what the beam brings to it
    first: int
    last: int
    scope: Calculation
    heading: str | None = None  # the key of its title, if that is not the part's usual one

    @property
    def size(self) -> int:
        return self.last - self.first + 1

    def working(self, checker: ConnectionChecker) -> PartWorking:
        alone = ["F_T_Rd", *(["F_web_Rd"] if self.scope.value("stub") == "rows" else []), "k_bend"]
        key, symbols = self.heading or f"{self.part}_rows", ["F_left"] if self.size > 1 else alone
        return checker.working(key, self.scope, symbols, _numbers(self.first, self.last))


def row_groups(
    sense: MomentSense,
    part: Literal["column", "plate"],
    scope: Calculation,
    numbers: Sequence[int],
    barrier: tuple[float, float] | None,
    end: float | None = None,
) -> Iterator[RowGroup]:
    """Every row and run of rows that no `barrier`, a flange or a stiffener, parts. `end` is a free edge."""
    rows = sense.layout.rows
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
            name = f"{sense.prefix}{part} {_numbers(first, last)}"
            yield RowGroup(part, first, last, inner_scope(scope, sizes, name, _CHART))


def linked_rows(sense: MomentSense, groups: Sequence[RowGroup]) -> list[Calculation]:
    """A scope for each row. The rules find its groups and its neighbours by the names that are given here."""
    layout = sense.layout
    rows: list[Calculation] = []
    for number, level in enumerate(layout.rows):
        own = [group for group in groups if group.last == number]
        inputs = {
            "outside": yes_if(level < 0),
            "in_groups": yes_if(any(group.size > 1 for group in own)),
            **geometry(n_row=number + 1, h_r=layout.centre_of_compression - level),
        }
        rows.append(row := inner_scope(sense.scope, inputs, f"{sense.prefix}row {number + 1}"))
        row.parts |= {
            "above": rows[:number],
            "previous": rows[number - 1],
            "zones": [group.scope for group in own],
            "groups": [group.scope for group in own if group.size > 1],
            **{f"on {group.part}": group.scope for group in own if group.size == 1},
        }
        for group in own:
            group.scope.parts |= {"earlier": rows[group.first : number], "last": row}
    sense.scope.parts |= {
        "rows": rows,
        "column zones": [group.scope for group in groups if group.part == "column"],
        "inner rows": [row for row, level in zip(rows, layout.rows, strict=True) if level > 0],
        "outer rows": [row for row, level in zip(rows, layout.rows, strict=True) if level < layout.depth / 2],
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


def _numbers(first: int, last: int) -> str:
    return str(first + 1) if first == last else f"{first + 1}-{last + 1}"

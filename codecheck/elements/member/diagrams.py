"""How moment diagrams become the symbols and solvers that the rules read, for one load case or for many rows."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from codecheck.analysis.lateral_buckling import equivalent_factor
from codecheck.analysis.moment_diagram import Diagrams, Floats, is_detailed
from codecheck.engine.columns.algebra import Flags, Indices, code_of
from codecheck.engine.columns.calculation import ColumnSolver
from codecheck.results import Diagram
from codecheck.rules import Value

_STEMS = ("diagram", "psi", "M_0", "M_h", "psi_h", "M_s", "M_slope", "k_delta", "misfit")
# All that a case's or a segment's diagrams may give.
DIAGRAM_SYMBOLS = (
    *(f"{stem}_{part}" for stem in _STEMS for part in ("y", "z", "LT")),
    *("M_reverse_y", "C_1", "C_1_eq", "L_segment", "n_segments", "forces_along"),
)


class DiagramRows(NamedTuple):
    """Diagrams whose ordinates lie alike, and the rows that they belong to."""

    rows: Indices
    diagrams: Diagrams


def numerical(diagram: Diagram) -> Diagrams:
    return Diagrams(np.array(diagram.positions), np.array([diagram.values]))


def drawn(diagrams: Diagrams) -> Diagram:
    """The first, as one of M_y."""
    return Diagram("M_y_Ed", tuple(diagrams.positions.tolist()), tuple(diagrams.moments[0].tolist()))


def _symbols(part: str, diagrams: Diagrams) -> Iterator[tuple[Flags, dict[str, Floats | str]]]:
    """For the straight diagrams and then the curved. `part` is an axis, or LT for a segment."""
    moment, kind, straight = f"M_{'z' if part == 'z' else 'y'}_Ed", f"diagram_{part}", diagrams.straight
    if straight.any():
        ends = {moment: diagrams.peak[straight], f"psi_{part}": diagrams.end_ratio[straight]}
        yield straight, {**ends, kind: "linear"}
    if straight.all():
        return
    curved, detailed = diagrams.of_rows(~straight), is_detailed(diagrams.positions)
    inputs = {
        moment: curved.peak,
        f"M_h_{part}": curved.larger_end,
        f"psi_h_{part}": curved.end_ratio,
        f"M_s_{part}": curved.span_moment,
    }
    inputs |= {f"misfit_{part}": curved.misfit} if detailed else {}
    if part != "LT":
        inputs |= {f"M_0_{part}": curved.free_moment, f"M_slope_{part}": curved.steepest}
        inputs |= {f"k_delta_{part}": curved.deflection} if detailed else {}
        inputs |= {"M_reverse_y": curved.reverse_moment} if part == "y" else {}
    yield ~straight, {**inputs, kind: "ordinates" if detailed else "unknown"}


def inputs_of_one(part: str, diagram: Diagrams) -> dict[str, Value]:
    if part != "LT" and not diagram.peak[0]:
        return {f"M_{part}_Ed": 0.0}  # no moment has no shape to earn credit with
    ((_, symbols),) = _symbols(part, diagram)
    return {name: value if isinstance(value, str) else float(value[0]) for name, value in symbols.items()}


class InputColumns(dict[str, Any]):
    """Symbols for `length` rows, with NaN where a row has none."""

    def __init__(self, length: int, columns: Mapping[str, Any]) -> None:
        super().__init__(columns)
        self.length = length

    def put(self, rows: Indices, symbols: Mapping[str, Any]) -> None:
        for name, value in symbols.items():
            if name not in self:
                self[name] = np.full(self.length, np.nan)
            self[name][rows] = code_of(value) if isinstance(value, str) else value

    def put_diagrams(self, part: str, found: DiagramRows) -> None:
        for chosen, symbols in _symbols(part, found.diagrams):
            self.put(found.rows[chosen], symbols)


class _RootedAtTheSmallerEnd(Diagrams):
    def shape(self, at: Floats, *, from_larger_end: bool = False) -> Floats:
        return super().shape(1 - at, from_larger_end=from_larger_end)


def _ends(*cantilever: Floats) -> Iterator[tuple[str, type[Diagrams], Flags | bool]]:
    """Each way to be held and to read the diagram, with its rows. A cantilever has k_root and k_tip."""
    if not cantilever:
        yield "forks", Diagrams, True
        return
    k_root, k_tip = cantilever
    for is_fixed, supports in enumerate(("cantilever", "cantilever_fixed")):
        for is_turned, kind in enumerate((Diagrams, _RootedAtTheSmallerEnd)):
            yield supports, kind, ((k_root != 0) == is_fixed) & ((k_tip != 0) == is_turned)


def buckling_solvers(moments: Sequence[DiagramRows], count: int) -> dict[str, ColumnSolver]:
    """For `count` rows. One that has no diagram is not solved."""
    owner, place = np.full(count, -1), np.zeros(count, np.intp)
    for number, found in enumerate(moments):
        owner[found.rows], place[found.rows] = number, np.arange(len(found.rows))

    def factor(rows: Indices, kappa: Floats, zeta_g: Floats, zeta_j: Floats, *cantilever: Floats) -> Floats:
        result, owners = np.full(len(rows), np.nan), owner[rows]
        for number in np.unique(owners[owners >= 0]).tolist():
            for supports, kind, has_them in _ends(*cantilever):
                if (chosen := (owners == number) & has_them).any():
                    alike = moments[number].diagrams
                    diagrams = kind(alike.positions, alike.moments[place[rows[chosen]]])
                    result[chosen] = equivalent_factor(
                        diagrams, supports, kappa[chosen], zeta_g[chosen], zeta_j[chosen]
                    )
        return result

    return {"C_1_eq": factor, "C_1": lambda rows, kappa: factor(rows, kappa, 0 * kappa, 0 * kappa)}


def solve_one(name: str, diagram: Diagram, *inputs: float) -> float:
    row = np.zeros(1, np.intp)
    solver = buckling_solvers([DiagramRows(row, numerical(diagram))], 1)[name]
    return float(solver(row, *(np.array([value]) for value in inputs))[0])

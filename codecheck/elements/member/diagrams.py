"""Moment diagrams given by ordinates, as the symbols and solvers that the rules read. Each takes many at once."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from codecheck.analysis.lateral_buckling import equivalent_factor
from codecheck.analysis.moment_diagram import Diagrams, Floats, is_detailed
from codecheck.engine.columns import ColumnSolver
from codecheck.rules import Value

Places = NDArray[np.intp]

_STEMS = ("diagram", "psi", "M_0", "M_h", "psi_h", "M_s", "M_slope", "k_delta", "misfit")
# All that a case's or a segment's diagrams may give.
DIAGRAM_SYMBOLS = (
    *(f"{stem}_{part}" for stem in _STEMS for part in ("y", "z", "LT")),
    *("M_reverse_y", "C_1", "C_1_eq", "L_segment", "n_segments", "forces_along"),
)


class Pattern(NamedTuple):
    """Diagrams whose ordinates lie alike, and the rows that they belong to."""

    rows: Places
    diagrams: Diagrams


def one_diagram(positions: Sequence[float], moments: Sequence[float]) -> Diagrams:
    return Diagrams(np.array(positions), np.array([moments]))


def diagram_inputs(
    part: str, diagrams: Diagrams
) -> Iterator[tuple[NDArray[np.bool_], str, dict[str, Floats]]]:
    """For the straight diagrams and then the curved: which rows they are, their kind, and their symbols."""
    if diagrams.straight.any():
        yield diagrams.straight, "linear", {f"psi_{part}": diagrams.end_ratio[diagrams.straight]}
    if diagrams.straight.all():
        return
    curved, detailed = diagrams.of_rows(~diagrams.straight), is_detailed(diagrams.positions)
    inputs = {
        f"M_h_{part}": curved.larger_end,
        f"psi_h_{part}": curved.end_ratio,
        f"M_s_{part}": curved.span_moment,
    }
    inputs |= {f"misfit_{part}": curved.misfit} if detailed else {}
    if part != "LT":
        inputs |= {f"M_0_{part}": curved.free_moment, f"M_slope_{part}": curved.steepest}
        inputs |= {f"k_delta_{part}": curved.deflection} if detailed else {}
        inputs |= {"M_reverse_y": curved.reverse_moment} if part == "y" else {}
    yield ~diagrams.straight, "ordinates" if detailed else "unknown", inputs


def inputs_of_one(part: str, diagram: Diagrams) -> dict[str, Value]:
    if part != "LT" and not diagram.peak[0]:
        return {f"M_{part}_Ed": 0.0}  # no moment has no shape to earn credit with
    ((_, kind, inputs),) = diagram_inputs(part, diagram)
    numbers = {name: float(column[0]) for name, column in inputs.items()}
    return {f"M_{'z' if part == 'z' else 'y'}_Ed": float(diagram.peak[0]), **numbers, f"diagram_{part}": kind}


class _RootedAtTheSmallerEnd(Diagrams):
    def shape(self, at: Floats, *, from_larger_end: bool = False) -> Floats:
        return super().shape(1 - at, from_larger_end=from_larger_end)


def _ends(*cantilever: Floats) -> Iterator[tuple[str, type[Diagrams], NDArray[np.bool_] | bool]]:
    """Each way to be held and to read the diagram, with its rows. A cantilever has k_root and k_tip."""
    if not cantilever:
        yield "forks", Diagrams, True
        return
    k_root, k_tip = cantilever
    for is_fixed, supports in enumerate(("cantilever", "cantilever_fixed")):
        for is_turned, kind in enumerate((Diagrams, _RootedAtTheSmallerEnd)):
            yield supports, kind, ((k_root != 0) == is_fixed) & ((k_tip != 0) == is_turned)


def buckling_solvers(patterns: Sequence[Pattern], count: int) -> dict[str, ColumnSolver]:
    """For `count` rows. One that has no diagram is not solved."""
    owner, place = np.full(count, -1), np.zeros(count, np.intp)
    for number, pattern in enumerate(patterns):
        owner[pattern.rows], place[pattern.rows] = number, np.arange(len(pattern.rows))

    def factor(rows: Places, kappa: Floats, zeta_g: Floats, zeta_j: Floats, *cantilever: Floats) -> Floats:
        result = np.full(len(rows), np.nan)
        for number in np.unique(owner[rows][owner[rows] >= 0]).tolist():
            for supports, kind, has_them in _ends(*cantilever):
                if (chosen := (owner[rows] == number) & has_them).any():
                    own = patterns[number].diagrams.of_rows(place[rows[chosen]])
                    diagrams = kind(own.positions, own.moments)
                    result[chosen] = equivalent_factor(
                        diagrams, supports, kappa[chosen], zeta_g[chosen], zeta_j[chosen]
                    )
        return result

    return {"C_1_eq": factor, "C_1": lambda rows, kappa: factor(rows, kappa, 0 * kappa, 0 * kappa)}


def solve_one(name: str, diagram: Diagrams, *readings: float) -> float:
    row = np.zeros(1, np.intp)
    solver = buckling_solvers([Pattern(row, diagram)], 1)[name]
    return float(solver(row, *(np.array([reading]) for reading in readings))[0])

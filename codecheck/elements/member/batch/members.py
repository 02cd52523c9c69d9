"""Many members, held so that ten thousand cost little more than the few that differ."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from codecheck.analysis.moment_diagram import Floats
from codecheck.elements.member.checks import derived_inputs
from codecheck.elements.member.model import Member
from codecheck.elements.shared.properties import FROM_OUTLINE, FROM_READINGS, outline_property
from codecheck.elements.shared.running import element_inputs
from codecheck.engine.columns.algebra import Flags, Indices, code_of
from codecheck.engine.columns.calculation import ColumnSolver
from codecheck.inputs.given import read_given
from codecheck.rules import Registry, Value

LENGTHS = ("length", "L_cr_y", "L_cr_z", "L_cr_v", "L_cr_T", "L_LT", "a_st", "a_pack")
# A design states these for each case, and a table for all the cases of a member. Each subject takes one key.
CASE_SUBJECTS = (("diagram_y", "psi_y"), ("diagram_z", "psi_z"), ("torsion",))
CASE_KEYS = tuple(key for keys in CASE_SUBJECTS for key in keys)
END_RATIOS = ("psi_y", "psi_z")  # of the case keys; the others are choices


class StraightRun(NamedTuple):
    """Frames in a straight line, with nothing to hold the joints between them."""

    length: float
    has_free_end: bool


@dataclass
class Members:
    """`prototypes` are validated members that stand for all that differ from them only in id and lengths."""

    ids: list[str]
    prototypes: list[Member]
    prototype: Indices  # for each member, its place in `prototypes`
    lengths: dict[str, Floats]  # by key; NaN where not stated
    runs: dict[str, StraightRun] = field(default_factory=dict)  # by id, where an end is not held
    case_keys: dict[str, Floats] = field(default_factory=dict)  # as `lengths`, for all its cases

    @classmethod
    def of(cls, members: Sequence[Member]) -> "Members":
        lengths = {key: np.array([getattr(member, key) for member in members], np.float64) for key in LENGTHS}
        return cls([member.id for member in members], list(members), np.arange(len(members)), lengths)

    def flags(self, test: Callable[[Member], object]) -> Flags:
        """For each member. The test must not read a length."""
        return np.array([bool(test(member)) for member in self.prototypes], np.bool_)[self.prototype]

    def member(self, number: int) -> Member:
        lengths = {
            key: None if np.isnan(column[number]) else float(column[number])
            for key, column in self.lengths.items()
        }
        prototype = self.prototypes[int(self.prototype[number])]
        return prototype.model_copy(update={"id": self.ids[number], **lengths})

    def only(self, numbers: Indices) -> "Members":
        lengths = {key: column[numbers] for key, column in self.lengths.items()}
        case_keys = {key: column[numbers] for key, column in self.case_keys.items()}
        ids = [self.ids[n] for n in numbers.tolist()]
        return replace(self, ids=ids, prototype=self.prototype[numbers], lengths=lengths, case_keys=case_keys)

    def loose_ends(self, looks_free: Flags) -> tuple[Flags, Floats]:
        """Those that have a free end, and the length of each one's run, unless it states how it is held."""
        runs = [self.runs.get(name, StraightRun(0.0, False)) for name in self.ids]
        says = self.flags(lambda member: member.restraints or member.truss)
        says |= ~np.isnan([self.lengths[key] for key in ("L_cr_y", "L_cr_z", "L_LT")]).any(axis=0)
        is_free = looks_free | np.array([run.has_free_end for run in runs], np.bool_)
        # Its supports say how a member ends, and not where.
        is_free &= self.flags(lambda member: not member.supports)
        own, whole = self.lengths["length"], np.array([run.length for run in runs])
        return is_free & ~says, np.where(~says & (whole > 1.01 * own), whole, own)

    def solvers(self) -> dict[str, ColumnSolver]:
        def from_outline(name: str, rows: Indices) -> Floats:
            numbers, places = np.unique(self.prototype[rows], return_inverse=True)
            sections = (self.prototypes[number].profile() for number in numbers.tolist())
            return np.array([outline_property(section, name) for section in sections])[places]

        def from_readings(name: str, _: Indices, *readings: Floats) -> Any:
            return FROM_READINGS[name](*readings)

        return {name: partial(from_outline, name) for name in FROM_OUTLINE} | {
            name: partial(from_readings, name) for name in FROM_READINGS
        }

    def alike_together(self, registry: Registry) -> tuple["Members", dict[str, Any]]:
        """The members reordered so that those that take the same branches are neighbours, and their symbols."""
        inputs = [
            element_inputs(prototype)
            | derived_inputs(prototype, registry)
            | read_given(prototype.given, registry)
            for prototype in self.prototypes
        ]
        likeness = [repr(list(_likeness(values))) for values in inputs]
        order = np.array(
            sorted(range(len(self.ids)), key=lambda n: (likeness[self.prototype[n]], self.ids[n])), np.intp
        )
        ordered = self.only(order)
        columns = {
            name: np.array([_as_number(values.get(name)) for values in inputs])[ordered.prototype]
            for name in dict.fromkeys(name for values in inputs for name in values)
        }
        for key, column in ordered.lengths.items():
            symbol = Member.symbol_of(key)
            columns[symbol] = np.where(np.isnan(column), columns.get(symbol, np.nan), column)
        if "torsion" in ordered.case_keys:
            columns["torsion"] = ordered.case_keys["torsion"]
        return ordered, columns


def _likeness(values: dict[str, Value]) -> Iterator[object]:
    yield from (values["shape"], values["fabrication"])
    yield sorted(item for item in values.items() if isinstance(item[1], str) and item[0] != "grade")
    # Slender webs, which take other branches, come together too.
    depth, thickness = values.get("h") or values["d"], values.get("t_w") or values.get("t") or values["d"]
    yield f"{float(depth) / float(thickness):09.3f}"


def _as_number(value: Value | None) -> float:
    return code_of(value) if isinstance(value, str) else np.nan if value is None else value

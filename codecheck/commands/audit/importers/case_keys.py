"""The keys that a design states for each case, and an audit for all the cases of a member."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np
from pydantic import ValidationError

from codecheck.analysis.moment_diagram import Floats
from codecheck.elements.member.batch.members import END_RATIOS
from codecheck.elements.member.model import Member, MemberCase
from codecheck.engine.columns.algebra import code_of
from codecheck.inputs.faults import faults_in
from codecheck.inputs.model import InputContext
from codecheck.words import message

_SUBJECTS = (("diagram_y", "psi_y"), ("diagram_z", "psi_z"), ("torsion",))
CASE_KEYS = tuple(key for keys in _SUBJECTS for key in keys)
_ANY_CASE = {"name": "any", "M_y_Ed": "1 kNm", "M_z_Ed": "1 kNm", "T_Ed": "1 kNm"}


class BadKey(Exception):
    """Its key, and what is wrong."""


def stated_case(
    cells: Mapping[str, Any], settings: Mapping[str, Any], member: Member | None
) -> tuple[float, ...]:
    """A value for each of the keys, or NaN. A setting yields to a member's own cell, and must fit the member."""
    values: dict[str, float] = {}
    for keys in _SUBJECTS:
        own = tuple((key, cells[key]) for key in keys if key in cells)
        if stated := own or tuple((key, settings[key]) for key in keys if key in settings):
            case = _validated(stated)
            if not (faults := list(member.case_faults(case)) if member else []):
                values |= _as_numbers(case, stated[0][0])
            elif own:
                raise BadKey(own[0][0], faults[0][1])
    return tuple(values.get(key, np.nan) for key in CASE_KEYS)


def as_columns(members: Sequence[tuple[float, ...]]) -> dict[str, Floats]:
    """Only those that some member states."""
    columns = zip(CASE_KEYS, np.array(members).reshape(-1, len(CASE_KEYS)).T, strict=True)
    return {key: column for key, column in columns if not np.isnan(column).all()}


@cache
def _validated(stated: tuple[tuple[str, Any], ...]) -> MemberCase:
    if len(stated) > 1:
        raise BadKey(stated[1][0], message("importers.keep_one", first=stated[0][0], second=stated[1][0]))
    try:
        return MemberCase.model_validate(_ANY_CASE | dict(stated), context=InputContext())
    except ValidationError as error:
        raise BadKey(stated[0][0], faults_in(error)[0][1]) from None


def _as_numbers(case: MemberCase, key: str) -> dict[str, float]:
    value = getattr(case, key)
    return (
        {key: value, f"diagram_{key[-1]}": code_of("linear")} if key in END_RATIOS else {key: code_of(value)}
    )

"""What `--set` states for all members and which of it fits each, and the keys that hold for all their cases."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from pydantic import ValidationError

from codecheck.analysis.moment_diagram import Floats
from codecheck.commands.audit.importers.csi_tables import Cells
from codecheck.commands.audit.importers.member_tables import DIMENSIONS, KEYS
from codecheck.commands.audit.importers.options import ImportOptions
from codecheck.commands.audit.importers.section_names import listed, section_keys
from codecheck.elements.member.batch.members import CASE_KEYS, CASE_SUBJECTS, END_RATIOS
from codecheck.elements.member.model import WITH_SHEETING, Member, MemberCase
from codecheck.elements.shared.model import AngleEnds, looks_hollow
from codecheck.engine.columns.algebra import code_of
from codecheck.errors import BadValue, InputError, Problem, cause_of, closest, hint, quoted
from codecheck.inputs.faults import faults_in
from codecheck.inputs.model import InputContext
from codecheck.units import read_quantity
from codecheck.words import message, sentences

_ENDS = {*AngleEnds.model_fields, "connected_part"}
_ANY_CASE = {"name": "any", "M_y_Ed": "1 kNm", "M_z_Ed": "1 kNm", "T_Ed": "1 kNm"}
_OF_A_LEG = {"connected_leg", "d_0", "e_2"}


def read_settings(options: ImportOptions) -> Cells:
    settings = {}
    for key, text in options.settings.items():
        if key not in KEYS:
            unknown = message("importers.no_such_key", key=quoted(key))
            raise InputError(Problem(sentences(unknown, hint(closest(key, KEYS))), key="--set"))
        try:
            settings[key] = value = read_quantity(text, DIMENSIONS[key]).value if key in DIMENSIONS else text
            if key in DIMENSIONS and float(value) <= 0:
                raise BadValue(message("importers.not_positive"))
        except ValueError as error:
            raise InputError(Problem(cause_of(error), key=f"--set {key}")) from None
    try:
        stated_case({}, settings, None)
    except BadKey as fault:
        raise InputError(Problem(fault.args[1], key=f"--set {fault.args[0]}")) from None
    return settings


def fitting(settings: Cells, stated: Cells) -> Cells:
    """Those that a member with these cells can take. `finish`, say, is for hollow sections only."""
    keys = settings | stated
    section = keys.get("section")
    section = section_keys(section) if section and isinstance(section, str) else section
    unfit = _unfit_ends(section, keys, stated)
    if not looks_hollow(section):
        unfit.add("finish")
    if keys.get("supports") != "cantilever":
        unfit |= {"root", "root_warping"}
    if keys.get("lateral_restraint") != "sheeting":
        unfit |= set(WITH_SHEETING)
    return {key: value for key, value in settings.items() if key not in unfit}


def _unfit_ends(section: str | Cells | None, keys: Cells, stated: Cells) -> set[str]:
    named = listed(section) if isinstance(section, str) else None
    shape = str(section["shape"] if isinstance(section, dict) else named and named.shape)
    if shape in ("angle", "double_angle"):
        return {"connected_part"}
    if keys.get("end_connection") == "concentric":
        return _ENDS - {"end_connection"}
    # Most I sections are beams and columns, so only their own cell says that one part is connected.
    is_by_a_part = "connected_part" in (keys if shape.endswith(("channel", "tee")) else stated)
    return set(_OF_A_LEG if is_by_a_part else _ENDS)


class BadKey(Exception):
    """Its key, and what is wrong."""


def stated_case(cells: Cells, settings: Cells, member: Member | None) -> tuple[float, ...]:
    """A value for each of the keys, or NaN. A setting yields to a member's own cell, and must fit the member."""
    values: dict[str, float] = {}
    for keys in CASE_SUBJECTS:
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
    if key in END_RATIOS:
        return {key: value, f"diagram_{key[-1]}": code_of("linear")}
    return {key: code_of(value)}

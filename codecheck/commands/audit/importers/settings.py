"""What `--set` states for all members, and which of it fits each."""

from codecheck.commands.audit.importers.case_keys import BadKey, stated_case
from codecheck.commands.audit.importers.csi_tables import Cells
from codecheck.commands.audit.importers.member_tables import DIMENSIONS, KEYS
from codecheck.commands.audit.importers.options import ImportOptions
from codecheck.commands.audit.importers.section_names import listed, section_keys
from codecheck.elements.member.model import WITH_SHEETING
from codecheck.elements.shared.model import AngleEnds, looks_hollow
from codecheck.errors import BadValue, InputError, Problem, cause_of, closest, hint, quoted
from codecheck.units import read_quantity
from codecheck.words import message, sentences

_ENDS = {*AngleEnds.model_fields, "connected_part"}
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

"""What an analysis program's model adds to the members, and where the user's own keys differ from it."""

from collections.abc import Container, Iterator
from functools import cache

import numpy as np

from codecheck.commands.audit.importers.csi_frames import Frames
from codecheck.commands.audit.importers.csi_materials import Materials
from codecheck.commands.audit.importers.csi_sections import Sections
from codecheck.commands.audit.importers.csi_tables import Export
from codecheck.commands.audit.importers.options import Note, warning
from codecheck.elements.member.batch.members import Members
from codecheck.elements.member.model import Member
from codecheck.elements.shared.properties import section_inputs, section_properties
from codecheck.elements.shared.scopes import known_values
from codecheck.engine import Calculation, Origin
from codecheck.errors import some_of
from codecheck.rules import Registry
from codecheck.words import message

LENGTH_ALLOWANCE = 0.01  # lengths are printed rounded


def take_frames(members: Members, frames: Frames, registry: Registry) -> Iterator[Note]:
    """Their straight runs and longer buckling lengths. Whatever table the members come from, the forces are theirs."""
    runs, longer = frames.runs(), []
    for number, name in enumerate(members.ids):
        if run := runs.get(name.casefold()):
            members.runs[name] = run
        for length, share in frames.longer_lengths(name.casefold()):
            member = members.prototypes[members.prototype[number]]
            if np.isnan(members.lengths[length][number]) and not (member.restraints and length != "L_cr_y"):
                own = float(members.lengths["length"][number])
                members.lengths[length][number] = max(
                    share * own, _least_length(member, length, own, registry)
                )
                longer.append(name)
    if longer:
        yield Note(message("importers.overwrites", names=some_of(list(dict.fromkeys(longer)))))


def take_net_areas(members: Members, frames: Frames, registry: Registry) -> Iterator[Note]:
    """For the members that state no holes of their own."""

    @cache
    def reduced(place: int, share: float) -> int:
        member = members.prototypes[place]
        area = float(section_properties(member.profile(), ["A"], registry)[0].value)
        given = {**member.given, "A_net": f"{share * area:.6g} mm2"}
        members.prototypes.append(member.model_copy(update={"given": given}))
        return len(members.prototypes) - 1

    names = []
    for number, name in enumerate(members.ids):
        place, share = int(members.prototype[number]), frames.net_share(name.casefold())
        if share < 1 and not _states_holes(members.prototypes[place]):
            members.prototype[number] = reduced(place, share)
            names.append(name)
    if names:
        yield Note(message("importers.net_areas", names=some_of(names)))


def displaced(members: Members, frames: Frames, materials: Materials) -> Iterator[Note]:
    """Before the net areas are taken."""

    @cache
    def is_stronger(place: int, f_y: float | None) -> bool:
        return f_y is not None and materials.held_to(members.prototypes[place], {"f_y": f_y}) is not None

    def displaces(key: str, place: int) -> bool:
        member = members.prototypes[place]
        return (
            is_stronger(place, frames.design_strength(key))
            or (frames.net_share(key) < 1 and _states_holes(member))
            or bool(member.restraints and dict(frames.longer_lengths(key)).keys() - {"L_cr_y"})
        )

    pairs = zip(members.ids, members.prototype.tolist(), strict=True)
    if names := [name for name, place in pairs if displaces(name.casefold(), place)]:
        yield warning(message("importers.overwrites_displaced", names=some_of(names)))


def unlike_model(
    members: Members, stated: Container[str], export: Export, frames: Frames, registry: Registry
) -> Iterator[Note]:
    """Those that the user has `stated` are checked so, even where the model has others."""
    assigned = [frames.assigned(name.casefold()) if name in stated else () for name in members.ids]
    if not any(map(any, assigned)):
        return
    sections, materials = Sections(export, registry), Materials(export, registry)

    @cache
    def differs(place: int, section: str, material: str) -> bool:
        member, steel = members.prototypes[place], material or sections.material(section) or ""
        return sections.differs_from(section, member.profile()) or materials.is_weaker_than(steel, member)

    rows = zip(members.ids, members.prototype.tolist(), assigned, strict=True)
    if names := [name for name, place, own in rows if own and differs(place, *own)]:
        yield warning(message("importers.unlike_model", names=some_of(names)))


def shortened(members: Members, frames: Frames) -> Iterator[Note]:
    """Rows at one end only would not show that a stated length is too short."""
    pairs = zip(members.ids, members.lengths["length"].tolist(), strict=True)
    if names := [
        name for name, own in pairs if (1 + LENGTH_ALLOWANCE) * own < frames.length(name.casefold())
    ]:
        yield warning(message("importers.shorter_than_model", names=some_of(names)))


def _least_length(member: Member, key: str, length: float, registry: Registry) -> float:
    """An overwrite never shortens the buckling length that the rules give a cantilever. L_LT follows L_cr_z."""
    if member.supports != "cantilever":
        return length
    inputs = section_inputs(member.profile()) | {"supports": member.supports, "L": length}
    scope = Calculation(registry, {Origin.INPUT: inputs})
    return max([length, *known_values(scope, "L_cr_z" if key == "L_LT" else key)])


def _states_holes(member: Member) -> bool:
    return bool(member.holes or member.d_0 or "A_net" in member.given)

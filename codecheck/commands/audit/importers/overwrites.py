"""The net areas in a model's design overwrites, and the overwrites and lengths that the user's keys displace."""

from collections.abc import Iterator
from functools import cache

from codecheck.commands.audit.importers.csi_frames import Frames
from codecheck.commands.audit.importers.csi_materials import Materials
from codecheck.commands.audit.request import Note
from codecheck.elements.member.batch.loaded import LENGTH_ALLOWANCE
from codecheck.elements.member.batch.members import Members
from codecheck.elements.member.model import Member
from codecheck.elements.shared.properties import section_properties
from codecheck.errors import some_of
from codecheck.rules import Registry


def take_net_areas(members: Members, frames: Frames, registry: Registry) -> Iterator[Note]:
    """For the members that state no holes of their own."""

    @cache
    def reduced(place: int, share: float) -> int:
        kind = members.kinds[place]
        area = float(section_properties(kind.profile(), ["A"], registry)[0].value)
        given = {**kind.given, "A_net": f"{share * area:.6g} mm2"}
        members.kinds.append(kind.model_copy(update={"given": given}))
        return len(members.kinds) - 1

    names = []
    for number, name in enumerate(members.ids):
        place, share = int(members.kind[number]), frames.net_share(name.casefold())
        if share < 1 and not _states_holes(members.kinds[place]):
            members.kind[number] = reduced(place, share)
            names.append(name)
    if names:
        yield Note("net_areas", {"names": some_of(names)})


def displaced(members: Members, frames: Frames, materials: Materials) -> Iterator[Note]:
    """Before the net areas are taken."""

    @cache
    def is_stronger(place: int, f_y: float | None) -> bool:
        return f_y is not None and materials.held_to(members.kinds[place], {"f_y": f_y}) is not None

    def displaces(key: str, place: int) -> bool:
        kind = members.kinds[place]
        return (
            is_stronger(place, frames.design_strength(key))
            or (frames.net_share(key) < 1 and _states_holes(kind))
            or bool(kind.restraints and dict(frames.longer_lengths(key)).keys() - {"L_cr_y"})
        )

    pairs = zip(members.ids, members.kind.tolist(), strict=True)
    if names := [name for name, place in pairs if displaces(name.casefold(), place)]:
        yield Note("overwrites_displaced", {"names": some_of(names)}, is_warning=True)


def shortened(members: Members, frames: Frames) -> Iterator[Note]:
    """Rows at one end only would not show that a stated length is too short."""
    pairs = zip(members.ids, members.lengths["length"].tolist(), strict=True)
    if names := [
        name for name, own in pairs if (1 + LENGTH_ALLOWANCE) * own < frames.length(name.casefold())
    ]:
        yield Note("shorter_than_model", {"names": some_of(names)}, is_warning=True)


def _states_holes(kind: Member) -> bool:
    return bool(kind.holes or kind.d_0 or "A_net" in kind.given)

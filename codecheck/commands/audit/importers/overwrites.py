"""What an analysis program's model adds to the members, and where the user's own keys differ from it."""

from collections.abc import Container, Iterator
from functools import cache, cached_property

import numpy as np

from codecheck.commands.audit.importers.csi_frames import Frames
from codecheck.commands.audit.importers.csi_materials import Materials
from codecheck.commands.audit.importers.csi_sections import Sections
from codecheck.commands.audit.importers.csi_tables import Export
from codecheck.commands.audit.importers.options import Note, warning
from codecheck.elements.member.batch.members import Members
from codecheck.elements.member.model import Member
from codecheck.elements.shared.properties import section_inputs, section_property
from codecheck.elements.shared.scopes import Inputs, by_origin, known_values
from codecheck.engine import Calculation
from codecheck.errors import some_of
from codecheck.rules import Registry
from codecheck.words import message

LENGTH_ALLOWANCE = 0.01  # lengths are printed rounded


class ExportedModel:
    """Each of its parts is read once, when it is first needed."""

    def __init__(self, export: Export, registry: Registry) -> None:
        self._export, self._registry = export, registry
        self.frames = Frames(export)

    @cached_property
    def sections(self) -> Sections:
        return Sections(self._export, self._registry)

    @cached_property
    def materials(self) -> Materials:
        return Materials(self._export, self._registry)

    def lengthen(self, members: Members) -> Iterator[Note]:
        """By their straight runs and longer buckling lengths. Wherever the members come from, the forces are its."""
        runs, longer = self.frames.runs(), []
        for number, name in enumerate(members.ids):
            if run := runs.get(name.casefold()):
                members.runs[name] = run
            for key, share in self.frames.longer_lengths(name.casefold()):
                member, column = members.prototypes[members.prototype[number]], members.lengths[key]
                if np.isnan(column[number]) and not (member.restraints and key != "L_cr_y"):
                    own = float(members.lengths["length"][number])
                    column[number] = max(share * own, _least_length(member, key, own, self._registry))
                    longer.append(name)
        if longer:
            yield Note(message("importers.overwrites", names=some_of(list(dict.fromkeys(longer)))))

    def reconcile(self, members: Members, stated: Container[str]) -> Iterator[Note]:
        """Takes the net areas. Those that the user has `stated` are checked so, even where the model has others."""
        if names := self._displaced(members):
            yield warning(message("importers.overwrites_displaced", names=some_of(names)))
        if names := self._take_net_areas(members):
            yield Note(message("importers.net_areas", names=some_of(names)))
        if names := self._unlike(members, stated):
            yield warning(message("importers.unlike_model", names=some_of(names)))
        if names := self._shortened(members):
            yield warning(message("importers.shorter_than_model", names=some_of(names)))
        if self.frames.has_overwrites():
            yield warning(message("importers.overwrites_unread"))

    def _displaced(self, members: Members) -> list[str]:
        """Those whose own keys take the place of an overwrite."""
        frames, materials = self.frames, self.materials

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
        return [name for name, place in pairs if displaces(name.casefold(), place)]

    def _take_net_areas(self, members: Members) -> list[str]:
        """For the members that state no holes of their own."""

        @cache
        def reduced(place: int, share: float) -> int:
            member = members.prototypes[place]
            area = section_property(member.profile(), "A", self._registry)
            given = {**member.given, "A_net": f"{share * area:.6g} mm2"}
            members.prototypes.append(member.model_copy(update={"given": given}))
            return len(members.prototypes) - 1

        names = []
        for number, name in enumerate(members.ids):
            place, share = int(members.prototype[number]), self.frames.net_share(name.casefold())
            if share < 1 and not _states_holes(members.prototypes[place]):
                members.prototype[number] = reduced(place, share)
                names.append(name)
        return names

    def _unlike(self, members: Members, stated: Container[str]) -> list[str]:
        @cache
        def differs(place: int, section: str, material: str) -> bool:
            member, steel = members.prototypes[place], material or self.sections.material(section) or ""
            is_other = self.sections.differs_from(section, member.profile())
            return is_other or self.materials.is_weaker_than(steel, member)

        assigned = [self.frames.assigned(name.casefold()) if name in stated else () for name in members.ids]
        if not any(map(any, assigned)):
            return []
        rows = zip(members.ids, members.prototype.tolist(), assigned, strict=True)
        return [name for name, place, own in rows if own and differs(place, *own)]

    def _shortened(self, members: Members) -> list[str]:
        """Rows at one end only would not show that a stated length is too short."""
        longest = zip(members.ids, ((1 + LENGTH_ALLOWANCE) * members.lengths["length"]).tolist(), strict=True)
        return [name for name, length in longest if length < self.frames.length(name.casefold())]


def _least_length(member: Member, key: str, length: float, registry: Registry) -> float:
    """An overwrite never shortens the buckling length that the rules give a cantilever. L_LT follows L_cr_z."""
    if member.supports != "cantilever":
        return length
    inputs: Inputs = {**section_inputs(member.profile()), "supports": member.supports, "L": length}
    scope = Calculation(registry, by_origin(inputs))
    return max([length, *known_values(scope, "L_cr_z" if key == "L_LT" else key)])


def _states_holes(member: Member) -> bool:
    return bool(member.holes or member.d_0 or "A_net" in member.given)

"""Rows of members as validated members, held to what the analysis program's model shows of them."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from pydantic import ValidationError

from codecheck.commands.audit.importers.csi_materials import STRENGTHS
from codecheck.commands.audit.importers.csi_tables import IN_CONFLICT, Cells
from codecheck.commands.audit.importers.member_tables import DIMENSIONS, SIZES, WORDED, MemberRow
from codecheck.commands.audit.importers.options import ImportOptions, NotCovered, Note, warning
from codecheck.commands.audit.importers.overwrites import ExportedModel
from codecheck.commands.audit.importers.section_names import (
    SectionMap,
    listed,
    section_keys,
    without_copy_suffix,
)
from codecheck.commands.audit.importers.settings import (
    BadKey,
    as_columns,
    fitting,
    read_settings,
    stated_case,
)
from codecheck.elements.member.batch.members import CASE_KEYS, LENGTHS, Members
from codecheck.elements.member.model import Member
from codecheck.errors import InputError, Problem, quoted, some_of
from codecheck.inputs.faults import faults_in
from codecheck.inputs.model import InputContext
from codecheck.words import Words, message, sentences

_OF_ONE_MEMBER = {*LENGTHS, *CASE_KEYS}  # members that differ only in these share a prototype


@dataclass
class MemberList:
    members: Members
    not_covered: dict[str, tuple[str, Words]] = field(default_factory=dict)  # by id: the section, and why
    not_steel: dict[str, str] = field(default_factory=dict)  # their materials, by id

    def leave_out(self, ids: Collection[str], reason: Words) -> None:
        members, is_left_out = self.members, np.isin(self.members.ids, list(ids))
        for number in np.flatnonzero(is_left_out).tolist():
            self.not_covered[members.ids[number]] = (members.member(number).profile().name, reason)
        self.members = members.only(np.flatnonzero(~is_left_out))


class MemberBuilder:
    def __init__(self, options: ImportOptions, model: ExportedModel) -> None:
        self._map = SectionMap.read(options.sections, options.decimal)
        self._sections, self._materials, self._frames = model.sections, model.materials, model.frames
        self._settings = read_settings(options)
        self._as_drawn: dict[str, str] = {}
        self._taken_as: dict[str, set[str]] = {}  # the model's materials, by what is used for them
        self._held_to_grade: set[str] = set()
        self._problems: list[Problem] = []

    def build(self, rows: list[MemberRow], notes: list[Note]) -> MemberList:
        found: dict[tuple[Any, ...], int | Words] = {}  # a prototype's place, or why there is none
        prototypes: list[Member] = []
        kept: list[tuple[MemberRow, int]] = []
        not_covered, not_steel = {}, {}
        for row in rows:
            if row.table.title and self._is_not_steel(row):
                not_steel[row.id] = self._material(row)
                continue
            own = self._own_lengths(row)
            cells = (item for item in row.cells.items() if item[0] not in _OF_ONE_MEMBER or item[0] in own)
            vouched = row.added.cells.keys() & {"section", "steel"} if row.added else ()
            modelled = (self._frames.design_strength(row.id.casefold()), self._steel_in_model(row))
            signature = (*cells, *sorted(vouched), *modelled, self._has_own_steel(row))
            if signature not in found:
                try:
                    prototypes.append(self._prototype(row))
                    found[signature] = len(prototypes) - 1
                except NotCovered as error:
                    found[signature] = error.reason
            if isinstance(place := found[signature], Words):
                not_covered[row.id] = (row.cells.get("section", ""), place)
            else:
                kept.append((row, place))
        self._refuse_unmeasured([row for row, _ in kept])
        case_keys = [self._case_keys(row, prototypes[place]) for row, place in kept]
        if self._problems:
            raise InputError(*self._problems)
        notes += self._notes(prototypes)
        lengths = {
            key: np.array([row.cells.get(key) or self._set_length(row, key) for row, _ in kept], np.float64)
            for key in LENGTHS
        }
        places = np.array([place for _, place in kept], np.intp)
        ids = [row.id for row, _ in kept]
        return MemberList(
            Members(ids, prototypes, places, lengths, case_keys=as_columns(case_keys)), not_covered, not_steel
        )

    def _set_length(self, row: MemberRow, key: str) -> float | None:
        """`--set` is for where the tables have none, so it gives way to a longer one in the model's overwrites."""
        if (value := self._settings.get(key)) is None:
            return None
        share = dict(self._frames.longer_lengths(row.id.casefold())).get(key, 0)
        return None if share * (self._settings | row.cells).get("length", 0) > value else float(value)

    def _steel_in_model(self, row: MemberRow) -> str | None:
        """For a member of the user's own table that states none, or a grade that the model gives strengths to."""
        if row.table.title or "f_y" in row.cells:
            return None
        if steel := row.cells.get("steel"):
            return str(steel) if self._is_models_grade(steel) else None
        section, material = self._frames.assigned(row.id.casefold())
        return (
            material
            or self._sections.material(section)
            or self._sections.material(row.cells.get("section", ""))
        )

    def _case_keys(self, row: MemberRow, member: Member) -> tuple[float, ...]:
        try:
            return stated_case(row.cells, self._settings, member)
        except BadKey as fault:
            self._problems.append(row.problem(*fault.args))
            return ()

    def _refuse_unmeasured(self, rows: list[MemberRow]) -> None:
        unmeasured = [row for row in rows if "length" not in row.cells and "length" not in self._settings]
        for row in (row for row in unmeasured if not row.table.title):
            self._problems.append(
                row.table.problem(message("importers.no_length", name=row.id), None, row.number)
            )
        if exported := [row for row in unmeasured if row.table.title]:
            lack = message("importers.no_exported_length", names=some_of([row.id for row in exported]))
            self._problems.append(exported[0].table.problem(lack, None, exported[0].number))

    def _notes(self, prototypes: list[Member]) -> Iterator[Note]:
        for steel, names in self._taken_as.items():
            yield warning(message("importers.materials", names=some_of(sorted(names)), steel=steel))
        if self._held_to_grade:
            yield warning(message("importers.held_to_grade", names=some_of(sorted(self._held_to_grade))))
        if self._as_drawn:
            drawn = some_of([f"{name} = {shape}" for name, shape in self._as_drawn.items()])
            yield warning(message("importers.as_drawn", names=drawn))
        if any(member.lateral_restraint == "top_flange" for member in prototypes):
            yield warning(message("importers.top_flange"))
        if self._settings.get("end_connection", "concentric") != "concentric":
            open_ended = (member.profile() for member in prototypes if member.end_connection is None)
            if left := sorted({each.name for each in open_ended if each.shape in ("channel", "tee")}):
                yield warning(message("importers.no_part", names=some_of(left)))

    def _own_lengths(self, row: MemberRow) -> dict[str, float]:
        """Restraints are placed on one length, so a member that has them is a prototype of its own."""
        stated = self._settings | row.cells
        return {key: stated[key] for key in LENGTHS if key in stated} if "restraints" in stated else {}

    def _prototype(self, row: MemberRow) -> Member:
        if row.table.title:
            return self._exported(row)
        name = row.cells.get("section", "")
        mapped, material = self._mapped(row), self._steel_in_model(row)
        if not mapped and without_copy_suffix(name) != name:
            raise NotCovered(message("importers.copied_name", name=quoted(name)))
        stated = row.cells | mapped
        if self._is_models_section(row):
            stated["section"] = self._sections.identified(name)
            self._note_if_drawn(name, stated["section"])
        if material and "steel" not in mapped:
            return self._with_models_steel(row, {"steel": material} | stated, material)
        return self._validated(row, stated)

    def _is_models_section(self, row: MemberRow) -> bool:
        """A catalogue name that the model defines too means the model's section, unless the map says otherwise."""
        name = row.cells.get("section", "")
        return bool(self._sections.material(name) and not self._mapped(row) and listed(name))

    def _is_models_grade(self, steel: str) -> bool:
        return bool(self._materials.strengths(steel)) and self._materials.is_in_the_code(steel)

    def _note_if_drawn(self, name: str, drawn: str | Cells) -> None:
        if isinstance(drawn, dict):
            sizes = "x".join(f"{size:g}" for key, size in drawn.items() if key != "shape")
            self._as_drawn[name] = f"{drawn['shape']} {sizes}"

    def _mapped(self, row: MemberRow) -> Cells:
        """A map names a section's steel and finish, not one member's."""
        own = row.cells.keys() & {"finish"} | ({"steel"} if self._has_own_steel(row) else set())
        entry = self._map.keys_for(row.cells.get("section", ""))
        return {key: value for key, value in entry.items() if key not in own}

    def _has_own_steel(self, row: MemberRow) -> bool:
        section, overwrite = self._frames.assigned(row.id.casefold())
        if "steel" in row.cells and self._materials.is_steel(row.cells["steel"]):
            return True
        is_read = bool(overwrite) and (bool(row.table.title) or "steel" not in row.cells)
        of_section = self._sections.material(section) or overwrite
        return is_read and (self._materials.is_steel(overwrite) or overwrite != of_section)

    def _vouched(self, row: MemberRow) -> Cells:
        """What the user states in place of the model's."""
        added = row.added.cells if row.added else {}
        return added | self._mapped(row) | {key: value for key, value in added.items() if key != "section"}

    def _material(self, row: MemberRow) -> str:
        modelled = row.cells.get("modelled", row.cells.get("section", ""))
        return str(row.cells.get("steel") or self._sections.material(modelled) or "")

    def _is_not_steel(self, row: MemberRow) -> bool:
        """Concrete around a steel section is not covered, rather than none of our concern."""
        shape = self._sections.shape(row.cells.get("section", ""))
        material = self._material(row)
        is_drawn_as_concrete = shape.startswith("concrete") and not self._materials.is_steel(material)
        is_other = is_drawn_as_concrete or self._materials.is_not_steel(material)
        is_claimed = self._vouched(row).keys() & {"section", "steel", "f_y"}
        is_in_conflict = IN_CONFLICT in row.cells or self._sections.is_in_conflict(
            row.cells.get("section", "")
        )
        return is_other and not ("encase" in shape or is_claimed or is_in_conflict)

    def _exported(self, row: MemberRow) -> Member:
        """What we cannot make out in an analysis program's model is not covered, and no error."""
        if IN_CONFLICT in row.cells:
            raise NotCovered(message("importers.member_twice"))
        name, material, vouched = row.cells.get("section", ""), self._material(row), self._vouched(row)
        stated = ({"steel": material} if material else {}) | row.cells | vouched
        if "section" not in vouched or self._is_models_section(row):
            stated["section"] = self._sections.identified(name)
        is_models = (
            "f_y" not in vouched and "steel" not in self._mapped(row) and self._is_models_grade(material)
        )
        if vouched.keys() & {"steel", "f_y"} and not is_models:
            member = self._validated(row, stated)
        else:
            if material and "section" not in vouched:
                self._materials.refuse_doubtful(material, is_solid=self._sections.is_solid(name))
            member = self._with_models_steel(row, stated, material)
        self._note_if_drawn(name, stated["section"])
        return member

    def _with_models_steel(self, row: MemberRow, stated: Cells, material: str) -> Member:
        """Its grade; or else `--set steel`; or else its strengths. Never more than the model's strengths."""
        strengths, taken_as = self._materials.strengths(material), None
        if material and not self._materials.is_in_the_code(material):
            if "steel" in self._settings:
                stated["steel"] = taken_as = self._settings["steel"]
            elif strengths:
                stated, taken_as = stated | strengths, _named(strengths)
        member = self._validated(row, stated)
        if design_strength := self._frames.design_strength(row.id.casefold()):
            strengths["f_y"] = min(design_strength, strengths.get("f_y", design_strength))
        if lower := self._materials.held_to(member, strengths):
            member, taken_as = self._validated(row, stated | lower), _named(lower)
        if taken_as:
            self._taken_as.setdefault(taken_as, set()).add(material)
        return member

    def _validated(self, row: MemberRow, stated: Cells) -> Member:
        """A grade in the tables is never made stronger by `--set f_y` or `f_u`."""
        stated = stated | self._within_own_grade(row, stated)
        limits = {key: self._settings[key] for key in STRENGTHS if key in self._settings}
        if not limits or stated.keys() & set(STRENGTHS):
            return self._member(row, fitting(self._settings, stated) | stated)
        if not self._materials.is_in_the_code(steel := stated.get("steel", "")):
            if steel and not row.table.title:
                self._taken_as.setdefault(_named(limits), set()).add(steel)
            return self._member(row, fitting(self._settings, stated) | stated)
        offered = {key: value for key, value in fitting(self._settings, stated).items() if key not in limits}
        member = self._member(row, offered | stated)
        lower = self._materials.held_to(member, limits)
        return self._member(row, offered | stated | lower) if lower else member

    def _within_own_grade(self, row: MemberRow, stated: Cells) -> Cells:
        """A row that states both a grade and strengths has the lesser of each."""
        own = (row.added or row).cells
        strengths = {key: own[key] for key in STRENGTHS if key in own}
        if not (strengths and self._materials.is_in_the_code(own.get("steel", ""))):
            return {}
        keys = fitting(self._settings, stated) | stated
        graded = self._member(row, {key: value for key, value in keys.items() if key not in STRENGTHS})
        lesser = self._materials.within_grade(graded, strengths)
        if lesser != strengths:
            self._held_to_grade.add(own["steel"])
        return lesser

    def _member(self, row: MemberRow, stated: Cells) -> Member:
        try:
            return Member.model_validate(self._keys(row, stated), context=InputContext(needs_cases=False))
        except ValidationError as error:
            faults = [(str(place[0]), fault) for place, fault in faults_in(error)]
        own = row.added.cells if row.added else {}
        if row.table.title and all(
            key in ("section", "finish", "steel") and key not in own for key, _ in faults
        ):
            raise NotCovered(sentences(*(_remedy(key, fault, stated) for key, fault in faults)))
        self._problems += [row.problem(key, fault) for key, fault in faults]
        raise NotCovered(self._problems[-1])

    def _keys(self, row: MemberRow, stated: Cells) -> Cells:
        keys = {key: value for key, value in stated.items() if key in (*WORDED, *SIZES)}
        if isinstance(section := keys.get("section"), dict):
            keys["section"] = {
                key: size if key == "shape" else f"{size!r} mm" for key, size in section.items()
            }
        elif section:
            keys["section"] = section_keys(section)
        numbers = {key: value for key, value in keys.items() if key in SIZES} | self._own_lengths(row)
        keys |= {key: f"{value!r} {DIMENSIONS[key].base_unit}" for key, value in numbers.items()}
        if strengths := {key: keys.pop(key) for key in STRENGTHS if key in keys}:
            keys["steel"] = strengths
        return {"length": "1 m", **keys, "id": "kind"}


def _named(strengths: Cells) -> str:
    return ", ".join(f"{key} = {value:.4g} MPa" for key, value in strengths.items())


def _remedy(key: str, fault: Words | str, stated: Cells) -> Words:
    if key == "finish" and key not in stated:
        return message("importers.needs_finish")
    if key == "steel" and key not in stated:
        return message("importers.needs_steel")
    if key == "steel" and "f_y" not in stated:
        return message("importers.unknown_grade", name=quoted(stated["steel"]))
    return message("importers.say_what", key=key, fault=fault)

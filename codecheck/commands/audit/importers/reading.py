"""A model from its tables: its members, their forces, and what could not be taken."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from codecheck.commands.audit.importers.csi_tables import Export
from codecheck.commands.audit.importers.forces import TabledForces, read_forces
from codecheck.commands.audit.importers.member_builder import MemberBuilder, MemberList
from codecheck.commands.audit.importers.member_tables import member_tables, read_rows
from codecheck.commands.audit.importers.options import ImportOptions, Note, TableSource
from codecheck.commands.audit.importers.overwrites import LENGTH_ALLOWANCE, ExportedModel
from codecheck.commands.audit.importers.settings import as_columns, read_settings, stated_case
from codecheck.commands.audit.importers.unread import (
    notes_on_unread,
    refuse_added_columns,
    refuse_shared_sheets,
)
from codecheck.elements.member.batch.loaded import ForceRows
from codecheck.elements.member.batch.members import Members
from codecheck.elements.member.model import Member
from codecheck.elements.member.plan import MEMBER
from codecheck.errors import InputError, Problem
from codecheck.rules import Registry
from codecheck.tables.sources import grids_of
from codecheck.words import message


@dataclass(frozen=True)
class ImportedModel:
    listed: MemberList
    forces: ForceRows
    row_count: int  # of the forces that were read and chosen
    strays: dict[str, int]  # forces with no member: their number of rows, by name
    notes: list[Note]


def read_model(
    members: TableSource | Sequence[Member], forces: TableSource, registry: Registry, options: ImportOptions
) -> ImportedModel:
    """`members` may be those of a design. The tables of either source may describe the analysis program's model."""
    notes: list[Note] = []
    force_grids = grids_of(forces, "forces")
    is_same = isinstance(members, str | os.PathLike) and str(members) == str(forces)
    other_grids = [] if isinstance(members, list) or is_same else grids_of(members, "members")
    export = Export([*other_grids, *force_grids], options.decimal)
    refuse_shared_sheets(export.grids)
    model, tables = ExportedModel(export, registry), []
    if isinstance(members, list):
        listed, settings = MemberList(Members.of(members)), read_settings(options)
        listed.members.case_keys = as_columns([stated_case({}, settings, member) for member in members])
        own_steel = {member.id for member in members}
    else:
        tables = member_tables(other_grids or force_grids, force_grids)
        rows = read_rows(tables, options, notes)
        listed = MemberBuilder(options, model).build(rows, notes)
        is_exported = any(table.title and "section" in table for table in tables)
        own_steel = {row.id for row in rows if not is_exported or row.states_steel}
    if options.settings:
        stated = ", ".join(f"{key} = {value}" for key, value in options.settings.items())
        notes.append(Note(message("importers.settings", settings=stated)))

    notes += model.lengthen(listed.members)
    listed.leave_out(list(filter(model.frames.is_curved, listed.members.ids)), message("importers.curved"))
    if reason := registry.elements[MEMBER].not_covered:
        listed.leave_out(listed.members.ids, reason)
    found = listed.members
    notes += model.reconcile(found, own_steel)

    read = read_forces(force_grids, other_grids, options, notes)
    refuse_added_columns([*tables, *read.tables])
    taken = [table.grid for table in (*tables, *read.tables)]
    notes += notes_on_unread([grid for grid in export.grids if grid not in taken], read)
    if problems := list(_stations_past_ends(found, read)):
        raise InputError(*problems)
    known = {name.casefold() for name in (*found.ids, *listed.not_covered, *listed.not_steel)}
    names = read.member_names.shown
    counts = zip(names, np.bincount(read.member, minlength=len(names)).tolist(), strict=True)
    strays = {name: count for name, count in sorted(counts) if count and name.casefold() not in known}
    return ImportedModel(listed, read.rows(), read.row_count, strays, notes)


def _stations_past_ends(members: Members, forces: TabledForces) -> Iterator[Problem]:
    """They mean a wrong length or unit, and a buckling length that is too short."""
    places = {name.casefold(): number for number, name in enumerate(members.ids)}
    lengths = members.lengths["length"].tolist()
    for number, (station, table, row) in forces.farthest.items():
        place = places.get(forces.member_names.shown[number].casefold())
        if place is not None and station > (1 + LENGTH_ALLOWANCE) * lengths[place]:
            past = message(
                "importers.past_the_end",
                station=station / 1e3,
                member=members.ids[place],
                length=lengths[place] / 1e3,
            )
            yield table.problem(past, "station", row)

"""No steel is taken as stronger than the tables have it. Ties are worked by hand."""

import polars as pl
import pytest
from pytest import approx

from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from tests.commands.audit.auditing import note_name
from tests.commands.audit.importers.csi_models import (
    A_HEB_200,
    etabs,
    sap,
    sheet,
    steel_data,
    tie,
)
from tests.commands.audit.importers.sheets import FORCES, MEMBERS, OVERWRITES
from tests.tables.reading import workbook


def test_a_sheet_may_state_only_the_steel(audit_sheets):
    assert audit_sheets(sap(), own=[["id", "steel"], [1, "S235"]]).findings[0].utilisation == tie(
        A_HEB_200, 235
    )


@pytest.mark.parametrize(("f_y", "used"), [(355, 275), (240, 240)])
def test_a_set_strength_never_raises_a_stated_grade(audit_sheets, f_y, used):
    settings = {"f_y": f"{f_y} MPa", "f_u": "490 MPa"}
    for found in (
        audit_sheets(sap(), settings=settings),
        audit_sheets(m=MEMBERS, f=FORCES, settings=settings),
    ):
        assert found.findings[0].utilisation == tie(A_HEB_200, used)


@pytest.mark.parametrize(
    "tables",
    [
        {"Frame Section Assignments": [{"Frame": 1, "AnalSect": "HE200B", "MatProp": "S235"}]},
        steel_data("S275", 235),
        {"Material Properties - Steel": [{"Name": "S275", "Fy": 235, "Fu": 360}]},
        {OVERWRITES: [{"Frame": 1, "Fy": 235}]},
    ],
)
def test_own_members_with_no_steel_take_the_models(audit_sheets, tables):
    members = pl.DataFrame({"id": ["1"], "section": "HEB 200", "length [m]": 5})
    assert audit_sheets(sap(**tables), members).findings[0].utilisation == tie(A_HEB_200, 235)


@pytest.mark.parametrize(("f_y", "used"), [(355, 275), (240, 240)])
def test_a_rows_strength_never_raises_its_grade(audit_sheets, f_y, used):
    own = [[*MEMBERS[0], "f_y [MPa]"], [*MEMBERS[1], f_y]]
    added = [["id", "steel", "f_y [MPa]"], [1, "S275", f_y]]
    for found in (audit_sheets(m=own, f=FORCES), audit_sheets(sap(), own=added)):
        assert found.findings[0].utilisation == tie(A_HEB_200, used)
        assert ("held_to_grade" in [note_name(note) for note in found.notes]) == (used < f_y)


def test_a_members_own_steel_and_finish_beat_the_maps(tmp_path):
    (tmp_path / "map.csv").write_text(
        "name,section,steel,finish\nT,SHS 100x100x5,S355,hot\nHE200B,HEB 200,S355,\n"
    )

    def worst(members=None, model=None, **sheets):
        exported = {f"s{n}": sheet(*table) for n, table in enumerate((model or {}).items())}
        path = workbook(tmp_path / "model.xlsx", **exported, **sheets)
        request = Request(path if members is None else members, path, sections=tmp_path / "map.csv")
        return run_audit(request).findings[0]

    # The tables give 1840 mm2 cold formed, and 1870 mm2 hot finished.
    tube = [[*MEMBERS[0], "finish"], ["1", "T", "S235", 5, "cold"]]
    assert worst(m=tube, f=FORCES).utilisation == approx(500e3 / (1840 * 235), rel=0.005)
    assigned = {"Frame Section Assignments": [{"Frame": 1, "AnalSect": "HE200B", "MatProp": "ST37"}]}
    assert worst(model=sap(**assigned)).status == "not_covered"
    own = pl.DataFrame({"id": ["1"], "section": "HE200B", "length [m]": 5})
    assert worst(own, sap(**assigned, **steel_data("ST37", 235))).utilisation == tie(A_HEB_200, 235)


def test_steel_in_a_concrete_shape_is_not_passed_over(audit_sheets):
    assert audit_sheets(etabs("PL", "Concrete Rectangular")).status == "not_covered"


def test_a_set_strength_in_place_of_a_stated_steel_is_pointed_out(audit_sheets):
    found = audit_sheets(m=[MEMBERS[0], ["1", "HEB 200", "A36", 5]], f=FORCES, settings={"f_y": "355 MPa"})
    assert "materials" in [note_name(note) for note in found.notes]


def test_a_material_that_is_both_concrete_and_steel_is_not_covered(audit_sheets):
    types = [{"Material": "M", "Type": "Concrete"}, {"Material": "M", "Type": "Steel"}]
    assert (
        audit_sheets(sap(material="M", **{"Material Properties 01 - General": types})).status == "not_covered"
    )


@pytest.mark.parametrize("title", ["03d - Cold Formed Data", "03e - Rebar Data"])
def test_any_table_of_strengths_lowers_a_grade(audit_sheets, title):
    data = {f"Material Properties {title}": [{"Material": "S355", "Fy": 235, "Fu": 360}]}
    assert audit_sheets(sap(material="S355", **data)).findings[0].utilisation == tie(A_HEB_200, 235)

"""A tie of HEB 200 in S275, worked by hand: 6.2.3(2) gives 0.9 A_net f_u / 1.25."""

import pytest
from pytest import approx

from tests.commands.audit.auditing import note_name
from tests.commands.audit.importers.csi_models import A_HEB_200, etabs, rows_of, sap, steel_data
from tests.commands.audit.importers.sheets import MEMBERS, OVERWRITES, strut
from tests.support import overlay


def overwritten(forces=None, **cells):
    return sap(forces=forces, **{OVERWRITES: [{"Frame": 1, **cells}]})


def test_a_net_area_ratio_is_used(audit_sheets):
    with_section_as_shape = [{"Story": "Roof", "Label": "D4", "Net Area to Total Area Ratio": 0.6}]
    for model in (
        overwritten(AreaRatio=0.6) | steel_data("S275", 275, 400),
        etabs(**{"Steel Frame Design Overwrites - Eurocode 3-2005": with_section_as_shape})
        | steel_data("S355", 355, 400),
    ):
        found = audit_sheets(model)
        worst = found.findings[0]
        assert worst.utilisation == approx(500e3 / (0.9 * 0.6 * A_HEB_200 * 400 / 1.25), rel=0.002)
        assert found.worked.elements[0].utilisation == approx(worst.utilisation)


@pytest.mark.parametrize(("by_rules", "taken"), [(None, 2), (3, 3), (1.2, 1.5)])
def test_an_overwrite_never_shortens_what_the_rules_give_a_cantilever(
    audit_sheets, tmp_path, by_rules, taken
):
    rule = f'[[default]]\ngives = "L_cr_z"\nclause = "1"\nformula = "{by_rules} * L"\n'
    annex = overlay(tmp_path / "office", rule) if by_rules else None
    model = overwritten(rows_of(P=-100), XLMinor=1.5)
    member = audit_sheets(model, settings={"supports": "cantilever"}, annex=annex).worked.elements[0].stated
    assert member.L_cr_z == approx(taken * member.length)


def test_the_strictest_of_two_tables_counts(audit_sheets):
    other = {"Overwrites - Steel Design - AISC 360-10": [{"Frame": 1, "XLMinor": 0}]}
    found = audit_sheets(other | overwritten(rows_of(P=-900), XLMinor=2))
    assert found.findings[0].utilisation == approx(strut())


@pytest.mark.parametrize(
    ("cells", "own", "is_warned"),
    [
        ({"Fy": 200}, {"m": MEMBERS}, True),
        ({"Fy": 200}, {"m": [["id", "steel"], [1, "S275"]]}, True),
        ({"XLMinor": 3}, {"settings": {"restraints": "2.5 m"}}, True),
        ({"Fy": 200, "XLMinor": 3, "AreaRatio": 0.8}, {}, False),
    ],
)
def test_an_overwrite_that_gives_way_is_pointed_out(audit_sheets, cells, own, is_warned):
    notes = audit_sheets(overwritten(**cells), **own).notes
    assert ("overwrites_displaced" in [note_name(note) for note in notes]) == is_warned


@pytest.mark.parametrize(
    ("own", "key", "is_warned"),
    [
        ([["id", "steel"], [1, "S355"]], "unlike_model", True),
        ([["id", "f_y [MPa]", "f_u [MPa]"], [1, 355, 490]], "unlike_model", True),
        ([["id", "steel"], [1, "S235"]], "unlike_model", False),
        ([["id", "length [m]"], [1, 2.5]], "shorter_than_model", True),
        ([["id", "length [m]"], [1, 5]], "shorter_than_model", False),
    ],
)
def test_an_added_sheet_that_betters_the_model_is_pointed_out(audit_sheets, own, key, is_warned):
    notes = audit_sheets(sap(forces=rows_of(P=500, stations=(0,))), own=own).notes
    assert (key in [note_name(note) for note in notes]) == is_warned


def test_overwrites_that_are_not_read_are_pointed_out(audit_sheets):
    assert "overwrites_unread" in [note_name(note) for note in audit_sheets(overwritten(Rolled="No")).notes]
    assert "overwrites_unread" not in [note_name(note) for note in audit_sheets(sap()).notes]

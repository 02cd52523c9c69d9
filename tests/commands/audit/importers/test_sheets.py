"""No sheet, row or column that bears on a verdict is passed over. Ties are worked by hand."""

import pytest
from pytest import approx

from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from codecheck.errors import InputError
from tests.commands.audit.auditing import note_name
from tests.commands.audit.importers.csi_models import (
    A_HEB_200,
    HEB_200,
    UNITS,
    etabs,
    framed,
    rows_of,
    sap,
    sheet,
    steel_data,
    tie,
)
from tests.commands.audit.importers.sheets import FORCES, MEMBERS, OVERWRITES, strut
from tests.tables.reading import workbook

REACTIONS = sheet("Joint Reactions", [{"Joint": n, "OutputCase": "A", "F3": 1} for n in range(120)])
SEISMIC = sheet("Element Forces - Frames", rows_of("B", P=5000))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["Table: seismic forces"], *FORCES], "Change the title"),
        ([["Table: lengths"], ["id", "L_cr_z [m]"], ["1", 10]], "Change the title"),
        ([["member", "Load combination", "N [kN]"], ["1", "B", -3000]], "seems to hold forces"),
        ([["bar", "case", "N [kN]"], ["1", "B", -3000]], "seems to hold forces"),
        ([["Frame", "Station", "OutputCase", "P", "M3"], ["1", 0, "B", -3000, 0]], "seems to hold forces"),
        (
            [["Table: seismic"], ["member", "Load combination", "N [kN]"], ["1", "B", 5000]],
            "Change the title",
        ),
        ([["Table: lengths"], ["Frame", "L_cr_z [m]"], ["1", 10]], "Change the title"),
        (sheet("Seismic", [{"Frame": 1, "OutputCase": "B", "P": 5000}]), "lacks one of the columns"),
        ([*REACTIONS, *SEISMIC], "second table"),
        ([*REACTIONS, *sheet(OVERWRITES, [{"Frame": 1, "XLMinor": 3}])], "second table"),
        ([SEISMIC[0], *(row * 2 for row in SEISMIC[1:])], "two columns for P"),
        ([["1", "B", -3000]], "seems to hold forces"),
    ],
)
def test_a_sheet_that_matters_and_cannot_be_read_is_refused(audit_sheets, rows, message):
    with pytest.raises(InputError, match=message):
        audit_sheets(m=MEMBERS, f=FORCES, more=rows)


def test_keys_in_the_other_file_are_refused(audit_sheets, tmp_path):
    with pytest.raises(InputError, match="keys of members"):
        audit_sheets(
            members=workbook(tmp_path / "m.xlsx", m=MEMBERS), f=FORCES, more=[["id", "L_LT [m]"], [1, 9]]
        )


def test_reactions_and_quantities_are_passed_over(audit_sheets):
    reactions = [["node", "case", "N [kN]", "My [kNm]"], ["7", "A", 5, 5]]
    found = audit_sheets(m=MEMBERS, f=FORCES, r=reactions, q=[["id", "length [m]", "mass"], ["1", 5, 306]])
    assert found.status == "pass" and "unread" in [note_name(note) for note in found.notes]


@pytest.mark.parametrize("is_apart", [False, True])
def test_a_name_in_an_own_table_means_what_the_model_defines(audit_sheets, tmp_path, is_apart):
    members = [MEMBERS[0], ["1", "HE200B", "S275", 5]]
    own = {"members": workbook(tmp_path / "m.xlsx", m=members)} if is_apart else {"m": members}
    thin = sap(section=HEB_200 | {"tf": 8, "tfb": 8, "tw": 5})
    assert audit_sheets(thin, **own).findings[0].utilisation == tie(2 * 200 * 8 + 184 * 5)
    assert audit_sheets(sap(**steel_data("S275", 200)), **own).findings[0].utilisation == tie(A_HEB_200, 200)


def test_a_set_length_gives_way_to_a_longer_overwrite(audit_sheets):
    model = sap(forces=rows_of(P=-900), **{OVERWRITES: [{"Frame": 1, "XLMinor": 2}]})
    assert audit_sheets(model, settings={"L_cr_z": "5 m"}).findings[0].utilisation == approx(strut())


@pytest.mark.parametrize(
    "header",
    [
        "Unbraced Length Ratio (Minor)",
        "Effective Length Factor (K Minor)",
        "Effective Length Factor 2 (K2 Minor)",
    ],
)
def test_the_overwrites_of_etabs(audit_sheets, header):
    row = {"Story": "Roof", "Label": "D4", "Unbraced Length Ratio (Major)": 0, header: 2}
    model = etabs(**{"Steel Frame Design Overwrites - Eurocode 3-2005": [row]})
    model["Element Forces - Braces"] = [row | {"P": -900} for row in model["Element Forces - Braces"]]
    assert audit_sheets(model).findings[0].utilisation == approx(strut("S355"))


@pytest.mark.parametrize(("supports", "held", "load"), [("cantilever", "a", -250), ("simple", "ac", -900)])
def test_supports_do_not_shorten_a_member_of_several_frames(audit_sheets, supports, held, load):
    # The Euler load is 415 kN over 10 m, and 104 kN over 20 m.
    found = audit_sheets(framed("a", "b", "c", supports=held, load=load), settings={"supports": supports})
    assert all("State L_cr_y" in finding.reason.en for finding in found.findings)


@pytest.mark.parametrize(("i_33", "i_22", "status"), [(2234, 739, "pass"), (739, 2234, "not_covered")])
def test_second_moments_show_a_section_on_its_side(audit_sheets, monkeypatch, i_33, i_22, status):
    monkeypatch.setitem(UNITS, "I33", "cm⁴")
    monkeypatch.setitem(UNITS, "I22", "cm⁴")
    model = etabs("RHS200X100X8", "Steel Tube", 44.8)
    model["Frame Section Property Definitions - Summary"][0] |= {"I33": i_33, "I22": i_22}
    assert audit_sheets(model, settings={"finish": "hot"}).status == status


@pytest.mark.parametrize(
    "header",
    [["id", "L_cr_zz [m]"], ["id", "suports"], ["id", "buckling length [m]"], ["element", "L_cr_z [m]"]],
)
def test_a_sheet_of_keys_with_a_wrong_header_is_refused(audit_sheets, header):
    with pytest.raises(InputError, match="keys of members in its column"):
        audit_sheets(m=MEMBERS, f=FORCES, more=[header, ["1", 10]])


@pytest.mark.parametrize("title", ["Design Forces - Braces", "Brace Design Forces", "Seismic"])
def test_an_exported_table_that_lacks_some_forces_is_refused(audit_sheets, title):
    row = {"Story": "Roof", "Brace": "D4", "Combo": "E", "Station": 0, "P": -5000}
    with pytest.raises(InputError, match="lacks one of the columns"):
        audit_sheets(etabs(**{title: [row]}))


def test_forces_that_act_together_may_not_lie_on_two_sheets(audit_sheets):
    header = ["member", "case", "M_y [kNm]"]
    assert audit_sheets(m=MEMBERS, f=FORCES, more=[header, ["1", "B", 10]]).case_count == 2
    with pytest.raises(InputError, match="1 under A has other columns of forces"):
        audit_sheets(m=MEMBERS, f=FORCES, more=[header, ["1", "A", 10]])


@pytest.mark.parametrize("header", ["-N", "N(-)", "±N", "|N_Ed|"])
def test_a_sign_in_the_header_of_an_axial_force_is_refused(audit_sheets, header):
    with pytest.raises(InputError, match="has a sign in its header"):
        audit_sheets(m=MEMBERS, f=[["member", "case", f"{header} [kN]"], FORCES[1]])


def test_a_free_end_is_tried_with_the_alternatives_of_its_defaults(audit_sheets):
    """It may pass only if it would with `supports` stated. A channel may be joined by its web alone."""
    loads = range(40, 130, 3)
    frames = [{"Frame": n, "JointI": f"a{n}", "JointJ": f"b{n}", "Length": 2} for n in loads]
    forces = [row for n in loads for row in rows_of(frame=n, stations=(0, 1, 2), P=-n)]
    held = {"Joint Restraint Assignments": [{"Joint": f"a{n}"} for n in loads]}
    model = sap("UPN200", {"Shape": "Channel"}, forces=forces, frames=frames, **held)
    tried, stated, concentric = (
        {
            finding.id
            for finding in audit_sheets(model, settings=settings).findings
            if finding.status == "pass"
        }
        for settings in ({}, {"supports": "cantilever"}, {"end_connection": "concentric"})
    )
    assert tried and tried == stated < concentric


@pytest.mark.parametrize(
    ("title", "header"),
    [
        ("Frame Section Assignments", "L_cr_z [m]"),
        ("Frame Section Assignments", "section"),
        ("Connectivity - Frame", "Supports"),
        ("Element Forces - Frames", "L_LT [m]"),
        ("Element Forces - Frames", "M3 (amplified)"),
    ],
)
def test_a_column_added_to_an_exported_table_is_refused(audit_sheets, title, header):
    model = sap()
    model[title] = [row | {header: 10} for row in model[title]]
    with pytest.raises(InputError, match=r"has your column|two columns for M3"):
        audit_sheets(model)


@pytest.mark.parametrize("header", ["LMinor", "KMinor"])
def test_overwrites_with_short_headers(audit_sheets, header):
    model = sap(forces=rows_of(P=-900), **{OVERWRITES: [{"Frame": 1, header: 2}]})
    assert audit_sheets(model).findings[0].utilisation == approx(strut())


def test_a_second_table_far_down_a_text_file_is_refused(tmp_path):
    (tmp_path / "f.csv").write_text("\n".join(",".join(map(str, row)) for row in [*REACTIONS, *SEISMIC]))
    with pytest.raises(InputError, match="second table"):
        run_audit(Request(workbook(tmp_path / "m.xlsx", m=MEMBERS), tmp_path / "f.csv"))


@pytest.mark.parametrize(
    ("model", "is_unlike"),
    [
        (sap(), False),
        (sap(material="S355"), False),
        (sap(material="S235"), True),
        (sap(**steel_data("S275", 235)), True),
        (sap(section=HEB_200 | {"tf": 10}), True),
        (sap("HE160B", {}), True),
    ],
)
def test_members_unlike_the_models_are_pointed_out(audit_sheets, tmp_path, model, is_unlike):
    design = tmp_path / "d.yaml"
    design.write_text(
        'code: EN1993\nelements:\n- {id: "1", type: member, section: HEB 200, steel: S275, length: 5 m}\n'
    )
    assert ("unlike_model" in [note_name(note) for note in audit_sheets(model, design).notes]) == is_unlike


def test_a_printed_table_may_have_units_in_one_part_only(tmp_path):
    parts = ([["Frame", "Fy"], ["", "MPa"], [1, 235]], [["Frame", "XLMinor"], ["", ""], [1, 1]])
    lines = []
    for number, rows in enumerate(parts, 1):
        lines += [f"Table:  {OVERWRITES}, Part {number} of 2"]
        lines += ["".join(f"{cell:>12}" for cell in row) for row in rows]
    (tmp_path / "o.txt").write_text("\n".join(lines))
    model = workbook(tmp_path / "m.xlsx", **{f"s{n}": sheet(*table) for n, table in enumerate(sap().items())})
    assert run_audit(Request(model, tmp_path / "o.txt")).findings[0].utilisation == tie(A_HEB_200, 235)


@pytest.mark.parametrize(
    ("model", "sheets"),
    [
        ({OVERWRITES: [{"Frame": "Total", "XLMinor": 2}]}, {}),
        ({}, {"own": [["id", "L_cr_z [m]"], ["Total", 10]]}),
    ],
)
def test_a_frame_named_total_is_no_sum_of_rows(audit_sheets, model, sheets):
    frames = [{"Frame": "Total", "JointI": "a", "JointJ": "b", "Length": 5}]
    found = audit_sheets(sap(frames=frames, forces=rows_of(frame="Total", P=-900)) | model, **sheets)
    assert [(finding.id, finding.utilisation) for finding in found.findings] == [("Total", approx(strut()))]


def test_a_sum_of_lengths_is_no_frame(audit_sheets):
    model = sap()
    model["Connectivity - Frame"] = [*model["Connectivity - Frame"], {"Frame": "Total", "Length": 5}]
    with pytest.warns(UserWarning, match="sums up others"):
        assert [finding.id for finding in audit_sheets(model).findings] == ["1"]

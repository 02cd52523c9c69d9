"""No sheet, row or statement of the files is lost on its way to a verdict. Ties are worked by hand."""

import polars as pl
import pytest
from pytest import approx

from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from codecheck.errors import InputError
from tests.commands.audit import test_models as models
from tests.commands.audit.auditing import note_name
from tests.commands.audit.test_models import A_HEB_200, etabs, framed, rows_of, sap, sheet, steel_data, tie
from tests.support import Checked
from tests.tables.reading import workbook

MEMBERS = [["id", "section", "steel", "length [m]"], ["1", "HEB 200", "S275", 5]]
FORCES = [["member", "case", "N [kN]"], ["1", "A", 500]]
OVERWRITES = "Overwrites - Steel Design - Eurocode 3-2005"
REACTIONS = sheet("Joint Reactions", [{"Joint": n, "OutputCase": "A", "F3": 1} for n in range(120)])
SEISMIC = sheet("Element Forces - Frames", rows_of("B", P=5000))


@pytest.fixture
def audit(tmp_path):
    def run(model=None, members=None, settings=None, **sheets):
        exported = {f"s{n}": sheet(*table) for n, table in enumerate((model or {}).items())}
        path = workbook(tmp_path / "model.xlsx", **exported, **sheets)
        return run_audit(
            Request(
                path if members is None else members, path, settings=settings or {}, work_every_member=True
            )
        )

    return run


def strut(steel="S275"):
    return Checked(section="HEB 200", steel=steel, length="5 m", L_cr_z="10 m", N_c_Ed="900 kN").utilisation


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
def test_a_sheet_that_matters_and_cannot_be_read_is_refused(audit, rows, message):
    with pytest.raises(InputError, match=message):
        audit(m=MEMBERS, f=FORCES, more=rows)


def test_keys_in_the_other_file_are_refused(audit, tmp_path):
    with pytest.raises(InputError, match="keys of members"):
        audit(members=workbook(tmp_path / "m.xlsx", m=MEMBERS), f=FORCES, more=[["id", "L_LT [m]"], [1, 9]])


def test_reactions_and_quantities_are_passed_over(audit):
    reactions = [["node", "case", "N [kN]", "My [kNm]"], ["7", "A", 5, 5]]
    found = audit(m=MEMBERS, f=FORCES, r=reactions, q=[["id", "length [m]", "mass"], ["1", 5, 306]])
    assert found.status == "pass" and "unread" in [note_name(note) for note in found.notes]


def test_a_sheet_may_state_only_the_steel(audit):
    assert audit(sap(), own=[["id", "steel"], [1, "S235"]]).findings[0].utilisation == tie(A_HEB_200, 235)


@pytest.mark.parametrize(
    ("high", "low"),
    [
        (("ENV Max", ""), ("ENV Min", "")),
        (("ULS_env(max)", ""), ("ULS_env(min)", "")),
        (("Max ENV", ""), ("Min ENV", "")),
        (("ENV max ULS", ""), ("ENV min ULS", "")),
        (("ENV+", ""), ("ENV-", "")),
        (("ENV upper", ""), ("ENV lower", "")),
        (("Envelope", "1"), ("Envelope", "2")),
        (("E", "Max (+)"), ("E", "Min (-)")),
        (("E", "Env Max"), ("E", "min.")),
    ],
)
def test_an_envelope_is_known_by_its_names(audit, high, low):
    header = ["member", "case", "step", "N [kN]", "M_y [kNm]"]
    found = audit(m=MEMBERS, f=[header, ["1", *high, -10, 100], ["1", *low, -850, 1]])
    # 850 / 998 in buckling and 100 / 177 in bending pass apart, and not together.
    assert (found.status, found.case_count) == ("fail", 1)


def test_other_pairs_of_max_and_min_are_pointed_out(audit):
    found = audit(m=MEMBERS, f=[*FORCES, ["1", "ULS Max", 5], ["1", "ULS Min", -5]])
    assert found.case_count == 3 and "named_as_sides" in [note_name(note) for note in found.notes]


@pytest.mark.parametrize(
    ("high", "low", "is_pointed_out"),
    [
        (("E", "upper"), ("E", "lower"), True),
        (("E", "+"), ("E", "-"), True),
        (("ULS+", ""), ("ULS-", ""), True),
        (("WX+", "-"), ("WX-", "-"), False),
    ],
)
def test_other_words_for_max_and_min_are_pointed_out(audit, high, low, is_pointed_out):
    found = audit(m=MEMBERS, f=[["member", "case", "step", "N [kN]"], ["1", *high, 5], ["1", *low, -5]])
    assert ("named_as_sides" in [note_name(note) for note in found.notes]) == is_pointed_out


def test_an_envelopes_rows_need_no_labels(audit):
    rows = [["member", "case", "N [kN]", "M_y [kNm]"], ["1", "ENV", 1800, 1], ["1", "ENV", 10, -120]]
    # 1800 / 2147 in tension and 120 / 177 in bending pass apart, and not together.
    assert audit(m=MEMBERS, f=rows).status == "fail"


def test_absolute_values_act_both_ways(audit):
    # 1500 kN passes as a tie, and the strut carries 998 kN.
    assert audit(sap(forces=rows_of(step="Abs Max", P=1500))).findings[0].utilisation == approx(1.5, rel=0.01)


@pytest.mark.parametrize("is_apart", [False, True])
def test_a_name_in_an_own_table_means_what_the_model_defines(audit, tmp_path, is_apart):
    members = [MEMBERS[0], ["1", "HE200B", "S275", 5]]
    own = {"members": workbook(tmp_path / "m.xlsx", m=members)} if is_apart else {"m": members}
    thin = sap(section=models.HEB_200 | {"tf": 8, "tfb": 8, "tw": 5})
    assert audit(thin, **own).findings[0].utilisation == tie(2 * 200 * 8 + 184 * 5)
    assert audit(sap(**steel_data("S275", 200)), **own).findings[0].utilisation == tie(A_HEB_200, 200)


def test_each_member_needs_both_sides_of_an_envelope(audit):
    rows = [["1", "E", "Max", 10], ["1", "E", "Min", -10], ["2", "E", "Max", -100]]
    found = audit(m=[*MEMBERS, ["2", "HEB 200", "S275", 5]], f=[["member", "case", "step", "N [kN]"], *rows])
    assert {f.id: f.status for f in found.findings} == {"1": "pass", "2": "not_covered"}


@pytest.mark.parametrize(("f_y", "used"), [(355, 275), (240, 240)])
def test_a_set_strength_never_raises_a_stated_grade(audit, f_y, used):
    settings = {"f_y": f"{f_y} MPa", "f_u": "490 MPa"}
    for found in (audit(sap(), settings=settings), audit(m=MEMBERS, f=FORCES, settings=settings)):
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
def test_own_members_with_no_steel_take_the_models(audit, tables):
    members = pl.DataFrame({"id": ["1"], "section": "HEB 200", "length [m]": 5})
    assert audit(sap(**tables), members).findings[0].utilisation == tie(A_HEB_200, 235)


def test_a_set_length_gives_way_to_a_longer_overwrite(audit):
    model = sap(forces=rows_of(P=-900), **{OVERWRITES: [{"Frame": 1, "XLMinor": 2}]})
    assert audit(model, settings={"L_cr_z": "5 m"}).findings[0].utilisation == approx(strut())


@pytest.mark.parametrize(
    "header",
    [
        "Unbraced Length Ratio (Minor)",
        "Effective Length Factor (K Minor)",
        "Effective Length Factor 2 (K2 Minor)",
    ],
)
def test_the_overwrites_of_etabs(audit, header):
    row = {"Story": "Roof", "Label": "D4", "Unbraced Length Ratio (Major)": 0, header: 2}
    model = etabs(**{"Steel Frame Design Overwrites - Eurocode 3-2005": [row]})
    model["Element Forces - Braces"] = [row | {"P": -900} for row in model["Element Forces - Braces"]]
    assert audit(model).findings[0].utilisation == approx(strut("S355"))


@pytest.mark.parametrize(("supports", "held", "load"), [("cantilever", "a", -250), ("simple", "ac", -900)])
def test_supports_do_not_shorten_a_member_of_several_frames(audit, supports, held, load):
    # The Euler load is 415 kN over 10 m, and 104 kN over 20 m.
    found = audit(framed("a", "b", "c", supports=held, load=load), settings={"supports": supports})
    assert all("State L_cr_y" in finding.reason.en for finding in found.findings)


@pytest.mark.parametrize(("i_33", "i_22", "status"), [(2234, 739, "pass"), (739, 2234, "not_covered")])
def test_second_moments_show_a_section_on_its_side(audit, monkeypatch, i_33, i_22, status):
    monkeypatch.setattr(models, "UNITS", models.UNITS | {"I33": "cm⁴", "I22": "cm⁴"})
    model = etabs("RHS200X100X8", "Steel Tube", 44.8)
    model["Frame Section Property Definitions - Summary"][0] |= {"I33": i_33, "I22": i_22}
    assert audit(model, settings={"finish": "hot"}).status == status


@pytest.mark.parametrize(("f_y", "used"), [(355, 275), (240, 240)])
def test_a_rows_strength_never_raises_its_grade(audit, f_y, used):
    own = [[*MEMBERS[0], "f_y [MPa]"], [*MEMBERS[1], f_y]]
    added = [["id", "steel", "f_y [MPa]"], [1, "S275", f_y]]
    for found in (audit(m=own, f=FORCES), audit(sap(), own=added)):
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


@pytest.mark.parametrize(
    "header",
    [["id", "L_cr_zz [m]"], ["id", "suports"], ["id", "buckling length [m]"], ["element", "L_cr_z [m]"]],
)
def test_a_sheet_of_keys_with_a_wrong_header_is_refused(audit, header):
    with pytest.raises(InputError, match="keys of members in its column"):
        audit(m=MEMBERS, f=FORCES, more=[header, ["1", 10]])


@pytest.mark.parametrize("title", ["Design Forces - Braces", "Brace Design Forces", "Seismic"])
def test_an_exported_table_that_lacks_some_forces_is_refused(audit, title):
    row = {"Story": "Roof", "Brace": "D4", "Combo": "E", "Station": 0, "P": -5000}
    with pytest.raises(InputError, match="lacks one of the columns"):
        audit(etabs(**{title: [row]}))


def test_forces_that_act_together_may_not_lie_on_two_sheets(audit):
    header = ["member", "case", "M_y [kNm]"]
    assert audit(m=MEMBERS, f=FORCES, more=[header, ["1", "B", 10]]).case_count == 2
    with pytest.raises(InputError, match="1 under A has other columns of forces"):
        audit(m=MEMBERS, f=FORCES, more=[header, ["1", "A", 10]])


@pytest.mark.parametrize("header", ["-N", "N(-)", "±N", "|N_Ed|"])
def test_a_sign_in_the_header_of_an_axial_force_is_refused(audit, header):
    with pytest.raises(InputError, match="has a sign in its header"):
        audit(m=MEMBERS, f=[["member", "case", f"{header} [kN]"], FORCES[1]])


def test_steel_in_a_concrete_shape_is_not_passed_over(audit):
    assert audit(etabs("PL", "Concrete Rectangular")).status == "not_covered"


def test_a_free_end_is_tried_with_the_alternatives_of_its_defaults(audit):
    """It may pass only if it would with `supports` stated. A channel may be joined by its web alone."""
    loads = range(40, 130, 3)
    frames = [{"Frame": n, "JointI": f"a{n}", "JointJ": f"b{n}", "Length": 2} for n in loads]
    forces = [row for n in loads for row in rows_of(frame=n, stations=(0, 1, 2), P=-n)]
    held = {"Joint Restraint Assignments": [{"Joint": f"a{n}"} for n in loads]}
    model = sap("UPN200", {"Shape": "Channel"}, forces=forces, frames=frames, **held)
    tried, stated, concentric = (
        {finding.id for finding in audit(model, settings=settings).findings if finding.status == "pass"}
        for settings in ({}, {"supports": "cantilever"}, {"end_connection": "concentric"})
    )
    assert tried and tried == stated < concentric


def test_a_set_strength_in_place_of_a_stated_steel_is_pointed_out(audit):
    found = audit(m=[MEMBERS[0], ["1", "HEB 200", "A36", 5]], f=FORCES, settings={"f_y": "355 MPa"})
    assert "materials" in [note_name(note) for note in found.notes]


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
def test_a_column_added_to_an_exported_table_is_refused(audit, title, header):
    model = sap()
    model[title] = [row | {header: 10} for row in model[title]]
    with pytest.raises(InputError, match=r"has your column|two columns for M3"):
        audit(model)


@pytest.mark.parametrize("header", ["LMinor", "KMinor"])
def test_overwrites_with_short_headers(audit, header):
    model = sap(forces=rows_of(P=-900), **{OVERWRITES: [{"Frame": 1, header: 2}]})
    assert audit(model).findings[0].utilisation == approx(strut())


@pytest.mark.parametrize("order", [1, -1])
def test_a_mode_does_not_hide_a_load_of_its_name(audit, order):
    rows = [*rows_of("B", "LinBuckling", "Mode", P=9000), *rows_of("b", P=500)][::order]
    assert audit(sap(forces=rows)).findings[0].utilisation == tie(A_HEB_200)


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
        (sap(section=models.HEB_200 | {"tf": 10}), True),
        (sap("HE160B", {}), True),
    ],
)
def test_members_unlike_the_models_are_pointed_out(audit, tmp_path, model, is_unlike):
    design = tmp_path / "d.yaml"
    design.write_text(
        'code: EN1993\nelements:\n- {id: "1", type: member, section: HEB 200, steel: S275, length: 5 m}\n'
    )
    assert ("unlike_model" in [note_name(note) for note in audit(model, design).notes]) == is_unlike


def test_a_material_that_is_both_concrete_and_steel_is_not_covered(audit):
    types = [{"Material": "M", "Type": "Concrete"}, {"Material": "M", "Type": "Steel"}]
    assert audit(sap(material="M", **{"Material Properties 01 - General": types})).status == "not_covered"


def test_a_printed_table_may_have_units_in_one_part_only(tmp_path):
    parts = ([["Frame", "Fy"], ["", "MPa"], [1, 235]], [["Frame", "XLMinor"], ["", ""], [1, 1]])
    lines = []
    for number, rows in enumerate(parts, 1):
        lines += [f"Table:  {OVERWRITES}, Part {number} of 2"]
        lines += ["".join(f"{cell:>12}" for cell in row) for row in rows]
    (tmp_path / "o.txt").write_text("\n".join(lines))
    model = workbook(tmp_path / "m.xlsx", **{f"s{n}": sheet(*table) for n, table in enumerate(sap().items())})
    assert run_audit(Request(model, tmp_path / "o.txt")).findings[0].utilisation == tie(A_HEB_200, 235)


@pytest.mark.parametrize(("kind", "step"), [("LinPSD", "RMS"), ("LinSteady", "Mag at Freq"), ("", "SRSS")])
def test_the_magnitudes_of_a_vibration_act_both_ways(audit, kind, step):
    """By hand, 1500 kN is 0.70 of the section in tension, but 1.5 times its buckling resistance of 998 kN."""
    exported = audit(sap(forces=rows_of(kind=kind, step=step, P=1500)))
    own = audit(m=MEMBERS, f=[["member", "case", "step", "N [kN]"], ["1", "A", step, 1500]])
    assert [run.findings[0].utilisation for run in (exported, own)] == approx([1500 / 998] * 2, rel=0.005)


@pytest.mark.parametrize("title", ["03d - Cold Formed Data", "03e - Rebar Data"])
def test_any_table_of_strengths_lowers_a_grade(audit, title):
    data = {f"Material Properties {title}": [{"Material": "S355", "Fy": 235, "Fu": 360}]}
    assert audit(sap(material="S355", **data)).findings[0].utilisation == tie(A_HEB_200, 235)


@pytest.mark.parametrize("pattern", ["ULS?", "ULS2"])
def test_a_chosen_case_keeps_its_steps(tmp_path, pattern):
    rows = [["member", "case", "step", "N [kN]"], ["1", "ULS1", "", 1], ["1", "ULS2", "3", 500]]
    path = workbook(tmp_path / "model.xlsx", m=MEMBERS, f=rows)
    assert run_audit(Request(path, path, cases=[pattern])).findings[0].utilisation == tie(A_HEB_200)


def test_a_member_that_lacks_a_case_of_the_others_is_pointed_out(audit):
    def lacking(run):
        return [[*note.words.values][-1] for note in run.notes if note_name(note) == "lacking_cases"]

    frames = [{"Frame": n, "Length": 5} for n in (1, 2)]
    whole = rows_of(P=1) + rows_of(frame=2, P=1)
    assert lacking(audit(sap(frames=frames, forces=whole))) == []
    assert lacking(audit(sap(frames=frames, forces=whole + rows_of("Wind", P=1)))) == ["2 (Wind)"]
    members = [MEMBERS[0], *([name, *MEMBERS[1][1:]] for name in "123")]
    forces = [FORCES[0], *([name, case, 1] for name, case in ("1A", "2A", "3A", "1B", "2B", "1C"))]
    assert lacking(audit(m=members, f=forces)) == ["3 (B)"]

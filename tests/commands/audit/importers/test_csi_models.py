"""Models of our own making, in the layouts of SAP2000 and ETABS. Ties are worked by hand: N / (A f_y)."""

import json
from math import pi

import polars as pl
import pytest
from pytest import approx

from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from codecheck.errors import InputError
from tests.commands.audit.auditing import note_name
from tests.commands.audit.importers.csi_models import (
    A_HEB_200,
    HEB_200,
    etabs,
    framed,
    rows_of,
    sap,
    sheet,
    steel_data,
    tie,
)
from tests.commands.audit.tables import N_B_RD
from tests.support import Checked


def test_a_frames_own_material_beats_its_sections(found, tmp_path):
    overwrite = [{"Story": "Roof", "Label": "D4", "Material": "S235"}]
    model = etabs(**{"Frame Assignments - Material Overwrites": overwrite})
    assert found(model).utilisation == tie(A_HEB_200, 235)
    (tmp_path / "map.csv").write_text("name,section,steel\nHE200B,HEB 200,S355\n")
    assert found(model, sections=tmp_path / "map.csv").utilisation == tie(A_HEB_200, 235)


@pytest.mark.parametrize(
    ("name", "section", "area"),
    [
        ("HE200B", HEB_200, A_HEB_200),
        ("HE200B-1", HEB_200, A_HEB_200),
        ("HE200B", HEB_200 | {"tf": 14.6, "tfb": 14.6}, 2 * 200 * 14.6 + 170.8 * 9),
        ("HE200B", HEB_200 | {"t2b": 120}, 320 * 15 + 170 * 9),
        ("HE200B", HEB_200 | {"Shape": "Tee"}, 200 * 15 + 185 * 9),
        ("SHS150X150X8", {"Shape": "Pipe", "t3": 150, "tw": 8}, pi * 142 * 8),
        ("FL120X8-2", {"Shape": "Rectangular", "t3": 120, "t2": 8}, 960),
        ("FL120X8", {"Shape": "Rectangular", "t3": 120, "t2": 6}, 720),
        ("RD30-1", {"Shape": "Circle", "t3": 24}, pi * 144),
        ("B", {"Shape": "Box/Tube", "t3": 300, "t2": 150, "tf": 12, "tw": 8}, 3600 + 276 * 16),
        ("C", {"Shape": "Channel", "t3": 180, "t2": 70, "tf": 10, "tw": 6}, 1400 + 960),
        ("L", {"Shape": "Angle", "t3": 90, "t2": 60, "tf": 7, "tw": 7}, 143 * 7),
        ("LL", {"Shape": "Double Angle", "t3": 90, "t2": 130, "tf": 7, "tw": 7, "dis": 10}, 2 * 143 * 7),
    ],
)
def test_shape_and_dimensions_count_before_the_name(found, name, section, area):
    settings = {"finish": "hot", "end_connection": "concentric"}
    assert found(sap(name, section), settings=settings).utilisation == tie(area)


def test_the_tables_of_shapes_in_etabs(found):
    sizes = {"Total Depth": 200, "Top Flange Width": 200, "Top Flange Thickness": 10, "Web Thickness": 6}
    title, row = "Frame Section Property Definitions - Steel I/Wide Flange", {"Material": "S355", **sizes}
    edited = row | {"Name": "HE200B", "Fillet Radius": 18, "From File?": "No"}
    assert found(etabs(**{title: [edited]})).utilisation == tie(5080, 355)
    library = edited | {"Name": "200UC", "From File?": "Yes"}
    assert found(etabs("200UC", **{title: [library]})).utilisation == tie(5080 + (4 - pi) * 18**2, 355)
    assert found(etabs("RD36-1", "Steel Rod", 7.07)).utilisation == tie(707, 355)


@pytest.mark.parametrize(
    ("model", "reason"),
    [
        (etabs(area=60), "export its dimensions"),
        (sap(section=HEB_200 | {"Area": 70}), "less area"),
        (sap("P", {"Shape": "Pipe", "t3": 150, "tw": 8, "Area": 20}), "less area"),
        (etabs(shape="Steel Channel"), "export its dimensions"),
        (etabs(shape="Filled Steel Tube"), "shape"),
        (sap("RD20-1", {}), "export its dimensions"),
        (sap(section={"Shape": "Nonprismatic"}), "varies along"),
        (sap(**{"Frame Section Properties 05 - Nonprismatic": [{"SectionName": "HE200B"}]}), "varies along"),
        (sap(section=HEB_200 | {"Shape": "General"}), "shape"),
        (sap("RHS200X100X8", {"Shape": "Box/Tube", "t3": 100, "t2": 200, "tf": 8, "tw": 8}), "upright"),
        (sap(material="C25/30"), "may not be structural steel"),
        (sap("B1", {"Shape": "Rectangular", "t3": 60, "t2": 30}, "MAT1"), "may not be structural steel"),
        (
            sap(material="M", **{"Material Properties 01 - General": [{"Material": "M", "Type": "Rebar"}]}),
            "may not be structural steel",
        ),
        (sap(frames=[{"Frame": 1, "IsCurved": "Yes", "Length": 5}]), "curved"),
        (sap(forces=rows_of(step="Max", P=10)), "only its Max rows"),
    ],
)
def test_what_the_model_puts_in_doubt_is_not_covered(found, model, reason):
    finding = found(model, settings={"steel": "S355", "finish": "hot"})
    assert finding.status == "not_covered" and reason in finding.reason.en


def test_the_users_own_table_is_held_to_the_model_too(found):
    def members(section):
        return pl.DataFrame({"id": ["1"], "section": section, "steel": "S275", "length [m]": 5})

    assert "curved" in found(members("HEB 200"), sap(frames=[{"Frame": 1, "IsCurved": "Yes"}])).reason.en
    assert "copy" in found(members("RD20-1"), sap()).reason.en
    assert found(members("HEB-200"), sap()).utilisation == tie(A_HEB_200)


@pytest.mark.parametrize(
    ("material", "f_y", "settings", "used"),
    [
        ("S355", 330, {}, 330),
        ("S275", 355, {}, 275),
        ("Fe430", 235, {}, 235),
        ("A572Gr50", 345, {}, 345),
        ("Q235", 235, {"steel": "S355"}, 235),
        ("Q345", 345, {"steel": "S275"}, 275),
    ],
)
def test_no_steel_is_stronger_than_the_model_has_it(found, material, f_y, settings, used):
    model = sap(material=material, **steel_data(material, f_y, 490))
    assert found(model, settings=settings).utilisation == tie(A_HEB_200, used)


def test_design_overwrites_count_where_they_are_stricter(found):
    def overwritten(forces, **cells):
        return sap(forces=forces, **{"Overwrites - Steel Design - Eurocode 3-2005": [{"Frame": 1, **cells}]})

    assert found(overwritten(None, Fy=220, XLMinor=0)).utilisation == tie(A_HEB_200, 220)
    longer = Checked(section="HEB 200", steel="S275", length="5 m", L_cr_z="7.5 m", N_c_Ed="900 kN")
    assert found(overwritten(rows_of(P=-900), XLMinor=1.5, K1Minor=0)).utilisation == approx(
        longer.utilisation
    )
    assert found(overwritten(rows_of(P=-900), XLMinor=0.5)).utilisation == approx(900 / N_B_RD, rel=0.001)


def test_the_page_of_a_model_with_no_steel_shows_no_pass(saved, cli, tmp_path):
    concrete = {"Material Properties 01 - General": [{"Material": "C", "Type": "Concrete"}]}
    ran = cli("audit", saved(sap(material="C", **concrete)), "-o", tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "Not of steel, and not checked (1)" in ran.out
    assert "nothing was checked" in page and "Every element passes" not in page


@pytest.mark.parametrize("kind", ["Concrete", "Aluminum"])
def test_what_is_not_steel_is_listed_apart(saved, cli, kind):
    model = sap(forces=rows_of(P=500) + rows_of(frame=2, P=9e4))
    model["Connectivity - Frame"] += [{"Frame": 2, "Length": 5}]
    model["Frame Section Assignments"] += [{"Frame": 2, "AnalSect": "HE200B", "MatProp": "M1"}]
    path = saved(model | {"Material Properties 01 - General": [{"Material": "M1", "Type": kind}]})
    ran = cli("audit", path, "--set", "steel=S275", "--json")
    data = json.loads(ran.out)
    assert (ran.status, data["audit"]["not_steel"], [e["id"] for e in data["elements"]]) == (0, ["2"], ["1"])
    assert "Not of steel, and not checked (1): 2." in cli("audit", path).out


def test_tables_may_lie_in_either_workbook(found):
    model = sap(section=HEB_200 | {"tw": 5}, material="S235")
    titles = list(model)
    for cut in (1, 2, 3):
        first, second = ({title: model[title] for title in part} for part in (titles[:cut], titles[cut:]))
        for files in ((first, second), (second, first)):
            assert found(*files, settings={"steel": "S355"}).utilisation == tie(6000 + 170 * 5, 235)


def test_two_workbooks_that_overlap(found):
    light, heavy = sap(forces=rows_of(P=100)), sap(forces=rows_of("ULS 2", P=500))
    assert found(heavy, light).utilisation == tie(A_HEB_200)
    assert found(sap(forces=rows_of(P=900)), sap()).utilisation == tie(A_HEB_200)
    for other in (sap("HE300B", {}), sap(section=HEB_200 | {"tw": 5})):
        assert "twice" in found(sap(), other).reason.en


def test_a_spectrum_acts_both_ways(found):
    typed = rows_of("EX", "LinRespSpec", "Max", P=900)
    untyped = [{k: v for k, v in row.items() if "Type" not in k} for row in rows_of("EX Max", P=900)]
    for rows in (typed, untyped, rows_of("EX", "Response Spectrum", P=900)):
        assert found(sap(forces=rows)).utilisation == approx(900 / N_B_RD, rel=0.001)


@pytest.mark.parametrize("kind", ["LinModal", "LinModEigen", "LinModRitz", "LinBuckling"])
def test_mode_shapes_are_no_loads_but_a_modal_history_is(found, kind):
    modes = rows_of("M", kind, "Mode", P=-9e4)
    assert found(sap(forces=rows_of(P=500) + modes)).utilisation == tie(A_HEB_200)
    assert found(sap(forces=rows_of("TH", "LinModHist", "Time", P=500) + modes)).utilisation == tie(A_HEB_200)


def test_a_nonlinear_case_is_a_combination_and_no_envelope(found):
    bent = {"V2": 32, "M3": [80, 0, -80]}
    rows = rows_of("SLS", P=1) + [
        r for step in ("Max", "Min") for r in rows_of("PD", "NonStatic", step, **bent)
    ]
    column = {"section": "HEB 200", "steel": "S275", "length": "5 m", "M_y_Ed": "80 kNm"}
    finding = found(sap(forces=rows), combinations_only=True)
    assert finding.utilisation == approx(Checked(**column, psi_y=-1).utilisation)
    rows[-1] |= {"M3": -79}
    assert found(sap(forces=rows)).utilisation > 1.05 * finding.utilisation


def test_an_end_that_nothing_holds_withholds_a_pass_that_turns_on_it(found):
    # Over 10 m the Euler load is pi^2 x 210000 x 2003e4 / 1e8 = 415 kN.
    assert "State supports" in found(framed("a", "b")).reason.en
    assert "State L_cr_y" in found(framed("a", "b", "c", supports="ac")).reason.en
    spring = {"Joint Spring Assignments 1 - Uncoupled": [{"Joint": "b"}]}
    lengths = dict.fromkeys(("L_cr_y", "L_cr_z", "L_LT"), "5 m")
    for finding in (
        found(framed("a", "b", supports="ab")),
        found(framed("a", "b", **spring)),
        found(framed("a", "b"), settings={"supports": "simple"}),
        found(framed("a", "b", "c", supports="ac"), settings=lengths),
    ):
        assert (finding.status, finding.utilisation) == ("pass", approx(900 / N_B_RD, rel=0.001))
    assert found(framed("a", "b", "c", supports="ac", load=-200)).status == "pass"


def test_an_end_along_another_frame_is_held(found):
    model = framed("a", "b", supports="apq")
    model["Joint Coordinates"] += [
        {"Joint": joint, "GlobalX": x, "GlobalY": 0, "GlobalZ": 5} for joint, x in (("p", -2), ("q", 3))
    ]
    model["Connectivity - Frame"] += [{"Frame": 2, "JointI": "p", "JointJ": "q", "Length": 5}]
    model["Frame Section Assignments"] += [{"Frame": 2, "AnalSect": "HE200B"}]
    model["Element Forces - Frames"] += rows_of(frame=2, P=1)
    assert found(model).status == "pass"


@pytest.mark.parametrize(
    ("name", "section"),
    [
        ("HE200B", HEB_200 | {"Area": 75.3}),  # with no fillets
        ("B", {"Shape": "Box/Tube", "t3": 100, "t2": 100, "tf": 12.5, "tw": 12.5, "Area": 37}),  # cold formed
    ],
)
def test_an_area_that_differs_by_its_corners_is_accepted(found, name, section):
    assert found(sap(name, section), settings={"finish": "cold"}).status == "pass"


def test_an_exported_envelope_is_known_without_its_steps(found):
    """By 6.2.9.1, 1400 kN leaves 176.7 x (1 - 0.652) / (1 - 0.116) = 69.5 kNm."""
    rows = rows_of("COMB9", P=1400, M3=10) + rows_of("COMB9", P=100, M3=-130)
    stepless = [{key: value for key, value in row.items() if key != "StepType"} for row in rows]
    for forces in (rows, stepless):
        finding = found(sap(forces=forces), settings={"lateral_restraint": "continuous"})
        assert finding.utilisation == approx(130 / 69.5, rel=0.005)


@pytest.mark.parametrize(
    ("steps", "note"),
    [
        (("maxN", "minN"), "named_as_sides"),
        (("N+", "N-"), "named_as_sides"),
        (("", ""), "named_as_sides"),
        (("Envelope", "Envelope"), "envelopes"),
        (("1", "2"), None),
    ],
)
def test_what_may_be_an_envelope_is_pointed_out(tmp_path, steps, note):
    members, forces = tmp_path / "members.csv", tmp_path / "forces.csv"
    members.write_text("id,section,steel,length [m]\nA,HEB 200,S275,5\n")
    rows = [f"A,U,{step},{x},{n}" for step, n in zip(steps, (900, 100), strict=True) for x in (0, 5)]
    forces.write_text("\n".join(["member,case,step,station [m],N [kN]", *rows]))
    keys = {note_name(each) for each in run_audit(Request(members, forces)).notes}
    assert keys & {"named_as_sides", "envelopes"} == {note} - {None}


def printed(path, tables):
    lines = ["model.sdb      SAP2000 v22.0.0      Page 1"]
    for title, rows in tables.items():
        cells = (["" if cell == "Text" else cell for cell in row] for row in sheet(title, rows)[1:])
        lines += [f"Table:  {title}", "", *("".join(f"{cell:>16}" for cell in row) for row in cells), ""]
    path.write_text("\n".join(lines))
    return path


def test_a_printed_row_that_names_the_program_is_read_in_a_narrow_table(found, tmp_path):
    model = printed(tmp_path / "model.txt", sap(material="ETABS-1", **steel_data("ETABS-1", 235)))
    assert found(model, settings={"steel": "S275"}).utilisation == tie(A_HEB_200, 235)


def test_a_printed_row_that_names_the_program_is_refused_if_out_of_line(found, tmp_path):
    forces = rows_of(P=10) + rows_of("  ULS from ETABS, number 1", P=2300)
    with pytest.raises(InputError, match="do not stand under their headers"):
        found(printed(tmp_path / "model.txt", sap(forces=forces)))

"""Inputs that are left out, or that contradict each other. `check` is the peer: it works one case with a trace."""

import json
import random

import openpyxl
import polars as pl
import pytest
from pytest import approx

import codecheck
from codecheck.commands.audit.importers.member_tables import KEYS
from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from codecheck.design.checking import check_design
from codecheck.errors import InputError
from tests.commands.audit.auditing import note_name, worked_for
from tests.support import Checked

BEAM = {"section": "IPE 330", "steel": "S235", "length": "6 m"}
STUB = BEAM | {"length": "2.8 m", "supports": "fixed", "lateral_restraint": "continuous"}
COLUMNS = {"N_t_Ed": "N [kN]", "V_y_Ed": "V_y [kN]", "V_z_Ed": "V_z [kN]"}
COLUMNS |= {"M_y_Ed": "M_y [kNm]", "M_z_Ed": "M_z [kNm]", "T_Ed": "T [kNm]"}
CASE_KEYS = ("diagram_y", "diagram_z", "psi_y", "psi_z", "torsion")


def row_of(forces):
    """Forces in kN and kNm. Compression is negative tension."""
    return {column: float(forces.get(key, 0)) for key, column in COLUMNS.items()}


def case_of(forces):
    case = {key: f"{abs(size)} {'kNm' if key[0] in 'MT' else 'kN'}" for key, size in forces.items() if size}
    return {"N_c_Ed" if key == "N_t_Ed" and forces[key] < 0 else key: text for key, text in case.items()}


def as_in_an_audit(reason):
    """A design has some keys under `cases`. An audit's members have them all as columns."""
    return reason and reason.replace(" cases.", " ")


def audited(member, forces, **settings):
    cells = {
        f"{key} [m]" if str(v).endswith(" m") else key: str(v).removesuffix(" m") for key, v in member.items()
    }
    rows = pl.DataFrame([{"member": "B", "case": "c", **row_of(forces)}])
    audit = run_audit(
        Request(
            pl.DataFrame([{"id": "B", **cells}]),
            rows,
            settings=settings,
            work_every_member=True,
            all_cases=True,
        )
    )
    (finding,) = audit.findings
    worked = worked_for(audit, finding)
    assert (worked.status, str(worked.reason)) == (finding.status, str(finding.reason))
    return finding


@pytest.mark.parametrize(
    ("member", "forces", "status", "key", "value"),
    [
        (BEAM, {"M_y_Ed": 84}, "not_covered", "diagram_y", "uniform"),
        (BEAM, {"M_y_Ed": 100}, "fail", "psi_y", "0"),
        (BEAM | {"L_cr_z": "2 m"}, {"N_t_Ed": -700}, "not_covered", "restrained_at", "shear_centre"),
        (BEAM, {"M_y_Ed": 72}, "not_covered", "supports", "simple"),
        (STUB, {"M_y_Ed": 185}, "not_covered", "diagram_y", "uniform"),
        (BEAM | {"L_cr_z": "9 m", "supports": "simple"}, {"M_y_Ed": 70}, "not_covered", "L_LT", "6 m"),
        (BEAM | {"diagram_y": "udl"}, {"M_y_Ed": 88}, "fail", "load_position", "shear_centre"),
        (BEAM, {"T_Ed": 2.5}, "fail", "torsion", "constant"),
        (BEAM | {"section": "UPN 200"}, {"N_t_Ed": 700}, "not_covered", "end_connection", "concentric"),
    ],
)
def test_the_key_that_a_reason_names_settles_it(member, forces, status, key, value):
    finding, checked = audited(member, forces), Checked(**member, **case_of(forces))
    assert (finding.status, finding.reason.en) == (status, as_in_an_audit(checked.element["reason"]))
    assert f"tate {key}." in finding.reason.en
    expected = Checked(**member, **case_of(forces), **{key: value}).utilisation
    for settled in (audited(member | {key: value}, forces), audited(member, forces, **{key: value})):
        assert (settled.status, settled.utilisation) == ("pass", approx(expected))


@pytest.mark.parametrize(
    ("keys", "forces", "reason"),
    [
        ({"psi_y": 1}, {"M_y_Ed": 30, "V_z_Ed": 60}, "more than the moment diagram can give"),
        ({"psi_y": -1}, {"M_y_Ed": 90, "V_z_Ed": 3}, "less than the moment diagram gives"),
        ({"psi_y": 0, "load_position": "destabilising"}, {"M_y_Ed": 30}, "has no span load"),
        ({"L_cr_z": "12 m"}, {"M_y_Ed": 10}, "as if an end were free"),
    ],
)
def test_inputs_that_contradict_each_other_do_not_pass(keys, forces, reason):
    finding = audited(BEAM | keys, forces)
    assert finding.status == "not_covered" and reason in finding.reason.en


def test_stations_count_before_a_stated_diagram():
    members = pl.DataFrame([{"id": "B", "section": "IPE 330", "steel": "S235", "length [m]": 6, "psi_y": -1}])
    rows = pl.DataFrame({"member": "B", "case": "c", "station [m]": [0, 6], "M_y [kNm]": 100})
    expected = Checked(**BEAM, M_y_Ed="100 kNm", psi_y=1).utilisation
    assert run_audit(Request(members, rows)).findings[0].utilisation == approx(expected)


def test_a_design_file_takes_its_diagram_from_a_setting():
    design = codecheck.Design.model_validate(
        {"elements": [{"id": "B", "type": "member", **BEAM, "cases": [{"name": "x", "M_y_Ed": "1 kNm"}]}]}
    )
    rows = pl.DataFrame([{"member": "B", "case": "c", "M_y [kNm]": 100}])
    assert run_audit(Request(design, rows, settings={"psi_y": "0"})).status == "pass"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"psi_y": "2"}, "from -1 to 1"),
        ({"diagram_z": "ud"}, "udl"),
        ({"psi_y": "0", "diagram_y": "udl"}, "keep one"),
    ],
)
def test_a_bad_diagram_is_an_error(keys, message):
    for member, settings in ((BEAM | keys, {}), (BEAM, keys)):
        with pytest.raises(InputError, match=message):
            audited(member, {"M_y_Ed": 1}, **settings)


def test_a_cantilever_takes_no_diagram_of_a_span():
    cantilever, forces = BEAM | {"supports": "cantilever"}, {"M_y_Ed": 10}
    assert "needs its moment diagram" in audited(cantilever, forces, diagram_y="udl").reason.en
    with pytest.raises(InputError, match="held at both ends"):
        audited(cantilever | {"diagram_y": "udl"}, forces)


def test_a_setting_goes_to_the_members_that_it_fits():
    ends = {"end_connection": "welded", "connected_part": "web"}
    others = {"root": "larger_moment", "fastened": "every_rib", "connected_leg": "h"}
    for section, own in (("UPN 200", ends), ("IPE 330", {}), ("L 100x100x10", {"end_connection": "welded"})):
        member, forces = BEAM | {"section": section}, {"N_t_Ed": 200}
        expected = Checked(**member, **own, **case_of(forces)).utilisation
        assert audited(member, forces, **ends, **others).utilisation == approx(expected)


def test_ends_that_a_channel_cannot_take_are_not_passed_over_in_silence():
    members = pl.DataFrame([{"id": "B", "section": "UPN 200", "steel": "S235", "length [m]": 2}])
    rows = pl.DataFrame([{"member": "B", "case": "c", "N [kN]": -50.0}])
    for part, is_told in (({}, True), ({"connected_part": "web"}, False)):
        audit = run_audit(Request(members, rows, settings={"end_connection": "welded", **part}))
        assert ("no_part" in {note_name(note) for note in audit.notes}) == is_told
        assert audit.findings[0].status == "pass"


def test_a_remedy_that_leaves_a_doubt_names_that_key_too():
    """By SN003 and (6.56) it carries 87 kNm as a uniform moment, and 95 kNm from a uniform load at its axis."""
    finding = audited(BEAM, {"M_y_Ed": 90, "V_z_Ed": 60})
    assert "state load_position. The verdict then depends on diagram_y" in finding.reason.en
    assert "عندئذ" in finding.remarks[0].text("ar")


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_an_audit_takes_the_key_of_every_alternative_of_a_member(code):
    registry = codecheck.load_registry(code)
    symbols = {name for check in registry.checks_for("member") for f in check.formulas() for name in f.names}
    while more := {needed for name in symbols for needed in registry.needs[name]} - symbols:
        symbols |= more
    keys = {each.key for name in symbols for rule in registry.rules_for(name) for each in rule.alternatives}
    # An audit has no local forces, and checks a section both ways up.
    assert keys - set(KEYS) <= {"loaded_flange", "c_end", "compression_flange"} and "diagram_y" in keys


def random_row(rng):
    """A member with one row of forces that lies near its resistance."""
    section, moment, force = rng.choice(
        [("IPE 330", 90, 400), ("HEB 200", 130, 900), ("UPN 200", 20, 200), ("IPE 160", 12, 100)]
    )
    length = rng.choice([0.8, 3, 6])
    member = {"section": section, "steel": "S235", "length": f"{length} m"}
    options = [
        {"L_cr_z": f"{length * rng.choice([0.5, 1.5])} m"},
        {"load_position": rng.choice(["destabilising", "shear_centre"])},
        rng.choice([{"supports": "cantilever"}, {"restraints": f"{length / 2} m"}, {"supports": "fixed"}]),
        {"critical_moment": "solved"} if rng.random() < 0.3 else {"lateral_restraint": "continuous"},
    ]
    member |= {key: value for option in options if rng.random() < 0.25 for key, value in option.items()}
    scales = {"N_t_Ed": -force, "M_y_Ed": 2 * moment, "M_z_Ed": moment / 10, "V_z_Ed": 2 * moment / length}
    forces = {key: round(size * rng.random(), 2) for key, size in scales.items() if rng.random() < 0.6}
    for axis in "yz":
        named = rng.choice(["udl", "point", "uniform", "udl_fixed", "point_propped"])
        named = "uniform" if member.get("supports") == "cantilever" else named
        shape = rng.choice([{}, {f"psi_{axis}": round(rng.uniform(-1, 1), 2)}, {f"diagram_{axis}": named}])
        member |= shape if forces.get(f"M_{axis}_Ed") else {}
    return member, forces or {"N_t_Ed": force}


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_audit_and_check_give_the_same_verdict_reason_and_limits(code):
    rng = random.Random(code)
    drawn = {f"M{number}": random_row(rng) for number in range(200)}
    elements, cells = [], []
    for name, (member, forces) in drawn.items():
        case = {"name": "c", **case_of(forces), **{k: v for k, v in member.items() if k in CASE_KEYS}}
        own = {k: [v] if k == "restraints" else v for k, v in member.items() if k not in CASE_KEYS}
        elements.append({"id": name, "type": "member", **own, "cases": [case]})
        cells.append({"id": name, **{k: str(v) for k, v in member.items()}})
    members = pl.DataFrame(cells, infer_schema_length=None)
    members = members.with_columns(pl.col("length", "L_cr_z").str.strip_suffix(" m"))
    members = members.rename({"length": "length [m]", "L_cr_z": "L_cr_z [m]"})
    rows = pl.DataFrame([{"member": name, "case": "c", **row_of(f)} for name, (_, f) in drawn.items()])
    findings = {finding.id: finding for finding in run_audit(Request(members, rows, code=code)).findings}
    for element in check_design(codecheck.Design(code=code, elements=elements)).elements:
        finding, ratio = findings[element.id], element.utilisation
        ours = (finding.status, finding.reason and finding.reason.en, finding.utilisation)
        assert ours == (
            element.status,
            as_in_an_audit(element.reason and element.reason.en),
            ratio and approx(ratio),
        ), drawn[element.id]
        assert set(finding.not_checked) == set(element.not_checked), drawn[element.id]
        # An audit also lists a default that only decided that a check does not apply.
        assert set(finding.assumptions) >= set(element.assumptions), drawn[element.id]
    reasons = " ".join(str(finding.reason) for finding in findings.values())
    assert "depends on an input" in reasons and "cautious default" in reasons


@pytest.mark.parametrize("language", ["en", "ar"])
def test_every_report_says_what_is_left_out_and_assumed(cli, tmp_path, language):
    held = "".join(f"H{number},IPE 330,S235,6,continuous\n" for number in range(20))
    (tmp_path / "m.csv").write_text(
        f"id,section,steel,length [m],lateral_restraint\nB,IPE 330,S235,6,\n{held}"
    )
    rows = "".join(f"H{number},c,50\n" for number in range(20))
    (tmp_path / "f.csv").write_text(f"member,case,M_y [kNm]\nB,c,84\n{rows}")
    reports = [tmp_path / f"a.{suffix}" for suffix in ("json", "html", "xlsx")]
    options = ["--lang", language, "--sheets", "0", *(word for path in reports for word in ("-o", path))]
    terminal = cli("audit", tmp_path / "m.csv", tmp_path / "f.csv", *options).out
    elements = {element["id"]: element for element in json.loads(reports[0].read_text())["elements"]}
    page, sheet = reports[1].read_text(), list(openpyxl.load_workbook(reports[2]).worksheets[-1].values)
    assert "--set KEY=VALUE" in terminal
    rules = codecheck.load_registry()
    texts = [*(o.what for o in rules.omissions.values()), *(e.note for e in rules.entries if e.note)]
    worded = {text.en: text for text in (*texts, *rules.elements["member"].notes)}
    for kind in ("not_checked", "assumptions"):
        (restraint,) = (text for text in elements["H19"][kind] if "restraint" in text)
        assert restraint not in elements["B"][kind]
        shared = elements["B"][kind][0]
        own, common = (worded[text].text(language) for text in (restraint, shared))
        for report in (terminal, page.partition('id="members"')[0]):
            assert report.count(own[:25]) == report.count(common[:25]) == 1
        assert {row[0] for row in sheet if own[:25] in row[2]} == {f"H{number}" for number in range(20)}
        assert sum(common[:25] in row[2] for row in sheet) == 1

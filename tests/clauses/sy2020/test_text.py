"""What a Syrian sheet says of its own reading. Expected values are worked here from the code's text."""

from math import pi

import pytest

import codecheck
from codecheck.rules.lint import undeclared
from tests.clauses.sy2020.joints import PRINTED, PULL, SY, group, starter, welds
from tests.clauses.sy2020.members import BIAXIAL, printed, syrian
from tests.connections import Joint, derived, design_of, kn, mm

CORRECTED = codecheck.load_registry("SY2020")
AS_PRINTED = codecheck.load_registry("SY2020", reading="as-printed")
DETAIL = {"type": "fatigue", "steel": "S355", "access": "easy", "consequence": "fail_safe"}
TUBE = {"type": "member", "section": "SHS 100x100x5", "finish": "hot", "steel": "S275", "length": "2 m"}
STEADY = {"Delta_sigma": "20 MPa", "Delta_tau": "20 MPa", "cycles": 1e5}


def result(element, case):
    return codecheck.check(design_of(element, case, **SY)).to_dict()["elements"][0]


def test_every_default_of_the_code_says_what_it_assumes():
    assert [problem for problem in undeclared(AS_PRINTED) if "sy2020" in problem.file] == []


@pytest.mark.parametrize(
    ("erratum", "changes"),
    [
        ("7-8-strength", True),
        ("8-6-5-1-length", True),
        ("8-5-7-thickness", True),
        ("12-7-partial-factor", True),
        ("13-2-deflection", False),
    ],
)
def test_an_erratum_says_if_it_changes_the_rule(erratum, changes):
    assert CORRECTED.errata[erratum].changes_rule is changes


def test_a_rule_read_as_printed_does_not_list_the_correction():
    own = [rule for rule in AS_PRINTED.rules if "as-printed" in rule.file]
    errata = [AS_PRINTED.errata[name] for rule in own for name in rule.reference.errata]
    assert errata
    assert {erratum.id for erratum in errata if not erratum.adopted.en.startswith("As found")} == set()


def test_a_text_taken_as_found_is_not_called_a_change_of_rule():
    as_found = [erratum for erratum in AS_PRINTED.errata.values() if erratum.adopted.en == "As found."]
    assert as_found
    assert [erratum.id for erratum in as_found if erratum.changes_rule] == []


def test_a_plain_shank_takes_the_stress_area_as_printed():
    element = group(grade="10.9", threads="clear")
    assert Joint(element, PULL, **SY)["F_v_Rd"] == derived(0.6 * 1000 * 100 * pi / 1250)
    assert Joint(element, PULL, **PRINTED)["F_v_Rd"] == derived(0.5 * 1000 * 245 / 1250)


def test_the_first_method_takes_the_minor_critical_force_as_printed():
    beam = printed(**BIAXIAL, interaction="annex_A")
    moment = beam["C_my"] * beam["C_mLT"] * beam["mu_z"] * 0.6 * (beam["w_y"] / beam["w_z"]) ** 0.5
    assert beam["k_zy"] == derived(moment / (1 - 50e3 / beam["N_cr_z"]) / beam["C_zy"])
    assert beam["k_zy"] > syrian(**BIAXIAL, interaction="annex_A")["k_zy"]


def test_a_gap_between_runs_does_not_depend_on_the_width():
    element = welds(intermittent=mm(length=80, gap=120), **mm(b=100))
    assert Joint(element, kn(V_y_Ed=20), **SY).used("welds.run_gap") == derived(120 / (12 * 12))


@pytest.mark.parametrize("symbol", ["mu_slip", "M_batten_Ed", "curve_T", "dF_y"])
def test_a_value_that_the_text_lacks_has_no_syrian_number(symbol):
    documents = {rule.reference.document for rule in CORRECTED.rules_for(symbol)}
    assert documents and "SY2020" not in documents


@pytest.mark.parametrize(
    ("element", "case", "words", "is_listed"),
    [
        (welds(), kn(V_y_Ed=20), "80 %", True),
        (welds(), kn(V_y_Ed=20), "plug welds", False),
        (starter("column_base"), kn(N_c_Ed=50), "80 %", True),
        (starter("fin_plate"), kn(V_Ed=50), "80 %", False),
        (TUBE | {"given": {"A_net": "16 cm2"}}, {"T_Ed": "5 kNm"}, "Torsion at the holes", True),
        (TUBE, {"T_Ed": "5 kNm"}, "Torsion at the holes", False),
        (starter("gusset"), kn(N_t_Ed=50), "gusset's sides", True),
        (starter("end_plate_joint"), kn(V_Ed=50), "greatest pitch", True),
        (starter("welded_joint"), kn(V_Ed=50), "greatest pitch", False),
        (DETAIL | mm(t=10) | {"detail": "12-8-5/2"}, {"Delta_sigma": "20 MPa", "cycles": 1e5}, "toe", True),
        (DETAIL | mm(t=10) | {"category": "71"}, {"Delta_sigma": "20 MPa", "cycles": 1e5}, "elastic", True),
        (
            DETAIL | mm(t=10) | {"category": "71"},
            {"Delta_sigma": "20 MPa", "cycles": 1e5},
            "under shear",
            True,
        ),
        (DETAIL | mm(t=10) | {"category": "71"}, STEADY, "no range is stated", False),
        (DETAIL | mm(t=10), {"Delta_tau": "20 MPa", "cycles": 1e5}, "under normal", True),
        (
            DETAIL | mm(t=10) | {"category": "71"},
            {"sigma_max": "20 MPa", "sigma_min": "0 MPa", "cycles": 1e5},
            "elastic",
            False,
        ),
    ],
)
def test_what_is_not_checked_is_listed_where_it_applies(element, case, words, is_listed):
    assert any(words in line for line in result(element, case)["not_checked"]) is is_listed


@pytest.mark.parametrize(
    ("element", "case", "key", "stated"),
    [
        # Category 80 at 2 million cycles: 80 (25 / 50)^0.25 = 67 N/mm2 with a weld across.
        (DETAIL | mm(t=50) | {"category": "80"}, {"Delta_sigma": "75 MPa", "cycles": 2e6}, "weld", "across"),
        # Shear: category 80 in a fillet weld, and 100 in parent metal.
        (DETAIL | mm(t=10), {"Delta_tau": "90 MPa", "cycles": 2e6}, "shear_in", "fillet_weld"),
        ({"type": "tolerances"}, mm(column_bow=6, bow_length=4000), "hollow", False),
        ({"type": "tolerances"}, mm(anchor_error=8), "sleeved", False),
        ({"type": "tolerances"}, mm(pack_thickness=3), "sheltered", False),
    ],
)
def test_a_fail_by_a_cautious_default_names_its_key(element, case, key, stated):
    doubted = result(element, case)
    settled = (
        result(element, case | {key: stated}) if stated is False else result(element | {key: stated}, case)
    )
    assert (doubted["status"], settled["status"]) == ("fail", "fail")
    assert doubted["reason"].endswith(f"{key}.")
    assert not settled["reason"].endswith(f"{key}.")


BEAM = {"type": "member", "section": "IPE 360", "steel": "S275", "length": "4 m"}
LOCAL = {"F_z_Ed": "60 kN", "s_s": "50 mm", "bearing": "by_shear"}
THROAT = {"Delta_sigma_perp": "10 MPa", "Delta_tau_perp": "10 MPa", "Delta_tau": "40 MPa", "cycles": 2e6}
BOLT = DETAIL | mm(t=20) | {"detail": "12-8-1/9", "steel": {"f_y": "640 MPa"}}


@pytest.mark.parametrize(
    ("element", "case", "clash", "words"),
    [
        (BEAM, LOCAL | mm(h_R=60), {"given": {"spread": "rolled"}}, "Remove spread"),
        (BEAM, LOCAL | mm(h_R=60), {"given": {"k_R": 3}}, "needs I_R"),
        (BEAM, LOCAL | mm(s_s=900), mm(length=800), "longer than the member"),
        (BEAM, LOCAL, {"given": {"k_L_web": 2}}, "not held sideways"),
        (DETAIL | mm(t=10) | {"category": "160"}, STEADY, {"weld": "across"}, "above 125"),
        (DETAIL | mm(t=10) | {"detail": "12-8-5/3"}, STEADY, {"shear_in": "fitted_bolt"}, "not a bolt"),
        (DETAIL | mm(t=40) | {"category": "36"}, THROAT, {"shear_in": "parent_metal"}, "across the throat"),
        (DETAIL | mm(t=40) | {"category": "36"}, THROAT, {"weld": "none"}, "across the throat"),
        (BOLT, {"Delta_tau": "50 MPa", "cycles": 2e6}, {"steel": {"f_y": "240 MPa"}}, "class 8.8 or 10.9"),
    ],
)
def test_inputs_that_contradict_each_other_do_not_pass(element, case, clash, words):
    assert result(element, case)["status"] == "pass"
    clashing = result(element | clash, case)
    assert (clashing["status"], words in clashing["reason"]) == ("not_covered", True)


@pytest.mark.parametrize(("equivalent", "status"), [(30, "pass"), (90, "not_covered")])
def test_an_exemption_does_not_hide_a_large_equivalent_range(equivalent, status):
    case = {"Delta_sigma_E2": f"{equivalent} MPa", "Delta_sigma_max": "25 MPa"}
    assert result(DETAIL | mm(t=10), case)["status"] == status


def test_an_unwelded_detail_need_not_say_again_that_it_has_no_weld():
    element = DETAIL | mm(t=40) | {"category": "160", "relief": "unwelded"}
    checked = result(element, {"sigma_max": "50 MPa", "sigma_min": "-50 MPa", "cycles": 2e6})
    assert checked["status"] == "pass"
    assert checked["utilisation"] == derived((50 + 0.6 * 50) / (10**12.901 / 2e6) ** (1 / 3))


def test_a_welded_angle_with_a_hole_yields_on_its_net_area():
    angle = {"section": "L 100x100x10", "steel": "Fe 430", "end_connection": "welded", "N_t_Ed": "100 kN"}
    whole = syrian(**angle)
    holed = syrian(**angle, given={"A_net": f"{whole['A'] - 220} mm2"})
    assert whole["N_t_Rd"] == derived(whole["A"] * 275 / 1.1)
    assert holed["N_t_Rd"] == derived((whole["A"] - 220) * 275 / 1.1)


def test_a_limit_that_the_text_does_not_set_has_no_syrian_number():
    (edge,) = (check for check in CORRECTED.checks_within("bolt_group") if check.id == "edge_local_buckling")
    assert (edge.reference.document, CORRECTED.elements["member"].reference.document) == (
        "EN 1993-1-8",
        "EN 1993-1-1",
    )


def test_a_sheltered_edge_may_reach_150_mm_and_the_shelter_is_listed():
    # 8-5-1-4 with t = 10 mm: 150 mm indoors, and 40 + 4 t = 80 mm in the weather.
    sheltered = result(group(**mm(e_2=125)), PULL)
    assert sheltered["status"] == "pass"
    assert any("not exposed to weather" in line for line in sheltered["assumptions"])
    assert result(group(exposure="exposed", **mm(e_2=125)), PULL)["status"] == "fail"

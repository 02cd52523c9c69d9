"""Chapter 12 of SY2020. Expected values are the code's tables, ASTM E1049, or hand derivations written here."""

import json
import random

import pytest
import xlsxwriter
from pytest import approx

import codecheck
from codecheck.analysis.cycle_counting import Cycles, counted, grouped
from codecheck.engine import Calculation, Origin
from tests.elements.fatigue.building import DETAIL, Checked, design_of, history
from tests.support import ROOT

EXAMPLE = ROOT / "examples" / "fatigue.yaml"
LATTICE = {"tube": "circular", "joint": "gap_K", "member": "diagonal", "theta": "45 deg", "e": "0 mm"}
LATTICE |= {"b_0": "160 mm", "t_0": "8 mm", "b_i": "80 mm", "t_i": "4 mm"}
BOX = {"tube": "rectangular", "h_0": "160 mm"}
STEADY = {"Delta_sigma": "30 MPa", "cycles": 1e6}
# Category 71 by Table 12-2: log a = 11.851 on slope 3, and 15.286 on slope 5.
A_3, A_5 = 10**11.851, 10**15.286


def spectrum(*blocks, key="Delta_sigma"):
    return {"spectrum": [{key: f"{size} MPa", "cycles": number} for size, number in blocks]}


def rules(**inputs):
    return Calculation(codecheck.load_registry("SY2020"), {Origin.INPUT: {"t_parent": 10.0, **inputs}})


def log_a_matches(inputs, stress, cycles, slope, printed):
    strength = rules(**inputs, fatigue_loading="spectrum", n_cycles=cycles).value(f"Delta_{stress}_R")
    return cycles * strength**slope == approx(10**printed, rel=0.002)


@pytest.mark.parametrize(
    "row",
    """160 12.901 17.036 117 64; 140 12.751 16.786 104 57; 125 12.601 16.536 93 51; 112 12.451 16.286 83 45;
    100 12.301 16.036 74 40; 90 12.151 15.786 66 36; 80 12.001 15.536 59 32; 71 11.851 15.286 52 29;
    63 11.701 15.036 46 26; 56 11.551 14.786 41 23; 50 11.401 14.536 37 20; 45 11.251 14.286 33 18;
    40 11.101 14.036 29 16; 36 10.951 13.786 26 14;
    50* 11.551 14.585 33 21; 45* 11.401 14.335 29 18; 36* 11.101 13.835 23 15""".split(";"),
    ids=lambda row: row.split()[0],
)
def test_tables_12_2_and_12_7(row):
    """They hold only with the errata on the cycles at the knee and at the cut-off."""
    category, log_3, log_5, limit, cut_off = row.split()
    inputs = {"detail_category": category} | ({"modified_curve": "yes"} if "*" in category else {})
    assert [round(rules(**inputs).value(f"Delta_sigma_{x}")) for x in "DL"] == [int(limit), int(cut_off)]
    assert log_a_matches(inputs, "sigma", 1e6, 3, float(log_3))
    assert log_a_matches(inputs, "sigma", 5e7, 5, float(log_5))


@pytest.mark.parametrize(
    ("where", "log_a", "cut_off"), [("parent_metal", 16.301, 46), ("fillet_weld", 15.801, 36)]
)
def test_table_12_3(where, log_a, cut_off):
    assert round(rules(shear_in=where).value("Delta_tau_L")) == cut_off
    assert log_a_matches({"shear_in": where}, "tau", 1e7, 5, log_a)


@pytest.mark.parametrize(
    ("category", "log_a", "cut_off"),
    [
        (90, 16.051, 41),
        (71, 15.551, 32),
        (56, 15.051, 26),
        (50, 14.801, 23),
        (45, 14.551, 20),
        (36, 14.051, 16),
    ],
)
def test_table_12_4(category, log_a, cut_off):
    inputs = {"detail_category": str(category), "lattice_joint": "gap_K"}
    assert round(rules(**inputs).value("Delta_sigma_L")) == cut_off
    assert log_a_matches(inputs, "sigma", 1e7, 5, log_a)


@pytest.mark.parametrize(
    ("access", "consequence", "factor"),
    [
        ("easy", "fail_safe", 1),
        ("easy", "not_fail_safe", 1.25),
        ("poor", "fail_safe", 1.15),
        ("poor", "not_fail_safe", 1.35),
    ],
)
def test_constant_amplitude_with_table_12_1(access, consequence, factor):
    """Errata 12-1-table-symbol and 12-5-range-symbol: the applied range, against the strength over gamma_Mf."""
    found = Checked(
        {"Delta_sigma": "70 MPa", "cycles": 1e6}, category=71, access=access, consequence=consequence
    )
    assert found.ratios["normal_stress_range"] == approx(70 * factor / (A_3 / 1e6) ** (1 / 3))


def test_miners_sum_on_both_slopes_and_below_the_cut_off():
    """Errata 12-7-partial-factor and 12-8-cut-off. Times 1.25 the ranges are 100, 40 and 25, about 52 and 29."""
    case = spectrum((80, 2e5), (32, 1e7), (20, 1e10))
    found = Checked(case, category=71, consequence="not_fail_safe")
    assert found.ratios["normal_damage"] == approx(2e5 * 100**3 / A_3 + 1e7 * 40**5 / A_5, rel=1e-3)


@pytest.mark.parametrize(("size", "status"), [(52, "pass"), (53, "fail")])
def test_the_fatigue_limit_exempts_only_what_lies_below_it(size, status):
    """Erratum 12-3-swapped."""
    assert Checked(spectrum((size, 10), (45, 1e9)), category=71).status == status
    assert Checked({"Delta_sigma": f"{size} MPa", "cycles": 1e9}, category=71).status == status


def test_the_fatigue_limit_does_not_serve_an_equivalent_range_or_one_with_shear():
    case = {"Delta_sigma": "45 MPa", "cycles": 5e7}
    equivalent = Checked(case | {"equivalent": True, "Delta_sigma_max": "90 MPa"}, category=71)
    assert equivalent.ratios["equivalent_normal_range"] == approx(45 / (A_3 / 5e7) ** (1 / 3))
    case |= {"Delta_tau": "38 MPa"}
    assert Checked(case, category=71).ratios["normal_stress_range"] == approx(
        45 / (A_5 / 5e7) ** 0.2, rel=1e-3
    )
    assert Checked({"spectrum": [case]}, category=71).ratios["normal_damage"] == approx(
        5e7 * 45**5 / A_5, rel=1e-3
    )


def test_normal_and_shear_damage_add_up():
    """Erratum 12-7-partial-factor, in equation 12-12. Each passes alone."""
    case = {"spectrum": [{"Delta_sigma": "60 MPa", "Delta_tau": "64 MPa", "cycles": 1.2e6}]}
    found = Checked(case, category=71, consequence="not_fail_safe")
    normal, shear = 1.2e6 * 75**3 / A_3, 1.2e6 / 2e6
    assert found.status == "fail" and max(normal, shear) < 1
    assert found.ratios["combined_damage"] == approx(normal + shear)
    assert Checked(spectrum((36, 1e12), key="Delta_tau")).ratios["shear_damage"] == 0


def test_ranges_at_two_million_cycles():
    """Erratum 12-7-partial-factor, in equation 12-15."""
    case = {"Delta_sigma_E2": "50 MPa", "Delta_tau_E2": "40 MPa"}
    assert Checked(case, category=71).status == "not_covered"
    case |= {"Delta_sigma_max": "120 MPa", "Delta_tau_max": "90 MPa"}
    found = Checked(case, category=71, access="poor")
    assert found.ratios["combined_ranges"] == approx((50 * 1.15 / 71) ** 3 + (40 * 1.15 / 80) ** 5)
    assert "combined_ranges" not in Checked(case | {"Delta_tau_E2": "7.4 MPa"}, category=71).ratios


def test_limits_on_the_stresses():
    """Erratum 12-1-3-shear-limit: 330 MPa is below f_y, and above 1.5 f_y / sqrt(3)."""
    found = Checked(
        {"sigma_max": "100 MPa", "sigma_min": "-360 MPa", "Delta_tau": "330 MPa", "cycles": 10}, category=160
    )
    assert found.ratios["shear_range_limit"] == approx(330 / 307.44, rel=1e-4)
    assert found.ratios["normal_range_limit"] == approx(460 / 532.5)
    assert found.ratios["elastic_normal_stress"] == approx(360 / 355)


def test_exemptions_need_no_category():
    assert Checked({"Delta_sigma": "22 MPa", "cycles": 1e9}, access="poor").ratios[
        "exempt_by_range"
    ] == approx(22 * 1.15 / 26)
    assert Checked({"Delta_sigma": "22 MPa", "cycles": 1e9}, access="poor", t="60 mm").status == "not_covered"
    few = Checked(spectrum((72, 1e5), (36, 2e5)))
    assert few.ratios["exempt_by_cycles"] == approx((1e5 * 8 + 2e5) / 2e6)


def test_the_exemption_by_cycles_does_not_count_their_fewness_twice():
    """Erratum 12-2-equivalent-range. As printed, the range at 2 million is 68.4 and the limit 291,600 cycles."""
    case = {"Delta_sigma": "200 MPa", "cycles": 8e4}
    assert (Checked(case).status, Checked(case, category=36).status) == ("not_covered", "fail")


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"category": 71}, 0.5**0.25),
        ({"detail": "12-8-3/9"}, 0.5**0.25),
        ({"category": 71, "weld": "along"}, 1),
        ({"detail": "12-8-2/9"}, 1),
        ({"detail": "12-8-4/4", "t_c": "10 mm"}, 1),
    ],
)
def test_thickness(keys, factor):
    found = Checked(spectrum((80, 1e5), (35, 1e6)), t="50 mm", **keys)
    expected = 1e5 * (80 / factor) ** 3 / A_3 + 1e6 * (35 / factor) ** 5 / A_5
    assert found.ratios["normal_damage"] == approx(expected, rel=1e-3)


def test_compression_counts_in_part_only_where_asked_and_allowed():
    case = {"sigma_max": "40 MPa", "sigma_min": "-100 MPa", "cycles": 1e6}
    assert Checked(case, detail="12-8-1/2")["Delta_sigma_Ed"] == 140
    assert Checked(case, detail="12-8-1/2", relief="unwelded")["Delta_sigma_Ed"] == 100
    assert (
        Checked(history([0, 40, -100], 1e6), category=71, relief="stress_relieved")["Delta_sigma_Ed"] == 100
    )
    assert Checked(case, detail="12-8-3/1", relief="unwelded").status == "not_covered"


def test_weld_stresses_and_factors():
    case = {"Delta_sigma_perp": "12 MPa", "Delta_tau_perp": "16 MPa", "cycles": 1e6, "factor": 1.1}
    found = Checked(case, detail="12-8-5/2", k_f=1.5, given={"gamma_Ff": 1.2})
    assert found["Delta_sigma_Ed"] == approx(20 * 1.1 * 1.5 * 1.2)


def test_a_throats_stresses_go_with_the_category_of_the_root():
    """Table 12-8-5 gives them 36*. Their resultant of 64 MPa would pass as the plate's category 71."""
    block = {"Delta_sigma_perp": "45 MPa", "Delta_tau_perp": "45 MPa", "cycles": 2e6}
    for case in (block, {"spectrum": [block]}):
        assert Checked(case, detail="12-8-5/2").status == "fail"
        assert Checked(case, detail="12-8-5/1").status == "not_covered"
        assert Checked(case, category="71").status == "not_covered"
    with pytest.raises(ValueError, match="must not be less than Delta_sigma"):
        Checked({**block, "equivalent": True, "Delta_sigma_max": "60 MPa"})


@pytest.mark.parametrize(
    ("detail", "sizes", "category"),
    [
        ("12-8-2/4", {}, "100"),  # erratum 12-8-figures: the lower of two that fit
        ("12-8-4/1", {"l": "50 mm"}, "80"),
        ("12-8-4/1", {"l": "100 mm"}, "71"),
        ("12-8-4/1", {"l": "101 mm"}, "50*"),
        ("12-8-4/2", {"r": "160 mm", "w": "480 mm"}, "90"),
        ("12-8-4/2", {"r": "100 mm", "w": "300 mm"}, "71"),
        ("12-8-4/2", {"r": "50 mm", "w": "300 mm"}, "45*"),
        ("12-8-4/3", {"t_c": "12 mm"}, "80"),
        ("12-8-4/3", {"t_c": "13 mm"}, "71"),  # erratum 12-8-4-thickness
        ("12-8-5/4", {}, "45*"),  # erratum 12-8-5-stars
        ("12-8-5/5", {"t_c": "20 mm"}, "50*"),
        ("12-8-5/5", {"t_c": "21 mm"}, "36"),
        ("12-8-6/9", {"t": "6 mm"}, "36"),
        ("12-6-3/2", {}, "71"),
    ],
)
def test_categories_of_details(detail, sizes, category):
    assert Checked(STEADY, detail=detail, **sizes)["detail_category"] == category


def test_every_detail_has_a_category_or_a_reason():
    sizes = {"12-8-4/1": {"l": "60 mm"}, "12-8-4/2": {"r": "140 mm", "w": "300 mm"}}
    sizes |= {detail: {"t_c": "10 mm"} for detail in ("12-8-4/3", "12-8-4/4", "12-8-4/5", "12-8-5/5")}
    details = codecheck.load_registry("SY2020").symbols["fatigue_detail"].choices
    left = [d for d in details if Checked(STEADY, detail=d, **sizes.get(d, {})).status != "pass"]
    assert left == "12-8-1/9 12-8-2/1 12-8-2/2 12-8-4/2 12-8-5/6 12-8-5/7 12-8-5/8 12-8-6/8 12-8-6/9".split()


@pytest.mark.parametrize(
    ("joint", "factor", "log_a"),
    [
        ({"e": "-40 mm"}, 1.3, 16.051),  # erratum 12-8-7-limits
        ({"t_i": "5 mm", "member": "chord"}, 1.5, 14.551),
        ({"joint": "overlap_N", "overlap": 0.5, "member": "vertical"}, 1.65, 15.551),
        ({**BOX, "joint": "gap_N", "g": "50 mm", "member": "vertical"}, 2.2, 15.551),
        ({**BOX, "joint": "overlap_K", "overlap": 0.5, "t_i": "8 mm"}, 1.3, 15.051),
        ({"member": "analysed"}, 1, 16.051),
    ],
)
def test_lattice_joints(joint, factor, log_a):
    found = Checked(spectrum((45, 1e6)), t=None, lattice=LATTICE | joint)
    assert found.ratios["normal_damage"] == approx(1e6 * (45 * factor) ** 5 / 10**log_a)


@pytest.mark.parametrize(
    "joint",
    [
        {"t_0": "13 mm"},
        {"t_i": "9 mm"},
        {"t_0": "6 mm"},
        {"theta": "55 deg"},
        {"e": "41 mm"},
        {"b_i": "30 mm"},
        BOX | {"g": "30 mm"},
        {"joint": "overlap_K", "overlap": 0.2},
    ],
)
def test_a_lattice_joint_outside_its_table_is_not_covered(joint):
    assert Checked(STEADY, t=None, lattice=LATTICE | joint).status == "not_covered"


def test_rainflow_on_the_astm_history():
    """E1049's example, repeating: its half cycles of 3, 4, 6, 8, 8 and 9 close into whole ones of 3, 7 and 9."""
    cycles = grouped(counted([-2, 1, -3, 5, -1, 3, -4, 4, -2], 10), 20)
    assert cycles == [(9, 5, 10), (7, 4, 10), (4, 3, 10), (3, 1, 10)]
    assert grouped(counted([0, 5], 1), 20) == grouped(counted([5, 5, 2, 0, 0], 1), 20) == [(5, 5, 1)]


def test_a_group_is_no_milder_than_any_of_its_cycles():
    assert grouped([Cycles(10, -5, 1), Cycles(9, 9, 2)], 1) == [(10, 9, 3)]


def test_a_long_history_gives_few_blocks_on_the_safe_side():
    rng = random.Random(1)
    values = [round(rng.gauss(0, 20), 3) for _ in range(20_000)]
    sizes = [(cycle.range, cycle.number) for cycle in counted(values, 100)]
    exact = sum(n * (s**3 / A_3 if s > 52.16 else s**5 / A_5) for s, n in sizes if s > 28.65)
    found = Checked(history(values, 100), category=71)
    assert exact < found.ratios["normal_damage"] < 1.25 * exact
    assert sum(step["symbol"] == "D_i" for step in found.steps) == 20


def written(folder, case, **keys):
    (folder / "design.json").write_text(json.dumps(design_of(case, **keys)))
    return folder / "design.json"


def test_a_history_from_a_workbook_adds_to_the_spectrum(cli, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "gauge.xlsx") as book:
        book.add_worksheet().write_column(0, 0, ["S1 [kN/cm2]", 0, 9, -1])
    case = spectrum((80, 1e5)) | {
        "histories": [{"sigma": {"file": "gauge.xlsx", "column": "S1"}, "repeats": 2e5}]
    }
    ran = cli("check", written(tmp_path, case, category=71), "--json")
    assert json.loads(ran.out)["elements"][0]["utilisation"] == approx((1e5 * 80**3 + 2e5 * 100**3) / A_3)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("S1\n1\n2", "unit of stress"),
        ("S2 [MPa]\n1\n2", "needs one column"),
        ("t,S1 [MPa]\n0,1\n1,\n2,5", "is empty"),
        ("S1 [MPa]\n1,5\n2", "more cells"),
        ("S1 [MPa]\n1\n1", "two different"),
    ],
)
def test_a_bad_table_is_refused(cli, tmp_path, table, message):
    (tmp_path / "gauge.csv").write_text(table)
    case = {"histories": [{"sigma": {"file": "gauge.csv", "column": "S1"}, "repeats": 1}]}
    ran = cli("check", written(tmp_path, case, category=71))
    assert ran.status == 2 and message in ran.err


@pytest.mark.parametrize(
    ("case", "keys", "message"),
    [
        ({"Delta_sigma": "50 MPa"}, {}, "number of cycles"),
        ({"cycles": 5}, {}, "no stress range"),
        (STEADY | spectrum((50, 1)), {}, "cannot stand beside"),
        (STEADY | {"sigma_max": "5 MPa"}, {}, "only if there is no Delta_sigma"),
        ({"sigma_max": "5 MPa", "sigma_min": "9 MPa", "cycles": 1}, {}, "greater than sigma_min"),
        (STEADY | {"Delta_sigma_max": "90 MPa"}, {}, "only with an equivalent"),
        (STEADY, {"category": 72}, "must be one of"),
        (STEADY, {"category": 71, "detail": "12-8-3/1"}, "follows from the detail"),
        (STEADY, {"detail": "12-8-4/1"}, "needed if detail is 12-8-4/1"),
        (STEADY, {"category": 71, "relief": "unwelded"}, "has no sign"),
        (STEADY, {"category": 90, "t": None, "lattice": LATTICE}, "only if there is no lattice"),
    ],
)
def test_bad_input_is_refused(cli, tmp_path, case, keys, message):
    ran = cli("check", written(tmp_path, case, **keys))
    assert ran.status == 2 and message in ran.err


def test_two_cases_are_refused_since_their_damage_would_not_add_up():
    cases = [{"name": name, **STEADY} for name in "ab"]
    with pytest.raises(ValueError, match="damage adds up"):
        codecheck.Design(code="SY2020", elements=[{**DETAIL, "cases": cases}])


def test_the_eurocode_does_not_cover_it():
    assert Checked(STEADY, category=71, code="EN1993").status == "not_covered"


def test_solve_and_sweep(cli, tmp_path):
    steady = written(tmp_path, {"Delta_sigma": "100 MPa", "cycles": 1e5}, category=71)
    assert json.loads(cli("solve", steady, "--for", "cycles", "--json").out)["solve"]["value"] == approx(
        A_3 / 1e6
    )
    points = json.loads(cli("sweep", steady, "--vary", "category=36,71", "--json").out)["sweep"]["points"]
    assert [point["status"] for point in points] == ["fail", "pass"]
    mixed = written(tmp_path, spectrum((80, 1e5)) | history([0, 100], 2e5), category=71)
    factor = json.loads(cli("solve", mixed, "--for", "load_factor", "--json").out)["solve"]["value"]
    assert factor == approx((A_3 / (1e5 * 80**3 + 2e5 * 100**3)) ** (1 / 3))


def test_verify_carries_a_slip_in_a_block_into_the_sum(cli, tmp_path):
    """The first life is 1.386e6 cycles; the hand calculation has ten times that."""
    hand = {"Δσ_D": "52 MPa", "block 1.N_i": 1.386e7, "block 2.N_i": 7.096e5, "D_d_sigma": 0.2891}
    ran = cli(
        "verify", written(tmp_path, spectrum((80, 1e5), (100, 2e5)) | {"hand": hand}, category=71), "--json"
    )
    lines = json.loads(ran.out)["elements"][0]["cases"][0]["hand"]
    assert [line["verdict"] for line in lines] == ["correct", "error", "correct", "carried_forward"]


def test_the_sheet_has_the_plot_and_the_errata(cli, tmp_path):
    assert cli("check", EXAMPLE, "-o", tmp_path / "sheet.html").status == 0
    page = (tmp_path / "sheet.html").read_text()
    assert page.count("Strength, normal") == 3 and page.count("Applied, shear") == 1
    assert "The slope changes at 500 million cycles." in page and "crane-passage.csv" in page

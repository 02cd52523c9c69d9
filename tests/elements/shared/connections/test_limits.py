"""What a connection lists as not checked, and as assumed, is true of that connection."""

from functools import cache

import pytest
import yaml

import codecheck
from codecheck.errors import RuleError
from tests.connections import CONNECTIONS, Joint, changed, kn, mm, plate, steel
from tests.elements.bolt_group.samples import group
from tests.elements.gusset.samples import ANGLE, FLAT, PULL, WELDED_ANGLE
from tests.elements.shared.connections.samples import PULL_ON_BOLTS, under_both_codes
from tests.elements.shared.simple_joints.samples import CLEATS, END_PLATE, FIN
from tests.elements.weld_group.samples import PAIR
from tests.support import STARTERS, overlay


def on_column(section):
    return changed(END_PLATE, support={"section": section, "steel": "S275", "face": "column_flange"})


CODES = ["EN1993", "SY2020"]


@cache
def starter(kind, code):
    stated = yaml.safe_load((STARTERS[kind]).read_text(encoding="utf-8"))
    element = stated["elements"][0]
    joint = Joint(element, *element["cases"], code=code)
    return f"{joint.not_checked} {joint.assumptions}"


@pytest.mark.parametrize(
    ("element", "force", "words", "is_far"),
    [
        (FLAT, "N_t_Ed", "at the gusset's sides", True),  # 110 mm, against 4 x 12 + 40
        (changed(FLAT, plate=mm(b=240)), "N_t_Ed", "at the gusset's sides", False),
        (changed(FIN, beam={"notch": mm(length=120, top=40)}), "V_Ed", "at the beam's notch", True),
        (changed(CLEATS, beam={"notch": mm(length=120, top=40)}), "V_Ed", "at the beam's notch", True),
        (FIN, "V_Ed", "at the beam's notch", False),
        (changed(on_column("HEA 300"), bolts=mm(p_2=90)), "V_Ed", "edge distance in the column", True),
        (on_column("HEB 240"), "V_Ed", "edge distance in the column", False),
    ],
)
def test_a_far_edge_that_is_not_checked_is_listed_unless_it_is_sheltered(element, force, words, is_far):
    def listed(exposure):
        joint = Joint(changed(element, bolts={"exposure": exposure}), kn(**{force: 50}))
        return words in joint.not_checked

    assert listed("exposed") == listed("weathering") == listed(None) == is_far
    assert not listed("sheltered")


@under_both_codes
@pytest.mark.parametrize(
    ("element", "case", "words", "remedy"),
    [
        (group(), PULL_ON_BOLTS, "The other plate", {"plates": [plate(10), plate(12)]}),
        (group([plate(10, part_of_member=True)]), PULL_ON_BOLTS, "part of a member", {"plates": [plate(10)]}),
        (
            FIN,
            kn(V_Ed=50),
            "State support",
            {"support": {"section": "HEB 300", "steel": "S275", "face": "column_flange"}},
        ),
        (FLAT, kn(N_t_Ed=50), "State edge", {"edge": {"angle": "45 deg", **mm(a=5, length=300)}}),
        (PAIR, kn(N_Ed=50), "The two parts", {"lines": None, "around": "IPE 200"}),
        (PAIR, kn(N_Ed=50), "one side only", mm(eccentricity=0)),
    ],
)
def test_a_verdict_lists_what_it_was_not_told(element, case, words, remedy, code):
    assert words in Joint(element, case, code=code).not_checked
    assert words not in Joint(changed(element, **remedy), case, code=code).not_checked


@pytest.mark.parametrize(
    ("brittle", "words"),
    [(steel(450, 460), "f_u / f_y"), (steel(275, 430) | {"elongation": 0.1}, "elongation")],
)
def test_a_plate_of_brittle_steel_is_not_covered(brittle, words):  # EN 1993-1-1 3.2.2(1)
    for element, case in (
        (group([plate(10, brittle)]), PULL_ON_BOLTS),
        (changed(END_PLATE, plate={"steel": brittle}), kn(V_Ed=50)),
        (changed(WELDED_ANGLE, plate={"steel": brittle}), kn(N_t_Ed=50)),
    ):
        assert words in Joint(element, case).reason


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("kind", CONNECTIONS)
def test_a_connection_lists_no_note_of_a_member_and_nothing_twice(kind, code):
    lines = starter(kind, code).lower()
    assert "through the whole section" not in lines
    assert "only the holes that are stated" not in lines
    assert lines.count("lamellar") <= 1
    assert lines.count("fatigue") == 1


@pytest.mark.parametrize("code", CODES)
def test_a_beam_splice_speaks_of_no_column(code):
    assert "the column's face" not in starter("end_plate_splice", code)
    assert "in the column" not in starter("end_plate_splice", code)
    assert "at the column's face" in starter("end_plate_joint", code)


@pytest.mark.parametrize("code", CODES)
def test_only_a_bolted_connection_speaks_of_bolts(code):
    welded, bolted = (Joint(gusset, PULL, code=code) for gusset in (WELDED_ANGLE, ANGLE))
    assert "bolt" not in welded.not_checked + welded.assumptions + starter("welded_joint", code)
    assert "the brace's end distance" in bolted.assumptions
    assert ("Locking" in bolted.not_checked) == (code == "SY2020")


def test_only_a_gusset_with_a_welded_edge_speaks_of_it():
    assert "welded edge" not in Joint(ANGLE, PULL).assumptions
    edge = mm(a=6, length=300) | {"angle": "45 deg"}
    assert "welded edge" in Joint(changed(ANGLE, edge=edge), PULL).assumptions


def test_an_anchor_has_no_washer_under_its_head_but_a_bolt_in_a_single_lap_has():
    base = {
        "type": "column_base",
        "column": {"section": "HEB 200", "steel": "S275"},
        "plate": mm(h=350, b=350, t=25) | {"steel": "S275"},
        "concrete": {"f_ck": "25 MPa", "grout": "30 mm"},
        "anchors": {"size": "M20", "grade": "4.6", **mm(s_h=0, s_b=110)},
        "weld": "6 mm",
    }
    assert "both head and nut" not in Joint(base, kn(N_c_Ed=900, V_Ed=15)).assumptions
    assert "both head and nut" in Joint(changed(ANGLE, bolts={"rows": 1, "p_1": None}), PULL).assumptions


def test_a_note_cannot_be_kept_from_an_unknown_type(tmp_path):
    rules = '[[parameter]]\nclause = "1"\ngives = "gamma_M1"\nformula = 1.1\nnote_except = ["bridge"]\n'
    with pytest.raises(RuleError, match="unknown element type bridge"):
        codecheck.load_registry("EN1993", overlay(tmp_path / "office", rules))

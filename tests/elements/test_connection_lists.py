"""What a connection lists as not checked, and as assumed, is true of that connection."""

from functools import cache

import pytest
import yaml

import codecheck
from codecheck.errors import RuleError
from tests.bolted import Joint, changed, kn, mm
from tests.elements.gusset.test_gussets import ANGLE, PULL, WELDED
from tests.support import STARTERS, overlay

CODES = ["EN1993", "SY2020"]
CONNECTIONS = [kind.id for kind in codecheck.load_registry("EN1993").elements.values() if kind.components]


@cache
def starter(kind, code):
    stated = yaml.safe_load((STARTERS[kind]).read_text(encoding="utf-8"))
    element = stated["elements"][0]
    joint = Joint(element, *element["cases"], code=code)
    return f"{joint.not_checked} {joint.assumptions}"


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
    welded, bolted = (Joint(gusset, PULL, code=code) for gusset in (WELDED, ANGLE))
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

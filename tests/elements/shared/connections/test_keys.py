"""When a connection's keys apply, for a form and for validation, and its faults in both languages."""

import pytest
from pydantic import ValidationError

from codecheck.elements import registration
from codecheck.inputs.faults import faults_in, key_path
from codecheck.inputs.stated import StatedKeys
from codecheck.words import ARABIC
from tests.connections import changed, design_of, kn, mm
from tests.elements.bolt_group.samples import at, group
from tests.elements.gusset.samples import ANGLE, FLAT
from tests.elements.shared.moment_joints.samples import CLEATS, END_PLATE, WELDED
from tests.elements.shared.simple_joints.samples import FIN

ENDS = {"column": {"continuous": False}}


@pytest.mark.parametrize(
    ("keys", "key", "need"),
    [
        ({"type": "bolt_group", "bolts": {"grade": "rivet"}}, "bolts.size", "not_applicable"),
        ({"type": "bolt_group", "bolts": {"grade": "rivet"}}, "bolts.f_ur", "required"),
        ({"type": "bolt_group", "bolts": {"category": "B"}}, "bolts.surface", "required"),
        ({"type": "weld_group", "kind": "plug"}, "holes", "required"),
        ({"type": "weld_group", "kind": "plug"}, "lines", "not_applicable"),
        ({"type": "weld_group", "around": "SHS 100x100x5"}, "around_finish", "optional"),
        ({"type": "weld_group", "around": "IPE 300"}, "around_finish", "not_applicable"),
        ({"type": "hollow_joint", "kind": "T"}, "gap", "not_applicable"),
        ({"type": "hollow_joint", "kind": "K"}, "gap", "required"),
        (ANGLE, "bolts.e_2", "required"),
        (FLAT, "bolts.e_2", "not_applicable"),
        (WELDED, "column.above", "not_applicable"),
        (changed(WELDED, **ENDS), "column.above", "required"),
        (changed(END_PLATE, **ENDS), "column.above", "optional"),
        (WELDED | {"assumed": "rigid"}, "beam.span", "required"),
        (WELDED, "column.backing", "not_applicable"),
        (WELDED, "column.stiffeners", "optional"),
        (WELDED | {"research": {}}, "research.channels", "not_applicable"),
        (END_PLATE, "column.backing", "optional"),
        (END_PLATE | {"research": {}}, "research.channels", "optional"),
        (CLEATS, "column.stiffeners", "not_applicable"),
        (CLEATS | {"research": {}}, "research.springs", "not_applicable"),
    ],
)
def test_a_form_is_told_which_keys_apply(keys, key, need):
    needs = StatedKeys(registration(keys["type"]).model, keys).needs()
    assert needs[tuple(key.split("."))] == need


def faults(element, case):
    with pytest.raises(ValidationError) as raised:
        design_of(element, case)
    return {key_path(place[2:]): words for place, words in faults_in(raised.value)}


@pytest.mark.parametrize("key", ["rows", "columns"])
def test_listed_bolts_are_never_multiplied_by_a_grid(key):
    element = changed(group(**at((0, 0), (80, 0))), bolts={key: 3})
    assert faults(element, kn(V_1_Ed=10))[f"bolts.{key}"].id == "bolt_group.not_a_grid"


@pytest.mark.parametrize(
    ("element", "key", "value", "reason"),
    [
        (WELDED, "column.backing", {"steel": "S275", **mm(t=10)}, "welded_joint.no_backing"),
        (WELDED, "research.channels", {"steel": "S275", **mm(t_f=6, t_w=6)}, "moment_joints.no_channels"),
        (CLEATS, "research.channels", {"steel": "S275", **mm(t_f=6, t_w=6)}, "moment_joints.no_channels"),
        (
            CLEATS,
            "column.stiffeners",
            {"steel": "S275", **mm(t=10, b=80, weld=5)},
            "cleat_joint.no_stiffeners",
        ),
        (CLEATS, "research.springs", True, "cleat_joint.no_springs"),
    ],
)
def test_a_joint_refuses_a_key_that_only_other_joints_take(element, key, value, reason):
    group, name = key.split(".")
    assert faults(changed(element, **{group: {name: value}}), kn(M_Ed=10))[key].id == reason


def test_cleats_may_switch_the_springs_off():
    design = design_of(changed(CLEATS, research={"springs": False}), kn(M_Ed=10))
    assert design.elements[0].research.springs is False


def test_a_part_that_does_not_fit_says_by_how_much_in_both_languages():
    """An M20's hole is 22 mm, so its centre must lie 11.5 mm from an edge, with the tolerance."""
    words = faults(changed(FIN, bolts=mm(e_2=9)), kn(V_Ed=10))["bolts.e_2"]
    assert words.en == "puts a hole off the edge of the plate: there is 9 mm where it needs 11.5 mm."
    assert ARABIC.search(arabic := words.text("ar")) and "11.5" in arabic and "plate" not in arabic

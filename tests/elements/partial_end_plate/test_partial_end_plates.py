"""Partial-depth end plates.

Values are derived in the test, from the procedures of Steel Buildings in Europe, Part 5, and of SCI P358.
"""

from tests.connections import Joint, changed, derived, kn, mm
from tests.elements.shared.simple_joints.samples import END_PLATE, LOAD, SHEARS, resistance


def test_an_end_plate_too_thin_to_weld_is_not_covered():
    assert Joint(changed(END_PLATE, plate=mm(t=3)), kn(V_Ed=10)).status == "not_covered"


def test_a_single_notch_leaves_a_tee():
    joint = Joint(changed(END_PLATE, beam={"notch": mm(length=150, top=50)}), LOAD)
    parts = [(9, 481.3, 481.3 / 2), (210, 15.7, 497 - 15.7 / 2)]  # width, depth, centre below the cut
    centroid = sum(b * h * z for b, h, z in parts) / sum(b * h for b, h, _ in parts)
    inertia = sum(b * h**3 / 12 + b * h * (z - centroid) ** 2 for b, h, z in parts)
    assert resistance(joint, "beam.notch_bending") == derived(0.275 * inertia / centroid / (12 + 150))
    assert resistance(joint, "beam.gross_shear_beam") == derived((9 * 481.3 + (9 + 48) * 15.7 / 2) * SHEARS)


def test_a_washer_too_wide_for_method_2_takes_method_1():
    joint = Joint(changed(END_PLATE, bolts=mm(d_w=64)), LOAD)
    m = (140 - 9) / 2 - 0.8 * 5.6 * 2**0.5
    assert joint["F_T_1_Rd"] == derived(430 * 12**2 * 430 / 1100 / m)


def test_an_end_plate_must_yield_before_its_bolts():
    m = (140 - 9) / 2 - 0.8 * 5.6 * 2**0.5
    assert Joint(END_PLATE, LOAD).used("plate.ductility_plate") == derived(
        430 * 12**2 * 275 / m / (12 * 0.9 * 800 * 245 / 1.25)
    )
    assert Joint(changed(END_PLATE, plate=mm(t=30)), LOAD).having("not_covered") == {"plate.ductility_plate"}


def test_a_tie_breaks_a_weld_that_only_matches_the_webs_yield():
    element = changed(END_PLATE, plate=mm(t=16), bolts=mm(p_2=90), weld="4.4 mm")
    joint = Joint(element, kn(N_tie_Ed=1300))
    assert joint.used("weld.weld_tying") == derived(2**0.5 * 1300e3 / (2 * 4.4 * 430) / (430 / 0.85 / 1.1))
    assert joint.having("fail") == {"weld.weld_tying"}

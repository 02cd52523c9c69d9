"""Lapped plates end on opposite sides of their bolts.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

import pytest

from tests.connections import Joint, changed, derived, kn, mm, plate
from tests.elements.bolt_group.samples import at, group
from tests.elements.gusset.samples import FLAT
from tests.elements.shared.simple_joints.samples import FIN
from tests.elements.splice.samples import SPLICE


def bears(t, distance, k_1=2.5):
    """An M20 in S275, in kN, by Table 3.4. `distance` is alpha_b times 3 d_0."""
    return k_1 * distance / 66 * 430 * 20 * t / 1250


SHORT_ENDS = {"rows": 2, **mm(p_1=70, e_1=30)}


@pytest.mark.parametrize(
    ("element", "force", "part", "resistance"),
    [
        (group([plate(5)] * 2, **SHORT_ENDS), "V_1_Ed", "bolts", 4 * bears(5, 30)),
        (
            group([plate(10), plate(6, count=2)], **SHORT_ENDS | {"rows": 3}),
            "V_1_Ed",
            "bolts",
            2 * (bears(10, 30) + bears(10, 70 - 16.5) + bears(12, 30)),
        ),
        (
            changed(FLAT, brace={"section": "FL 160x6"}, plate=mm(t=6), bolts=SHORT_ENDS),
            "N_t_Ed",
            "bolts",
            4 * bears(6, 30),
        ),
        (
            changed(
                FIN, plate=mm(t=8), beam=mm(e_2=30), bolts={"rows": 3, "columns": 2, **mm(p_2=70, e_2=30)}
            )
            | mm(z=80),
            "N_tie_Ed",
            "tying_bolts",
            3 * (bears(8, 30) + bears(9, 30)) * 1.25 / 1.1,
        ),
    ],
)
def test_each_lapped_plate_has_its_end_bolt_in_another_row(element, force, part, resistance):
    assert Joint(element, kn(**{force: 100})).used(f"{part}.bearing_both_plates") == derived(100 / resistance)


def test_a_flange_and_its_cover_have_their_end_bolts_in_different_rows():
    joint = Joint(changed(SPLICE, flange_bolts=SHORT_ENDS, flange_cover=mm(t=18)), kn(M_Ed=100))
    assert joint["F_Rd_bearing_both"] == derived(2 * (bears(20, 30) + bears(18, 30)))


def test_the_second_plate_ends_beyond_the_other_side_of_the_pattern():
    triangle = group([plate(8)] * 2, **at((0, 0), (70, -60), (70, 60)), **mm(e_1=30, e_2=27))
    at_a_corner = bears(8, 30, 2.8 * 27 / 22 - 1.7)
    assert Joint(triangle, kn(V_1_Ed=90)).used("plate 2.bolt_bearing") == derived(30 / at_a_corner)

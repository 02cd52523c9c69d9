"""What holds for every simple joint.

Values are derived in the test, from the procedures of Steel Buildings in Europe, Part 5, and of SCI P358.
"""

import pytest

from tests.connections import Joint, assert_sound, changed, kn, mm, refusal
from tests.elements.shared.connections.samples import under_both_codes
from tests.elements.shared.simple_joints.samples import (
    CLEATS,
    END_PLATE,
    FIN,
    LOAD,
    random_simple_joint,
    support,
)


@pytest.mark.parametrize(
    ("element", "shear", "tie"), [(FIN, 350, 350), (END_PLATE, 550, 275), (CLEATS, 450, 370)]
)
def test_the_guides_joints_pass_under_its_forces(element, shear, tie):
    assert Joint(element, kn(V_Ed=shear, N_tie_Ed=tie)).status == "pass"


@pytest.mark.parametrize(
    ("element", "changes", "key"),
    [
        (FIN, mm(z=45), "z"),
        (FIN, {"plate": mm(b=120)}, "plate.b"),
        (FIN, {"plate": mm(h=320)}, "plate.h"),
        (FIN, {"beam": mm(e_1=60)}, "beam.e_1"),
        (FIN, {"bolts": {"rows": 1}}, "bolts.rows"),
        (FIN, {"support": support("IPE 300", "beam_web")}, "support.section"),
        (END_PLATE, {"support": support("IPE 400", "beam_web")}, "support.section"),
        (END_PLATE, {"support": support("HEB 200", "column_web")}, "support.section"),
        (END_PLATE, {"support": support("IPE 300", "column_flange")}, "bolts.p_2"),
        (END_PLATE, {"plate": mm(h=500)}, "plate.h"),
        (END_PLATE, {"bolts": mm(p_2=40)}, "bolts.p_2"),
        (CLEATS, mm(gauge=180), "gauge"),
        (CLEATS, mm(z=85), "z"),
    ],
)
def test_refused(element, changes, key):
    assert f"{key}: " in refusal(changed(element, **changes))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", ["fin_plate", "partial_end_plate", "angle_cleats"])
def test_random_joints(kind, seed):
    assert_sound(lambda rng: random_simple_joint(rng, kind), ["V_Ed", "N_tie_Ed"], seed)


def test_beam_ends_list_an_unknown_supports_steel_and_a_wide_gauge():
    assert "steel is weaker" in Joint(FIN, LOAD).not_checked
    assert (
        "steel is weaker"
        not in Joint(FIN | {"support": support("HEB 300", "column_flange")}, LOAD).not_checked
    )
    wide = changed(CLEATS, cleats={"section": "L 120x120x10"}, gauge="170 mm")
    assert "usual gauge" in Joint(wide, LOAD).not_checked
    assert "usual gauge" not in Joint(CLEATS, LOAD).not_checked


@under_both_codes
@pytest.mark.parametrize("element", [FIN, END_PLATE, CLEATS])
def test_a_beam_end_checks_its_beam_in_shear(element, code):
    joint = Joint(element, kn(V_Ed=1000), code=code)  # the whole web yields at about 900 kN
    assert any(check.startswith("beam.") and "shear" in check for check in joint.having("fail"))

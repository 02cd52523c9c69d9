"""The greatest spacings in a splice.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

import pytest

from tests.connections import Joint, changed, derived, kn, mm, plate
from tests.elements.shared.connections.samples import under_both_codes
from tests.elements.splice.samples import SPLICE


def sheltered_splice(**web_bolts):
    inside = {"exposure": "sheltered"}
    web = inside | {"rows": 3} | mm(**web_bolts)
    return changed(
        SPLICE, least_forces=False, web_covers=plate(6, "S355"), web_bolts=web, flange_bolts=inside
    )


@pytest.mark.parametrize(
    ("changes", "part", "ratio"),
    [
        ({"member": {"section": "HEA 240"}, "flange_bolts": mm(p_1=180)}, "flange", 180 / (14 * 12)),
        ({"web_covers": mm(t=6), "web_bolts": mm(p_2=110)}, "web_covers", 110 / (14 * 6)),
    ],
)
def test_every_outer_plate_of_a_compressed_splice_limits_the_pitch(changes, part, ratio):  # Table 3.3
    joint = Joint(changed(changed(SPLICE, web_bolts={"rows": 2}), **changes), kn(N_c_Ed=100))
    assert joint.used(f"{part}.greatest_pitch") == derived(ratio)


def test_a_moment_limits_the_pitch_of_web_covers_only_along_the_member():  # Table 3.3
    joint = Joint(sheltered_splice(p_2=130), kn(M_Ed=150))
    assert joint.used("web_covers_along.greatest_pitch") == derived(130 / (14 * 6))
    down_the_web = Joint(sheltered_splice(p_1=130), kn(M_Ed=150))
    assert down_the_web.having("fail") == {"web_covers_along.greatest_pitch_over_gap"}  # 100 mm, over 14 t


@under_both_codes
@pytest.mark.parametrize("forces", [kn(N_c_Ed=300), kn(M_Ed=150)])
def test_the_compressed_edge_of_a_web_cover_is_an_outstand(code, forces):  # Table 3.3, note 2
    joint = Joint(sheltered_splice(e_1=100), forces, code=code)
    over_gap = {"web_covers_along.greatest_pitch_over_gap"}  # 210 mm, which 8-5-1-6 limits too
    assert joint.having("fail") - over_gap == {"web_covers_along.edge_local_buckling"}
    assert joint.used("web_covers_along.edge_local_buckling") == derived(100 / (14 * (235 / 355) ** 0.5 * 6))


def test_the_web_covers_of_a_tie_have_no_limits_for_buckling():
    assert Joint(sheltered_splice(e_1=100, p_2=130), kn(N_t_Ed=300)).status == "pass"

"""Bolt groups with keys that are left out.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

from tests.connections import Joint, changed, derived, kn, mm, plate
from tests.elements.bolt_group.samples import group
from tests.elements.shared.connections.samples import PULL_ON_BOLTS, assert_turns_on, under_both_codes


@under_both_codes
def test_an_edge_past_the_limit_for_exposed_steel_says_so(code):
    def joint(**bolts):
        return Joint(group(**bolts), PULL_ON_BOLTS, code=code)

    assert joint(**mm(e_2=80)).status == "pass"  # 4 t + 40 mm
    if code == "EN1993":
        assert ["are exceeded" in joint(**mm(e_2=edge)).not_checked for edge in (80, 90)] == [False, True]
    else:  # 8-5-1-4 limits a sheltered plate too
        assert "not exposed to weather" in joint(**mm(e_2=90)).assumptions
    assert joint(exposure="sheltered", **mm(e_2=90)).status == "pass"
    assert joint(exposure="exposed", **mm(e_2=90)).used("plate 1.greatest_edge_distance") == derived(90 / 80)


@under_both_codes
def test_a_plate_that_could_buckle_needs_the_sense_of_its_force(code):
    def joint(**own):
        return Joint(group([plate(10, **own)], exposure="sheltered", **mm(e_2=140)), PULL_ON_BOLTS, code=code)

    assert_turns_on(joint(), "plates.compression")
    assert joint(compression=False).status == "pass"
    assert joint(compression=True).having("fail") == {"plate 1.edge_local_buckling"}  # 14 epsilon t = 129 mm


def test_bolts_that_fail_only_through_their_threads_name_the_key():
    element, load = group([plate(20)]), kn(V_1_Ed=600)  # 6 bolts carry 564 kN, or 724 kN through the shanks
    assert Joint(element, load).status == "fail"
    assert "state bolts.threads" in Joint(element, load).reason
    assert Joint(changed(element, bolts={"threads": "clear"}), load).status == "pass"


@under_both_codes
def test_a_lap_lists_that_it_has_no_packing(code):
    assert "No packing" in Joint(group(), PULL_ON_BOLTS, code=code).assumptions
    assert "No packing" not in Joint(group(**mm(packing=10)), PULL_ON_BOLTS, code=code).assumptions

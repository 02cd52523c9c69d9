"""The member that carries a simple joint.

Values are derived in the test, from the procedures of Steel Buildings in Europe, Part 5, and of SCI P358.
"""

from tests.connections import Joint, changed, derived, kn, mm, plate
from tests.elements.shared.connections.samples import assert_turns_on, under_both_codes
from tests.elements.shared.simple_joints.samples import END_PLATE, LOAD, SHEARS, resistance, support

ON_A_BEAM = {
    "type": "fin_plate",
    "beam": {"section": "IPE 300", "steel": "S275", **mm(e_1=80, e_2=40), "notch": mm(length=100, top=40)},
    "plate": plate(10),
    "bolts": {"size": "M16", "grade": "8.8", "rows": 3, **mm(p_1=70, e_1=35, e_2=40)},
    **mm(z=50, weld=5),
    "support": {"section": "IPE 500", "steel": "S275", "face": "beam_web"},
}


def test_a_supporting_web_between_two_beams_takes_both():
    joint = Joint(END_PLATE | {"support": support("IPE 600", "beam_web", two_sided=True)}, LOAD)
    bolt = 2.5 * (70 / 66 - 0.25) * 430 * 20 * 12 / 1250
    assert resistance(joint, "support.bearing_support") == derived(12 * bolt / 2)
    assert resistance(joint, "support.gross_shear_support") == derived(430 * 12 * SHEARS)


def test_a_deep_plate_shears_no_more_of_its_support_than_its_bolts_reach():
    few = changed(END_PLATE, bolts={"rows": 2}, support=support("HEB 300", "column_web"))
    assert resistance(Joint(few, LOAD), "support.gross_shear_support") == derived(
        2 * (5 * 20 + 70 + 140 / 2) * 11 * SHEARS
    )


def test_a_column_web_in_tying():
    joint = Joint(END_PLATE | {"support": support("HEB 300", "column_web")}, LOAD)
    eta, beta, gamma = (350 - 3 * 22) / 208, 140 / 208, 22 / 208
    lines = eta + 1.5 * ((1 - beta) * (1 - gamma)) ** 0.5
    assert resistance(joint, "tying_support.web_tying_support") == derived(
        8 * (430 * 11**2 / 4 / 1100) / (1 - beta) * lines
    )


def test_a_column_flange_in_tying():
    """HEA 240: b = 240, t_w = 7.5, t_f = 12 and r = 21 mm. Table 6.2, method 2, with all rows as a group."""
    joint = Joint(END_PLATE | {"support": support("HEA 240", "column_flange")}, LOAD)
    m, n, e_w = (140 - 7.5) / 2 - 0.8 * 21, 30, 37 / 4
    moment = (4 * m + 1.25 * 50 + 350) * 12**2 / 4 * 430 / 1100
    assert resistance(joint, "tying_support.t_stub") == derived(
        (8 * n - 2 * e_w) * moment / (2 * m * n - e_w * (m + n))
    )


@under_both_codes
def test_a_web_that_carries_one_beam_and_not_two_needs_their_number(code):
    def joint(shear, **own):
        support = {"section": "IPE 400", "steel": "S235", "face": "beam_web", **own}
        element = changed(
            END_PLATE,
            support=support,
            plate=mm(h=220),
            bolts={"rows": 3, "exposure": "sheltered"},
            **mm(weld=6),
        )
        return Joint(element, kn(V_Ed=shear), code=code)

    # Two planes of 220 x 8.6 mm yield at 513 kN, or at 467 kN with the Syrian factor of 1.1.
    assert joint(150).status == "pass"
    assert_turns_on(joint(270), "support.two_sided")
    assert joint(270, two_sided=False).status == "pass"
    assert "support.gross_shear_support" in joint(270, two_sided=True).having("fail")


def test_a_tie_on_a_beams_web_names_the_key_that_settles_it():
    load = kn(V_Ed=80, N_tie_Ed=75)
    assert "support.two_sided: true" in Joint(ON_A_BEAM, load).reason
    assert Joint(changed(ON_A_BEAM, support={"two_sided": True}), load).status == "pass"

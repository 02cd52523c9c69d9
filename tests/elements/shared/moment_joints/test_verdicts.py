"""A moment joint's verdict, in both senses of the moment.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

import random

import pytest
from pydantic import ValidationError

import codecheck
from tests.connections import Joint, changed, derived, kn, mm, refusal
from tests.elements.shared.moment_joints.samples import (
    END_PLATE,
    SPLICE,
    design_in_kn,
    random_moment_joint,
    rows,
)

P398 = {
    "type": "end_plate_joint",
    "beam": {"section": "UB 533x210x92", "steel": "S275", "span": "8 m"},
    "column": {"section": "UC 254x254x107", "steel": "S275", "continuous": True},
    "plate": {"steel": "S275", **mm(b=250, t=25, above=90, below=40)},
    "bolts": {"size": "M24", "grade": "8.8", "gauge": "100 mm"}
    | {"tension_rows": ["-40 mm", "60 mm", "150 mm"], "shear_rows": ["473 mm"]},
    "welds": mm(flange=8.485, web=5.657, bottom_flange=5.657),
    "t_stub_method": 2,
    "given": {"beta": 0},
}


@pytest.mark.parametrize("seed", range(40))
def test_more_force_never_earns_a_pass(seed):
    rng, design = random.Random(seed), None
    while design is None:
        joint, forces = random_moment_joint(rng)
        cases = ({key: force * scale for key, force in forces.items()} for scale in (0.3, 1, 1.6, 4))
        try:
            design = design_in_kn(joint, *cases)
        except ValidationError:
            continue
    result = codecheck.check(design)
    passes = [case["status"] == "pass" for case in result.to_dict()["elements"][0]["cases"]]
    assert passes == sorted(passes, reverse=True)
    assert seed % 10 or result.to_html()


def test_the_moment_resistance_decides_the_verdict():
    cases = [kn(M_Ed=moment, N_column_Ed=500) | {"M_column_Ed": "200 kNm"} for moment in (407, 425)]
    assert [Joint(P398, case, annex="UK").status for case in cases] == ["pass", "fail"]


@pytest.mark.parametrize("joint", [SPLICE, END_PLATE])
@pytest.mark.parametrize("moment", [100, -40])
def test_an_end_plate_that_is_turned_over_carries_the_opposite_moment(joint, moment):
    """By symmetry. The row at 250 mm is a shear row, and takes tension only when the moment reverses."""
    upright = changed(joint, bolts=rows([-45, 60], [150, 250, 340]))
    turned = changed(joint, plate=mm(above=30, below=85), bolts=rows([445, 340], [60, 150, 250]))
    first, second = Joint(upright, kn(M_Ed=moment)), Joint(turned, kn(M_Ed=-moment))
    assert second.status == first.status
    assert {c: second.used(c) for c in second.checks} == derived({c: first.used(c) for c in first.checks})


@pytest.mark.parametrize(
    ("tension", "shear", "remedy"),
    [
        ([60, 340], [200], "the rows near one flange only"),
        ([60, 340, 445], [], "For a sagging moment, list the rows of the upper half as shear_rows"),
        ([150, 340, 445], [60], "List the rows of the upper half"),
    ],
)
def test_rows_that_suit_neither_moment_are_refused_with_a_remedy(tension, shear, remedy):
    assert remedy in refusal(changed(SPLICE, plate=mm(below=85), bolts=rows(tension, shear)))

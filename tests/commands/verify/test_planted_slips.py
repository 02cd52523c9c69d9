"""Synthetic slips in synthetic hand calculations. The manual's figures come from `PLANTED=200 pytest -n 0 -s`."""

import os
import random
from collections import Counter
from itertools import count

import pytest

from codecheck.commands.verify.run import verify
from tests.commands.verify.hand_calculations import SLIPS, SPELLINGS, HandCalculation, with_slip
from tests.support import design_of

MEMBERS = int(os.environ.get("PLANTED", "50"))
FIRST_SEED = 1000  # the diagnosis was developed on lower seeds


def marked(calculation, **changes):
    return verify(design_of(**calculation.keys, hand=calculation.hand | changes)).cases[0].lines


def test_no_false_error_in_unspoiled_calculations():
    for seed in range(FIRST_SEED, FIRST_SEED + MEMBERS):
        assert [
            line.hand.name for line in marked(HandCalculation(seed)) if line.verdict != "correct"
        ] == [], seed


@pytest.mark.parametrize("slip", SLIPS)
def test_the_first_error_is_located_and_its_cause_named(slip):
    tally = Counter()
    for seed in count(FIRST_SEED):
        if tally["planted"] == MEMBERS:
            break
        if not (planted := with_slip(HandCalculation(seed), slip)):
            tally["does not show"] += 1
            continue
        spoilt, first = planted
        errors = [line for line in marked(spoilt) if line.verdict == "error"]
        located = bool(errors) and errors[0].hand.name == first
        named = located and bool(errors[0].causes) and errors[0].causes[0].slip in SLIPS[slip][1]
        tally.update(
            planted=1, located=int(located), named=int(named), alone=int(located and len(errors) == 1)
        )
    print(f"\n{slip}: {dict(tally)}")
    assert tally["located"] >= 0.98 * MEMBERS
    assert tally["alone"] >= 0.97 * MEMBERS
    assert tally["named"] >= 0.90 * MEMBERS


def test_an_arbitrary_error_is_seldom_given_a_cause():
    rng, explained = random.Random(0), 0
    for seed in range(FIRST_SEED, FIRST_SEED + MEMBERS):
        calculation = HandCalculation(seed)
        name = rng.choice(["N_c_Rd", "M_c_y_Rd", "V_pl_z_Rd", "N_b_z_Rd", "M_cr", "M_b_Rd"])
        number, text = calculation.lines[name]
        wrong = f"{number * rng.uniform(1.05, 2) ** rng.choice([1, -1]):.4g} {text.split()[1]}"
        lines = marked(calculation, **{SPELLINGS.get(name, name): wrong})
        (line,) = (line for line in lines if line.hand.name == name)
        assert line.verdict == "error"
        explained += bool(line.causes)
    print(f"\narbitrary errors given a cause by chance: {explained} of {MEMBERS}")
    assert explained <= 0.25 * MEMBERS

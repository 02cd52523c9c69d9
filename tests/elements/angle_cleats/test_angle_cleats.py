"""Angle cleats.

Values are derived in the test, from the procedures of Steel Buildings in Europe, Part 5, and of SCI P358.
"""

from tests.connections import Joint, derived
from tests.elements.shared.simple_joints.samples import CLEATS, LOAD, SHEARS, resistance


def test_a_tie_tears_the_cleats_bolts_out_in_pairs():
    """Three blocks of two bolts are weaker than the guide's one of six. Bearing is weaker still."""
    joint = Joint(CLEATS, LOAD)
    pair = 430 * (70 - 22) / 1100 + SHEARS * 2 * (40 - 11)  # (3.9), for 1 mm of thickness
    assert resistance(joint, "tying_plate.block_tearing") == derived(3 * pair * 20)
    assert resistance(joint, "tying_beam.block_tearing") == derived(3 * pair * 9)
    assert joint.used("tying_beam.bearing") > joint.used("tying_beam.block_tearing")

"""Sample T-stubs for tests."""

from tests.connections import mm
from tests.elements.shared.connections.one_case import STEELS, random_bolt_keys, random_forces, some_of
from tests.elements.weld_group.samples import lengths


def random_t_stub(rng):
    gauge, root = rng.choice([90, 120, 200]), rng.choice([{"r": "15 mm"}, {}])
    tee = mm(t=rng.choice([2, 8, 15, 25, 50]), b=gauge + rng.choice([50, 90, 200]), t_w=10)
    rows = {"rows": rng.randint(1, 4)} | mm(p_1=rng.choice([80, 170]), p_2=gauge, e_1=rng.choice([40, 150]))
    keys = {
        "type": "t_stub",
        "tee": tee | root | {"steel": rng.choice(STEELS)},
        "bolts": random_bolt_keys(rng) | rows,
    }
    keys |= {} if root else {"weld": "6 mm"}
    backing = [{"t": "10 mm", "steel": "S235"}]
    keys |= some_of(
        rng, 0.4, backing=backing, t_other=lengths(10, 200), t_stub_method=[2], prying=["assumed"]
    )
    return keys | random_forces(rng, ["N_t_Ed"], 200)

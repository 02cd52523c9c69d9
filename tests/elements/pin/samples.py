"""Sample pins for tests."""

from tests.connections import mm, plate, random_plate, steel


def pin(d, shaft, plates, *, eye=25, fork=15, gap=2, **more):
    reach = mm(end=55, side=42)
    return {
        "type": "pin",
        "pin": {"steel": shaft, **mm(d=d)},
        "eye": plate(eye, plates, **reach),
        "fork": plate(fork, plates, **reach),
        **mm(d_0=d + 1, gap=gap),
        **more,
    }


def random_pin(rng):
    d = rng.choice([16, 30, 60])
    lugs = {key: random_plate(rng, **mm(end=d * rng.uniform(0.5, 2), side=d)) for key in ("eye", "fork")}
    sizes = mm(d_0=d + rng.choice([0, 1, 2]), gap=rng.choice([0, 2]))
    return (
        pin(d, rng.choice(["S355", steel(640, 800)]), "S275", replaceable=rng.random() < 0.5) | lugs | sizes
    )

"""The quick searches for blocks and paths, against trying every one."""

import random
from itertools import combinations, pairwise
from math import inf

import pytest

from codecheck.analysis import torn_blocks
from codecheck.analysis.bolt_pattern import Margins, Pattern
from codecheck.analysis.fracture_paths import worst_path

HOLE, END, SIDE = 22, 40, 45


def scattered(seed, rows, lines):
    rng = random.Random(seed)
    return [
        (70 * row + rng.randrange(25), 80 * line + rng.randrange(30))
        for row in range(rows)
        for line in range(lines)
    ]


def every_block(points):
    """Net lengths in tension and shear, and the bolts held, from the geometry alone."""
    start = min(x for x, _ in points) - END
    left, right = min(y for _, y in points) - SIDE, max(y for _, y in points) + SIDE
    for depth in {x for x, _ in points}:
        met = [(x, y) for x, y in points if x <= depth]
        lines = sorted({y for _, y in met})

        def piece(low, high, met=met, lines=lines):
            stops = sorted({low, high, *(y for y in lines if low < y < high)})
            tension = sum(
                max(b - a - HOLE / 2 * ((a in lines) + (b in lines)), 0) for a, b in pairwise(stops)
            )
            faces = [[x for x, y in met if y == line] for line in (low, high) if line in lines]
            shear = sum(max(face) - start - (len(face) - 0.5) * HOLE for face in faces)
            return tension, shear, [y for _, y in met if low <= y <= high]

        yield from (piece(*ends) for line in lines for ends in ((left, line), (line, right)))
        for low, high in combinations(lines, 2):
            yield piece(low, high)
            yield tuple(a + b for a, b in zip(piece(left, low), piece(high, right), strict=True))


@pytest.mark.parametrize("seed", range(4))
def test_the_weakest_block_is_among_those_kept(seed, monkeypatch):
    monkeypatch.setattr(torn_blocks, "_BATCH", 2000)  # several batches, as for a large group
    points, rng = scattered(seed, 5, 5), random.Random(seed)
    pattern, margins = Pattern.of(points), Margins(END, inf, SIDE, SIDE)
    centre = sum(y for _, y in points) / len(points)
    every = [
        (t, v, len(ys) / len(points), abs(sum(y - centre for y in ys))) for t, v, ys in every_block(points)
    ]
    kept = [
        (b.l_t - b.n_t * HOLE, b.l_v - b.n_v * HOLE, b.share, abs(b.offset))
        for b in (*pattern.blocks(margins, (HOLE, HOLE)), *pattern.turning_blocks(margins, (HOLE, HOLE)))
    ]
    assert len(kept) < len(every) / 20
    for _ in range(20):
        shear, moment = 10 ** rng.uniform(-1, 1), rng.choice([0, 10 ** rng.uniform(-5, -1)])
        ours, theirs = (
            max((share + moment * arm) / (t + shear * v) for t, v, share, arm in blocks)
            for blocks in (kept, every)
        )
        assert ours == pytest.approx(theirs, rel=1e-9)


@pytest.mark.parametrize("seed", range(4))
def test_the_worst_path_of_many_holes(seed):
    holes = sorted((y, x, HOLE) for x, y in scattered(seed, 8, 8))
    lost = []  # by the worst chain that ends at each hole, EN 1993-1-1 (6.3)
    for y, x, diameter in holes:
        chains = (
            before - (x - x_0) ** 2 / (4 * (y - y_0))
            for before, (y_0, x_0, _) in zip(lost, holes, strict=False)
            if y_0 < y
        )
        lost.append(diameter + max([0, *chains]))
    assert worst_path(holes, lambda s, p: s**2 / (4 * p)).deduction == pytest.approx(max(lost), rel=1e-9)

"""Holes as symbols: the worst path across each plate."""

from collections.abc import Mapping, Sequence
from functools import cache

from codecheck.analysis.fracture_paths import worst_path
from codecheck.engine import Calculation, Origin
from codecheck.rules import Registry, Value


def path_inputs(
    plates: Mapping[str, Sequence[tuple[float, float, float]]], registry: Registry
) -> dict[str, Value]:
    """For each plate, its holes as (across, along, diameter)."""

    @cache
    def allowance(along: float, across: float) -> float:
        return float(
            Calculation(registry, {Origin.INPUT: {"s_hole": along, "p_hole": across}}).value("stagger")
        )

    inputs: dict[str, Value] = {"n_holes": float(sum(map(len, plates.values())))}
    for plate, holes in plates.items():
        inputs[f"d_sum_{plate}"], inputs[f"stagger_{plate}"] = worst_path(holes, allowance)
    return inputs

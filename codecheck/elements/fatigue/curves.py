"""A detail's strength and its applied stress ranges, to be plotted."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate, pairwise

from codecheck.elements.shared.running import CheckRunner
from codecheck.elements.shared.scopes import inner_scope, known_steps
from codecheck.engine import Calculation, NoValue
from codecheck.results import Curve

_PLOTTED_CYCLES = (1e4, 1e9)


def endurance_curves(
    runner: CheckRunner, scope: Calculation, applied: dict[str, list[Calculation]]
) -> Iterator[Curve]:
    """Cycles against design stress range. Where the rules give no strength there is no curve."""
    is_at_two_million = scope.value("fatigue_loading") == "two_million"
    for stress, blocks in applied.items():
        with suppress(NoValue):
            loads = sorted(
                (
                    (
                        float(b.value(f"Delta_{stress}_Ed")),
                        2e6 if is_at_two_million else float(b.value("n_cycles")),
                    )
                    for b in blocks
                ),
                reverse=True,
            )
            totals = list(accumulate(number for _, number in loads))
            first, last = min(_PLOTTED_CYCLES[0], totals[0]), max(_PLOTTED_CYCLES[1], totals[-1])
            corners = (float(step.value) for step in known_steps(scope, ("N_knee", "N_cut_off")))
            line = {"fatigue_loading": "equivalent"} if is_at_two_million else {}
            strength = tuple(
                (number, float(inner_scope(scope, {**line, "n_cycles": number}).value(f"Delta_{stress}_Rd")))
                for number in (first, *corners, last)
            )
            steps = tuple(
                (number, size)
                for (size, _), ends in zip(loads, pairwise((first, *totals)), strict=True)
                for number in ends
            )
            yield Curve(stress, runner.title(f"{stress}_strength"), strength, "endurance")
            yield Curve(stress, runner.title(f"{stress}_applied"), steps, "spectrum")

"""A detail under stress cycles. Each block of a spectrum is a scope, over which the rules gather."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate, pairwise

from codecheck.analysis.cycle_counting import Cycles, counted, grouped
from codecheck.elements.fatigue.model import Fatigue, FatigueCase
from codecheck.elements.fatigue.stress_history import Readings
from codecheck.elements.shared.model import material_of
from codecheck.elements.shared.running import CaseRun, CheckRunner, ElementRun
from codecheck.elements.shared.scopes import Inputs, inner_scope, known_steps
from codecheck.engine import Calculation, NoValue, Step, in_working_order
from codecheck.results import Curve, Matrix, Part, Schedule
from codecheck.rules import Value
from codecheck.words import Words

MAX_COUNTED_BLOCKS = 20  # of each stress

_PLOTTED_CYCLES = (1e4, 1e9)
_STRESSES = ("sigma", "tau")
_STRENGTHS = ("gamma_Mf", "Delta_sigma_D", "Delta_sigma_L", "Delta_tau_C", "Delta_tau_L", "k_sigma_range")
_TABULATED = ("n_cycles", "Delta_sigma_Ed", "N_i", "D_i", "Delta_tau_Ed", "N_i_tau", "D_i_tau")


def check_fatigue(stated: Fatigue, design: Calculation) -> ElementRun:
    runner = CheckRunner.of(stated, design, _detail_inputs(stated))
    results = [part for case in stated.cases for part in _case_results(runner, case, bool(stated.relief))]
    rows = tuple(row for case in stated.cases for row in _histories(runner, case))
    return runner.result(stated, results, [Schedule(runner.title("histories"), rows)] if rows else [])


def _histories(runner: CheckRunner, case: FatigueCase) -> Iterator[tuple[Words, tuple[Step, ...]]]:
    for number, history in enumerate(case.histories or (), 1):
        for readings in filter(None, (history.sigma, history.tau)):
            key = "history_from" if readings.origin else "history"
            counts = [("n_readings", float(len(readings.values))), ("n_repeats", history.repeats)]
            yield runner.title(key, number=number, origin=readings.origin), runner.listed(counts)


def _detail_inputs(stated: Fatigue) -> dict[str, Value]:
    inputs = stated.symbols() | material_of(stated.steel)
    if joint := stated.lattice:
        inputs |= {"h_lattice_0": joint.b_0, **joint.symbols(), "t_parent": max(joint.t_0, joint.t_i)}
    return inputs | {"fabrication": "rolled", "t_max": inputs["t_parent"]}


def _case_inputs(case: FatigueCase) -> dict[str, Value]:
    inputs = case.symbols() | {"fatigue_loading": case.loading}
    inputs |= {f"has_{stress}_range": "yes" for stress in _STRESSES if case.has(stress)}
    for stress in _STRESSES:
        histories = filter(None, (getattr(history, stress) for history in case.histories or ()))
        known = [extreme(readings.values) for readings in histories for extreme in (min, max)]
        if stress == "sigma":
            known += [
                v for block in (case, *(case.spectrum or ())) for v in (block.sigma_max, block.sigma_min)
            ]
        if peak := max(map(abs, filter(None, known)), default=None):
            inputs[f"{stress}_peak"] = peak
    return inputs


@lru_cache(maxsize=8)
def _spectrum(histories: tuple[tuple[Readings, float], ...]) -> list[Cycles]:
    cycles = (cycle for readings, repeats in histories for cycle in counted(readings.values, repeats))
    return grouped(cycles, MAX_COUNTED_BLOCKS)


def _blocks(case: FatigueCase, is_signed: bool) -> Iterator[tuple[str, Sequence[str], Inputs]]:
    """The key of each one's title, the stresses that it has, and its inputs."""
    for block in case.spectrum or ():
        yield "block", [stress for stress in _STRESSES if block.has(stress)], block.symbols()
    for stress in _STRESSES:
        histories = tuple((r, h.repeats) for h in case.histories or () if (r := getattr(h, stress)))
        for size, top, number in _spectrum(histories):
            signed = is_signed and stress == "sigma"
            stresses = {"sigma_top": top, "sigma_foot": top - size} if signed else {f"Delta_{stress}": size}
            yield "counted", [stress], {**stresses, "n_cycles": number}


def _case_results(runner: CheckRunner, case: FatigueCase, is_signed: bool) -> list[CaseRun]:
    scope = runner.case_scope(case, _case_inputs(case))
    if case.loading != "spectrum":
        applied = {stress: [scope] for stress in _STRESSES if case.has(stress)}
        return [runner.run(case.name, scope, curves=tuple(_endurance_curves(runner, scope, applied)))]

    blocks: dict[Calculation, Part] = {}
    applied = {}
    for number, (key, stresses, inputs) in enumerate(_blocks(case, is_signed), 1):
        block = inner_scope(scope, inputs, f"block {number}")
        blocks[block] = Part(f"block {number}", runner.title(key, number=number))
        for stress in stresses:
            applied.setdefault(stress, []).append(block)
    scope.parts |= {f"{stress} blocks": blocks for stress, blocks in applied.items()}
    whole = runner.run(case.name, scope)

    # Only what the checks read is shown, so an exempt detail lists no damage.
    read = in_working_order(goal for outcome in whole.outcomes for goal in outcome.steps_read)
    own = {block: tuple(step for step in read if step.scope == block.name) for block in blocks}
    table = []
    for number, (block, steps) in enumerate(own.items(), 1):
        shown = {"n_cycles", *(step.symbol.name for step in steps)}
        row = known_steps(block, [name for name in _TABULATED if name in shown])
        table.append((runner.title("block", number=number), row))
    shared = tuple(step for step in read if step.symbol.name in _STRENGTHS)
    stages = [(scope, whole.inputs, runner.part("strength"), shared)]
    stages += [(block, tuple(block.inputs.values()), part, own[block]) for block, part in blocks.items()]
    return [
        *(
            CaseRun(case.name, (), supplied, calculation=place, part=part, extra_steps=goals)
            for place, supplied, part, goals in stages
        ),
        replace(
            whole,
            part=runner.part("sum"),
            matrices=(Matrix(runner.title("blocks"), tuple(table)),),
            curves=tuple(_endurance_curves(runner, scope, applied)),
        ),
    ]


def _endurance_curves(
    runner: CheckRunner, scope: Calculation, applied: dict[str, list[Calculation]]
) -> Iterator[Curve]:
    """Cycles against design stress range. Where the rules give no strength there is no curve."""
    is_at_two_million = scope.value("fatigue_loading") == "two_million"
    for stress, blocks in applied.items():
        with suppress(NoValue):
            sizes = [float(block.value(f"Delta_{stress}_Ed")) for block in blocks]
            numbers = [2e6 if is_at_two_million else float(block.value("n_cycles")) for block in blocks]
            loads = sorted(zip(sizes, numbers, strict=True), reverse=True)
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

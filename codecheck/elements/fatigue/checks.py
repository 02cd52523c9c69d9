"""A detail under stress cycles. Each block of a spectrum is a scope, over which the rules gather."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from codecheck.analysis.cycle_counting import Cycles, counted, grouped
from codecheck.elements.fatigue.curves import endurance_curves
from codecheck.elements.fatigue.model import Fatigue, FatigueCase
from codecheck.elements.fatigue.stress_history import Readings
from codecheck.elements.shared.model import material_of
from codecheck.elements.shared.running import CheckRunner
from codecheck.elements.shared.runs import CaseRun, ElementRun
from codecheck.elements.shared.scopes import Inputs, inner_scope, known_steps
from codecheck.engine import Calculation, in_working_order
from codecheck.results import Matrix, Part, Schedule
from codecheck.rules import Value

MAX_COUNTED_BLOCKS = 20  # of each stress

_STRESSES = ("sigma", "tau")
_STRENGTHS = ("gamma_Mf", "Delta_sigma_D", "Delta_sigma_L", "Delta_tau_C", "Delta_tau_L", "k_sigma_range")
_TABULATED = ("n_cycles", "Delta_sigma_Ed", "N_i", "D_i", "Delta_tau_Ed", "N_i_tau", "D_i_tau")


def check_fatigue(stated: Fatigue, design: Calculation) -> ElementRun:
    runner = CheckRunner.of(stated, design, _detail_inputs(stated))
    results = [part for case in stated.cases for part in _case_results(runner, case, bool(stated.relief))]
    rows = tuple(
        (
            runner.title(
                "history_from" if readings.origin else "history", number=number, origin=readings.origin
            ),
            runner.listed([("n_readings", float(len(readings.values))), ("n_repeats", history.repeats)]),
        )
        for case in stated.cases
        for number, history in enumerate(case.histories or (), 1)
        for readings in filter(None, (history.sigma, history.tau))
    )
    return runner.result(stated, results, [Schedule(runner.title("histories"), rows)] if rows else [])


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
        return [runner.run(case.name, scope, curves=tuple(endurance_curves(runner, scope, applied)))]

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
    table = tuple(
        (
            runner.title("block", number=number),
            known_steps(
                block, [n for n in _TABULATED if n == "n_cycles" or any(s.symbol.name == n for s in steps)]
            ),
        )
        for number, (block, steps) in enumerate(own.items(), 1)
    )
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
            matrices=(Matrix(runner.title("blocks"), table),),
            curves=tuple(endurance_curves(runner, scope, applied)),
        ),
    ]

"""A member's characteristic actions, combined into load cases and run."""

from dataclasses import replace

import numpy as np

from codecheck.analysis.span import POINT, Span, Term, line_load
from codecheck.elements.member.action_model import Action
from codecheck.elements.member.effects import Effects
from codecheck.elements.member.model import FORCES, Member
from codecheck.elements.member.parts import parts_of
from codecheck.elements.member.plan import plan_for
from codecheck.elements.shared.combinations import Combiner, NamedAction
from codecheck.elements.shared.running import CaseRun, CheckRunner, stopped_case
from codecheck.engine import NoValue, Origin, Outcome
from codecheck.errors import BadValue, InputError, Problem
from codecheck.results import Diagram, Schedule
from codecheck.rules import Value
from codecheck.rules.combinations import PERMANENT, LimitState
from codecheck.words import Phrase, message

_DEFLECTION_PLACES = 401


class Actions:
    def __init__(self, member: Member, runner: CheckRunner) -> None:
        self._member = member
        self._runner = runner
        self._actions = [
            NamedAction(
                each.name, runner.element.scope({Origin.INPUT: each.symbols()}, each.name), each.exclusive
            )
            for each in member.actions
        ]
        self._combiner = Combiner(runner.element, self._actions)
        self._deflects = bool(member.has_loads() or member.deflection_limit or member.total_deflection_limit)
        self._spans = [self._span(action) for action in member.actions]

    def results(self) -> list[CaseRun]:
        """Actions for which the code has no factors are not covered."""
        try:
            return self._results()
        except NoValue as error:
            element, title = self._runner.element, self._runner.title("actions")
            scope = element.registry.elements[self._runner.type].reference
            outcome = Outcome("combinations", title, error.stop.reference or scope, stop=error.stop)
            return [stopped_case(LimitState.ULTIMATE.value, outcome, element, is_generated=True)]
        except BadValue as error:
            raise InputError(Problem(error.words, key=self._member.id)) from None

    def _results(self) -> list[CaseRun]:
        combinations, parts = self._combiner.combinations, []
        for name, factors in (*combinations(LimitState.ULTIMATE), *combinations(LimitState.ACCIDENTAL)):
            effects = Effects(self._member, self._runner.element, factors, self._combined(factors))
            parts += parts_of(self._runner, effects.loading(name))
        if self._deflects:
            parts += [self._in_service(*each) for each in combinations(LimitState.SERVICE)]
        return [replace(part, is_generated=True) for part in parts]

    def schedule(self) -> Schedule:
        """After `results`, which finds the factors that are needed."""
        choices = tuple(self._combiner.choices.values())  # none where the code has only one way to combine
        rows = [(self._runner.title("combined_by"), choices)] if choices else []
        for action, named, used in zip(
            self._member.actions, self._actions, self._combiner.factors, strict=True
        ):
            label = Phrase(action.name, action.name)
            ends = [
                (f"{key}_k", end)
                for key in ("M_y", "M_z")
                if isinstance(pair := getattr(action, key), tuple)
                for end in pair
            ]
            weight = [self._runner.element.step("q_self")] if action.self_weight else []
            rows.append(
                (label, (*named.scope.inputs.values(), *self._runner.listed(ends), *weight, *used.values()))
            )
            rows += [(label, self._runner.listed(load.symbols().items())) for load in action.loads]
        return Schedule(self._runner.title("actions"), tuple(rows))

    def _span(self, action: Action) -> Span:
        length, terms = self._member.length, list[Term]()
        if action.self_weight:
            try:
                weight = float(self._runner.element.value("q_self"))
            except NoValue as error:
                raise InputError(
                    message("member.no_self_weight", member=self._member.id, reason=error.stop.reason)
                ) from None
            terms += line_load(0, length, weight, weight)
        for load in action.loads:
            if load.w is None:
                terms.append(Term(load.P or 0.0, min(load.at or 0.0, length), POINT))
            else:
                end = length if load.end is None else min(load.end, length)
                terms += line_load(
                    load.start or 0.0, end, load.w, load.w if load.w_end is None else load.w_end
                )
        ends = action.M_y if isinstance(action.M_y, tuple) else (0.0, 0.0)
        span = Span.solved(length, self._member.supports or "simple", terms, (ends[0], ends[1]))
        if not isinstance(action.M_y, float):
            return span
        # One moment acts over the whole length, whatever the supports.
        supports = "cantilever" if self._member.supports == "cantilever" else "simple"
        uniform = Span.solved(length, supports, [], (action.M_y, action.M_y))
        return Span.combined(length, [(1, span), (1, uniform)])

    def _combined(self, factors: tuple[float, ...]) -> Span:
        return Span.combined(self._member.length, list(zip(factors, self._spans, strict=True)))

    def _in_service(self, name: str, factors: tuple[float, ...]) -> CaseRun:
        variable = tuple(
            f * (action.kind != PERMANENT) for f, action in zip(factors, self._member.actions, strict=True)
        )
        positions = np.linspace(0, 1, _DEFLECTION_PLACES)
        total, moving = (
            self._combined(each).deflection(positions * self._member.length) for each in (factors, variable)
        )
        inputs = {"EIw_total": float(np.abs(total).max()), "EIw_variable": float(np.abs(moving).max())}
        unloaded: dict[str, Value] = dict.fromkeys(FORCES, 0.0)
        if not any(action.self_weight for action in self._member.actions):
            unloaded["weightless"] = "yes"
        scope = self._runner.element.scope({Origin.INPUT: unloaded}).scope({Origin.INPUT: inputs})
        shape = Diagram("EIw_total", tuple(positions[::10].tolist()), tuple(total[::10].tolist()))
        checks = plan_for(scope.registry, has_stations=True).over_length.checks
        part = self._runner.run(name, scope, checks, diagrams=(shape,))
        return replace(part, inputs=tuple(scope.inputs.values()))

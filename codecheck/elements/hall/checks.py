"""A hall: each case is one scope."""

from codecheck.elements.hall.model import Hall, HallCase
from codecheck.elements.shared.properties import section_inputs
from codecheck.elements.shared.running import CaseRun, CheckRunner, ElementRun
from codecheck.engine import Calculation

# Values that the advice gives with no limit, and the keys that ask for each.
_GUIDES = {"m_purlin": ("q_purlin", "purlin_offset"), "frame_spacing": ("q_roof",)}


def check_hall(stated: Hall, design: Calculation) -> ElementRun:
    purlin = stated.profile()
    runner = CheckRunner.of(stated, design, section_inputs(purlin) if purlin else None)
    cases = [_advice(runner, case) for case in stated.cases]
    return runner.result(stated, cases or [runner.run("", runner.element.scope({}))])


def _advice(runner: CheckRunner, case: HallCase) -> CaseRun:
    scope = runner.case_scope(case, case.symbols())
    goals = tuple(scope.step(name) for name, keys in _GUIDES.items() if all(map(scope.stated, keys)))
    return runner.run(case.name, scope, extra_steps=goals)

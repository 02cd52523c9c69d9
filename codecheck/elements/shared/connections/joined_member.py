"""The cross-section of a member at the connection that joins it, by the checks of a member."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from codecheck.elements.shared.running import CheckRunner
from codecheck.elements.shared.runs import CaseRun
from codecheck.elements.shared.scopes import Inputs, inner_scope
from codecheck.engine import Calculation, Origin
from codecheck.results import Part
from codecheck.rules import Value

MEMBER = "member"
# The connection's own checks allow for its holes and its eccentricity, and one section has no diagram.
AT_A_CONNECTION = {"end_connection": "concentric", "diagram_y": "uniform", "diagram_z": "uniform"}
# Of a member that brings all the joint's forces to it.
JOINT_FORCES = {"N_c_Ed": "N_c_Ed", "N_t_Ed": "N_t_Ed", "V_z_Ed": "V_j_Ed", "M_y_Ed": "M_j_Ed"}


def given_in(scope: Calculation) -> dict[str, Value]:
    return {name: step.value for name, step in scope.inputs.items() if step.origin is Origin.GIVEN}


@dataclass(frozen=True)
class JoinedMember:
    part: Part
    runner: CheckRunner
    scope: Calculation  # beside the connection's, whose symbols would mean other things in a member
    forces: Mapping[str, str]  # each force of the member, and the connection's symbol for it
    loaded_by: Calculation | None = None  # the scope that holds those symbols, if the load case does not

    def results(self, case: str, load: Calculation, only: Collection[str] | None = None) -> list[CaseRun]:
        if only is not None or load.stated("in_service"):
            return []
        forces = dict.fromkeys(self.scope.registry.elements[MEMBER].forces, 0.0)
        forces |= {
            own: abs(float((self.loaded_by or load).value(theirs))) for own, theirs in self.forces.items()
        }
        loaded = self.scope.scope({Origin.INPUT: forces, Origin.GIVEN: given_in(load)})
        return [self.runner.run(case, loaded, self._checks, all_forces=False, part=self.part)]

    def with_inputs(self, inputs: Inputs) -> Self:
        return replace(self, scope=inner_scope(self.scope, inputs))

    @cached_property
    def _checks(self) -> frozenset[str]:
        checks = self.runner.element.registry.checks_for(self.runner.type)
        return frozenset(check.id for check in checks if not (check.whole_length or check.detailing))

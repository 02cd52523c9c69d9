"""A storey: each case is one scope."""

from codecheck.elements.shared.properties import section_property
from codecheck.elements.shared.running import CheckRunner, ElementRun, magnitudes
from codecheck.elements.shared.shapes import section_of
from codecheck.elements.storey.model import Storey
from codecheck.engine import Calculation
from codecheck.rules import Value


def check_storey(stated: Storey, design: Calculation) -> ElementRun:
    more: dict[str, Value] = {}
    if stated.beam:
        more["I_beam"] = section_property(
            section_of(stated.beam, stated.finish), "I_y", design.registry, stated.id
        )
    if all(case.V_Ed is None for case in stated.cases):
        more["service_only"] = "yes"
    runner = CheckRunner.of(stated, design, more)
    # The column's class is that for compression alone.
    bending: dict[str, Value] = {"M_y_Ed": 0.0, "M_z_Ed": 0.0, "compression_flange": "top"}
    return runner.each_case(stated, lambda case: magnitudes(case) | (bending if case.N_c_Ed else {}))

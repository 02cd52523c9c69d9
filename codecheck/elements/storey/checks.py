"""A storey: each case is one scope."""

from codecheck.elements.shared.properties import section_properties
from codecheck.elements.shared.running import CheckRunner, magnitudes
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.shapes import section_of
from codecheck.elements.storey.model import Storey
from codecheck.engine import Calculation, NoValue
from codecheck.errors import InputError, Problem
from codecheck.rules import Value


def check_storey(stated: Storey, design: Calculation) -> ElementRun:
    try:
        beams = (
            section_properties(section_of(stated.beam, stated.finish), ["I_y"], design.registry)
            if stated.beam
            else []
        )
    except NoValue as error:
        raise InputError(Problem(error.stop.reason, key=stated.id)) from None
    more: dict[str, Value] = {"I_beam": beams[0].value} if beams else {}
    if all(case.V_Ed is None for case in stated.cases):
        more["service_only"] = "yes"
    runner = CheckRunner.of(stated, design, more)
    # The column's class is that for compression alone.
    bending: dict[str, Value] = {"M_y_Ed": 0.0, "M_z_Ed": 0.0, "compression_flange": "top"}
    scopes = (
        (case, runner.case_scope(case, magnitudes(case) | (bending if case.N_c_Ed else {})))
        for case in stated.cases
    )
    return runner.result(stated, (runner.run(case.name, scope) for case, scope in scopes))

"""Every result is plain data: it pickles with nothing of the engine in it, and then gives the same reports."""

import io
import pickle
import subprocess
import sys
from types import FunctionType, MethodType, TracebackType

import pytest

import codecheck
from codecheck import api
from codecheck.elements import ELEMENT_TYPES
from codecheck.engine import Calculation
from codecheck.rules import Registry
from tests.support import ROOT, STARTERS, design_of

STORED = ROOT / "tests" / "format-1"
LIVE = (Calculation, Registry, BaseException, TracebackType, MethodType)


def example(name, **options):
    return codecheck.load(ROOT / "examples" / f"{name}.yaml", **options)


COMMANDS = {
    "check of a type that the code lacks": lambda: api.check(example("column-base", code="AISC-LRFD")),
    "check of actions": lambda: api.check(example("floor-beam")),
    "check under an overlay": lambda: api.check(
        example("beam-column", annex=str(ROOT / "examples/office-rules"))
    ),
    "verify": lambda: api.verify(example("hand-check"), hand=ROOT / "examples" / "hand-check.csv"),
    "audit": lambda: api.audit_result(
        members=STORED / "members.csv", forces=STORED / "forces.csv", against=STORED / "audit.json"
    ),
    "compare": lambda: api.compare(example("two-codes")),
    "solve": lambda: api.solve(example("beam"), "M_y_Ed"),
    "size": lambda: api.size(example("beam"), top=1),
    "sweep": lambda: api.sweep(example("beam"), {"t_w": "6mm,300mm"}),
    "tornado": lambda: api.tornado(example("beam"), ["length"]),
    "curve": lambda: api.curve(example("channel-stiffened-joint")),
    "validate": lambda: api.validate(["bolts-wald"]),
    "sections": lambda: api.sections("IPE 330"),
    "clauses list": lambda: api.list_rules("6.3.1"),
    "clauses search": lambda: api.search_rules("critical moment"),
    "clauses show": lambda: api.show_rules("N_u_Rd", code="SY2020"),
    "clauses coverage": lambda: api.clause_coverage("1-5"),
    "clauses diff": lambda: api.diff_rules("gamma_M0"),
    "clauses lint": lambda: api.lint_rules(code="AISC-LRFD"),
}


class PlainPickler(pickle.Pickler):
    def reducer_override(self, thing):
        assert not isinstance(thing, LIVE), type(thing)
        assert not (isinstance(thing, FunctionType) and thing.__closure__), thing
        return NotImplemented


def pickled(result):
    PlainPickler(file := io.BytesIO()).dump(result)
    return file.getvalue()


def assert_it_survives(result):
    """Both before any report has been made of it, and after."""
    fresh = pickle.loads(pickled(result))
    data, page = result.to_dict(), result.to_html(lang="ar")
    assert (fresh.status, fresh.to_dict(), fresh.to_html(lang="ar")) == (result.status, data, page)
    assert pickle.loads(pickled(result)).to_dict() == data


@pytest.mark.parametrize("name", COMMANDS)
def test_each_commands_result(name):
    assert_it_survives(COMMANDS[name]())


@pytest.mark.parametrize("element_type", ELEMENT_TYPES)
def test_each_element_type(element_type):
    assert_it_survives(codecheck.check(codecheck.load(STARTERS[element_type], code="SY2020")))


def test_a_command_and_its_design_go_to_another_process_and_the_result_comes_back():
    design = design_of(M_y_Ed="50 kNm", diagram_y="udl")
    script = "import pickle, sys\nrun, design = pickle.load(sys.stdin.buffer)\npickle.dump(run(design), sys.stdout.buffer)"
    job = pickle.dumps((codecheck.check, design))
    ran = subprocess.run([sys.executable, "-c", script], input=job, capture_output=True, cwd=ROOT, check=True)
    result, here = pickle.loads(ran.stdout), codecheck.check(design)
    assert (result.to_dict(), result.to_html()) == (here.to_dict(), here.to_html())
    assert result.value("M1", "M_b_Rd") == here.value("M1", "M_b_Rd")


def test_an_error_pickles_with_its_place_and_both_languages():
    with pytest.raises(codecheck.InputError) as raised:
        codecheck.sweep(design_of(N_t_Ed="1 kN"), {"length": "3m:8m"})
    (problem,) = pickle.loads(pickle.dumps(raised.value)).problems
    assert (problem.file, problem.line, problem.key, problem.id) == (None, None, "length", "sweep.no_range")
    assert problem.message.startswith("'3m:8m' is no range.") and "مجالاً" in problem.text("ar")

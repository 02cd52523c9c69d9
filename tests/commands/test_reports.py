"""Every command's report is one tree of plain data, from which every format is written."""

import io
import pickle
from dataclasses import replace
from decimal import Decimal
from enum import Enum
from importlib import import_module

import openpyxl
import pytest

import codecheck
from codecheck import api
from codecheck.commands.check import report as check_report
from codecheck.report import Form, Options, render, show
from tests.support import ROOT


def example(name):
    return codecheck.load(ROOT / "examples" / f"{name}.yaml")


BUILDING = {name: ROOT / "examples" / "building" / f"{name}.csv" for name in ("members", "forces")}
RUNS = {
    "check": lambda: api.check(example("fatigue")),
    "verify": lambda: api.verify(example("hand-check")),
    "audit": lambda: api.audit_result(**BUILDING),
    "compare": lambda: api.compare(example("two-codes")),
    "solve": lambda: api.solve(example("beam"), "M_y_Ed"),
    "size": lambda: api.size(example("beam"), top=1),
    "sweep": lambda: api.sweep(example("beam"), {"length": "3m:6m:2"}),
    "tornado": lambda: api.tornado(example("beam"), ["length"]),
    "curve": lambda: api.curve(example("channel-stiffened-joint")),
    "validate": lambda: api.validate(["bolts-wald"]),
}


@pytest.fixture(scope="module", params=RUNS)
def tree_for(request):
    result = RUNS[request.param]()
    module = import_module(f"codecheck.commands.{result._command}.report")
    return lambda options: module.tree(result._found, options)


def leaves(node):
    return {kind for part in node for kind in leaves(part)} if isinstance(node, tuple) else {type(node)}


@pytest.mark.parametrize("language", ["en", "ar"])
def test_one_plain_tree_gives_every_format(tree_for, language, capsys):
    built = tree_for(Options(language=language))
    tree = pickle.loads(pickle.dumps(built))
    assert tree == built
    assert all(issubclass(kind, str | int | float | Decimal | Enum | None) for kind in leaves(tree))
    assert tree.name in render(tree, ".html").decode()
    first = openpyxl.load_workbook(io.BytesIO(render(tree, ".xlsx"))).worksheets[0]
    assert render(tree, ".csv").decode("utf-8-sig").startswith(first["A1"].value) and first.max_row > 1
    show(tree)
    assert len(capsys.readouterr().out.splitlines()) > 3


@pytest.mark.parametrize("form", [Form.SCREEN, Form.TERMINAL, Form.WORKBOOK, Form.CSV])
def test_a_form_is_the_same_when_it_is_built_alone(tree_for, form):
    options = Options()
    assert list(tree_for(replace(options, forms=form)).blocks(form)) == list(tree_for(options).blocks(form))


def test_the_outputs_of_one_run_share_one_tree_of_their_own_forms(monkeypatch):
    result, built = api.check(example("beam")), []
    sheet, html = check_report.tree, result.to_html()
    monkeypatch.setattr(check_report, "tree", lambda *given: built.append(given[1].forms) or sheet(*given))
    outputs = api.Outputs(result, Options(), [".HTML", ".csv", ".json"], shown=True)
    outputs.render(".json")
    assert not built
    outputs.render(".csv")
    outputs.show()
    assert outputs.render(".html").decode() == html
    assert built == [Form.SCREEN | Form.CSV | Form.TERMINAL]

"""The sheet of every type of connection."""

from functools import cache

import pytest
from pytest import approx

import codecheck
from tests.commands.connection_starters import TYPES, whole_starter
from tests.elements.column_base.samples import random_column_base
from tests.elements.hollow_joint.samples import random_hollow_joint
from tests.elements.shared.connections.one_case import OneCaseJoint, drawn
from tests.elements.t_stub.samples import random_t_stub
from tests.elements.weld_group.samples import random_weld_group
from tests.printed_maths import evaluate, worked_lines
from tests.report.html_page import Page

RANDOM = {
    "weld_group": random_weld_group,
    "t_stub": random_t_stub,
    "column_base": random_column_base,
    "hollow_joint": random_hollow_joint,
}


@cache
def sheets(kind):
    """The starter's, and for the welded types those of some random connections."""
    results = [codecheck.check(codecheck.Design(**whole_starter(kind)))]
    if make := RANDOM.get(kind):
        results += [OneCaseJoint(drawn(make, seed)).result for seed in range(12)]
    return [result.to_html() for result in results]


@pytest.mark.parametrize("kind", TYPES)
def test_each_printed_substitution_gives_the_printed_result(kind):
    lines = {line for sheet in sheets(kind) for line in worked_lines(sheet)}
    assert len(lines) > 5
    for numbers, result in lines:
        printed = evaluate(result)
        assert evaluate(numbers).m_as(printed.units) == approx(printed.magnitude, rel=1e-3, abs=1e-9), numbers


@pytest.mark.parametrize("kind", TYPES)
def test_every_symbol_links_to_one_place_on_the_sheet(kind):
    for page in map(Page, sheets(kind)):
        assert len(page.ids) == len(set(page.ids))
        assert {link.removeprefix("#") for link in page.links} <= set(page.ids)

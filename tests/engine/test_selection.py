"""Which rule applies, when answers and conditions are remembered. Expected values: the overlay's arithmetic."""

import gc
import weakref

import pytest

import codecheck
from codecheck.engine import Calculation, NoValue, Origin
from codecheck.engine.trial import what_if
from tests.support import design_of, overlay

RULES = """
clause = "1"
[symbols]
kit = { title = "Kit", choices = { small = "small", large = "large", odd = "odd" }, input = true }
pull = { title = "Pull", input = true }
spare = { title = "Spare", input = true }
size = { title = "Size" }
total = { title = "Total" }
[[rule]]
gives = "size"
when = "kit == 'small' and not stated(spare)"
formula = "1"
[[rule]]
gives = "size"
when = "kit == 'small' and stated(spare)"
formula = "1 + spare"
[[rule]]
gives = "size"
when = "pull > 10 and kit == 'large'"
formula = "20"
[[rule]]
gives = "size"
last_resort = true
formula = "5"
[[rule]]
gives = "total"
within = "kits"
by = "sum"
formula = "size"
"""


@pytest.fixture(scope="module")
def registry(tmp_path_factory):
    return codecheck.load_registry("EN1993", overlay(tmp_path_factory.mktemp("engine") / "kits", RULES))


def scope(registry, **inputs):
    return Calculation(registry, {Origin.INPUT: inputs})


def test_what_one_design_answered_decides_nothing_for_the_next(registry):
    sizes = [
        ({"kit": "small", "pull": 1.0}, 1),
        ({"kit": "small", "pull": 1.0, "spare": 2.0}, 3),
        ({"kit": "large", "pull": 11.0}, 20),
        ({"kit": "large", "pull": 9.0}, 5),
        ({"kit": "odd", "pull": 11.0}, 5),
    ]
    for inputs, size in sizes * 2:
        assert scope(registry, **inputs).value("size") == size


def test_each_load_case_meets_a_condition_for_itself(registry):
    part = scope(registry, kit="large")
    loads = [part.scope({Origin.INPUT: {"pull": pull}}) for pull in (11.0, 9.0, 12.0)]
    assert [part.under(load).value("size") for load in loads] == [20, 5, 20]


@pytest.mark.parametrize(("inner", "size"), [({"spare": 2.0}, 3), ({"kit": "odd"}, 5)])
def test_an_inner_scope_asks_again_what_a_ruled_out_rule_read(registry, inner, size):
    outer = scope(registry, kit="small", pull=1.0)
    assert outer.value("size") == 1
    assert outer.scope({Origin.INPUT: inner}).value("size") == size
    assert outer.scope({}).step("size") is outer.step("size")


def test_a_question_with_no_answer_does_not_fall_to_the_last_resort(registry):
    with pytest.raises(NoValue, match="does not state kit"):
        scope(registry, pull=1.0).value("size")


def test_a_trial_changes_what_is_taken_from_a_part_and_nothing_else(registry):
    whole = scope(registry, kit="large")
    kits = [whole.scope({Origin.INPUT: {"pull": 11.0}}, name) for name in ("first", "second")]
    whole.parts["kits"] = kits
    assert whole.value("total") == 40
    assert what_if(whole, {kits[0]: {"pull": 9.0}}).value("total") == 25
    assert whole.value("total") == 40


def test_checking_never_touches_the_host_programs_garbage_collector(monkeypatch):
    calls = []
    for name in ("disable", "enable", "freeze", "set_threshold"):
        monkeypatch.setattr(gc, name, lambda *_, name=name: calls.append(name))
    assert codecheck.check(design_of(N_t_Ed="1 kN")).to_dict()["status"] == "pass"
    assert calls == []


def test_the_engine_keeps_no_overlay_alive(tmp_path):
    registry = codecheck.load_registry("EN1993", overlay(tmp_path / "kits", RULES))
    assert scope(registry, kit="large", pull=11.0).value("size") == 20
    remains = weakref.ref(registry)
    del registry
    gc.collect()
    assert remains() is None

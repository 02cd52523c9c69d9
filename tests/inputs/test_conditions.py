"""When a key applies and when it is needed: in validation, and for a form that is half filled in."""

from typing import Literal

import pytest
from pydantic import ValidationError

import codecheck
from codecheck.inputs.conditions import exceeds, has, stated
from codecheck.inputs.declarations import amend, optional, required
from codecheck.inputs.faults import faults_in, key_path
from codecheck.inputs.fields import Count, Force, Length
from codecheck.inputs.model import InputModel
from codecheck.inputs.stated import StatedKeys

BOLTED = has("kind", "bolted")


class Pull(InputModel):
    F: Force
    prying: Force | None = optional(only=has("../kind", "bolted"))


class Tie(InputModel):
    kind: Literal["bolted", "welded"]
    length: Length = required(symbol="L")
    rows: Count = optional(default=1.0, only=BOLTED)
    pitch: Length | None = optional(symbol=None, only=BOLTED, needed=exceeds("rows", 1))
    weld: Literal["fillet", "butt"] | None = optional(only=~BOLTED, needed=True)
    preloaded: bool | None = optional(only=BOLTED.allowing(False))
    area: Length | None = optional(indirect=True, needed=exceeds("pulls.F", 0))
    pulls: list[Pull] = optional(default=[])


class ShortTie(Tie):
    amended = (amend("pitch", only=~stated("pulls"), needed=has("preloaded", True)),)


def faults(model=Tie, language="en", **keys):
    try:
        model(**{"length": "1 m", **keys})
    except ValidationError as error:
        found = [(key_path(place), words.text(language)) for place, words in faults_in(error)]
        assert len(dict(found)) == len(found)
        return dict(found)
    return {}


def test_a_key_that_does_not_apply_is_refused_with_the_condition_that_it_misses():
    assert faults(kind="welded", weld="butt", pitch="5 mm") == {
        "pitch": "applies only if kind is bolted. Remove it."
    }
    assert faults(kind="bolted", weld="butt") == {"weld": "applies only if kind is not bolted. Remove it."}
    assert faults(language="ar", kind="bolted", weld="butt") == {
        "weld": "لا يُذكر إلا إذا لم تكن قيمة kind هي bolted. احذفه."
    }


def test_a_needed_key_is_asked_for_with_the_cause_and_its_choices():
    assert faults(kind="welded") == {
        "weld": "is missing. It is needed if kind is not bolted. State fillet or butt."
    }
    assert faults(kind="bolted", rows=2) == {"pitch": "is missing. It is needed if rows is more than 1."}
    assert faults(kind="bolted", rows=1) == {}


def test_a_key_that_does_not_apply_is_never_asked_for():
    assert set(faults(kind="welded", weld="butt", rows=2)) == {"rows"}


def test_a_default_and_an_allowed_value_may_stand_anywhere():
    assert faults(kind="welded", weld="butt", rows="1", preloaded="false") == {}
    assert set(faults(kind="welded", weld="butt", preloaded=True)) == {"preloaded"}


@pytest.mark.parametrize("length", ["1 m", "1"])
def test_conditions_read_values_however_they_are_typed_and_whatever_else_is_wrong(length):
    assert set(faults(kind="Bolted", rows="٢", weld="butt", length=length)) - {"length"} == {"pitch", "weld"}


def test_a_mistyped_key_brings_no_faults_on_those_that_depend_on_it():
    assert set(faults(kind="boltd", pitch="5 mm", weld="butt")) == set(faults(pitch="5 mm")) == {"kind"}


@pytest.mark.parametrize("length", ["1 m", "1"])
def test_conditions_look_into_lists_and_up_from_them(length):
    pulls = [{"F": "0 kN"}, {"F": "-5 kN", "prying": "1 kN"}]
    assert set(faults(kind="welded", weld="butt", pulls=pulls, length=length)) - {"length"} == {
        "area",
        "pulls[2].prying",
    }
    assert set(faults(kind="bolted", pulls=pulls[:1], length=length)) <= {"length"}


def test_a_group_that_was_built_alone_is_held_against_the_keys_above_it():
    pull = Pull(F="0 kN", prying="1 kN")
    assert set(faults(kind="welded", weld="butt", pulls=[pull])) == {"pulls[1].prying"}


def test_an_amendment_narrows_where_an_inherited_key_applies_and_widens_where_it_is_needed():
    with_pull = {"kind": "bolted", "pitch": "5 mm", "pulls": [{"F": "0 kN"}]}
    assert (faults(**with_pull), set(faults(ShortTie, **with_pull))) == ({}, {"pitch"})
    assert set(faults(ShortTie, kind="welded", weld="butt", pitch="5 mm")) == {"pitch"}
    assert (
        set(faults(ShortTie, kind="bolted", preloaded=True))
        == set(faults(ShortTie, kind="bolted", rows=2))
        == {"pitch"}
    )


def test_keys_supply_the_symbols_that_they_declare():
    tie = Tie(kind="bolted", length="1 m", rows=2, pitch="5 mm", preloaded=True, area="1 mm")
    assert tie.symbols() == {"kind": "bolted", "L": 1000, "rows": 2, "preloaded": "yes"}


def needs(**typed):
    return {key_path(place): need for place, need in StatedKeys(codecheck.Member, typed).needs().items()}


def test_an_empty_form_asks_for_the_required_keys_alone():
    assert {key for key, need in needs().items() if need == "required"} == {
        "id",
        "section",
        "steel",
        "length",
    }
    assert (needs()["root"], needs()["finish"]) == ("not_applicable", "optional")


def test_a_form_follows_what_is_typed_so_far():
    angle = needs(section="l100x50x8", end_connection="Bolted", n_bolts="1", length="3")
    assert [angle[key] for key in ("connected_leg", "d_0", "e_2")] == ["required"] * 3
    assert (angle["p_1"], angle["L_cr_v"]) == ("optional", "optional")
    assert angle["finish"] == angle["a_pack"] == angle["connected_part"] == "not_applicable"
    assert needs(section="SHS 100x100x5")["finish"] == "required"
    assert needs(section="SHS 10")["finish"] == needs(supports="cantil")["root"] == "optional"


def test_a_form_follows_the_groups_and_lists_within_it():
    typed = needs(section={"shape": "chs"}, restraints="2 m", cases=[{"F_z_Ed": "5"}, "oops", {}])
    assert typed["section.d"] == typed["cases[1].bearing"] == "required" and "section.h" not in typed
    assert typed["cases[3].h_R"] == typed["cases[3].psi_LT"] == typed["L_LT"] == "not_applicable"

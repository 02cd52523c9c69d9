import pytest

from tests.rules.building import rule
from tests.support import Checked, overlay


def test_an_overlay_replaces_a_rule_and_the_digest_shows_it(tmp_path):
    office = Checked(annex=overlay(tmp_path / "office", rule("gamma_M0", "1.15")), N_t_Ed="1 kN")
    plain = Checked(N_t_Ed="1 kN")
    assert office["N_pl_Rd"] == pytest.approx(plain["N_pl_Rd"] / 1.15)
    assert office.steps["gamma_M0"]["clause"] == "Office 1"
    ours, theirs = office.result.to_dict()["digest"], plain.result.to_dict()["digest"]
    assert ours["rules"] != theirs["rules"] and ours["input"] == theirs["input"]

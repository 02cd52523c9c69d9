"""Whatever an overlay's member rules use, `audit` gives what `check` gives, or the lint refuses it.

The member is a tie of 1000 mm2 in S235, so its utilisation is N / 235 kN.
"""

import polars as pl
import pytest
from pytest import approx

import codecheck
from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from tests.support import overlay

TIE = {"id": "T", "type": "member", "section": "FL 100x10", "steel": "S235", "length": "1 m"}
CHECK = '[[check]]\nid = "depth"\nelement = "member"\ntitle = "Depth"\n'
DETAILING = CHECK + 'detailing = true\ndemand = "{} mm"\nresistance = "h"'
ELEMENT = '[[element]]\nid = "member"\n'
OWN_FACTOR = '[[rule]]\ngives = "gamma_M0"\nformula = 1\n'
COATED = f"""
[symbols]
coat = {{ title = "Coating", choices = {{ paint = "paint", none = "none" }} }}

[[default]]
gives = "coat"
formula = "'paint'"
unfavourable = {{ formula = "'none'", case = "it is bare" }}

{ELEMENT}
provided = [{{ that = "coat == 'paint'", reason = "Bare steel is outside these rules." }}]
"""


def both_ways(tmp_path, rules, force, member=TIE, moment=0):
    """The audit's finding, having held it against `check`."""
    annex = overlay(tmp_path / "office", f'clause = "1"\n{rules}')
    case = {"name": "c", "N_t_Ed": f"{force} kN", "M_y_Ed": f"{moment} kNm"}
    design = codecheck.Design(annex=annex, elements=[member | {"cases": [case]}])
    (element,) = codecheck.check(design).to_dict()["elements"]
    forces = pl.DataFrame({"member": ["T"], "case": "c", "N [kN]": force, "M_y [kNm]": moment})
    (finding,) = run_audit(Request(design, forces)).findings
    assert (finding.status, finding.reason and finding.reason.en) == (
        element["status"],
        element.get("reason"),
    )
    assert finding.utilisation == approx(element["utilisation"])
    if finding.check:
        assert finding.check.id == element["governing"]["check"]
        # Columns also list the notes of what was read only to rule a check out.
        assert {words.en for words in finding.assumptions} >= set(element["assumptions"])
    return finding


@pytest.mark.parametrize(
    ("least", "force", "check", "utilisation"),
    [(93.3, 13.63, "tension", 0.058), (93.3, 0, "depth", 0.933), (120, 13.63, "depth", 1.2)],
)
def test_a_detailing_limit_governs_only_if_it_fails_or_stands_alone(
    tmp_path, least, force, check, utilisation
):
    finding = both_ways(tmp_path, DETAILING.format(least), force)
    assert (finding.check.id, finding.utilisation) == (check, approx(utilisation))


def test_a_rule_within_a_part_has_no_value_in_a_member(tmp_path):
    assert both_ways(tmp_path, OWN_FACTOR + 'within = "chord"', 100).reason.id == "engine.not_stated"


def test_a_rule_with_no_solver_has_no_value(tmp_path):
    finding = both_ways(tmp_path, '[[rule]]\ngives = "gamma_M0"\nsolved = ["h"]', 100)
    assert finding.reason.id == "engine.unsolved"


@pytest.mark.parametrize(("excepted", "is_listed"), [("member", False), ("storey", True)])
def test_a_note_is_listed_unless_members_are_excepted(tmp_path, excepted, is_listed):
    finding = both_ways(tmp_path, OWN_FACTOR + f'note = "Ours."\nnote_except = ["{excepted}"]', 100)
    assert ("Ours." in map(str, finding.assumptions)) == is_listed


def test_a_default_that_only_the_scope_reads_is_tried(tmp_path):
    assert both_ways(tmp_path, COATED, 100).check.id == "unstated_coat"


@pytest.mark.parametrize(("force", "status"), [(100, "not_covered"), (300, "fail")])
def test_a_failure_stands_without_what_a_pass_needs(tmp_path, force, status):
    rules = (
        CHECK + 'demand = "N_t_Ed"\nresistance = "200 kN"\nprovided = [{ that = "h > 1 m", reason = "Low." }]'
    )
    assert both_ways(tmp_path, rules, force).status == status


def test_a_code_that_covers_no_member_passes_none(tmp_path):
    assert (
        both_ways(tmp_path, ELEMENT + 'not_covered = "Ask the office."', 100).reason.en == "Ask the office."
    )


def test_members_cannot_be_made_advisory(tmp_path):
    with pytest.raises(codecheck.RuleError) as refused:
        both_ways(tmp_path, ELEMENT + "advisory = true", 300)
    assert refused.value.problems[0].id == "lint.advice_on_columns"


@pytest.mark.parametrize(("given", "utilisation"), [({}, 2), ({"compression_flange": "top"}, 1.5)])
def test_only_a_given_sense_of_the_moment_is_checked(tmp_path, given, utilisation):
    rules = "".join(
        f"""{CHECK.replace("depth", side)}when = "compression_flange == '{side}'"\ndemand = {ratio}\nresistance = 1\n"""
        for side, ratio in (("top", 1.5), ("bottom", 2))
    )
    tee = TIE | {
        "section": "T IPE 300",
        "given": given,
        "lateral_restraint": "continuous",
        "supports": "simple",
    }
    assert both_ways(tmp_path, rules, 0, tee, moment=1).utilisation == utilisation

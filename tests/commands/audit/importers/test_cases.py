"""Envelopes, spectra, modes and chosen cases. Ties are worked by hand."""

import pytest
from pytest import approx

from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from tests.commands.audit.auditing import note_name
from tests.commands.audit.importers.csi_models import (
    A_HEB_200,
    rows_of,
    sap,
    tie,
)
from tests.commands.audit.importers.sheets import FORCES, MEMBERS
from tests.tables.reading import workbook


@pytest.mark.parametrize(
    ("high", "low"),
    [
        (("ENV Max", ""), ("ENV Min", "")),
        (("ULS_env(max)", ""), ("ULS_env(min)", "")),
        (("Max ENV", ""), ("Min ENV", "")),
        (("ENV max ULS", ""), ("ENV min ULS", "")),
        (("ENV+", ""), ("ENV-", "")),
        (("ENV upper", ""), ("ENV lower", "")),
        (("Envelope", "1"), ("Envelope", "2")),
        (("E", "Max (+)"), ("E", "Min (-)")),
        (("E", "Env Max"), ("E", "min.")),
    ],
)
def test_an_envelope_is_known_by_its_names(audit_sheets, high, low):
    header = ["member", "case", "step", "N [kN]", "M_y [kNm]"]
    found = audit_sheets(m=MEMBERS, f=[header, ["1", *high, -10, 100], ["1", *low, -850, 1]])
    # 850 / 998 in buckling and 100 / 177 in bending pass apart, and not together.
    assert (found.status, found.case_count) == ("fail", 1)


def test_other_pairs_of_max_and_min_are_pointed_out(audit_sheets):
    found = audit_sheets(m=MEMBERS, f=[*FORCES, ["1", "ULS Max", 5], ["1", "ULS Min", -5]])
    assert found.case_count == 3 and "named_as_sides" in [note_name(note) for note in found.notes]


@pytest.mark.parametrize(
    ("high", "low", "is_pointed_out"),
    [
        (("E", "upper"), ("E", "lower"), True),
        (("E", "+"), ("E", "-"), True),
        (("ULS+", ""), ("ULS-", ""), True),
        (("WX+", "-"), ("WX-", "-"), False),
    ],
)
def test_other_words_for_max_and_min_are_pointed_out(audit_sheets, high, low, is_pointed_out):
    found = audit_sheets(
        m=MEMBERS, f=[["member", "case", "step", "N [kN]"], ["1", *high, 5], ["1", *low, -5]]
    )
    assert ("named_as_sides" in [note_name(note) for note in found.notes]) == is_pointed_out


def test_an_envelopes_rows_need_no_labels(audit_sheets):
    rows = [["member", "case", "N [kN]", "M_y [kNm]"], ["1", "ENV", 1800, 1], ["1", "ENV", 10, -120]]
    # 1800 / 2147 in tension and 120 / 177 in bending pass apart, and not together.
    assert audit_sheets(m=MEMBERS, f=rows).status == "fail"


def test_absolute_values_act_both_ways(audit_sheets):
    # 1500 kN passes as a tie, and the strut carries 998 kN.
    assert audit_sheets(sap(forces=rows_of(step="Abs Max", P=1500))).findings[0].utilisation == approx(
        1.5, rel=0.01
    )


def test_each_member_needs_both_sides_of_an_envelope(audit_sheets):
    rows = [["1", "E", "Max", 10], ["1", "E", "Min", -10], ["2", "E", "Max", -100]]
    found = audit_sheets(
        m=[*MEMBERS, ["2", "HEB 200", "S275", 5]], f=[["member", "case", "step", "N [kN]"], *rows]
    )
    assert {f.id: f.status for f in found.findings} == {"1": "pass", "2": "not_covered"}


@pytest.mark.parametrize("order", [1, -1])
def test_a_mode_does_not_hide_a_load_of_its_name(audit_sheets, order):
    rows = [*rows_of("B", "LinBuckling", "Mode", P=9000), *rows_of("b", P=500)][::order]
    assert audit_sheets(sap(forces=rows)).findings[0].utilisation == tie(A_HEB_200)


@pytest.mark.parametrize(("kind", "step"), [("LinPSD", "RMS"), ("LinSteady", "Mag at Freq"), ("", "SRSS")])
def test_the_magnitudes_of_a_vibration_act_both_ways(audit_sheets, kind, step):
    """By hand, 1500 kN is 0.70 of the section in tension, but 1.5 times its buckling resistance of 998 kN."""
    exported = audit_sheets(sap(forces=rows_of(kind=kind, step=step, P=1500)))
    own = audit_sheets(m=MEMBERS, f=[["member", "case", "step", "N [kN]"], ["1", "A", step, 1500]])
    assert [run.findings[0].utilisation for run in (exported, own)] == approx([1500 / 998] * 2, rel=0.005)


@pytest.mark.parametrize("pattern", ["ULS?", "ULS2"])
def test_a_chosen_case_keeps_its_steps(tmp_path, pattern):
    rows = [["member", "case", "step", "N [kN]"], ["1", "ULS1", "", 1], ["1", "ULS2", "3", 500]]
    path = workbook(tmp_path / "model.xlsx", m=MEMBERS, f=rows)
    assert run_audit(Request(path, path, cases=[pattern])).findings[0].utilisation == tie(A_HEB_200)


def test_a_member_that_lacks_a_case_of_the_others_is_pointed_out(audit_sheets):
    def lacking(run):
        return [[*note.words.values][-1] for note in run.notes if note_name(note) == "lacking_cases"]

    frames = [{"Frame": n, "Length": 5} for n in (1, 2)]
    whole = rows_of(P=1) + rows_of(frame=2, P=1)
    assert lacking(audit_sheets(sap(frames=frames, forces=whole))) == []
    assert lacking(audit_sheets(sap(frames=frames, forces=whole + rows_of("Wind", P=1)))) == ["2 (Wind)"]
    members = [MEMBERS[0], *([name, *MEMBERS[1][1:]] for name in "123")]
    forces = [FORCES[0], *([name, case, 1] for name, case in ("1A", "2A", "3A", "1B", "2B", "1C"))]
    assert lacking(audit_sheets(m=members, f=forces)) == ["3 (B)"]

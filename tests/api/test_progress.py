"""A front end hears how far a command has come, and can stop it."""

import pytest

import codecheck
from codecheck import api
from tests.support import ROOT

EXAMPLES = ROOT / "examples"
STORED = ROOT / "tests" / "format-1"


def example(name):
    return codecheck.load(EXAMPLES / f"{name}.yaml")


def heard(work):
    stages = {}
    with api.progress_to(lambda stage, share: stages.setdefault(stage.id, []).append(share)):
        work()
    return stages


@pytest.mark.parametrize(
    ("stage", "work"),
    [
        ("checking", lambda: api.check(example("frame"))),
        ("checking", lambda: api.verify(example("hand-check"))),
        ("checking", lambda: api.audit_result(members=STORED / "members.csv", forces=STORED / "forces.csv")),
        ("searching", lambda: api.solve(example("beam"), "length")),
        ("sections", lambda: api.size(example("beam"))),
        ("points", lambda: api.tornado(example("beam"), ["h", "b"])),
    ],
)
def test_each_long_command_reports_shares_of_its_work(stage, work):
    shares = heard(work)[f"progress.{stage}"]
    assert min(shares) >= 0 and 0 < max(shares) <= 1


def test_the_stages_within_one_item_are_not_heard():
    assert heard(lambda: api.validate(["beam-sx001", "tie-flat"])) == {"progress.examples": [0, 0.5, 1]}


def test_a_listener_stops_the_work_and_hears_nothing_after_its_block():
    class Cancelled(Exception):
        pass

    shares = []

    def listener(_, share):
        shares.append(share)
        if share >= 0.5:
            raise Cancelled

    with pytest.raises(Cancelled), api.progress_to(listener):
        api.sweep(example("beam"), {"length": "3m:6m:4"})
    api.check(example("beam"))
    assert shares == [0, 0.25, 0.5]

"""Which rules, table rows and checks the tests reach. A whole run fails if one is missed."""

from pathlib import Path

import pytest

from codecheck.engine.evaluator import Evaluator
from codecheck.resources import CLAUSES
from codecheck.rules.registry import shipped_registries


def key_of(entry):
    return (
        entry.file,
        getattr(entry, "place", None) or entry.id,
        "otherwise" if getattr(entry, "last_resort", False) else getattr(entry, "row", None),
    )


def written_entries():
    """The copies of each, in every shipped registry."""
    found = {}
    for registry in shipped_registries():
        for entry in (*registry.rules, *registry.checks):
            found.setdefault(key_of(entry), {})[id(entry)] = entry
    return {key: list(copies.values()) for key, copies in found.items()}


def label(entry):
    conditions = " and ".join(formula.text for formula in (*entry.context, entry.when) if formula)
    return f"{Path(entry.file).relative_to(CLAUSES).as_posix()}: {entry.ids[0]} [{conditions}]"


class Recorder:
    def __init__(self):
        self.applied, self.asked = {}, {}
        applies = Evaluator.applies

        def recording(evaluator, entry):
            self.asked[id(entry)] = entry
            tests = applies(evaluator, entry)
            if tests is not None:
                self.applied[id(entry)] = entry
            return tests

        Evaluator.applies = recording

    def taken(self):
        """The keys of the entries that applied, and of all that were tried, since the last call."""
        keys = [{key_of(entry) for entry in seen.values()} for seen in (self.applied, self.asked)]
        self.applied, self.asked = {}, {}
        return keys


class Reach:
    def __init__(self):
        self.recorder, self.reached, self.lines = Recorder(), set(), []

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node):
        self.reached.update(map(tuple, getattr(node, "workeroutput", {}).get("reached", ())))

    def pytest_runtest_teardown(self, item):
        applied, _ = self.recorder.taken()
        if not item.get_closest_marker("hypothesis"):  # its draws change with its version
            self.reached |= applied

    def pytest_sessionfinish(self, session):
        if hasattr(session.config, "workeroutput"):
            session.config.workeroutput["reached"] = list(self.reached)
            return
        entries = written_entries()
        missed = {label(copies[0]) for key, copies in entries.items() if key not in self.reached}
        self.lines = [f"No test reaches {line}" for line in sorted(missed)]
        self.lines.append(
            f"The tests reach {len(entries.keys() & self.reached)} of {len(entries)} rules, rows and checks."
        )
        if missed and not session.exitstatus:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter):
        for line in self.lines:
            terminalreporter.write_line(line)

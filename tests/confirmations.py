"""The evidence for each rule, gathered by running it. clauses/confirmed.tsv is the record."""

import pkgutil
from collections import defaultdict
from importlib import import_module

from codecheck.commands.validate.run import Agreement, validate
from codecheck.engine import Evaluation, Outcome, Step
from codecheck.rules import Check, Rule, load_registry
from codecheck.rules.confirmation import SECOND_READINGS, SOURCES, identity, recorded
from codecheck.rules.registry import shipped_registries
from tests.second_reading import sy2020
from tests.second_reading.readings import all_readings, entries_of

# By code, the sources whose text was at hand. Jaspart's models were read as Alrayes sets them out.
TEXTS = {
    "EN1993": {
        "EN 1993-1-1": "EN 1993-1-1",
        "Sadeghi": "Sadeghi",
        "Alrayes": "Alrayes",
        "Jaspart": "Alrayes",
    },
    "SY2020": {"SY2020": "SY2020"},
    "AISC-LRFD": {"AISC-LRFD": "Haidar's lecture"},
}
OWN_CHOICE = "codecheck"


def by_second_reading():
    for reading in all_readings():
        for entry in reading.applied() if reading.basis != "restated" else ():
            document = entry.reference.document
            text = TEXTS[reading.variant[0]].get(document)
            if reading.basis == "text" and text:
                yield entry, f"text:{text}"
            elif reading.basis == "derived":
                yield entry, "derived"
            elif document != OWN_CHOICE:
                yield entry, "recalled"


def adopted_in_the_syrian_text():
    registry = load_registry("SY2020")
    for module in pkgutil.iter_modules(sy2020.__path__, f"{sy2020.__name__}."):
        for clause, targets in getattr(import_module(module.name), "IN_THE_TEXT", {}).items():
            for target in targets.split():
                cited = [e for e in entries_of(registry, target) if e.reference.is_under(f"SY2020 {clause}")]
                assert cited, f"{target} does not stand under SY2020 {clause}"
                yield from ((entry, "text:SY2020") for entry in cited if not entry.reference.under)


def by_published_examples():
    """Each rule is credited to the first example that confirms it."""
    first = {}
    for run in validate().examples:
        for line in (line for line in run.lines if line.agreement is Agreement.AGREES):
            for entry in behind([line.origin], load_registry(run.bases[0].code, run.bases[0].annex)):
                first.setdefault(identity(entry), (entry, f"example:{run.name}"))
    return first.values()


def behind(figures, registry):
    """The rules on which some steps or outcomes depend. A term under which another governs is not confirmed."""
    pending, seen = list(figures), set()
    while pending:
        if (figure := pending.pop()) in seen:
            continue
        seen.add(figure)
        if isinstance(figure, Outcome):
            twins = (c for c in registry.checks if c.id == figure.id and c.reference == figure.reference)
            formulas = (figure.demand.formula, figure.resistance.formula)
            yield from (c for c in twins if (c.demand, c.resistance) == formulas and c.title is figure.title)
            pending += (*_felt(figure.demand), *_felt(figure.resistance))
        elif figure.rule:
            yield figure.rule
            pending += _felt(figure.working) if figure.working else figure.operands.values()
            tested = (step for test in figure.conditions for step in test.operands.values())
            pending += (step for step in tested if step.symbol.choices or step.symbol.whole)


def _felt(working):
    for name, step in working.operands.items():
        if isinstance(step.value, str) or any(_moves(working, name, factor) for factor in (0.999, 1.001)):
            yield step


def _moves(working, name, factor):
    step = working.operands[name]
    nudged = {**working.operands, name: Step(step.symbol, step.value * factor, step.origin, None, 0)}
    try:
        return (
            working.formula.evaluate(Evaluation(working.formula, None, nudged, working.answers))
            != working.result
        )
    except (ArithmeticError, ValueError):
        return False


def record(by_peers=None):
    """The marks of each shipped rule and check. Peers cannot be run here, so by default theirs are kept."""
    marks = defaultdict(set)
    for entry, mark in (
        *by_second_reading(),
        *adopted_in_the_syrian_text(),
        *by_published_examples(),
        *(by_peers or ()),
    ):
        if isinstance(entry, Rule | Check):
            marks[identity(entry)].add(mark)
    shipped = {identity(entry) for registry in shipped_registries() for entry in registry.entries}
    for key in shipped if by_peers is None else ():
        marks[key].update(mark for mark in recorded().get(key, ()) if mark.startswith("peer:"))
    order = [*SOURCES, *SECOND_READINGS]
    for own in marks.values():
        if any(mark.startswith("text:") for mark in own):
            own.discard("recalled")
    return {
        key: sorted(marks[key], key=lambda mark: (order.index(mark.partition(":")[0]), mark))
        for key in sorted(shipped)
        if marks[key]
    }

"""One hand calculation against a case that may be worked in parts: segments, stations, chords and lacing."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

from codecheck.commands.verify.consequences import missed_checks, other_verdict
from codecheck.commands.verify.hand_values import HandValue, read_hand_values
from codecheck.commands.verify.marking import Inherited, errors_behind, mark
from codecheck.commands.verify.result import (
    LikelyCause,
    LineVerdict,
    MarkedCase,
    MarkedLine,
    Slip,
    UnreadLine,
)
from codecheck.commands.verify.written_lines import EVERYDAY_WORDS, WrittenLine
from codecheck.elements.shared.running import CaseRun, ElementRun
from codecheck.engine import Calculation, NoValue, Outcome, Status, Step
from codecheck.engine.ranking import rank
from codecheck.engine.trial import value_if_any, what_if
from codecheck.errors import Problem, RuleError, closest, hint, letters_of
from codecheck.rules.spelling import Spellings, spelt_out
from codecheck.words import message, sentences

_RATIOS = set(map(letters_of, EVERYDAY_WORDS["ratios"]))
_WRONG = (LineVerdict.ERROR, LineVerdict.CARRIED_FORWARD)


def mark_case(
    run: ElementRun, parts: list[CaseRun], written: list[WrittenLine], problems: list[Problem]
) -> MarkedCase:
    """A line is about the part that it names, as `chord.N_b_z_Rd` does, or else the worst that works its symbol."""
    ranked, spellings = sorted(parts, key=lambda part: rank(part.governing), reverse=True), run.spellings()
    homes, unread = _placed(written, ranked, spellings, problems)
    hand_values: dict[int, list[HandValue]] = {}  # by the rank of their part
    for number in sorted({number for number, _ in homes}):
        own = [entry for home, entry in homes if home == number]
        hand_values[number] = read_hand_values(own, ranked[number], spellings, problems)

    lines: dict[int, list[MarkedLine]] = {}
    verdict: Status | None = None
    wrong: dict[Calculation, list[MarkedLine]] = {}
    for number in (number for part in parts for number in hand_values if ranked[number] is part):
        own_values, part = hand_values[number], _with_consequences(ranked[number], ranked)
        names = {hand.name for hand in own_values}
        shared = {
            hand.name: hand
            for home, listed in hand_values.items()
            for hand in listed
            if hand.name not in names and _is_shared(hand, ranked[home], part)
        }
        known = [*shared.values(), *own_values]
        marked = mark(known, part, _inherited(part, wrong))[len(shared) :]
        lines[number] = [_among_parts(line, ranked[number], ranked) for line in marked]
        wrong[part.calculation] = [line for line in lines[number] if line.verdict in _WRONG]
        verdict = verdict or other_verdict(known, part)
    in_order = tuple(lines[number].pop(0) for number, _ in homes if lines[number])
    whole = replace(ranked[0], outcomes=tuple(outcome for part in parts for outcome in part.outcomes))
    missed = missed_checks([hand for listed in hand_values.values() for hand in listed], whole)
    return MarkedCase(run.id, whole.result(), in_order, missed, verdict, tuple(unread))


def _placed(
    written: list[WrittenLine], parts: list[CaseRun], spellings: Spellings, problems: list[Problem]
) -> tuple[list[tuple[int, WrittenLine]], list[UnreadLine]]:
    """The lines that name a symbol, each with the number of its part; and a table's other lines."""
    homes, unread = [], []
    for entry in written:
        number, bare = _home(entry, parts, spellings)
        unknown = [side for side in map(str.strip, bare.name.split("/", 1)) if not spellings.candidates(side)]
        if not unknown or spellings.candidates(bare.name):
            homes.append((number, bare))
            continue
        name = bare.name if entry.is_loose else unknown[0]
        is_ratio = letters_of(name) in _RATIOS
        # Only what this case works out is suggested.
        worked = dict.fromkeys(step.symbol.name for part in parts for step in part.steps)
        alike = () if is_ratio else tuple(closest(spelt_out(name), worked, 3))
        if entry.is_loose:
            unread.append(UnreadLine(entry.name, entry.value, entry.place.line, alike, is_ratio))
        else:
            remedy = message("verify.name_the_ratio" if is_ratio else "verify.write_as_printed")
            words = sentences(message("verify.unknown_symbol"), hint(alike), remedy)
            problems.append(replace(entry.place, words=words))
    return homes, unread


def _among_parts(line: MarkedLine, home: CaseRun, parts: list[CaseRun]) -> MarkedLine:
    """An error says which part it was held against, and whether it is right for another."""
    hand = line.hand
    if line.verdict is not LineVerdict.ERROR or not home.part:
        return line
    # The plate's bearing resistance, say, where the beam's governs.
    for other in () if hand.ratio or "." in hand.written else parts:
        if other is not home and any(hand.rounds_from(step.value) for step in _own_steps(other, {hand.name})):
            cause = LikelyCause(Slip.OTHER_SYMBOL, hand.symbol, hand.value, f"{other.part_name}.{hand.name}")
            line = replace(line, causes=(cause,))
            break
    is_named = letters_of(hand.written.rpartition(".")[0]) == letters_of(home.part_name)
    is_its_own = hand.ratio or _own_steps(home, {hand.name})
    return replace(line, part=home.part_name) if is_its_own and not is_named and len(parts) > 1 else line


def _with_consequences(part: CaseRun, ranked: list[CaseRun]) -> CaseRun:
    """A part with no checks of its own, such as a bolt row, is judged by the worst part that reads it."""
    readers = (other for other in ranked if other.outcomes and set(part.extra_steps) & set(other.steps))
    if part.outcomes or (reader := next(readers, None)) is None:
        return part

    def reassess(trial: Calculation) -> list[Outcome]:
        pins = {name: step.value for name, step in trial.inputs.items()}
        return reader.reassess(what_if(reader.calculation, {part.calculation: pins}))

    return replace(part, outcomes=tuple(o for o in reader.outcomes if not o.is_detailing), reassess=reassess)


def _inherited(part: CaseRun, wrong: dict[Calculation, list[MarkedLine]]) -> Inherited:
    """What it takes from other parts, as their wrong lines would make it, and the errors behind each."""
    pins = {
        scope: {line.hand.name: line.hand.value for line in lines if not line.hand.ratio}
        for scope, lines in wrong.items()
    }
    errors = {line.hand.name: line.after or (line.hand.name,) for lines in wrong.values() for line in lines}
    trial, found = what_if(part.calculation, pins), {}
    for name in {step.symbol.name for step in part.steps if errors and step.rule and step.rule.within}:
        with suppress(NoValue, RuleError):
            if (step := trial.step(name)).value != part.calculation.value(name):
                found[name] = step.value, errors_behind(step, errors)
    return found


def _home(entry: WrittenLine, parts: list[CaseRun], spellings: Spellings) -> tuple[int, WrittenLine]:
    """The number of its part, and the line without that part's name."""
    prefix, _, rest = entry.name.partition(".")
    numbers = range(len(parts))
    named = [
        n for n in numbers if rest and parts[n].part and letters_of(parts[n].part_name) == letters_of(prefix)
    ]
    entry = replace(entry, name=rest.strip(), part=f"{prefix}.") if named else entry
    names = spellings.candidates(entry.name) or spellings.candidates(entry.name.rpartition("/")[2].strip())
    # A part that only reads a value from another is not its home.
    likely = named or [n for n in numbers if parts[n].extra_steps and _own_steps(parts[n], names)] or numbers
    working = (n for n in likely if any(step.symbol.name in names for step in parts[n].steps))
    return next(working, likely[0]), entry


def _own_steps(part: CaseRun, names: Collection[str]) -> list[Step]:
    return [step for step in part.steps if step.symbol.name in names and step.scope == part.part_name]


def _is_shared(hand: HandValue, home: CaseRun, other: CaseRun) -> bool:
    """Whether it has the same right value there, so that an error in it carries forward."""
    value = None if hand.ratio else value_if_any(home.calculation, hand.name)
    return value is not None and value == value_if_any(other.calculation, hand.name)

"""One hand calculation against a case that may be worked in parts: segments, stations, chords and lacing."""

from contextlib import suppress
from dataclasses import replace

from codecheck.commands.verify.consequences import missed_checks, other_verdict
from codecheck.commands.verify.hand_values import HandValue, read_hand_values
from codecheck.commands.verify.marking import mark
from codecheck.commands.verify.result import (
    LikelyCause,
    LineVerdict,
    MarkedCase,
    MarkedLine,
    Slip,
    UnreadLine,
)
from codecheck.commands.verify.written_lines import WrittenLine
from codecheck.elements.shared.runs import CaseRun
from codecheck.engine import Calculation, NoValue, Origin, Outcome, Status, Step, in_working_order
from codecheck.engine.ranking import rank
from codecheck.engine.trial import what_if
from codecheck.errors import Problem, RuleError, closest, hint
from codecheck.rules import Value
from codecheck.rules.spelling import Spellings, spelt_out
from codecheck.words import Words, message, sentences

_RATIOS = {"utilisation", "utilization", "ratio", "unitycheck", "uc", "ur", "dcr"}


def mark_case(
    element: str,
    parts: list[CaseRun],
    entries: list[WrittenLine],
    spellings: Spellings,
    problems: list[Problem],
) -> MarkedCase:
    """A line is about the part that it names, as `chord.N_b_z_Rd` does, or else the worst that works its symbol."""
    ranked = sorted(parts, key=lambda part: rank(part.governing), reverse=True)
    homes, unread = [], []
    for entry in entries:
        number, bare = _home(entry, ranked, spellings)
        sides = bare.name.split("/", 1)
        if spellings.candidates(bare.name) or all(spellings.candidates(side.strip()) for side in sides):
            homes.append((number, bare))
        elif entry.is_loose:
            alike, is_ratio = _alike(bare.name, ranked), _letters(bare.name) in _RATIOS
            unread.append(
                UnreadLine(entry.name, entry.value, entry.place.line, () if is_ratio else alike, is_ratio)
            )
        else:
            unknown = next(side.strip() for side in sides if not spellings.candidates(side.strip()))
            problems.append(replace(entry.place, words=_unknown(unknown, ranked)))
    hand_values: dict[int, list[HandValue]] = {}
    for number in sorted({number for number, _ in homes}):
        own = [entry for home, entry in homes if home == number]
        hand_values[number] = read_hand_values(own, ranked[number], spellings, problems)

    lines: dict[int, list[MarkedLine]] = {}
    verdicts: list[Status | None] = []
    wrong: dict[Calculation, list[MarkedLine]] = {}
    for number in sorted(
        hand_values, key=lambda n: next(i for i, part in enumerate(parts) if part is ranked[n])
    ):
        own_values, part = hand_values[number], _with_consequences(ranked[number], ranked)
        names = {hand.name for hand in own_values}
        others = (
            hand
            for home, listed in hand_values.items()
            for hand in listed
            if hand.name not in names and _is_shared(hand, ranked[home], part)
        )
        known = [*{hand.name: hand for hand in others}.values(), *own_values]
        lines[number] = [
            _with_its_part(_from_another_part(line, ranked[number], ranked), ranked[number], ranked)
            for line in mark(known, part, _inherited(part, wrong))
            if line.hand in own_values
        ]
        wrong[part.calculation] = [
            line for line in lines[number] if line.verdict in (LineVerdict.ERROR, LineVerdict.CARRIED_FORWARD)
        ]
        verdicts.append(other_verdict(known, part))
    in_order = tuple(lines[number].pop(0) for number, _ in homes if lines[number])
    whole = replace(ranked[0], outcomes=tuple(outcome for part in parts for outcome in part.outcomes))
    missed = missed_checks([hand for listed in hand_values.values() for hand in listed], whole)
    return MarkedCase(
        element, whole.result(), in_order, missed, next(filter(None, verdicts), None), tuple(unread)
    )


def _alike(written: str, parts: list[CaseRun]) -> tuple[str, ...]:
    """Only what this case works out is suggested."""
    worked = dict.fromkeys(step.symbol.name for part in parts for step in part.steps)
    return tuple(closest(spelt_out(written), worked, 3))


def _unknown(written: str, parts: list[CaseRun]) -> Words:
    if _letters(written) in _RATIOS:
        return sentences(message("verify.unknown_symbol"), message("verify.name_the_ratio"))
    return sentences(
        message("verify.unknown_symbol"), hint(_alike(written, parts)), message("verify.write_as_printed")
    )


def _from_another_part(line: MarkedLine, home: CaseRun, parts: list[CaseRun]) -> MarkedLine:
    """The plate's bearing resistance where the beam's governs."""
    hand = line.hand
    if line.verdict is not LineVerdict.ERROR or hand.ratio or "." in hand.written or not home.part:
        return line
    for other in parts:
        steps = (step for step in other.steps if _is_own(step, other, {hand.name}))
        if other.part and other is not home and any(hand.rounds_from(step.value) for step in steps):
            cause = LikelyCause(Slip.OTHER_SYMBOL, hand.symbol, hand.value, f"{other.part.name}.{hand.name}")
            return replace(line, causes=(cause,))
    return line


def _with_its_part(line: MarkedLine, home: CaseRun, parts: list[CaseRun]) -> MarkedLine:
    hand = line.hand
    if line.verdict is not LineVerdict.ERROR or not home.part:
        return line
    is_named = _letters(hand.written.rpartition(".")[0]) == _letters(home.part.name)
    is_its_own = hand.ratio or any(_is_own(step, home, {hand.name}) for step in home.steps)
    return replace(line, part=home.part.name) if is_its_own and not is_named and len(parts) > 1 else line


def _with_consequences(part: CaseRun, ranked: list[CaseRun]) -> CaseRun:
    """A part with no checks of its own, such as a bolt row, is judged by the worst part that reads it."""
    reader = next(
        (other for other in ranked if other.outcomes and set(part.extra_steps) & set(other.steps)), None
    )
    if part.outcomes or reader is None:
        return part

    def reassess(trial: Calculation) -> list[Outcome]:
        pins = {name: step.value for name, step in trial.inputs.items()}
        return reader.reassess(what_if(reader.calculation, {part.calculation: pins}))

    return replace(part, outcomes=tuple(o for o in reader.outcomes if not o.is_detailing), reassess=reassess)


def _inherited(
    part: CaseRun, wrong: dict[Calculation, list[MarkedLine]]
) -> dict[str, tuple[Value, tuple[str, ...]]]:
    """What it takes from other parts, as their wrong lines would make it, and the errors behind each."""
    pins = {
        scope: {line.hand.name: line.hand.value for line in lines if not line.hand.ratio}
        for scope, lines in wrong.items()
    }
    errors = {line.hand.name: line.after or (line.hand.name,) for lines in wrong.values() for line in lines}
    trial, found = what_if(part.calculation, pins), {}
    for name in {step.symbol.name for step in part.steps if errors and step.rule and step.rule.within}:
        with suppress(NoValue, RuleError):
            step = trial.step(name)
            read = (s.symbol.name for s in in_working_order([step]) if s.origin is Origin.TRIAL)
            if step.value != part.calculation.value(name):
                found[name] = (
                    step.value,
                    tuple(dict.fromkeys(error for symbol in read for error in errors[symbol])),
                )
    return found


def _home(entry: WrittenLine, parts: list[CaseRun], spellings: Spellings) -> tuple[int, WrittenLine]:
    prefix, _, rest = entry.name.partition(".")
    named = [
        n
        for n, part in enumerate(parts)
        if rest and part.part and _letters(part.part.name) == _letters(prefix)
    ]
    entry = replace(entry, name=rest.strip(), part=f"{prefix}.") if named else entry
    names = set(
        spellings.candidates(entry.name) or spellings.candidates(entry.name.rpartition("/")[2].strip())
    )
    # A part that only reads a value from another is not its home.
    owning = [
        n
        for n, part in enumerate(parts)
        if part.extra_steps and any(_is_own(step, part, names) for step in part.steps)
    ]
    numbers = named or owning or range(len(parts))
    return next(
        (n for n in numbers if any(step.symbol.name in names for step in parts[n].steps)), numbers[0]
    ), entry


def _is_own(step: Step, part: CaseRun, names: set[str]) -> bool:
    return step.symbol.name in names and part.part is not None and step.scope == part.part.name


def _is_shared(hand: HandValue, home: CaseRun, other: CaseRun) -> bool:
    """Whether it has the same right value there, so that an error in it carries forward."""
    try:
        return (
            not hand.ratio and hand.step_in(home.calculation).value == hand.step_in(other.calculation).value
        )
    except (NoValue, RuleError):
        return False


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name)).lower()

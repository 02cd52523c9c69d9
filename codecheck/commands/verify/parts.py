"""One hand calculation against a case that may be worked in parts: segments, stations, chords and lacing."""

from contextlib import suppress
from dataclasses import replace

from codecheck.commands.verify.claims import Claim, read_claims
from codecheck.commands.verify.consequences import missed_checks, other_verdict
from codecheck.commands.verify.entries import Entry
from codecheck.commands.verify.findings import CaseReview, Cause, Line, Mark, Slip, Unread
from codecheck.commands.verify.marking import mark
from codecheck.elements.shared.runs import CaseRun, ElementRun
from codecheck.engine import Calculation, NoValue, Origin, Outcome, Status, Step, in_working_order
from codecheck.engine.ranking import rank
from codecheck.errors import Problem, RuleError, closest, did_you_mean
from codecheck.rules import Value
from codecheck.rules.spelling import Spellings, with_section_as_shape

_RATIOS = {"utilisation", "utilization", "ratio", "unitycheck", "uc", "ur", "dcr"}


def review_parts(
    element: ElementRun,
    parts: list[CaseRun],
    entries: list[Entry],
    spellings: Spellings,
    problems: list[Problem],
) -> CaseReview:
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
                Unread(entry.name, entry.value, entry.place.line, () if is_ratio else alike, is_ratio)
            )
        else:
            unknown = next(side.strip() for side in sides if not spellings.candidates(side.strip()))
            problems.append(replace(entry.place, words=_unknown(unknown, ranked)))
    claims: dict[int, list[Claim]] = {}
    for number in sorted({number for number, _ in homes}):
        own = [entry for home, entry in homes if home == number]
        claims[number] = read_claims(own, ranked[number], spellings, problems)

    lines: dict[int, list[Line]] = {}
    verdicts: list[Status | None] = []
    wrong: dict[Calculation, list[Line]] = {}
    for number in sorted(claims, key=lambda n: next(i for i, part in enumerate(parts) if part is ranked[n])):
        own_claims, part = claims[number], _with_consequences(ranked[number], ranked)
        names = {claim.name for claim in own_claims}
        others = (
            claim
            for home, listed in claims.items()
            for claim in listed
            if claim.name not in names and _is_shared(claim, ranked[home], part)
        )
        known = [*{claim.name: claim for claim in others}.values(), *own_claims]
        lines[number] = [
            _with_its_part(_from_another_part(line, ranked[number], ranked), ranked[number], ranked)
            for line in mark(known, part, _inherited(part, wrong))
            if line.claim in own_claims
        ]
        wrong[part.calculation] = [
            line for line in lines[number] if line.mark in (Mark.ERROR, Mark.CARRIED_FORWARD)
        ]
        verdicts.append(other_verdict(known, part))
    in_order = tuple(lines[number].pop(0) for number, _ in homes if lines[number])
    whole = replace(ranked[0], outcomes=tuple(outcome for part in parts for outcome in part.outcomes))
    missed = missed_checks([claim for listed in claims.values() for claim in listed], whole)
    return CaseReview(
        element.id, whole.result(), in_order, missed, next(filter(None, verdicts), None), tuple(unread)
    )


def _alike(written: str, parts: list[CaseRun]) -> tuple[str, ...]:
    """Only what this case works out is suggested."""
    worked = dict.fromkeys(step.symbol.name for part in parts for step in part.steps)
    return tuple(closest(with_section_as_shape(written), worked, 3))


def _unknown(written: str, parts: list[CaseRun]) -> str:
    if _letters(written) in _RATIOS:
        return "is not a known symbol. Name the ratio by its two sides, such as NEd/Nb,Rd."
    hint = did_you_mean(_alike(written, parts))
    return (
        f"is not a known symbol.{hint} Write it as the sheet of `codecheck check` prints it, or leave it out."
    )


def _from_another_part(line: Line, home: CaseRun, parts: list[CaseRun]) -> Line:
    """The plate's bearing resistance where the beam's governs."""
    claim = line.claim
    if line.mark is not Mark.ERROR or claim.ratio or "." in claim.written or not home.part:
        return line
    for other in parts:
        steps = (step for step in other.steps if _is_own(step, other, {claim.name}))
        if other.part and other is not home and any(claim.rounds_from(step.value) for step in steps):
            cause = Cause(Slip.OTHER_SYMBOL, claim.symbol, claim.value, f"{other.part.name}.{claim.name}")
            return replace(line, causes=(cause,))
    return line


def _with_its_part(line: Line, home: CaseRun, parts: list[CaseRun]) -> Line:
    claim = line.claim
    if line.mark is not Mark.ERROR or not home.part:
        return line
    is_named = _letters(claim.written.rpartition(".")[0]) == _letters(home.part.name)
    is_its_own = claim.ratio or any(_is_own(step, home, {claim.name}) for step in home.steps)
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
        return reader.reassess(reader.calculation.what_if({part.calculation: pins}))

    return replace(part, outcomes=tuple(o for o in reader.outcomes if not o.is_detailing), reassess=reassess)


def _inherited(
    part: CaseRun, wrong: dict[Calculation, list[Line]]
) -> dict[str, tuple[Value, tuple[str, ...]]]:
    """What it takes from other parts, as their wrong lines would make it, and the errors behind each."""
    pins = {
        scope: {line.claim.name: line.claim.value for line in lines if not line.claim.ratio}
        for scope, lines in wrong.items()
    }
    errors = {line.claim.name: line.after or (line.claim.name,) for lines in wrong.values() for line in lines}
    trial, found = part.calculation.what_if(pins), {}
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


def _home(entry: Entry, parts: list[CaseRun], spellings: Spellings) -> tuple[int, Entry]:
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


def _is_shared(claim: Claim, home: CaseRun, other: CaseRun) -> bool:
    """Whether it has the same right value there, so that an error in it carries forward."""
    try:
        return (
            not claim.ratio
            and claim.step_in(home.calculation).value == claim.step_in(other.calculation).value
        )
    except (NoValue, RuleError):
        return False


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name)).lower()

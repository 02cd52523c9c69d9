"""Each group's verdict: as the rules give it, and then held against all that was assumed."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain

import numpy as np

from codecheck.analysis.moment_diagram import Floats
from codecheck.elements.member.batch.caveats import Caveats
from codecheck.elements.member.batch.loaded import LoadedMembers
from codecheck.elements.member.batch.plan_runner import Checked, Checker
from codecheck.elements.member.batch.stations import Stations
from codecheck.elements.member.batch.unstated import Overturned, UnstatedInputs
from codecheck.elements.member.batch.verdicts import MemberFacts, Verdicts
from codecheck.elements.member.plan import MEMBER, plan_for
from codecheck.elements.shared.alternatives import OWN_CHOICE, unstated_outcome
from codecheck.engine import Outcome, Status, Stop, reasons
from codecheck.engine.alternatives import AlternativeSet
from codecheck.engine.assessment import unchecked_outcome
from codecheck.engine.columns.algebra import Indices, code_of
from codecheck.engine.columns.assessment import Worst
from codecheck.engine.ranking import FAIL, NOT_COVERED, verdict_of
from codecheck.progress import report_progress
from codecheck.rules import Side
from codecheck.words import Words, message

UNDERSTATED_BY = 0.05  # of the resistance: worth a warning


def _withheld(name: str) -> Outcome:
    stop = Stop(Status.NOT_COVERED, message(f"member.{name}_reason"), None)
    return Outcome(name, message(f"member.{name}_title"), OWN_CHOICE, stop=stop)


# What a table of forces may show against what was assumed of a member. A pass that one overturns is withheld.
BETWEEN_STATIONS = _withheld("between_stations")
HIDDEN_MOMENT = _withheld("hidden_moment")
FLATTER_MOMENT = _withheld("flatter_moment")
FULLER_MOMENT = _withheld("fuller_moment")
HALF_AN_ENVELOPE = _withheld("half_an_envelope")
FREE_END = _withheld("free_end")
DIVIDED = _withheld("divided_member")
WITHHELD = (
    BETWEEN_STATIONS,
    HIDDEN_MOMENT,
    FLATTER_MOMENT,
    FULLER_MOMENT,
    HALF_AN_ENVELOPE,
    FREE_END,
    DIVIDED,
)

TOO_FEW_STATIONS = message("member.too_few_stations")  # a remark on a failure


def check_members(loaded: LoadedMembers) -> Verdicts:
    checking, count = _Checking(loaded), len(loaded.group_member)
    for groups in loaded.chunks(range(count)):
        checking.check(groups)
        report_progress(message("progress.checking"), (int(groups[-1]) + 1) / count)
    checking.try_unfavourable()
    checking.try_favourable()
    checking.try_loose_ends()
    return checking.verdicts()


class _ColumnTrials:
    """Checks groups again under one checker, or under its alternatives. A pass must hold between stations too."""

    def __init__(self, loaded: LoadedMembers, checker: Checker, lengths: Floats | None = None) -> None:
        self._loaded, self._checker, self._lengths = loaded, checker, lengths
        self._kept: tuple[Indices, Stations, Checked] | None = None

    def keep(self, groups: Indices, stations: Stations, checked: Checked) -> None:
        """With no diagrams nearly every group is tried, and that is cheapest from the columns at hand."""
        self._kept = (groups, stations, checked) if stations.has_single_rows else None

    def under(self, alternatives: AlternativeSet, groups: Indices) -> Iterator[tuple[Indices, Checked]]:
        checker = self._checker.assuming(alternatives) if alternatives else self._checker
        if self._kept and self._kept[0][0] <= groups[0] and groups[-1] <= self._kept[0][-1]:
            chunk, stations, by_defaults = self._kept
            yield chunk, checker.check(stations, self._loaded.owners(chunk), by_defaults)
            return
        for chunk in self._loaded.chunks(groups):
            stations, owners = self._loaded.stations(chunk, self._lengths), self._loaded.owners(chunk)
            checked = checker.check(stations, owners)
            for _, places, scores in _between_stations(checker, stations, owners, checked.worst.score):
                checked.worst.score[places[scores >= NOT_COVERED]] = NOT_COVERED
            if not alternatives:
                self.keep(chunk, stations, checked)
            yield chunk, checked

    def passes(self, groups: Indices) -> tuple[Indices, dict[int, Overturned]]:
        """Those that pass by the defaults, and of them those that an unfavourable alternative overturns."""
        unstated, found = UnstatedInputs(self._loaded), []
        for chunk, checked in self.under((), groups):
            unstated.note_defaults(chunk, checked)
            found.append(chunk[checked.worst.score < NOT_COVERED])
        passing = np.concatenate(found)
        return passing, unstated.overturned(Side.UNFAVOURABLE, passing, self.under)


class _Checking:
    def __init__(self, loaded: LoadedMembers) -> None:
        self._loaded, self._members = loaded, loaded.members
        registry, count = loaded.registry, len(loaded.group_member)
        element = registry.elements[MEMBER]
        self._checker = Checker.of(registry, loaded.members, loaded.inputs)
        self._checks = [Outcome(c.id, c.title, c.reference) for c in registry.checks_for(MEMBER)]
        self._checks += [unchecked_outcome(registry.symbols[name], element) for name in element.forces]
        self._checks += WITHHELD
        self._worst, self._station = Worst.of(count, {}), np.full(count, np.nan)
        self._caveats = Caveats(registry, len(self._members.ids))
        self._unstated = UnstatedInputs(loaded)
        self._overturned: dict[int, Overturned] = {}  # passes
        self._remarks: dict[int, Words] = {}
        self._turning_on_inputs: set[int] = set()
        self._is_coarse = np.zeros(count, np.bool_)
        self._awaits_trial = np.ones(count, np.bool_)
        self._at_peaks = np.zeros(len(self._members.ids))  # each member's highest pass between its stations
        self._looks_free = np.zeros(len(self._members.ids), np.bool_)

    def check(self, groups: Indices) -> None:
        stations, owners = self._loaded.stations(groups), self._loaded.owners(groups)
        checked = self._checker.check(stations, owners)
        self._worst[groups], self._station[groups] = checked.worst, checked.station
        self._caveats.gather(checked, owners)
        self._unstated.note_defaults(groups, checked)
        lengths = self._members.lengths
        has_own_length = np.abs(lengths["L_LT"][owners] - lengths["length"][owners]) > 1
        self._is_coarse[groups] = stations.are_too_few() & ~has_own_length
        self._looks_free[owners[stations.with_free_end()]] = True
        for reason, places, scores in _between_stations(self._checker, stations, owners, checked.worst.score):
            passes = scores < NOT_COVERED
            if reason is not FULLER_MOMENT:
                np.maximum.at(self._at_peaks, owners[places], scores * passes)
            self._withhold(groups[places[~passes]], reason)
        halves = self._loaded.half_envelopes(groups, stations)
        self._withhold(self._passing(halves), HALF_AN_ENVELOPE)
        if stations.has_single_rows:
            trials = _ColumnTrials(self._loaded, self._checker)
            trials.keep(groups, stations, checked)
            self._overturned |= self._unstated.overturned(
                Side.UNFAVOURABLE, self._passing(groups), trials.under
            )
            self._awaits_trial[groups] = False

    def try_unfavourable(self) -> None:
        waiting = self._passing(np.flatnonzero(self._awaits_trial))
        trials = _ColumnTrials(self._loaded, self._checker)
        self._overturned |= self._unstated.overturned(Side.UNFAVOURABLE, waiting, trials.under)
        to_state = defaultdict[AlternativeSet, list[Indices]](list)
        for alternatives, groups in self._by_first_way(self._overturned).items():
            for own, among in self._unstated.to_state(alternatives, groups):
                to_state[own].append(among)
        for own in sorted(to_state, key=lambda own: [(each.key, each.case.en) for each in own]):
            self._checks.append(unstated_outcome(own))
            self._withhold(np.concatenate(to_state[own]), self._checks[-1])
        for group, then in self._overturned.items():
            if ratio := verdict_of(then.score)[1]:
                self._remarks[group] = reasons.in_that_case(self._checks[then.check].title, ratio)

    def try_favourable(self) -> None:
        """A remedy is promised only if its pass would stand."""
        failing, trials = (
            np.flatnonzero(self._worst.score >= FAIL),
            _ColumnTrials(self._loaded, self._checker),
        )
        remedied = self._unstated.overturned(Side.FAVOURABLE, failing, trials.under)
        for remedy, groups in self._by_first_way(remedied).items():
            _, overturned = _ColumnTrials(self._loaded, self._checker.assuming(remedy)).passes(groups)
            for own, among in self._unstated.to_state(remedy, groups):
                self._remarks |= dict.fromkeys(among.tolist(), reasons.lifted_by(own, ()))
                for group in overturned.keys() & among.tolist():
                    self._remarks[group] = reasons.lifted_by(own, tuple(chain(*overturned[group].ways)))

    def try_loose_ends(self) -> None:
        """Each member was taken as held at both its ends. Where the model shows otherwise, that is tried too."""
        loaded = self._loaded
        is_free, lengths = self._members.loose_ends(self._looks_free)
        is_longer = lengths > self._members.lengths["length"]
        if not len(groups := self._passing(np.flatnonzero((is_free | is_longer)[loaded.group_member]))):
            return
        supports = np.where(is_free, code_of("cantilever"), loaded.inputs.get("supports", np.nan))
        checker = self._checker.with_inputs(loaded.inputs | {"supports": supports, "L": lengths})
        passing, overturned = _ColumnTrials(loaded, checker, lengths).passes(groups)
        groups = np.setdiff1d(groups, np.setdiff1d(passing, list(overturned)))
        is_divided = is_longer[loaded.group_member[groups]]
        self._withhold(groups[~is_divided], FREE_END)
        self._withhold(groups[is_divided], DIVIDED)

    def verdicts(self) -> Verdicts:
        loaded, members, worst = self._loaded, self._members, self._worst
        # The checks that are made by segment are those that take credit for the shape of the moment diagram.
        shaped = plan_for(loaded.registry, has_stations=True).by_segment.checks
        lacks_stations = self._is_coarse & (worst.score >= FAIL)
        lacks_stations &= np.array([check.id in shaped for check in self._checks])[worst.check]
        shown = np.zeros(len(members.ids))
        if self._at_peaks.any():
            np.maximum.at(shown, loaded.group_member, worst.score)
        names = [member.profile().name for member in members.prototypes]
        sections = [names[number] for number in members.prototype.tolist()]
        caveats = (self._caveats.not_checked(), self._caveats.assumptions())
        return Verdicts(
            members=list(map(MemberFacts, members.ids, sections, *caveats)),
            cases=[case.name for case in loaded.cases],
            member=loaded.group_member,
            case=loaded.group_case,
            worst=worst,
            station=self._station if loaded.has_stations else np.full(len(self._station), np.nan),
            checks=self._checks,
            stops=[stop.reason if isinstance(stop, Stop) else None for stop in self._checker.rules.stops],
            remarks=self._remarks | dict.fromkeys(np.flatnonzero(lacks_stations).tolist(), TOO_FEW_STATIONS),
            turning_on_inputs=frozenset(self._turning_on_inputs),
            understated=[members.ids[n] for n in np.flatnonzero(self._at_peaks > shown + UNDERSTATED_BY)],
        )

    def _by_first_way(self, overturned: dict[int, Overturned]) -> dict[AlternativeSet, Indices]:
        self._turning_on_inputs |= overturned.keys()
        found = defaultdict[AlternativeSet, list[int]](list)
        for group, then in overturned.items():
            found[then.ways[0]].append(group)
        return {alternatives: np.sort(groups) for alternatives, groups in found.items()}

    def _passing(self, groups: Indices) -> Indices:
        return groups[self._worst.score[groups] < NOT_COVERED]

    def _withhold(self, groups: Indices, reason: Outcome) -> None:
        if len(groups):
            assert reason.stop is not None
            self._worst.score[groups], self._worst.check[groups] = NOT_COVERED, self._checks.index(reason)
            self._worst.stop[groups] = self._checker.rules.number_of(reason.stop)
            self._station[groups] = np.nan


def _between_stations(
    checker: Checker, stations: Stations, owners: Indices, scores: Floats
) -> Iterator[tuple[Outcome, Indices, Floats]]:
    """The passing groups that may have more moment than their rows show, and their scores with it."""
    if stations.has_single_rows:
        return
    passes = scores < NOT_COVERED
    for reason, raised in (
        (BETWEEN_STATIONS, stations.with_peaks),
        (HIDDEN_MOMENT, stations.with_hidden_moments),
        (FLATTER_MOMENT, stations.with_flat_moments),
        (FULLER_MOMENT, stations.with_fuller_moments),
    ):
        places, trial = raised(passes)
        if len(places):
            found = checker.check(trial, owners[places]).worst.score
            passes[places[found >= NOT_COVERED]] = False
            yield reason, places, found

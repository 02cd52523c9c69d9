"""Each group's verdict: as the rules give it, and then held against all that was assumed."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain

import numpy as np

from codecheck.analysis.moment_diagram import Floats
from codecheck.commands.audit.request import Request
from codecheck.elements.member.batch import withheld
from codecheck.elements.member.batch.caveats import Limits
from codecheck.elements.member.batch.checker import Assessed, Assessor
from codecheck.elements.member.batch.gaps import Places
from codecheck.elements.member.batch.loaded import Model
from codecheck.elements.member.batch.stations import Stations
from codecheck.elements.member.batch.unstated import Unstated
from codecheck.elements.shared.alternatives import unstated_outcome
from codecheck.engine import Outcome, reasons
from codecheck.engine.alternatives import AlternativeSet
from codecheck.engine.assessment import unchecked_outcome
from codecheck.engine.columns import Worst
from codecheck.engine.columns.algebra import code_of
from codecheck.engine.ranking import FAIL, NOT_COVERED, verdict_of
from codecheck.rules import Side
from codecheck.words import Words

UNDERSTATED_BY = 0.05  # of the resistance: worth a warning
_READ_THE_DIAGRAM = ("lateral_torsional_buckling", "beam_column_y", "beam_column_z", "general_method")


class Verdicts:
    def __init__(self, model: Model, request: Request) -> None:
        self._model, self._chunk_rows = model, request.chunk_rows
        registry, count, members = model.registry, len(model.group_member), len(model.members.ids)
        element = registry.elements["member"]
        self._assessor = Assessor(model)
        self.stops = self._assessor.context.stops
        # What `worst.check` counts through. The doubts of unstated inputs come last.
        self.checks = [Outcome(c.id, c.title, c.reference) for c in registry.checks_for(element.id)]
        self.checks += [unchecked_outcome(registry.symbols[name], element) for name in element.forces]
        self._first_doubt = len(self.checks)
        self.checks += withheld.ALL
        self.worst, self.stations = Worst.of(count), np.full(count, np.nan)
        self.limits = Limits(registry, members)
        self._unstated = Unstated(model)
        self._still_open: dict[
            int, AlternativeSet
        ] = {}  # of a failure, once a favourable alternative lifts it
        self._is_coarse = np.zeros(count, np.bool_)
        self._awaits_trial = np.ones(count, np.bool_)
        self._at_peaks = np.zeros(members)  # each member's highest pass between its stations
        self._looks_free = np.zeros(members, np.bool_)

        for groups in model.chunks(range(count), self._chunk_rows):
            self._run(groups)
            request.progress("checking", (int(groups[-1]) + 1) / count)
        self._try_alternatives()
        self._try_loose_ends()

    def understated(self) -> Places:
        """The members that pass between stations too, but with less room than they show."""
        shown = np.zeros(len(self._at_peaks))
        if self._at_peaks.any():
            np.maximum.at(shown, self._model.group_member, self.worst.score)
        return np.flatnonzero(self._at_peaks > shown + UNDERSTATED_BY)

    def doubt(self, group: int) -> Outcome | None:
        """Why its pass was withheld."""
        number = int(self.worst.check[group])
        return self.checks[number] if number >= self._first_doubt else None

    def turns_on_an_input(self, group: int) -> bool:
        return group in self._unstated.overturned

    def lacks_stations(self, group: int) -> bool:
        """It fails a check that would take credit for a moment diagram which its stations do not show."""
        if not self._is_coarse[group] or self.worst.score[group] < FAIL:
            return False
        return self.checks[int(self.worst.check[group])].id in _READ_THE_DIAGRAM

    def remark(self, group: int) -> Words | None:
        """On an unstated input: what its alternative would give."""
        if self.lacks_stations(group):
            return withheld.TOO_FEW_STATIONS
        if not (then := self._unstated.overturned.get(group)):
            return None
        if then.alternatives[0].side is Side.FAVOURABLE:
            return reasons.lifted_by(self._unstated.to_state(group), self._still_open.get(group, ()))
        ratio = verdict_of(then.score)[1]
        return reasons.in_that_case(self.checks[then.check].title, ratio) if ratio else None

    def _run(self, groups: Places) -> None:
        stations, owners = self._model.stations(groups), self._model.owners(groups)
        assessed = self._assessor.assess(stations, owners)
        self.worst[groups], self.stations[groups] = assessed.worst, assessed.station
        self.limits.gather(assessed, owners)
        self._unstated.note_defaults(assessed, groups)
        lengths = self._model.members.lengths
        has_own_length = np.abs(lengths["L_LT"][owners] - lengths["length"][owners]) > 1
        self._is_coarse[groups] = stations.are_too_few() & ~has_own_length
        self._looks_free[owners[stations.with_free_end()]] = True
        for doubt, places, scores in _unseen(self._assessor, stations, owners, assessed.worst.score):
            passes = scores < NOT_COVERED
            if doubt is not withheld.FULLER_MOMENT:
                np.maximum.at(self._at_peaks, owners[places], scores * passes)
            self._withhold(groups[places[~passes]], doubt)
        self._withhold(self._passing(self._model.half_envelopes(groups, stations)), withheld.HALF_AN_ENVELOPE)
        if stations.has_single_rows:
            # With no diagrams nearly every group is tried, and that is cheapest while its columns are at hand.
            def again(alternatives: AlternativeSet, _: Places) -> Iterator[tuple[Places, Assessed]]:
                yield groups, self._assessor.assuming(alternatives).assess(stations, owners, assessed)

            self._unstated.try_out(Side.UNFAVOURABLE, self._passing(groups), again)
            self._awaits_trial[groups] = False

    def _trial(
        self, assessor: Assessor, groups: Places, lengths: Floats | None = None
    ) -> Iterator[tuple[Places, Assessed]]:
        for chunk in self._model.chunks(groups, self._chunk_rows):
            stations, owners = self._model.stations(chunk, lengths), self._model.owners(chunk)
            assessed = assessor.assess(stations, owners)
            for _, places, scores in _unseen(assessor, stations, owners, assessed.worst.score):
                assessed.worst.score[places[scores >= NOT_COVERED]] = NOT_COVERED
            yield chunk, assessed

    def _try_alternatives(self) -> None:
        def afresh(alternatives: AlternativeSet, groups: Places) -> Iterator[tuple[Places, Assessed]]:
            return self._trial(self._assessor.assuming(alternatives), groups)

        unstated, doubted = self._unstated, defaultdict[AlternativeSet, list[int]](list)
        unstated.try_out(Side.UNFAVOURABLE, self._passing(np.flatnonzero(self._awaits_trial)), afresh)
        for group in unstated.overturned:
            doubted[unstated.to_state(group)].append(group)
        for alternatives in sorted(
            doubted, key=lambda together: [(each.key, each.case.en) for each in together]
        ):
            self.checks.append(unstated_outcome(alternatives))
            self._withhold(np.array(doubted[alternatives]), self.checks[-1])
        unstated.try_out(Side.FAVOURABLE, np.flatnonzero(self.worst.score >= FAIL), afresh)
        lifted = defaultdict[AlternativeSet, list[int]](list)
        for group, then in unstated.overturned.items():
            if then.alternatives[0].side is Side.FAVOURABLE:
                lifted[then.alternatives].append(group)
        for lift, groups in lifted.items():
            self._try_after(self._assessor.assuming(lift), np.sort(groups))

    def _try_after(self, lifted: Assessor, groups: Places) -> None:
        """A remedy is promised only if its pass would stand."""
        unstated = Unstated(self._model)
        for chunk, assessed in self._trial(lifted, groups):
            unstated.note_defaults(assessed, chunk)
        unstated.try_out(
            Side.UNFAVOURABLE, groups, lambda others, tried: self._trial(lifted.assuming(others), tried)
        )
        self._still_open |= {group: tuple(chain(*ways)) for group, ways in unstated.ways.items()}

    def _try_loose_ends(self) -> None:
        """Each member was taken as held at both its ends. Where the model shows otherwise, that is tried too."""
        is_free, lengths = self._model.members.loose_ends(self._looks_free)
        is_longer = lengths > self._model.members.lengths["length"]
        if not len(groups := self._passing(np.flatnonzero((is_free | is_longer)[self._model.group_member]))):
            return
        supports = np.where(is_free, code_of("cantilever"), self._model.supplied.get("supports", np.nan))
        assessor = self._assessor.changed({"supports": supports, "L": lengths})
        unstated, passes = Unstated(self._model), np.zeros(len(self._model.group_member), np.bool_)
        for chunk, assessed in self._trial(assessor, groups, lengths):
            passes[chunk] = assessed.worst.score < NOT_COVERED
            unstated.note_defaults(assessed, chunk)

        def afresh(alternatives: AlternativeSet, tried: Places) -> Iterator[tuple[Places, Assessed]]:
            return self._trial(assessor.assuming(alternatives), tried, lengths)

        unstated.try_out(Side.UNFAVOURABLE, groups[passes[groups]], afresh)
        passes[list(unstated.overturned)] = False
        groups = groups[~passes[groups]]
        is_divided = is_longer[self._model.group_member[groups]]
        self._withhold(groups[~is_divided], withheld.FREE_END)
        self._withhold(groups[is_divided], withheld.DIVIDED)

    def _passing(self, groups: Places) -> Places:
        return groups[self.worst.score[groups] < NOT_COVERED]

    def _withhold(self, groups: Places, doubt: Outcome) -> None:
        if len(groups):
            assert doubt.stop is not None
            number = next(n for n, known in enumerate(self.checks) if known is doubt)
            self.worst.score[groups], self.worst.check[groups] = NOT_COVERED, number
            self.worst.stop[groups] = self._assessor.context.number_of(doubt.stop)
            self.stations[groups] = np.nan


def _unseen(
    assessor: Assessor, stations: Stations, owners: Places, scores: Floats
) -> Iterator[tuple[Outcome, Places, Floats]]:
    """The passing groups that may have more moment than their rows show, and their scores with it."""
    if stations.has_single_rows:
        return
    passes = scores < NOT_COVERED
    for doubt, raised in (
        (withheld.BETWEEN_STATIONS, stations.with_peaks),
        (withheld.HIDDEN_MOMENT, stations.with_hidden_moments),
        (withheld.FLATTER_MOMENT, stations.with_flat_moments),
        (withheld.FULLER_MOMENT, stations.with_fuller_moments),
    ):
        places, trial = raised(passes)
        if len(places):
            found = assessor.assess(trial, owners[places]).worst.score
            passes[places[found >= NOT_COVERED]] = False
            yield doubt, places, found

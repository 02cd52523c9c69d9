"""Which groups' verdicts turn on an input that is not stated."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

import numpy as np

from codecheck.elements.member.batch.loaded import LoadedMembers
from codecheck.elements.member.batch.plan_runner import Checked
from codecheck.engine.alternatives import AlternativeSet, overturning
from codecheck.engine.columns.algebra import Flags, Indices
from codecheck.engine.ranking import NOT_COVERED
from codecheck.rules import Alternative, Side

# Checks these groups, or more, with the alternatives in place of their defaults: a chunk at a time.
Trial = Callable[[AlternativeSet, Indices], Iterator[tuple[Indices, Checked]]]


class Overturned(NamedTuple):
    ways: list[AlternativeSet]  # each overturns the verdict
    check: int  # that governs under the first of them
    score: float


class UnstatedInputs:
    def __init__(self, loaded: LoadedMembers) -> None:
        self._loaded = loaded
        self._met: list[Alternative] = []
        # The groups that used each one's default. Several defaults may name one key, each in its own words.
        self._users: dict[Alternative, Flags] = {}

    def note_defaults(self, groups: Indices, checked: Checked) -> None:
        for _, assumed, places in checked.assumed:
            for each, rows in assumed.items():
                if isinstance(each, Alternative) and self._loaded.is_tried(each):
                    if each not in self._users:
                        self._met.append(each)
                        self._users[each] = np.zeros(len(self._loaded.group_member), np.bool_)
                    self._users[each][groups[places if rows is True else places[rows]]] = True

    def overturned(self, side: Side, groups: Indices, trial: Trial) -> dict[int, Overturned]:
        then = defaultdict[AlternativeSet, dict[int, tuple[int, float]]](dict)

        def overturned_by(
            alternatives: AlternativeSet, settled: Collection[int]
        ) -> dict[int, tuple[int, float]]:
            # A group that used none of these defaults cannot change, and one that used one was tried with it.
            used = np.sum([self._used(a, groups) for a in alternatives], axis=0, dtype=np.int8)
            is_open = used > 0 if len(alternatives) == 1 else (used > 1) & ~np.isin(groups, list(settled))
            tried = groups[is_open]
            for chunk, checked in trial(alternatives, tried) if len(tried) else ():
                self.note_defaults(chunk, checked)
                places = np.flatnonzero((checked.worst.score < NOT_COVERED) == (side is Side.FAVOURABLE))
                places = places[_are_among(chunk[places], tried)]
                outcomes = zip(
                    checked.worst.check[places].tolist(), checked.worst.score[places].tolist(), strict=True
                )
                then[alternatives] |= zip(chunk[places].tolist(), outcomes, strict=True)
            return then[alternatives]

        found = overturning(side, self._met, overturned_by)
        return {group: Overturned(ways, *then[ways[0]][group]) for group, ways in found.items()}

    def to_state(
        self, alternatives: AlternativeSet, groups: Indices
    ) -> Iterator[tuple[AlternativeSet, Indices]]:
        """The groups by which of these they used, or else their members did, each in the words of its own default."""
        owners, picks = self._loaded.group_member, []
        for alternative in alternatives:
            numbers = [n for n, each in enumerate(self._met) if _have_one_key(each, alternative)]
            users = [self._users[self._met[number]] for number in numbers]
            used = [own[groups] for own in users] + [np.isin(owners[groups], owners[own]) for own in users]
            picks.append(np.select(used, numbers * 2, -1))
        distinct, which = np.unique(np.column_stack(picks), axis=0, return_inverse=True)
        for place, picked in enumerate(distinct.tolist()):
            yield tuple(self._met[number] for number in picked if number >= 0), groups[which.ravel() == place]

    def _used(self, alternative: Alternative, groups: Indices) -> Flags:
        users = (own for each, own in self._users.items() if _have_one_key(each, alternative))
        used: Flags = np.any([own[groups] for own in users], axis=0)
        return used


def _have_one_key(first: Alternative, second: Alternative) -> bool:
    return (first.side, first.key) == (second.side, second.key)


def _are_among(groups: Indices, ordered: Indices) -> Flags:
    found: Flags = ordered[np.minimum(np.searchsorted(ordered, groups), len(ordered) - 1)] == groups
    return found

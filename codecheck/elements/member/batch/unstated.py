"""Which groups' verdicts turn on an input that is not stated."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from codecheck.commands.audit.importers.member_tables import KEYS
from codecheck.elements.member.batch.checker import Assessed
from codecheck.elements.member.batch.gaps import Flags, Places
from codecheck.elements.member.batch.loaded import Model
from codecheck.engine.alternatives import AlternativeSet, overturning
from codecheck.engine.ranking import NOT_COVERED
from codecheck.rules import Alternative, Side

# Checks these groups, or more, with the alternatives in place of their defaults: a chunk at a time.
Trial = Callable[[AlternativeSet, Places], Iterator[tuple[Places, Assessed]]]


class Otherwise(NamedTuple):
    """What a group comes to under the alternatives that overturn its verdict."""

    alternatives: AlternativeSet
    check: int
    score: float


def is_tried(alternative: Alternative) -> bool:
    """A key that an audit does not take is no remedy to offer."""
    return alternative.side is Side.UNFAVOURABLE or alternative.key in KEYS


class Unstated:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._met: list[Alternative] = []
        # The groups that used each one's default. Several defaults may name one key, each in its own words.
        self._users: dict[Alternative, Flags] = {}
        self.overturned: dict[int, Otherwise] = {}
        self.ways: dict[int, list[AlternativeSet]] = {}  # all that overturn it; `overturned` has the first

    def note_defaults(self, assessed: Assessed, groups: Places) -> None:
        for _, marked, places in assessed.marked:
            for mark, rows in marked.items():
                if isinstance(mark, Alternative) and is_tried(mark):
                    if mark not in self._users:
                        self._met.append(mark)
                        self._users[mark] = np.zeros(len(self._model.group_member), np.bool_)
                    self._users[mark][groups[places if rows is True else places[rows]]] = True

    def try_out(self, side: Side, groups: Places, trial: Trial) -> None:
        then: dict[AlternativeSet, dict[int, Otherwise]] = defaultdict(dict)
        was_overturned = np.zeros(len(groups), np.bool_)

        def overturned_by(alternatives: AlternativeSet) -> Iterator[int]:
            # A group that used none of these defaults cannot change, and one that used one was tried with it.
            used = np.sum([self._used(a, groups) for a in alternatives], axis=0, dtype=np.int8)
            tried = groups[used > 0 if len(alternatives) == 1 else (used > 1) & ~was_overturned]
            for chunk, assessed in trial(alternatives, tried) if len(tried) else ():
                self.note_defaults(assessed, chunk)
                places = np.flatnonzero((assessed.worst.score < NOT_COVERED) == (side is Side.FAVOURABLE))
                places = places[_are_among(chunk[places], tried)]
                was_overturned[np.searchsorted(groups, chunk[places])] = True
                columns = (chunk[places], assessed.worst.check[places], assessed.worst.score[places])
                for group, check, score in zip(*(column.tolist() for column in columns), strict=True):
                    then[alternatives][group] = Otherwise(alternatives, check, score)
            yield from then[alternatives]

        for group, ways in overturning(side, self._met, overturned_by).items():
            self.overturned[group], self.ways[group] = then[ways[0]][group], ways

    def to_state(self, group: int) -> AlternativeSet:
        """The alternatives that overturn it, in the words of the defaults that it used, or else its member did."""
        of_member = self._model.groups_of(int(self._model.group_member[group]))
        found = []
        for alternative in self.overturned[group].alternatives:
            alike = self._alike(alternative)
            used = [each for each in alike if self._users[each][group]] or [
                each for each in alike if self._users[each][of_member.start : of_member.stop].any()
            ]
            found += used[:1]
        return tuple(found)

    def _alike(self, alternative: Alternative) -> list[Alternative]:
        return [each for each in self._met if (each.side, each.key) == (alternative.side, alternative.key)]

    def _used(self, alternative: Alternative, groups: Places) -> Flags:
        used: Flags = np.any([self._users[each][groups] for each in self._alike(alternative)], axis=0)
        return used


def _are_among(groups: Places, ordered: Places) -> Flags:
    found: Flags = ordered[np.minimum(np.searchsorted(ordered, groups), len(ordered) - 1)] == groups
    return found

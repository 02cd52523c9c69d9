"""What each member's verdict leaves out, and what it assumes."""

from collections import defaultdict

import numpy as np

from codecheck.elements.member.batch.plan_runner import Checked
from codecheck.elements.member.plan import MEMBER
from codecheck.engine.columns.algebra import Flags, Indices, Mask, both, opposite, settled
from codecheck.rules import Registry
from codecheck.words import Words


class Caveats:
    def __init__(self, registry: Registry, member_count: int) -> None:
        self._element = registry.elements[MEMBER]
        self._omissions = registry.omissions_for(self._element.id)
        self._count = member_count

        def unset() -> Flags:
            return np.zeros(member_count, np.bool_)

        self._assumed: dict[Words, Flags] = defaultdict(unset)
        # By an omission's id: the members for which its condition held in some row, and failed in some.
        self._holds: dict[str, Flags] = defaultdict(unset)
        self._fails: dict[str, Flags] = defaultdict(unset)

    def gather(self, checked: Checked, owners: Indices) -> None:
        for scope, assumed, groups in checked.assumed:
            flag = _Flagger(owners[groups])
            for note, rows in assumed.items():
                if isinstance(note, Words):
                    flag(self._assumed[note], rows)
            for omission in self._omissions:
                if omission.when is not None:
                    holds, stops, _ = scope.test(omission.when, self._element.reference)
                    can_tell = stops is None or settled(stops == 0)
                    flag(self._holds[omission.id], both(can_tell, holds))
                    flag(self._fails[omission.id], both(can_tell, opposite(holds)))

    def not_checked(self) -> list[tuple[Words, ...]]:
        """For each member. As in `check`, a condition that no row can tell is taken to hold."""
        listed: dict[Words, Flags] = {}
        for omission in self._omissions:
            applies = self._holds[omission.id] | ~self._fails[omission.id]
            listed[omission.what] = listed.get(omission.what, False) | applies
        return self._by_member(listed)

    def assumptions(self) -> list[tuple[Words, ...]]:
        always = dict.fromkeys(self._element.notes, np.ones(self._count, np.bool_))
        return self._by_member(always | dict(sorted(self._assumed.items(), key=lambda e: e[0].en)) | always)

    def _by_member(self, flags: dict[Words, Flags]) -> list[tuple[Words, ...]]:
        """Members with the same list share it."""
        if not (flags and self._count):
            return [()] * self._count
        rows = [row.tobytes() for row in np.column_stack(list(flags.values()))]
        lists = {row: tuple(w for w, is_set in zip(flags, row, strict=True) if is_set) for row in set(rows)}
        return [lists[row] for row in rows]


class _Flagger:
    """Sets the flags of the members that own some rows. A member's rows are neighbours."""

    def __init__(self, owners: Indices) -> None:
        self._starts = np.flatnonzero(np.diff(owners, prepend=-1))
        self._members = owners[self._starts]

    def __call__(self, flags: Flags, rows: Mask) -> None:
        if rows is not False:
            flags[self._members] |= rows is True or np.logical_or.reduceat(rows, self._starts)

"""Which rows rest on a note, or on a default that has an alternative. All that columns keep of a trace."""

from heapq import heappop, heappush

from codecheck.engine.columns.algebra import Mask, both, either
from codecheck.rules import Alternative, Side
from codecheck.words import Words

Assumption = Alternative | Words  # the alternative of a default, or the note of a rule or a check
Defaults = frozenset[tuple[Side, str]]  # by the side and the key of an alternative


class Usage:
    """What a symbol, a condition or a check used, and in which rows. Only what leads to an assumption is kept.

    Every row of a column is worked out as soon as one needs it, so which rows truly rest on an assumption is found
    afterwards, from the checks downwards.
    """

    __slots__ = ("_depth", "_own", "_parts", "defaults")

    def __init__(self) -> None:
        self._parts: list[tuple[Usage, Mask]] = []
        self._own: list[tuple[Assumption, Mask]] = []
        self._depth = 0
        self.defaults: Defaults = frozenset()  # that some row rests on

    def add(self, part: "Usage | None", rows: Mask) -> None:
        if part is not None and rows is not False and (part._parts or part._own):
            self._parts.append((part, rows))
            self._depth = max(self._depth, part._depth + 1)
            self.defaults |= part.defaults

    def assume(self, assumption: Assumption, rows: Mask) -> None:
        if rows is not False:
            self._own.append((assumption, rows))
            if isinstance(assumption, Alternative):
                self.defaults |= {(assumption.side, assumption.key)}

    def without_notes(self) -> "Usage":
        """For what a verdict may turn on, but no sheet shows."""
        usage = Usage()
        for assumption, rows in self.rows_by_assumption().items() if self.defaults else ():
            if isinstance(assumption, Alternative):
                usage.assume(assumption, rows)
        return usage

    def rows_by_assumption(self) -> dict[Assumption, Mask]:
        found: dict[Assumption, Mask] = {}
        needed: dict[int, Mask] = {id(self): True}
        waiting = [(0, 0, self)]  # the deepest first, so that all who use one come before it
        while waiting:
            node = heappop(waiting)[2]
            wanted = needed[id(node)]
            for assumption, rows in node._own:
                if (own := both(wanted, rows)) is not False:
                    found[assumption] = either(found.get(assumption, False), own)
            for part, rows in node._parts:
                earlier = needed.get(id(part), False)
                if earlier is not True and (own := both(wanted, rows)) is not False:
                    if earlier is False:
                        heappush(waiting, (-part._depth, len(needed), part))
                    needed[id(part)] = either(earlier, own)
        return found

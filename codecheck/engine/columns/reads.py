"""Which rows rest on an assumption, or on a default that has an alternative. All that columns keep of a trace."""

from heapq import heappop, heappush

from codecheck.engine.columns.algebra import Mask, both, either
from codecheck.rules import Alternative, Side
from codecheck.words import Words

Mark = Alternative | Words  # the second is the note of a rule or a check
Defaults = frozenset[tuple[Side, str]]  # by the side and the key of an alternative


class Reads:
    """What a symbol, a condition or a check read, and in which rows. Only what leads to a mark is kept.

    Every row of a column is worked out as soon as one needs it, so which rows truly rest on a mark is found
    afterwards, from the checks downwards.
    """

    __slots__ = ("_depth", "_marks", "_parts", "defaults")

    def __init__(self) -> None:
        self._parts: list[tuple[Reads, Mask]] = []
        self._marks: list[tuple[Mark, Mask]] = []
        self._depth = 0
        self.defaults: Defaults = frozenset()  # that some row rests on

    def __bool__(self) -> bool:
        return bool(self._parts or self._marks)

    def add(self, part: "Reads | None", rows: Mask) -> None:
        if part and rows is not False:
            self._parts.append((part, rows))
            self._depth = max(self._depth, part._depth + 1)
            self.defaults |= part.defaults

    def mark(self, mark: Mark | None, rows: Mask) -> None:
        if mark and rows is not False:
            self._marks.append((mark, rows))
            if isinstance(mark, Alternative):
                self.defaults |= {(mark.side, mark.key)}

    def marked(self) -> dict[Mark, Mask]:
        """The rows that rest on each mark."""
        found: dict[Mark, Mask] = {}
        needed: dict[int, Mask] = {id(self): True}
        waiting = [(0, 0, self)]  # the deepest first, so that all who read one come before it
        while waiting:
            node = heappop(waiting)[2]
            wanted = needed[id(node)]
            for mark, rows in node._marks:
                if (own := both(wanted, rows)) is not False:
                    found[mark] = either(found.get(mark, False), own)
            for part, rows in node._parts:
                earlier = needed.get(id(part), False)
                if earlier is not True and (own := both(wanted, rows)) is not False:
                    if earlier is False:
                        heappush(waiting, (-part._depth, len(needed), part))
                    needed[id(part)] = either(earlier, own)
        return found

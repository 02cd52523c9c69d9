"""Which unstated inputs a verdict turns on. One search serves a single element and a whole model."""

from collections.abc import Callable, Collection, Container, Hashable, Iterable, Iterator, Sequence
from typing import TypeVar

from codecheck.rules import Alternative, Side

Verdict = TypeVar("Verdict", bound=Hashable)
AlternativeSet = tuple[Alternative, ...]


def overturning(
    side: Side,
    met: Sequence[Alternative],
    overturned_by: Callable[[AlternativeSet, Collection[Verdict]], Iterable[Verdict]],
) -> dict[Verdict, list[AlternativeSet]]:
    """For each verdict, the alternatives that overturn it alone; failing those, all of them together.

    `met` holds those of the defaults that were used. `overturned_by` may add to it, since one alternative can
    bring another default into play. It is also told which verdicts it may leave out, as already overturned.
    """
    found: dict[Verdict, list[AlternativeSet]] = {}
    tried: dict[str, Alternative] = {}
    while any(_untried(side, met, tried)):
        for alternative in _untried(side, met, tried):
            tried[alternative.key] = alternative
            for verdict in overturned_by((alternative,), ()):
                found.setdefault(verdict, []).append((alternative,))
        # In the order of their keys, since the two engines meet them in different orders.
        together = tuple(tried[key] for key in sorted(tried))
        for verdict in overturned_by(together, set(found)) if len(tried) > 1 else ():
            found.setdefault(verdict, [together])
    return {verdict: sorted(ways, key=lambda way: way[0].key) for verdict, ways in found.items()}


def _untried(side: Side, met: Sequence[Alternative], tried: Container[str]) -> Iterator[Alternative]:
    return (alternative for alternative in met if alternative.side is side and alternative.key not in tried)

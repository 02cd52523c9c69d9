"""Telling whoever listens how far long work has come. A listener that raises an error stops the work."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from codecheck.words import Words

Listener = Callable[[Words, float], None]  # the stage, and the share of it that is done
Item = TypeVar("Item")
Done = TypeVar("Done")

_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def progress_to(listener: Listener | None) -> Iterator[None]:
    """For the commands that run in this block, in this thread."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def report_progress(stage: Words, share: float) -> None:
    if listener := _listener.get():
        listener(stage, share)


def each_with_progress(stage: Words, work: Callable[[Item], Done], items: Sequence[Item]) -> list[Done]:
    """Stages within the work on one item are not reported."""
    done: list[Done] = []
    for item in items:
        report_progress(stage, len(done) / len(items))
        with progress_to(None):
            done.append(work(item))
    report_progress(stage, 1.0)
    return done

"""What one run of the command line says beside its report, in the user's language: notes, errors and progress."""

import sys
import time
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar

from codecheck import api
from codecheck.errors import CodecheckError, CodecheckWarning, Problem
from codecheck.words import LANGUAGES, Words, message

MAX_PROBLEMS_SHOWN = 200
SECONDS_BEFORE_PROGRESS = 0.5

_language = ContextVar("language", default="en")


def speak(language: str) -> str:
    """One that is not known is refused with the other options."""
    if language.lower() in LANGUAGES:
        _language.set(language.lower())
    return language


def say(words: Words) -> None:
    line = words if isinstance(words, Problem) else Problem(words)
    print(line.for_terminal(_language.get()), file=sys.stderr)


def refuse(error: CodecheckError) -> None:
    for problem in error.problems[:MAX_PROBLEMS_SHOWN]:
        say(problem)
    if (hidden := len(error.problems) - MAX_PROBLEMS_SHOWN) > 0:
        say(message("cli.more_problems", count=hidden))


@contextmanager
def working() -> Iterator[None]:
    """Shows progress. Notes are held back to the end, and each is said once."""
    try:
        with warnings.catch_warnings(record=True) as caught, _progress_bar():
            yield
    finally:
        notes = (w.problem if isinstance(w := each.message, CodecheckWarning) else str(w) for each in caught)
        for note in {str(note): note for note in notes}.values():
            say(message("cli.note", note=note))


@contextmanager
def _progress_bar() -> Iterator[None]:
    """On a terminal only, and for work that takes a while. It is gone when the work is."""
    start, bar = time.monotonic(), None

    def advance(stage: Words, share: float) -> None:
        nonlocal bar
        if time.monotonic() - start < SECONDS_BEFORE_PROGRESS:
            return
        if bar is None:
            from rich.console import Console
            from rich.progress import Progress

            bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True))
            bar.add_task("", total=1)
        bar.update(bar.task_ids[0], description=stage.text(_language.get()), completed=share)

    with ExitStack() as stack, api.progress_to(advance if sys.stderr.isatty() else None):
        yield

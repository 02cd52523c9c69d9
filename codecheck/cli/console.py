"""What one run of the command line says beside its report, in the user's language: notes, errors and progress."""

import sys
import time
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING

from codecheck import api
from codecheck.errors import CodecheckError, CodecheckWarning, Problem
from codecheck.words import LANGUAGES, Words, message

if TYPE_CHECKING:
    from rich.progress import Progress

MAX_PROBLEMS_SHOWN = 200
SECONDS_BEFORE_PROGRESS = 0.5


class Console:
    def __init__(self) -> None:
        self.language = "en"

    def speak(self, language: str) -> None:
        """One that is not known is refused with the other options."""
        if language.lower() in LANGUAGES:
            self.language = language.lower()

    def say(self, words: Words) -> None:
        line = words if isinstance(words, Problem) else Problem(words)
        print(line.for_terminal(self.language), file=sys.stderr)

    def refuse(self, error: CodecheckError) -> None:
        for problem in error.problems[:MAX_PROBLEMS_SHOWN]:
            self.say(problem)
        if (hidden := len(error.problems) - MAX_PROBLEMS_SHOWN) > 0:
            self.say(message("cli.more_problems", count=hidden))

    @contextmanager
    def working(self) -> Iterator[None]:
        """Shows progress. Notes are held back to the end, and each is said once."""
        try:
            with warnings.catch_warnings(record=True) as caught, self._progress_bar():
                yield
        finally:
            notes = (
                w.problem if isinstance(w := each.message, CodecheckWarning) else str(w) for each in caught
            )
            for note in {str(note): note for note in notes}.values():
                self.say(message("cli.note", note=note))

    @contextmanager
    def _progress_bar(self) -> Iterator[None]:
        """On a terminal only, and for work that takes a while. It is gone when the work is."""
        start, bar = time.monotonic(), None

        def advance(stage: Words, share: float) -> None:
            nonlocal bar
            if time.monotonic() - start > SECONDS_BEFORE_PROGRESS:
                bar = bar or stack.enter_context(_new_bar())
                bar.update(bar.task_ids[0], description=stage.text(self.language), completed=share)

        with ExitStack() as stack, api.progress_to(advance if sys.stderr.isatty() else None):
            yield


def _new_bar() -> "Progress":
    import rich.console
    import rich.progress

    bar = rich.progress.Progress(console=rich.console.Console(stderr=True), transient=True)
    bar.add_task("", total=1)
    return bar


_console: ContextVar[Console] = ContextVar("console")


def current_console() -> Console:
    return _console.get(Console())


@contextmanager
def new_console() -> Iterator[Console]:
    token = _console.set(console := Console())
    try:
        yield console
    finally:
        _console.reset(token)

"""Files that a design names outside its own folder.

A design may come from someone else, and its error messages may go back to them. So such a file is read with a notice,
and whatever a reader says about it is withheld, except for the file's name and the line.
"""

import os
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from codecheck.errors import CodecheckError, CodecheckWarning, Problem, RuleError
from codecheck.files import Reads, watching
from codecheck.resources import CLAUSES

_WITHHELD = (
    "has {kind}. It is outside the design's folder, so nothing in it is quoted. "
    "Copy it into that folder to see the whole message."
)


@contextmanager
def minding_outside_files(design: Path, chosen: Sequence[Path] = ()) -> Iterator[None]:
    """Round all the readers of a design. `chosen` are folders that the user named, and not the design."""
    try:
        with watching() as reads, warnings.catch_warnings(record=True) as notes:
            warnings.simplefilter("always")
            screen = _Screen(design, [design.parent, CLAUSES, *chosen], reads)
            yield
    except CodecheckError as error:
        if not screen.outside:
            raise
        problems = (screen.problem(p, of_rules=isinstance(error, RuleError)) for p in error.problems)
        raise type(error)(*dict.fromkeys(problems)) from None
    finally:
        said = {screen.note(str(note.message)): note.category for note in notes}
        for text, category in (dict.fromkeys(screen.notices(), CodecheckWarning) | said).items():
            note = category(Problem(text)) if issubclass(category, CodecheckWarning) else category(text)
            warnings.warn(note, stacklevel=5)


class _Screen:
    def __init__(self, design: Path, folders: Sequence[Path], reads: Reads) -> None:
        self._design, self._reads = design, reads
        self._folders = [_real(folder) for folder in folders]

    @property
    def outside(self) -> list[Path]:
        """By where each really is, since a link inside the folder may lead out of it."""
        paths = dict.fromkeys(self._reads.paths)
        return [path for path in paths if not any(map(_real(path).is_relative_to, self._folders))]

    def notices(self) -> list[str]:
        return [f"{self._design} reads {_real(path)}, which is outside its folder." for path in self.outside]

    def note(self, text: str) -> str:
        return str(self._withheld(text, "a note") or text)

    def problem(self, problem: Problem, *, of_rules: bool) -> Problem:
        if problem.file == str(self._design):  # a reader's error may stand under the key that names its file
            inner = self._withheld(problem.message, "a fault")
            return replace(problem, words=str(inner)) if inner else problem
        withheld = self._withheld(str(problem), "a fault")
        if of_rules and not withheld and str(problem) not in self._reads.plain_messages:
            # An overlay's fault may come to light in a rule of ours, and be told in the overlay's words.
            return Problem(_WITHHELD.format(kind="a fault"), str(self.outside[0].parent))
        return withheld or problem

    def _withheld(self, text: str, kind: str) -> Problem | None:
        """What to say in place of a text about an outside file. Every reader names the file that it speaks of."""
        if text not in self._reads.plain_messages:
            for path in self.outside:
                if named := re.search(
                    rf"(?<![\w.-]){re.escape(path.name)}(?:(?:, sheet [^:]*)?:([0-9]+):)?", text
                ):
                    return Problem(_WITHHELD.format(kind=kind), str(path), int(named[1] or 0) or None)
        return None


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))

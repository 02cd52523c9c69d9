"""Files that a design names outside its own folder.

A design may come from someone else, and its error messages may go back to them. So such a file is read with a notice,
and whatever a reader says about it is withheld, except for the file's name and the line.
"""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from codecheck.errors import CodecheckError, Problem, RuleError, held_warnings, warn
from codecheck.files import FileProblem, watching
from codecheck.resources import CLAUSES
from codecheck.words import Words, message

_FAULT, _NOTE = message("files.fault_withheld"), message("files.note_withheld")


@contextmanager
def minding_outside_files(design: Path, chosen: Sequence[Path] = ()) -> Iterator[None]:
    """Round all the readers of a design. `chosen` are folders that the user named, and not the design."""
    folders = [_real(folder) for folder in (design.parent, CLAUSES, *chosen)]

    def outside() -> list[Path]:
        """By where each really is, since a link inside the folder may lead out of it."""
        return [path for path in dict.fromkeys(read) if not any(map(_real(path).is_relative_to, folders))]

    try:
        with watching() as read, held_warnings() as notes:
            yield
    except CodecheckError as error:
        if not (files := outside()):
            raise
        problems = (_screened(p, design, files, isinstance(error, RuleError)) for p in error.problems)
        raise type(error)(*dict.fromkeys(problems)) from None
    finally:
        for real in dict.fromkeys(map(_real, files := outside())):
            warn(Problem(message("files.reads_outside", design=design, path=real)))
        shown = ((_withheld(note.problem, files, _NOTE) or note.problem, type(note)) for note in notes)
        for problem, kind in {str(each[0]): each for each in shown}.values():
            warn(problem, kind)


def _screened(problem: Problem, design: Path, outside: Sequence[Path], is_of_rules: bool) -> Problem:
    if problem.file == str(design):  # a reader's error may stand under the key that names its file
        inner = _withheld(problem.words, outside, _FAULT)
        return replace(problem, words=inner) if inner else problem
    if withheld := _withheld(problem, outside, _FAULT):
        return withheld
    # An overlay's fault may come to light in a rule of ours, and be told in the overlay's words.
    may_quote = is_of_rules and not isinstance(problem, FileProblem)
    return Problem(_FAULT, str(outside[0].parent)) if may_quote else problem


def _withheld(said: object, outside: Sequence[Path], instead: Words) -> Problem | None:
    """What to say if `said` is about an outside file. Every reader names its file, as its place or in a gap."""
    if isinstance(said, FileProblem):
        return None
    if isinstance(said, Problem) and (about := _withheld(said.file, outside, instead)):
        return replace(about, line=said.line)
    if isinstance(said, Words):
        return next(filter(None, (_withheld(value, outside, instead) for value in said.values)), None)
    named = (path for path in outside if re.search(rf"(?<![\w.-]){re.escape(path.name)}", str(said)))
    return next((Problem(instead, str(path)) for path in named), None)


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))

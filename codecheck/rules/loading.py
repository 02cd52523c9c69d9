"""From the names that a design gives to its registry. A user's overlays are linted whenever they load."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from codecheck.errors import InputError, Problem, RuleError, closest, hint, quoted
from codecheck.rules.codes import CORRECTED, DEFAULT_CODE, READINGS, RECOMMENDED, find_code
from codecheck.rules.manifest import MANIFEST
from codecheck.rules.registry import Registry, shipped_registry
from codecheck.words import joined, message, sentences

MAX_OVERLAYS = 10


def load_registry(
    code: str = DEFAULT_CODE,
    annex: str = RECOMMENDED,
    *,
    reading: str = CORRECTED,
    folder: Path | None = None,
    overlays: Sequence[str | PathLike[str]] = (),
) -> Registry:
    """The registry of a code. `annex` names a shipped annex or a folder; `overlays` are laid over it in order.

    Paths start from `folder`.
    """
    found, folder = find_code(code), folder or Path()
    if reading not in READINGS:
        known = joined(READINGS, message("common.or"))
        raise InputError(Problem(message("rules.unknown_reading", known=known), key="reading"))
    reading = reading if reading in found.readings else CORRECTED
    names = [RECOMMENDED, *found.annexes]
    shipped = next((name for name in names if name.lower() == annex.strip().lower()), None)
    if not shipped and not _holds_a_pack(folder / annex):
        unknown = message("rules.unknown_annex", name=quoted(annex), known=joined(names), file=MANIFEST)
        raise InputError(Problem(sentences(unknown, hint(closest(annex, names))), key="annex"))
    if shipped and not overlays:
        return shipped_registry(found.name, shipped, reading)
    from codecheck.rules.lint import lint  # needs pint, which is slow to import

    annex_folder = None if shipped else folder / annex
    registry = Registry(
        found, shipped or annex, reading, annex_folder=annex_folder, overlays=_folders(overlays, folder)
    )
    if problems := lint(registry):
        raise RuleError(*problems)
    return registry


def _folders(overlays: Sequence[str | PathLike[str]], folder: Path) -> list[Path]:
    if isinstance(overlays, str | PathLike) or len(overlays) > MAX_OVERLAYS:
        raise InputError(Problem(message("rules.list_of_overlays", most=MAX_OVERLAYS), key="overlays"))
    if missing := [name for name in overlays if not _holds_a_pack(folder / name)]:
        causes = (message("rules.unknown_overlay", name=quoted(name), file=MANIFEST) for name in missing)
        raise InputError(*(Problem(cause, key="overlays") for cause in causes))
    return [folder / name for name in overlays]


def _holds_a_pack(folder: Path) -> bool:
    try:
        return (folder / MANIFEST).is_file()
    except OSError:
        return False

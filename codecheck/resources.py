"""Where the clause files and templates are: inside the package once installed, beside it in a checkout."""

from functools import cache
from pathlib import Path
from typing import Any

import tomli

_PACKAGE = Path(__file__).absolute().parent
_ROOT = _PACKAGE if (_PACKAGE / "clauses").is_dir() else _PACKAGE.parent

CLAUSES = _ROOT / "clauses"
TEMPLATES = _ROOT / "templates"
FONTS = TEMPLATES / "fonts"
MESSAGES = TEMPLATES / "messages"
PUBLISHED = _ROOT / "examples" / "published"
ELEMENTS = _PACKAGE / "elements"


@cache
def shipped_toml(path: Path) -> dict[str, Any]:
    """One of our own files. A user's is read through `files`."""
    return tomli.loads(path.read_text(encoding="utf-8"))

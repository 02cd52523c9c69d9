"""Where the clause files and templates are: inside the package once installed, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).absolute().parent
_ROOT = _PACKAGE if (_PACKAGE / "clauses").is_dir() else _PACKAGE.parent

CLAUSES = _ROOT / "clauses"
TEMPLATES = _ROOT / "templates"
FONTS = TEMPLATES / "fonts"
MESSAGES = TEMPLATES / "messages"
PUBLISHED = _ROOT / "examples" / "published"
ELEMENTS = _PACKAGE / "elements"

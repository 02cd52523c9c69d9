"""Fills the manual's tables of keys from the keys' declarations.

    python tools/write_key_tables.py              rewrites the pages that are stale
    python tools/write_key_tables.py member.cases prints one table

A table stands between `<!-- keys: PATH -->` and `<!-- end -->`. PATH is `design`, `sections`, or an element type, then
any keys that lead to a group: `member`, `member.actions.loads`, `member.steel`, `bolt_group.bolts`. A group has its
own table, so that a page can explain each in turn. Add `ar` after the path for Arabic.
"""

import re
import sys
from itertools import groupby
from pathlib import Path

ROOT = Path(__file__).absolute().parent.parent
sys.path.insert(0, str(ROOT))

from codecheck.design import Design
from codecheck.design.document import registries_of_all_codes
from codecheck.elements import ELEMENT_TYPES, registration
from codecheck.inputs.description import KeyDescription, describe

REGION = re.compile(r"(<!-- keys: (?P<path>[\w.]+)(?: (?P<language>ar))? -->\n).*?(<!-- end -->)", re.DOTALL)
SHORT_NAMES = {"sections": "member.section", "steel": "member.steel", "bolts": "bolt_group.bolts"}
HEADINGS = {"en": ("key", "meaning", "value", "default"), "ar": ("المفتاح", "معناه", "قيمته", "الافتراضي")}
SHAPE_HEADINGS = {
    "en": ("`shape`", "section", "needs", "may have"),
    "ar": ("`shape`", "المقطع", "يلزمه", "اختياري"),
}
REQUIRED = {"en": "required", "ar": "إلزامي"}
LONG_TABLE = 14  # keys: a longer one is split by group


def key_table(path: str, language: str = "en") -> str:
    """As Markdown."""
    forms = _forms_at(SHORT_NAMES.get(path, path), language)
    if len(forms) > 1:
        return _table_of_forms(forms, language)
    (keys,) = forms.values()
    if len(keys) <= LONG_TABLE:
        return _table(HEADINGS[language], [_row(key, language) for key in keys])
    return "\n".join(
        f"**{label}**\n\n{_table(HEADINGS[language], [_row(key, language) for key in group])}"
        for label, group in groupby(keys, lambda key: key.group_label)
    )


def filled(page: str) -> str:
    return REGION.sub(lambda at: f"{at[1]}\n{key_table(at['path'], at['language'] or 'en')}\n{at[4]}", page)


def stale_pages() -> dict[Path, str]:
    """Each with the text that it should have."""
    texts = {page: page.read_text("utf-8") for page in sorted((ROOT / "docs").rglob("*.md"))}
    return {page: fresh for page, text in texts.items() if (fresh := filled(text)) != text}


def _forms_at(path: str, language: str) -> dict[str, list[KeyDescription]]:
    first, *steps = path.split(".")
    if first not in ("design", *ELEMENT_TYPES):
        raise SystemExit(f"{path}: it must start with design, {', '.join([*SHORT_NAMES, *ELEMENT_TYPES])}.")
    model = Design if first == "design" else registration(first).model
    forms = {"": describe(model, registries_of_all_codes(), language)}
    for step in steps:
        groups = {key.name: key.parts for keys in forms.values() for key in keys if key.parts}
        if step not in groups:
            raise SystemExit(f"{path}: {step} is no group of keys. The groups there are {', '.join(groups)}.")
        forms = groups[step]
    return forms


def _table_of_forms(forms: dict[str, list[KeyDescription]], language: str) -> str:
    """The shapes, and then each of their keys once."""
    rows, meanings = [], {}
    for name, (*keys,) in forms.items():
        tag = next(key for key in keys if name in key.choices)
        keys.remove(tag)
        names = (", ".join(f"`{k.name}`" for k in keys if k.required is needed) for needed in (True, False))
        rows.append((f"`{name}`", f"{tag.choices[name]}. {tag.help}".strip(), *names))
        for key in keys:
            meanings.setdefault(key.name, (*_row(key, language)[:3], key.default))
    return f"{_table(SHAPE_HEADINGS[language], rows)}\n{_table(HEADINGS[language], list(meanings.values()))}"


def _row(key: KeyDescription, language: str) -> tuple[str, ...]:
    meaning = " ".join(filter(None, [f"{key.label}.", key.help, key.when]))
    return f"`{key.name}`", meaning, _values(key), REQUIRED[language] if key.required else key.default


def _values(key: KeyDescription) -> str:
    if key.kind != "choice":
        return key.takes
    choices = key.choices.items()
    return "<br>".join(
        f"`{name}`" + (f": {label}" if label.lower() != name else "") for name, label in choices
    )


def _table(headings: tuple[str, ...], rows: list[tuple[str, ...]]) -> str:
    lines = [headings, ("---",) * len(headings), *rows]
    return "".join(f"| {' | '.join(cells)} |\n".replace("|  ", "| ") for cells in lines)


if __name__ == "__main__":
    if sys.argv[1:]:
        print(key_table(*sys.argv[1:]))
    else:
        for page, text in stale_pages().items():
            page.write_text(text, "utf-8")
            print(page.relative_to(ROOT))

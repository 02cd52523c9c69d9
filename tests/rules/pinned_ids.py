"""ids.txt holds every id that the shipped packs have had, since overlays and stored results name them.

`python -m tests.rules.pinned_ids` adds the new ones. A line is never changed or removed.
"""

from pathlib import Path

from codecheck.rules.registry import shipped_registries

LIST = Path(__file__).with_name("ids.txt")


def shipped():
    packs = {pack for registry in shipped_registries() for pack in registry.packs}
    ids = {
        name
        for p in packs
        for entry in (*p.rules, *p.checks, *p.elements, *p.combining)
        for name in entry.ids
    }
    return ids | {omission.rule_id for pack in packs for omission in pack.omissions}


def pinned():
    return set(LIST.read_text("utf-8").split())


if __name__ == "__main__":
    LIST.write_text("".join(f"{name}\n" for name in sorted(pinned() | shipped())), "utf-8")

"""The element types. Each has a folder with its model, its checks, its drawing and its starter files."""

from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from codecheck.elements.shared.registration import Registration

ELEMENT_TYPES = (
    "member",
    "built_up",
    "hinge_segment",
    "storey",
    "bracing",
    "tolerances",
    "hall",
    "bolt_group",
    "weld_group",
    "t_stub",
    "pin",
    "fin_plate",
    "partial_end_plate",
    "angle_cleats",
    "gusset",
    "splice",
    "column_base",
    "hollow_joint",
    "end_plate_joint",
    "end_plate_splice",
    "welded_joint",
    "cleat_joint",
    "fatigue",
)


def registration(element_type: str) -> "Registration[Any]":
    """A type is imported only when a design has it."""
    found: Registration[Any] = import_module(f"{__name__}.{element_type}").TYPE
    return found


def starters() -> dict[str, Path]:
    """The commented design files that `codecheck new` prints, by name."""
    folders = (Path(__file__).with_name(name) for name in ELEMENT_TYPES)
    return dict(sorted((path.stem, path) for folder in folders for path in folder.glob("*.yaml")))

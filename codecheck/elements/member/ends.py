"""The ends of a member that is connected by its web or its flanges alone."""

from collections.abc import Iterator, Mapping
from typing import Any

from codecheck.catalogue import Section
from codecheck.inputs.fields import missing, unwanted
from codecheck.inputs.model import Fault

_FLANGED = ("I", "mono", "channel", "tee")


def part_faults(stated: Mapping[str, Any], section: Section) -> Iterator[Fault]:
    end = stated.get("end_connection", "concentric")
    if section.shape not in _FLANGED or end == "concentric":
        yield from unwanted(
            stated, ["connected_part"], "is for an I section, channel or tee, bolted or welded."
        )
    if section.shape in ("angle", "double_angle"):
        return
    yield from unwanted(stated, ["connected_leg", "d_0", "e_2"], "is for angles only.")
    if end != "bolted":
        yield from unwanted(stated, ["n_bolts", "p_1"], "is for end_connection: bolted.")
    if end == "concentric":
        return
    if section.shape not in _FLANGED:
        yield ("end_connection",), f"must be concentric for {section.name}."
        return
    yield from missing(stated, ["connected_part"], "Say which part is connected: web or flanges.")
    if end == "bolted":
        pitch = [] if stated.get("n_bolts") == 1 else ["p_1"]
        yield from missing(stated, ["n_bolts", *pitch], "A bolted end needs it.")

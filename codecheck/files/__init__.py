"""Every user's file is opened here. That is how no output ever replaces an input."""

from codecheck.files.faults import MEGABYTE, FileProblem, too_large, unreadable
from codecheck.files.inputs import note_input, refuse_to_replace_input, separate_run, watching
from codecheck.files.reading import read_bytes, read_text, stream_text, unfenced
from codecheck.files.writing import write_atomically

__all__ = [
    "MEGABYTE",
    "FileProblem",
    "note_input",
    "read_bytes",
    "read_text",
    "refuse_to_replace_input",
    "separate_run",
    "stream_text",
    "too_large",
    "unfenced",
    "unreadable",
    "watching",
    "write_atomically",
]

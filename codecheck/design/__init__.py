"""A whole design: its file, and the run of all its elements."""

from codecheck.design.document import Design
from codecheck.design.loading import load

__all__ = ["Design", "load"]

"""A whole design: its file, and the run of all its elements."""

from codecheck.design.document import Design, Project
from codecheck.design.loading import load

__all__ = ["Design", "Project", "load"]

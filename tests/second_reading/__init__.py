"""Each rule written a second time, as plain Python, and held against the clause files on many inputs.

docs/developers/second-reading.md says how the readings were made, and how to add one.
"""

from tests.second_reading.readings import FAILS, NOT_COVERED, NOT_MADE, SOLVED, UNREAL, Reader

__all__ = ["FAILS", "NOT_COVERED", "NOT_MADE", "SOLVED", "UNREAL", "Reader"]

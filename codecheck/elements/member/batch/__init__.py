"""Checks many members under many load cases at once, on numpy columns.

`LoadedMembers` joins `Members` to their `ForceRows`. `check_members` gives their `Verdicts`, and `worked` the trace
of any one of them. A group is the rows of one member under one case.
"""

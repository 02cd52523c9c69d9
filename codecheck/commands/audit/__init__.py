"""Checks a whole model from its analysis export, with the same rules as `check`, on numpy columns.

Nothing is imported here: numpy and polars load only when an audit runs.
"""

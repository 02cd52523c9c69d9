"""The component method, for a beam on a column or on another beam.

A type of joint adds a model, and a `BeamEnd` that says how its beam is fixed. Start reading at `checks.py`.
"""

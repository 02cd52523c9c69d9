"""Reads a model from tables: our own, SAP2000's or ETABS's. `reading.read_model` is the way in.

It knows no design file and no command. Nothing is imported here, so that numpy and polars load only when needed.
"""

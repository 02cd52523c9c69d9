"""The one reader of users' tables: forces, members, stress histories, hand calculations and maps.

`grids_of` opens a file, `find_table` finds a header in it, and `records` reads the rows beneath. A model's tables
are read by `columns.Reader` instead, with polars, which is slow to import. Both leave every
doubt to the same two judges: `marks.Marks` for a number, and `rows.Screen` for a row.
"""

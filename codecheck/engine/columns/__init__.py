"""The same rules on numpy columns: many rows at once, with verdicts but no trace."""

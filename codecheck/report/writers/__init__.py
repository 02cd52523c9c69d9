"""Each turns a report tree into one format."""

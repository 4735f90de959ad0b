"""Reads a user's file. `table.py` passes it through cells, layout, roles, values and doubts."""

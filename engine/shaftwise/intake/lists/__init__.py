"""Reads an equipment list as a plant keeps it: grids to tables, a meaning for each column, and then items."""

"""Turns a pack that is one workbook into the files that a folder would hold."""

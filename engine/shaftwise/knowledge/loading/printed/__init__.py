"""Reads a catalogue table as it is printed, and makes a series of it."""

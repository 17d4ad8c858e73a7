"""Lays the one-line amendments of packs over the knowledge."""

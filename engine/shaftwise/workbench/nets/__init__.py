"""Warnings that need a duty: what a pack nearly did to a pass, or did for it. docs/reviewing.md describes each."""

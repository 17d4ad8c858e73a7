"""Bytes to rows and mappings: encodings, CSV, workbooks, YAML and JSON. Nothing here knows what a duty is."""
